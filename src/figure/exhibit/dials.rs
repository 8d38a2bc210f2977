//! The numbers that an exhibit lets one choose, each declared once for its slider and its link.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::analysis::lower_bounds::Starvation;
use crate::error::{Error, Result};
use crate::words::{hundredths, quoted};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Dial {
    Saved,
    Guess,
    /// In hundredths.
    Power,
    Delay,
    Space,
    /// The seed of the ending `σ`.
    Ending,
}

pub struct Face {
    pub key: &'static str,
    /// In the markup of a phrase.
    pub title: &'static str,
    pub range: RangeInclusive<u64>,
    pub usual: u64,
}

impl Dial {
    pub const ALL: [Self; 6] =
        [Self::Saved, Self::Guess, Self::Power, Self::Delay, Self::Space, Self::Ending];

    pub fn face(self) -> Face {
        let (key, title, range, usual) = match self {
            Self::Saved => ("saved", "Burst $s$", 1..=64, 20),
            Self::Guess => ("guess", "Its guess", 1..=1024, 100),
            Self::Power => ("power", "Log power $P$", 0..=Starvation::MOST_POWER, 100),
            Self::Delay => ("delay", "Delay $D$", 1..=8, 3),
            Self::Space => ("space", "Space $W$", 1..=8, 3),
            Self::Ending => ("ending", "Ending", 0..=999, 0),
        };
        Face { key, title, range, usual }
    }

    pub fn show(self, value: u64) -> String {
        if self == Self::Power { hundredths(value) } else { value.to_string() }
    }

    /// Reads what [`Dial::show`] writes.
    pub fn parse(self, text: &str) -> Result<u64> {
        let (range, number) = (self.face().range, text.trim().parse::<f64>().ok());
        let found = range.clone().find(|&value| self.show(value).parse().ok() == number);
        found.ok_or_else(|| {
            let [least, most, notch] =
                [*range.start(), *range.end(), 1].map(|value| self.show(value));
            Error::invalid(format!(
                "{} is not a number from {least} to {most}, in steps of {notch}",
                quoted(text)
            ))
        })
    }
}
