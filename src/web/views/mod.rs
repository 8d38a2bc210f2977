//! One folder a view.

pub mod compare;
pub mod lessons;
pub mod limits;
pub mod playground;
pub mod programs;
