//! A whole lesson as one document that needs no script: a handout, or slides.

mod extent;
mod html;
mod insides;
mod slide;
mod step;
mod tables;

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{Lesson, Node, Study, without_notes};
use crate::error::Result;
use crate::export::Theme;
use crate::link::Keys;
pub use html::document;
use step::{Figure, Printed};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Printing {
    pub answers: bool,
    pub grey: bool,
    /// One step to a page, in landscape.
    #[serde(default)]
    pub slides: bool,
}

impl Printing {
    pub fn read(keys: &mut Keys) -> Result<Option<Self>> {
        if !keys.is_on("handout")? {
            return Ok(None);
        }
        let (answers, grey) = (keys.is_on("answers")?, keys.is_on("grey")?);
        Ok(Some(Self { answers, grey, slides: keys.is_on("slides")? }))
    }

    pub fn write(self, keys: &mut Keys) {
        keys.add_switch("handout", true);
        keys.add_switch("answers", self.answers);
        keys.add_switch("grey", self.grey);
        keys.add_switch("slides", self.slides);
    }

    fn theme(self) -> Theme {
        Theme::chosen(false, self.grey)
    }
}

/// The lesson as an HTML element, without its notes. Its links lead to the page at `site`.
pub fn article(lesson: &Lesson, printing: Printing, site: &str) -> Result<String> {
    let lesson =
        &Rc::new(Lesson { id: lesson.id, ..Lesson::parse(&without_notes(&lesson.source))? });
    let (mut class, mut body) = ("handout".to_owned(), String::new());
    if printing.grey {
        class += " grey";
    }
    if printing.slides {
        class += " deck";
    } else {
        body += &html::write(&[Node::element("h1", lesson.typeset_title())], site);
    }
    let write = if printing.slides { slide::write } else { section };
    for step in 0..lesson.steps.len() {
        body += &write(&Printed::of(Study::open(lesson, step)?, printing, site)?, printing, site);
    }
    Ok(format!("<article class=\"{class}\">\n{body}</article>"))
}

fn section(step: &Printed, printing: Printing, site: &str) -> String {
    let heading = [vec![html::text(format!("{}. ", step.number))], step.title.clone()].concat();
    let heading = (!step.is_the_title).then(|| Node::element("h2", heading));
    let text = html::write(heading.as_slice(), site) + &html::write(&step.text, site);
    let figure = step.figure.as_ref().map(|shown| figure(shown, site)).unwrap_or_default();
    let question = step.question.as_ref().map(|question| question.write(printing, site));
    format!("<section>{text}{figure}{}</section>\n", question.unwrap_or_default())
}

fn figure(figure: &Figure, site: &str) -> String {
    let Figure { tables, sentence, address, .. } = figure;
    let caption = [sentence.clone(), vec![html::text(" "), address.clone()]].concat();
    let tables = (!tables.is_empty()).then(|| html::classed("div", "tables", tables.clone()));
    let below: Vec<_> = tables.into_iter().chain([Node::element("figcaption", caption)]).collect();
    format!("<figure>{}{}</figure>", figure.svg(), html::write(&below, site))
}
