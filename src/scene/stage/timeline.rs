//! The blackbox's timeline: its zones, the process, and under them the lanes.

use super::solutions::Solutions;
use super::{Stage, color_of_lane, lanes};
use crate::process::Timeline;
use crate::scene::shape::Figure;
use crate::scene::{Color, Layer, Medium, Rect, Text, Word, marks, ruler};
use crate::scheme::Zones;
use crate::words::grouped;

const ALL_STEPS: (u64, u64) = (0, u64::MAX);

pub fn draw(stage: &Stage) -> Layer {
    let mut layer = stage.layer("Timeline");
    let Stage { run, layout, steps, .. } = stage;
    if let Some(zones) = &stage.moment.after.zones
        && !stage.overlays.omitted.zones
    {
        draw_zones(&mut layer, stage, zones);
    }
    if let Some(row) = layout.given {
        draw_row(&mut layer, stage, row, "before", &run.given);
        let last_known = run.given.step_of(run.timeline.found_by(stage.horizon()));
        let given = Solutions::new(steps, &run.given, last_known);
        given.draw(&mut layer, row, ALL_STEPS, |_| Some(Color::Muted));
    }
    let solutions = Solutions::new(steps, &run.timeline, stage.horizon());
    let has_its_process = layout.process.height() > 0.0;
    if has_its_process {
        draw_process(&mut layer, stage, &solutions);
    }
    if !stage.overlays.omitted.lanes {
        lanes::draw(&mut layer, stage, &solutions);
    }
    if has_its_process {
        draw_ruler(&mut layer, stage);
    }
    layer
}

fn draw_process(layer: &mut Layer, stage: &Stage, solutions: &Solutions) {
    let name = if stage.layout.given.is_some() { "after" } else { "process" };
    draw_row(layer, stage, stage.layout.process, name, &stage.run.timeline);
    let row = stage.layout.process;
    let color = |rank| if stage.is_wanted(rank) { stage.color_of(rank) } else { Color::Muted };
    solutions.draw(layer, row, ALL_STEPS, |rank| Some(color(rank)));
    layer.raise();
    stage.cross_out_lost(layer, row, 0, u64::MAX);
    draw_top(layer, stage);
    draw_fog(layer, stage);
    draw_draft(layer, stage);
}

fn draw_zones(layer: &mut Layer, stage: &Stage, zones: &Zones) {
    let (axis, names) = (&stage.steps, stage.layout.zone_names);
    let (count, last_step) = (stage.run.last.lanes.len(), stage.run.timeline.last_step());
    let y = names.bottom - 17.0;
    let mut free_from = axis.left - 8.0;
    for j in (0..count)
        .filter(|&j| zones.before(j) < axis.scale.extent() && zones.end(j) > axis.scale.start())
    {
        let row = names.across(axis.x(zones.before(j)), axis.x(zones.end(j)));
        let name = marks::zone(layer, j, row, color_of_lane(stage.run, j));
        if name.bounds().left >= free_from && name.bounds().right <= axis.right + 8.0 {
            free_from = name.bounds().right;
            layer.write(name);
        }
    }
    let covered = (0..count).map(|j| zones.end(j)).max().unwrap_or(0);
    if axis.x(covered) < axis.x(last_step) {
        let label =
            Text::note("in no zone", ((axis.x(covered) + axis.x(last_step)) / 2.0, y)).centered();
        let label = label.kept_within(axis.left, axis.right);
        if label.bounds().left >= free_from {
            layer.write(label);
        }
    }
}

