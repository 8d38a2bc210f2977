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
        for &own in moves {
            let is_copied = self.makes_a_copy(&standing, own);
            standing.steps.get_mut(own.simulation).into_iter().for_each(|step| *step = own.stop);
            standing.steps.extend(is_copied.then_some(own.stop));
            let rank = match self.drill.is_queue {
                true => Some(standing.outputs.len() as Rank + 1),
                false => self.run.timeline.rank_at(own.stop),
            };
            standing.outputs.extend(own.output.then_some(rank));
            standing.buffered = own.buffered.unwrap_or(0);
        }
        standing
    }

    /// The newest simulation is copied on the last step before its zone.
    pub(super) fn makes_a_copy(&self, before: &Standing, own: Move) -> bool {
        let is_the_newest = own.simulation.checked_add(1) == Some(before.steps.len());
        is_the_newest
            && before.steps.len() < self.lanes()
            && self.zones().is_some_and(|zones| zones.before(own.simulation) == own.stop)
    }

    pub fn has_retired(&self, standing: &Standing, simulation: usize) -> bool {
        let Some((&step, zones)) = standing.steps.get(simulation).zip(self.zones()) else {
            return false;
        };
        step >= zones.end(simulation) || step > self.run.timeline.last_step()
    }
}
