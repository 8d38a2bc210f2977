//! One step of a lesson, with its runs made and its figures filled in.

use std::rc::Rc;

use super::fields::Fields;
use super::markdown::Typesetter;
use super::pieces::{Kind, Piece, pieces};
use super::preamble::Preamble;
use super::quoting::Facts;
use super::{Node, Question, Staging, Step, line_at, notes, prose, question, staging};
use crate::error::{Error, Faults, Result};
use crate::run::Run;

#[derive(Debug)]
pub struct Page {
    pub title: Vec<Node>,
    /// A step of text alone has none.
    pub staging: Option<Staging>,
    pub text: Vec<Node>,
    pub question: Option<Question>,
    /// For the speaker alone.
    pub notes: Vec<Node>,
    /// The heading and the text, before their figures were filled in.
    written: [String; 2],
    preamble: Rc<Preamble>,
}

/// A step's title and text, with the figures of one run.
#[derive(Debug)]
pub struct Wording {
    pub title: Vec<Node>,
    pub text: Vec<Node>,
}

impl Page {
    /// With the figures of the run that an edit has put on its stage, or else with its own.
    pub(super) fn wording(&self, edited: Option<&Rc<Run>>) -> Wording {
        let facts = self
            .staging
            .as_ref()
            .zip(edited)
            .map(|(staging, run)| Facts::after_an_edit(&staging.link, &self.preamble, run));
        let [title, text] = self.written.each_ref().map(|text| facts.as_ref()?.prose(text, 1).ok());
        Wording {
            title: title.map_or_else(|| self.title.clone(), prose::unwrapped),
            text: text.unwrap_or_else(|| self.text.clone()),
        }
    }

    /// Its text is no more than a paragraph of two lines on a slide.
    pub fn is_brief(&self) -> bool {
        const MOST_CHARACTERS: usize = 200;
        self.question.is_none()
            && matches!(self.text[..], [] | [Node::Element { tag: "p", .. }])
            && !self.text.iter().any(Node::has_a_picture)
            && prose::words(&self.text).chars().count() <= MOST_CHARACTERS
    }
}

/// A step's source, taken apart.
pub(super) struct Parts {
    pub heading: String,
    pub stage: Result<Option<Fields>>,
    /// It keeps a stage block that cannot be read.
    pub text: String,
    pub notes: String,
}

impl Step {
    #[cfg(test)]
    pub fn page(&self) -> Result<Page> {
        Ok(self.page_within(&mut { crate::input_limits::LESSON_WORK.most }, |_| Ok(()))?.0)
    }

    /// The page, and what `set_up` makes of its stage. Takes the work of its runs off `allowance`.
    pub fn page_within<T>(
        &self,
        allowance: &mut u64,
        set_up: impl FnOnce(&Staging) -> Result<T>,
    ) -> Result<(Page, Option<T>)> {
        let (mut faults, Parts { heading, stage, mut text, notes }) =
            (Faults::default(), self.parts());
        let asked = faults.note(self.take_block(&mut text, "question", &question::KEYS))?.flatten();
        let staged =
            stage.and_then(|fields| fields.map_or(Ok(None), |fields| Staging::read(&fields)));
        let quotable = staged.and_then(|staging| {
            let running = staging.as_ref().filter(|staging| staging.has_a_run());
            let facts = Facts::new(
                running.map(|staging| staging.link.as_str()),
                &self.preamble,
                *allowance,
            );
            running
                .map(|staging| facts.run_with("").map_err(|error| error.on_line(staging.line)))
                .transpose()?;
            Ok((staging, facts))
        });
        let (staging, facts) = match quotable {
            Ok(quotable) => quotable,
            // Without the stage's run, every figure would be a fault too.
            Err(error) => {
                let setter =
                    Typesetter { preamble: &self.preamble, quote: &|_| Ok("0".to_owned()) };
                faults.note(setter.typeset(&text, self.line))?;
                return Err(faults.ending_with(error));
            }
        };
        let set_up = staging
            .as_ref()
            .map(|staging| set_up(staging).map_err(|error| error.on_line(staging.line)));
        let set_up = faults.note(set_up.transpose())?.flatten();
        let question = asked.map_or(Ok(None), |fields| match facts.has_a_run() {
            true => Question::read(&fields, &facts),
            false => {
                Err(Error::invalid("a question needs a stage with a process").on_line(fields.line))
            }
        });
        // A heading or a note that is no formula or figure after all is shown as it is written.
        let as_written = |text: &str| vec![Node::Text(text.to_owned())];
        let heading = format!("### {heading}");
        let title = facts.prose(&heading, self.line).map(prose::unwrapped);
        let page = Page {
            title: title.unwrap_or_else(|_| as_written(&self.title)),
            notes: facts.prose(&notes, self.line).unwrap_or_else(|_| as_written(&notes)),
            text: faults.note(facts.prose(&text, self.line))?.unwrap_or_default(),
            question: faults.note(question)?.flatten(),
            staging,
            written: [heading, text],
            preamble: Rc::clone(&self.preamble),
        };
        *allowance = facts.allowance.get();
        faults.or((page, set_up))
    }

    pub(super) fn parts(&self) -> Parts {
        let ((heading, aside), (mut text, notes)) =
            (notes::split(&format!("### {}", self.heading)), notes::split(&self.text));
        let stage = self.take_block(&mut text, "stage", &staging::KEYS);
        Parts {
            heading: heading["### ".len()..].to_owned(),
            stage,
            text,
            notes: format!("{aside}\n\n{notes}").trim().to_owned(),
        }
    }

    /// Reads the fenced block called `name`, and leaves blank lines for it, so that lines keep
    /// their numbers.
    fn take_block(&self, text: &mut String, name: &str, keys: &[&str]) -> Result<Option<Fields>> {
        let named = |Piece { range, kind }| match kind {
            Kind::Fenced(block, lines) if block == name => Some((range, lines)),
            _ => None,
        };
        let blocks: Vec<_> = pieces(text).into_iter().filter_map(named).collect();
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
