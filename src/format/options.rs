//! What a user can say about how a file is to be read, and how a message tells them to say it.

use super::{Format, number};
use crate::error::{Error, Result};
use crate::words::quoted;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Options {
    /// Without one, the file's name decides, or else its contents.
    pub format: Option<Format>,
    /// The file has times instead of steps, and a step lasts this long.
    pub time_unit: Option<f64>,
    /// Messages name the page's controls, and not the command's flags.
    pub in_page: bool,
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
