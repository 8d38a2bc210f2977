//! The paper's two lower bounds, played out on the engine.

mod adversary;
mod counting;
mod order;
mod starvation;

#[cfg(test)]
mod tests;

pub use adversary::{Duel, Outcome, Player, Timetable};
pub use counting::{Power, Twins};
pub use order::{Family, WaysOut};
pub use starvation::Starvation;

use crate::error::Result;
use crate::link;
use crate::run::Run;
use crate::scenario::Scenario;
use crate::scheme::{Scheme, Setting, Value};

/// A run, and the fragment of a link that opens it at its end.
#[derive(Debug)]
pub struct Trial {
    pub run: Run,
    pub link: String,
}

impl Trial {
    fn of(
        process: &Scenario,
        scheme: &'static Scheme,
        settings: &[(Setting, Value)],
    ) -> Result<Self> {
        let scenario = set_up(process, scheme, settings)?;
        Ok(Self { run: scenario.run()?, link: link_to(&scenario) })
    }
}

/// The process under a scheme, with those of the settings that the scheme takes.
fn set_up(
    process: &Scenario,
    scheme: &'static Scheme,
    settings: &[(Setting, Value)],
) -> Result<Scenario> {
    let mut taken = settings.iter().filter(|&&(setting, _)| scheme.takes(setting));
    taken.try_fold(process.clone().under(scheme), |scenario, (setting, value)| {
        scenario.set(*setting, Some(value.clone()))
    })
}

fn link_to(scenario: &Scenario) -> String {
    link::write(scenario, None).unwrap_or_default() + "&tick=end"
}
