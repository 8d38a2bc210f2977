//! JSON arrays with an item for each solution, and the bare array of steps.

use std::fmt;
use std::marker::PhantomData;

use serde::de::{self, Deserialize, IgnoredAny, SeqAccess, Visitor};
use serde_json::Deserializer;

use super::timed_rows::TimedRows;
use super::times::{Log, Ranks};
use crate::error::{Error, Place, Result};
use crate::input_limits;
use crate::slicing::Meter;
use crate::words::excerpt;

/// `are_steps` unless they were said to be times.
pub async fn parse(text: &str, are_steps: bool, meter: &Meter) -> Result<Log> {
    let times = || {
        let advice = "; it should be an array of steps, such as [1, 2, 8]";
        items::<f64>(text).map(move |time| time.map_err(|error| error.adding(advice)))
    };
    let mut count = 0;
    for time in times() {
        count += time.map(|_| 1)?;
        meter.charge(8).await;
    }
    input_limits::SOLUTIONS.check("the array has", count as u64)?;
    let mut rows = TimedRows::with_room(count, 0);
    for (place, time) in (1..).zip(times()) {
        rows.push(place, time?, "", None);
        meter.charge(8).await;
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

/// Hands each item of an array to `keep`, and past the limit on solutions only counts them.
pub fn capped<'de, T: Deserialize<'de>, D: serde::Deserializer<'de>>(
    json: D,
    keep: &mut dyn FnMut(T),
) -> std::result::Result<(), D::Error> {
    struct Capped<'a, T>(&'a mut dyn FnMut(T));

    impl<'de, T: Deserialize<'de>> Visitor<'de> for Capped<'_, T> {
        type Value = ();

        fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
            formatter.write_str("an array")
        }

        fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> std::result::Result<(), A::Error> {
            let mut count = input_limits::SOLUTIONS.most;
            for _ in 0..count {
                let Some(item) = items.next_element()? else { return Ok(()) };
                self.0(item);
            }
            while items.next_element::<IgnoredAny>()?.is_some() {
                count += 1;
            }
            input_limits::SOLUTIONS.check("the array has", count).map_err(de::Error::custom)
        }
    }

    json.deserialize_seq(Capped(keep))
}
