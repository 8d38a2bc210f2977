//! The ties to the browser. Nothing here knows a view.

pub mod address;
pub mod anchors;
pub mod browser;
mod claims;
pub mod files;
pub mod fitting;
pub mod focus;
mod folders;
pub mod frames;
pub mod hooks;
pub mod keys;
pub mod local;
mod pictures;
pub mod raster;
pub mod reading;
pub mod sandbox;
pub mod second_window;
pub mod session;
pub mod storage;
pub mod timers;
pub mod video;
mod worker;
