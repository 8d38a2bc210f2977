//! Settings that a search or a pin has chosen for one process. The user's own come back after it.

use serde::{Deserialize, Serialize};

use super::Work;
use crate::scenario::Scenario;
use crate::scheme::{Setting, Settings};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Loan {
    lent: Settings,
    /// What the user had chosen for those settings.
    own: Settings,
    /// It also ends when the pin is taken out.
    pub(super) is_the_pins: bool,
}

impl Loan {
    pub fn is_empty(&self) -> bool {
        self.lent.iter().next().is_none()
    }
}

impl Work {
    /// Another process, with settings that hold only for as long as it does.
    pub(super) fn borrowing(&self, scenario: Scenario) -> Self {
        let Self { scenario: Scenario { settings: own, .. }, dormant, .. } = self.repaid();
        let differs = |setting| scenario.settings.get(setting) != own.get(setting);
        let (lent, own) = (scenario.settings.filtered(differs), own.filtered(differs));
        Self { dormant, loan: Loan { lent, own, is_the_pins: false }, ..Self::new(scenario) }
    }

    /// With the user's own settings.
    pub(super) fn repaid(&self) -> Self {
        let mut work = Self { loan: Loan::default(), ..self.clone() };
        for (setting, _) in self.loan.lent.iter() {
            let is_taken = work.scenario.scheme.takes(setting);
            let settings = if is_taken { &mut work.scenario.settings } else { &mut work.dormant };
            settings.set(setting, self.loan.own.get(setting));
        }
        work
    }

    /// With a scenario in which the user has chosen `setting`, which is then theirs.
    pub(super) fn choosing(&self, setting: Setting, scenario: Scenario) -> Self {
        let mut work = Self { scenario, ..self.clone() };
        work.loan.lent.set(setting, None);
        work
    }
}
