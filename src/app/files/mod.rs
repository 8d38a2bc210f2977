//! Opening a file or a pasted text, which can then be read again in another way.

mod contents;

pub use contents::Report;

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::action::Notice;
use super::{Action, App, Build, View};
use crate::error::Result;
use crate::figure::experiment::{Edit, Experiment, Field, Inspect, Pane, Work};
use crate::import::{Format, Options, Preview, Way};
use crate::lesson::{Lecture, Lesson};
use crate::marking::is_homework;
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
    pub options: Options,
    /// A line that the user has clicked. The lines like it are then shown, and not yet read.
    picked: Option<usize>,
    /// The rest is what its last reading showed.
    pub format: Option<Format>,
    pub ways: Vec<Way>,
    /// Once there is one, there is one for each other reading that is tried.
    pub preview: Rc<Preview>,
    /// How many other files came with it.
    others: u32,
}

impl File {
    pub fn new(name: &str, bytes: impl Into<Vec<u8>>) -> Self {
        Self {
            name: name.into(),
            bytes: Rc::new(bytes.into()),
            report: None,
            options: Options::default(),
            picked: None,
            format: None,
            ways: Vec::new(),
            preview: Rc::default(),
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
        self.read_with(Options { format: Some(format), ..Options::default() })
    }

    pub fn read_with(&self, options: Options) -> Self {
        Self { options, ..self.clone() }
    }

    pub fn picking(&self, line: usize) -> Self {
        Self { picked: Some(line), ..self.clone() }
    }
}

impl App {
    pub(super) fn open(&mut self, mut file: File) -> Result<Notice> {
        if is_homework(&file.name, &file.bytes) {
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

    fn take_report(&mut self, file: File, report: Report, name: &str) -> Result<Notice> {
        let Report { contents, format, options, ways, preview, faulty_program } = report;
        let preview = preview.into();
        self.file = format.map(|_| File {
            format,
            options,
            ways,
            preview,
            picked: None,
            others: 0,
            ..file
        });
        if let Some((language, text)) = faulty_program {
            self.offer_for_mending(language, text)?;
        }
        match contents? {
            Contents::NotYetRead => {
                Ok(Some(format!("Check the lines that are taken from {name}, and then read them.")))
            }
            // There its faults can be mended.
            Contents::Lesson(source) if self.view == View::Builder => {
                self.build(Build::Append(Lecture::of(&Lesson::parse(&source)?)))
            }
            Contents::Lesson(source) => {
                let lesson = self.lessons.add(&source)?;
                self.lessons.open(&lesson, 0)?;
                self.visit(View::Lessons).map(|()| None)
            }
            Contents::Process { ref scenario, .. }
                if let Some(script) = scenario.0.program()
                    && script.recording().is_empty()
                    && script.text.lines().any(|line| line.starts_with("def scheme(")) =>
            {
                let as_a_scheme = |experiment: &mut Experiment| {
                    experiment.take_work(experiment.work.with_code(&script.text), 0)
                };
                self.desk.change(self.desk.has_a_program_at_hand(), |it| {
                    as_a_scheme(&mut it.experiment)
                })?;
                self.visit_the_work()
                    .map(|()| Some(format!("Read {name} as a scheme of your own.")))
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
        let were_chosen =
            !has_a_scheme && replaced.settings.iter().any(|(setting, _)| !setting.is_a_text());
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
        // The editor would read it as what it plainly is, and find no fault.
        if Language::of_text(&text).is_some_and(|plain| plain != language) {
            return Ok(());
        }
        // A text that does not give its language away is read in that of the program that ran last.
        if self.desk.program().program().is_some_and(|program| program.language != language) {
            self.desk.take_language(language)?;
        }
        self.visit(View::Programs)?;
        let program = &mut self.desk.figure.experiment;
        program.inspect(Inspect::Pane(Pane::Edit));
        [Edit::EndTyping, Edit::Type(Field::Process, text), Edit::EndTyping]
            .into_iter()
            .try_for_each(|edit| program.edit(edit))
    }
}
