//! The output stream, in ticks, under the stream that the process gives by itself.

use super::chips::{self, Chips};
use super::{Second, Stage};
use crate::process::Rank;
use crate::scene::strip::{BRACKET_HEIGHT, Strip};
use crate::scene::{Color, Layer, Medium, Rect, Text, Word, ruler};
use crate::words::grouped;

/// The parts of the stream, from the top down. All but the heading start after the gutter.
pub struct Rows {
    heading: Rect,
    pub found: Option<Rect>,
    pub output: Rect,
    ruler: Rect,
    pub chips: Chips,
}

impl Stage<'_> {
    /// As many as have room, each in its slot.
    pub(super) fn latest_outputs(&self, chips: &Chips) -> impl Iterator<Item = (Rect, Rank)> {
        let past = &self.run.log.output_ranks[..self.moment.tally.outputs as usize];
        let room = if self.overlays.omitted.latest { 0 } else { chips.count() };
        let latest = &past[past.len().saturating_sub(room)..];
        latest.iter().enumerate().map(|(slot, &rank)| (chips.slot(slot), rank))
    }

    pub(super) fn stream_rows(&self) -> Rows {
        let mut area = self.layout.stream;
        let heading = area.take_top(if self.is_one_of_two() { 2.0 } else { 26.0 });
        area.left = self.ticks.left;
        // The first label may rise into the heading's row, which it seldom meets.
        area.top -= 5.0;
        let latest = if self.overlays.omitted.latest { 0.0 } else { chips::HEIGHT + 1.0 };
        let chips = Chips::new(self, area.take_bottom(latest).inset(0.0, 0.5));
        let ruler = area.take_bottom(ruler::HEIGHT + 6.0);
        let bars = |row: Rect| {
            row.down((row.top + BRACKET_HEIGHT + 2.0).max(row.bottom - 34.0), row.bottom)
        };
        let found =
            self.overlays.shows_as_found().then(|| bars(area.take_top(area.height() / 2.0)));
        let output = bars(area);
        Rows {
            heading,
            found,
            output,
            ruler: ruler.down(ruler.top + 3.0, ruler.bottom - 1.0),
            chips,
        }
    }
}

pub fn draw(stage: &Stage) -> Layer {
    let mut layer = stage.layer("Output stream");
    if stage.overlays.omitted.stream {
        return layer;
    }
    let rows = stage.stream_rows();
    if !stage.is_one_of_two() {
        layer.write(Text::heading("Output stream", rows.heading));
    }
    match (rows.found, stage.second) {
        (Some(row), Some(second)) => draw_pale(&mut layer, stage, second, row),
        (Some(row), None) => draw_found(&mut layer, stage, row),
        (None, _) => {}
    }
    draw_output(&mut layer, stage, rows.output);
    ruler::draw_even(&mut layer, &stage.ticks, rows.ruler, "tick");
    let is_bare = stage.medium == Medium::Paper && stage.moment.tally.outputs == 0;
    if !stage.overlays.omitted.latest && !is_bare {
        layer.write(Text::beside("latest", rows.chips.slot(0)));
        layer.parts.push(draw_latest(stage, &rows.chips));
    }
    layer
}

fn draw_found(layer: &mut Layer, stage: &Stage, row: Rect) {
    let strip = Strip { axis: &stage.ticks, row };
    let (timeline, worst) = (&stage.run.timeline, stage.run.timeline.delays().worst);
    let known = &timeline.solution_steps()[..timeline.found_by(stage.horizon()) as usize];
    layer.write(Text::beside("as found", row).explained(Word::AsFound));
    strip.bars(layer, known, known.len(), |_| Color::Muted);
    if worst.length() > 0 && worst.to <= stage.horizon() {
        strip.bracket(layer, worst, &format!("longest wait *{}*", grouped(worst.length())));
    }
}

fn draw_pale(layer: &mut Layer, stage: &Stage, Second { run, is_pinned, .. }: Second, row: Rect) {
    let (strip, ticks) = (Strip { axis: &stage.ticks, row }, &run.log.output_ticks);
    let moment = run.moment(if layer.shows_future() { u64::MAX } else { stage.clock });
    layer.write(Text::beside(if is_pinned { "pinned" } else { "beside" }, row));
    strip.bars(layer, ticks, run.outputs_by(stage.clock), |_| Color::Muted);
    let longest = run.longest_wait_by(&moment, true);
    let lost = Some(run.verdict.lost.len() as u64).filter(|&lost| lost > 0 && moment.stopped);
    let lost = lost.map(|lost| format!(", *{} lost*", grouped(lost))).unwrap_or_default();
    if longest.length() > 0 {
        strip.bracket(
            layer,
            longest,
            &format!("{}: longest wait *{}*{lost}", run.scheme.name, grouped(longest.length())),
        );
    }
}

fn draw_output(layer: &mut Layer, stage: &Stage, row: Rect) {
    let strip = Strip { axis: &stage.ticks, row };
    let Stage { run, moment, .. } = stage;
    let past = moment.tally.outputs as usize;
    layer.write(Text::beside("output", row).explained(Word::Output));
    strip.bars(layer, &run.log.output_ticks, past, |place| {
        stage.color_of(run.log.output_ranks[place])
    });
    if stage.ticks.scale.shows(moment.tick) && stage.is_under_way() {
        strip.playhead(layer, stage.playhead_x());
    }

    let with_first = run.plan.promise.covers_first_wait();
    let longest = run.longest_wait_by(moment, with_first);
    let name = if with_first { "longest wait" } else { "once started, longest wait" };
    let so_far = if moment.tally.outputs < run.total.outputs { " so far" } else { "" };
    if longest.length() > 0 {
        strip.bracket(layer, longest, &format!("{name}{so_far} *{}*", grouped(longest.length())));
    }
    let missed = if layer.shows_future() { run.total } else { moment.tally }.missed_beats;
    strip.missed_beats(layer, &run.log.missed_ticks[..missed as usize]);
}

fn draw_latest(stage: &Stage, chips: &Chips) -> Layer {
    let mut layer = Layer::new("Latest outputs");
    for (slot, rank) in stage.latest_outputs(chips) {
        let color = stage.color_of(rank);
        if stage.moment.output() != Some(rank) {
            chips::draw(&mut layer, stage, rank, slot, color.tint(0.17));
        } else if stage.is_at_rest() {
            chips::draw(&mut layer, stage, rank, slot, color.fill());
        }
    }
    layer
}
