//! Evenpace shows how an enumeration algorithm's amortized delay becomes a worst-case delay, after
//! Capelli and Strozecki's "From Amortized to Worst Case Delay in Enumeration Algorithms".
//!
//! ```
//! use evenpace::Scenario;
//!
//! // 31 solutions at once, then a wait of 33 steps for the last one.
//! let scenario = Scenario::from_pattern("x31 .32 x")?;
//! let run = scenario.with_scheme("geometric")?.with_setting("retire", "1")?.run()?;
//!
//! assert!(run.held());
//! assert_eq!(run.outputs().len(), 32);
//! assert_eq!(run.delay(), 19);
//! # Ok::<(), evenpace::Error>(())
//! ```
//!
//! [`Regularizer`] runs a scheme for real, on a [`Program`] or on an enumerator of your own.
//!
//! # The source
//!
//! Data flows one way: each module knows only those above it. All but the last two are plain
//! Rust without I/O, clock or DOM.
//!
//! | Module | Job |
//! | --- | --- |
//! | `error`, `words`, `input_limits` | Errors, numbers and phrases as text, the limits on input |
//! | `process` | The blackbox traits, the timeline, the three delays |
//! | `scheme` | The schemes as state machines, and their catalogue |
//! | `program` | Real blackboxes: flashlight search on a DNF formula, the RAM, Gray counters |
//! | `scenario`, `run` | What to run, and the run: outputs, checkpoints, seeking, the checker |
//! | `live` | A scheme on a running enumerator, with nothing recorded |
//! | `examples`, `format` | Named scenarios, and how a scenario is read and written |
//! | `compare` | Every scheme on one process, and as the process grows |
//! | `limits` | The lower bounds' adversaries, and the search for counterexamples |
//! | `trace` | A run as a table of turns, in CSV and LaTeX |
//! | `scene` | A run at a tick as shapes and sentences |
//! | `export` | Scenes as SVG, TikZ, Beamer overlays and GIF |
//! | `lesson` | Lesson files, their figures, and the marking of their questions |
//! | `playground` | The page's state, and how each action changes it |
//! | `cli` | The `evenpace` command |
//! | `web` | The Yew components |

// The command and the page each leave some of the shared core unused. With both, none may be.
#![cfg_attr(not(all(feature = "cli", feature = "page")), allow(dead_code, unused_imports))]

mod analysis;
mod error;
mod examples;
mod export;
mod format;
mod input_limits;
mod live;
mod process;
mod program;
mod run;
mod scenario;
mod scene;
mod scheme;
mod words;

#[cfg(feature = "app")]
mod app;
#[cfg(feature = "bench")]
#[doc(hidden)]
pub mod bench;
#[cfg(feature = "cli")]
mod cli;
#[cfg(feature = "fuzz")]
#[doc(hidden)]
pub mod fuzz;
#[cfg(feature = "app")]
mod lesson;
#[cfg(feature = "page")]
mod web;

pub use error::Error;
pub use live::{Regularizer, Summary};
pub use program::Program;
pub use run::{Output, Run};
pub use scenario::Scenario;

/// The entry point of the `evenpace` binary, and no part of the library's interface.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::main as command_main;

/// The entry point of the page's binary, and no part of the library's interface.
#[cfg(feature = "page")]
#[doc(hidden)]
pub use web::main as page_main;
