//! Components that several views share.

pub mod caption;
mod indenting;
pub mod markup;
pub mod menu;
pub mod picture;
pub mod python;
pub mod search;
pub mod settings;
pub mod side_panel;
pub mod site;
pub mod toolbar;
