//! The marks that every picture of a run shares: a solution, a cursor and a zone.

use super::axis::Mark;
use super::{Color, Figure, Layer, Point, Rect, Text, Word};
use crate::process::Rank;

const SMALLEST: f64 = 3.2;
const LARGEST: f64 = 13.0;
/// Solutions of one colour that are closer than this run together into a bar.
const TOUCHING: f64 = 3.5;
const LEAST_TYPE: f64 = 10.0;

/// A solution: a disc, with its rank if there is room.
#[derive(Clone, Copy, Debug)]
pub struct Disc {
    pub center: Point,
    pub radius: f64,
    pub color: Color,
    pub rank: Option<Rank>,
}

impl Disc {
    /// Of discs that are `pitch` apart, in a row of that `height`.
    pub fn radius_for(pitch: f64, height: f64) -> f64 {
        (0.46 * pitch).clamp(SMALLEST, LARGEST).min(height / 2.0)
    }

    pub fn bounds(self) -> Rect {
        Rect::around(self.center, 2.0 * self.radius, 2.0 * self.radius)
    }

    pub fn number(self) -> Option<Text> {
        let size = (1.3 * self.radius).min(14.0);
        let rank = self.rank.filter(|_| size >= LEAST_TYPE)?;
        let text = Text::new(&rank.to_string(), self.center).centered().sized(size);
        let size = size.min(size * (2.0 * self.radius - 2.0) / text.width());
        (size >= LEAST_TYPE).then(|| text.sized(size).colored(Color::Paper))
    }

    pub fn draw(self, layer: &mut Layer) {
        layer.draw(self.color.fill(), Figure::dot(self.center, self.radius));
        self.number().into_iter().for_each(|number| layer.write(number));
    }
}

/// A solution, or a bar of several that reaches to `last_x`.
#[derive(Clone, Copy, Debug)]
pub struct Crowd {
    pub first: Disc,
    last_x: f64,
}

impl Crowd {
    /// `disc` gives the disc of a mark's first solution, unless the mark is to be left out.
    pub fn gather(marks: &[Mark], disc: impl Fn(&Mark) -> Option<Disc>) -> Vec<Self> {
        let mut crowds = Vec::<Self>::new();
        for (mark, first) in marks.iter().filter_map(|mark| Some((mark, disc(mark)?))) {
            let last_x = first.center.0 + mark.spread;
            match crowds.last_mut() {
                Some(crowd)
                    if crowd.first.color == first.color
                        && first.center.0 - crowd.last_x < TOUCHING =>
                {
                    crowd.last_x = last_x;
                }
                _ => crowds.push(Self { first, last_x }),
            }
        }
        crowds
    }

    pub fn outline(self) -> Figure {
        let bounds = self.first.bounds();
        bounds.across(bounds.left, self.last_x + self.first.radius).rounded(self.first.radius)
    }

    pub fn draw(self, layer: &mut Layer) {
        if self.last_x > self.first.center.0 {
            layer.draw(self.first.color.fill(), self.outline());
        } else {
            self.first.draw(layer);
        }
    }
}

/// A pole at `x` through the height of `row`, with an arrowhead unless it will move no more.
pub fn cursor(layer: &mut Layer, x: f64, row: Rect, color: Color, is_live: bool) {
    let pole = color.stroke(if is_live { 2.5 } else { 1.5 });
    layer.draw(pole, Figure::segment((x, row.top), (x, row.bottom)));
    if is_live {
        let side = (0.4 * row.height()).min(6.0);
        let head = vec![(x - side, row.top), (x + side, row.top), (x, row.top + 1.3 * side)];
        layer.draw(color.fill(), Figure::Polygon(head));
    }
}

/// A rule along the foot of `row`. Returns the name to write over it, if it finds room.
pub fn zone(layer: &mut Layer, j: usize, row: Rect, color: Color) -> Text {
    let gap = (0.2 * row.width()).min(1.0);
    layer.draw(color.fill(), row.down(row.bottom - 5.0, row.bottom - 2.0).inset(gap, 0.0));
    let name = Text::new(&format!("$Z$_{{{j}}}"), (row.center().0, row.bottom - 17.0));
    name.sized(16.0).centered().colored(color).explained(Word::Zone)
}

/// The stretch of a simulation's track in which it outputs.
pub fn own_zone(layer: &mut Layer, stretch: Rect, color: Color) {
    layer.draw(color.tint(0.14), stretch.rounded(6.0));
}

/// The way that a simulation has come.
pub fn trail(layer: &mut Layer, points: Vec<Point>, color: Color, is_moving: bool) {
    let style = if is_moving { color.stroke(3.0) } else { color.stroke(1.5).faded(0.55) };
    layer.draw(style, Figure::Line(points));
}

/// A line for the steps, from `left` to `right` through the middle of `row`.
pub fn line(layer: &mut Layer, row: Rect) {
    let y = row.center().1;
    layer.draw(Color::Muted.stroke(1.0).faded(0.4), Figure::segment((row.left, y), (row.right, y)));
}

/// One step on such a line.
pub fn notch(layer: &mut Layer, (x, y): Point) {
    layer.draw(Color::Muted.stroke(1.0).faded(0.4), Figure::segment((x, y - 3.0), (x, y + 3.0)));
}
