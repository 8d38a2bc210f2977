//! A part of a run, and the strides in which it can be walked.

use std::fmt;

use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantArray};

use super::Run;
use crate::error::{Error, Result};
use crate::words::{grouped, quoted, ungrouped};

/// The ticks from `first` through `last`, where `u64::MAX` stands for the end of any run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Passage {
    pub first: u64,
    pub last: u64,
}

/// A number, or `end`, which is read as `u64::MAX`.
pub fn parse_tick(text: &str) -> Result<u64> {
    match text.trim() {
        "end" => Ok(u64::MAX),
        text => ungrouped(text).ok_or_else(|| {
            Error::invalid(format!("tick must be a whole number or \"end\", not {}", quoted(text)))
        }),
    }
}

impl Passage {
    /// Reads `10-40` or `10-end`.
    pub fn parse(text: &str) -> Result<Self> {
        let no_range = || Error::invalid(format!("{} is not a range such as 10-40", quoted(text)));
        let (first, last) = text.split_once('-').ok_or_else(no_range)?;
        Self::between(first, last)
    }

    pub fn between(first: &str, last: &str) -> Result<Self> {
        let passage = Self { first: parse_tick(first)?, last: parse_tick(last)? };
        if passage.first >= passage.last {
            let (first, last) = (first.trim(), last.trim());
            return Err(Error::invalid(format!("tick {first} does not come before tick {last}")));
        }
        Ok(passage)
    }

    /// As much of it as a run that ends on `last_tick` has, which must be more than one tick.
    pub fn within(self, last_tick: u64) -> Result<Self> {
        if self.first >= last_tick {
            return Err(Error::invalid(format!(
                "the run ends on tick {}, so nothing follows tick {}",
                grouped(last_tick),
                grouped(self.first)
            )));
        }
        Ok(Self { last: self.last.min(last_tick), ..self })
    }
}

/// The text that [`Passage::parse`] reads back.
impl fmt::Display for Passage {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.last {
            u64::MAX => write!(formatter, "{}-end", self.first),
            last => write!(formatter, "{}-{last}", self.first),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Stride {
    Tick,
    Turn,
    Output,
}

impl Stride {
    /// The tick one stride after `tick`, or the run's last.
    pub fn after(self, run: &Run, tick: u64) -> u64 {
        match self {
            Self::Tick => tick.saturating_add(1).min(run.ticks()),
            Self::Turn => run.next_turn(tick),
            Self::Output => run.next_output(tick),
        }
    }

    /// The tick one stride before `tick`, or 0.
    pub fn before(self, run: &Run, tick: u64) -> u64 {
        match self {
            Self::Tick => tick.saturating_sub(1).min(run.ticks()),
            Self::Turn => run.previous_turn(tick),
            Self::Output => run.previous_output(tick),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(not(feature = "page"), expect(dead_code))]
pub enum Seek {
    /// A tick past the last one means the last.
    To(u64),
    Next(Stride),
    Previous(Stride),
}

impl Seek {
    /// Where it leads from `tick`: the nearest such place in any of the runs.
    pub fn target(self, tick: u64, runs: &[&Run]) -> u64 {
        let last = runs.iter().map(|run| run.ticks()).max().unwrap_or(0);
        let target = match self {
            Self::To(target) => Some(target),
            Self::Next(stride) => {
                runs.iter().map(|run| stride.after(run, tick)).filter(|&found| found > tick).min()
            }
            Self::Previous(stride) => runs.iter().map(|run| stride.before(run, tick)).max(),
        };
        target.unwrap_or(last).min(last)
    }
}
