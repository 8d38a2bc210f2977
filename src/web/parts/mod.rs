//! Components that several views share.

pub mod caption;
pub mod indenting;
pub mod markup;
pub mod menu;
pub mod picture;
pub mod search;
pub mod settings;
pub mod side_panel;
pub mod site;
pub mod toolbar;
