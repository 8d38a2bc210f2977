//! One step of a lesson, with its runs made and its figures filled in.

use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag, TagEnd};

use super::fields::Fields;
use super::quoting::Facts;
use super::{Node, Question, Step, line_at, prose, question};
use crate::error::{Error, Result};
use crate::scene::Part;

const STAGE_KEYS: [&str; 2] = ["link", "highlight"];

#[derive(Debug)]
pub struct Page {
    /// The stage, as the fragment of a link, and the line of the file that gives it.
    pub link: String,
    pub link_line: usize,
    pub highlights: Vec<Part>,
    pub text: Vec<Node>,
    pub question: Option<Question>,
}

impl Step {
    #[cfg(test)]
    pub fn page(&self) -> Result<Page> {
        self.page_within(&mut { crate::input_limits::LESSON_WORK.most })
    }

    /// Takes the work of its runs off `allowance`.
    pub fn page_within(&self, allowance: &mut u64) -> Result<Page> {
        let mut text = self.text.clone();
        let stage = self.take_block(&mut text, "stage", &STAGE_KEYS)?;
        let question = self.take_block(&mut text, "question", &question::KEYS)?;
        let stage = stage.ok_or_else(|| {
            Error::malformed("this step needs a ```stage block").on_line(self.line - 1)
        })?;
        let (link, link_line) = stage.get("link").ok_or_else(|| stage.lacks("a link"))?;
        // A whole address, as copied from the browser, will do.
        let link = link.rsplit('#').next().unwrap_or(link).to_owned();
        let facts = Facts::new(&link, *allowance);
        stage.read("link", |_| facts.run_with(""))?;
        let page = Page {
            highlights: stage.read_list("highlight", Part::parse)?,
            text: prose::render(&facts.fill_in(&text, self.line)?, self.line)?,
            question: question.map(|fields| Question::read(&fields, &facts)).transpose()?,
            link,
            link_line,
        };
        *allowance = facts.allowance.get();
        Ok(page)
    }

    /// Reads the fenced block called `name`, and leaves blank lines for it, so that lines keep
    /// their numbers.
    fn take_block(&self, text: &mut String, name: &str, keys: &[&str]) -> Result<Option<Fields>> {
        let (mut blocks, mut inside) = (Vec::new(), false);
        for (event, range) in Parser::new(text).into_offset_iter() {
            match (event, blocks.last_mut()) {
                (Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(kind))), _)
                    if kind.trim() == name =>
                {
                    blocks.push((range, String::new()));
                    inside = true;
                }
                (Event::Text(lines), Some((_, block))) if inside => block.push_str(&lines),
                (Event::End(TagEnd::CodeBlock), _) => inside = false,
                _ => {}
            }
        }
        let line = |offset| self.line - 1 + line_at(text, offset);
        match blocks.as_slice() {
            [] => Ok(None),
            [(range, block)] => {
                let fields = Fields::parse(block, line(range.start), keys)?;
                let blank = "\n".repeat(line(range.end) - line(range.start));
                text.replace_range(range.clone(), &blank);
                Ok(Some(fields))
            }
            [_, (second, _), ..] => {
                Err(Error::malformed(format!("a step has only one {name} block"))
                    .on_line(line(second.start)))
            }
        }
    }
}
