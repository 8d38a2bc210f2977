//! Where on the screen the things are that ink can mark.

use wasm_bindgen::JsCast;
use web_sys::{DomRect, Element, Node};

use super::browser;
use crate::app::{Anchor, Stroke};
use crate::scene::Point;

const PICTURES: &str = ".picture, .words img";
const TEXT: &str = ".lesson > .scrolls";

/// An anchor's corner and its two units of length, in pixels.
#[derive(Clone, Copy, PartialEq)]
pub struct Frame {
    corner: Point,
    unit: Point,
}

impl Frame {
    fn filling(bounds: &DomRect) -> Self {
        Self {
            corner: (bounds.x(), bounds.y()),
            unit: (bounds.width().max(1.0), bounds.height().max(1.0)),
        }
    }

    pub fn on_screen(self, (x, y): Point) -> Point {
        (self.corner.0 + x * self.unit.0, self.corner.1 + y * self.unit.1)
    }

    fn own(self, (x, y): Point) -> Point {
        ((x - self.corner.0) / self.unit.0, (y - self.corner.1) / self.unit.1)
    }
}

/// The boxes of the slide as it is now.
pub struct Anchors {
    slide: DomRect,
    pictures: Vec<DomRect>,
    text: Option<DomRect>,
    words: Vec<DomRect>,
}

impl Anchors {
    pub fn find() -> Option<Self> {
        let main = browser::document()?.query_selector("main").ok()??;
        let (text, mut words) = (main.query_selector(TEXT).ok()?, Vec::new());
        text.iter().for_each(|text| gather_words(text, &mut words));
        let bounds = Element::get_bounding_client_rect;
        let pictures = browser::all_in(&main, PICTURES).iter().map(bounds).collect();
        Some(Self { slide: bounds(&main), pictures, text: text.as_ref().map(bounds), words })
    }

    /// There is none for what is gone, or has been scrolled out of sight.
    pub fn frame(&self, anchor: Anchor) -> Option<Frame> {
        let is_in_sight = |word: &&DomRect| {
            self.text.as_ref().is_some_and(|text| distance(text, middle(word)) == 0.0)
        };
        match anchor {
            Anchor::Picture(index) => self.pictures.get(index),
            Anchor::Word(index) => self.words.get(index).filter(is_in_sight),
            Anchor::Slide => Some(&self.slide),
        }
        .map(|bounds| match anchor {
            // A figure in the text may get longer, and its ink should not.
            Anchor::Word(_) => {
                let size = bounds.height().max(1.0);
                Frame { corner: middle(bounds), unit: (size, size) }
            }
            _ => Frame::filling(bounds),
        })
    }

    /// Ties a line on the screen to the picture or the word at its middle.
    pub fn stroke(&self, points: &[Point]) -> Stroke {
        let halfway = |of: fn(&Point) -> f64| {
            let ends =
                [f64::min, f64::max].map(|pick| points.iter().map(of).reduce(pick).unwrap_or(0.0));
            ends[0].midpoint(ends[1])
        };
        let centre = (halfway(|point| point.0), halfway(|point| point.1));
        let holds = |bounds: &DomRect| distance(bounds, centre) == 0.0;
        // An underline lies nearer to the next line than to its own.
        let away = |word: &DomRect| distance(word, (centre.0, centre.1 - 0.3 * word.height()));
        let nearest = self.words.iter().map(away).enumerate().min_by(|a, b| a.1.total_cmp(&b.1));
        let word = nearest
            .filter(|_| self.text.as_ref().is_some_and(holds))
            .map(|(index, _)| Anchor::Word(index));
        let anchor = self.pictures.iter().position(holds).map(Anchor::Picture).or(word);
        let found = anchor.and_then(|anchor| Some((anchor, self.frame(anchor)?)));
        let (anchor, frame) = found.unwrap_or((Anchor::Slide, Frame::filling(&self.slide)));
        Stroke { anchor, points: points.iter().map(|&point| frame.own(point)).collect() }
    }
}

fn middle(bounds: &DomRect) -> Point {
    (bounds.left().midpoint(bounds.right()), bounds.top().midpoint(bounds.bottom()))
}

fn distance(bounds: &DomRect, (x, y): Point) -> f64 {
    let outside = |at: f64, from: f64, to: f64| (from - at).max(at - to).max(0.0);
    outside(x, bounds.left(), bounds.right()).hypot(outside(y, bounds.top(), bounds.bottom()))
}

/// A formula counts as one word.
fn gather_words(node: &Node, words: &mut Vec<DomRect>) {
    if let Some(formula) = node.dyn_ref::<Element>().filter(|part| part.local_name() == "math") {
        return words.push(formula.get_bounding_client_rect());
    }
    if node.node_type() == Node::TEXT_NODE
        && let Some(range) = browser::document().and_then(|page| page.create_range().ok())
    {
        let mut start = 0;
        for word in node.node_value().unwrap_or_default().split([' ', '\n']) {
            let end = start + word.encode_utf16().count() as u32;
            if end > start && range.set_start(node, start).and(range.set_end(node, end)).is_ok() {
                words.push(range.get_bounding_client_rect());
            }
            start = end + 1;
        }
    }
    for child in std::iter::successors(node.first_child(), Node::next_sibling) {
        gather_words(&child, words);
    }
}
