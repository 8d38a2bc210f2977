//! Lessons: Markdown files whose steps set the stage, quote the engine and ask questions.
//!
//! A file is only cut into steps when it is read. A step's runs are made when it is opened, so
//! listing the course costs nothing. `docs/lessons.md` describes the format.

mod comments;
mod facts;
mod fields;
mod goal;
pub mod handout;
mod lecture;
mod markdown;
mod math;
mod page;
mod privacy;
mod prose;
mod question;
mod quoting;
mod staged;
mod staging;
mod study;

#[cfg(test)]
mod tests;

pub use lecture::{Lecture, Slide, Slot};
pub use page::Page;
pub use privacy::without_notes;
pub use prose::{Node, render, words};
pub use question::{Feedback, Question, QuestionKind, Reply};
pub use staging::{Click, Staging, Walk, moment_at};
pub use study::{Answer, Study};

use std::borrow::Borrow;
use std::collections::BTreeSet;
use std::ops::Range;
use std::rc::Rc;

use crate::error::{Error, Faults, Result};
use crate::input_limits;
use crate::words::{listed, quoted};
use markdown::{Kind, Landmark};

/// The name and text of each file in `www/lessons`, in order.
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/lessons.rs"));

/// The texts that Help opens.
const GUIDES: [(&str, &str); 3] = [
    ("notation", include_str!("../../www/notation.md")),
    ("lessons", include_str!("../../docs/lessons.md")),
    ("log", include_str!("../../www/log.md")),
];

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lesson {
    /// Its name in a link, unless it was opened from a user's file.
    pub id: Option<&'static str>,
    /// Its file's number, such as `5` or `5b`, which a link can name too. It may have none.
    pub number: &'static str,
    /// Its heading as plain text, and as it is written.
    pub title: String,
    heading: String,
    /// At least one.
    pub steps: Vec<Step>,
    pub source: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    /// Its heading as plain text, and as it is written.
    pub title: String,
    heading: String,
    /// Its value of `step` in a link: the name that its heading gives it, or else its number.
    pub name: String,
    /// The text under its heading, and the line of the file on which that starts.
    text: String,
    line: usize,
}

impl Lesson {
    /// The id of the lecture that comes with the page.
    pub const LECTURE: &str = "lecture";

    /// The lessons that come with the page. `1-delays.md` has the id `delays`.
    pub fn course() -> Result<Vec<Self>> {
        let lesson = |&(name, text): &(&'static str, &str)| {
            let numbered =
                |(number, _): &(&str, _)| number.starts_with(|first: char| first.is_ascii_digit());
            let (number, id) = name.split_once('-').filter(numbered).unwrap_or(("", name));
            let read = crate::import::decode(text.as_bytes()).and_then(|text| Self::parse(&text));
            let lesson = read.map_err(|error| error.within(format_args!("{name}.md")))?;
            Ok(Self { id: Some(id), number, ..lesson })
        };
        FILES.iter().map(lesson).collect()
    }

    /// A heading that ends as in `{#savings}` has that name, which edits of the lesson do not change.
    fn with_named_steps(mut self) -> Self {
        let mut taken = BTreeSet::new();
        for step in &mut self.steps {
            if let Some((title, name)) =
                step.title.strip_suffix('}').and_then(|title| title.split_once(" {#"))
            {
                step.heading = step.heading.replace(&format!(" {{#{name}}}"), "");
                // A link must lead to one step alone.
                if name.starts_with(char::is_alphabetic) && taken.insert(name.to_owned()) {
                    step.name = name.trim().to_owned();
                }
                step.title = title.to_owned();
            }
        }
        self
    }

    /// Its title, with its formulas set.
    pub fn typeset_title(&self) -> Vec<Node> {
        rendered(&self.heading)
    }

    /// It is no part of the course, and is given from its first step to its last.
    pub fn is_a_lecture(&self) -> bool {
        self.id.is_none_or(|id| id == Self::LECTURE)
    }

