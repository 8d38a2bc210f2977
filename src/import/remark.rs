//! Each choice that a reader makes on the way.

use std::fmt;

use crate::error::Place;
use crate::words::{counted, grouped, listed, quoted};

#[derive(Clone, Debug)]
pub enum Remark {
    Encoding(String),
    Colours,
    Fence,
    CountAndTime,
    TimeAndLabel,
    Ignored { headings: Vec<String>, rows_above: u64 },
    CellOverLines { line: usize },
    NumberTakenAs { text: String, line: usize, value: f64 },
    LinesTaken { count: u64, total: u64 },
    TimeField(String),
    RecordsLeftOut { count: u64, first: usize },
    LabelsCut(u64),
    CountedFromTheFirstRow,
    StepLasts { unit: f64, from_zero: bool },
    TiesMoved { count: u64, first: Place },
    Waits,
    Sorted(Place),
}

impl fmt::Display for Remark {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Encoding(name) => write!(out, "It is not UTF-8, and was taken for {name}."),
            Self::Colours => out.write_str("Its colour codes were left out."),
            Self::Fence => out.write_str(
                "Its Markdown fence was left out, and lines count from the one after it.",
            ),
Self::CountAndTime => out.write_str("It has no header, and was read as two columns: a count, and when each solution came."),
            Self::TimeAndLabel => {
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
Self::LinesTaken { count, total } => write!(out, "That is {} of its {}.", grouped(*count), counted(*total, "line")),
            Self::TimeField(name) => write!(out, "The times are the field {}.", quoted(name)),
            Self::RecordsLeftOut { count, first } => {
                let records = counted(*count, "record");
                write!(
                    out,
                    "Left out: {records} without a solution or a time, from item {first} on."
                )
            }
            Self::LabelsCut(count) => write!(out, "Shortened: {}.", counted(*count, "long label")),
            Self::CountedFromTheFirstRow => out.write_str(
                "These are dates or clock times, so it counts from the first row, and the wait \
                 before that is unknown.",
            ),
            Self::StepLasts { unit, from_zero } => {
                let first = if *from_zero { 0.0 } else { *unit };
                write!(out, "A step lasts {unit}, and time {first} is on step 1.")
            }
            Self::TiesMoved { count, first } => {
                let solutions = counted(*count, "solution");
                write!(out, "Ties were moved to the next free step: {solutions}, from {first} on.")
            }
            Self::Waits => out.write_str("Its numbers are the waits between solutions."),
Self::Sorted(place) => write!(out, "The times fall at {place}, and were sorted."),
        }
    }
}
