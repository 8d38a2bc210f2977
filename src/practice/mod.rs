//! Practice and homework: a student runs a scheme by hand, on a process that a seed gives.

pub mod copying;
mod drawing;
mod drill;
mod homework;
mod rules;
mod scoring;
mod standing;

#[cfg(test)]
mod tests;

pub use drill::{Drill, Move, Puzzle};
pub use homework::{Answers, Assignment, check_name, file_name_for, same_name};
pub use standing::Standing;
