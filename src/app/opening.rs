//! Bringing in new work: an example, pasted text, or a file, which can be read again in another way.

use std::rc::Rc;

use super::{Activity, App, Edit, Field, Inspect, LONGEST_EDITED, Link, Message, Pane, View};
use crate::error::{Error, Result};
use crate::examples::Example;
use crate::figure::experiment::{Recipe, STEPS_AT_ONCE, Work};
use crate::import::{Document, Format, Kind, Options, Reading, Remedy};
use crate::lesson::{Lecture, Lesson};
use crate::link::{self, Keys};
use crate::practice::Answers;
use crate::program::Language;
use crate::words::{counted, excerpt, quoted};

#[derive(Clone, Debug)]
pub struct File {
    name: Rc<str>,
    bytes: Rc<Vec<u8>>,
    /// Once it has been read, the format that it was read in.
    pub format: Option<Format>,
    pub choices: LogChoices,
    /// Its first rows, if its reading has failed, raises a doubt, or has been changed.
    pub preview: Rc<[Vec<String>]>,
    /// The reading that may have been meant instead.
    pub alternative: Option<Format>,
    /// How many other files came with it.
    others: u32,
}

/// How a log is to be read, as it was typed. An empty text leaves the choice to the reader.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct LogChoices {
    pub time_unit: String,
    pub time_column: String,
    pub label_column: String,
    pub time_after: String,
    pub waits: bool,
}

impl LogChoices {
    fn options(&self, format: Option<Format>) -> Result<Options<'_>> {
        let [time_unit, time_column, label_column, time_after] =
            [&self.time_unit, &self.time_column, &self.label_column, &self.time_after]
                .map(|text| Some(text.trim()).filter(|text| !text.is_empty()));
        let time_unit = time_unit.map(Options::parse_time_unit).transpose()?;
        // A message gives the text in quotation marks.
        let time_after = time_after.map(|text| {
            text.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(text)
        });
        Ok(Options { format, time_unit, time_column, label_column, waits: self.waits, time_after })
    }
}

pub fn as_a_control(remedy: &Remedy) -> String {
    match remedy {
        Remedy::TimeUnit(unit) => format!("set Time unit to {unit}"),
        Remedy::TimeColumn(column) => format!("set Time column to {column}"),
        Remedy::TimeAfter(marker) => format!("set Time after to {}", quoted(marker)),
        Remedy::Waits => "tick Waits".to_owned(),
        Remedy::ReadAs(format) => format!("read it as {}", format.title()),
    }
}

impl File {
    pub fn new(name: &str, bytes: impl Into<Vec<u8>>) -> Self {
        Self {
            name: name.into(),
            bytes: Rc::new(bytes.into()),
            format: None,
            choices: LogChoices::default(),
            preview: Rc::default(),
            alternative: None,
            others: 0,
        }
    }

    pub(super) fn pasted(text: &str) -> Self {
        Self::new("the pasted text", text.as_bytes())
    }

    pub fn among(self, others: u32) -> Self {
        Self { others, ..self }
    }

    pub fn read_as(&self, format: Format) -> Self {
        let choices = if format.has_times() { self.choices.clone() } else { LogChoices::default() };
        Self { format: Some(format), choices, alternative: None, ..self.clone() }
    }

    /// As a log, which a step list then is no longer.
    pub fn read_with(&self, choices: LogChoices) -> Self {
        let format =
            self.format.filter(|format| format.has_times() || choices == LogChoices::default());
        Self { format, choices, alternative: None, ..self.clone() }
    }
}

impl App {
    /// The file that the message is about. It stays at hand until the next edit.
    pub fn file(&self) -> Option<&File> {
        self.file.as_ref()
    }

    /// Makes new work the user's own, and shows it. A race goes on, with the new process.
    pub(super) fn take_work(&mut self, setup: Recipe) -> Result<()> {
        self.bench.take(setup)?;
        self.visit(if self.view == View::Compare { View::Compare } else { self.bench.view() })
    }

    pub(super) fn pick(&mut self, example: &'static Example) -> Result<()> {
        let work = Work::of_example(example)?;
        self.take_work(self.bench.place_for(&work).setup_for(work))
    }

    /// Goes to the program of this kind that was left last, or else to its first example.
    pub(super) fn pick_language(&mut self, language: Language) -> Result<()> {
        let program = &self.bench.program;
        if let Some((own, link)) = program.language().zip(program.link())
            && program.can_be_shared()
        {
            self.bench.shelf[own as usize] = Some(link.into());
        }
        match &self.bench.shelf[language as usize] {
            Some(link) => self.take_work(Recipe::read(&mut Keys::parse(link))?),
            None => Example::first_in(language).map_or(Ok(()), |example| self.pick(example)),
        }
    }

    pub(super) fn paste(&mut self, text: &str) -> Result<()> {
        if let Some(fragment) = link::fragment_in(text) {
            return self.follow_from_here(&Link::new(&fragment));
        }
        // Any line could be read as a process with one solution, and none is pasted for that.
        let is_one_line = !text.trim().contains(['\n', '\r']);
        if is_one_line
            && Document::open("", text.as_bytes(), Options::default())?.kind == Kind::Unknown
        {
            return Err(Error::malformed(format!(
                "The pasted text {} is no pattern, and no link to a run. Nothing was changed.",
                quoted(text.trim())
            )));
        }
        self.open(File::pasted(text))
    }

