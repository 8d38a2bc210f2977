//! "Break it" and "Find the worst" for a scheme of one's own. Python makes its runs, so the
//! processes go to the lab in batches, and are far fewer.

use std::cmp::Reverse;
use std::collections::VecDeque;
use std::rc::Rc;

use super::counterexample::{Shrinker, Suspects};
use super::worst::{Climber, Cost, Family};
use crate::error::{Error, Result};
use crate::input_limits::LOGGED_TICKS;
use crate::process::Timeline;
use crate::python::{Lab, Trial};
use crate::run::Run;
use crate::scenario::Scenario;
use crate::scheme::Value;
use crate::scheme::settings::{DELAY_BOUND, LOG, OF_THE_PROCESS};
use crate::words::{counted, grouped};

const BATCH: usize = 250;
/// A climb learns only between two batches.
const BATCH_OF_A_CLIMB: usize = 25;
pub const MOST_TRIED_IN_FULL: u64 = 5_000;
/// The work of a climb, and of shrinking, in ticks: some seconds.
const TICKS_TO_SPEND: u64 = 1_000_000;
const TICKS_TO_SET_UP: u64 = 200;
/// The process on show is a suspect too, unless it would take too long to shrink.
const LARGEST_OWN: u64 = 256;

#[derive(Debug)]
pub struct OwnSearch {
    /// The scheme and its settings, without a process.
    choices: Scenario,
    lab: Lab,
    /// Without one, it is a search for a counterexample.
    sought: Option<(Family, Cost)>,
    suspects: VecDeque<Vec<u64>>,
    climber: Option<Climber>,
    /// Once a process has broken the scheme, only smaller ones are tried.
    shrinker: Option<Shrinker>,
    batch: VecDeque<Rc<Trial>>,
    tried: u64,
    spent: u64,
    found: Option<(Scenario, Run)>,
}

/// What came of a search.
pub struct Finding {
    /// With the tick that shows why.
    pub found: Option<(Scenario, u64)>,
    /// The processes that were tried, if none broke the scheme.
    pub survived: u64,
    #[cfg_attr(not(feature = "cli"), expect(dead_code))]
    pub is_exhaustive: bool,
    pub report: String,
}

impl OwnSearch {
    pub fn new(scenario: &Scenario, sought: Option<(Family, Cost)>, lab: &Lab) -> Self {
        // The bounds of a search are on the process as the scheme sees it.
        let mut settings =
            scenario.settings.filtered(|it| it != LOG && !OF_THE_PROCESS.contains(&it));
        let (mut suspects, mut climber) = (Vec::new(), None);
        match sought.map(|(family, _)| (family, family.count())) {
            None => {
                suspects = Suspects::few(settings.whole(DELAY_BOUND));
                let own = scenario.plan().ok().filter(|(own, _)| own.solutions() <= LARGEST_OWN);
                suspects.extend(own.map(|(own, _)| own.solution_steps().to_vec()));
            }
            Some((family, Some(count @ ..=MOST_TRIED_IN_FULL))) => {
                let mut steps = Vec::new();
                suspects.extend((0..count).map(|_| family.next(&mut steps)));
            }
            Some((family, _)) => climber = Some(Climber::new(family)),
        }
        if let Some((family, _)) = sought.filter(|_| settings.get(DELAY_BOUND).is_none()) {
            settings.set(DELAY_BOUND, Some(Value::Whole(family.amortized)));
        }
        Self {
            choices: Scenario { scheme: scenario.scheme, settings, ..Scenario::empty() },
            lab: lab.clone(),
            sought,
            suspects: suspects.into(),
            climber,
            shrinker: None,
            batch: VecDeque::new(),
            tried: 0,
            spent: 0,
            found: None,
        }
    }

    /// Judges the runs that the lab has, and asks it for the next. True once the search is over.
    pub fn advance(&mut self) -> bool {
        loop {
            self.fill_the_batch();
            let Some(trial) = self.batch.front() else { return true };
            let Some(scenario) = self.lab.logged(trial) else {
                for later in self.batch.iter().skip(1) {
                    self.lab.logged(later);
                }
                return false;
            };
            self.batch.pop_front();
            if let Ok(run) = scenario.run() {
                self.judge(scenario, run);
            }
        }
    }

