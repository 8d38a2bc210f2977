//! The paper's blackbox operations. A scheme knows a process through these alone.

/// Why a simulation stopped moving.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    /// It made all the moves it was allowed, and stands on a silent step.
    Limit,
    /// It stands on a step with a solution.
    Solution,
    /// Its last move found the process halted. That move counts as a step.
    Halted,
}

/// One run of a process, which can be paused after any step. It is never moved after its halt.
pub trait Simulation {
    type Solution: ?Sized;

    /// The paper's `move`, up to `limit` times (at least 1), stopping at a solution or the halt.
    fn advance(&mut self, limit: u64) -> Stop;

    /// The moves made so far.
    fn steps(&self) -> u64;

    /// The solution on which [`Simulation::advance`] has just stopped.
    fn solution(&self) -> &Self::Solution;

    /// Moves `limit` times, or to the halt, without stopping at solutions. True if it halted.
    /// Worth overriding only where it can be done in one leap.
    fn skip(&mut self, limit: u64) -> bool {
        let target = self.steps().saturating_add(limit);
        while self.steps() < target {
            if self.advance(target - self.steps()) == Stop::Halted {
                return true;
            }
        }
        false
    }
}

/// The paper's `copy`. Unlike a clone, the copy may share state with its parent.
pub trait Fork: Simulation {
    fn fork(&mut self) -> Self;
}
