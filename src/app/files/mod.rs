//! Opening a file or a pasted text, which can then be read again in another way.

mod choices;
mod contents;

pub use choices::{LogChoices, as_a_control};
pub use contents::Report;

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::action::Notice;
use super::{Action, App, Build, View};
use crate::error::Result;
use crate::figure::experiment::{Edit, Field, Inspect, Pane, Work};
use crate::import::Format;
use crate::lesson::{Lecture, Lesson};
use crate::practice::Answers;
use crate::program::Language;
use crate::scenario::Scenario;
use crate::words::{counted, excerpt};
use contents::Contents;

/// So much is read in a few hundredths of a second.
const MOST_READ_AT_ONCE: usize = 1 << 17;
const PASTED: &str = "the pasted text";

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct File {
    name: Rc<str>,
    #[serde(skip)]
    pub bytes: Rc<Vec<u8>>,
    /// If it has been read beforehand.
    #[serde(skip)]
    pub report: Option<Box<Report>>,
    /// The format that is asked for, or once it has been read, the one that it was read in.
    pub format: Option<Format>,
    pub choices: LogChoices,
    pub alternative: Option<Format>,
    pub first_rows: Rc<[Vec<String>]>,
    /// Once shown, they stay while other readings are tried.
    shows_its_rows: bool,
    /// How many other files came with it.
    others: u32,
}

impl File {
    pub fn new(name: &str, bytes: impl Into<Vec<u8>>) -> Self {
        Self {
            name: name.into(),
            bytes: Rc::new(bytes.into()),
            report: None,
            format: None,
            choices: LogChoices::default(),
            alternative: None,
            first_rows: Rc::default(),
            shows_its_rows: false,
            others: 0,
        }
    }

    pub(super) fn pasted(text: &str) -> Self {
        Self::new(PASTED, text)
    }

    pub(super) fn is_slow(&self) -> bool {
        self.report.is_none() && self.bytes.len() > MOST_READ_AT_ONCE
    }

    fn is_pasted(&self) -> bool {
        *self.name == *PASTED
    }

    pub fn among(self, others: u32) -> Self {
        Self { others, ..self }
    }

    pub fn read_as(&self, format: Format) -> Self {
        let choices = if format.has_times() { self.choices.clone() } else { LogChoices::default() };
        Self { format: Some(format), choices, ..self.clone() }
    }

    /// As a log, which a step list then is no longer.
    pub fn read_with(&self, choices: LogChoices) -> Self {
        let format =
            self.format.filter(|format| format.has_times() || choices == LogChoices::default());
        Self { format, choices, ..self.clone() }
    }
}

impl App {
    pub(super) fn open(&mut self, mut file: File) -> Result<Notice> {
        if Answers::is_in(&file.name, &file.bytes) {
            return self.update(Action::Mark(vec![(
                file.name.to_string(),
                Ok(file.bytes.as_slice().into()),
            )]));
        }
        let (name, others) = (excerpt(&file.name, 60), file.others);
        let report = file.report.take().map_or_else(|| file.read(&file.bytes), |report| *report);
        let opened = self.take_report(file, report, &name).map_err(|error| error.within(&name));
        if others == 0 {
            return opened;
        }
        let others = counted(others.into(), "other file");
        let note =
            format!("One file opens at a time, so this leaves out {others} that came with it");
        let notice = opened.map_err(|error| error.adding(format!(". {note}")))?;
        Ok(Some(format!("{} {note}.", notice.unwrap_or(format!("Opened {name}.")))))
    }

    fn take_report(&mut self, mut file: File, report: Report, name: &str) -> Result<Notice> {
        let Report { contents, format, alternative, first_rows, faulty_program } = report;
        if !first_rows.is_empty() {
            (file.first_rows, file.shows_its_rows) = (first_rows.into(), true);
        }
        self.file = format.map(|_| File { format, alternative, others: 0, ..file });
        if let Some((language, text)) = faulty_program {
            self.offer_for_mending(language, text)?;
        }
        match contents? {
            // There its faults can be mended.
            Contents::Lesson(source) if self.view == View::Builder => {
                self.build(Build::Append(Lecture::of(&Lesson::parse(&source)?)))
            }
            Contents::Lesson(source) => {
                let lesson = self.lessons.add(&source)?;
                self.lessons.open(&lesson, 0)?;
                self.visit(View::Lessons).map(|()| None)
            }
            Contents::Process { scenario, has_a_scheme, told } => {
                let were_chosen = self.open_process(*scenario.0, has_a_scheme)?;
                let settings = if were_chosen { " The settings are automatic again." } else { "" };
                Ok(Some(format!("Read {name} {told}{settings}")))
            }
        }
    }

    /// A process keeps the scheme of the one that it replaces, with automatic settings: the old
    /// ones suited another. True if any were chosen.
    fn open_process(&mut self, scenario: Scenario, has_a_scheme: bool) -> Result<bool> {
        let mut work = Work::new(scenario);
        let replaced = &self.desk.place_for(&work).work.scenario;
        let were_chosen = !has_a_scheme && replaced.settings.iter().next().is_some();
        if !has_a_scheme {
            let first_program =
                work.scenario.program().filter(|_| !self.desk.has_a_program_at_hand());
            work = work.under(
                first_program
                    .map_or(replaced.scheme, |program| program.language.definition().shown_under),
            );
        }
        self.desk.change(work.is_a_program(), |figure| figure.experiment.take_work(work, 0))?;
        self.visit_the_work().map(|()| were_chosen)
    }

    /// A program with a fault opens in the editor, so that one which was saved half written does too.
    fn offer_for_mending(&mut self, language: Language, text: String) -> Result<()> {
        if self.desk.program().language_of(&text) != Some(language) {
            return Ok(());
        }
        self.visit(View::Programs)?;
        let program = &mut self.desk.figure.experiment;
        program.inspect(Inspect::Pane(Pane::Edit));
        [Edit::EndTyping, Edit::Type(Field::Process, text), Edit::EndTyping]
            .into_iter()
            .try_for_each(|edit| program.edit(edit))
    }
}
