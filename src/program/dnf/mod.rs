//! DNF formulas, and the search for their models.

mod dimacs;
pub mod families;
mod shared_stack;
mod trie;

#[cfg(test)]
pub mod tests;

pub use dimacs::{is_a_header, read};
pub use trie::Trie;

use super::flashlight::Flashlight;
use crate::error::Result;
use crate::input_limits::NODES;
use crate::process::{Simulation, Stop};

const MOST_LISTED: u64 = 10_000;

pub type Search = Flashlight<Trie>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Literal {
    /// From 0.
    pub variable: u32,
    pub value: bool,
}

#[derive(Clone, Debug)]
#[cfg_attr(not(feature = "tools"), expect(dead_code))]
pub struct Formula {
    /// `v`.
    pub variables: usize,
    /// `m`: the different terms, without the contradictory ones.
    pub terms: u64,
    /// Those terms, to show, unless there are very many.
    pub listed: Vec<Vec<Literal>>,
    trie: Trie,
}

/// A bounded queue's settings for a formula, worked out from `v` and `m` alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct QueueSizing {
    pub period: u64,
    pub path_time: u64,
}

impl Formula {
    /// Each term is sorted by variable, and has none twice.
    fn new(variables: usize, mut terms: Vec<Vec<Literal>>) -> Self {
        let trie = Trie::new(variables, &mut terms);
        terms.dedup();
        let count = terms.len() as u64;
        let listed = if count <= MOST_LISTED { terms } else { Vec::new() };
        Self { variables, terms: count, listed, trie }
    }

    pub fn search(&self) -> Search {
        Flashlight::new(self.trie.clone())
    }

    /// Each variable on a path may copy the whole trie, so the path to the first model is tried.
    pub fn check_memory(&self) -> Result<()> {
        let mut search = self.search();
        while search.advance(1 << 16) == Stop::Limit {
            if search.problem().nodes().saturating_sub(self.trie.nodes()) as u64 > NODES.most {
                return Err(NODES
                    .overrun("the formula is too large, as the search for its first model needs"));
            }
        }
        Ok(())
    }

    /// `v·m^(1 − log₃2)`, the order of the average delay.
    pub fn yardstick(&self) -> f64 {
        let power = 1.0 - libm::log(2.0) / libm::log(3.0);
        self.variables.max(1) as f64 * libm::pow(self.terms.max(1) as f64, power)
    }

    /// The constants are those of this search's steps, and the tests try them on hard formulas.
    pub fn estimate(&self) -> QueueSizing {
        let period = (4.0 * self.yardstick()).ceil() as u64;
        let path_time = 4 * self.variables.max(1) as u64 * (self.terms + 1);
        QueueSizing { period, path_time }
    }
}

impl QueueSizing {
    /// Enough saved solutions to bridge two paths, at one every `period` steps.
    pub fn capacity(self, period: u64) -> u64 {
        (2 * self.path_time).div_ceil(period) + 1
    }
}
