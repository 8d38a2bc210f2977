//! Programs and schemes in Python. The `.py` files here run them in real CPython, and return a
//! recording or a log, which is all that the engine ever sees of them.

mod graph;
mod journal;
mod lab;
mod recording;
mod templates;

#[cfg(test)]
pub mod tests;

pub use graph::Graph;
pub use journal::{Drawing, Journal, Variable};
pub use lab::{Lab, Order, Trial};
#[cfg(feature = "cli")]
pub use recording::Fault;
pub use recording::{Recording, recorded};
pub use templates::{TEMPLATES, template};

use serde::Serialize;

use crate::input_limits::{LABEL, SOLUTIONS, TAPE};
use crate::scenario::Scenario;
use crate::scheme::Value;
use crate::scheme::settings::PREPROCESS;

/// The files that make recordings and logs, by name.
pub const FILES: [(&str, &str); 6] = [
    ("page.py", include_str!("page.py")),
    ("harness.py", include_str!("harness.py")),
    ("recorder.py", include_str!("recorder.py")),
    ("tracer.py", include_str!("tracer.py")),
    ("journal.py", include_str!("journal.py")),
    ("values.py", include_str!("values.py")),
];

/// Where a recording is cut.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Limits {
    steps: u64,
    solutions: u64,
    /// Of all solutions, and of one.
    characters: u64,
    label: u64,
    /// The steps whose lines are kept. With none, there is no journal.
    lines: u64,
}

impl Limits {
    /// A few seconds in a browser.
    pub const PAGE: Self = Self { steps: 1_000_000, ..Self::COMMAND };
    pub const COMMAND: Self = Self {
        steps: TAPE.most,
        solutions: SOLUTIONS.most,
        characters: 40_000_000,
        label: LABEL.most,
        lines: 1_000_000,
    };

    #[cfg(feature = "cli")]
    pub fn without_a_journal(self) -> Self {
        Self { lines: 0, ..self }
    }
}

/// A scenario as a script opens: building its input is not enumerating.
pub fn as_it_opens(scenario: Scenario) -> Scenario {
    let mut opened = scenario.under(crate::program::Language::Python.definition().shown_under);
    opened.settings.set(PREPROCESS, Some(Value::Switch(true)));
    opened
}
