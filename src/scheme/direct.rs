//! No regularization: each solution is output on the tick that finds it.

use super::lane::Lane;
use super::{Event, Sink, Snapshot};
use crate::process::{Simulation, Stop};

#[derive(Clone, Debug)]
pub struct Direct<M> {
    lane: Lane<M>,
}

impl<M: Simulation> Direct<M> {
    pub fn new(simulation: M) -> Self {
        Self { lane: Lane::new(simulation) }
    }

    /// Advances `tick` by up to `limit`. False once the scheme has stopped.
    #[inline(always)]
    pub fn jump(&mut self, tick: &mut u64, limit: u64, sink: &mut impl Sink<M::Solution>) -> bool {
        let stop = self.lane.advance(limit);
        let moves = self.lane.at.steps - *tick;
        *tick += moves;
        sink.note(*tick, Event::Moved { lane: 0, moves, turn: None });
        if let Some(solution) = self.lane.solution(stop) {
            sink.output(*tick, solution);
        }
        if stop != Stop::Limit {
            sink.note(*tick, Event::TurnEnded);
        }
        stop != Stop::Halted
    }

    pub fn snapshot(&self) -> Snapshot {
        Snapshot { lanes: vec![self.lane.at], ..Snapshot::default() }
    }
}
