//! The pictures and sentences of the lower bounds.

pub mod adversary;
pub mod order;
pub mod starvation;

use super::{Layer, Point, Rect, Scene, Size};

const NATURAL_HEIGHT: f64 = 540.0;

/// A part of a picture that stands for a run.
#[derive(Clone, Debug)]
pub struct Spot {
    pub area: Rect,
    pub title: String,
    pub link: String,
}

/// A picture being drawn, with the runs that it shows.
pub struct Board {
    layers: Vec<Layer>,
    spots: Vec<Spot>,
    whole: Rect,
}

impl Board {
    fn new(size: Size) -> Self {
        let whole = Rect::new(0.0, size.width, 0.0, size.height.unwrap_or(NATURAL_HEIGHT));
        Self { layers: Vec::new(), spots: Vec::new(), whole }
    }

    /// The whole, but for a margin in which the last dots and numbers can stand.
    fn area(&self) -> Rect {
        self.whole.across(0.0, self.whole.right - 10.0)
    }

    fn link(&mut self, area: Rect, title: String, link: &str) {
        self.spots.push(Spot { area, title, link: link.to_owned() });
    }

    fn link_dot(&mut self, center: Point, title: String, link: &str) {
        self.link(Rect::around(center, 18.0, 18.0), title, link);
    }

    pub fn finish(self) -> (Scene, Vec<Spot>) {
        (
            Scene { width: self.whole.right, height: self.whole.bottom, layers: self.layers },
            self.spots,
        )
    }
}
