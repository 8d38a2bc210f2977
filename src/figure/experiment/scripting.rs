//! Running a Python program. The state says what is to run, and the browser reports how it goes.
//! Until a recording comes, the last one stays on the stage.

use std::rc::Rc;

use super::work::TypedText;
use super::{Edit, Event, Experiment, Field, Work};
use crate::error::{Error, Result};
use crate::program::{Language, Program};
use crate::python::{self, Recording};
use crate::scenario::Scenario;

const USE_THE_COMMAND: &str = ". The page has only Python's standard library. \
    Run \"evenpace save mine.py -o mine.json\", and open that file here";

/// Only the first two make code run.
#[derive(Clone, Debug)]
#[cfg_attr(test, derive(strum::VariantNames))]
pub enum Script {
    Run,
    /// The editor's text after a keystroke.
    Type(String),
    Stop,
    Hear(Report),
}

#[derive(Clone, Debug)]
pub enum Report {
    /// So much of Python has come, from 0 to 1.
    Loading(f64),
    Started,
    /// A recording as JSON: of what has run so far, or of the whole.
    Part(Rc<str>),
    Whole(Rc<str>),
    Failure(Error),
}

#[derive(Debug)]
pub struct Request {
    pub text: Rc<str>,
    /// More keystrokes may follow.
    pub is_typed: bool,
}

#[derive(Clone, Debug)]
pub struct Running {
    pub request: Rc<Request>,
    /// While Python is being fetched or started.
    pub loaded: Option<f64>,
    first_part: Option<Rc<str>>,
}

impl Experiment {
    /// A run that is still wanted: its text is the one in the editor.
    pub fn running(&self) -> Option<&Running> {
        self.running.as_ref().filter(|running| self.source() == Some(&*running.request.text))
    }

    /// The text in the editor is not that of the program on the stage.
    pub fn is_ahead_of_its_run(&self) -> bool {
        let differs = |(program, draft): (&Program, &TypedText)| {
            program.playback().is_some() && *program.text != *draft.text
        };
        self.program().zip(self.work.draft.as_ref()).is_some_and(differs)
    }

    pub fn script(&mut self, script: Script) -> Result<()> {
        match script {
            Script::Run => self.request(false),
            Script::Type(text) => {
                self.edit(Edit::Type(Field::Process, text))?;
                self.request(true);
            }
            Script::Stop => match self.running().map(|running| running.first_part.clone()) {
                Some(Some(json)) => self.take_recording(&json)?,
                Some(None) => (self.running, self.event) = (None, Some(Event::Stopped)),
                None => {}
            },
            Script::Hear(_) if self.running().is_none() => {}
            Script::Hear(report) => self.hear(report)?,
        }
        Ok(())
    }

    fn request(&mut self, is_typed: bool) {
        let text = self.source().filter(|_| self.language() == Some(Language::Python));
        let request = text.map(|text| Request { text: text.into(), is_typed }.into());
        self.running = request.map(|request| Running { request, loaded: None, first_part: None });
    }

    fn hear(&mut self, report: Report) -> Result<()> {
        let Some(running) = &mut self.running else { return Ok(()) };
        match report {
            Report::Loading(share) => running.loaded = Some(share),
            Report::Started => running.loaded = None,
            Report::Part(json) => running.first_part = Some(json),
            Report::Whole(json) => return self.take_recording(&json),
            Report::Failure(error) => {
                self.running = None;
                return Err(error);
            }
        }
        Ok(())
    }

    /// A fault before any solution leaves the last recording on the stage, as a slip in a formula does.
    fn take_recording(&mut self, json: &str) -> Result<()> {
        let Some(Running { request, .. }) = self.running.take() else { return Ok(()) };
        let program = python::recorded(Program::new(Language::Python, &request.text)?, json)?;
        let fault = Recording::of(&program).and_then(|recording| recording.fault.clone());
        let draft = fault.map(|fault| {
            let lacks_a_module = fault.to_string().contains("ModuleNotFoundError");
            let fault = if lacks_a_module { fault.adding(USE_THE_COMMAND) } else { fault };
            TypedText { text: Rc::clone(&request.text), fault: Some(fault) }
        });
        let work = if Recording::fault_before_any_solution(&program).is_some()
            || self.program() == Some(&program)
        {
            self.work.clone()
        } else {
            (self.look.room, self.look.windows) = (0, [None; 2]);
            self.work.on_process_of(Scenario::untaped(program))
        };
        // The typing that led to it is a step of undo already.
        if self.is_ahead_of_its_run() {
            self.replace(Work { draft, ..work })
        } else {
            self.change(Work { draft, ..work })
        }
    }
}
