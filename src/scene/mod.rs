//! A run at a tick, as shapes and sentences.
//!
//! Everything here is a pure function of the run, the tick and the viewport, so stepping back,
//! scrubbing and links cannot disagree. A scene has at most a few shapes for each pixel column,
//! whatever the size of the process. It knows colours by role, and nothing of Yew or CSS.
//!
//! Coordinates are in *units*, in which ordinary text is 14 high, with `y` growing downwards.

mod advances;
mod axis;
mod chart;
pub mod code;
mod color;
pub mod corollary;
pub mod counter;
mod glossary;
pub mod graph;
pub mod lower_bounds;
pub mod machine;
mod marks;
mod measures;
mod medium;
mod narration;
pub mod numbered;
pub mod opening;
mod overview;
pub mod practice;
pub mod problem;
mod pseudocode;
pub mod race;
mod ruler;
mod scale;
mod shape;
mod stage;
mod strip;
pub mod svg;
mod terms;
mod text;
pub mod tree;

#[cfg(test)]
mod tests;

pub use axis::Axis;
pub use chart::Chart;
pub use color::Color;
pub use glossary::Word;
pub use measures::{Measure, details, measures};
pub use medium::Medium;
pub use narration::narrate;
pub use overview::overview;
pub use pseudocode::pseudocode;
pub use scale::{Scale, Window};
pub use shape::{Figure, Layer, Point, Rect, Scene, Shape, Size, Style};
pub use stage::{Omitted, Overlays, Part, Pointer, Second, Stage, Viewport, color_of_lane};
pub use text::{Anchor, Text};
