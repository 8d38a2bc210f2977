//! A bare array of steps, or of times, in JSON.

use super::timed_rows::TimedRows;
use super::times::{Log, Ranks};
use crate::error::{Place, Result};
use crate::saved::json::items;

/// `are_steps` unless they were said to be times.
pub fn parse(text: &str, are_steps: bool) -> Result<Log> {
    let advice = "; it should be an array of steps, such as [1, 2, 8]";
    let mut rows = TimedRows::with_room(0, 0);
    for (place, time) in (1..).zip(items(text).map_err(|error| error.adding(advice))?) {
        rows.push(place, time, "", None);
    }
    Ok(Log {
        rows,
        place: Place::Item,
        notation: None,
        unit: None,
        has_steps: are_steps,
        ranks: Ranks::default(),
    })
}
