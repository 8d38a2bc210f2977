//! Reading a file, which needs nothing of the page's state.

use serde::{Deserialize, Serialize};

use super::File;
use crate::error::{Error, Result};
use crate::figure::experiment::{LONGEST_EDITED, STEPS_AT_ONCE};
use crate::import::{Document, Format, Kind, Options, Preview, Refusal, Way};
use crate::program::Language;
use crate::saved::compact::Compact;
use crate::words::quoted;

/// All that reading a file gives.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Report {
    pub(super) contents: Result<Contents>,
    /// The format that it was read in, if another could be tried.
    pub format: Option<Format>,
    pub options: Options,
    pub ways: Vec<Way>,
    /// There is none until a reading has failed.
    pub preview: Preview,
    /// A program that was saved half written, for the editor.
    pub(super) faulty_program: Option<(Language, String)>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) enum Contents {
    NotYetRead,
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
            options: Options::default(),
            ways: Vec::new(),
            preview: Preview::Nothing,
            faulty_program: None,
        }
    }
}

impl File {
    /// A Worker gets the bytes apart from the rest, so that they are not copied one by one.
    pub fn read(&self, bytes: &[u8]) -> Report {
        let document = match Document::open(&self.name, bytes, &self.options) {
            Ok(document) => document,
            Err(error) => return Report::failure(error),
        };
        let (text, kind) = (document.text.trim(), document.kind);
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
        self.picked.map_or_else(
            || self.read_a_process(&document),
            |line| self.show_lines_like(line, &document),
        )
    }

    fn show_lines_like(&self, line: usize, document: &Document) -> Report {
        let matching = document.like_line(line);
        let contents = matching.as_ref().map(|_| Contents::NotYetRead).ok_or_else(|| {
            Error::invalid("it has no time, so pick the line that says when a solution came")
                .on_line(line)
        });
        let options = Options { matching, time_unit: self.options.time_unit, ..Options::default() };
        let picked = document.with(options.clone());
        Report {
            format: picked.kind.format(),
            preview: picked.preview(),
            options,
            ..Report::of(contents)
        }
    }

    fn read_a_process(&self, document: &Document) -> Report {
        let mut ways = Vec::new();
        let read = document.read().map_err(|Refusal { error, ways: sound }| {
            ways = sound;
            let names: Vec<_> = ways.iter().map(|way| way.name.as_str()).collect();
            if names.is_empty() {
                error
            } else {
                error.adding(format!(". It can be read as {}.", names.join(", or as ")))
            }
        });
        let contents = read.and_then(|mut reading| {
            reading.scenario = reading.scenario.taped(STEPS_AT_ONCE)?;
            let (told, has_a_scheme) = (
                reading.told(),
                matches!(reading.kind, Kind::Scenario | Kind::Program(Language::Python)),
            );
            Ok(Contents::Process { scenario: Compact(reading.scenario.into()), has_a_scheme, told })
        });
        let (format, options) = (document.kind.format(), self.options.clone());
        let mut report = Report { format, options, ways, ..Report::of(contents) };
        let has_failed = report.contents.is_err();
        if has_failed || *self.preview != Preview::Nothing {
            report.preview = document.preview();
        }
        if let Some(Format::Program(language)) = format
            && has_failed
            && report.ways.is_empty()
            && document.text.len() <= LONGEST_EDITED
        {
            report.faulty_program = Some((language, document.text.to_string()));
        }
        report
    }
}
