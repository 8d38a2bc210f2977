//! A few lines beside the pointer: the meaning of a word, or where a simulation stands.

use super::{Pointer, Stage};
use crate::scene::{Color, Layer, Point, Rect, Scene, Text};
use crate::words::{counted, grouped};

const WIDEST: f64 = 380.0;
const LINE: f64 = 18.0;
const PADDING: f64 = 8.0;

/// There is one if the pointer is on a word of `scene`, or on a lane but on none of its solutions.
pub fn draw(stage: &Stage, scene: &Scene) -> Option<Layer> {
    let pointer = stage.pointer?;
    let word = scene.words().into_iter().find(|&(word, place)| match pointer {
        Pointer::At(point) => place.contains(point),
        Pointer::Word(pointed) => pointed == word,
        Pointer::Caret(_) => false,
    });
    let (place, words) = match (word, pointer) {
        (Some((word, place)), _) => (place, word.meaning().to_owned()),
        (None, Pointer::At(point)) if stage.pointed_solution().is_none() => lane_at(stage, point)?,
        _ => return None,
    };
    let mut layer = Layer::new("Tip");
    layer.draw(Color::Ink.stroke(1.5), place.rounded(4.0));
    write_beside(&mut layer, &words, place, stage.layout.whole);
    Some(layer)
}

fn lane_at(stage: &Stage, point: Point) -> Option<(Rect, String)> {
    let mut lanes = (0..stage.run.last.lanes.len()).map(|j| stage.lane(j));
    let lane = lanes.find(|lane| lane.row.contains(point))?;
    let (at, j) = (lane.at?, lane.j);
    let state = match (at.retired, at.halted) {
        (true, _) => "has retired at",
        (_, true) if stage.run.timeline.is_cut() => "was cut short at",
        (_, true) => "has halted at",
        _ => "stands at",
    };
    let step = grouped(at.steps.min(stage.run.timeline.last_step()));
    let Some(zones) = &stage.moment.after.zones else {
        return Some((lane.row, format!("*M* {state} step *{step}*.")));
    };
    let (first, last) = (grouped(zones.before(j).saturating_add(1)), grouped(zones.end(j)));
    let made = stage.run.outputs_from(stage.moment, zones.before(j), zones.end(j));
    let made = counted(made, "solution");
    Some((
        lane.row,
        format!(
            "*M[{j}]* {state} step *{step}*. Its zone is steps {first} to {last}, and it has output {made}."
        ),
    ))
}

/// Below `place` if there is room, and else above it.
fn write_beside(layer: &mut Layer, words: &str, place: Rect, whole: Rect) {
    let lines = Text::new(words, (0.0, 0.0)).lines(WIDEST.min(whole.width() - 2.0 * PADDING));
    let widest = lines.iter().map(Text::width).fold(0.0, f64::max);
    let (width, height) = (widest + 2.0 * PADDING, LINE * lines.len() as f64 + PADDING);
    let left = place.left.min(whole.right - width).max(0.0);
    let fits_below = place.bottom + 4.0 + height <= whole.bottom;
    let top = if fits_below { place.bottom + 4.0 } else { place.top - 4.0 - height };
    layer.draw(Color::Ink.fill(), Rect::new(left, left + width, top, top + height).rounded(6.0));
    for (index, line) in lines.into_iter().enumerate() {
        let at = (left + PADDING, top + PADDING / 2.0 + LINE * (index as f64 + 0.5));
        layer.write(Text { at, ..line }.colored(Color::Paper));
    }
}
