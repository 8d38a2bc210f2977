//! What a user can say about how a file is to be read, and how a message tells them to say it.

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
    /// Messages name the page's controls, and not the command's flags.
    pub in_page: bool,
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

    pub(super) fn how_to_set_column(self, column: &str) -> String {
        match (self.in_page, column.chars().all(char::is_alphanumeric)) {
            (true, _) => format!("set Time column to {column}"),
            (false, true) => format!("add --time-column {column}"),
            (false, false) => format!("add --time-column {}", quoted(column)),
        }
    }

    pub(super) fn how_to_set_marker(self, marker: &str) -> String {
        format!(
            "{} {}",
            if self.in_page { "set Time after to" } else { "add --time-after" },
            quoted(marker)
        )
    }

    pub(super) fn how_to_read_waits(self) -> &'static str {
        if self.in_page { "tick Waits" } else { "add --waits" }
    }

    pub(super) fn how_to_set_unit(self, unit: f64) -> String {
        if self.in_page {
            format!("set Time unit to {unit}")
        } else {
            format!("add --time-unit {unit}")
        }
    }

    pub(super) fn how_to_read_as(self, format: Format) -> String {
        if self.in_page {
            format!("read it as {}", format.title())
        } else {
            format!("add --format {}", format.name())
        }
    }
}
