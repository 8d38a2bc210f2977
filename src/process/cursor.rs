//! A simulation of a timeline.

use std::sync::Arc;

use super::{Fork, Rank, Simulation, Stop};

/// A position on a timeline. Its solutions are ranks.
#[derive(Clone, Debug)]
pub struct Cursor {
    solution_steps: Arc<Vec<u64>>,
    steps: u64,
    /// The rank of the last solution stopped at, or 0.
    rank: Rank,
    /// The step of the next rank, or of the halt. Most moves need to look no further.
    next: u64,
    halt: u64,
}

impl Cursor {
    pub(super) fn new(solution_steps: Arc<Vec<u64>>) -> Self {
        let halt = solution_steps.last().map_or(1, |last| last + 1);
        Self {
            next: solution_steps.first().copied().unwrap_or(halt),
            solution_steps,
            steps: 0,
            rank: 0,
            halt,
        }
    }

    #[inline(always)]
    fn set_rank(&mut self, rank: usize) {
        self.rank = rank as Rank;
        self.next = self.solution_steps.get(rank).copied().unwrap_or(self.halt);
    }

    /// Counts the solutions that were skipped.
    #[cold]
    fn catch_up(&mut self) {
        self.set_rank(self.solution_steps.partition_point(|&step| step <= self.steps));
    }
}

impl Simulation for Cursor {
    type Solution = Rank;

    #[inline(always)]
    fn advance(&mut self, limit: u64) -> Stop {
        if self.next <= self.steps {
            self.catch_up();
        }
        if limit < self.next - self.steps {
            self.steps += limit;
            return Stop::Limit;
        }
        self.steps = self.next;
        if self.steps == self.halt {
            return Stop::Halted;
        }
        self.set_rank(self.rank as usize + 1);
        Stop::Solution
    }

    fn steps(&self) -> u64 {
        self.steps
    }

    fn solution(&self) -> &Rank {
        &self.rank
    }

    #[inline(always)]
    fn skip(&mut self, limit: u64) -> bool {
        if limit < self.halt - self.steps {
            self.steps += limit;
            return false;
        }
        std::hint::cold_path();
        self.steps = self.halt;
        true
    }
}

impl Fork for Cursor {
    fn fork(&mut self) -> Self {
        self.clone()
    }
}
