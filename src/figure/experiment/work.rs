//! What the user has made, which is what undo brings back.

use std::rc::Rc;

use super::loan::Loan;
use crate::error::{Error, Result};
use crate::examples::Example;
use crate::scenario::Scenario;
use crate::scheme::settings::LOG;
use crate::scheme::{Scheme, Settings};

#[derive(Clone, Debug, PartialEq)]
pub struct Work {
    /// With the last process that could be run.
    pub scenario: Scenario,
    /// The example whose process this is, until the process is changed.
    pub example: Option<&'static Example>,
    /// Chosen under another scheme, and waiting for one that takes them.
    pub dormant: Settings,
    pub loan: Loan,
    /// The pattern or the program as it was typed, until the process is changed in another way.
    pub draft: Option<TypedText>,
}

/// A field's text, which may be no valid value yet.
#[derive(Clone, Debug, PartialEq)]
pub struct TypedText {
    pub text: Rc<str>,
    pub fault: Option<Error>,
}

impl Work {
    pub fn new(scenario: Scenario) -> Self {
        let (dormant, loan) = Default::default();
        Self { scenario, example: None, dormant, loan, draft: None }
    }

    pub fn of_example(example: &'static Example) -> Result<Self> {
        Ok(Self { example: Some(example), ..Self::new(example.scenario()?) })
    }

    pub fn is_a_program(&self) -> bool {
        self.scenario.program().is_some()
    }

    /// Whether the two have the same run.
    pub fn runs_as(&self, other: &Self) -> bool {
        let (own, other) = (&self.scenario, &other.scenario);
        (own.scheme, &own.settings) == (other.scheme, &other.settings)
            && own.has_the_process_of(other)
    }

    /// The same scheme and settings on the process of `other`. A loan ends with its process.
    pub fn on_process_of(&self, other: Scenario) -> Self {
        let stays = self.loan.is_empty() || self.scenario.has_the_process_of(&other);
        let Self { scenario: Scenario { scheme, settings, .. }, dormant, loan, .. } =
            if stays { self.clone() } else { self.repaid() };
        Self { dormant, loan, ..Self::new(Scenario { scheme, settings, ..other }) }
    }

    /// No choice is lost on the way through a scheme that does not take it.
    pub fn under(&self, scheme: &'static Scheme) -> Self {
        let mut settings = self.dormant.clone();
        for (setting, value) in self.scenario.settings.iter() {
            settings.set(setting, Some(value));
        }
        Self {
            dormant: settings.filtered(|setting| !scheme.takes(setting) && setting != LOG),
            scenario: Scenario { settings, ..self.scenario.clone() }.under(scheme),
            ..self.clone()
        }
    }
}
