//! Every scheme on one process, and the table that the page and the command both show.

mod advice;
mod formulas;
mod growth;

pub use advice::advise;
pub use formulas::{FormulaFamily, Measured};
pub use growth::{Growth, GrowthPoint, Origin};

use crate::error::Result;
use crate::run::{Batch, Run};
use crate::scenario::Scenario;
use crate::scheme::{Logged, Promise, catalogue};
use crate::words::grouped;
#[cfg(feature = "page")]
use crate::words::listed;

/// The table's headings, after that of the schemes. Solutions and simulations are different
/// units of memory, and are never added up.
pub const COLUMNS: [&str; 7] =
    ["Delay", "Bound", "Solutions buffered", "Simulations", "Ticks", "Order", "Must be told"];

/// The [`Entry::id`] of a scenario with settings of its own.
pub const CUSTOM: &str = "custom";

/// One contender. A scheme that is refused keeps its place, with the reason.
#[derive(Debug)]
pub struct Entry {
    pub scenario: Scenario,
    pub run: Result<Run>,
}

impl Entry {
    /// Every scheme, at its defaults, on the scenario's process, and then any `others`.
    pub fn every_scheme(scenario: &Scenario, others: Option<Scenario>) -> Batch<Self> {
        let plain = Scenario::new(scenario.timeline.clone());
        let scenarios =
            catalogue::ALL.into_iter().map(|scheme| plain.clone().under(scheme)).chain(others);
        Batch::new(scenarios.collect(), |scenario, run| Self {
            scenario: scenario.clone(),
            run: run.and_then(Run::if_made),
        })
    }

    pub fn id_of(scenario: &Scenario) -> &'static str {
        if scenario.settings.iter().next().is_some() { CUSTOM } else { scenario.scheme.id }
    }

    /// Its scheme's id, or `custom` if it has settings of its own.
    pub fn id(&self) -> &'static str {
        Self::id_of(&self.scenario)
    }

    /// Every possible [`Entry::id`], in the order of the table.
    pub fn ids() -> impl Iterator<Item = &'static str> + Clone {
        catalogue::ALL.into_iter().map(|scheme| scheme.id).chain([CUSTOM])
    }

    /// What the command's table calls it.
    #[cfg(any(feature = "cli", feature = "bench"))]
    pub fn word(&self) -> String {
        self.id().to_owned()
    }

    /// It is written in Python.
    pub fn is_own(&self) -> bool {
        *self.scenario.scheme == catalogue::OWN
    }

    pub fn name(&self) -> String {
        let name = self.scenario.scheme.name;
        if self.id() == CUSTOM && !self.is_own() {
            format!("{name}, as set")
        } else {
            name.to_owned()
        }
    }

    /// Its own settings in words, such as `budget 2 and retire`.
    #[cfg(feature = "page")]
    pub fn choices(&self) -> String {
        listed(
            self.scenario
                .settings
                .iter()
                .filter(|(setting, _)| !setting.is_a_text())
                .map(|(setting, value)| setting.describe(value)),
        )
    }

    /// Its row of the table, under [`COLUMNS`].
    pub fn cells(&self) -> Result<[String; COLUMNS.len()]> {
        let run = self.run.as_ref().map_err(Clone::clone)?;
        let (delay, bound) = (grouped(run.delay()), grouped(run.bound().unwrap_or(0)));
        let (delay, bound) = match run.plan.promise {
            Promise::Nothing => (delay, "none".to_owned()),
            Promise::Always(_) => (delay, bound),
            Promise::Growing { .. } => (delay, format!("up to {bound}")),
            Promise::AfterFirst(_) => {
                let first = grouped(run.log.output_ticks.first().copied().unwrap_or(0));
                let later = grouped(run.verdict.longest_after_first.length());
                (format!("{first}, then {later}"), format!("none, then {bound}"))
            }
        };
        Ok([
            delay,
            match (run.verdict.lost.len() as u64, run.held()) {
                (_, true) if run.plan.is_safe() => bound,
                (_, true) => format!("{bound}, unsafe"),
                (0, false) => format!("{bound}, broken"),
                (lost, false) => format!("{bound}, but {} lost", grouped(lost)),
            },
            grouped(run.total.peak_buffer),
            grouped(run.total.peak_simulations),
            grouped(run.ticks()),
            if run.verdict.out_of_order.is_none() { "kept" } else { "changed" }.to_owned(),
            run.logged().map_or(run.scheme.told, Logged::told_in_words).to_owned(),
        ])
    }
}
