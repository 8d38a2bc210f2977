//! A step as a slide. Lengths are in hundredths of its width, as in `printed-slides.css`.

use super::Printing;
use super::extent::height_of;
use super::html::{self, classed, paragraph};
use super::step::{Figure, Printed};
use crate::lesson::Node;

const WIDTH: f64 = 92.0;
/// Between the top margin and the footer.
const HEIGHT: f64 = 49.5;
const GAP: f64 = 2.0;
const CAPTION: f64 = 4.0;
/// The widths of the words and of the tables, where pictures stand beside them.
const WORDS: f64 = 32.0;
const TABLES: f64 = 34.0;
/// The size of the type, and what each `smaller` around it leaves of that.
const TYPE: f64 = 2.3;
const SMALLER: f64 = 0.94;
const MOST_TIMES_SMALLER: i32 = 40;

/// Something that has been shrunk to its room.
struct Fitted {
    html: String,
    height: f64,
}

pub fn write(step: &Printed, printing: Printing, site: &str) -> String {
    let (class, tag) = if step.is_the_title { (" class=\"cover\"", "h1") } else { ("", "h2") };
    let heading = [Node::element(tag, step.title.clone())];
    let heading = fit(&html::write(&heading, site), (WIDTH, 0.3 * HEIGHT), 0, |width| {
        height_of(&heading, width)
    });
    let room = HEIGHT - heading.height;
    let words = |room, start| words(step, room, start, printing, site);
    let body = match &step.figure {
        None => words((WIDTH, room), 0).html,
        Some(figure) if step.text.is_empty() && step.question.is_none() => {
            plate(figure, (WIDTH, room), site)
        }
        Some(figure) if stands_beside(figure, words((WIDTH, room), 2).height, room) => {
            let beside = plate(figure, (WIDTH - WORDS - GAP, room), site);
            format!("<div class=\"abreast\">{}{beside}</div>", words((WORDS, room), 2).html)
        }
        Some(figure) => {
            let above = words((WIDTH, if step.question.is_some() { 0.5 } else { 0.33 } * room), 2);
            above.html + &plate(figure, (WIDTH, room - above.height), site)
        }
    };
    let address = step.figure.iter().map(|figure| figure.address.clone());
    let number = Node::element("span", vec![html::text(step.number.to_string())]);
    let footer = Node::element("footer", address.chain([number]).collect());
    let footer = if step.is_the_title { String::new() } else { html::write(&[footer], site) };
    format!("<section{class}>{}{body}{footer}</section>\n", heading.html)
}

/// A picture goes where it is larger: beside the words, or below them when they are `high`.
fn stands_beside(figure: &Figure, high: f64, room: f64) -> bool {
    match (&figure.pictures[..], &figure.tables[..]) {
        ([], _) => true,
        ([picture], []) => {
            let width_in = |height: f64| height * picture.width / picture.height;
            high > 0.33 * room || width_in(room - high - CAPTION) < WIDTH - WORDS - GAP
        }
        _ => false,
    }
}

fn words(step: &Printed, room: (f64, f64), start: i32, printing: Printing, site: &str) -> Fitted {
    let text: Vec<_> = step.text.iter().map(with_room_for_images).collect();
    let question = step.question.as_ref();
    let asked = question.map(|question| question.write(printing, site)).unwrap_or_default();
    let aside = question.map(|question| Node::element("aside", question.nodes.clone()));
    let picture = question.and_then(|question| question.picture.as_ref());
    let shape = picture.map_or(0.0, |scene| (scene.height + 20.0) / scene.width);
    let Fitted { html, height } = fit(&(html::write(&text, site) + &asked), room, start, |width| {
        height_of(&text, width) + height_of(aside.as_slice(), width) + shape * width
    });
    Fitted { html: format!("<div class=\"wording\">{html}</div>"), height }
}

/// Images that stand by themselves take whatever room the text leaves.
fn with_room_for_images(node: &Node) -> Node {
    let is_an_image = |node: &Node| matches!(node, Node::Element { tag: "img", .. });
    let is_blank = |node: &Node| matches!(node, Node::Text(text) if text.trim().is_empty());
    match node {
        Node::Element { tag: "p", children, .. }
            if children.iter().any(is_an_image)
                && children.iter().all(|child| is_an_image(child) || is_blank(child)) =>
        {
            classed("p", "images", children.clone())
        }
        _ if is_an_image(node) => classed("p", "images", vec![node.clone()]),
        _ => node.clone(),
    }
}

/// The pictures take whatever room the tables and the sentence leave.
fn plate(figure: &Figure, (width, height): (f64, f64), site: &str) -> String {
    let is_said = figure.is_narrated && !figure.sentence.is_empty();
    let sentence = Vec::from_iter(is_said.then(|| paragraph(figure.sentence.clone())));
    let fit_nodes = |nodes: &[Node], room, start| {
        fit(&html::write(nodes, site), room, start, |width| height_of(nodes, width))
    };
    let caption = fit_nodes(&sentence, (width, 0.2 * height), 8);
    let height = height - caption.height;
    let (class, room, start) = match (figure.pictures.is_empty(), figure.is_wide) {
        (true, _) => ("stacked", (width, height), 2),
        (false, true) => ("stacked", (width, 0.5 * height), 6),
        (false, false) => ("abreast", (TABLES, height), 6),
    };
    let mut parts = String::new();
    if !figure.pictures.is_empty() {
        parts += &format!("<div class=\"plates\">{}</div>", figure.svg());
    }
    if !figure.tables.is_empty() {
        let tables = fit_nodes(&figure.tables, room, start).html;
        parts += &format!("<div class=\"tables\">{tables}</div>");
    }
    let caption =
        if is_said { format!("<figcaption>{}</figcaption>", caption.html) } else { String::new() };
    format!("<figure><div class=\"{class}\">{parts}</div>{caption}</figure>")
}

/// A file without a script cannot measure, and the page's policy forbids a size in an attribute.
/// So the type is made smaller by nesting, `start` times at least. `height_at` is in ems.
fn fit(
    html: &str,
    (width, height): (f64, f64),
    start: i32,
    height_at: impl Fn(f64) -> f64,
) -> Fitted {
    let height_when = |times: i32| {
        let em = TYPE * libm::pow(SMALLER, times.into());
        em * height_at(width / em)
    };
    let fitting = (start..MOST_TIMES_SMALLER).find(|&times| height_when(times) <= height);
    let times = fitting.unwrap_or(MOST_TIMES_SMALLER);
    let [open, close] = ["<div class=\"smaller\">", "</div>"].map(|tag| tag.repeat(times as usize));
    Fitted { html: format!("{open}{html}{close}"), height: height_when(times).min(height) }
}
