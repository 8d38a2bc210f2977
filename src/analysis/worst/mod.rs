//! "Find the worst": among the processes within two bounds, the one that costs a scheme the most.

mod climbing;
mod family;

#[cfg(test)]
mod tests;

use std::cmp::Reverse;

use strum::{IntoStaticStr, VariantArray};

use super::trying::try_on;
use crate::error::{Error, Result};
use crate::process::{Timeline, Wait};
use crate::run::Run;
use crate::scenario::Scenario;
use crate::scheme::Value;
use crate::scheme::settings::{DELAY_BOUND, PACE};
use crate::words::{counted, grouped};
pub(super) use climbing::Climber;
pub use family::Family;

/// The work of a search that is not exhaustive, in jumps: a second or two.
const CLIMB: u64 = 40_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Cost {
    Delay,
    Buffer,
}

impl Cost {
    /// The cost in a run, and the tick on which it is reached.
    pub fn of(self, run: &Run) -> (u64, u64) {
        let wait = |wait: Wait| (wait.length(), wait.to);
        match self {
            Self::Delay if run.plan.promise.covers_first_wait() => wait(run.verdict.longest),
            Self::Delay => wait(run.verdict.longest_after_first),
            Self::Buffer => (run.total.peak_buffer, run.total.peak_buffer_tick),
        }
    }
}

#[derive(Debug)]
pub struct WorstSearch {
    /// The scheme and its settings, without a process.
    choices: Scenario,
    family: Family,
    cost: Cost,
    way: Way,
    /// With pace, the steps of idling before each solution.
    idled: Option<Vec<u64>>,
    tried: u64,
    /// How many of those lost a solution, which no wait or buffer shows.
    losing: u64,
    /// Its cost, and its solutions' steps.
    worst: Option<(u64, Vec<u64>)>,
}

#[derive(Debug)]
enum Way {
    /// The process that was tried last, and how many there are.
    Exhaustive(Vec<u64>, u64),
    /// With the work that is left for it.
    Climbing(Climber, u64),
}

/// What a search has found.
#[derive(Debug)]
#[cfg_attr(not(feature = "cli"), expect(dead_code))]
pub struct Worst {
    pub scenario: Scenario,
    pub run: Run,
    pub is_exhaustive: bool,
    /// A few sentences.
    pub report: String,
    /// The one of them that tells of lost solutions, if there were any.
    pub losses: Option<String>,
}

impl WorstSearch {
    /// Unless it has been given another, the scheme is told the family's delay bound.
    pub fn new(scenario: &Scenario, family: Family, cost: Cost) -> Result<Self> {
        let Scenario { scheme, mut settings, .. } = scenario.clone();
        if scheme.takes(DELAY_BOUND) && settings.get(DELAY_BOUND).is_none() {
            settings.set(DELAY_BOUND, Some(Value::Whole(family.amortized)));
        }
        let choices = Scenario { scheme, settings, ..Scenario::empty() };
        if cost == Cost::Buffer && !choices.plan()?.1.rule.has().buffer {
            return Err(Error::invalid(format!("the scheme {} has no buffer", scheme.id)));
        }
        let way = match family.count() {
            Some(count) => Way::Exhaustive(Vec::new(), count),
            None => Way::Climbing(Climber::new(family), CLIMB),
        };
        let idled = choices.settings.is_on(PACE).then(|| idling(family.solutions)).transpose()?;
        Ok(Self { choices, family, cost, way, idled, tried: 0, losing: 0, worst: None })
    }

