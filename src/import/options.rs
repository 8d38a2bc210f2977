//! What a user can say about how a file is to be read.

use super::{Format, number};
use crate::error::{Error, Result};
use crate::words::quoted;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Options<'a> {
    /// Without one, the file's name decides, or else its contents.
    pub format: Option<Format>,
    /// The file has times instead of steps, and a step lasts this long.
    pub time_unit: Option<f64>,
    /// A heading, a JSON field, or a column's number from 1.
    pub time_column: Option<&'a str>,
    pub label_column: Option<&'a str>,
    /// The numbers are the waits between solutions.
    pub waits: bool,
    /// Each line with this text is a solution, and the next number on it is its time.
    pub time_after: Option<&'a str>,
}

impl Options<'_> {
    pub fn parse_time_unit(text: &str) -> Result<f64> {
        number::loosely(text).filter(|unit| unit.is_normal() && *unit > 0.0).ok_or_else(|| {
            Error::invalid(format!(
                "a time unit is the length of one step, a number above 0 such as 0.001, and not {}",
                quoted(text)
            ))
        })
    }

    /// Whether any of them says that the file is a log.
    pub(super) fn are_for_a_log(self) -> bool {
        self.time_unit.is_some()
            || self.waits
            || self.time_column.or(self.label_column).or(self.time_after).is_some()
    }
}
