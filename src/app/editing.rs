//! Changes to the scenario. Each one runs at once, and can be undone.

use std::rc::Rc;

use super::{Along, File, History, Inspection, Job, Message, Options, Playground, Work, jobs};
use crate::error::Result;
use crate::examples::Example;
use crate::program::{Language, Program};
use crate::scenario::Scenario;
use crate::scheme::{Scheme, Setting, Value};

/// A text field slows down long before the limits on a process are reached.
const LONGEST_PATTERN_SHOWN: usize = 20_000;

#[derive(Clone, Debug)]
pub enum Edit {
    Example(&'static Example),
    /// The example on show at another size, or at its own.
    Size(Option<u64>),
    Scheme(&'static Scheme),
    /// Choose a value, or go back to the automatic one.
    Set(Setting, Option<Value>),
    /// A field's text after a keystroke.
    Type(Field, String),
    Open(File),
    Undo,
    Redo,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    Pattern,
    Program,
    Setting(Setting),
}

impl Playground {
    /// What a field shows: the text being typed, or else its value. An automatic value is empty.
    pub fn text_of(&self, field: Field) -> String {
        match (&self.draft, field) {
            (Some((typed_in, text)), _) if *typed_in == field => text.clone(),
            (_, Field::Pattern) => self.pattern.as_deref().unwrap_or_default().to_owned(),
            (_, Field::Program) => {
                self.program().map(|program| program.text.to_string()).unwrap_or_default()
            }
            (_, Field::Setting(setting)) => self
                .work
                .scenario
                .settings
                .get(setting)
                .map(|value| value.to_string())
                .unwrap_or_default(),
        }
    }

    /// Whether the error on show is about the text in this field.
    pub fn is_faulty(&self, field: Field) -> bool {
        self.is_typing_in(field) && matches!(self.message, Some(Message::Error(_)))
    }

    /// The line of the program that the error on show is about.
    pub fn faulty_line(&self) -> Option<usize> {
        let Some(Message::Error(error)) = &self.message else { return None };
        error.line().filter(|_| self.is_faulty(Field::Program))
    }

    pub fn pattern_is_too_long(&self) -> bool {
        self.pattern.is_none()
    }

    pub fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    /// For a page that has just opened: there is nothing before it to go back to.
    pub fn forget_history(&mut self) {
        self.history = History::default();
    }

    pub(super) fn edit(&mut self, edit: Edit) -> Result<()> {
        let Work { scenario, example } = self.work.clone();
        match edit {
            Edit::Example(example) => {
                self.start_over(Work { scenario: example.scenario()?, example: Some(example) })?;
                let inspection =
                    self.program().map_or_else(Inspection::default, |_| self.inspection());
                self.options = Options {
                    tiles: example.tiles,
                    trace: self.options.trace,
                    exercise: self.options.exercise,
                    racers: self.options.racers.take(),
                    inspection: Inspection { lane: None, ..inspection },
                    ..Options::default()
                };
            }
            Edit::Size(size) => {
                let Some(own) = example else { return Ok(()) };
                let Scenario { timeline, typed, size, .. } =
                    size.map_or_else(|| own.scenario(), |size| own.at_size(size))?;
                self.change(Work {
                    scenario: Scenario { timeline, typed, size, ..scenario },
                    example,
                })?;
                (self.options.log, self.options.windows, self.room_to_draw) = (None, [None; 2], 0);
            }
            Edit::Scheme(scheme) => {
                self.change(Work { scenario: scenario.under(scheme), example })?;
                self.options.chart = self.options.chart.filter(Option::is_some);
                self.options.windows[Along::Ticks as usize] = None;
                // A tick of one scheme says nothing about another.
                self.clock.rewind();
            }
            Edit::Set(setting, value) => {
                self.change(Work { scenario: scenario.set(setting, value)?, example })?
            }
            Edit::Type(field, text) => self.type_in(field, text)?,
            Edit::Open(file) => self.open(file)?,
            Edit::Undo => {
                self.history.undo(&self.work).map_or(Ok(()), |work| self.replace(work))?
            }
            Edit::Redo => {
                self.history.redo(&self.work).map_or(Ok(()), |work| self.replace(work))?
            }
        }
        Ok(())
    }

    fn is_typing_in(&self, field: Field) -> bool {
        self.draft.as_ref().is_some_and(|(typed_in, _)| *typed_in == field)
    }

    /// Keystrokes in one field make one step of undo.
    fn type_in(&mut self, field: Field, text: String) -> Result<()> {
        let continued = self.is_typing_in(field) && self.typing_recorded;
        let changed = self
            .typed(field, &text)
            .and_then(|work| if continued { self.replace(work) } else { self.change(work) });
        self.typing_recorded = continued || changed.is_ok();
        self.draft = Some((field, text));
        if matches!(field, Field::Pattern | Field::Program) && changed.is_ok() {
            (self.room_to_draw, self.options.windows) = (0, [None; 2]);
        }
        changed
    }

    fn typed(&self, field: Field, text: &str) -> Result<Work> {
        let Work { scenario, example } = self.work.clone();
        Ok(match field {
            Field::Pattern => {
                let Scenario { timeline, typed, .. } =
                    Scenario::from_pattern(text).map_err(|error| error.within("Pattern"))?;
                let example = example.filter(|_| timeline == scenario.timeline);
                Work { scenario: Scenario { timeline, typed, tape: None, ..scenario }, example }
            }
            Field::Program => {
                let current = scenario.program().map(|program| program.language);
                let language = Language::of_text(text).or(current).unwrap_or(Language::Dnf);
                let Scenario { timeline, tape, .. } =
                    Scenario::untaped(Program::new(language, text)?);
                Work {
                    scenario: Scenario { timeline, tape, typed: None, ..scenario },
                    example: None,
                }
            }
            Field::Setting(setting) if text.trim().is_empty() => {
                Work { scenario: scenario.set(setting, None)?, example }
            }
            Field::Setting(setting) => {
                Work { scenario: scenario.with_setting(setting.name, text)?, example }
            }
        })
    }

    /// A change to something else altogether, which is watched from its first tick.
    pub(super) fn start_over(&mut self, work: Work) -> Result<()> {
        self.change(work)?;
        self.clock.rewind();
        (self.other_tick, self.caret, self.room_to_draw) = (0, 1, 0);
        Ok(())
    }

    /// A change that can be undone.
    pub(super) fn change(&mut self, work: Work) -> Result<()> {
        let replaced = self.work.clone();
        self.replace(work)?;
        if replaced != self.work {
            self.history.record(replaced);
        }
        Ok(())
    }

    /// Runs `work` and shows it at the same tick, or at its end if the end was on show.
    pub(super) fn replace(&mut self, work: Work) -> Result<()> {
        let old_last_tick = self.last_tick();
        let work = Work { scenario: work.scenario.taped(jobs::STEPS_AT_ONCE)?, ..work };
        let mut recording = work.scenario.record()?;
        if recording.advance(&mut { jobs::AT_ONCE }) {
            self.run = Rc::new(recording.finish()?);
            (self.last_run_work, self.job) = (None, None);
        } else {
            self.last_run_work.get_or_insert_with(|| self.work.clone());
            self.job = Some(Job::finishing(recording));
        }
        self.race = self.race.as_ref().map(|_| Rc::default());
        let replaced = std::mem::replace(&mut self.work, work);
        if replaced.scenario.tape.is_some() != self.work.scenario.tape.is_some() {
            self.shelf = Some(Rc::new((replaced, self.options.clone(), self.tick())));
        }
        self.clock.keep_place(old_last_tick, self.last_tick());
        (self.draft, self.message, self.file, self.breaking) = (None, None, None, false);
        // Feedback on a goal was about the stage as it was.
        if let Some(study) = &mut self.study {
            study.feedback.take_if(|_| {
                study.page.question.as_ref().is_some_and(|question| !question.is_a_prediction())
            });
        }
        self.write_out();
        Ok(())
    }

    pub(super) fn write_out(&mut self) {
        let drawn = Some(&self.work.scenario).filter(|scenario| scenario.tape.is_none());
        self.pattern =
            drawn.and_then(|scenario| scenario.pattern(LONGEST_PATTERN_SHOWN)).map(Rc::from);
        self.write_link();
    }
}
