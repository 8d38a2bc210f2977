//! A lesson's questions as homework: what the students get, what they hand in, and its marking.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::pieces::{Kind, pieces};
use super::{Lecture, Lesson, Reply, Slot, Study, without_notes};
use crate::error::{Error, Result};
use crate::figure::Bookmark;
use crate::input_limits::{ANSWERS, LESSON_WORK};
use crate::link::Keys;
use crate::program::Language;

/// A student's answer to one question.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Given {
    Simulation(usize),
    Number(String),
    /// The link keys by which the stage differs from the question's.
    Stage(String),
}

impl Given {
    pub fn of(reply: Reply, study: &Study) -> Result<Self> {
        let experiment = &study.figure.experiment;
        Ok(match reply {
            Reply::Lane(lane) => Self::Simulation(lane),
            Reply::Number(number) if super::question::read_number(&number).is_some() => {
                Self::Number(number.trim().to_owned())
            }
            Reply::Number(_) => return Err(Error::invalid("Give a number, such as 12 or 2.5.")),
            Reply::Stage if let Some(fault) = experiment.fault() => return Err(fault.clone()),
            Reply::Stage => {
                let keys = Bookmark { tick: None, ..study.changes() }
                    .keys(None)
                    .filter(|_| experiment.can_be_shared());
                let keys = keys.map(|keys| keys.to_string()).filter(|keys| keys.len() <= 4_000);
                Self::Stage(
                    keys.ok_or_else(|| Error::invalid("This process is too large to hand in."))?,
                )
            }
        })
    }

    /// Puts its stage, if it has one, on the question's.
    pub fn show_on(&self, study: &mut Study) -> Result<()> {
        let Self::Stage(keys) = self else { return Ok(()) };
        study.go_to(&Bookmark::read_changes(&mut Keys::parse(keys))?)
    }

    pub fn is_right(&self, question: &Study) -> bool {
        let reply = match self {
            &Self::Simulation(lane) => Reply::Lane(lane),
            Self::Number(number) => Reply::Number(number.clone()),
            Self::Stage(_) => Reply::Stage,
        };
        let mut study = question.clone();
        self.show_on(&mut study).and_then(|()| study.reply(&reply)).is_ok() && study.is_done()
    }

    pub fn describe(&self) -> String {
        match self {
            Self::Simulation(lane) => format!("M[{lane}]"),
            Self::Number(number) => number.clone(),
            Self::Stage(keys) if keys.is_empty() => "the stage as it was set".to_owned(),
            Self::Stage(_) => "the stage as it was changed".to_owned(),
        }
    }
}

/// A question block with only the keys that `keeps` says.
fn block(lines: &str, keeps: impl Fn(&str) -> bool) -> String {
    let mut is_kept = false;
    let kept = lines.split_inclusive('\n').filter(|line| {
        if !line.starts_with(char::is_whitespace) {
            is_kept = keeps(&line.split(':').next().unwrap_or_default().trim().to_lowercase());
        }
        is_kept
    });
    format!("````question\n{}````", kept.collect::<String>())
}

fn question_in(remarks: &str) -> Option<(std::ops::Range<usize>, String)> {
    pieces(remarks).into_iter().find_map(|piece| match piece.kind {
        Kind::Fenced(name, lines) if name == "question" => Some((piece.range, lines)),
        _ => None,
    })
}

/// The source that students get: the steps with a question, without notes, hints and reasons.
pub fn questions_of(source: &str) -> Result<String> {
    let mut lecture = Lecture::of(&Lesson::parse(&without_notes(source))?);
    let mut definitions = String::new();
    lecture.slides.retain_mut(|slide| {
        let mut remarks = slide.get(Slot::Remarks).to_owned();
        let Some((range, lines)) = question_in(&remarks) else {
            definitions += &super::math::definitions_in(&remarks);
            return false;
        };
        remarks.replace_range(range, &block(&lines, |key| !["hint", "because"].contains(&key)));
        slide.set(Slot::Remarks, &remarks);
        true
    });
    let first = lecture.slides.first_mut().ok_or_else(|| Error::invalid("it has no question"))?;
    first.set(Slot::Remarks, &(definitions + first.get(Slot::Remarks)));
    let source = lecture.checked()?;
    // Each file that is handed in holds them, and the answers need room too.
    ANSWERS.check(
        "its questions and stages have, twice over,",
        2 * bare_questions(&Lesson::parse(&source)?).len() as u64,
    )?;
    open_questions(&bare_questions(&Lesson::parse(&source)?)).map(|_| source)
}

/// All that marking needs of the questions, which is none of their words.
pub fn bare_questions(lesson: &Lesson) -> String {
    let question = |slide: &super::Slide| {
        let (_, lines) = question_in(slide.get(Slot::Remarks)).unwrap_or_default();
        let lines = block(&lines, |key| ["answer", "goal", "change", "example"].contains(&key));
        let link = slide.get(Slot::Link);
        format!(
            "## Question\n```stage\nlink: {link}\n```\n{}\n",
            lines.replacen('\n', "\nask: ?\n", 1)
        )
    };
    Lecture::of(lesson).slides.iter().map(question).collect()
}

/// Each of some [`bare_questions`], ready to be answered.
pub fn open_questions(bare: &str) -> Result<Vec<Study>> {
    let (lesson, mut allowance) = (Rc::new(Lesson::parse(bare)?), LESSON_WORK.most);
    let open = |step| {
        let study = Study::open_within(&lesson, step, &mut allowance)?;
        let is_a_script = study.figure.experiment.language() == Some(Language::Python);
        match &study.page.question {
            None => Err(Error::malformed("one of its steps has no question")),
            Some(question)
                if question.asks_for_a_scheme()
                    || (is_a_script && question.asks_for_a_process()) =>
            {
                Err(Error::invalid(
                    "a question that is answered in Python cannot be homework, since marking runs no code",
                ))
            }
            Some(_) => Ok(study),
        }
    };
    (0..lesson.steps.len()).map(open).collect()
}
