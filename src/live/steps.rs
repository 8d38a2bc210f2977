//! A user's iterator as a blackbox: each item is a step.

use crate::process::{Fork, Simulation, Stop};

pub struct Steps<I, T> {
    items: Option<I>,
    clone: fn(&I) -> Option<I>,
    steps: u64,
    solution: Option<T>,
}

impl<I, T> Steps<I, T> {
    pub fn copyable(items: I) -> Self
    where
        I: Clone,
    {
        Self { clone: |items| Some(items.clone()), ..Self::single(Some(items)) }
    }

    /// Without items it halts at once, as any copy of it does.
    pub fn single(items: Option<I>) -> Self {
        Self { items, clone: |_| None, steps: 0, solution: None }
    }

    pub fn copy(&self) -> Self {
        Self { items: self.items.as_ref().and_then(self.clone), solution: None, ..*self }
    }
}

impl<I: Iterator<Item = Option<T>>, T> Simulation for Steps<I, T> {
    /// Never `None` when it is asked for.
    type Solution = Option<T>;

    fn advance(&mut self, limit: u64) -> Stop {
        for _ in 0..limit {
            self.steps += 1;
            let Some(step) = self.items.as_mut().and_then(I::next) else { return Stop::Halted };
            if step.is_some() {
                self.solution = step;
                return Stop::Solution;
            }
        }
        Stop::Limit
    }

    fn steps(&self) -> u64 {
        self.steps
    }

    fn solution(&self) -> &Option<T> {
        &self.solution
    }
}

impl<I: Iterator<Item = Option<T>>, T> Fork for Steps<I, T> {
    fn fork(&mut self) -> Self {
        self.copy()
    }
}
