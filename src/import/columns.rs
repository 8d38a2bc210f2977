//! The headings under which logs keep their times, labels and ranks.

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
