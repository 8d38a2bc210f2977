//! Evenpace shows how an enumeration algorithm's amortized delay becomes a worst-case delay, after
//! Capelli and Strozecki's "From Amortized to Worst Case Delay in Enumeration Algorithms".
//!
//! ```
//! use evenpace::Scenario;
//! use evenpace::schemes::Geometric;
//!
//! // 31 solutions at once, then a wait of 33 steps for the last one.
//! let scenario = Scenario::from_pattern("x31 .32 x")?;
//! let run = scenario.with(Geometric::new().retire(true))?.run()?;
//!
//! assert!(run.held());
//! assert_eq!(run.outputs().len(), 32);
//! assert_eq!(run.delay(), 19);
//! # Ok::<(), evenpace::Error>(())
//! ```
//!
//! - Choose a scheme and settings that the compiler checks, and read a run's memory and losses: [the typed schemes](schemes).
//! - Even out an iterator of your own, in one call: [`Regularize`].
//! - List the solutions of a [`Program`] through a scheme: [`Regularizer`].
//! - Tell what went wrong, and where: [`Error`].
//!
//! # The source
//!
//! Data flows one way: each module uses only those in the rows above it, and `tests/layers.rs`
//! holds the source to this table. Down to `app`, all is plain Rust without I/O, clock or DOM.
//!
//! | Module | Job |
//! | --- | --- |
//! | `words` | Numbers and phrases as text |
//! | `error` | The one error type |
//! | `input_limits` | The limits on input |
//! | `dice` | Seeded random numbers |
//! | `process` | The blackbox traits, the timeline, the three delays |
//! | `scheme` | The schemes as plain listings and as state machines, and their catalogue |
//! | `program` | Real blackboxes: four problems, flashlight search on a DNF formula, the RAM, Gray counters |
//! | `scenario` | What to run: a process, a scheme and its settings |
//! | `run` | The run: outputs, checkpoints, seeking, the checker |
//! | `live` | A scheme on a running enumerator, with nothing recorded |
//! | `python` | The tracer that records a Python script, and its recordings |
//! | `examples` | Named scenarios |
//! | `saved` | The files that Evenpace writes to keep work |
//! | `link` | The keys of a link |
//! | `import` | Other people's files |
//! | `analysis` | Schemes compared, the lower bounds, the search for counterexamples, the trace |
//! | `practice` | Seeded exercises, the rule that a wrong move broke, homework and its marking |
//! | `scene` | A run at a tick as shapes and sentences |
//! | `export` | Scenes as SVG, TikZ, Beamer overlays and GIF |
//! | `figure` | What can be on show: a stage, a race, an exhibit, the opening picture |
//! | `lesson` | Lesson files, their figures, and the marking of their questions |
//! | `marking` | The table of marks for both kinds of homework |
//! | `app` | The page's state, and how each action changes it |
//! | `web`, `cli` | The Yew components, and the `evenpace` command |
//! | `bench`, `fuzz` | What the benchmarks and the fuzz targets need of the insides |

#[cfg(feature = "tools")]
mod dice;
mod error;
mod examples;
mod input_limits;
mod live;
mod process;
mod program;
mod run;
mod scenario;
mod scheme;
mod words;

#[cfg(feature = "tools")]
mod analysis;
#[cfg(feature = "tools")]
mod export;
#[cfg(feature = "tools")]
mod import;
#[cfg(feature = "tools")]
mod link;
#[cfg(feature = "tools")]
#[cfg_attr(not(feature = "page"), expect(dead_code))]
mod python;
#[cfg(feature = "tools")]
mod saved;

// These are made for the page, and the command only draws, prints and marks with them.
#[cfg(feature = "tools")]
#[cfg_attr(not(feature = "page"), expect(dead_code, unused_imports))]
mod figure;
#[cfg(feature = "tools")]
#[cfg_attr(not(feature = "page"), expect(dead_code, unused_imports))]
mod lesson;
#[cfg(feature = "tools")]
#[cfg_attr(not(feature = "page"), expect(dead_code))]
mod marking;
#[cfg(feature = "tools")]
#[cfg_attr(not(feature = "page"), expect(dead_code, unused_imports))]
mod practice;
#[cfg(feature = "tools")]
#[cfg_attr(not(feature = "page"), expect(dead_code, unused_imports))]
mod scene;

#[cfg(feature = "page")]
mod app;
#[cfg(feature = "bench")]
#[doc(hidden)]
pub mod bench;
#[cfg(feature = "cli")]
mod cli;
#[cfg(feature = "fuzz")]
#[doc(hidden)]
pub mod fuzz;
#[cfg(feature = "page")]
mod web;

pub use error::{Error, ErrorKind, Place};
pub use live::{IntoStep, Regularize, Regularized, Regularizer, Step, Summary};
pub use program::Program;
pub use run::{Output, Run};
pub use scenario::Scenario;
pub use scheme::typed as schemes;

/// The entry point of the `evenpace` binary, and no part of the library's interface.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::main as command_main;

/// The entry point of the page's binary, and no part of the library's interface.
#[cfg(feature = "page")]
#[doc(hidden)]
pub use web::main as page_main;
