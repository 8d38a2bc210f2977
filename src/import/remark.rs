//! Each choice that a reader makes on the way, and each doubt that it is left with.

use std::fmt;

use super::{Format, Remedy};
use crate::error::{Error, Place};
use crate::words::{counted, grouped, listed, quoted};

#[derive(Clone, Debug)]
pub enum Remark {
    Encoding(String),
    Colours,
    Fence,
    /// A table without a header, whose first line could also be this one number.
    CountAndTime {
        as_one: Option<f64>,
    },
    TimeAndLabel {
        times_could_be_second: bool,
    },
    Ignored {
        headings: Vec<String>,
        rows_above: u64,
    },
    CellOverLines {
        line: usize,
    },
    NumberTakenAs {
        text: String,
        line: usize,
        value: f64,
    },
    LinesTaken {
        count: u64,
        marker: String,
    },
    TimeField(String),
    RecordsLeftOut {
        count: u64,
        first: usize,
    },
    LabelsCut(u64),
    CountedFromTheFirstRow,
    StepLasts {
        unit: f64,
        from_zero: bool,
    },
    TiesMoved {
        count: u64,
        first: Place,
        finer_unit: Option<f64>,
    },
    Doubt(Doubt),
}

/// A reason to think that the file means something else.
#[derive(Clone, Debug)]
pub enum Doubt {
    RanksSkip { from: u64, to: u64 },
    LongFirstWait { unit: f64 },
    TimesFall(Place),
    // These are about a text that was taken for a step list.
    FaultyPattern(Error),
    IncreasingNumbers,
    Rows(Format),
    TimedProse { marker: String },
    UntimedProse,
    Code,
    Formula,
}

impl Remark {
    /// The sentence that follows it, up to its remedy.
    pub fn advice(&self) -> Option<(&'static str, Remedy)> {
        Some(match *self {
            Self::TimeAndLabel { times_could_be_second: true } => {
                ("If the times come second,", Remedy::TimeColumn("2".to_owned()))
            }
            Self::TiesMoved { finer_unit: Some(unit), .. } => {
                ("To tell more of them apart,", Remedy::TimeUnit(unit))
            }
            Self::Doubt(Doubt::LongFirstWait { unit }) => {
                ("If these are dates,", Remedy::TimeUnit(unit))
            }
            Self::Doubt(Doubt::TimesFall(_)) => {
                ("If they are the waits between solutions,", Remedy::Waits)
            }
            Self::Doubt(Doubt::IncreasingNumbers) => ("If so,", Remedy::ReadAs(Format::Table)),
            Self::Doubt(Doubt::Rows(format)) => {
                ("If it is a log of when each solution came,", Remedy::ReadAs(format))
            }
            Self::Doubt(Doubt::TimedProse { ref marker }) => {
                ("To read the lines that have a time,", Remedy::TimeAfter(marker.clone()))
            }
            _ => return None,
        })
    }
}

impl fmt::Display for Remark {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Encoding(name) => write!(out, "It is not UTF-8, and was taken for {name}."),
            Self::Colours => out.write_str("Its colour codes were left out."),
            Self::Fence => out.write_str(
                "Its Markdown fence was left out, and lines count from the one after it.",
            ),
            Self::CountAndTime { as_one } => {
                out.write_str("It has no header, and was read as two columns: a count, and when each solution came.")?;
                let Some(one) = as_one else { return Ok(()) };
                write!(
                    out,
                    " If its first line is the one number {one}, put a header such as \"step\" above it."
                )
            }
            Self::TimeAndLabel { .. } => {
                out.write_str("It has no header, so each line was read as a time and a label.")
            }
            Self::Ignored { headings, rows_above } => {
                let above =
                    (*rows_above > 0).then(|| counted(*rows_above, "row") + " above the header");
                write!(
                    out,
                    "Ignored: {}.",
                    listed(headings.iter().map(|heading| quoted(heading)).chain(above))
                )
            }
            Self::CellOverLines { line } => {
                write!(out, "A quoted cell on line {line} goes on over several lines.")
            }
            Self::NumberTakenAs { text, line, value } => {
                write!(out, "{} on line {line} was read as {value}.", quoted(text))
            }
            Self::LinesTaken { count, marker } => {
                let lines = counted(*count, "line");
                write!(out, "It has {lines} with {}, and the others were left out.", quoted(marker))
            }
            Self::TimeField(name) => write!(out, "The times are the field {}.", quoted(name)),
            Self::RecordsLeftOut { count, first } => {
                let records = counted(*count, "record");
                write!(
                    out,
                    "Left out: {records} without a solution or a time, from item {first} on."
                )
            }
            Self::LabelsCut(count) => write!(out, "Cut short: {}.", counted(*count, "long label")),
            Self::CountedFromTheFirstRow => out.write_str(
                "These are dates or clock times, so it counts from the first row, and the wait \
                 before that is unknown.",
            ),
            Self::StepLasts { unit, from_zero } => {
                let first = if *from_zero { 0.0 } else { *unit };
                write!(out, "A step lasts {unit}, and time {first} is on step 1.")
            }
            Self::TiesMoved { count, first, .. } => {
                let solutions = counted(*count, "solution");
                write!(out, "Ties were moved to the next free step: {solutions}, from {first} on.")
            }
            Self::Doubt(doubt) => doubt.fmt(out),
        }
    }
}

impl fmt::Display for Doubt {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        const BUT: &str = "Each line was taken for one step, but it looks like";
        match self {
            Self::RanksSkip { from, to } => write!(
                out,
                "Its ranks skip from {} to {}, so these are samples, and the delays are not the \
                 program's. Log every solution.",
                grouped(*from),
                grouped(*to)
            ),
            Self::LongFirstWait { .. } => out.write_str("The first wait is very long."),
            Self::TimesFall(place) => write!(out, "The times fall at {place}, and were sorted."),
            Self::FaultyPattern(fault) => write!(out, "As a pattern it has a fault: {fault}."),
            Self::IncreasingNumbers => out.write_str(
                "But its lines are increasing numbers, so it is probably a list of steps.",
            ),
            Self::Rows(_) => out.write_str("Each line was taken for one step."),
            Self::TimedProse { .. } => write!(out, "{BUT} some other log."),
            Self::UntimedProse => write!(
                out,
                "{BUT} some other log, without times. \"evenpace record\" can run the program and \
                 time its lines."
            ),
            Self::Code => write!(
                out,
                "{BUT} a program in another notation. \"evenpace record\" can run a program and \
                 time its lines."
            ),
            Self::Formula => write!(out, "{BUT} a formula in a notation that is not read."),
        }
    }
}
