//! What the user says about how a file is to be read, and how a message asks them to say it.

use serde::{Deserialize, Serialize};

use crate::error::Result;
use crate::import::{Format, Options, Remedy};
use crate::words::quoted;

/// How a log is to be read, as it was typed. An empty text leaves the choice to the reader.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct LogChoices {
    pub time_unit: String,
    pub time_column: String,
    pub label_column: String,
    pub time_after: String,
    pub waits: bool,
}

impl LogChoices {
    pub(super) fn options(&self, format: Option<Format>) -> Result<Options<'_>> {
        let [time_unit, time_column, label_column, time_after] =
            [&self.time_unit, &self.time_column, &self.label_column, &self.time_after]
                .map(|text| Some(text.trim()).filter(|text| !text.is_empty()));
        let time_unit = time_unit.map(Options::parse_time_unit).transpose()?;
        // A message gives the text in quotation marks.
        let time_after = time_after.map(|text| {
            text.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(text)
        });
        Ok(Options { format, time_unit, time_column, label_column, waits: self.waits, time_after })
    }
}

pub fn as_a_control(remedy: &Remedy) -> String {
    match remedy {
        Remedy::TimeUnit(unit) => format!("set Time unit to {unit}"),
        Remedy::TimeColumn(column) => format!("set Time column to {column}"),
        Remedy::TimeAfter(marker) => format!("set Time after to {}", quoted(marker)),
        Remedy::Waits => "tick Waits".to_owned(),
        Remedy::ReadAs(format) => format!("read it as {}", format.title()),
    }
}
