//! A queue's buffer: what it holds now, and its size over time.

use super::Stage;
use super::chips::{self, Chips};
use crate::scene::shape::{Figure, Point};
use crate::scene::{Anchor, Color, Layer, Medium, Rect, Style, Text};
use crate::scheme::Event;
use crate::words::{compact, counted, grouped};

const HEADING: f64 = 26.0;

pub fn chip_style() -> Style {
    Color::Buffer.tint(0.3).edged(Color::Buffer, 1.2)
}

impl Stage<'_> {
    pub(super) fn buffer_chips(&self) -> Option<Chips> {
        let area = self.layout.buffer?;
        let top = area.top + self.buffer_heading();
        Some(Chips::new(self, Rect::new(self.ticks.left, area.right, top, top + chips::HEIGHT)))
    }

    fn buffer_heading(&self) -> f64 {
        if self.is_one_of_two() { 0.0 } else { HEADING }
    }

    fn capacity(&self) -> Option<u64> {
        self.run.has().capacity
    }
}

pub fn draw(stage: &Stage) -> Layer {
    let mut layer = stage.layer("Buffer");
    let (Some(mut area), Some(chips)) = (stage.layout.buffer, stage.buffer_chips()) else {
        let stream = stage.layout.stream;
        let note =
            Text::note("no buffer: nothing is stored", (stream.right, stream.top + HEADING / 2.0));
        if stage.medium == Medium::Page && !stage.overlays.omitted.stream && !stage.is_one_of_two()
        {
            layer.write(note.anchored(Anchor::End));
        }
        return layer;
    };
    let heading = area.take_top(stage.buffer_heading());
    if !stage.is_one_of_two() {
        layer.write(Text::heading("Buffer", heading));
        let status = Text::note(&status(stage), (stage.ticks.left, heading.center().1));
        let fit = ((heading.right - stage.ticks.left) / status.width()).min(1.0);
        layer.write(status.sized(Text::SMALL * fit));
    }
    layer.write(Text::beside(
        if stage.is_one_of_two() { "buffer" } else { "next out" },
        chips.slot(0),
    ));
    layer.parts.push(draw_contents(stage, &chips));
    if stage.overlays.omitted.size {
        return layer;
    }
    area.take_top(chips::HEIGHT + if stage.is_one_of_two() { 6.0 } else { 27.0 });
    draw_size(
        &mut layer,
        stage,
        area.across(stage.ticks.left, area.right).down(area.top, area.bottom - 4.0),
    );
    layer
}

fn status(stage: &Stage) -> String {
    let (moment, held) = (stage.moment, stage.moment.tally.buffered);
    let Some(capacity) = stage.capacity() else {
        return format!("holds {}", counted(held, "solution"));
    };
    let slots = format!("{} of {}", grouped(held), counted(capacity, "slot"));
    match moment.after.turn {
        _ if moment.saw(Event::Overflowed) => format!("{slots}: *overflow*, the oldest leaves"),
        None if !moment.after.lanes.iter().any(|lane| lane.halted) => {
            format!("{slots}: *filling*, no output yet")
        }
        _ => slots,
    }
}

fn draw_contents(stage: &Stage, chips: &Chips) -> Layer {
    let mut layer = Layer::new("Buffered solutions");
    let (ranks, held) = (stage.moment.tally.buffer(), stage.moment.tally.buffered as usize);
    let room = chips.count();
    // When they do not all fit, the newest keeps the last slot, and two slots count the others.
    let shown = if held > room { room.saturating_sub(3) } else { held };
    let chip = |layer: &mut Layer, slot, rank| {
        if stage.moment.pushed() != Some(rank) || stage.is_at_rest() {
            chips::draw(layer, stage, rank, slot, chip_style());
        }
    };
    for (slot, rank) in ranks.clone().take(shown).enumerate() {
        chip(&mut layer, chips.sliding_into(slot, stage.queue_lag()), rank);
    }
    if held > room && room >= 3 {
        let gap = chips.slot(shown).across(chips.slot(shown).left, chips.slot(shown + 1).right);
        let others = format!("+{}", compact((held - shown - 1) as u64));
        layer.write(Text::note(&others, gap.center()).centered());
        chip(&mut layer, chips.slot(room - 1), *ranks.end());
    }
    for slot in held..stage.capacity().unwrap_or(0).min(room as u64) as usize {
        layer.draw(Color::Muted.stroke(1.0).dashed(), chips.slot(slot).rounded(5.0));
    }
    layer
}

