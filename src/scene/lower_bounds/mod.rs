//! The pictures and sentences of the lower bounds.

pub mod adversary;
pub mod counting;
pub mod order;
pub mod starvation;

use super::{Layer, Point, Rect, Scene, Size};

const NATURAL_HEIGHT: f64 = 540.0;
/// The side of the square in which a dot can be clicked.
const DOT_SPOT: f64 = 18.0;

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
    /// The centre of each spot that is a dot, and its index.
    dots: Vec<(Point, usize)>,
    whole: Rect,
}

impl Board {
    fn new(size: Size) -> Self {
        let whole = Rect::new(0.0, size.width, 0.0, size.height.unwrap_or(NATURAL_HEIGHT));
        Self { layers: Vec::new(), spots: Vec::new(), dots: Vec::new(), whole }
    }

    /// The whole, but for a margin in which the last dots and numbers can stand.
    fn area(&self) -> Rect {
        self.whole.across(0.0, self.whole.right - 10.0)
    }

    fn link(&mut self, area: Rect, title: String, link: &str) {
        self.spots.push(Spot { area, title, link: link.to_owned() });
    }

    /// Dots come from left to right. Close ones share the room, so that none covers another.
    fn link_dot(&mut self, center: Point, title: String, link: &str) {
        let mut area = Rect::around(center, DOT_SPOT, DOT_SPOT);
        for &((x, y), index) in &self.dots {
            if (center.0 - x).abs().max((center.1 - y).abs()) < DOT_SPOT {
                let (earlier, between) = (&mut self.spots[index].area, x.midpoint(center.0));
                *earlier = earlier.across(earlier.left, earlier.right.min(between));
                area = area.across(area.left.max(between), area.right);
            }
        }
        self.dots.push((center, self.spots.len()));
        self.link(area, title, link);
    }

    pub fn finish(self) -> (Scene, Vec<Spot>) {
        (
            Scene { width: self.whole.right, height: self.whole.bottom, layers: self.layers },
            self.spots,
        )
    }
}
