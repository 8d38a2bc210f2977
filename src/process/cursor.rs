//! A simulation of a timeline.

use std::sync::Arc;

use super::{Fork, Rank, Simulation, Stop};

/// A position on a timeline. Its solutions are ranks.
#[derive(Clone, Debug)]
pub struct Cursor {
    solution_steps: Arc<Vec<u64>>,
    steps: u64,
    /// The rank of the last solution reached, or 0.
    rank: Rank,
}

impl Cursor {
    pub(super) fn new(solution_steps: Arc<Vec<u64>>) -> Self {
        Self { solution_steps, steps: 0, rank: 0 }
    }

    fn ahead(&self) -> &[u64] {
        self.solution_steps.get(self.rank as usize..).unwrap_or_default()
    }
}

impl Simulation for Cursor {
    type Solution = Rank;

    fn advance(&mut self, limit: u64) -> Stop {
        match self.ahead().first() {
            None => {
                self.steps += 1;
                Stop::Halted
            }
            Some(&next) if next - self.steps <= limit => {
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

    fn skip(&mut self, limit: u64) -> (u64, bool) {
        let last_step = self.solution_steps.last().copied().unwrap_or(0);
        let target = self.steps.saturating_add(limit).min(last_step + 1);
        // Doubling first keeps the cost logarithmic in the solutions passed, which are often few.
        let ahead = self.ahead();
        let mut reach = 1;
        while ahead.get(reach).is_some_and(|&step| step <= target) {
            reach *= 2;
        }
        let passed = ahead[..reach.min(ahead.len())].partition_point(|&step| step <= target);
        self.rank += passed as Rank;
        self.steps = target;
        (passed as u64, target > last_step)
    }
}

impl Fork for Cursor {
    fn fork(&mut self) -> Self {
        self.clone()
    }
}
