//! The files that Evenpace writes to keep work, and reads again in every later release.

mod choices;
#[cfg(feature = "page")]
pub mod compact;
pub mod json;
mod keepsake;
pub mod scenario;
pub mod table;

pub use keepsake::Keepsake;
