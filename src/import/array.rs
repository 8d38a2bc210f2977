//! A bare array of steps, or of times, in JSON.

use super::Options;
use super::timed_rows::TimedRows;
use super::times::{Log, Ranks};
use crate::error::{Place, Result};
use crate::saved::json::items;

pub fn parse(text: &str, options: Options) -> Result<Log> {
    let advice = "; it should be an array of steps, such as [1, 2, 8]";
    let times = items(text).map_err(|error| error.adding(advice))?;
    let rows = TimedRows { places: (1..=times.len()).collect(), times, ..TimedRows::default() };
    Ok(Log {
        rows,
        place: Place::Item,
        notation: None,
        unit: None,
        has_steps: options.time_unit.is_none(),
        ranks: Ranks::default(),
    })
}
