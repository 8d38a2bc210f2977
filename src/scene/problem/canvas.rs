//! What the four pictures are drawn on: a layer, with the places that can be pointed at or dragged.

use super::sight::Whereabouts;
use crate::process::Rank;
use crate::program::problem::{Grip, Spot};
use crate::scene::{Color, Figure, Layer, Point, Rect, Text};

/// Half the width of a knob, and of the place that a cursor takes.
pub const RADIUS: f64 = 9.5;

pub struct Canvas {
    pub layer: Layer,
    pub handles: Vec<Handle>,
    pub marks: Vec<(Rect, Rank)>,
    /// The places that have a letter or a number, which no other may cover.
    written: Vec<Rect>,
}

/// A part of the picture that changes the instance when it is dragged.
#[derive(Clone, Debug, PartialEq)]
pub struct Handle {
    pub grip: Grip,
    pub area: Rect,
    /// How far the pointer goes for a change of one.
    pub unit: f64,
    pub shaped: Shaped,
    pub name: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shaped {
    /// Only for the pointer. A knob does the same for the keys.
    Surface,
    Knob,
    /// A knob for one number, with its value.
    Slider(u64),
    /// Cells, of which the one under the pointer is gripped.
    Grid,
}

impl Handle {
    pub fn grip_at(&self, point: Point) -> Grip {
        if self.shaped == Shaped::Grid { Grip::Cell(self.cell_at(point)) } else { self.grip }
    }

    /// A drag from one point to another, in units.
    pub fn displacement(&self, from: Point, to: Point) -> Spot {
        if self.shaped == Shaped::Grid {
            let (from, to) = (self.cell_at(from), self.cell_at(to));
            return (to.0 - from.0, to.1 - from.1);
        }
        let units = |length: f64| (length / self.unit).round() as i64;
        (units(to.0 - from.0), units(to.1 - from.1))
    }

    fn cell_at(&self, (x, y): Point) -> Spot {
        let cell = |length: f64| (length / self.unit).floor() as i64;
        (cell(x - self.area.left), cell(y - self.area.top))
    }
}

/// Square cells, of which the one at `(0, 0)` has its top left corner at `origin`.
#[derive(Clone, Copy, Debug)]
pub struct Grid {
    pub origin: Point,
    pub pitch: f64,
}

impl Grid {
    /// So many columns and rows, as large as fit, at the top of `area` and in its middle.
    pub fn fitting(area: Rect, (columns, rows): Spot, largest: f64) -> Self {
        let pitch =
            (area.width() / columns as f64).min(area.height() / rows as f64).clamp(1e-9, largest);
        Self { origin: (area.center().0 - pitch * columns as f64 / 2.0, area.top), pitch }
    }

    pub fn cell(self, spot: Spot) -> Rect {
        self.block(spot, (1, 1))
    }

    pub fn center(self, spot: Spot) -> Point {
        self.cell(spot).center()
    }

    pub fn block(self, (x, y): Spot, (columns, rows): Spot) -> Rect {
        let (left, top) =
            (self.origin.0 + self.pitch * x as f64, self.origin.1 + self.pitch * y as f64);
        Rect::new(left, left + self.pitch * columns as f64, top, top + self.pitch * rows as f64)
    }
}

impl Canvas {
    pub fn new(future: bool) -> Self {
        let layer = Layer::showing("Solutions", future);
        Self { layer, handles: Vec::new(), marks: Vec::new(), written: Vec::new() }
    }

    pub fn is_free(&self, area: Rect) -> bool {
        self.written.iter().all(|taken| taken.overlap(area).is_none())
    }

    /// Keeps `area` for something that must stay legible.
    pub fn reserve(&mut self, area: Rect) {
        self.written.push(area);
    }

    /// Writes in the middle of `area`, in the largest type up to `size` that fits and can be read.
    pub fn write_in(&mut self, area: Rect, markup: &str, size: f64, color: Color) {
        let text = Text::new(markup, area.center()).centered().sized(size).colored(color);
        let fitting = (size * area.width() / text.width().max(1.0)).min(area.height()).min(size);
        if fitting >= 9.5 {
            self.layer.write(text.sized(fitting));
        }
    }

    /// A name in a frame, by which its owner is dragged.
    pub fn tag(&mut self, area: Rect, name: &str) {
        self.layer.draw(Color::Paper.fill().edged(Color::Ink, 1.2), area.rounded(4.0));
        self.write_in(area, &format!("*{name}*"), 13.0, Color::Ink);
    }

    /// The simulations as numbered cursors. One that finds its place taken is a small one.
    pub fn cursors<'a>(&mut self, cursors: impl Iterator<Item = (&'a Whereabouts, Point)>) {
        let mut placed = Vec::new();
        self.layer.raise();
        for (cursor, center) in cursors {
            let area = Rect::around(center, 2.0 * RADIUS, 2.0 * RADIUS).inset(1.5, 1.5);
            if self.is_free(area) {
                self.reserve(area);
                placed.push((cursor, area));
            } else if self.written.iter().all(|taken| !taken.contains(center)) {
                self.arrowhead(center, 5.0, cursor.color);
            }
        }
        for (cursor, area) in placed.into_iter().rev() {
            let is_named = !cursor.name.is_empty();
            let side = if is_named { RADIUS + 2.0 } else { RADIUS - 1.0 };
            self.arrowhead(
                area.center(),
                side + if cursor.moving { 2.0 } else { 0.0 },
                cursor.color,
            );
            if is_named {
                let name = area.down(area.top - 3.0, area.bottom - 3.0);
                self.write_in(name, &format!("*{}*", cursor.name), 12.0, Color::Paper);
            }
        }
    }

    /// The head of a cursor, as on the stage. A disc is always a solution.
    pub fn arrowhead(&mut self, (x, y): Point, side: f64, color: Color) {
        let corners = vec![(x - side, y - 0.8 * side), (x + side, y - 0.8 * side), (x, y + side)];
        self.layer.raise();
        self.layer.draw(color.fill().edged(Color::Paper, 1.5), Figure::Polygon(corners));
    }
}
