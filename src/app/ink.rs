//! What a presenter draws on the slides.

use std::rc::Rc;

use super::App;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    Pen,
    Spotlight,
}

/// What a stroke marks, and moves with. Each is counted in the order of the page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    Picture(usize),
    Word(usize),
    Slide,
}

#[derive(Debug, PartialEq)]
pub struct Stroke {
    pub anchor: Anchor,
    /// In the anchor's own measure.
    pub points: Vec<(f64, f64)>,
}

/// The page's title, and the step of a lesson, since two steps may have one heading.
type Slide = (String, Option<usize>);

#[derive(Clone, Debug, Default)]
pub struct Ink(Rc<Vec<(Slide, Rc<Stroke>)>>);

impl App {
    fn slide(&self) -> Slide {
        (self.title(), self.study().map(|study| study.step))
    }

    /// Those of the slide on show.
    pub fn strokes(&self) -> Vec<Rc<Stroke>> {
        let slide = self.slide();
        let here = self.presentation.ink.0.iter().filter(|(on, _)| *on == slide);
        here.map(|(_, stroke)| Rc::clone(stroke)).collect()
    }

    pub(super) fn draw(&mut self, stroke: Rc<Stroke>) {
        let slide = self.slide();
        Rc::make_mut(&mut self.presentation.ink.0).push((slide, stroke));
    }

    pub(super) fn erase(&mut self) {
        let slide = self.slide();
        Rc::make_mut(&mut self.presentation.ink.0).retain(|(on, _)| *on != slide);
    }
}
