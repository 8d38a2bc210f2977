//! JSON arrays with an item for each solution, and the bare array of steps.

use std::marker::PhantomData;

use serde::Deserialize;
use serde_json::Deserializer;

use super::timed_rows::TimedRows;
use super::times::{Log, Ranks};
use crate::error::{Error, Place, Result};
use crate::input_limits;
use crate::saved::json::fault;

/// `are_steps` unless they were said to be times.
pub fn parse(text: &str, are_steps: bool) -> Result<Log> {
    let times = || {
        let advice = "; it should be an array of steps, such as [1, 2, 8]";
        items::<f64>(text).map(move |time| time.map_err(|error| error.adding(advice)))
    };
    let mut count = 0;
    for time in times() {
        count += time.map(|_| 1)?;
    }
    input_limits::SOLUTIONS.check("the array has", count as u64)?;
    let mut rows = TimedRows::with_room(count, 0);
    for (place, time) in (1..).zip(times()) {
        rows.push(place, time?, "", None);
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

/// The items of an array, one at a time, up to the first fault.
pub fn items<'a, T: Deserialize<'a>>(text: &'a str) -> impl Iterator<Item = Result<T>> {
    let trimmed = |text: &'a str| text.trim_start_matches([' ', '\t', '\n']);
    let (mut rest, mut opening) = (Some(trimmed(text)), '[');
    std::iter::from_fn(move || {
        let (ahead, sign) = (rest.take()?, std::mem::replace(&mut opening, ','));
        let closing = if sign == '[' { ahead.strip_prefix('[').map(trimmed) } else { Some(ahead) };
        if closing.and_then(|own| own.strip_prefix(']')).map(trimmed) == Some("") {
            return None;
        }
        let item = ahead.strip_prefix(sign).and_then(|inside| {
            let mut values = Deserializer::from_str(inside).into_iter();
            let item = values.next()?.ok()?;
            rest = Some(trimmed(&inside[values.byte_offset()..]));
            Some(item)
        });
        Some(item.ok_or_else(|| first_fault::<T>(text)))
    })
}

/// Only a reading from the start knows a fault's line.
fn first_fault<'a, T: Deserialize<'a>>(text: &'a str) -> Error {
    let read = serde_json::from_str::<Vec<Dropped<T>>>(text);
    read.err().map_or_else(|| Error::malformed("this is not valid JSON"), fault)
}

/// An item that is read, and takes no memory.
struct Dropped<T>(PhantomData<T>);

impl<'a, T: Deserialize<'a>> Deserialize<'a> for Dropped<T> {
    fn deserialize<D: serde::Deserializer<'a>>(json: D) -> std::result::Result<Self, D::Error> {
        T::deserialize(json).map(|_| Self(PhantomData))
    }
}
