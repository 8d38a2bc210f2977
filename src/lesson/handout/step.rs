//! What is printed of a step, in a handout and on a slide alike.

use std::rc::Rc;

use super::html::{self, markup, paragraph, text};
use super::{Printing, tables};
use crate::analysis::trace::numbered::Numbered;
use crate::error::Result;
use crate::export::{Sheet, Theme, svg};
use crate::figure::experiment::{Experiment, Field, Pane};
use crate::figure::{Effort, Panel, Showing, Subject};
use crate::lesson::{Node, QuestionKind, Study};
use crate::scene::{Scene, numbered};
use crate::scheme::Setting;
use crate::words::{Phrase, listed};

/// A longer address is no use on paper, and is left to the link.
const LONGEST_PRINTED_ADDRESS: usize = 160;
/// The width of each of two pictures, at which their type can still be read.
const HALF_A_SLIDE: u32 = 520;

pub struct Printed {
    /// From 1.
    pub number: usize,
    /// It opens the lesson, under the lesson's own title.
    pub is_the_title: bool,
    pub title: Vec<Node>,
    pub text: Vec<Node>,
    pub figure: Option<Figure>,
    pub question: Option<Question>,
}

pub struct Figure {
    pub pictures: Vec<Scene>,
    theme: Theme,
    pub tables: Vec<Node>,
    /// The tables need the width of a page.
    pub is_wide: bool,
    pub sentence: Vec<Node>,
    /// The step shows that sentence to an audience.
    pub is_narrated: bool,
    pub address: Node,
}

pub struct Question {
    pub nodes: Vec<Node>,
    /// The process that answers it.
    pub picture: Option<Scene>,
}

impl Printed {
    pub fn of(mut study: Study, printing: Printing, site: &str) -> Result<Self> {
        study.figure.compute(Effort::Whole)?;
        let (page, link) = (Rc::clone(&study.page), live_link(&study));
        // The end of a walk tells the most, unless it tells an answer.
        if page.question.is_none() && (printing.answers || !study.figure.experiment.extras.exercise)
        {
            study.finish_the_walk()?;
        }
        let lesson = &study.lesson;
        let opens = study.step == 0 && lesson.steps[0].title == lesson.title;
        Ok(Self {
            number: study.step + 1,
            is_the_title: opens && page.staging.is_none(),
            title: page.title.clone(),
            text: page.text.clone(),
            figure: link.map(|link| figure(&study, address(&link, site), printing)),
            question: question(&mut study, printing)?,
        })
    }
}

impl Figure {
    pub fn svg(&self) -> String {
        self.pictures.iter().map(|scene| svg::write(scene, self.theme)).collect()
    }
}

