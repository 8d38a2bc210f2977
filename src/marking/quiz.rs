//! The file that is handed in for a lesson's questions.

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::lesson::Study;
use crate::lesson::quiz::Given;
use crate::practice::check_name;
use crate::words::excerpt;

/// It holds no score.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct QuizSheet {
    /// The format's number, as for a run by hand.
    homework: u64,
    pub name: String,
    pub title: String,
    /// So that the file can be marked by itself.
    pub questions: String,
    pub answers: Vec<Option<Given>>,
}

impl QuizSheet {
    const FORMAT: u64 = 2;

    pub fn new(name: &str, title: &str, questions: String, count: usize) -> Result<Self> {
        check_name(name, "name")?;
        Ok(Self {
            homework: Self::FORMAT,
            name: name.to_owned(),
            title: title.to_owned(),
            questions,
            answers: vec![None; count],
        })
    }

    pub fn is_in(text: &str) -> bool {
        serde_json::from_str::<serde_json::Value>(text)
            .is_ok_and(|file| file["homework"] == Self::FORMAT)
    }

    pub fn read(text: &str) -> Result<Self> {
        let damaged = |fault: serde_json::Error| {
            Error::malformed(format!("it is damaged: {}", excerpt(&fault.to_string(), 120)))
        };
        let sheet: Self = serde_json::from_str(text).map_err(damaged)?;
        check_name(&sheet.name, "name").and(check_name(&sheet.title, "title")).map(|()| sheet)
    }

    pub fn write(&self) -> String {
        serde_json::to_string(self).unwrap_or_default() + "\n"
    }

    /// What is said of each question that is not answered rightly.
    pub(super) fn wrong_answers(&self, questions: &[Study]) -> Vec<String> {
        let wrong = |(index, question): (usize, &Study)| match self
            .answers
            .get(index)
            .and_then(Option::as_ref)
        {
            Some(given) if given.is_right(question) => None,
            given => Some(format!(
                "question {}: {}",
                index + 1,
                given.map_or("no answer".to_owned(), Given::describe)
            )),
        };
        questions.iter().enumerate().filter_map(wrong).collect()
    }
}
