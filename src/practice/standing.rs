//! Where things stand after some moves, right or wrong, and the move that the rules ask for next.
//! So homework shows a student's own run, and is judged along it.

use super::{Move, Puzzle};
use crate::process::Rank;
use crate::scheme::Zones;

/// A run that goes round in circles is stopped at this many times the right run's turns.
const LONGEST_RUN: usize = 3;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Standing {
    /// The step of each simulation that exists.
    pub steps: Vec<u64>,
    /// An output on a silent step has no rank.
    pub outputs: Vec<Option<Rank>>,
    pub buffered: u64,
    turns: usize,
    /// The simulation that moved last, unless that made an output or a copy.
    barren: Option<usize>,
}

impl Puzzle {
    pub fn after(&self, moves: &[Move]) -> Standing {
        let at_first = if self.copies() { 2 } else { self.lanes() };
        let mut standing = Standing { steps: vec![0; at_first], ..Standing::default() };
        for &made in moves {
            self.advance(&mut standing, made);
        }
        standing
    }

    pub(super) fn advance(&self, standing: &mut Standing, made: Move) {
        let is_copied = self.makes_a_copy(standing, made);
        if let Some(step) = standing.steps.get_mut(made.simulation) {
            *step = made.stop;
        }
        standing.steps.extend(is_copied.then_some(made.stop));
        let rank = match self.drill.is_queue {
            true => Some(standing.outputs.len() as Rank + 1),
            false => self.run.timeline.rank_at(made.stop),
        };
        standing.outputs.extend(made.output.then_some(rank));
        standing.buffered = made.buffered.unwrap_or(0);
        standing.turns += 1;
        standing.barren = (!made.output && !is_copied).then_some(made.simulation);
    }

    /// The newest simulation is copied on the last step before its zone, or late if it passes that.
    pub(super) fn makes_a_copy(&self, before: &Standing, made: Move) -> bool {
        let is_the_newest = made.simulation.checked_add(1) == Some(before.steps.len());
        is_the_newest
            && before.steps.len() < self.lanes()
            && self.zones().is_some_and(|zones| zones.before(made.simulation) <= made.stop)
    }

    pub fn has_retired(&self, standing: &Standing, simulation: usize) -> bool {
        let Some((&step, zones)) = standing.steps.get(simulation).zip(self.zones()) else {
            return false;
        };
        step >= zones.end(simulation) || step > self.run.timeline.last_step()
    }

    /// The move that the rules ask for, unless the run has ended.
    pub fn due(&self, standing: &Standing) -> Option<Move> {
        if standing.turns >= LONGEST_RUN * self.key.len() {
            return None;
        }
        let Some(zones) = self.zones() else { return self.turn_of_a_queue(standing) };
        let highest_below = |above: usize| {
            (0..above.min(standing.steps.len())).rfind(|&j| !self.has_retired(standing, j))
        };
        // In the right run, all have retired when a round passes without an output.
        let simulation = standing.barren.and_then(highest_below).or(highest_below(usize::MAX))?;
        self.turn_of(simulation, standing, zones)
    }

    pub(super) fn turn_of(&self, j: usize, standing: &Standing, zones: &Zones) -> Option<Move> {
        let from = *standing.steps.get(j)?;
        let furthest = from.saturating_add(self.budget()).min(zones.end(j)).min(self.last_step());
        let to = |stop| {
            let output = stop > zones.before(j) && self.run.timeline.rank_at(stop).is_some();
            Move { simulation: j, stop, output, buffered: None }
        };
        let mut moves = (from.saturating_add(1)..=furthest).map(to);
        moves
            .find(|&made| made.output || made.stop == furthest || self.makes_a_copy(standing, made))
    }

    /// A turn that would pass the process's end is not asked for, since it only empties the buffer.
    fn turn_of_a_queue(&self, standing: &Standing) -> Option<Move> {
        let (from, capacity) = (*standing.steps.first()?, self.capacity());
        let is_starved = self.can_starve() && standing.barren.is_some() && standing.buffered == 0;
        let (mut held, mut moves) = (standing.buffered, 0);
        for stop in from.saturating_add(1)..=self.last_step() {
            let is_filling = standing.turns == 0 && capacity.is_some_and(|most| held < most);
            moves += u64::from(!is_filling);
            let is_found = self.run.timeline.rank_at(stop).is_some();
            held = held.saturating_add(is_found.into());
            let overflows = is_found && capacity.is_some_and(|most| held > most);
            let ends = if is_starved { is_found } else { overflows || moves == self.budget() };
            if ends {
                let buffered = Some(held.saturating_sub(1));
                return Some(Move { simulation: 0, stop, output: held > 0, buffered });
            }
        }
        None
    }
}
