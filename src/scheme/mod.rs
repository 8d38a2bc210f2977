//! The regularization schemes, as state machines over any blackbox.
//!
//! The [`catalogue`] declares each scheme once. Given a process and [`Settings`] it makes a
//! [`Plan`], whose [`Rule`] drives one of three loops: `direct`, `queue` or `geometric`.
//!
//! Each loop has one function, `jump`, that advances by up to `limit` ticks and stops early at
//! the next event, so that cost follows the outputs, not the steps. A single tick is `limit = 1`.
//! `fast_geometric` is a quicker `geometric` for the default scheme.
//!
//! To learn the algorithms, read `listings` first: it has each as a plain function, tick by tick.

mod budget;
pub mod catalogue;
mod direct;
mod equipment;
mod fast_geometric;
mod geometric;
mod lane;
mod logged;
mod machine;
mod plan;
mod planner;
mod pseudocode;
mod queue;
pub mod settings;
mod sink;
pub mod typed;
mod zones;

#[cfg(test)]
mod listings;
#[cfg(test)]
pub mod tests;

pub use budget::Budget;
pub use catalogue::Scheme;
pub use equipment::Equipment;
pub use geometric::{GeometricRule, Order};
pub use lane::Position;
pub use logged::{Change, Logged};
pub use machine::{Machine, Snapshot, Turn};
pub use plan::{Plan, Promise, Resolved, Rule};
pub use planner::Outline;
#[cfg(feature = "tools")]
pub use pseudocode::Cue;
pub use pseudocode::Line;
pub use queue::QueueRule;
pub use settings::{Setting, Settings, Value};
pub use sink::{Event, Sink};
pub use zones::Zones;
