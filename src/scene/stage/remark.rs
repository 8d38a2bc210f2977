//! What is said of a word or a lane that is pointed at: its meaning, or where its simulation stands.

use super::{Pointer, Stage};
use crate::scene::{Color, Layer, Point, Rect, Scene};
use crate::words::{counted, grouped};

pub fn draw(stage: &Stage, scene: &Scene) -> Option<Layer> {
    let ((place, _), mut layer) = (at_the_pointer(stage, scene)?, Layer::default());
    layer.draw(Color::Ink.tint(0.05), place.rounded(6.0));
    Some(layer)
}

/// There is one if the pointer is on a word of `scene`, or on a lane but on none of its solutions.
pub fn at_the_pointer(stage: &Stage, scene: &Scene) -> Option<(Rect, String)> {
    let pointer = stage.pointer?;
    let word = scene.words().into_iter().find(|&(word, place)| match pointer {
        Pointer::At(point) => place.contains(point),
        Pointer::Word(pointed) => pointed == word,
        Pointer::Caret(_) => false,
    });
    match (word, pointer) {
        (Some((word, place)), _) => Some((place, word.meaning().to_owned())),
        (None, Pointer::At(point)) if stage.pointed_solution().is_none() => lane_at(stage, point),
        _ => None,
    }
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
