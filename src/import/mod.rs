//! Reading other people's files. Page and command share all of it.
//!
//! A file is decoded, [`detect()`] tells its [`Kind`], and one reader takes it from there. Whatever
//! a reader chose or doubts is a [`Remark`], and whatever the user could say about it a [`Remedy`].

mod array;
mod bare_rows;
mod cells;
mod columns;
mod detect;
mod doubts;
mod format;
mod header;
mod number;
mod options;
mod prose_log;
mod reading;
mod records;
mod remark;
mod remedy;
mod stamp;
mod step_list;
mod table;
mod text;
mod timed_rows;
mod times;

#[cfg(test)]
mod tests;

pub use detect::Kind;
pub use doubts::refuse_a_formula;
pub use format::Format;
pub use options::Options;
pub use reading::Reading;
#[cfg(feature = "page")]
pub use reading::extent;
pub use remedy::{Refusal, Remedy};
pub use text::decode;
#[cfg(feature = "cli")]
pub use text::without_colours;

use std::borrow::Cow;

use crate::error::{Error, ErrorKind, Result};
use crate::program::Program;
use crate::saved;
use crate::scenario::Scenario;
#[cfg(feature = "page")]
use crate::words::excerpt;
use detect::detect;
use remark::Remark;
use times::Log;

type Attempt<T> = std::result::Result<T, Refusal>;

/// Reads the contents of the file `name`. A program is read, but not recorded.
#[cfg(feature = "cli")]
pub fn read(name: &str, bytes: &[u8], options: Options) -> Attempt<Reading> {
    Document::open(name, bytes, options)?.read()
}

/// A file whose text and kind are known.
pub struct Document<'a> {
    pub text: Cow<'a, str>,
    pub kind: Kind,
    options: Options<'a>,
    remarks: Vec<Remark>,
}

impl<'a> Document<'a> {
    pub fn open(name: &str, bytes: &'a [u8], options: Options<'a>) -> Result<Self> {
        let mut remarks = Vec::new();
        let text = text::decode_a_log(bytes, &mut remarks)?;
        Ok(Self { kind: detect(name, &text, options), text, options, remarks })
    }

    pub fn read(&self) -> Attempt<Reading> {
        let (text, options, mut remarks) = (&*self.text, self.options, self.remarks.clone());
        if options.are_for_a_log() && !self.kind.has_times() {
            let cause = "a time unit, a column or waits are only for a table, or a log in JSON";
            return Err(Error::invalid(cause).into());
        }
        let timed = |log: Log, remarks: &mut _| log.timed(options, remarks);
        let (scenario, seconds_a_step) = match self.kind {
            Kind::Pattern => (Scenario::from_pattern(text)?, None),
            Kind::StepList => (Scenario::new(step_list::parse(text)?), None),
            Kind::Unknown => {
                refuse_a_formula(text)?;
                remarks.extend(doubts::about_a_step_list(text).map(Remark::Doubt));
                (Scenario::new(step_list::parse(text)?), None)
            }
            Kind::Table => {
                let table = table::parse(text, options, &mut remarks);
                timed(table.map_err(|refusal| or_else_prose(refusal, text))?, &mut remarks)?
            }
            Kind::Prose => {
                let marker = options.time_after.unwrap_or_default();
                timed(prose_log::parse(text, marker, &mut remarks)?, &mut remarks)?
            }
            Kind::Array => timed(array::parse(text, options)?, &mut remarks)?,
            Kind::Records => timed(records::parse(text, options, &mut remarks)?, &mut remarks)?,
            Kind::Scenario => (saved::scenario::read(text.as_bytes())?, None),
            Kind::Program(language) => (Scenario::untaped(Program::new(language, text)?), None),
            Kind::Lesson => {
                return Err(Error::invalid("this is a lesson, which opens in the page").into());
            }
        };
        Ok(Reading { scenario, kind: self.kind, seconds_a_step, remarks })
    }

    /// For its user to pick the columns from. In JSON the first has the fields' names.
    #[cfg(feature = "page")]
    pub fn first_rows(&self) -> Vec<Vec<String>> {
        const ROWS: usize = 4;
        const COLUMNS: usize = 8;
        let text = &self.text;
        let rows = if records::are_in(text) {
            records::first_rows(text)
        } else {
            header::first_rows(text)
        };
        let shown =
            |row: Vec<String>| row.iter().take(COLUMNS).map(|cell| excerpt(cell, 24)).collect();
        rows.into_iter().take(ROWS).map(shown).collect()
    }
}

/// What is no table may be a solver's output.
fn or_else_prose(refusal: Refusal, text: &str) -> Refusal {
    match prose_log::likely_marker(text) {
        Some(marker) if refusal.error.kind() == ErrorKind::Malformed => {
            refusal.advising(". If it is a solver's output,", Remedy::TimeAfter(marker.to_owned()))
        }
        _ => refusal,
    }
}
