//! Running Python. The state says what is to run, and the browser reports how it goes.
//! Until a recording comes, the last one stays on the stage.

use std::rc::Rc;
use std::sync::Arc;

use super::work::TypedText;
use super::{Edit, Event, Experiment, Field, Work};
use crate::error::{Error, Result};
use crate::program::{Language, Program};
use crate::python::{self, Order, Recording};
use crate::scenario::Scenario;
use crate::scheme::settings::CODE;

const USE_THE_COMMAND: &str = ". The page has only Python's standard library. \
    Run \"evenpace save mine.py -o mine.json\", and open that file here";

const NO_INPUT: &str =
    ". The page gives a script no arguments and no input, so put the values in its code";

/// Code runs only after one of the first five.
#[derive(Clone, Debug)]
#[cfg_attr(test, derive(strum::VariantNames))]
pub enum Script {
    Run,
    /// The editor's text after a keystroke.
    Type(String),
    /// Let a scheme with this code run, on any process.
    Allow(Arc<str>),
    TypeScheme(String),
    /// Turn the scheme on show into code of one's own.
    EditScheme,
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
pub enum Assignment {
    /// A program's text.
    Record(Rc<str>),
    Try(Order),
}

#[derive(Debug)]
pub struct Request {
    pub task: Assignment,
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

impl Running {
    pub(super) fn of(task: Assignment, is_typed: bool) -> Self {
        Self { request: Request { task, is_typed }.into(), loaded: None, first_part: None }
    }
}

impl Experiment {
    /// A program is still wanted only while its text is the one in the editor.
    pub fn running(&self) -> Option<&Running> {
        self.running.as_ref().filter(|running| match &running.request.task {
            Assignment::Record(text) => self.source() == Some(text),
            Assignment::Try(_) => true,
        })
    }

    /// The text in the editor is not that of the program on the stage.
    pub fn is_ahead_of_its_run(&self) -> bool {
        let differs = |(program, draft): (&Program, &TypedText)| {
            program.is_a_script() && *program.text != *draft.text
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
            Script::Allow(code) => self.allowed = Some(code),
            Script::TypeScheme(code) => {
                self.allowed = Some(code.as_str().into());
                self.edit(Edit::Type(Field::Setting(CODE), code))?;
            }
            Script::EditScheme => self.edit_the_scheme()?,
            Script::Stop if !self.is_recording() => self.stop_the_scheme(),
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
        self.running = text.map(|text| Running::of(Assignment::Record(text.into()), is_typed));
    }

    pub(super) fn is_recording(&self) -> bool {
        self.running().is_some_and(|running| matches!(running.request.task, Assignment::Record(_)))
    }

    fn hear(&mut self, report: Report) -> Result<()> {
        let Some(running) = &mut self.running else { return Ok(()) };
        match report {
            Report::Loading(share) => running.loaded = Some(share),
            Report::Started => running.loaded = None,
            Report::Part(json) => running.first_part = Some(json),
            Report::Whole(json) if let Assignment::Try(order) = &running.request.task => {
                let heard = self.lab.hear(order, &json);
                self.running = None;
                return heard.inspect_err(|_| self.stop_the_scheme());
            }
            Report::Whole(json) => return self.take_recording(&json),
            Report::Failure(error) => {
                self.stop_the_scheme();
                return Err(error);
            }
        }
        Ok(())
    }

    /// A fault before any solution leaves the last recording on the stage, as a slip in a formula does.
    fn take_recording(&mut self, json: &str) -> Result<()> {
        let Some(Running { request, .. }) = self.running.take() else { return Ok(()) };
        let Assignment::Record(text) = &request.task else { return Ok(()) };
        let program = python::recorded(Program::new(Language::Python, text)?, json)?;
        let fault = Recording::of(&program).and_then(|recording| recording.fault.clone());
        let draft = fault.map(|fault| {
            let hints = [
                ("ModuleNotFoundError", USE_THE_COMMAND),
                ("EOFError", NO_INPUT),
                ("SystemExit: 2", NO_INPUT),
            ];
            let hint = hints.into_iter().find(|(cause, _)| fault.to_string().contains(cause));
            TypedText {
                text: Rc::clone(text),
                fault: Some(fault.adding(hint.map_or("", |(_, hint)| hint))),
            }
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
