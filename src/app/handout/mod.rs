//! A whole lesson as one document that needs no script.

mod html;
mod tables;

use std::rc::Rc;

use super::{App, Field, Learn, Pane, Panel, Showing, Subject};
use crate::error::Result;
use crate::export::{Sheet, Theme, svg};
use crate::lesson::{Lesson, Node, QuestionKind};
use crate::link::{Keys, switch};
use crate::scene::{Scene, Size};
use crate::scheme::Setting;
use crate::words::{Phrase, listed};
pub use html::document;

/// A longer address is no use on paper, and is left to the link.
const LONGEST_PRINTED_ADDRESS: usize = 160;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Printing {
    pub answers: bool,
    pub grey: bool,
}

impl Printing {
    pub(super) fn read(keys: &mut Keys) -> Result<Option<Self>> {
        if keys.read("handout", switch)? != Some(true) {
            return Ok(None);
        }
        let mut is_on = |key| keys.read(key, switch).map(|value| value == Some(true));
        Ok(Some(Self { answers: is_on("answers")?, grey: is_on("grey")? }))
    }

    pub(super) fn link(self) -> String {
        let keys = [("&handout=1", true), ("&answers=1", self.answers), ("&grey=1", self.grey)];
        keys.into_iter().filter_map(|(key, is_on)| is_on.then_some(key)).collect()
    }
}

impl App {
    /// The lesson as an HTML element, without its notes. Its links lead to the page at `site`.
    pub fn handout(&self, lesson: &Rc<Lesson>, printing: Printing, site: &str) -> Result<String> {
        let mut body = html::write(&[Node::element("h1", lesson.typeset_title())], site);
        for step in 0..lesson.steps.len() {
            body += &self.at_step(lesson, step)?.section(printing, site)?;
        }
        let class = if printing.grey { "handout grey" } else { "handout" };
        Ok(format!("<article class=\"{class}\">\n{body}</article>"))
    }

    fn section(mut self, printing: Printing, site: &str) -> Result<String> {
        let (page, number) = (Rc::clone(&self.lessons.study.page), self.lessons.study.step + 1);
        let address = self.live_link().map(|link| address(&link, site));
        // The end of a walk tells the most, unless it tells an answer.
        if page.question.is_none() && (printing.answers || !self.experiment().extras.exercise) {
            self.finish_the_walk()?;
        }
        let theme = Theme::chosen(false, printing.grey);
        let figures: String = self
            .pictures(Sheet { theme, ..Sheet::default() })
            .iter()
            .map(|scene| svg::write(scene, theme))
            .collect();
        let figure = match address {
            Some(address) => {
                let caption = Node::element("figcaption", [self.caption(), vec![address]].concat());
                format!(
                    "<figure>{figures}{}</figure>",
                    html::write(&[tables::beside(&self), vec![caption]].concat(), site)
                )
            }
            None => String::new(),
        };
        let heading = Node::element(
            "h2",
            [vec![Node::Text(format!("{number}. "))], page.title.clone()].concat(),
        );
        let text = html::write(&[vec![heading], page.text.clone()].concat(), site);
        Ok(format!(
            "<section>{text}{figure}{}</section>\n",
            html::write(self.question(printing)?.as_slice(), site)
        ))
    }

    /// The user's own lesson is in no link here, since that would hand out its notes.
    fn live_link(&self) -> Option<String> {
        let (study, moment) = (&self.lessons.study, self.moment()?);
        let is_hidden = self.experiment().awaits_prediction;
        Some(match study.lesson.id {
            Some(id) => format!("lesson={id}&step={}", study.name()),
            None => moment + if is_hidden { "&exercise=1" } else { "" },
        })
    }

    fn pictures(&self, sheet: Sheet) -> Vec<Scene> {
        let experiment = self.experiment();
        let subjects = match (self.showing(), experiment.inspection().pane.and(experiment.pane())) {
            (Showing::Opening, _) => {
                let size = Size { height: Some(380.0), ..sheet.size() };
                return self.start.picture(1.0, size).into_iter().collect();
            }
            (Showing::Stage, Some(Pane::Solutions)) => vec![Subject::Solutions, Subject::Stage],
            (Showing::Stage, Some(Pane::Search)) => vec![Subject::Search, Subject::Stage],
            (Showing::Stage, Some(Pane::Growth)) => vec![Subject::Corollary],
            (Showing::Stage, Some(Pane::Counter)) => Vec::new(),
            (Showing::Race, _) if self.shows(Panel::Growth) => self.subjects(),
            _ => self.subjects().into_iter().take(1).collect(),
        };
        subjects.into_iter().map(|subject| self.figure(subject, sheet, self.tick())).collect()
    }

    fn caption(&self) -> Vec<Node> {
        let is_silent = self.showing() == Showing::Stage && !self.shows_a_run();
        let sentence = if is_silent { Phrase::default() } else { self.sentence() };
        [html::phrase(&sentence), vec![Node::Text(" ".to_owned())]].concat()
    }

    fn question(&mut self, printing: Printing) -> Result<Option<Node>> {
        let page = Rc::clone(&self.lessons.study.page);
        let Some(question) = &page.question else { return Ok(None) };
        let label = |text: &str| Node::element("h3", vec![Node::Text(text.to_owned())]);
        let mut nodes = [vec![label("Question")], question.ask.clone()].concat();
        if !printing.answers {
            return Ok(Some(html::classed("aside", "unanswered", nodes)));
        }
        self.learn(Learn::ShowAnswer)?;
        let example = match &question.kind {
            QuestionKind::Goal { .. } => self.example_of(question.sought()),
            _ => String::new(),
        };
        let finding = self.lessons.study.feedback().map_or("", |own| &own.finding);
        nodes.extend([
            label("Answer"),
            Node::element("p", html::phrase(&Phrase::parse(&(example + finding)))),
        ]);
        nodes.extend(question.because.clone());
        Ok(Some(Node::element("aside", nodes)))
    }

    /// What was changed on the stage to reach a goal, as a sentence.
    fn example_of(&self, sought: &[Setting]) -> String {
        let (experiment, scenario) = (self.experiment(), &self.experiment().work.scenario);
        let settings =
            sought.iter().filter_map(|&own| Some(own.describe(scenario.settings.get(own)?)));
        let change = match (sought, experiment.program()) {
            ([], Some(_)) => return "The live page shows one way. ".to_owned(),
            ([], None) => format!("the pattern {}", experiment.text_of(Field::Process)),
            _ => listed(settings),
        };
        format!("One way is *{}*. ", Phrase::escape(&change))
    }
}

fn address(link: &str, site: &str) -> Node {
    let whole = format!("{site}#{link}");
    let shown = if whole.len() <= LONGEST_PRINTED_ADDRESS { &whole } else { "Open this moment" };
    let children = vec![Node::Text(shown.to_owned())];
    Node::Element { tag: "a", attributes: vec![("href", format!("#{link}"))], children }
}
