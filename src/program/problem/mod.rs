//! Four problems whose solutions can be seen, each with the program that one would write first.

#[cfg(feature = "tools")]
mod editing;
pub mod knapsack;
pub mod maze;
pub mod queens;
mod reading;
pub mod rectangles;
mod solver;

#[cfg(test)]
pub mod tests;

#[cfg(feature = "tools")]
pub use editing::{Drag, Grip};
pub use reading::{is_plain_to_see, read};
#[cfg(feature = "tools")]
pub use solver::Candidate;
pub use solver::Solver;

use std::fmt;

#[cfg(feature = "tools")]
use crate::words::counted;
use knapsack::Knapsack;
use maze::Maze;
use queens::Queens;
use rectangles::Rectangles;

/// A point or a cell, as `(x, y)`, with `y` growing downwards.
pub type Spot = (i64, i64);

/// An instance. Clones share their data. It displays as the text that [`read`] reads back.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    Rectangles(Rectangles),
    Knapsack(Knapsack),
    Maze(Maze),
    Queens(Queens),
}

#[cfg(feature = "tools")]
impl Problem {
    /// What it is, for a sentence.
    pub fn description(&self) -> String {
        match self {
            Self::Rectangles(rectangles) => {
                format!("a union of {}", counted(rectangles.blocks.len() as u64, "rectangle"))
            }
            Self::Knapsack(knapsack) => {
                format!("a knapsack with {}", counted(knapsack.weights.len() as u64, "item"))
            }
            Self::Maze(maze) => format!("a maze of {} by {} cells", maze.width, maze.height),
            Self::Queens(queens) => format!("a board for {}", counted(queens.size as u64, "queen")),
        }
    }

    /// A bound on the amortized delay that can be proved from the instance alone, if there is one.
    pub fn promise(&self) -> Option<u64> {
        match self {
            Self::Rectangles(rectangles) => Some(rectangles.blocks.len() as u64),
            Self::Knapsack(knapsack) => (2 * knapsack.capacity >= knapsack.total()).then_some(2),
            Self::Maze(_) | Self::Queens(_) => None,
        }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Rectangles(rectangles) => rectangles.fmt(formatter),
            Self::Knapsack(knapsack) => knapsack.fmt(formatter),
            Self::Maze(maze) => maze.fmt(formatter),
            Self::Queens(queens) => queens.fmt(formatter),
        }
    }
}