impl Question {
    pub fn write(&self, printing: Printing, site: &str) -> String {
        let class = if printing.answers { "" } else { " class=\"unanswered\"" };
        let picture = self.picture.as_ref().map(|scene| svg::write(scene, printing.theme()));
        let words = html::write(&self.nodes, site);
        format!("<aside{class}>{words}{}</aside>", picture.unwrap_or_default())
    }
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

fn figure(study: &Study, address: Node, printing: Printing) -> Figure {
    let is_silent = study.figure.showing == Showing::Stage && !study.shows_a_run();
    Figure {
        pictures: pictures(study, printing),
        theme: printing.theme(),
        tables: tables::beside(study),
        is_wide: study.figure.showing == Showing::Race,
        sentence: if is_silent { Vec::new() } else { html::phrase(&study.figure.sentence()) },
        is_narrated: study.panels.contains(&Panel::Narration),
        address,
    }
}

fn pictures(Study { figure, panels, .. }: &Study, printing: Printing) -> Vec<Scene> {
    let (experiment, mut sheet) = (&figure.experiment, Sheet::default());
    let subjects = match (figure.showing, experiment.inspection().pane.and(experiment.pane())) {
        (Showing::Opening, _) => return vec![figure.opening.picture(0.0, sheet.size())],
        (Showing::Stage, Some(Pane::Solutions)) => vec![Subject::Solutions, Subject::Stage],
        (Showing::Stage, Some(Pane::Search)) => vec![Subject::Search, Subject::Stage],
        (Showing::Stage, Some(Pane::Code)) => vec![Subject::Code, Subject::Stage],
        (Showing::Stage, Some(Pane::Graph)) => vec![Subject::Graph, Subject::Stage],
        (Showing::Stage, Some(Pane::Growth)) => vec![Subject::Corollary],
        (Showing::Stage, Some(Pane::Counter)) => Vec::new(),
        (Showing::Race, _) if panels.contains(&Panel::Growth) => figure.subjects(),
        _ => figure.subjects().into_iter().take(1).collect(),
    };
    if printing.slides && subjects.len() > 1 {
        sheet.width = HALF_A_SLIDE;
    }
    let picture = |subject| figure.picture(subject, sheet, figure.tick());
    let mut scenes: Vec<_> = subjects.into_iter().map(picture).collect();
    // A trace is filled in by the numbers of steps and solutions, which the stage does not give.
    let is_to_fill_in = experiment.extras.blank || experiment.extras.exercise;
    if figure.showing == Showing::Stage && experiment.extras.trace && is_to_fill_in {
        scenes.extend(process_of(experiment).filter(|_| !experiment.overlays().fog));
    }
    scenes
}

fn process_of(experiment: &Experiment) -> Option<Scene> {
    Some(numbered::draw(&Numbered::of(&experiment.run)?, Sheet::default().size().width))
}

fn question(study: &mut Study, printing: Printing) -> Result<Option<Question>> {
    let page = Rc::clone(&study.page);
    let Some(question) = &page.question else { return Ok(None) };
    let label = |name: &str| Node::element("h3", vec![text(name)]);
    let mut nodes = [vec![label("Question")], question.ask.clone()].concat();
    if !printing.answers {
        return Ok(Some(Question { nodes, picture: None }));
    }
    study.show_answer()?;
    let (example, picture) = match &question.kind {
        QuestionKind::Goal { .. } => one_way(&study.figure.experiment, question.sought()),
        _ => (String::new(), None),
    };
    let finding = study.feedback().map_or("", |feedback| &feedback.finding);
    nodes.extend([label("Answer"), paragraph(markup(&(example + finding)))]);
    nodes.extend(question.because.clone());
    Ok(Some(Question { nodes, picture }))
}

/// What was changed on the stage to reach a goal, as a sentence, and as a picture if it has one.
fn one_way(experiment: &Experiment, sought: &[Setting]) -> (String, Option<Scene>) {
    let chosen = &experiment.work.scenario.settings;
    let settings =
        sought.iter().filter_map(|&setting| Some(setting.describe(chosen.get(setting)?)));
    let (change, picture) = match (sought, experiment.program()) {
        ([setting], _) if setting.is_a_text() => {
            return ("The live page shows one way. ".to_owned(), None);
        }
        ([], Some(_)) => return ("The live page shows one way. ".to_owned(), None),
        // Under `pace` or `preprocess`, the picture would not be of what is to be drawn.
        ([], None) => match process_of(experiment).filter(|_| !experiment.run.is_transformed()) {
            Some(picture) => ("the process below".to_owned(), Some(picture)),
            None => (format!("the pattern {}", experiment.text_of(Field::Process)), None),
        },
        _ => (listed(settings), None),
    };
    (format!("One way is *{}*. ", Phrase::escape(&change)), picture)
}

fn address(link: &str, site: &str) -> Node {
    let whole = format!("{site}#{link}");
    let shown = if whole.len() <= LONGEST_PRINTED_ADDRESS { &whole } else { "Open this moment" };
    let attributes = vec![("href", format!("#{link}"))];
    Node::Element { tag: "a", attributes, children: vec![text(shown)] }
}
