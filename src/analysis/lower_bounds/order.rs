//! Keeping the order: the paper's family of processes, and three schemes that each fail on it.

use super::{Trial, set_up};
use crate::dice::Dice;
use crate::error::Result;
use crate::process::Timeline;
use crate::scenario::Scenario;
use crate::scheme::settings::{CAPACITY, PERIOD, RETIRE};
use crate::scheme::{Setting, Value, catalogue};

/// The processes that defeat every scheme which keeps the order, with delay `D` in space `W`.
/// Both are at least 1, and small.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Family {
    pub delay: u64,
    pub space: u64,
}

impl Family {
    /// The solutions that come one a step.
    pub fn burst(self) -> u64 {
        9 * self.delay * self.space.pow(2) - 6 * self.space
    }

    /// The solutions after those, which carry the ending `σ`.
    pub fn tail(self) -> u64 {
        3 * self.space
    }

    /// The steps from one of the tail to the next.
    pub fn gap(self) -> u64 {
        3 * self.delay * self.space
    }

    /// `N`: the least bound on the solutions at which the lemma rules out delay `D` in space `W`.
    pub fn solution_bound(self) -> u64 {
        9 * self.delay * self.space.pow(2) + 1
    }

    /// `T`, which is also the largest value in an ending.
    pub fn steps(self) -> u64 {
        self.burst() + self.tail() * self.gap()
    }

    pub fn ending(self, seed: u64) -> Vec<u64> {
        let mut dice = Dice(seed);
        (0..self.tail()).map(|_| dice.among(1..=self.steps())).collect()
    }

    /// A solution of the tail is labelled with its value and its rank, so that no two are alike.
    pub fn process(self, ending: &[u64]) -> Result<Scenario> {
        let burst = self.burst();
        let steps = (1..=burst).chain((1..=self.tail()).map(|place| burst + place * self.gap()));
        let mut labels = vec![String::new(); burst as usize];
        labels.extend((burst + 1..).zip(ending).map(|(rank, value)| format!("{value}·{rank}")));
        Ok(Scenario::new(Timeline::new(steps.collect(), 0)?.labelled(labels.iter().collect())?))
    }
}

#[derive(Debug)]
pub struct WaysOut {
    pub family: Family,
    pub queue: Trial,
    /// With period `D`, and all the space that its one simulation leaves.
    pub bounded: Trial,
    pub geometric: Trial,
    /// Each capacity, at the least period with which the bounded queue misses no beat.
    pub frontier: Vec<(u64, Trial)>,
}

impl WaysOut {
    pub fn new(family: Family, seed: u64) -> Result<Self> {
        let process = family.process(&family.ending(seed))?;
        let bounded = |period, capacity| {
            Trial::of(&process, &catalogue::BOUNDED_QUEUE, &sized(period, capacity))
        };
        let capacities = (0..=family.burst().ilog2()).map(|power| 1 << power);
        let least = |capacity| {
            Ok((capacity, bounded(least_period(&process, capacity, family.gap())?, capacity)?))
        };
        Ok(Self {
            family,
            queue: Trial::of(&process, &catalogue::QUEUE, &[])?,
            bounded: bounded(family.delay, (family.space - 1).max(1))?,
            geometric: Trial::of(
                &process,
                &catalogue::GEOMETRIC,
                &[(RETIRE, Value::Switch(true))],
            )?,
            frontier: capacities.map(least).collect::<Result<_>>()?,
        })
    }
}

fn sized(period: u64, capacity: u64) -> [(Setting, Value); 2] {
    [(PERIOD, Value::Whole(period)), (CAPACITY, Value::Whole(capacity))]
}

/// By bisection, since a longer period never misses a beat that a shorter one keeps.
fn least_period(process: &Scenario, capacity: u64, mut enough: u64) -> Result<u64> {
    let mut too_short = 0;
    while enough - too_short > 1 {
        let period = too_short.midpoint(enough);
        let held =
            set_up(process, &catalogue::BOUNDED_QUEUE, &sized(period, capacity))?.run()?.held();
        *if held { &mut enough } else { &mut too_short } = period;
    }
    Ok(enough)
}
