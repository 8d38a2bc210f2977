//! What a user could say to have a file read in another way. The page words it as a control, and
//! the command as a flag.

use super::Format;
use crate::error::Error;

#[derive(Clone, Debug, PartialEq)]
pub enum Remedy {
    TimeUnit(f64),
    TimeColumn(String),
    TimeAfter(String),
    Waits,
    ReadAs(Format),
}

/// Gives the end of a sentence, such as "add --waits".
pub type Wording = fn(&Remedy) -> String;

/// Why a file was not read, and what may help.
#[derive(Clone, Debug)]
pub struct Refusal {
    pub error: Error,
    /// Each remedy, after the words that lead on to it from the cause.
    advice: Vec<(String, Remedy)>,
}

impl Refusal {
    pub(super) fn advising(mut self, leading_on: &str, remedy: Remedy) -> Self {
        self.advice.push((leading_on.to_owned(), remedy));
        self
    }

    pub fn worded(self, wording: Wording) -> Error {
        let advice = self.advice.iter();
        advice.fold(self.error, |error, (leading_on, remedy)| {
            error.adding(format!("{leading_on} {}", wording(remedy)))
        })
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self { error, advice: Vec::new() }
    }
}

impl Error {
    pub(super) fn advising(self, leading_on: &str, remedy: Remedy) -> Refusal {
        Refusal::from(self).advising(leading_on, remedy)
    }
}
