//! Real blackboxes: four problems to draw, the search for a DNF formula's models, and RAM programs.
//!
//! A scheme can run on any of them while it is live. The page and `run` first record it on a [`Tape`].

pub mod dnf;
mod flashlight;
#[cfg(feature = "tools")]
mod gray;
mod language;
mod playback;
pub mod problem;
pub mod ram;
mod tape;

#[cfg(feature = "tools")]
pub use flashlight::Chore;
#[cfg(feature = "tools")]
pub use gray::{GrayCounter, ZoneCounter};
#[cfg(feature = "page")]
pub use language::Definition;
pub use language::Language;
pub use playback::{Playback, Replayer};
pub use tape::{Ending, Tape, Taping};

use std::sync::Arc;

use crate::error::{Error, Result};
#[cfg(feature = "tools")]
use crate::words::counted;
use crate::words::plain_lines;
use dnf::Formula;
use problem::Problem;
use ram::Statement;

/// A problem or a DNF formula, whose solutions are to be listed, or a RAM program.
#[derive(Clone, Debug)]
pub struct Program {
    pub(crate) language: Language,
    pub(crate) text: Arc<str>,
    pub(crate) body: Body,
    warnings: Arc<[String]>,
}

/// What in a text may be a mistake.
#[derive(Debug, Default)]
pub struct Doubts {
    pub warnings: Vec<String>,
    /// The text probably means another program than the one that was read.
    pub misreading: Option<Error>,
}

/// The text decides all the rest, but for a recording.
impl PartialEq for Program {
    fn eq(&self, other: &Self) -> bool {
        (self.language, &self.text) == (other.language, &other.text)
            && (std::ptr::eq(self.recording(), other.recording())
                || self.recording() == other.recording())
    }
}

#[derive(Clone, Debug)]
pub enum Body {
    Formula(Arc<Formula>),
    Ram(Arc<[Statement]>),
    Problem(Problem),
    Playback(Arc<Playback>),
}

impl Program {
    /// The flashlight search for the models of a formula in DIMACS form. A model is its bits,
    /// variable 1 first.
    pub fn from_dnf(text: &str) -> Result<Self> {
        Self::new(Language::Dnf, text)
    }

    /// A program in the RAM's assembly language. A solution is the registers that it outputs,
    /// with spaces between.
    pub fn from_ram(text: &str) -> Result<Self> {
        Self::new(Language::Ram, text)
    }

    /// The program for one of four problems: `rectangles`, `knapsack`, `maze` or `queens`. The text
    /// starts with that word, as in `queens 8`.
    pub fn from_problem(text: &str) -> Result<Self> {
        Self::new(Language::Problem, text)
    }

    /// A sentence for each thing in the text that was read, but may be a mistake.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    pub(crate) fn new(language: Language, text: &str) -> Result<Self> {
        let (program, misreading) = Self::read(language, text)?;
        misreading.map_or(Ok(program), Err)
    }

    /// What was saved stays the program that it was then, and only warns of a misreading.
    #[cfg(feature = "tools")]
    pub(crate) fn stored(language: Language, text: &str) -> Result<Self> {
        let (program, misreading) = Self::read(language, text)?;
        let misreading = misreading.map(|error| format!("Check {error}."));
        Ok(Self {
            warnings: program.warnings.iter().cloned().chain(misreading).collect(),
            ..program
        })
    }

    fn read(language: Language, text: &str) -> Result<(Self, Option<Error>)> {
        let text = plain_lines(text);
        let (body, Doubts { warnings, misreading }) = (language.definition().read)(&text)?;
        Ok((Self { language, text: text.into(), body, warnings: warnings.into() }, misreading))
    }

    /// It cannot be run here, and is only played back.
    #[cfg(feature = "tools")]
    pub(crate) fn is_a_script(&self) -> bool {
        self.playback().is_some()
    }

    pub(crate) fn playback(&self) -> Option<&Playback> {
        if let Body::Playback(playback) = &self.body { Some(playback) } else { None }
    }

    /// What is saved beside the text, since the text cannot be run here. It may be empty.
    pub(crate) fn recording(&self) -> &str {
        self.playback().map_or("", |playback| &playback.written)
    }

    #[cfg(feature = "tools")]
    pub(crate) fn playing(self, playback: Playback) -> Self {
        Self { body: Body::Playback(playback.into()), ..self }
    }

    pub(crate) fn formula(&self) -> Option<&Formula> {
        match &self.body {
            Body::Formula(formula) => Some(formula),
            Body::Ram(_) | Body::Problem(_) | Body::Playback(_) => None,
        }
    }

    #[cfg(feature = "tools")]
    pub(crate) fn problem(&self) -> Option<&Problem> {
        match &self.body {
            Body::Problem(problem) => Some(problem),
            Body::Formula(_) | Body::Ram(_) | Body::Playback(_) => None,
        }
    }

    /// What it is, for a sentence: `a RAM program of 12 instructions`.
    #[cfg(feature = "tools")]
    pub(crate) fn description(&self) -> String {
        match &self.body {
            Body::Formula(formula) => format!(
                "a DNF formula of {} and {}",
                counted(formula.variables as u64, "variable"),
                counted(formula.terms, "different term")
            ),
            Body::Problem(problem) => problem.description(),
            Body::Playback(_) => {
                let lines = counted(self.text.lines().count() as u64, "line");
                format!("{} of {lines}", self.language.definition().title)
            }
            Body::Ram(code) => {
                format!("a RAM program of {}", counted(code.len() as u64, "instruction"))
            }
        }
    }
}
