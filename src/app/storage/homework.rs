//! The sheets of homework that have been begun in this browser.

use serde::{Deserialize, Serialize};

use super::Storage;
use crate::practice::{Answers, same_name};

pub(super) const PREFIX: &str = "homework ";

#[derive(Serialize, Deserialize)]
pub(super) struct Kept {
    /// The file that is handed in, which has its own format.
    pub file: String,
    pub is_saved: bool,
}

impl Storage {
    /// What is kept for the student and the assignment of `sheet`.
    pub(in crate::app) fn answers_for(&self, sheet: &Answers) -> Option<Answers> {
        Answers::read(&self.get::<Kept>(&name_of(sheet))?.file).ok()
    }

    /// Whether a file has the sheet as it is now.
    pub fn has_saved(&self, sheet: &Answers) -> bool {
        self.get(&name_of(sheet)).is_some_and(|kept: Kept| kept.is_saved)
    }

    pub fn sheets(&self) -> impl Iterator<Item = Answers> {
        self.under(PREFIX).filter_map(|(_, kept): (_, Kept)| Answers::read(&kept.file).ok())
    }

    pub(in crate::app) fn keep_the_answers(&mut self, sheet: &Answers, is_saved: bool) {
        self.set(&name_of(sheet), &Kept { file: sheet.write(), is_saved });
    }

    pub(in crate::app) fn remove_the_answers(&mut self, sheet: &Answers) {
        self.remove(&name_of(sheet));
    }

    pub(super) fn sheet_at_risk(&self, name: &str) -> bool {
        name.starts_with(PREFIX) && self.get(name).is_some_and(|kept: Kept| !kept.is_saved)
    }
}

/// Neither a title nor a name has a line end.
pub(super) fn name_of(Answers { assignment, name, .. }: &Answers) -> String {
    let (drill, title) = (assignment.drill, &assignment.title);
    format!("{PREFIX}{} {} {title}\n{}", drill.kind(), drill.level, same_name(name))
}
