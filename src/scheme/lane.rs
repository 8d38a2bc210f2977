//! A simulation as a scheme holds it.

use crate::process::{Fork, Simulation, Stop};

/// Where a simulation stands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Position {
    /// Its moves, with those wasted after the halt.
    pub steps: u64,
    /// The solutions that it has stopped at. Those that it skipped are not counted.
    pub found: u64,
    pub halted: bool,
    pub retired: bool,
}

/// A simulation that can still be moved after its halt, and be retired, which frees its memory.
#[derive(Clone, Debug)]
pub struct Lane<M> {
    simulation: Option<M>,
    pub at: Position,
}

impl<M: Simulation> Lane<M> {
    pub fn new(simulation: M) -> Self {
        Self { simulation: Some(simulation), at: Position::default() }
    }

    /// Moves up to `limit` times, stopping at a solution or on the move that finds the halt.
    #[inline(always)]
    pub fn advance(&mut self, limit: u64) -> Stop {
        let Some(simulation) = self.simulation.as_mut().filter(|_| !self.at.halted) else {
            self.at.steps = self.at.steps.saturating_add(limit);
            return Stop::Halted;
        };
        let stop = simulation.advance(limit);
        self.at.steps = simulation.steps();
        self.at.found += u64::from(stop == Stop::Solution);
        self.at.halted = stop == Stop::Halted;
        stop
    }

    /// Like [`Lane::advance`], but passes over solutions as if they were silent steps.
    #[inline(always)]
    pub fn skip(&mut self, limit: u64) -> Stop {
        let Some(simulation) = self.simulation.as_mut().filter(|_| !self.at.halted) else {
            return self.advance(limit);
        };
        let halted = simulation.skip(limit);
        self.at.steps = simulation.steps();
        self.at.halted = halted;
        if halted { Stop::Halted } else { Stop::Limit }
    }

    /// Like [`Lane::skip`], but makes all its `moves`, even past the halt.
    #[inline(always)]
    pub fn spend(&mut self, moves: u64) {
        if !self.at.halted
            && let Some(simulation) = &mut self.simulation
            && simulation.skip(moves)
        {
            self.at.halted = true;
        }
        self.at.steps += moves;
    }

    /// The solution it stands on, given why it last stopped.
    #[inline(always)]
    pub fn solution(&self, stop: Stop) -> Option<&M::Solution> {
        self.simulation.as_ref().filter(|_| stop == Stop::Solution).map(M::solution)
    }

    pub fn copy(&mut self) -> Self
    where
        M: Fork,
    {
        Self { simulation: self.simulation.as_mut().map(M::fork), at: self.at }
    }

    pub fn retire(&mut self) {
        self.simulation = None;
        self.at.retired = true;
    }
}