/// A row's name and line, with a notch for each step. The steps after the last solution never run.
fn draw_row(layer: &mut Layer, stage: &Stage, row: Rect, name: &str, timeline: &Timeline) {
    let axis = &stage.steps;
    layer.raise();
    layer.write(Text::beside(&format!("*{name}*"), row).explained(Word::Process));
    let can_be_drawn_on = stage.medium == Medium::Page && stage.run.tape.is_none();
    if timeline.length() == 0 && row == stage.canvas() && can_be_drawn_on {
        layer.draw(Color::Muted.stroke(1.0).dashed(), row.rounded(6.0));
        let invitation = Text::note("Click or drag here to draw solutions", row.center());
        return layer.write(invitation.centered());
    }
    marks::line(layer, row);
    let steps = axis.scale.start() + 1..=axis.scale.extent();
    for step in steps.take_while(|&step| axis.x(step) - axis.x(step - 1) >= 5.0) {
        marks::notch(layer, (axis.middle(step), row.center().1));
    }
    layer.raise();
    let tail = row.across(axis.x(timeline.last_step()), axis.x(timeline.length())).inset(0.0, 4.0);
    if tail.width() > 0.0 {
        layer.draw(Color::Line.fill(), tail.rounded(5.0));
        let label = Text::note("never run", tail.center()).centered();
        if label.width() + 8.0 < tail.width() {
            layer.write(label);
        }
    }
    layer.raise();
}

/// With `top`, a line after the last solution that is wanted.
fn draw_top(layer: &mut Layer, stage: &Stage) {
    let (wanted, row) = (stage.run.verdict.wanted, stage.layout.process);
    if stage.run.is_blank()
        || u64::from(wanted) == stage.run.timeline.solutions()
        || !stage.steps.scale.shows(stage.run.timeline.step_of(wanted))
    {
        return;
    }
    let x = stage.steps.x(stage.run.timeline.step_of(wanted));
    layer.draw(Color::Ink.stroke(2.0), Figure::segment((x, row.top - 2.0), (x, row.bottom + 2.0)));
    let label =
        Text::new(&format!("← top *{}* wanted", grouped(wanted.into())), (x + 8.0, row.center().1))
            .sized(Text::SMALL);
    if label.bounds().right < row.right {
        layer.draw(Color::Paper.fill(), label.bounds().inset(-5.0, -4.0));
        layer.write(label);
    }
}

/// An edit shows on the row to draw on at once, even if its run takes a while.
fn draw_draft(layer: &mut Layer, stage: &Stage) {
    let Some(draft) = stage.draft else { return };
    layer.raise();
    layer.draw(Color::Paper.fill(), stage.canvas().inset(-4.0, -1.0));
    layer.raise();
    marks::line(layer, stage.canvas());
    let solutions = Solutions::new(&stage.steps, draft, u64::MAX);
    solutions.draw(layer, stage.canvas(), ALL_STEPS, |_| Some(Color::Ink));
}

fn draw_fog(layer: &mut Layer, stage: &Stage) {
    if stage.horizon() == u64::MAX {
        return;
    }
    let row = stage.layout.process;
    let fog = row.across(stage.steps.x(stage.horizon()), row.right + 1.5);
    layer.raise();
    layer.draw(Color::Line.fill(), fog.inset(0.0, 2.0).rounded(5.0));
    let label = Text::note("no simulation has been here", fog.center()).centered();
    if label.width() + 8.0 < fog.width() {
        layer.write(label);
    }
}

fn draw_ruler(layer: &mut Layer, stage: &Stage) {
    let (axis, row) = (&stage.steps, stage.layout.ruler);
    let zone_ends = stage.moment.after.zones.as_ref().map(|zones| {
        let ends = (0..=stage.run.last.lanes.len()).map(|j| zones.before(j));
        ends.filter(|&step| axis.scale.shows(step)).collect::<Vec<_>>()
    });
    match zone_ends {
        Some(ends) if ends.len() > 2 => ruler::draw(layer, axis, row, "step", &ends),
        _ if axis.scale.log && axis.scale.knots().count() > 4 => {
            ruler::draw(layer, axis, row, "step", &axis.scale.knots().collect::<Vec<_>>())
        }
        _ => ruler::draw_even(layer, axis, row, "step"),
    }
}
