//! The work in writing. A process that is too large for the address is stored by the browser,
//! and the address names it.

use std::rc::Rc;

use super::{Experiment, Work};
use crate::link;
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

/// The work as a pattern and as a link. Both can be long, so they are written once per edit.
#[derive(Clone, Debug, Default)]
pub struct Written {
    pub pattern: Option<Rc<str>>,
    pub link: Option<Rc<str>>,
    /// Then `link` is only good in this browser, and only there once the process is `stored`.
    too_large: bool,
    pub stored: Option<Stored>,
}

impl Written {
    /// Brings it up to date, now that `work` has replaced `earlier`.
    pub fn follow(&mut self, Work { scenario, example, .. }: &Work, earlier: &Work) {
        if self.link.is_some() && (scenario, example) == (&earlier.scenario, &earlier.example) {
            return;
        }
        let drawn = Some(scenario).filter(|scenario| scenario.program().is_none());
        self.pattern = drawn.and_then(|drawn| drawn.pattern(LONGEST_PATTERN_SHOWN)).map(Rc::from);
        self.link = link::write(scenario, *example).map(Rc::from);
        self.too_large = self.link.is_none();
        self.stored.take_if(|stored| !stored.process.has_the_process_of(scenario));
        self.name_what_is_stored(scenario);
    }

    fn name_what_is_stored(&mut self, scenario: &Scenario) {
        if self.too_large {
            self.link = self.stored_name().map(|name| link::write_stored(scenario, name).into());
        }
    }

    fn stored_name(&self) -> Option<&str> {
        self.stored.as_ref()?.name.as_deref()
    }

    pub fn notice(&self) -> Option<&'static str> {
        self.too_large.then_some(match self.stored {
            Some(Stored { name: None, .. }) => {
                "This process is too large for a link. The browser's storage is full or forbidden, \
                 so a reload will not bring it back: save it as a file."
            }
            _ => "This process is too large for a link: to pass it on, save it as a file.",
        })
    }
}

impl Experiment {
    /// Whether its link would open on another computer.
    pub fn can_be_shared(&self) -> bool {
        !self.written.too_large
    }

    pub fn stored_name(&self) -> Option<&str> {
        self.written.stored_name()
    }

    pub fn awaits_storage(&self) -> bool {
        self.written.too_large && self.written.stored.is_none()
    }

    /// The scenario whose process the browser should be given now. During a stroke that can wait.
    pub fn to_be_stored(&self) -> Option<&Scenario> {
        (self.awaits_storage() && self.stroke.is_none()).then_some(&self.work.scenario)
    }

    pub fn note_stored(&mut self, stored: &Stored) {
        if stored.process.has_the_process_of(&self.work.scenario) {
            self.written.stored = Some(stored.clone());
            self.written.name_what_is_stored(&self.work.scenario);
        }
    }
}