    pub(super) fn mark(&mut self, files: &[(String, Result<Rc<[u8]>>)]) -> Result<()> {
        for (name, bytes) in files {
            Rc::make_mut(&mut self.practice.marks)
                .add(&excerpt(name, 200), bytes.as_deref().map_err(Clone::clone));
        }
        self.practice.activity = Activity::Marking;
        self.visit(View::Practice)
    }

    /// Every file that is opened now is taken for homework.
    pub fn is_marking(&self) -> bool {
        self.view == View::Practice && matches!(self.practice.activity, Activity::Marking)
    }

    pub(super) fn open(&mut self, file: File) -> Result<()> {
        if Answers::is_in(&file.name, &file.bytes) {
            return self.mark(&[(file.name.to_string(), Ok(file.bytes.as_slice().into()))]);
        }
        let Some(others) = Some(u64::from(file.others)).filter(|&others| others > 0) else {
            return self.open_one(file);
        };
        let note = format!(
            "One file opens at a time, so this leaves out {} that came with it",
            counted(others, "other file")
        );
        let opened = format!("Opened {}.", excerpt(&file.name, 60));
        self.open_one(File { others: 0, ..file })
            .map_err(|error| error.adding(format!(". {note}")))?;
        let told =
            if let Some(Message::Notice(own)) = self.experiment().news() { own } else { &opened };
        let notice = Message::Notice(format!("{told} {note}."));
        self.experiment_mut().tell(notice);
        Ok(())
    }

    fn open_one(&mut self, file: File) -> Result<()> {
        let name = excerpt(&file.name, 60);
        self.open_named(file, &name).map_err(|error| error.within(name))
    }

    fn open_named(&mut self, file: File, name: &str) -> Result<()> {
        self.file = None;
        let options =
            file.choices.options(file.format).inspect_err(|_| self.file = Some(file.clone()))?;
        let document = Document::open(&file.name, &file.bytes, options)?;
        if document.text.trim().is_empty() {
            return Err(Error::malformed("it is empty, so nothing was opened"));
        }
        if document.kind == Kind::Lesson {
            return self.open_lesson(&document.text);
        }
        let reading = document.read().map_err(|refusal| refusal.worded(as_a_control));
        let mut file = File { format: document.kind.format(), ..file.clone() };
        let has_rows =
            file.format.is_some_and(|format| format.has_times() || format == Format::StepList);
        if has_rows && reading.as_ref().map_or(true, Reading::is_doubtful) {
            file.preview = document.first_rows().into();
        }
        file.alternative = reading.as_ref().ok().and_then(Reading::alternative);
        self.file = Some(file);
        let opened = reading.and_then(|reading| self.open_process(reading, name));
        if opened.is_err() {
            self.offer_for_mending(&document)?;
        }
        opened
    }

    /// A program with a fault opens in the editor, so that one which was saved half written does too.
    fn offer_for_mending(&mut self, document: &Document) -> Result<()> {
        let Kind::Program(language) = document.kind else { return Ok(()) };
        let (text, program) = (document.text.to_string(), &mut self.bench.program);
        if text.len() > LONGEST_EDITED || program.language_of(&text) != Some(language) {
            return Ok(());
        }
        [Edit::EndTyping, Edit::Type(Field::Process, text), Edit::EndTyping]
            .into_iter()
            .try_for_each(|edit| program.edit(edit))?;
        program.inspect(Inspect::Pane(Pane::Edit));
        self.visit(View::Programs)
    }

    fn open_lesson(&mut self, source: &str) -> Result<()> {
        // There its faults can be mended.
        if self.view == View::Builder {
            self.builder.append(Lecture::of(&Lesson::parse(source)?));
            return Ok(());
        }
        let lesson = self.lessons.add(source)?;
        self.lessons.open(&lesson, 0)?;
        self.visit(View::Lessons)
    }

    /// A process keeps the scheme of the one that it replaces, with automatic settings: the old
    /// ones suited another.
    fn open_process(&mut self, mut reading: Reading, name: &str) -> Result<()> {
        reading.scenario = reading.scenario.taped(STEPS_AT_ONCE)?;
        let mut notice = format!("Read {name} {}", reading.told(as_a_control));

        let mut work = Work::new(reading.scenario);
        let place = self.bench.place_for(&work);
        if reading.kind != Kind::Scenario {
            let replaced = &place.work.scenario;
            let scheme = match work.scenario.program() {
                Some(program) if !self.bench.program_at_hand => {
                    program.language.definition().shown_under
                }
                _ => replaced.scheme,
            };
            work = work.under(scheme);
            if replaced.settings.iter().next().is_some() {
                notice += " The settings are automatic again.";
            }
        }
        let mut setup = place.setup_for(work);
        setup.look = place.setup().look.unframed();
        self.take_work(setup)?;
        self.experiment_mut().tell(Message::Notice(notice));
        Ok(())
    }
}
