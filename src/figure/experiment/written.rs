//! The process in writing. One that is too large for the address is stored by the browser, and the
//! address names it.

use std::rc::Rc;

use super::{Experiment, Work};
use crate::link::{Reference, Source};
use crate::scenario::Scenario;

/// A text field slows down long before the limits on a process are reached.
const LONGEST_PATTERN_SHOWN: usize = 20_000;

/// A process that has been given to the browser.
#[derive(Clone, Debug)]
pub struct Stored {
    pub process: Scenario,
    /// The name that it is kept under, unless the browser refused it.
    pub name: Option<Rc<str>>,
}

/// Both forms can be long, so they are written once per edit.
#[derive(Clone, Debug)]
pub struct Written {
    pub pattern: Option<Rc<str>>,
    keeping: Keeping,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Keeping {
    InTheLink(Source),
    ToBeStored,
    Stored(Rc<str>),
    Refused,
}

impl Written {
    pub fn of(Work { scenario, example, .. }: &Work) -> Self {
        let drawn = Some(scenario).filter(|scenario| scenario.program().is_none());
        Self {
            pattern: drawn.and_then(|drawn| drawn.pattern(LONGEST_PATTERN_SHOWN)).map(Rc::from),
            keeping: Source::of(scenario, *example).map_or(Keeping::ToBeStored, Keeping::InTheLink),
        }
    }

    /// Brings it up to date, now that `work` has replaced `earlier`.
    pub fn follow(&mut self, work: &Work, earlier: &Work) {
        let (new, old) = (&work.scenario, &earlier.scenario);
        if !new.has_the_process_of(old)
            || (work.example, new.size, &new.typed) != (earlier.example, old.size, &old.typed)
        {
            *self = Self::of(work);
        }
    }
}

impl Experiment {
    pub fn keeping(&self) -> &Keeping {
        &self.written.keeping
    }

    pub(super) fn reference(&self) -> Reference {
        let source = match self.keeping().clone() {
            Keeping::InTheLink(source) => Some(source),
            Keeping::Stored(name) => Some(Source::Stored(name)),
            Keeping::ToBeStored | Keeping::Refused => None,
        };
        Reference::new(self.work.scenario.clone(), source)
    }

    /// Whether its link would open on another computer.
    pub fn can_be_shared(&self) -> bool {
        matches!(self.keeping(), Keeping::InTheLink(_))
    }

    pub fn stored_name(&self) -> Option<&str> {
        if let Keeping::Stored(name) = self.keeping() { Some(name) } else { None }
    }

    pub fn awaits_storage(&self) -> bool {
        *self.keeping() == Keeping::ToBeStored
    }

    /// The scenario whose process the browser should be given now. During a stroke that can wait.
    pub fn to_be_stored(&self) -> Option<&Scenario> {
        (self.awaits_storage() && self.stroke.is_none()).then_some(&self.work.scenario)
    }

    pub fn note_stored(&mut self, Stored { process, name }: &Stored) {
        if !self.can_be_shared() && process.has_the_process_of(&self.work.scenario) {
            self.written.keeping = name.clone().map_or(Keeping::Refused, Keeping::Stored);
        }
    }
}
