//! The sets of items that fit in a bag, by trying every set in the order of binary counting.

use std::fmt;
use std::sync::Arc;

use super::solver::Attempt;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Knapsack {
    pub capacity: u64,
    /// At least one.
    pub weights: Arc<[u64]>,
}

impl Knapsack {
    #[cfg(feature = "tools")]
    pub fn total(&self) -> u64 {
        self.weights.iter().sum()
    }

    /// How many sets there are. Each is a number below this, with item 1 as its lowest bit.
    pub fn sets(&self) -> u64 {
        1 << self.weights.len()
    }

    /// The index and the weight of each item in a set.
    pub fn items_of(&self, set: u64) -> impl Iterator<Item = (usize, u64)> {
        self.weights.iter().copied().enumerate().filter(move |(item, _)| set >> item & 1 == 1)
    }

    pub fn weight_of(&self, set: u64) -> u64 {
        self.items_of(set).map(|(_, weight)| weight).sum()
    }
}

#[derive(Clone, Debug)]
pub struct Bag {
    knapsack: Knapsack,
    /// Step `t` tries the set `t − 1`.
    steps: u64,
}

impl Bag {
    pub fn new(knapsack: Knapsack) -> Self {
        Self { knapsack, steps: 0 }
    }

    pub fn set(&self) -> u64 {
        self.steps.saturating_sub(1)
    }
}

impl Attempt for Bag {
    fn step(&mut self) -> Option<bool> {
        self.steps += 1;
        (self.set() < self.knapsack.sets())
            .then(|| self.knapsack.weight_of(self.set()) <= self.knapsack.capacity)
    }

    fn write_label(&self, label: &mut String) {
        let items = 0..self.knapsack.weights.len();
        label.extend(items.map(|item| if self.set() >> item & 1 == 1 { '1' } else { '0' }));
    }
}

impl fmt::Display for Knapsack {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let weights: Vec<_> = self.weights.iter().map(u64::to_string).collect();
        writeln!(formatter, "knapsack {}\n{}", self.capacity, weights.join(" "))
    }
}
