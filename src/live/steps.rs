//! A user's iterator as a blackbox: each item is a step.

use crate::process::{Fork, Simulation, Stop};

/// An item of an enumerator that can pass over a silence at once.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step<T> {
    /// One step, which finds this.
    Solution(T),
    /// So many steps that find nothing.
    Silent(u64),
}

/// What an enumerator's items may be: a [`Step`], or an [`Option`] for one step with or without a
/// solution.
pub trait IntoStep {
    /// The type of the solutions.
    type Solution;

    /// The item as a [`Step`].
    fn into_step(self) -> Step<Self::Solution>;
}

impl<T> IntoStep for Step<T> {
    type Solution = T;

    fn into_step(self) -> Self {
        self
    }
}

impl<T> IntoStep for Option<T> {
    type Solution = T;

    fn into_step(self) -> Step<T> {
        self.map_or(Step::Silent(1), Step::Solution)
    }
}

pub struct Steps<I, T> {
    items: Option<I>,
    clone: fn(&I) -> Option<I>,
    steps: u64,
    /// What is left of a silence.
    silent: u64,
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
        Self { items, clone: |_| None, steps: 0, silent: 0, solution: None }
    }

    pub fn copy(&self) -> Self {
        Self { items: self.items.as_ref().and_then(self.clone), solution: None, ..*self }
    }
}

impl<I: Iterator<Item: IntoStep<Solution = T>>, T> Simulation for Steps<I, T> {
    /// Never `None` when it is asked for.
    type Solution = Option<T>;

    fn advance(&mut self, limit: u64) -> Stop {
        let mut left = limit;
        loop {
            let passed = left.min(self.silent);
            (self.steps, self.silent, left) =
                (self.steps + passed, self.silent - passed, left - passed);
            if left == 0 {
                return Stop::Limit;
            }
            match self.items.as_mut().and_then(I::next).map(IntoStep::into_step) {
                Some(Step::Silent(steps)) => self.silent = steps,
                Some(Step::Solution(solution)) => {
                    (self.steps, self.solution) = (self.steps + 1, Some(solution));
                    return Stop::Solution;
                }
                None => {
                    self.steps += 1;
                    return Stop::Halted;
                }
            }
        }
    }

    fn steps(&self) -> u64 {
        self.steps
    }

    fn solution(&self) -> &Option<T> {
        &self.solution
    }
}

impl<I: Iterator<Item: IntoStep<Solution = T>>, T> Fork for Steps<I, T> {
    fn fork(&mut self) -> Self {
        self.copy()
    }
}