    /// Makes runs, and takes their jumps off `allowance`. True once the search is over.
    pub fn advance(&mut self, allowance: &mut u64) -> bool {
        while *allowance > 0 {
            let steps = match &mut self.way {
                Way::Exhaustive(_, count) if self.tried == *count => return true,
                Way::Exhaustive(steps, _) => self.family.next(steps),
                Way::Climbing(_, 0) => return true,
                Way::Climbing(climber, _) => climber.propose(),
            };
            let (given, mut unspent) = (self.before_pacing(&steps), u64::MAX);
            let run = try_on(&self.choices, given.clone(), &mut unspent).map(|(_, run)| run);
            self.losing += u64::from(run.as_ref().is_some_and(|run| !run.verdict.lost.is_empty()));
            let cost = run.map(|run| self.cost.of(&run).0);
            let work = u64::MAX - unspent;
            (*allowance, self.tried) = (allowance.saturating_sub(work), self.tried + 1);
            if let Way::Climbing(climber, left) = &mut self.way {
                *left = left.saturating_sub(work);
                climber.hear(&steps, cost.unwrap_or(0));
            }
            // Of two that are as bad, the shorter is easier to follow.
            let rank = |(cost, steps): &(u64, Vec<u64>)| (*cost, Reverse(steps.len()));
            let found = cost.map(|cost| (cost, given));
            if found.as_ref().map(rank) > self.worst.as_ref().map(rank) {
                self.worst = found;
            }
        }
        false
    }

    /// The family's bounds are on the process as the scheme sees it. So this is the one that pace
    /// takes nearest to `steps`, for as far as it keeps to them.
    fn before_pacing(&self, steps: &[u64]) -> Vec<u64> {
        let Some(idled) = &self.idled else { return steps.to_vec() };
        let mut given = Vec::new();
        for (index, (step, idled)) in steps.iter().zip(idled).enumerate() {
            let step = step.saturating_sub(*idled).max(given.last().unwrap_or(&0) + 1);
            if step + idled > self.family.deadline(index) {
                break;
            }
            given.push(step);
        }
        given
    }

    pub fn progress(&self) -> f64 {
        match self.way {
            Way::Exhaustive(_, count) => self.tried as f64 / count as f64,
            Way::Climbing(_, left) => 1.0 - left as f64 / CLIMB as f64,
        }
    }

    pub fn finish(self) -> Result<Worst> {
        let found = self.worst.clone().and_then(|(_, steps)| try_on(&self.choices, steps, &mut 0));
        let (scenario, run) = found.ok_or_else(|| {
            Error::invalid("with these settings, every run would pass the limit on ticks")
        })?;
        let is_exhaustive = matches!(self.way, Way::Exhaustive(..));
        let (cost, tried) = (grouped(self.cost.of(&run).0), grouped(self.tried));
        let finding = match (self.cost, run.bound()) {
            (Cost::Buffer, _) => format!(
                "The largest buffer holds {cost} of {}.",
                counted(run.timeline.solutions(), "solution")
            ),
            (Cost::Delay, None) => format!("The longest wait is {cost}."),
            (Cost::Delay, Some(bound)) => {
                format!("The longest wait is {cost}, against a bound of {}.", grouped(bound))
            }
        };
        let losses = (self.losing > 0).then(|| {
            format!(
                "Solutions were lost on {} of the processes tried, which the search does not rank.",
                grouped(self.losing)
            )
        });
        let finding =
            [Some(finding), losses.clone()].into_iter().flatten().collect::<Vec<_>>().join(" ");
        let mut report = match is_exhaustive {
            true => format!(
                "{finding} The search was exhaustive: it tried every process with {}, {tried} in all.",
                self.family
            ),
            false => format!(
                "{finding} The search was not exhaustive, so a worse one may exist: it tried {tried} processes with {}.",
                self.family
            ),
        };
        if self.idled.is_some() {
            report +=
                " The bound counts the idling of pace, so each was made to leave room for that.";
        }
        Ok(Worst { scenario, run, is_exhaustive, report, losses })
    }
}

fn idling(solutions: u64) -> Result<Vec<u64>> {
    let paced = Timeline::new((1..=solutions).collect(), 0)?.paced()?;
    Ok(paced.solution_steps().iter().zip(1..).map(|(step, rank)| step - rank).collect())
}
