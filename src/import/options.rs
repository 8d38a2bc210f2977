//! What a user can say about how a file is to be read.

use serde::{Deserialize, Serialize};

use super::{Format, number};
use crate::error::{Error, Result};
use crate::words::{quoted, shell_word};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Options {
    /// Without one, the file's name decides, or else its contents.
    pub format: Option<Format>,
    /// A regular expression. Only the lines that match it are solutions.
    pub matching: Option<String>,
    /// Each line with this text is a solution, and the next number on it is its time.
    pub time_after: Option<String>,
    /// A heading, a JSON field, or a column's number from 1.
    pub time_column: Option<String>,
    pub label_column: Option<String>,
    pub ignored_columns: Vec<String>,
    pub numbers: Option<Numbers>,
    pub clock: Option<Clock>,
    /// How long a step lasts, in the unit of the file's times.
    pub time_unit: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Numbers {
    /// In any order.
    Times,
    Waits,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::IntoStaticStr)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[strum(serialize_all = "kebab-case")]
pub enum Clock {
    /// The time since the program started
    Elapsed,
    /// A wall clock that runs steadily, counted from the first row
    Wall,
    /// A wall clock that starts again after 12 hours
    TwelveHour,
    /// A wall clock that was changed to or from summer time
    SummerTime,
}

impl Options {
    pub fn parse_time_unit(text: &str) -> Result<f64> {
        number::loosely(text).filter(|unit| unit.is_normal() && *unit > 0.0).ok_or_else(|| {
            Error::invalid(format!(
                "a time unit is the length of one step, a number above 0 such as 0.001, and not {}",
                quoted(text)
            ))
        })
    }

    pub fn and(&self, change: impl FnOnce(&mut Self)) -> Self {
        let mut changed = self.clone();
        change(&mut changed);
        changed
    }

    /// Whether any of them says that the file is a log.
    pub(super) fn are_for_a_log(&self) -> bool {
        *self != Self { format: self.format, ..Self::default() }
    }

    pub(super) fn pick_columns(&self) -> bool {
        self.time_column.is_some()
            || self.label_column.is_some()
            || !self.ignored_columns.is_empty()
    }

    pub(super) fn say_waits(&self) -> bool {
        self.numbers == Some(Numbers::Waits)
    }

    /// As they are typed in a shell.
    #[cfg_attr(not(feature = "cli"), expect(dead_code))]
    pub fn flags(&self) -> Vec<String> {
        let valued = [
            ("format", self.format.map(|format| format.name().to_owned())),
            ("match", self.matching.clone()),
            ("time-after", self.time_after.clone()),
            ("time-column", self.time_column.clone()),
            ("label-column", self.label_column.clone()),
            ("clock", self.clock.map(|clock| <&str>::from(clock).to_owned())),
            ("time-unit", self.time_unit.map(|unit| unit.to_string())),
        ];
        let ignored = self.ignored_columns.iter().map(|name| ("ignore-column", Some(name.clone())));
        let switch = self.numbers.map(|_| if self.say_waits() { "--waits" } else { "--times" });
        (valued.into_iter().chain(ignored))
            .filter_map(|(flag, value)| Some(format!("--{flag} {}", shell_word(&value?))))
            .chain(switch.map(str::to_owned))
            .collect()
    }
}
