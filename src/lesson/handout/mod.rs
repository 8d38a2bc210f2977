//! A whole lesson as one document that needs no script.

mod html;
mod tables;

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{Lesson, Node, QuestionKind, Study, without_notes};
use crate::error::Result;
use crate::export::{Sheet, Theme, svg};
use crate::figure::experiment::{Experiment, Field, Pane};
use crate::figure::{Effort, Panel, Showing, Subject};
use crate::link::Keys;
use crate::scene::{Scene, Size};
use crate::scheme::Setting;
use crate::words::{Phrase, listed};
pub use html::document;

/// A longer address is no use on paper, and is left to the link.
const LONGEST_PRINTED_ADDRESS: usize = 160;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Printing {
    pub answers: bool,
    pub grey: bool,
}

impl Printing {
    pub fn read(keys: &mut Keys) -> Result<Option<Self>> {
        if !keys.is_on("handout")? {
            return Ok(None);
        }
        Ok(Some(Self { answers: keys.is_on("answers")?, grey: keys.is_on("grey")? }))
    }

    pub fn write(self, keys: &mut Keys) {
        keys.add_switch("handout", true);
        keys.add_switch("answers", self.answers);
        keys.add_switch("grey", self.grey);
    }
}

/// The lesson as an HTML element, without its notes. Its links lead to the page at `site`.
pub fn article(lesson: &Lesson, printing: Printing, site: &str) -> Result<String> {
    let lesson =
        &Rc::new(Lesson { id: lesson.id, ..Lesson::parse(&without_notes(&lesson.source))? });
    let mut body = html::write(&[Node::element("h1", lesson.typeset_title())], site);
    for step in 0..lesson.steps.len() {
        body += &section(Study::open(lesson, step)?, printing, site)?;
    }
    let class = if printing.grey { "handout grey" } else { "handout" };
    Ok(format!("<article class=\"{class}\">\n{body}</article>"))
}

fn section(mut study: Study, printing: Printing, site: &str) -> Result<String> {
    study.figure.compute(Effort::Whole)?;
    let (page, link) = (Rc::clone(&study.page), live_link(&study));
    // The end of a walk tells the most, unless it tells an answer.
    if page.question.is_none() && (printing.answers || !study.figure.experiment.extras.exercise) {
        study.finish_the_walk()?;
    }
    let heading = [vec![Node::Text(format!("{}. ", study.step + 1))], page.title.clone()].concat();
    let text = html::write(&[vec![Node::element("h2", heading)], page.text.clone()].concat(), site);
    let figure = link.map(|link| figure(&study, &link, printing, site)).unwrap_or_default();
    let question = html::write(question(&mut study, printing)?.as_slice(), site);
    Ok(format!("<section>{text}{figure}{question}</section>\n"))
}

/// The user's own lesson would make every link long, so that of the moment stands for it.
fn live_link(study: &Study) -> Option<String> {
    let mut moment = study.figure.moment()?;
    moment.add_switch("exercise", study.figure.experiment.awaits_prediction);
    Some(match study.lesson.id {
        Some(id) => format!("lesson={id}&step={}", study.name()),
        None => moment.to_string(),
    })
}

fn figure(study: &Study, link: &str, printing: Printing, site: &str) -> String {
    let theme = Theme::chosen(false, printing.grey);
    let scenes = pictures(study, Sheet { theme, ..Sheet::default() });
    let pictures: String = scenes.iter().map(|scene| svg::write(scene, theme)).collect();
    let is_silent = study.figure.showing == Showing::Stage && !study.shows_a_run();
    let mut caption = if is_silent { Vec::new() } else { html::phrase(&study.figure.sentence()) };
    caption.extend([Node::Text(" ".to_owned()), address(link, site)]);
    let below = [tables::beside(study), vec![Node::element("figcaption", caption)]].concat();
    format!("<figure>{pictures}{}</figure>", html::write(&below, site))
}

fn pictures(Study { figure, panels, .. }: &Study, sheet: Sheet) -> Vec<Scene> {
    let pane = figure.experiment.inspection().pane.and(figure.experiment.pane());
    let subjects = match (figure.showing, pane) {
        (Showing::Opening, _) => {
            let size = Size { height: Some(380.0), ..sheet.size() };
            return figure.opening.picture(1.0, size).into_iter().collect();
        }
        (Showing::Stage, Some(Pane::Solutions)) => vec![Subject::Solutions, Subject::Stage],
        (Showing::Stage, Some(Pane::Search)) => vec![Subject::Search, Subject::Stage],
        (Showing::Stage, Some(Pane::Growth)) => vec![Subject::Corollary],
        (Showing::Stage, Some(Pane::Counter)) => Vec::new(),
        (Showing::Race, _) if panels.contains(&Panel::Growth) => figure.subjects(),
        _ => figure.subjects().into_iter().take(1).collect(),
    };
    subjects.into_iter().map(|subject| figure.picture(subject, sheet, figure.tick())).collect()
}

fn question(study: &mut Study, printing: Printing) -> Result<Option<Node>> {
    let page = Rc::clone(&study.page);
    let Some(question) = &page.question else { return Ok(None) };
    let label = |text: &str| Node::element("h3", vec![Node::Text(text.to_owned())]);
    let mut nodes = [vec![label("Question")], question.ask.clone()].concat();
    if !printing.answers {
        return Ok(Some(html::classed("aside", "unanswered", nodes)));
    }
    study.show_answer()?;
    let example = match &question.kind {
        QuestionKind::Goal { .. } => one_way(&study.figure.experiment, question.sought()),
        _ => String::new(),
    };
    let finding = study.feedback().map_or("", |feedback| &feedback.finding);
    nodes.push(label("Answer"));
    nodes.push(Node::element("p", html::phrase(&Phrase::parse(&(example + finding)))));
    nodes.extend(question.because.clone());
    Ok(Some(Node::element("aside", nodes)))
}

/// What was changed on the stage to reach a goal, as a sentence.
fn one_way(experiment: &Experiment, sought: &[Setting]) -> String {
    let chosen = &experiment.work.scenario.settings;
    let settings =
        sought.iter().filter_map(|&setting| Some(setting.describe(chosen.get(setting)?)));
    let change = match (sought, experiment.program()) {
        ([], Some(_)) => return "The live page shows one way. ".to_owned(),
        ([], None) => format!("the pattern {}", experiment.text_of(Field::Process)),
        _ => listed(settings),
    };
    format!("One way is *{}*. ", Phrase::escape(&change))
}

fn address(link: &str, site: &str) -> Node {
    let whole = format!("{site}#{link}");
    let shown = if whole.len() <= LONGEST_PRINTED_ADDRESS { &whole } else { "Open this moment" };
    let children = vec![Node::Text(shown.to_owned())];
    Node::Element { tag: "a", attributes: vec![("href", format!("#{link}"))], children }
}
