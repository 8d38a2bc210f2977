//! The table of marks: a row for each file, with what stands out among the others.

mod bundle;
mod quiz;
mod remarks;

pub use quiz::QuizSheet;

use std::collections::HashMap;
use std::io::{self, Write};
use std::rc::Rc;

use crate::error::Result;
use crate::import;
use crate::input_limits::ANSWERS;
use crate::lesson::Study;
use crate::lesson::quiz::open_questions;
use crate::practice::{Answers, Move, Puzzle, same_name};
use crate::saved::table;
use crate::words::{counted, excerpt};
use remarks::{Judged, judge};

#[derive(Clone, Debug, Default)]
pub struct Marks {
    files: Vec<(String, Result<Rc<Sheet>>)>,
    /// A class answers the same questions, whose runs are made once.
    questions: HashMap<String, Result<Rc<[Study]>>>,
}

/// One file, marked by itself.
#[derive(Debug)]
struct Sheet {
    name: String,
    assignment: String,
    score: usize,
    out_of: usize,
    first_wrong: String,
    /// A student's variant and moves, if they ran a scheme by hand.
    run: Option<(Puzzle, Vec<Move>)>,
    // These are only compared with those of other sheets.
    student: String,
    same_title: String,
    task: String,
    answers: String,
}

impl Sheet {
    fn of_a_run(answers: Answers) -> Result<Self> {
        let variant = answers.variant()?;
        let Answers { assignment, name, moves } = answers;
        let task = format!("{}, level {}", assignment.drill.kind(), assignment.drill.level);
        Ok(Self {
            assignment: format!("{} ({task})", assignment.title),
            score: variant.score(&moves),
            out_of: variant.key.len(),
            first_wrong: variant.first_wrong(&moves).unwrap_or_default(),
            student: same_name(&name),
            same_title: same_name(&assignment.title),
            answers: format!("{moves:?}"),
            run: Some((variant, moves)),
            name,
            task,
        })
    }

    fn of_a_quiz(sheet: QuizSheet, questions: &[Study]) -> Self {
        let wrong = sheet.wrong_answers(questions);
        Self {
            assignment: format!(
                "{} ({})",
                sheet.title,
                counted(questions.len() as u64, "question")
            ),
            score: questions.len() - wrong.len(),
            out_of: questions.len(),
            first_wrong: wrong.into_iter().next().unwrap_or_default(),
            student: same_name(&sheet.name),
            same_title: same_name(&sheet.title),
            answers: format!("{:?}", sheet.answers),
            run: None,
            name: sheet.name,
            task: sheet.questions,
        }
    }
}

/// By its name or its opening, so that a damaged file is known too. A zip has the names of its files
/// in plain letters.
pub fn is_homework(name: &str, bytes: &[u8]) -> bool {
    // A platform may add to either end of a file's name.
    const NAMED: &str = ".homework";
    let opening = String::from_utf8_lossy(&bytes[..bytes.len().min(40)]);
    name.to_lowercase().contains(NAMED)
        || opening.split_whitespace().collect::<String>().contains("{\"homework\":")
        || (bundle::is_a_zip(bytes)
            && bytes.windows(NAMED.len()).any(|part| part == NAMED.as_bytes()))
}

impl Marks {
    pub const HEADINGS: [&str; 7] =
        ["name", "score", "out of", "first wrong move", "assignment", "file", "remark"];

    /// A zip adds each file in it.
    pub fn add(&mut self, file: &str, bytes: Result<&[u8]>) {
        bundle::unpack(file, bytes, &mut |file, bytes| {
            let sheet = bytes.and_then(|bytes| self.read(bytes));
            self.files.push((excerpt(file, 400), sheet.map(Rc::new)));
        });
    }

    fn read(&mut self, bytes: &[u8]) -> Result<Sheet> {
        ANSWERS.check("it is no file of answers, since it has", bytes.len() as u64)?;
        let text = import::decode(bytes)?;
        if !QuizSheet::is_in(&text) {
            return Sheet::of_a_run(Answers::read(&text)?);
        }
        let sheet = QuizSheet::read(&text)?;
        let opened = self
            .questions
            .entry(sheet.questions.clone())
            .or_insert_with(|| open_questions(&sheet.questions).map(Rc::from));
        let questions = opened.clone().map_err(|error| error.within("its questions"))?;
        Ok(Sheet::of_a_quiz(sheet, &questions))
    }

    pub fn files(&self) -> usize {
        self.files.len()
    }

    #[cfg(feature = "cli")]
    pub fn damaged(&self) -> usize {
        self.files.iter().filter(|(_, sheet)| sheet.is_err()).count()
    }

    /// A row for each file, under [`Marks::HEADINGS`].
    pub fn rows(&self) -> Vec<Vec<String>> {
        let sheets: Vec<&Sheet> =
            self.files.iter().flat_map(|(_, sheet)| sheet.as_deref()).collect();
        let mut judged = judge(&sheets).into_iter();
        let row = |(file, sheet): &(String, Result<Rc<Sheet>>)| {
            let (cells, remark) = match sheet.as_deref().map(|sheet| (sheet, judged.next())) {
                Ok((
                    Sheet { name, out_of, first_wrong, assignment, .. },
                    Some(Judged { score, remarks }),
                )) => (
                    [name, &score.to_string(), &out_of.to_string(), first_wrong, assignment]
                        .map(String::clone),
                    remarks.join("; "),
                ),
                fault => (
                    Default::default(),
                    fault.err().map_or(String::new(), |fault| format!("not marked: {fault}")),
                ),
            };
            cells.into_iter().chain([file.clone(), remark]).collect()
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
