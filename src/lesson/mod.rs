//! Lessons: Markdown files whose steps set the stage, quote the engine and ask questions.
//!
//! A file is only cut into steps when it is read. A step's runs are made when it is opened, so
//! listing the course costs nothing. `docs/lessons.md` describes the format.

mod facts;
mod fields;
mod goal;
mod math;
mod page;
mod prose;
mod question;
mod quoting;

#[cfg(test)]
mod tests;

pub use page::Page;
pub use prose::{Node, render};
pub use question::{Feedback, Question, QuestionKind, Reply};

use pulldown_cmark::{Event, HeadingLevel, Parser, Tag, TagEnd};

use crate::error::{Error, Result};
use crate::input_limits;
use crate::words::{is_digits, quoted};

/// The name and text of each file in `www/lessons`, in order.
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/lessons.rs"));

/// The key to the notation, in Markdown.
pub const NOTATION: &str = include_str!("../../www/notation.md");

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lesson {
    /// Its name in a link, unless it was opened from a user's file.
    pub id: Option<&'static str>,
    /// Its file's number, such as `5` or `5b`, which a link can name too. It may have none.
    pub number: &'static str,
    pub title: String,
    /// At least one.
    pub steps: Vec<Step>,
    pub source: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    pub title: String,
    /// Its value of `step` in a link: its number, unless it was added to a released lesson.
    pub name: String,
    /// The text under its heading, and the line of the file on which that starts.
    text: String,
    line: usize,
}

impl Lesson {
    /// The lessons that come with the page. `1-delays.md` has the id `delays`.
    pub fn course() -> Result<Vec<Self>> {
        let lesson = |&(name, text): &(&'static str, &str)| {
            let numbered =
                |(number, _): &(&str, _)| number.starts_with(|first: char| first.is_ascii_digit());
            let (number, id) = name.split_once('-').filter(numbered).unwrap_or(("", name));
            let read = crate::format::decode(text.as_bytes()).and_then(|text| Self::parse(&text));
            let mut lesson = read.map_err(|error| error.within(format_args!("{name}.md")))?;
            lesson.name_added_steps();
            Ok(Self { id: Some(id), number, ..lesson })
        };
        FILES.iter().map(lesson).collect()
    }

    /// A heading that ends as in `{#savings}` has that name, and the numbers pass over it. So a
    /// step can be added without changing where released links lead.
    fn name_added_steps(&mut self) {
        let mut numbers = 1_u32..;
        for step in &mut self.steps {
            let named = step.title.strip_suffix('}').and_then(|title| title.split_once(" {#"));
            (step.title, step.name) = match named {
                Some((title, name)) => (title.to_owned(), name.to_owned()),
                None => (step.title.clone(), numbers.next().unwrap_or_default().to_string()),
            };
        }
    }

    /// The index of the step with this [`Step::name`].
    pub fn step_named(&self, name: &str) -> Result<usize> {
        let plain = name.trim().parse().map_or(name.trim().to_owned(), |own: u32| own.to_string());
        self.steps.iter().position(|step| step.name == plain).ok_or_else(|| {
            let last = self.steps.iter().filter(|step| is_digits(&step.name)).count();
            Error::invalid(format!(
                "the lesson has steps 1 to {last}, and no step {}",
                quoted(name)
            ))
        })
    }

    /// `# ` gives the title, and each `## ` starts a step.
    pub fn parse(source: &str) -> Result<Self> {
        input_limits::LESSON.check("the lesson has", source.len() as u64)?;
        let headings = headings(source);
        let [(HeadingLevel::H1, title, first), steps @ ..] = headings.as_slice() else {
            return Err(Error::malformed("a lesson starts with its title, as in \"# Queues\""));
        };
        let Some((_, _, second)) = steps.first() else {
            return Err(Error::malformed(
                "a lesson needs a step, which starts as in \"## Saving up\"",
            ));
        };
        for outside in [0..first.start, first.end..second.start] {
            if let Some(offset) = source[outside.clone()].find(|c: char| !c.is_whitespace()) {
                let line = line_at(source, outside.start + offset);
                return Err(Error::malformed(
                    "this text is in no step; put a \"## \" heading above it",
                )
                .on_line(line));
            }
        }
        let ends = steps.iter().skip(1).map(|(_, _, heading)| heading.start).chain([source.len()]);
        let steps =
            steps.iter().zip(ends).zip(1_u32..).map(|(((_, title, heading), end), number)| Step {
                title: title.clone(),
                name: number.to_string(),
                text: source[heading.end..end].to_owned(),
                line: line_at(source, heading.end),
            });
        Ok(Self {
            id: None,
            number: "",
            title: title.clone(),
            steps: steps.collect(),
            source: source.to_owned(),
        })
    }
}

/// The headings of the first two levels that are not inside a list or a quotation.
fn headings(source: &str) -> Vec<(HeadingLevel, String, std::ops::Range<usize>)> {
    let (mut headings, mut depth, mut inside) = (Vec::new(), 0_usize, false);
    for (event, range) in Parser::new(source).into_offset_iter() {
        match (&event, headings.last_mut()) {
            (&Event::Start(Tag::Heading { level, .. }), _)
                if depth == 0 && level <= HeadingLevel::H2 =>
            {
                headings.push((level, String::new(), range));
                inside = true;
            }
            (Event::End(TagEnd::Heading(_)), _) => inside = false,
            (
                Event::Text(text) | Event::Code(text) | Event::InlineHtml(text),
                Some((_, title, _)),
            ) if inside => title.push_str(text),
            _ => {}
        }
        depth += usize::from(matches!(event, Event::Start(_)));
        depth -= usize::from(matches!(event, Event::End(_)));
    }
    headings
}

/// The line, from 1, that holds the byte at `offset`.
fn line_at(text: &str, offset: usize) -> usize {
    text.bytes().take(offset).filter(|&byte| byte == b'\n').count() + 1
}
