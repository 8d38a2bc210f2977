//! Practice and homework: a student runs a scheme by hand, on a process that a seed gives.

mod drawing;
mod drill;
mod homework;
mod marking;
mod rules;
mod standing;

#[cfg(test)]
mod tests;

pub use drill::{Drill, Move, Puzzle};
pub use homework::{Answers, Assignment, plain_name};
pub use marking::Marks;
pub use standing::Standing;