fn draw_size(layer: &mut Layer, stage: &Stage, plot: Rect) {
    let Stage { run, moment, ticks: axis, .. } = stage;
    // A capacity that is never nearly reached would flatten the curve.
    let capacity = stage.capacity().filter(|&capacity| capacity <= 2 * run.total.peak_buffer + 1);
    let most = run.total.peak_buffer.max(capacity.unwrap_or(1));
    let y = |size: u64| plot.bottom - plot.height() * size as f64 / most as f64;
    let curve = |last: u64| {
        let mut points: Vec<Point> = Vec::new();
        for tick in axis.columns(last) {
            let size = u64::from(run.timeline.found_by(tick)) - run.outputs_by(tick) as u64;
            let level = points.last().map_or(plot.bottom, |&(_, y)| y);
            if y(size) != level || points.is_empty() || tick == axis.scale.extent() || tick == last
            {
                points.extend([(axis.x(tick), level), (axis.x(tick), y(size))]);
            }
        }
        points
    };
    layer.write(Text::beside("size", plot));
    layer.draw(
        Color::Muted.stroke(1.0).faded(0.4),
        Figure::segment((plot.left, plot.bottom), (plot.right, plot.bottom)),
    );
    if stage.capacity().is_some() {
        draw_filling(layer, stage, plot);
    }
    layer.draw(Color::Buffer.stroke(1.8).to_come(), Figure::Line(curve(run.ticks())));
    let past = curve(moment.tick);
    let filled = past.iter().copied().chain([(axis.x(moment.tick), plot.bottom)]).collect();
    layer.draw(Color::Buffer.tint(0.3), Figure::Polygon(filled));
    layer.draw(Color::Buffer.stroke(1.5), Figure::Line(past));

    let label = match (capacity, moment.tally.peak_buffer) {
        (Some(capacity), _) => {
            layer.draw(
                Color::Ink.stroke(1.0).dashed(),
                Figure::segment((plot.left, y(capacity)), (plot.right, y(capacity))),
            );
            draw_overflows(layer, stage, capacity, y(capacity));
            let key = if moment.tally.overflows == 0 { "" } else { " (▲ is an overflow)" };
            Text::new(
                &format!("capacity *{}*{key}", grouped(capacity)),
                (plot.right, y(capacity) - 16.0),
            )
        }
        (None, 0) if run.total.peak_buffer == 0 && layer.shows_future() => {
            Text::note("nothing is ever saved", plot.center()).centered()
        }
        (None, 0) => return,
        (None, peak) => {
            let at = (axis.x(moment.tally.peak_buffer_tick), y(peak) - 10.0);
            Text::new(&format!("peak *{}*", grouped(peak)), at).centered()
        }
    };
    // One of two has its figures in its title.
    if !stage.is_one_of_two() {
        layer.write(label.sized(Text::SMALL).haloed().kept_within(plot.left, plot.right));
    }
}

fn draw_filling(layer: &mut Layer, stage: &Stage, plot: Rect) {
    let filled = stage.run.log.filled_tick.unwrap_or(stage.run.timeline.last_step());
    let phase = plot.across(
        plot.left,
        stage.ticks.x(if layer.shows_future() { filled } else { filled.min(stage.moment.tick) }),
    );
    layer.draw(Color::Muted.tint(0.1), phase);
    let label = Text::note("filling", (phase.left + 5.0, phase.top + 11.0));
    if label.bounds().right < phase.right {
        layer.write(label);
    }
}

/// An arrowhead through the capacity line for each overflow so far.
fn draw_overflows(layer: &mut Layer, stage: &Stage, capacity: u64, y: f64) {
    let ticks = &stage.run.log.output_ticks[..stage.moment.tally.outputs as usize];
    for mark in stage.ticks.marks(ticks) {
        let tick = ticks[mark.index];
        if u64::from(stage.run.timeline.found_by(tick)) - mark.index as u64 > capacity {
            let x = stage.ticks.x(tick);
            layer.draw(
                Color::Ink.fill(),
                Figure::Polygon(vec![(x - 4.0, y), (x + 4.0, y), (x, y - 8.0)]),
            );
        }
    }
}
