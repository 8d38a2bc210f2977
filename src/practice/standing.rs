//! Where things stand after some moves, right or wrong. So homework shows a student's own run.

use super::{Move, Puzzle};
use crate::process::Rank;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Standing {
    /// The step of each simulation that exists.
    pub steps: Vec<u64>,
    /// An output on a silent step has no rank.
    pub outputs: Vec<Option<Rank>>,
    pub buffered: u64,
}

impl Puzzle {
    pub fn after(&self, moves: &[Move]) -> Standing {
        let at_first = if self.copies() { 2 } else { self.lanes() };
        let mut standing = Standing { steps: vec![0; at_first], outputs: Vec::new(), buffered: 0 };
        for &made in moves {
            let is_copied = self.makes_a_copy(&standing, made);
            standing.steps.get_mut(made.simulation).into_iter().for_each(|step| *step = made.stop);
            standing.steps.extend(is_copied.then_some(made.stop));
            let rank = match self.drill.is_queue {
                true => Some(standing.outputs.len() as Rank + 1),
                false => self.run.timeline.rank_at(made.stop),
            };
            standing.outputs.extend(made.output.then_some(rank));
            standing.buffered = made.buffered.unwrap_or(0);
        }
        standing
    }

    /// The newest simulation is copied on the last step before its zone.
    pub(super) fn makes_a_copy(&self, before: &Standing, made: Move) -> bool {
        let is_the_newest = made.simulation.checked_add(1) == Some(before.steps.len());
        is_the_newest
            && before.steps.len() < self.lanes()
            && self.zones().is_some_and(|zones| zones.before(made.simulation) == made.stop)
    }

    pub fn has_retired(&self, standing: &Standing, simulation: usize) -> bool {
        let Some((&step, zones)) = standing.steps.get(simulation).zip(self.zones()) else {
            return false;
        };
        step >= zones.end(simulation) || step > self.run.timeline.last_step()
    }
}
