//! Changes to the work. Each one runs at once, and can be undone.

use super::history::{History, Version};
use super::{Along, Event, Experiment, Field, Look, STEPS_AT_ONCE, Work};
use crate::error::Result;
use crate::scenario::Scenario;
use crate::scheme::catalogue::OWN;
use crate::scheme::{Scheme, Setting, Value};

#[derive(Clone, Debug)]
#[cfg_attr(test, derive(strum::VariantNames))]
pub enum Edit {
    /// The example on show at another size, or at its own.
    Size(Option<u64>),
    Scheme(&'static Scheme),
    /// Choose a value, or go back to the automatic one.
    Set(Setting, Option<Value>),
    /// A field's text after a keystroke.
    Type(Field, String),
    /// What is typed next is another step of undo.
    EndTyping,
    /// Empty a drawn process.
    Clear,
    Undo,
    Redo,
}

impl Experiment {
    pub fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    pub fn forget_history(&mut self) {
        (self.history, self.event) = (History::default(), None);
    }

    pub fn edit(&mut self, edit: Edit) -> Result<()> {
        match edit {
            Edit::Size(size) => {
                let Some(example) = self.work.example else { return Ok(()) };
                let sized =
                    size.map_or_else(|| example.scenario(), |size| example.at_size(size))?;
                let work = Work { example: Some(example), ..self.work.on_process_of(sized) };
                self.change_and_reframe(work, self.look.unframed())?;
            }
            Edit::Scheme(scheme) if *scheme == OWN && self.work.code().is_empty() => {
                self.edit_the_scheme()?
            }
            Edit::Scheme(scheme) => {
                let mut look = Look { chart: self.look.chart.filter(Option::is_some), ..self.look };
                look.windows[Along::Ticks as usize] = None;
                self.change_and_reframe(self.work.under(scheme), look)?;
                // A tick of one scheme says nothing about another.
                self.clock.restart_at(0);
            }
            Edit::Set(setting, value) => {
                let scenario = self.work.scenario.clone().set(setting, value)?;
                self.change(self.work.choosing(setting, scenario))?;
            }
            Edit::Type(field, text) => self.type_in(field, &text)?,
            Edit::EndTyping => self.end_typing(),
            Edit::Clear if self.work.is_a_program() => {}
            Edit::Clear => {
                let empty = self.work.on_process_of(Scenario::empty());
                self.start_over(empty, self.look.unframed(), 0)?;
            }
            Edit::Undo => self.travel(false)?,
            Edit::Redo => self.travel(true)?,
        }
        Ok(())
    }

    /// A change to something else altogether, which is watched from `tick`.
    pub(super) fn start_over(&mut self, work: Work, look: Look, tick: u64) -> Result<()> {
        let is_new = work != self.work;
        self.change_and_reframe(work, look)?;
        self.begin_at(tick);
        self.beginnings += u64::from(is_new);
        Ok(())
    }

    /// A change that can be undone.
    pub(super) fn change(&mut self, work: Work) -> Result<()> {
        let before = Version { sight: None, ..self.version() };
        self.replace(work)?;
        self.record(before);
        Ok(())
    }

    /// A change that needs another look. Undoing it brings back the old one.
    fn change_and_reframe(&mut self, work: Work, look: Look) -> Result<()> {
        let before = self.version();
        self.replace(work)?;
        self.look = look;
        if before.work != self.work {
            self.disown_the_earlier_run();
        }
        self.record(before);
        Ok(())
    }

    pub(super) fn version(&self) -> Version {
        Version { work: self.work.clone(), sight: Some((self.look, self.intended_tick())) }
    }

    /// Makes a step of undo, if there has been a change since `before`. True if there has.
    pub(super) fn record(&mut self, before: Version) -> bool {
        let changed = before.work != self.work;
        if changed {
            self.history.record(before);
        }
        changed
    }

    fn travel(&mut self, forwards: bool) -> Result<()> {
        let mut history = self.history.clone();
        let Some(Version { work, sight }) = history.travel(forwards, self.version()) else {
            return Ok(());
        };
        self.replace(work)?;
        (self.history, self.stroke) = (history, None);
        if let Some((look, tick)) = sight {
            self.look = look;
            self.begin_at(tick);
            self.disown_the_earlier_run();
            self.beginnings += 1;
        }
        Ok(())
    }

    fn begin_at(&mut self, tick: u64) {
        self.clock.restart_at(tick);
        (self.caret, self.stroke) = (1, None);
    }

    /// Runs `work` and shows it at the same tick, or at its end if the end was on show.
    pub(super) fn replace(&mut self, mut work: Work) -> Result<()> {
        let is_another_process = !work.scenario.has_the_process_of(&self.work.scenario);
        let mut event = Event::Changed;
        if is_another_process && self.is_pinned() {
            work.scenario = work.scenario.taped(STEPS_AT_ONCE)?;
            event = self.hold_the_delay_bound(&mut work).unwrap_or(event);
        }
        let work = self.start_running(work)?;
        let replaced = std::mem::replace(&mut self.work, work);
        self.written.follow(&self.work, &replaced);
        // Or else it would start again when its text came back, as by Undo.
        self.running = self.running().cloned();
        if is_another_process {
            self.selection.clear(self.can_be_shaped());
        }
        (self.typing, self.shaping, self.zoning) = (None, None, None);
        (self.pointed, self.event) = (None, Some(event));
        Ok(())
    }
}
