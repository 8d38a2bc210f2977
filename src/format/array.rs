//! JSON arrays with an item for each solution, and the bare array of steps.

use std::fmt;
use std::marker::PhantomData;

use serde::de::{self, Deserialize, Deserializer, IgnoredAny, SeqAccess, Visitor};

use super::times::{Log, Ranks, TimedRow};
use crate::error::{Error, Place, Result};
use crate::input_limits;
use crate::words::excerpt;

/// `are_steps` unless they were said to be times.
pub fn parse(text: &str, are_steps: bool) -> Result<Log> {
    let mut json = serde_json::Deserializer::from_str(text);
    let times: Vec<f64> =
        capped(&mut json).and_then(|times| json.end().map(|()| times)).map_err(|error| {
            fault(error).adding("; it should be an array of steps, such as [1, 2, 8]")
        })?;
    let rows = (1..).zip(times).map(|(place, time)| TimedRow {
        place,
        time,
        label: String::new(),
        size: None,
    });
    Ok(Log {
        rows: rows.collect(),
        place: Place::Item,
        notation: None,
        unit: None,
        has_steps: are_steps,
        ranks: Ranks::default(),
    })
}

/// A fault in JSON, with its line in front as other faults have it.
pub fn fault(fault: serde_json::Error) -> Error {
    let text = fault.to_string();
    let cause = text.rsplit_once(" at line ").map_or(text.as_str(), |(cause, _)| cause);
    let cause = excerpt(cause, 200)
        .replace("expected f64", "expected a number")
        .replace("expected u64", "expected a whole number");
    Error::malformed(if fault.is_data() {
        cause
    } else {
        format!("this is not valid JSON: {cause}")
    })
    .at(Place::Position(fault.column()))
    .on_line(fault.line())
}

/// Reads an array, and past the limit on solutions only counts its items.
pub fn capped<'de, T: Deserialize<'de>, D: Deserializer<'de>>(
    json: D,
) -> std::result::Result<Vec<T>, D::Error> {
    struct Capped<T>(PhantomData<T>);

    impl<'de, T: Deserialize<'de>> Visitor<'de> for Capped<T> {
        type Value = Vec<T>;

        fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
            formatter.write_str("an array")
        }

        fn visit_seq<A: SeqAccess<'de>>(
            self,
            mut items: A,
        ) -> std::result::Result<Vec<T>, A::Error> {
            let mut kept = Vec::new();
            while (kept.len() as u64) < input_limits::SOLUTIONS.most {
                let Some(item) = items.next_element()? else { return Ok(kept) };
                kept.push(item);
            }
            let mut count = input_limits::SOLUTIONS.most;
            while items.next_element::<IgnoredAny>()?.is_some() {
                count += 1;
            }
            input_limits::SOLUTIONS
                .check("the array has", count)
                .map(|()| kept)
                .map_err(de::Error::custom)
        }
    }

    json.deserialize_seq(Capped(PhantomData))
}
