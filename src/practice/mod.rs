//! Practice and homework: a student runs a scheme by hand, on a process that a seed gives.

mod bundle;
mod copying;
mod drawing;
mod drill;
mod homework;
mod marking;
mod rules;
mod scoring;
mod standing;

#[cfg(test)]
mod tests;

pub use drill::{Drill, Move, Puzzle};
pub use homework::{Answers, Assignment, same_name};
pub use marking::Marks;
pub use standing::Standing;
