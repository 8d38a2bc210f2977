//! An assignment, the variant that a name gives, and the file that is handed in.

use serde::{Deserialize, Serialize};
use unicode_normalization::UnicodeNormalization;

use super::{Drill, Move, Puzzle};
use crate::dice::Dice;
use crate::error::{Error, Result};
use crate::input_limits;
use crate::link::Keys;
use crate::words::{excerpt, file_stem};

const FORMAT: u64 = 1;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Assignment {
    pub title: String,
    pub drill: Drill,
}

/// What a student hands in. It holds no score.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Answers {
    pub assignment: Assignment,
    pub name: String,
    pub moves: Vec<Move>,
}

#[derive(Serialize, Deserialize)]
struct AnswerFile {
    homework: u64,
    name: String,
    title: String,
    practice: String,
    level: u8,
    moves: Vec<Move>,
}

/// Capitals and spacing make no difference to a variant.
fn plain_name(name: &str) -> String {
    name.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase()
}

/// What all the ways to type a name have in common.
pub fn same_name(name: &str) -> String {
    plain_name(&name.nfc().collect::<String>())
}

pub fn file_name_for(name: &str) -> String {
    format!("{}.homework.json", file_stem(name, "answers"))
}

/// Of a student or an assignment, as `what` says.
pub fn check_name(text: &str, what: &str) -> Result<()> {
    if text.trim().is_empty() {
        return Err(Error::invalid(format!("the {what} is empty")));
    }
    if text.contains(char::is_control) {
        return Err(Error::invalid(format!("the {what} has a control character")));
    }
    input_limits::NAME.check(&format!("the {what} has"), text.chars().count() as u64)
}

impl Assignment {
    pub fn new(title: &str, drill: Drill) -> Result<Self> {
        check_name(title.trim(), "title").map(|()| Self { title: title.trim().to_owned(), drill })
    }

    /// An empty sheet. A name's accents are composed here, and never when a file is read, so that
    /// every file marks against the variant that it was done on.
    pub fn sheet_for(&self, name: &str) -> Result<Answers> {
        let name: String = name.trim().nfc().collect();
        check_name(&name, "name")?;
        Ok(Answers { assignment: self.clone(), name, moves: Vec::new() })
    }

    /// The link for the students.
    pub fn keys(&self) -> Keys {
        let mut keys = Keys::default();
        keys.add("view", "practice");
        keys.add("homework", &self.title);
        // A full stop at a link's end would be taken for the sentence's.
        self.drill.write(&mut keys);
        keys
    }
}

impl Answers {
    pub fn variant(&self) -> Result<Puzzle> {
        let Assignment { title, drill } = &self.assignment;
        drill.draw(&mut Dice::of(&format!("{}\n{}", plain_name(title), plain_name(&self.name))))
    }

    pub fn write(&self) -> String {
        let Self { assignment: Assignment { title, drill }, name, moves } = self.clone();
        let file = AnswerFile {
            homework: FORMAT,
            name,
            title,
            practice: drill.kind().to_owned(),
            level: drill.level,
            moves,
        };
        serde_json::to_string(&file).unwrap_or_default() + "\n"
    }

    pub fn read(text: &str) -> Result<Self> {
        if text.trim().is_empty() {
            return Err(Error::malformed("it is empty"));
        }
        let file: AnswerFile =
            serde_json::from_str(text).map_err(|fault| match fault.is_eof() {
                true => Error::malformed("it is cut short"),
                false => Error::malformed(format!(
                    "it is no file of answers, or is damaged: {}",
                    excerpt(&fault.to_string(), 120)
                )),
            })?;
        if file.homework != FORMAT {
            return Err(Error::invalid(format!(
                "it has format {}, and this release reads formats 1 and 2",
                file.homework
            )));
        }
        check_name(&file.name, "name")?;
        let assignment =
            Assignment::new(&file.title, Drill::parse(&file.practice, &file.level.to_string())?)?;
        Ok(Self { assignment, name: file.name, moves: file.moves })
    }
}
