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
}

impl Cursor {
    pub(super) fn new(solution_steps: Arc<Vec<u64>>) -> Self {
        Self { solution_steps, steps: 0, rank: 0 }
    }

    /// Counts the solutions that were skipped.
    #[cold]
    fn catch_up(&mut self) -> Option<u64> {
        self.rank = self.solution_steps.partition_point(|&step| step <= self.steps) as Rank;
        self.solution_steps.get(self.rank as usize).copied()
    }
}

impl Simulation for Cursor {
    type Solution = Rank;

    #[inline(always)]
    fn advance(&mut self, limit: u64) -> Stop {
        let next = match self.solution_steps.get(self.rank as usize) {
            Some(&next) if next <= self.steps => self.catch_up(),
            next => next.copied(),
        };
        match next {
            None => {
                self.steps += 1;
                Stop::Halted
            }
            Some(next) if next - self.steps <= limit => {
                self.steps = next;
                self.rank += 1;
                Stop::Solution
            }
            Some(_) => {
                self.steps += limit;
                Stop::Limit
            }
        }
    }

    fn steps(&self) -> u64 {
        self.steps
    }

    fn solution(&self) -> &Rank {
        &self.rank
    }

    #[inline(always)]
    fn skip(&mut self, limit: u64) -> bool {
        let last_step = self.solution_steps.last().copied().unwrap_or(0);
        let halts = limit > last_step - self.steps;
        self.steps = if halts { last_step + 1 } else { self.steps + limit };
        halts
    }
}

impl Fork for Cursor {
    fn fork(&mut self) -> Self {
        self.clone()
    }
}
