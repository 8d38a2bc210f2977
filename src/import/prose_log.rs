//! A solver's own output, in which a line with some text tells of a solution and its time.

use super::Remark;
use super::columns::{RANK, name_in};
use super::number::DecimalMark;
use super::stamp::{self, Stamps};
use super::text::head;
use super::timed_rows::TimedRows;
use super::times::{Log, Ranks};
use crate::error::{Error, Place, Result};
use crate::input_limits;
use crate::words::quoted;

pub fn parse(text: &str, marker: &str, remarks: &mut Vec<Remark>) -> Result<Log> {
    let count = text.lines().filter(|line| line.contains(marker)).count() as u64;
    input_limits::SOLUTIONS.check("the log has", count)?;
    let mut rows = TimedRows::default();
    let (mut stamps, mut ranks) = (Stamps::default(), Ranks::default());
    for (place, line) in (1..).zip(text.lines()) {
        let Some((before, after)) = line.split_once(marker) else { continue };
        let none = || {
            Error::malformed(format!(
                "no number follows {}; choose a text that only solutions have",
                quoted(marker)
            ))
        };
        let read = next_time(after).ok_or_else(none).and_then(|time| {
            stamps.read(
                time,
                if time.contains(',') && !time.contains('.') {
                    DecimalMark::Comma
                } else {
                    DecimalMark::Point
                },
            )
        });
        rank_in(before).into_iter().for_each(|rank| ranks.see(rank));
        rows.push(place, read.map_err(|error| error.on_line(place))?);
    }
    if count == 0 {
        return Err(Error::invalid(format!("no line has the text {}", quoted(marker))));
    }
    remarks.push(Remark::LinesTaken { count, marker: marker.to_owned() });
    Ok(Log {
        rows,
        place: Place::Line,
        notation: stamps.notation,
        unit: None,
        has_steps: false,
        ranks,
    })
}

/// The next number, with its unit. A date takes its clock time along.
fn next_time(text: &str) -> Option<&str> {
    let first_digit = text.find(|c: char| c.is_ascii_digit())?;
    let rest = &text[first_digit
        - usize::from(
            text[..first_digit].ends_with(['.', '-'])
                && text[..first_digit].trim_end_matches(['.', '-']).ends_with(' '),
        )..];
    let ends = rest.char_indices().map(|(at, _)| at).chain([rest.len()]).take(48);
    let is_an_end = |at: usize| !rest[at..].starts_with(char::is_alphanumeric);
    let is_one_word = |candidate: &str| {
        !candidate.contains(' ')
            || stamp::is_a_clock_time(candidate)
            || stamp::split_unit(candidate).1.is_some()
    };
    let candidates = ends.filter(|&at| is_an_end(at)).map(|at| &rest[..at]);
    candidates
        .filter(|candidate| {
            candidate.ends_with(char::is_alphanumeric)
                && is_one_word(candidate)
                && stamp::is_one(candidate)
        })
        .last()
}

/// The number in a line that starts as `Answer: 7` does.
fn rank_in(opening: &str) -> Option<&str> {
    let mut words = opening.split_whitespace();
    let name = name_in(words.next()?);
    words
        .next()
        .filter(|_| name == "solution" || RANK.contains(&name.as_str()))
        .map(|rank| rank.trim_matches(['#', ':', ',']))
}

/// The text such as `Time:` that most often comes before a time.
pub fn likely_marker(text: &str) -> Option<&str> {
    let mut markers: Vec<_> = head(text).lines().filter_map(marker_in).collect();
    markers.sort_unstable();
    markers.chunk_by(|one, other| one == other).max_by_key(|alike| alike.len())?.first().copied()
}

fn marker_in(line: &str) -> Option<&str> {
    let lower = line.to_ascii_lowercase();
    let from = ["time", "elapsed"].iter().find_map(|word| lower.find(word))?;
    let to = from + line[from..].find(|c: char| c.is_ascii_digit())?;
    let marker = line[from..to].trim_end();
    let is_plain = marker.len() <= 24
        && marker.chars().all(|c| c.is_ascii_alphabetic() || " :=_(".contains(c));
    Some(marker).filter(|_| is_plain && next_time(&line[to..]).is_some())
}
