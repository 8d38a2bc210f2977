//! "Break it": a search for a process that respects a scheme's bounds and still breaks its guarantee.

mod shrink;
mod suspects;

#[cfg(test)]
mod tests;

use super::trying::try_on;
use crate::run::{Breach, Run};
use crate::scenario::Scenario;
use crate::scheme::Value;
use crate::scheme::settings::{BOUNDS, DELAY_BOUND, EXPONENT, PERIOD, ZONES};
use crate::words::{counted, grouped, listed};
pub(super) use shrink::Shrinker;
pub(super) use suspects::Suspects;

/// The process on show is a suspect too, unless it would take too long to shrink.
const LARGEST_OWN: u64 = 4096;

#[derive(Debug)]
pub struct CounterexampleSearch {
    /// The scheme and its settings, without a process.
    accused: Scenario,
    suspects: Suspects,
    own: Option<Vec<u64>>,
    /// The process on show does not respect the bounds.
    is_outside: bool,
    next: u64,
    /// The suspects so far that respected the bounds.
    tried: u64,
    shrinker: Option<Shrinker>,
}

impl CounterexampleSearch {
    /// The delay bound or period stays as it is in `run`, automatic or not: if it followed each
    /// suspect, a fixed budget would be broken by any slow process. Other settings stay as chosen.
    pub fn new(run: &Run) -> Self {
        let mut settings = run.chosen.clone();
        let mut exponent = 0;
        for (setting, value) in run.settings() {
            match (setting, &value) {
                (DELAY_BOUND | PERIOD, _) => settings.set(setting, Some(value)),
                (EXPONENT, &Value::Whole(whole)) => exponent = whole as u32,
                _ => {}
            }
        }
        let delay = settings.whole(DELAY_BOUND).or(settings.whole(PERIOD));
        let suspects = Suspects { delay, power: exponent + 1 };
        let own = Some(&run.given).filter(|given| !run.held() && given.solutions() <= LARGEST_OWN);
        Self {
            accused: Scenario { scheme: run.scheme, settings, ..Scenario::empty() },
            suspects,
            own: own.map(|given| given.solution_steps().to_vec()),
            is_outside: !run.plan.has_true_bounds(),
            next: 0,
            tried: 0,
            shrinker: None,
        }
    }

    /// Makes runs, and takes their jumps off `allowance`. True once the search is over.
    pub fn advance(&mut self, allowance: &mut u64) -> bool {
        while *allowance > 0 {
            let Some(steps) = self.next_suspect() else { return true };
            let held = self.try_on(steps.clone(), allowance).map(|(_, run)| run.held());
            self.tried += u64::from(held.is_some() && self.shrinker.is_none());
            if held == Some(false) {
                self.shrinker = Some(Shrinker::new(steps));
            }
        }
        false
    }

    pub fn progress(&self) -> f64 {
        if self.shrinker.is_some() { 1.0 } else { self.next as f64 / self.suspects.count() as f64 }
    }

    pub fn counterexample(&self) -> Option<(Scenario, Breach)> {
        let (scenario, run) = self.try_on(self.shrinker.as_ref()?.smallest.clone(), &mut 0)?;
        Some((scenario, run.breach()?))
    }

    /// What came of the search, in a few sentences.
    pub fn report(&self) -> String {
        let given = BOUNDS
            .iter()
            .filter_map(|&bound| Some(bound.describe(self.accused.settings.get(bound)?)));
        let given = given.chain(self.accused.settings.get(ZONES).map(|_| "its zones".to_owned()));
        let within = match listed(given) {
            bounds if bounds.is_empty() => bounds,
            bounds => format!(" within {bounds}"),
        };
        match self.counterexample() {
            Some((Scenario { timeline, .. }, breach)) => format!(
                "{} This process{within} was found after {}, and shrunk to {} in {}.",
                breach.what,
                counted(self.tried, "run"),
                counted(timeline.solutions(), "solution"),
                counted(timeline.last_step(), "step")
            ),
            None if self.is_outside => format!(
                "The process on show is not{within}, so the guarantee does not cover it. Of {} that are, none broke it, which is no proof.",
                grouped(self.tried)
            ),
            None => format!(
                "Nothing broke in {} runs{within}, which is no proof. They were chosen from {}.",
                grouped(self.tried),
                self.suspects.describe()
            ),
        }
    }

    fn next_suspect(&mut self) -> Option<Vec<u64>> {
        match &mut self.shrinker {
            Some(shrinker) => shrinker.propose(),
            None if self.next == self.suspects.count() => self.own.take(),
            None => {
                self.next += 1;
                Some(self.suspects.nth(self.next - 1))
            }
        }
    }

    /// The run on a process, unless that is past a limit or does not respect the bounds.
    fn try_on(&self, steps: Vec<u64>, allowance: &mut u64) -> Option<(Scenario, Run)> {
        try_on(&self.accused, steps, allowance).filter(|(_, run)| run.plan.has_true_bounds())
    }
}
