//! The stated limits on input. Each is checked before the input is expanded.

use crate::error::{Error, ErrorKind, Result};
use crate::words::grouped;

/// The most of something that Evenpace takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct InputLimit {
    pub most: u64,
    pub unit: &'static str,
}

pub const SOLUTIONS: InputLimit = InputLimit { most: 2_000_000, unit: "solutions" };
pub const STEPS: InputLimit = InputLimit { most: 1_000_000_000_000, unit: "steps" };
/// Up to 2^53, a JSON reader that uses doubles keeps every count exact.
pub const TICKS: InputLimit = InputLimit { most: 1 << 53, unit: "ticks (2^53)" };
pub const BYTES: InputLimit = InputLimit { most: 64 << 20, unit: "bytes (64 MiB)" };
pub const NESTING: InputLimit = InputLimit { most: 32, unit: "levels of parentheses" };
pub const LABEL: InputLimit = InputLimit { most: 1_000, unit: "characters" };

pub const ZONES: InputLimit = InputLimit { most: 64, unit: "zones" };

/// Of a scheme of one's own.
pub const LOGGED_TICKS: InputLimit = InputLimit { most: 2_000_000, unit: "ticks" };
pub const LOGGED_SIMULATIONS: InputLimit = InputLimit { most: 500, unit: "simulations" };

/// The search for the worst case makes each of its runs at one go.
#[cfg(feature = "tools")]
pub const SEARCHED: InputLimit = InputLimit { most: 100_000, unit: "solutions" };

pub const VARIABLES: InputLimit = InputLimit { most: 1_000_000, unit: "variables" };
/// Those that a formula's search holds at once, of 20 bytes each.
pub const NODES: InputLimit = InputLimit { most: 8_000_000, unit: "copied nodes" };
pub const REGISTERS: InputLimit = InputLimit { most: 1 << 20, unit: "registers" };
pub const STATEMENTS: InputLimit = InputLimit { most: 1_000_000, unit: "instructions and labels" };
pub const RECTANGLES: InputLimit = InputLimit { most: 32, unit: "rectangles" };
/// Also for a rectangle's sides.
pub const COORDINATE: InputLimit = InputLimit { most: 1_000_000, unit: "points" };
pub const ITEMS: InputLimit = InputLimit { most: 40, unit: "items" };
/// Also for a knapsack's capacity.
pub const WEIGHT: InputLimit = InputLimit { most: 1_000_000_000_000, unit: "units" };
/// The label of the longest path is then within the limit on labels.
pub const MAZE_SIDE: InputLimit = InputLimit { most: 30, unit: "cells" };
pub const QUEENS: InputLimit = InputLimit { most: 32, unit: "queens" };
/// How long a program is recorded: about a second in a browser.
pub const TAPE: InputLimit = InputLimit { most: 100_000_000, unit: "steps" };

#[cfg(feature = "tools")]
pub const LESSON: InputLimit = InputLimit { most: 1 << 18, unit: "bytes (256 KiB)" };
/// Steps of programs, solutions and jumps, in all the runs that a lesson quotes: some seconds.
#[cfg(feature = "tools")]
pub const LESSON_WORK: InputLimit = InputLimit { most: 200_000_000, unit: "steps of work" };
/// Of a student, or of an assignment.
#[cfg(feature = "tools")]
pub const NAME: InputLimit = InputLimit { most: 100, unit: "characters" };
#[cfg(feature = "tools")]
pub const ANSWERS: InputLimit = InputLimit { most: 1 << 16, unit: "bytes (64 KiB)" };
/// In a zip or a folder of homework.
#[cfg(feature = "tools")]
pub const SHEETS: InputLimit = InputLimit { most: 20_000, unit: "files" };
#[cfg(feature = "tools")]
pub const FORMULA: InputLimit = InputLimit { most: 4_000, unit: "characters" };
#[cfg(feature = "tools")]
pub const FORMULA_NESTING: InputLimit = InputLimit { most: 16, unit: "levels of nesting" };
/// Of one lesson.
#[cfg(feature = "tools")]
pub const PICTURES: InputLimit = InputLimit { most: 16 << 20, unit: "bytes (16 MiB)" };
#[cfg(feature = "tools")]
pub const MARKUP: InputLimit = InputLimit { most: 32, unit: "levels of nesting" };
/// The page holds a download in memory. The command writes a trace of any length.
#[cfg(feature = "page")]
pub const TRACE: InputLimit = InputLimit { most: 100_000, unit: "turns" };

pub fn check_label(label: &str) -> Result<()> {
    // Its bytes are known at once, and it has no more characters than those.
    if label.len() as u64 <= LABEL.most {
        Ok(())
    } else {
        LABEL.check("the label has", label.chars().count() as u64)
    }
}

impl InputLimit {
    /// Refuses a `figure` past the limit, in a sentence that begins with `subject`.
    pub fn check(self, subject: &str, figure: u64) -> Result<()> {
        match figure {
            _ if figure <= self.most => Ok(()),
            // A saturated count only says how large the true figure is at least.
            u64::MAX => Err(self.passed(subject, &format!("at least {}", grouped(figure)))),
            _ => Err(self.passed(subject, &grouped(figure))),
        }
    }

    /// The refusal for input that was given up on as soon as it passed the limit.
    pub fn overrun(self, subject: &str) -> Error {
        self.passed(subject, &format!("more than {}", grouped(self.most)))
    }

    fn passed(self, subject: &str, figure: &str) -> Error {
        let noun = self.unit.split(" (").next().unwrap_or(self.unit);
        let limit = grouped(self.most);
        Error::new(
            ErrorKind::TooLarge,
            format!("{subject} {figure} {noun}; the limit is {limit} {}", self.unit),
        )
    }
}
