//! Components that several views share.

pub mod markup;
pub mod picture;
pub mod settings;
pub mod toolbar;