    /// The one that a link names, by its id or its number.
    pub fn named<'a, L: Borrow<Self>>(name: &str, among: &'a [L]) -> Result<&'a L> {
        let is_it =
            |lesson: &Self| lesson.id == Some(name) || (lesson.number == name && !name.is_empty());
        among.iter().find(|&lesson| is_it(lesson.borrow())).ok_or_else(|| {
            let ids = listed(among.iter().filter_map(|lesson| lesson.borrow().id));
            Error::invalid(format!("there is no lesson {}; the lessons are {ids}", quoted(name)))
        })
    }

    /// The index of the step with this name, or this number from 1.
    pub fn step_named(&self, name: &str) -> Result<usize> {
        let index = match name.trim().parse::<usize>() {
            Ok(number) => number.checked_sub(1).filter(|&index| index < self.steps.len()),
            Err(_) => self.steps.iter().position(|step| step.name == name.trim()),
        };
        index.ok_or_else(|| {
            let last = self.steps.len();
            Error::invalid(format!(
                "the lesson has steps 1 to {last}, and no step {}",
                quoted(name)
            ))
        })
    }

    /// A user's own lesson, if every one of its steps can be opened.
    pub fn checked(source: &str) -> Result<Rc<Self>> {
        let (lesson, mut allowance) =
            (Rc::new(Self::parse(source)?), input_limits::LESSON_WORK.most);
        let opens = |step| Study::open_within(&lesson, step, &mut allowance).map(drop);
        Faults::gather((0..lesson.steps.len()).map(opens))?;
        Ok(lesson)
    }

    /// `# ` gives the title, and each `## ` starts a step.
    pub fn parse(source: &str) -> Result<Self> {
        input_limits::LESSON.check("the lesson has", source.len() as u64)?;
        let headings = headings(source);
        let [(Kind::Title, title, first), steps @ ..] = headings.as_slice() else {
            return Err(Error::malformed("a lesson starts with its title, as in \"# Queues\""));
        };
        let Some((_, _, second)) = steps.first() else {
            return Err(Error::malformed(
                "a lesson needs a step, which starts as in \"## Saving up\"",
            ));
        };
        for outside in [0..first.start, first.end..second.start] {
            let (shown, _) = comments::split(&source[outside.clone()]);
            if let Some(offset) = shown.find(|c: char| !c.is_whitespace()) {
                let line = line_at(source, outside.start) - 1 + line_at(&shown, offset);
                return Err(Error::malformed(
                    "this text is in no step; put a \"## \" heading above it",
                )
                .on_line(line));
            }
        }
        let ends = steps.iter().skip(1).map(|(_, _, place)| place.start).chain([source.len()]);
        let steps =
            steps.iter().zip(ends).zip(1_u32..).map(|(((_, heading, place), end), number)| Step {
                title: plain(heading),
                heading: heading.clone(),
                name: number.to_string(),
                text: source[place.end..end].to_owned(),
                line: line_at(source, place.end),
            });
        Ok(Self {
            id: None,
            number: "",
            title: plain(title),
            heading: title.clone(),
            steps: steps.collect(),
            source: source.to_owned(),
        }
        .with_named_steps())
    }
}

/// One of the texts that Help opens, without its title.
pub fn guide(name: &str) -> Vec<Node> {
    let (_, text) = GUIDES.into_iter().find(|&(guide, _)| guide == name).unwrap_or_default();
    let below_the_title = text.strip_prefix("# ").and_then(|rest| rest.split_once('\n'));
    render(below_the_title.map_or(text, |(_, body)| body), 1).unwrap_or_default()
}

fn headings(source: &str) -> Vec<(Kind, String, Range<usize>)> {
    let heading = |Landmark(range, kind)| {
        let written = source.get(range.clone())?.trim();
        // It is either underlined, or on one line after its marks.
        let text =
            written.rsplit_once('\n').map_or(written.trim_start_matches('#'), |(text, _)| text);
        matches!(kind, Kind::Title | Kind::Heading)
            .then(|| (kind, text.trim().replace('\n', " "), range))
    };
    markdown::landmarks(source).into_iter().filter_map(heading).collect()
}

/// A heading's text, with its formulas. Whatever cannot be set stays as it is written.
fn rendered(heading: &str) -> Vec<Node> {
    let (shown, _) = comments::split(heading);
    render(&format!("### {shown}"), 1).map_or_else(|_| vec![Node::Text(shown)], prose::unwrapped)
}

fn plain(heading: &str) -> String {
    words(&rendered(heading))
}

/// The line, from 1, that holds the byte at `offset`.
fn line_at(text: &str, offset: usize) -> usize {
    text.bytes().take(offset).filter(|&byte| byte == b'\n').count() + 1
}
