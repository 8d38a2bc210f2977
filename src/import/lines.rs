//! A solver's own output, in which some lines tell of a solution and its time.

use super::columns::Meaning;
use super::number::Evidence;
use super::stamp::{self, Stamps};
use super::text::fit_label;
use super::timed_rows::TimedRows;
use super::times::Log;
use super::{Attempt, Matcher, Options, Remark, Way, shape};
use crate::error::{Error, Place};
use crate::input_limits;
use crate::process::Labels;
use crate::words::quoted;

pub fn parse(
    text: &str,
    matcher: Option<&Matcher>,
    options: &Options,
    remarks: &mut Vec<Remark>,
) -> Attempt<Log> {
    if options.pick_columns() {
        let cause = "columns cannot be picked here, since the time is found by the text around it";
        return Err(Error::invalid(cause).into());
    }
    let (mut rows, mut times, mut evidence) =
        (TimedRows::default(), Labels::default(), Evidence::default());
    let (mut first, mut ranks, mut total) = (None, Vec::new(), 0);
    for (place, line) in (1..).zip(text.lines()) {
        total += 1;
        let found = time_and_label(line, matcher, options.time_after.as_deref());
        if found.is_some() {
            first.get_or_insert_with(|| (line, shape::opening(line)));
        }
        let Some((example, opening)) = &first else { continue };
        let is_alike = shape::opening(line) == *opening;
        // A rank on a line that the user has left out is no gap in the log.
        ranks.extend(shape::rank_in(line).filter(|_| is_alike));
        let Some((time, label)) = found else { continue };
        if matcher.is_none() && !is_alike {
            let (one, other) = (quoted(example), quoted(line));
            let cause =
                format!("lines of different shapes have that text, such as {one} and {other}");
            return Err(Error::invalid(cause).on_line(place).or(ways(text, options)));
        }
        let cause = || format!("{} is taken, but has no time in that place", quoted(line));
        let time = time.ok_or_else(|| Error::malformed(cause()).on_line(place))?;
        input_limits::SOLUTIONS.check("the log has at least", rows.places.len() as u64 + 1)?;
        evidence.see(stamp::split_unit(time).0, place);
        times.push(time);
        rows.places.push(place);
        if matcher.is_some_and(Matcher::has_a_label) {
            rows.labels.push(&fit_label(label.unwrap_or_default()));
        }
    }
    if first.is_none() {
        return Err(Error::invalid("no line matches").or(ways(text, options)));
    }
    super::timed_rows::refuse_samples(&ranks)?;
    let (mark, mut stamps) = (evidence.mark(b' ', true, remarks)?, Stamps::default());
    for (time, &place) in times.iter().zip(&rows.places) {
        rows.times.push(stamps.read(time, mark).map_err(|error| error.on_line(place))?);
    }
    remarks.push(Remark::LinesTaken { count: rows.places.len() as u64, total });
    Ok(Log {
        rows,
        place: Place::Line,
        notation: stamps.notation,
        unit: None,
        meaning: Meaning::Unsaid,
    })
}

/// None if the line is no solution.
fn time_and_label<'a>(
    line: &'a str,
    matcher: Option<&Matcher>,
    marker: Option<&str>,
) -> Option<(Option<&'a str>, Option<&'a str>)> {
    let after = marker.map(|marker| line.split_once(marker).map(|(_, after)| after).ok_or(()));
    let after = after.transpose().ok()?;
    let taken = matcher.map(|matcher| matcher.take(line).ok_or(())).transpose().ok()?;
    let time = match taken.as_ref().and_then(|taken| taken.time) {
        // Its unit may stand outside the group.
        Some((group, rest)) => match next_time(rest) {
            Some(time) if !time.trim_start_matches(group).contains(char::is_numeric) => Some(time),
            _ => next_time(group),
        },
        None => after.and_then(next_time),
    };
    Some((time, taken.and_then(|taken| taken.label)))
}

fn next_time(text: &str) -> Option<&str> {
    let before = &text[..text.find(|sign: char| sign.is_ascii_digit())?];
    let bare =
        before.strip_suffix(['.', '-']).filter(|bare| bare.is_empty() || bare.ends_with(' '));
    stamp::leading(&text[bare.unwrap_or(before).len()..])
}

/// A way for each kind of line that may be the solutions.
pub fn ways(text: &str, options: &Options) -> Vec<Way> {
    let way = |(pattern, line): (String, &str)| {
        let Options { time_unit, clock, numbers, .. } = *options;
        let options =
            Options { matching: Some(pattern), time_unit, clock, numbers, ..Options::default() };
        Way::new(format!("the lines like {}", quoted(line)), options)
    };
    shape::likely_solutions(text).into_iter().map(way).collect()
}
