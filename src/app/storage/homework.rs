//! The sheets of homework that have been begun in this browser.

use serde::{Deserialize, Serialize};

use super::Storage;
use crate::practice::{Answers, same_name};

pub(super) const PREFIX: &str = "homework ";

/// A sheet of either kind.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct KeptSheet {
    pub student: String,
    pub title: String,
    /// It tells the assignment from others with its title.
    pub task: String,
    /// The assignment's link.
    pub link: String,
    /// The file that is handed in, which has its own format.
    pub file: String,
    pub is_finished: bool,
    /// A file has it as it is now.
    pub is_saved: bool,
}

impl KeptSheet {
    pub fn of_a_run(answers: &Answers, is_finished: bool) -> Self {
        let Answers { assignment, name, .. } = answers;
        Self {
            student: name.clone(),
            title: assignment.title.clone(),
            task: format!("{} {}", assignment.drill.kind(), assignment.drill.level),
            link: assignment.keys().to_string(),
            file: answers.write(),
            is_finished,
            is_saved: false,
        }
    }

    /// Neither a title nor a name has a line end.
    pub(super) fn name(&self) -> String {
        format!("{PREFIX}{} {}\n{}", self.task, self.title, same_name(&self.student))
    }
}

impl Storage {
    /// What is kept for the student and the assignment of `sheet`.
    pub fn kept(&self, sheet: &KeptSheet) -> Option<KeptSheet> {
        self.get(&sheet.name())
    }

    pub fn sheets(&self) -> impl Iterator<Item = KeptSheet> {
        self.under(PREFIX).map(|(_, sheet)| sheet)
    }

    pub(in crate::app) fn keep_the_sheet(&mut self, sheet: &KeptSheet) {
        self.set(&sheet.name(), sheet);
    }

    pub(in crate::app) fn remove_the_sheet(&mut self, sheet: &KeptSheet) {
        self.remove(&sheet.name());
    }

    pub(super) fn sheet_at_risk(&self, name: &str) -> bool {
        name.starts_with(PREFIX) && self.get(name).is_some_and(|sheet: KeptSheet| !sheet.is_saved)
    }
}
