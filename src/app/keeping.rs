//! A process that is too large for the address: the browser stores it, and the address names it.

use std::rc::Rc;

use super::Playground;
use crate::format::link;
use crate::scenario::Scenario;

/// A process that has been given to the browser.
#[derive(Clone, Debug)]
pub struct Stored {
    pub process: Scenario,
    /// The name that it is kept under, unless the browser refused it.
    pub name: Option<Rc<str>>,
}

impl Playground {
    pub(super) fn write_link(&mut self) {
        let scenario = &self.work.scenario;
        self.stored.take_if(|stored| !stored.process.has_the_process_of(scenario));
        let whole = link::write(scenario, self.work.example);
        self.too_large = whole.is_none();
        let name = self.stored.as_ref().and_then(|stored| stored.name.as_ref());
        self.link = whole.or_else(|| Some(link::write_stored(scenario, name?))).map(Rc::from);
        if self.to_be_stored().is_some() {
            self.add_notice(
                "This process is too large for a link: to pass it on, save it as a file.",
            );
        }
    }

    pub fn awaits_storage(&self) -> bool {
        self.too_large && self.stored.is_none()
    }

    /// The scenario whose process the browser should be given now. During a stroke that can wait.
    pub fn to_be_stored(&self) -> Option<&Scenario> {
        (self.awaits_storage() && self.stroke.is_none()).then_some(&self.work.scenario)
    }

    pub(super) fn note_stored(&mut self, stored: Stored) {
        if !stored.process.has_the_process_of(&self.work.scenario) {
            return;
        }
        match &stored.name {
            Some(name) if self.too_large => {
                self.link = Some(link::write_stored(&self.work.scenario, name).into())
            }
            Some(_) => {}
            None => self.add_notice(
                "The browser's storage is full or forbidden, so a reload will not bring it back.",
            ),
        }
        self.stored = Some(stored);
    }
}