    pub fn progress(&self) -> f64 {
        let left = (self.suspects.len() + self.batch.len()) as f64;
        match (&self.shrinker, &self.climber) {
            (None, None) => self.tried as f64 / (self.tried as f64 + left).max(1.0),
            _ => (self.spent as f64 / TICKS_TO_SPEND as f64).min(1.0),
        }
    }

    fn fill_the_batch(&mut self) {
        let size = if self.climber.is_some() { BATCH_OF_A_CLIMB } else { BATCH };
        if !self.batch.is_empty() {
            return;
        }
        while self.batch.len() < size
            && let Some(steps) = self.next_suspect()
        {
            let on = |timeline| Trial::of(&Scenario { timeline, ..self.choices.clone() });
            let trial = Timeline::new(steps, 0).and_then(on).ok();
            // A climb would never end among processes that are all refused.
            self.spent += 1;
            self.batch.extend(trial.filter(|trial| trial.has_true_bounds));
        }
    }

    fn next_suspect(&mut self) -> Option<Vec<u64>> {
        match (&mut self.shrinker, &mut self.climber) {
            (None, None) => self.suspects.pop_front(),
            _ if self.spent >= TICKS_TO_SPEND => None,
            (Some(shrinker), _) => shrinker.propose(),
            (None, Some(climber)) => Some(climber.propose()),
        }
    }

    fn judge(&mut self, scenario: Scenario, run: Run) {
        let steps = run.timeline.solution_steps();
        self.spent += run.ticks() + TICKS_TO_SET_UP;
        self.tried += u64::from(self.shrinker.is_none());
        if !run.held() {
            if self.shrinker.is_none() {
                // Each further run of a scheme that never ends would take as long.
                self.spent = if run.ticks() == LOGGED_TICKS.most { TICKS_TO_SPEND } else { 0 };
            }
            self.batch.clear();
            self.shrinker = Some(Shrinker::new(steps.to_vec()));
            self.found = Some((scenario, run));
        } else if let Some((_, cost)) = self.sought.filter(|_| self.shrinker.is_none()) {
            self.climber.iter_mut().for_each(|climber| climber.hear(steps, cost.of(&run).0));
            // Of two that are as bad, the shorter is easier to follow.
            let rank = |run: &Run| (cost.of(run).0, Reverse(run.timeline.solutions()));
            if self.found.as_ref().is_none_or(|(_, worst)| rank(&run) > rank(worst)) {
                self.found = Some((scenario, run));
            }
        }
        if self.spent >= TICKS_TO_SPEND && (self.shrinker.is_some() || self.climber.is_some()) {
            self.batch.clear();
        }
    }

    pub fn finish(self) -> Result<Finding> {
        let (tried, is_exhaustive) =
            (self.tried, self.climber.is_none() && self.shrinker.is_none());
        let (found, report) = match (self.found, self.sought) {
            (Some((scenario, run)), _) if let Some(breach) = run.breach() => {
                let report = format!(
                    "{} This process was found after {}, and has {} in {}.",
                    breach.what,
                    counted(tried, "run"),
                    counted(run.timeline.solutions(), "solution"),
                    counted(run.timeline.last_step(), "step")
                );
                (Some((scenario, breach.tick)), report)
            }
            (Some((scenario, run)), Some((family, cost))) => {
                let (most, tick) = cost.of(&run);
                let what =
                    if cost == Cost::Delay { "longest wait is" } else { "largest buffer holds" };
                let how = match is_exhaustive {
                    true => "exhaustive: it tried all",
                    false => "not exhaustive, so a worse one may exist: it tried",
                };
                let (most, tried) = (grouped(most), grouped(tried));
                let report = format!(
                    "The {what} {most}. The search was {how} {tried} processes with {family}."
                );
                (Some((scenario, tick)), report)
            }
            _ if tried == 0 => {
                return Err(Error::invalid("no process is within the bounds that are set"));
            }
            _ => (
                None,
                format!(
                    "Nothing broke in {} runs, which is no proof. They were on every process of up to 12 steps \
                 within the bounds, on bursts with a silence after, and on random ones.",
                    grouped(tried)
                ),
            ),
        };
        Ok(Finding {
            survived: if found.is_none() { tried } else { 0 },
            found,
            is_exhaustive,
            report,
        })
    }
}
