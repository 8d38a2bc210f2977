//! Each algorithm as a plain function that goes tick by tick, to be read beside the paper.
//!
//! | File | Scheme |
//! | --- | --- |
//! | `direct.rs` | `direct` |
//! | `algorithm_1.rs` | `queue` |
//! | `algorithm_2.rs` | the setting `pace` |
//! | `algorithm_3.rs` | `adaptive-queue` |
//! | `bounded_queue.rs` | `bounded-queue`, Uno's output queue |
//! | `algorithm_4.rs` | `geometric` |
//! | `algorithm_5.rs` | `geometric-dynamic` |
//! | `algorithm_6.rs` | `geometric-adaptive` |
//! | `algorithm_7.rs` | `geometric-incremental` |
//! | `other_rules.rs` | `geometric` with `lowest-first`, `restart` or `zones` |
//! | `approximate.rs` | Algorithms 3, 6 and 7 with the setting `approximate` |
//!
//! A listing is handed a process `I`, which it can only load, and a stream `out` for its outputs.
//! Both are in `blackbox.rs`. The zones and the beat are in `notation.rs`. A comment that begins
//! with "Mended" marks a change from the printed listing, and `docs/departures.md` gives the reason.
//!
//! The engine jumps over silences, and shares no code with these. The tests require that both
//! give the same outputs on the same ticks. Nothing else runs a listing.

#![allow(non_snake_case, reason = "the names are the paper's")]
#![allow(clippy::needless_range_loop, reason = "the paper speaks of M[j]")]

mod algorithm_1;
mod algorithm_2;
mod algorithm_3;
mod algorithm_4;
mod algorithm_5;
mod algorithm_6;
mod algorithm_7;
pub mod approximate;
mod blackbox;
mod bounded_queue;
mod direct;
mod notation;
pub mod other_rules;

pub use algorithm_1::queue;
pub use algorithm_2::pace;
pub use algorithm_3::adaptive_queue;
pub use algorithm_4::{geometric, geometric_top};
pub use algorithm_5::geometric_dynamic;
pub use algorithm_6::geometric_adaptive;
pub use algorithm_7::geometric_incremental;
pub use blackbox::{Process, Solution, Stream, Transcript};
pub use bounded_queue::bounded_queue;
pub use direct::direct;
