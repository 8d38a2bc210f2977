//! Marking homework: each variant is worked out again, and compared turn by turn.

use std::io::{self, Write};

use super::homework::plain_name;
use super::{Answers, Move};
use crate::error::Result;
use crate::import;
use crate::saved::table;

#[derive(Clone, Debug, Default)]
pub struct Marks {
    /// Each file's name, and its answers with their mark.
    files: Vec<(String, Result<(Answers, Mark)>)>,
}

#[derive(Clone, Debug)]
struct Mark {
    score: usize,
    out_of: usize,
    first_wrong: String,
}

impl Answers {
    /// A point for each right turn that comes in the right order, so a turn that is left out costs one.
    fn mark(self) -> Result<(Self, Mark)> {
        let puzzle = self.assignment.variant_for(&self.name)?;
        let is_right = |turn: usize| self.moves.get(turn) == puzzle.key.get(turn);
        let first_wrong = puzzle.key.iter().enumerate().find(|&(turn, _)| !is_right(turn)).map(
            |(turn, &right)| {
                let given = self
                    .moves
                    .get(turn)
                    .map_or("no answer".to_owned(), |&given| puzzle.describe(given));
                format!("turn {}: {given} instead of {}", turn + 1, puzzle.describe(right))
            },
        );
        let (score, out_of) = (in_common(&self.moves, &puzzle.key), puzzle.key.len());
        Ok((self, Mark { score, out_of, first_wrong: first_wrong.unwrap_or_default() }))
    }
}

/// The length of the longest common subsequence. Moves beyond the key's number do not count.
fn in_common(moves: &[Move], key: &[Move]) -> usize {
    let mut longest = vec![0; key.len() + 1];
    for given in moves.iter().take(key.len()) {
        let before = longest.clone();
        for (turn, right) in key.iter().enumerate() {
            longest[turn + 1] =
                if given == right { before[turn] + 1 } else { longest[turn].max(before[turn + 1]) };
        }
    }
    longest[key.len()]
}

impl Marks {
    pub const HEADINGS: [&str; 7] =
        ["name", "score", "out of", "first wrong move", "assignment", "file", "remark"];

    /// A file that comes a second time is marked once.
    pub fn add(&mut self, file: &str, bytes: Result<&[u8]>) {
        let marked = bytes.and_then(import::decode).and_then(|text| Answers::read(&text)?.mark());
        let answers = |marked: &Result<(Answers, Mark)>| marked.clone().map(|(answers, _)| answers);
        if !self
            .files
            .iter()
            .any(|(name, known)| name == file && answers(known) == answers(&marked))
        {
            self.files.push((file.to_owned(), marked));
        }
    }

    #[cfg(feature = "cli")]
    pub fn marked(&self) -> usize {
        self.files.len() - self.damaged()
    }

    #[cfg(feature = "cli")]
    pub fn damaged(&self) -> usize {
        self.files.iter().filter(|(_, marked)| marked.is_err()).count()
    }

    /// A row for each file, under [`Marks::HEADINGS`].
    pub fn rows(&self) -> Vec<Vec<String>> {
        let all = || self.files.iter().filter_map(|(_, marked)| Some(&marked.as_ref().ok()?.0));
        let row = |(file, marked): &(String, Result<(Answers, Mark)>)| match marked {
            Err(fault) => {
                [vec![String::new(); 5], vec![file.clone(), format!("not marked: {fault}")]]
                    .concat()
            }
            Ok((Answers { assignment, name, .. }, Mark { score, out_of, first_wrong })) => {
                let namesakes = all().filter(|other| {
                    other.assignment == *assignment && plain_name(&other.name) == plain_name(name)
                });
                let titled = || {
                    all().filter(|other| {
                        plain_name(&other.assignment.title) == plain_name(&assignment.title)
                    })
                };
                let alike =
                    titled().filter(|other| other.assignment.drill == assignment.drill).count();
                let remark = match () {
                    () if namesakes.count() > 1 => "another file has this name too",
                    () if 2 * alike <= titled().count() => {
                        "other files with this title have another scheme or level"
                    }
                    () => "",
                };
                let set = format!(
                    "{} ({}, level {})",
                    assignment.title,
                    assignment.drill.kind(),
                    assignment.drill.level
                );
                vec![
                    name.clone(),
                    score.to_string(),
                    out_of.to_string(),
                    first_wrong.clone(),
                    set,
                    file.clone(),
                    remark.to_owned(),
                ]
            }
        };
        self.files.iter().map(row).collect()
    }

    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let rows = self.rows();
        let is_ascii = rows.iter().flatten().all(|cell| cell.is_ascii());
        table::write(
            out,
            is_ascii,
            &mut [Self::HEADINGS.map(str::to_owned).into()].into_iter().chain(rows),
        )
    }
}
