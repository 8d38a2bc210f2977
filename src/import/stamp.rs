//! A time as logs write it: a number, perhaps with its unit, a clock time, or a date with one.

use speedate::{DateTime, MicrosecondsPrecisionOverflowBehavior, TimeConfigBuilder};

use super::columns::seconds_in;
use super::number::{self, DecimalMark};
use crate::error::{Error, Result};
use crate::words::{is_digits, quoted};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Notation {
    /// With the seconds in the unit that follows it.
    Number(Option<f64>),
    /// These two are read as seconds.
    Clock,
    Date,
}

/// Reads a column of times, which must all be written alike.
#[derive(Default)]
pub struct Stamps {
    pub notation: Option<Notation>,
}

impl Stamps {
    pub fn read(&mut self, text: &str, mark: DecimalMark) -> Result<f64> {
        let (time, notation) = match text {
            _ if is_digits(text) => (mark.read(text)?, Notation::Number(None)),
            _ if let Some(seconds) = clock(bare(text)) => (seconds, Notation::Clock),
            _ if let Some(seconds) = date(bare(text)) => (seconds, Notation::Date),
            _ => {
                let (number, unit) = split_unit(text);
                (mark.read(number)?, Notation::Number(unit))
            }
        };
        if *self.notation.get_or_insert(notation) != notation {
            return Err(Error::malformed(format!(
                "{} has another unit or notation than the times above it; write them all alike",
                quoted(text)
            )));
        }
        Ok(time)
    }
}

pub fn is_one(text: &str) -> bool {
    number::loosely(split_unit(text).0).is_some() || is_a_clock_time(text)
}

pub fn is_a_clock_time(text: &str) -> bool {
    clock(bare(text)).or_else(|| date(bare(text))).is_some()
}

/// Without the signs that set it off from the rest of its line.
fn bare(text: &str) -> &str {
    text.trim().trim_start_matches(['[', '(']).trim_end_matches([']', ')', ':']).trim()
}

/// `4.5ms` as its number, and the seconds in its unit.
pub fn split_unit(text: &str) -> (&str, Option<f64>) {
    // Most logs have nothing else, millions of times.
    if is_digits(text) {
        return (text, None);
    }
    let bare = bare(text);
    let number = bare.trim_end_matches(char::is_alphabetic);
    match seconds_in(&bare[number.len()..]) {
        Some(unit) => (number.trim_end(), Some(unit)),
        None if text.starts_with('(') => (text, None),
        None => (bare, None),
    }
}

/// `1:02:03` or `2:03.5`. `2:03` could be hours or minutes, and is none.
fn clock(text: &str) -> Option<f64> {
    let (before, seconds) = text.rsplit_once(':')?;
    let (hours, minutes) =
        before.split_once(':').or(seconds.contains(['.', ',']).then_some(("0", before)))?;
    let whole = |part: &str| part.parse::<u16>().ok().map(f64::from);
    let seconds: f64 =
        seconds.replace(',', ".").parse().ok().filter(|seconds| (0.0..61.0).contains(seconds))?;
    Some(60.0 * (60.0 * whole(hours)? + whole(minutes)?) + seconds)
}

/// With the year first, in seconds since 1970.
fn date(text: &str) -> Option<f64> {
    text.contains(':').then_some(())?;
    let finer = MicrosecondsPrecisionOverflowBehavior::Truncate;
    let config = TimeConfigBuilder::new().microseconds_precision_overflow_behavior(finer).build();
    let moment =
        DateTime::parse_bytes_rfc3339_with_config(text.replace('/', "-").as_bytes(), &config)
            .ok()?;
    Some(moment.timestamp_tz() as f64 + f64::from(moment.time.microsecond) / 1e6)
}
