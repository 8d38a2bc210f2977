//! Reading a file, which needs nothing of the page's state.

use serde::{Deserialize, Serialize};

use super::{File, as_a_control};
use crate::error::{Error, Result};
use crate::figure::experiment::{LONGEST_EDITED, STEPS_AT_ONCE};
use crate::import::{Document, Format, Kind};
use crate::program::Language;
use crate::saved::compact::Compact;
use crate::words::quoted;

/// All that reading a file gives.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Report {
    pub(super) contents: Result<Contents>,
    /// The format that it was read in, if another could be tried.
    pub format: Option<Format>,
    /// The format that may have been meant instead.
    pub alternative: Option<Format>,
    /// There are none unless its reading has failed, raises a doubt, or has been changed.
    pub first_rows: Vec<Vec<String>>,
    /// A program that was saved half written, for the editor.
    pub(super) faulty_program: Option<(Language, String)>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) enum Contents {
    Lesson(String),
    Process {
        scenario: Compact,
        has_a_scheme: bool,
        /// How it was read.
        told: String,
    },
}

impl Report {
    pub fn failure(error: Error) -> Self {
        Self::of(Err(error))
    }

    fn of(contents: Result<Contents>) -> Self {
        Self {
            contents,
            format: None,
            alternative: None,
            first_rows: Vec::new(),
            faulty_program: None,
        }
    }
}

impl File {
    /// A Worker gets the bytes apart from the rest, so that they are not copied one by one.
    pub fn read(&self, bytes: &[u8]) -> Report {
        let options = match self.choices.options(self.format) {
            Ok(options) => options,
            Err(error) => {
                return Report {
                    format: self.format.or(Some(Format::Table)),
                    ..Report::failure(error)
                };
            }
        };
        let document = match Document::open(&self.name, bytes, options) {
            Ok(document) => document,
            Err(error) => return Report::failure(error),
        };
        let (text, kind) = (document.text.trim(), document.kind);
        if text.is_empty() {
            return Report::failure(Error::malformed("it is empty, so nothing was opened"));
        }
        if kind == Kind::Lesson {
            return Report::of(Ok(Contents::Lesson(document.text.into_owned())));
        }
        // Any line could be read as a process with one solution, and none is pasted for that.
        if kind == Kind::Unknown && self.is_pasted() && !text.contains('\n') {
            let cause = format!(
                "{} is no pattern, and no link to a run. Nothing was changed.",
                quoted(text)
            );
            return Report::failure(Error::malformed(cause));
        }
        self.read_a_process(&document)
    }

    fn read_a_process(&self, document: &Document) -> Report {
        let read = document.read().map_err(|refusal| refusal.worded(as_a_control));
        let alternative = read.as_ref().ok().and_then(|reading| reading.alternative());
        let is_plain =
            read.as_ref().is_ok_and(|reading| !reading.is_doubtful()) && !self.shows_its_rows;
        let contents = read.and_then(|mut reading| {
            reading.scenario = reading.scenario.taped(STEPS_AT_ONCE)?;
            let (told, has_a_scheme) = (reading.told(as_a_control), reading.kind == Kind::Scenario);
            Ok(Contents::Process { scenario: Compact(reading.scenario.into()), has_a_scheme, told })
        });
        let mut report =
            Report { format: document.kind.format(), alternative, ..Report::of(contents) };
        match report.format {
            Some(Format::Table | Format::Json | Format::StepList) if !is_plain => {
                report.first_rows = document.first_rows()
            }
            Some(Format::Program(language))
                if report.contents.is_err() && document.text.len() <= LONGEST_EDITED =>
            {
                report.faulty_program = Some((language, document.text.to_string()));
            }
            _ => {}
        }
        report
    }
}
