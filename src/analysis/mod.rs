//! Questions that take many runs, or a run read in another way.

pub mod compare;
pub mod counterexample;
pub mod lower_bounds;
pub mod own_search;
pub mod trace;
mod trying;
pub mod worst;
