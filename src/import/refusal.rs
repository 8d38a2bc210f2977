//! Why a file was not read, and the ways in which it could be.

use serde::{Deserialize, Serialize};

use super::Options;
use crate::error::Error;

#[derive(Clone, Debug)]
pub struct Refusal {
    pub error: Error,
    /// A reader only proposes them. `Document::read` tries each, and keeps those that work.
    pub ways: Vec<Way>,
}

/// The command shows it as flags, and the page as a button.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Way {
    /// It follows "Read as".
    pub name: String,
    pub options: Options,
    /// What it gave when it was tried.
    pub outcome: String,
}

impl Way {
    pub fn new(name: impl Into<String>, options: Options) -> Self {
        Self { name: name.into(), options, outcome: String::new() }
    }
}

impl Refusal {
    pub(super) fn or(mut self, ways: impl IntoIterator<Item = Way>) -> Self {
        self.ways.extend(ways);
        self
    }

    #[cfg(feature = "cli")]
    pub fn with_flags(self) -> Error {
        self.ways.into_iter().fold(self.error, |error, Way { name, options, outcome }| {
            error.adding(format!(
                "\nTo read it as {name} ({outcome}), use {}",
                options.flags().join(" ")
            ))
        })
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self { error, ways: Vec::new() }
    }
}

impl Error {
    pub(super) fn or(self, ways: impl IntoIterator<Item = Way>) -> Refusal {
        Refusal::from(self).or(ways)
    }
}
