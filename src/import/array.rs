//! A bare array of steps, or of times, in JSON.

use super::Options;
use super::columns::Meaning;
use super::timed_rows::TimedRows;
use super::times::Log;
use crate::error::{Error, Place, Result};
use crate::saved::json::items;

pub fn parse(text: &str, options: &Options) -> Result<Log> {
    if options.pick_columns() || options.matching.is_some() {
        return Err(Error::invalid("it is a bare array, which has no columns or lines to choose"));
    }
    let advice = "; it should be an array of steps, such as [1, 2, 8]";
    let times = items(text).map_err(|error| error.adding(advice))?;
    let rows = TimedRows { places: (1..=times.len()).collect(), times, ..TimedRows::default() };
    Ok(Log {
        rows,
        place: Place::Item,
        notation: None,
        unit: None,
        meaning: if options.time_unit.is_none() { Meaning::Steps } else { Meaning::Unsaid },
    })
}
