//! What can be on show: a stage, a race, an exhibit, or the opening picture.

pub mod clock;
pub mod exhibit;
pub mod experiment;
pub mod job;
pub mod opening;
pub mod race;
mod subjects;

pub use clock::Speed;
pub use exhibit::Exhibit;
pub use subjects::Subject;
