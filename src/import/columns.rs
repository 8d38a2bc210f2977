//! The headings under which logs keep their times, labels and ranks.

use super::{Options, Way};
use crate::words::quoted;

/// Where a table has several of a column's names, the first counts.
pub const STEP: [&str; 4] = ["step", "steps", "time", "t"];
/// With a time unit.
pub const TIME: [&str; 4] = ["time", "t", "step", "steps"];
/// They count only where none of those stands.
pub const OTHER_TIMES: [&str; 16] = [
    "timestamp",
    "elapsed",
    "elapsedtime",
    "wall",
    "walltime",
    "runtime",
    "cputime",
    "totaltime",
    "datetime",
    "date",
    "ts",
    "seconds",
    "secs",
    "sec",
    "millis",
    "ms",
];
pub const WAITS: [&str; 7] = ["wait", "waits", "delay", "gap", "delta", "dt", "interval"];
pub const LABEL: [&str; 2] = ["label", "solution"];
pub const SIZE: [&str; 1] = ["size"];
pub const RANK: [&str; 12] = [
    "rank",
    "resultnumber",
    "result",
    "results",
    "solutionnumber",
    "solutions",
    "models",
    "answer",
    "number",
    "count",
    "index",
    "n",
];

/// Of those, the ones that can hardly be anything else.
const SURELY_RANK: [&str; 5] = ["rank", "resultnumber", "solutionnumber", "solutions", "models"];
pub const RUN: [&str; 7] = ["run", "runid", "trial", "repeat", "repetition", "rep", "instance"];

/// What the heading of a column of times says of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Steps,
    Elapsed,
    WallClock,
    Waits,
    Unsaid,
}

impl Meaning {
    pub fn of(heading: &str) -> Self {
        match name_in(heading).as_str() {
            name if name.starts_with("step") => Self::Steps,
            name if WAITS.contains(&name) => Self::Waits,
            "elapsed" | "elapsedtime" | "runtime" | "cputime" | "totaltime" => Self::Elapsed,
            "timestamp" | "datetime" | "date" | "ts" => Self::WallClock,
            _ => Self::Unsaid,
        }
    }
}

/// In seconds.
const UNITS: [(&str, f64); 12] = [
    ("s", 1.0),
    ("sec", 1.0),
    ("secs", 1.0),
    ("seconds", 1.0),
    ("ms", 1e-3),
    ("msec", 1e-3),
    ("millis", 1e-3),
    ("milliseconds", 1e-3),
    ("us", 1e-6),
    ("µs", 1e-6),
    ("microseconds", 1e-6),
    ("ns", 1e-9),
];

pub fn seconds_in(unit: &str) -> Option<f64> {
    UNITS.iter().find(|(name, _)| name.eq_ignore_ascii_case(unit)).map(|&(_, seconds)| seconds)
}

/// A heading without its case, its unit and its spacing: `Time (s)` and `time_ms` are `time`.
pub fn name_in(heading: &str) -> String {
    let name = heading.split(['(', '[']).next().unwrap_or(heading);
    let name = name.trim_matches(|c: char| c.is_whitespace() || "#:*'@".contains(c));
    let bare = name.rsplit_once(['_', ' ', '/']).filter(|(_, unit)| seconds_in(unit).is_some());
    let bare = bare.map(|(name, _)| name).or_else(|| name.strip_suffix("Ms"));
    bare.unwrap_or(name).to_lowercase().replace(['_', ' '], "")
}

/// How many seconds the unit in a heading is.
pub fn unit_in(heading: &str) -> Option<f64> {
    let last = heading.rsplit(|c: char| !c.is_alphabetic()).find(|word| !word.is_empty())?;
    seconds_in(last).or(last.ends_with("Ms").then_some(1e-3))
}

pub fn position_of(headings: &[String], names: &[&str]) -> Option<usize> {
    let present: Vec<_> = headings.iter().map(|heading| name_in(heading)).collect();
    names.iter().find_map(|name| present.iter().position(|known| known == name))
}

/// The column that a user means: by its exact heading, its name, or its number from 1.
pub fn chosen(headings: &[String], given: &str) -> Option<usize> {
    let exactly = headings.iter().position(|heading| heading == given.trim());
    number_of(given).or(exactly).or_else(|| position_of(headings, &[&name_in(given)]))
}

pub fn number_of(given: &str) -> Option<usize> {
    given.trim().parse::<u16>().ok()?.checked_sub(1).map(usize::from)
}

/// The names under which the times are looked for, in two rounds.
pub fn of_times(options: &Options) -> [Vec<&'static str>; 2] {
    let first = if options.time_unit.is_some() { TIME } else { STEP };
    match options.say_waits() {
        true => [[&WAITS[..], &first].concat(), OTHER_TIMES.to_vec()],
        false => [first.to_vec(), [&OTHER_TIMES[..], &WAITS].concat()],
    }
}

/// The headings, with those that the user has left out made empty.
pub fn kept(headings: &[String], options: &Options) -> Vec<String> {
    let left_out: Vec<_> =
        options.ignored_columns.iter().map(|given| chosen(headings, given)).collect();
    let kept = |(column, heading): (usize, &String)| match left_out.contains(&Some(column)) {
        true => String::new(),
        false => heading.clone(),
    };
    headings.iter().enumerate().map(kept).collect()
}

/// The way round a column that only has the name of one that is read.
pub fn without(heading: &str, options: &Options) -> Option<Way> {
    let options = options.and(|with| with.ignored_columns.push(heading.to_owned()));
    (!SURELY_RANK.contains(&name_in(heading).as_str()))
        .then(|| Way::new(format!("a log without its column {}", quoted(heading)), options))
}
