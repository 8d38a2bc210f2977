//! A time as logs write it: a number, perhaps with its unit, a clock time, or a date with one.

use jiff::civil::{Date, date};
use jiff::fmt::temporal::Pieces;

use super::columns::seconds_in;
use super::number::{self, DecimalMark};
use crate::error::{Error, Result};
use crate::words::{is_digits, quoted};

pub const HOUR: f64 = 3_600.0;
pub const DAY: f64 = 24.0 * HOUR;
pub const EPOCH: Date = date(1970, 1, 1);
/// In bytes. A cell can be as long as its file, and a time is not.
const LONGEST: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Notation {
    /// With the seconds in the unit that follows it.
    Number(Option<f64>),
    /// It is read as seconds.
    Clock(Face),
}

/// What a clock shows besides its time. The less it shows, the more can be mistaken.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Face {
    pub date: bool,
    /// AM or PM.
    pub half: bool,
    pub offset: bool,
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
            _ if let Some((seconds, face)) = on_a_clock(text) => (seconds, Notation::Clock(face)),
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
    on_a_clock(text).is_some()
}

/// The longest time with which a text starts, with its unit, or a date with its clock time.
pub fn leading(text: &str) -> Option<&str> {
    let text = &text[..text.floor_char_boundary(LONGEST)];
    let is_inside = |sign: char| sign.is_alphanumeric() || ".,:/+-".contains(sign);
    let (mut longest, mut from) = (None, 0);
    loop {
        let to = text[from..].find(|sign| !is_inside(sign)).map_or(text.len(), |end| from + end);
        let signs = text[from..to].rmatch_indices(|sign: char| !sign.is_alphanumeric());
        let mut ends = [to].into_iter().chain(signs.map(|(end, _)| from + end));
        let found = ends.find_map(|end| {
            let candidate = &text[..end];
            // Two numbers with a space between are not one with its thousands apart.
            let is_whole = match from {
                0 => is_one(candidate) || (end == to && is_a_date(candidate)),
                _ => is_a_clock_time(candidate) || split_unit(candidate).1.is_some(),
            };
            (end > from && candidate.ends_with(char::is_alphanumeric) && is_whole)
                .then_some(candidate)
        });
        longest = found.or(longest);
        if found.is_none_or(|found| found.len() < to) || !text[to..].starts_with(' ') {
            return longest.filter(|longest| is_one(longest));
        }
        from = to + 1;
    }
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

/// In seconds since midnight, or with a date since 1970.
fn on_a_clock(text: &str) -> Option<(f64, Face)> {
    (text.len() <= LONGEST && text.contains([':', 'T'])).then_some(())?;
    let (text, apart) = split_offset(bare(text));
    let (text, is_late) = split_half(text);
    let (day, time, offset) = match clock(text) {
        Some(time) => (None, time, None),
        None => dated(text).map(|(day, time, offset)| (Some(day), time, offset))?,
    };
    let time = match is_late {
        Some(_) if !(HOUR..13.0 * HOUR).contains(&time) => return None,
        Some(is_late) => time % (DAY / 2.0) + if is_late { DAY / 2.0 } else { 0.0 },
        None => time,
    };
    let offset = offset.or(apart);
    let face = Face { date: day.is_some(), half: is_late.is_some(), offset: offset.is_some() };
    Some((day.unwrap_or(0.0) - offset.unwrap_or(0.0) + time, face))
}

/// ` +0200`, ` -05:00` or ` UTC` at the end, in seconds.
fn split_offset(text: &str) -> (&str, Option<f64>) {
    let seconds = |word: &str| {
        if ["UTC", "GMT", "Z"].contains(&word) {
            return Some(0.0);
        }
        let digits = word.strip_prefix(['+', '-'])?.replacen(':', "", 1);
        let number: u16 = digits.parse().ok().filter(|_| digits.len() == 4)?;
        let (hours, minutes) = (number / 100, number % 100);
        let sign = if word.starts_with('-') { -60.0 } else { 60.0 };
        (hours <= 14 && [0, 30, 45].contains(&minutes))
            .then(|| sign * f64::from(60 * hours + minutes))
    };
    let split =
        text.rsplit_once(' ').and_then(|(time, word)| Some((time.trim_end(), seconds(word)?)));
    split.map_or((text, None), |(time, offset)| (time, Some(offset)))
}

/// Whether it ends in PM, if it ends in that or in AM.
fn split_half(text: &str) -> (&str, Option<bool>) {
    let time = text.trim_end_matches(|sign: char| sign.is_alphabetic() || sign == '.');
    match text[time.len()..].replace('.', "").to_ascii_lowercase().as_str() {
        "am" => (time.trim_end(), Some(false)),
        "pm" => (time.trim_end(), Some(true)),
        _ => (text, None),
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

pub fn is_a_date(text: &str) -> bool {
    text.contains(['-', '/']) && text.replace('/', "-").parse::<Date>().is_ok()
}

/// ISO 8601, in seconds: the start of the day, the time in it, and the offset if there is one.
fn dated(text: &str) -> Option<(f64, f64, Option<f64>)> {
    let start = |day: Date| day.duration_since(EPOCH).as_secs_f64();
    let text = text.replacen('/', "-", 2);
    // A 12-hour clock leaves out the zero that the standard asks for.
    if let Some((day, time)) = text.split_once(' ')
        && let Some(time) = clock(time).filter(|&time| time < DAY + 1.0)
    {
        return Some((start(day.parse().ok()?), time, None));
    }
    let pieces = Pieces::parse(&text).ok()?;
    let time = pieces.time()?.duration_since(jiff::civil::Time::midnight()).as_secs_f64();
    Some((
        start(pieces.date()),
        time,
        pieces.to_numeric_offset().map(|offset| offset.seconds().into()),
    ))
}
