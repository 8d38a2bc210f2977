//! The latest outputs side by side, for problems whose solutions would cover each other.

use super::canvas::{Canvas, Grid};
use super::sight::Sight;
use crate::program::problem::Spot;
use crate::scene::{Color, Layer, Rect, Text};

const GAP: f64 = 4.0;
const TITLE: f64 = 20.0;
const MOST_SHOWN: usize = 120;

/// Each output has a board of `cells` with its `pitch`, on which `draw` is handed its label. Once
/// all places are taken the oldest makes way, so no board ever moves.
pub fn draw(
    canvas: &mut Canvas,
    sight: &Sight,
    mut area: Rect,
    (cells, pitch): (Spot, f64),
    draw: impl Fn(&mut Layer, Grid, &str, Color),
) {
    let title = area.take_top(TITLE);
    let (width, height) = (pitch * cells.0 as f64 + GAP, pitch * cells.1 as f64 + GAP);
    let (columns, rows) =
        (((area.width() + GAP) / width) as usize, ((area.height() + GAP) / height) as usize);
    let places = (columns * rows).min(MOST_SHOWN);
    let left = area.center().0 - (columns as f64 * width - GAP) / 2.0;
    let grid = |place: usize| {
        let (column, row) = (place % places % columns, place % places / columns);
        Grid { origin: (left + column as f64 * width, area.top + row as f64 * height), pitch }
    };
    let board = |place| grid(place).block((0, 0), cells);
    let shown = sight.outputs().saturating_sub(places)..sight.outputs();
    if !shown.is_empty() {
        canvas.layer.write(Text::note("outputs, newest framed", (left, title.center().1)));
    }
    for place in shown.clone() {
        canvas.layer.draw(sight.color(sight.output(place)).tint(0.12), board(place).rounded(3.0));
    }
    canvas.layer.raise();
    for place in shown.clone() {
        let rank = sight.output(place);
        draw(&mut canvas.layer, grid(place), sight.label(rank), sight.color(rank));
        canvas.marks.push((board(place), rank));
        if sight.viewing.marked == Some(rank) {
            canvas.layer.mark(board(place).rounded(3.0));
        } else if place + 1 == shown.end {
            canvas.layer.draw(Color::Ink.stroke(1.5), board(place).rounded(3.0));
        }
    }
}
