//! The start page's picture: a problem as found and regularized, each above the steps that it runs.

use super::canvas::Canvas;
use super::sight::{Fate, Sight};
use super::{Viewing, draw_sight};
use crate::process::Rank;
use crate::run::{Moment, Run};
use crate::scene::{Axis, Color, Figure, Layer, Medium, Rect, Scale, Scene, Size};

/// The height of the row of steps, with the cursors above it.
const STEPS: f64 = 46.0;
/// The gap between the two sides, as a share of the width.
const GAP: f64 = 0.06;

/// The cursors that move on this tick have come a `phase` of their way, from 0 to 1.
pub fn draw(run: &Run, moment: &Moment, phase: f64, size: Size) -> Option<Scene> {
    draw_on(Medium::Page, run, moment, phase, size)
}

pub fn draw_on(
    medium: Medium,
    run: &Run,
    moment: &Moment,
    phase: f64,
    size: Size,
) -> Option<Scene> {
    let problem = run.problem()?;
    let height = size.height.unwrap_or((0.45 * size.width + 100.0).min(400.0));
    let (whole, side) = (Rect::new(0.0, size.width, 0.0, height), (1.0 - GAP) * size.width / 2.0);
    let viewing = Viewing { plain: true, medium, ..Viewing::default() };
    let (mut canvas, mut timeline) = (Canvas::new(true), Layer::new("Timeline"));
    for (sight, mut area) in [
        (Sight::as_found(run, moment.tick, viewing), whole.across(0.0, side)),
        (Sight::of(run, moment, viewing), whole.across(whole.right - side, whole.right)),
    ] {
        draw_steps(&mut timeline, &sight, phase, area.take_bottom(STEPS));
        draw_sight(&mut canvas, problem, &sight, area);
    }
    Some(Scene { width: size.width, height, layers: vec![canvas.layer, timeline] })
}

/// A bar for each solution on its step, over the zones if there are any, and a cursor for each copy.
fn draw_steps(layer: &mut Layer, sight: &Sight, phase: f64, mut area: Rect) {
    let timeline = &sight.run.timeline;
    let axis =
        Axis { scale: Scale::linear(timeline.last_step()), left: area.left, right: area.right };
    let (heads, row) = (area.take_top(18.0), area.inset(0.0, 2.0));
    layer.raise();
    match sight.zones() {
        None => layer.draw(Color::Muted.tint(0.08), row),
        Some(zones) => (0..sight.lanes).for_each(|j| {
            let band = row.across(axis.x(zones.before(j)), axis.x(zones.end(j)));
            layer.draw(Color::Zone(j).tint(0.12), band);
            layer.draw(Color::Zone(j).fill(), band.down(band.bottom - 3.0, band.bottom));
        }),
    }
    layer.raise();
    for mark in axis.marks(timeline.solution_steps()) {
        let rank = mark.index as Rank + 1;
        let opacity = if sight.fate(rank) == Fate::Ahead { 0.25 } else { 1.0 };
        layer.draw(
            sight.color(rank).tint(opacity),
            row.across(mark.left, mark.right).inset(0.0, 5.0),
        );
    }
    for cursor in sight.cursors.iter().rev() {
        let behind = if cursor.moving { 1.0 - phase } else { 0.0 };
        let (x, y) = (axis.x_between(cursor.step as f64 - behind), heads.center().1);
        layer.raise();
        layer.draw(cursor.color.stroke(2.0), Figure::segment((x, y), (x, row.bottom)));
        layer.draw(cursor.color.fill().edged(Color::Paper, 1.5), Figure::dot((x, y), 7.0));
    }
}
