//! What the page shows of a file, for its user to pick a column or a line from.

use serde::{Deserialize, Serialize};

use super::{Document, Kind, Matcher, header, records, shape};
use crate::words::excerpt;

const ROWS: usize = 6;
const COLUMNS: usize = 12;
/// In a longer text, a run of lines of one kind is folded after so many.
const ALL_SHOWN: usize = 500;
const SHOWN_OF_A_RUN: usize = 3;
const MOST_SHOWN: usize = 1_000;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Preview {
    #[default]
    Nothing,
    /// In JSON the first has the fields' names.
    Rows(Vec<Vec<String>>),
    Lines {
        shown: Vec<Line>,
        taken: u64,
        total: u64,
    },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Line {
    pub number: usize,
    pub text: String,
    pub is_taken: bool,
    /// How many lines after it are not shown.
    pub folded: u64,
}

impl Document<'_> {
    pub fn preview(&self) -> Preview {
        let rows = match self.kind {
            Kind::Table => header::first_rows(&self.text),
            Kind::Records => records::first_rows(&self.text),
            Kind::Unknown | Kind::StepList | Kind::Lines => return self.lines(),
            _ => return Preview::Nothing,
        };
        let shown =
            |row: Vec<String>| row.iter().take(COLUMNS).map(|cell| excerpt(cell, 24)).collect();
        Preview::Rows(rows.into_iter().take(ROWS).map(shown).collect())
    }

    /// The pattern that takes this line and those like it, if it has a time.
    pub fn like_line(&self, number: usize) -> Option<String> {
        shape::like(self.text.lines().nth(number.checked_sub(1)?)?, &self.text)
    }

    fn lines(&self) -> Preview {
        let matcher = self.options.matching.as_deref().and_then(|text| Matcher::new(text).ok());
        let (mut shown, mut taken, total) = (Vec::<Line>::new(), 0, self.text.lines().count());
        let (mut run, mut last_kind) = (0, None);
        for (number, line) in (1..).zip(self.text.lines()) {
            let is_taken = matcher.as_ref().is_some_and(|matcher| matcher.takes(line));
            taken += u64::from(is_taken);
            let is_full = shown.len() == MOST_SHOWN;
            if total > ALL_SHOWN && !is_full {
                let kind = Some((is_taken, shape::opening(line)));
                (run, last_kind) = (if kind == last_kind { run + 1 } else { 0 }, kind);
            }
            match shown.last_mut() {
                Some(last) if is_full || run >= SHOWN_OF_A_RUN => last.folded += 1,
                _ => shown.push(Line {
                    number,
                    text: excerpt(&line.replace('\t', " "), 120),
                    is_taken,
                    folded: 0,
                }),
            }
        }
        Preview::Lines { shown, taken, total: total as u64 }
    }
}
