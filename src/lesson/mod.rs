//! Lessons: Markdown files whose steps set the stage, quote the engine and ask questions.
//!
//! A file is only cut into steps when it is read. A step's runs are made when it is opened, so
//! listing the course costs nothing. `docs/lessons.md` describes the format.

/// A regular expression that is compiled once. It is none if it is wrong, which any test of it shows.
macro_rules! pattern {
    ($text:expr) => {{
        static PATTERN: std::sync::LazyLock<Option<regex::Regex>> =
            std::sync::LazyLock::new(|| regex::Regex::new($text).ok());
        PATTERN.as_ref()
    }};
}

mod blocks;
mod code;
mod dial;
mod drafts;
mod facts;
mod fields;
mod front;
mod goal;
pub mod handout;
mod lecture;
mod markdown;
mod math;
pub mod naming;
mod notes;
mod outline;
mod page;
mod pictures;
mod pieces;
mod preamble;
mod privacy;
mod prose;
mod question;
pub mod quiz;
mod quoting;
mod staged;
mod staging;
mod study;
mod unfolding;

#[cfg(test)]
mod tests;

pub use code::tokens;
pub use dial::Dial;
pub use lecture::{Lecture, Slide, Slot};
pub use page::Page;
pub use pictures::Pictures;
pub use privacy::without_notes;
pub use prose::{Node, render, words};
pub use question::{Feedback, Question, QuestionKind, Reply};
pub use staging::{Click, Staging, Walk, moment_at};
pub use study::{Answer, Study};
pub use unfolding::{REVEAL, Unfolding};

use std::borrow::Borrow;
use std::collections::BTreeSet;
use std::rc::Rc;

use crate::error::{Error, Faults, Result};
use crate::input_limits::{self, LESSON, PICTURES};
use crate::words::{listed, quoted};
use drafts::Draft;
use outline::Outline;
use preamble::Preamble;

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
    preamble: Rc<Preamble>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    /// Its heading as plain text, and as it is written.
    pub title: String,
    heading: String,
    /// Its value of `step` in a link: the name that its heading gives it, or else its number.
    pub name: String,
    /// Its text without its heading, and the line of the file on which that starts.
    text: String,
    line: usize,
    preamble: Rc<Preamble>,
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

    /// Its title, with its formulas set.
    pub fn typeset_title(&self) -> Vec<Node> {
        rendered(&self.heading, &self.preamble)
    }

    /// The page of each step that has no fault, for reading them all as one text.
    pub fn pages(&self) -> Vec<Option<Page>> {
        let mut allowance = input_limits::LESSON_WORK.most;
        let page = |step: &Step| Some(step.page_within(&mut allowance, |_| Ok(())).ok()?.0);
        self.steps.iter().map(page).collect()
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

    /// The lesson of the course that has a step with this name now, if this one has none.
    pub fn with_the_step<'a, L: Borrow<Self>>(lesson: &'a L, name: &str, course: &'a [L]) -> &'a L {
        let has_it = |lesson: &&L| (*lesson).borrow().step_named(name).is_ok();
        let may_have_moved = lesson.borrow().id.is_some() && name.trim().parse::<u64>().is_err();
        let others = course.iter().filter(|other| may_have_moved && (*other).borrow().id.is_some());
        [lesson].into_iter().chain(others).find(has_it).unwrap_or(lesson)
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

    /// `# ` gives the title, and each `## ` or `---` starts a step.
    pub fn parse(source: &str) -> Result<Self> {
        PICTURES.check(
            "the lesson has",
            source.len().saturating_sub(LESSON.most as usize) as u64 / 4 * 3,
        )?;
        let (text, pictures) = Pictures::taken_from(source);
        LESSON.check("the lesson has, besides its pictures,", text.len() as u64)?;
        let Outline { front, sections } = Outline::of(&text);
        let mut preamble = Preamble { pictures, reveals: front.reveals, ..Preamble::default() };
        preamble.macros.learn(&text[..front.length]);
        for section in &sections {
            preamble.learn(&text[section.range.clone()]);
        }
        let (heading, drafts) = drafts::of(&text, &front, &sections);
        if drafts.is_empty() {
            return Err(Error::malformed(
                "a lesson needs a step, which starts as in \"## Saving up\"",
            ));
        }
        let (preamble, mut taken) = (Rc::new(preamble), BTreeSet::new());
        let step = |(Draft { heading, text, line }, number): (Draft, u32)| {
            let (heading, name) = without_attributes(&heading);
            // A link must lead to one step alone.
            let name = name.filter(|name| taken.insert(name.clone())).unwrap_or(number.to_string());
            let title = words(&rendered(&heading, &preamble));
            Step { title, heading, name, text, line, preamble: Rc::clone(&preamble) }
        };
        let (steps, (heading, _)) =
            (drafts.into_iter().zip(1..).map(step).collect(), without_attributes(&heading));
        let title = words(&rendered(&heading, &preamble));
        Ok(Self {
            id: None,
            number: "",
            title,
            heading,
            steps,
            source: source.to_owned(),
            preamble,
        })
    }

    /// The source with the pictures that it lacks, as far as `read` has the files at their paths.
    pub fn with_pictures(
        source: &str,
        mut read: impl FnMut(&str) -> Option<Vec<u8>>,
    ) -> Result<String> {
        let (lesson, mut found) = (Self::parse(source)?, Pictures::default());
        for step in &lesson.steps {
            for name in markdown::pictures_in(&step.text, &lesson.preamble) {
                let is_lacking =
                    !lesson.preamble.pictures.0.contains_key(&name) && !found.0.contains_key(&name);
                if let Some(bytes) =
                    pictures::path_of(&name).filter(|_| is_lacking).and_then(|path| read(&path))
                {
                    found.add(&name, &bytes)?;
                }
            }
        }
        Ok(found.added_to(source))
    }
}

/// A heading may end as in `{#savings .smaller}`, which names its step whatever edits follow.
fn without_attributes(heading: &str) -> (String, Option<String>) {
    let attributes =
        pattern!(r"\s*\{(?:[.#]|[\w-]+=)[^{}]*\}\s*$").and_then(|end| end.find(heading));
    let Some(attributes) = attributes.filter(|found| !heading[..found.start()].ends_with('{'))
    else {
        return (heading.to_owned(), None);
    };
    let name =
        pattern!(r"[{ ]#([A-Za-z][\w-]*)").and_then(|name| name.captures(attributes.as_str()));
    (heading[..attributes.start()].to_owned(), name.map(|name| name[1].to_owned()))
}

/// A heading's text, with its formulas. Whatever cannot be set stays as it is written.
fn rendered(heading: &str, preamble: &Preamble) -> Vec<Node> {
    let (marked, _) = notes::split(&format!("### {heading}"));
    let as_written = |_| vec![Node::Text(marked["### ".len()..].trim().to_owned())];
    prose::render(&marked, preamble).map_or_else(as_written, prose::unwrapped)
}

/// One of the texts that Help opens, without its title.
pub fn guide(name: &str) -> Vec<Node> {
    let (_, text) = GUIDES.into_iter().find(|&(guide, _)| guide == name).unwrap_or_default();
    let below_the_title = text.strip_prefix("# ").and_then(|rest| rest.split_once('\n'));
    prose::render(below_the_title.map_or(text, |(_, body)| body), &Preamble::default())
        .unwrap_or_default()
}

/// The line, from 1, that holds the byte at `offset`.
fn line_at(text: &str, offset: usize) -> usize {
    text.bytes().take(offset).filter(|&byte| byte == b'\n').count() + 1
}
