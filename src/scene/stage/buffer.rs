//! A queue's buffer: what it holds now, and its size over time.

use super::Stage;
use super::layout::{BUFFER, GUTTER};
use crate::process::Rank;
use crate::scene::marks::Disc;
use crate::scene::shape::{Figure, Point};
use crate::scene::{Color, Layer, Rect, Text};
use crate::scheme::Event;
use crate::words::{compact, counted, grouped};

const PITCH: f64 = 28.0;

/// The places in the buffer that there is room to show. The next to leave is on the left.
#[derive(Clone, Copy)]
pub struct Slots(Rect);

impl Slots {
    pub fn count(self) -> usize {
        (self.0.width() / PITCH).max(1.0) as usize
    }

    /// A solution in a slot, or between two.
    pub fn disc(self, slot: f64, rank: Option<Rank>) -> Disc {
        let x = self.0.left + PITCH * (slot.min(self.count() as f64 - 1.0) + 0.5);
        let radius = Disc::radius_for(PITCH, self.0.height());
        Disc { center: (x, self.0.center().1), radius, color: Color::OUTPUT, rank }
    }
}

impl Stage<'_> {
    pub(super) fn slots(&self) -> Option<Slots> {
        let area = self.layout.buffer?;
        Some(Slots(Rect::new(GUTTER, area.right, area.bottom - BUFFER, area.bottom)))
    }

    fn capacity(&self) -> Option<u64> {
        self.run.has().capacity
    }
}

pub fn draw(stage: &Stage) -> Layer {
    let (Some(area), Some(slots)) = (stage.layout.buffer, stage.slots()) else {
        return Layer::default();
    };
    let mut layer = stage.layer("Buffer");
    layer.write(Text::beside("*buffer*", slots.0));
    // One of two has its figures in its title.
    if !stage.is_one_of_two() {
        let status = Text::note(&status(stage), (slots.0.left, area.top + 13.0));
        let fit = (slots.0.width() / status.width()).min(1.0);
        layer.write(status.sized(Text::SMALL * fit));
    }
    layer.parts.push(draw_contents(stage, slots));
    if let Some(plot) = stage.layout.size {
        let plot = plot.down(plot.top + 30.0, plot.bottom - 2.0);
        draw_size(&mut layer, stage, plot.across(stage.ticks.left, stage.ticks.right));
    }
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

fn draw_contents(stage: &Stage, slots: Slots) -> Layer {
    let mut layer = Layer::new("Buffered solutions");
    let (mut ranks, held) = (stage.run.held_at(stage.moment), stage.moment.tally.buffered as usize);
    let room = slots.count();
    // When they do not all fit, the newest keeps the last slot, and two slots count the others.
    let shown = if held > room { room.saturating_sub(3) } else { held };
    let draw = |layer: &mut Layer, slot: f64, rank| {
        if stage.moment.pushed() != Some(rank) || stage.is_at_rest() {
            slots.disc(slot, Some(rank)).draw(layer);
        }
    };
    for (slot, rank) in ranks.by_ref().take(shown).enumerate() {
        draw(&mut layer, slot as f64 + stage.queue_lag(), rank);
    }
    if let Some(newest) = ranks.next_back().filter(|_| room >= 3) {
        let others = format!("+{}", compact((held - shown - 1) as u64));
        layer.write(Text::note(&others, slots.disc(shown as f64 + 0.5, None).center).centered());
        draw(&mut layer, (room - 1) as f64, newest);
    }
    for slot in held..stage.capacity().unwrap_or(0).min(room as u64) as usize {
        let Disc { center, radius, .. } = slots.disc(slot as f64, None);
        layer.draw(Color::Muted.stroke(1.0).dashed(), Figure::dot(center, radius - 0.5));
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
            let size = run.count_held(tick);
            let level = points.last().map_or(plot.bottom, |&(_, y)| y);
            if y(size) != level || points.is_empty() || tick == axis.scale.extent() || tick == last
            {
                points.extend([(axis.x(tick), level), (axis.x(tick), y(size))]);
            }
        }
        points
    };
    layer.write(Text::beside("*in buffer*", plot));
    layer.draw(
        Color::Muted.stroke(1.0).faded(0.4),
        Figure::segment((plot.left, plot.bottom), (plot.right, plot.bottom)),
    );
    let past = curve(moment.tick);
    let filled = past.iter().copied().chain([(axis.x(moment.tick), plot.bottom)]).collect();
    layer.draw(Color::OUTPUT.tint(0.18), Figure::Polygon(filled));
    layer.draw(Color::OUTPUT.stroke(1.5), Figure::Line(past));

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
    layer.write(label.sized(Text::SMALL).kept_within(plot.left, plot.right));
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
