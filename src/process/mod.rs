//! The blackbox: what a scheme may ask of a process, and the drawn process that answers.
//!
//! A process makes *steps*, counted from 1. Some steps have a solution, known by its *rank*,
//! also counted from 1. The scheme's own clock counts *ticks* and has no place in this module.

mod blackbox;
mod changes;
mod cursor;
mod delays;
#[cfg(feature = "tools")]
mod difference;
mod labels;
pub mod pattern;
#[cfg(feature = "tools")]
mod stretch;
mod timeline;

pub use blackbox::{Fork, Simulation, Stop};
pub use cursor::Cursor;
pub use delays::{Delays, Wait};
#[cfg(feature = "tools")]
pub use difference::Difference;
pub use labels::Labels;
#[cfg(feature = "tools")]
pub use stretch::{Rearranged, Stretch};
#[cfg(feature = "tools")]
pub use timeline::CUT_SHORT;
pub use timeline::{Rank, Timeline};
