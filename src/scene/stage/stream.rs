//! The output stream, in ticks, under the stream that the process gives by itself.

use super::layout::{GAP, NAMES};
use super::{Second, Stage};
use crate::process::{Rank, Wait};
use crate::scene::marks::Disc;
use crate::scene::strip::{self, Band, LABEL_HEIGHT, Strip};
use crate::scene::{Color, Layer, Rect, Text, Word, ruler};
use crate::words::{Phrase, excerpt, grouped};

/// Only so many of the latest outputs are looked at for a name.
const MOST_NAMED: usize = 64;
const FURTHEST_ASIDE: f64 = 40.0;
/// A longer label is never shown whole.
const LONGEST_LABEL: usize = 32;

/// The parts of the stream, from the top down, after the gutter.
pub struct Rows {
    pub found: Option<Rect>,
    pub output: Rect,
    pub names: Rect,
    pub ruler: Rect,
}

impl Stage<'_> {
    pub(super) fn stream_rows(&self) -> Rows {
        let mut area = self.layout.stream.across(self.ticks.left, self.ticks.right);
        area.take_top(if self.layout.size.is_some() { 0.0 } else { GAP });
        let ruler = area.take_bottom(ruler::HEIGHT + 5.0);
        let names = area.take_bottom(if self.overlays.omitted.latest { 0.0 } else { NAMES });
        let band =
            |row: Rect| row.down((row.top + LABEL_HEIGHT).max(row.bottom - 26.0), row.bottom);
        let found =
            self.overlays.shows_as_found().then(|| band(area.take_top(area.height() / 2.0)));
        Rows {
            found,
            output: band(area),
            names,
            ruler: ruler.down(ruler.top + 3.0, ruler.bottom - 2.0),
        }
    }

    pub(super) fn output_strip(&self) -> Strip<'_> {
        Strip::new(&self.ticks, self.stream_rows().output, &self.run.log.output_ticks)
    }

    /// The process by itself, as far as it is known.
    pub(super) fn found_strip(&self) -> Option<Strip<'_>> {
        let row = self.stream_rows().found.filter(|_| self.second.is_none())?;
        Some(Strip::new(&self.ticks, row, self.known_steps()))
    }

    pub(super) fn known_steps(&self) -> &[u64] {
        let timeline = &self.run.timeline;
        &timeline.solution_steps()[..timeline.found_by(self.horizon()) as usize]
    }

    /// The process's longest wait, unless it is in the fog.
    pub(super) fn silence(&self) -> Option<Wait> {
        Some(self.run.timeline.delays().worst)
            .filter(|worst| worst.length() > 0 && worst.to <= self.horizon())
    }

    /// The output in a place, from 0.
    pub(super) fn output_disc(&self, strip: &Strip, place: usize) -> Disc {
        let rank = self.run.log.output_ranks[place];
        strip.disc(place, self.color_of(rank), Some(rank))
    }
}

/// The panel that sets the ticks apart from the steps.
pub fn ground(stage: &Stage) -> Layer {
    let mut layer = Layer::default();
    if !stage.overlays.omitted.stream {
        layer.draw(Color::Muted.tint(0.06), stage.layout.panel().inset(-2.0, 0.0).rounded(10.0));
    }
    layer
}

pub fn draw(stage: &Stage) -> Layer {
    let mut layer = stage.layer("Output stream");
    if stage.overlays.omitted.stream {
        return layer;
    }
    let rows = stage.stream_rows();
    // It passes behind the bands, so as not to cross their words.
    if stage.ticks.scale.shows(stage.moment.tick) && stage.is_under_way() {
        let top = rows.found.unwrap_or(rows.output).top - 3.0;
        strip::playhead(&mut layer, stage.playhead_x(), rows.output.down(top, rows.output.bottom));
    }
    if let Some((row, second)) = rows.found.zip(stage.second) {
        draw_pale(&mut layer, stage, second, row);
    } else if let Some(strip) = stage.found_strip() {
        layer.write(Text::beside("*as found*", strip.row).explained(Word::AsFound));
        strip.ground(&mut layer, stage.silence().map(Band::of).as_slice(), &[]);
        let look = |place| (Color::Muted, Some(place as Rank + 1));
        strip.outputs(&mut layer, stage.known_steps().len(), look);
    }
    draw_output(&mut layer, stage, &rows);
    ruler::draw_even(&mut layer, &stage.ticks, rows.ruler, "tick");
    layer
}

fn draw_pale(layer: &mut Layer, stage: &Stage, Second { run, is_pinned, .. }: Second, row: Rect) {
    let strip = Strip::new(&stage.ticks, row, &run.log.output_ticks);
    let moment = run.moment(if layer.shows_future() { u64::MAX } else { stage.clock });
    layer.write(Text::beside(if is_pinned { "*pinned*" } else { "*beside*" }, row));
    let Band(longest, waits) = Band::of(run.longest_wait_by(&moment, true));
    let lost = Some(run.verdict.lost.len() as u64).filter(|&lost| lost > 0 && moment.stopped);
    let lost = lost.map(|lost| format!(", *{} lost*", grouped(lost))).unwrap_or_default();
    strip.ground(layer, &[Band(longest, format!("{} {waits}{lost}", run.scheme.name))], &[]);
    let look = |place: usize| (Color::Muted, Some(run.log.output_ranks[place]));
    strip.outputs(layer, moment.tally.outputs as usize, look);
}

fn draw_output(layer: &mut Layer, stage: &Stage, rows: &Rows) {
    let (Stage { run, moment, .. }, strip) = (stage, stage.output_strip());
    layer.write(Text::beside("*output*", strip.row).explained(Word::Output));
    // A scheme that first fills its buffer promises nothing of that wait, which is told apart.
    let with_first = run.plan.promise.covers_first_wait();
    let start = run.log.output_ticks.first().map_or(moment.tick, |&first| first.min(moment.tick));
    let first = Band(Wait { from: 0, to: start }, format!("first waits *{}*", grouped(start)));
    let mut longest = Band::of(run.longest_wait_by(moment, with_first));
    let in_the_end = if with_first { run.verdict.longest } else { run.verdict.longest_after_first };
    if layer.shows_future() && longest.0.length() < in_the_end.length() {
        longest.1 += " so far";
    }
    let bands = [first, longest];
    let missed = &run.log.missed_ticks[..moment.tally.missed_beats as usize];
    strip.ground(layer, &bands[usize::from(with_first)..], missed);

    // One that is still on its way has no place here yet.
    let is_travelling = moment.output().is_some() && !stage.is_at_rest();
    let past = moment.tally.outputs as usize - usize::from(is_travelling);
    let mut outputs = Layer::new("Latest outputs");
    strip.outputs(&mut outputs, past, |place| {
        let rank = run.log.output_ranks[place];
        (stage.color_of(rank), Some(rank).filter(|&rank| !has_a_label(stage, rank)))
    });
    if !stage.overlays.omitted.latest {
        names(stage, &strip, past, rows.names)
            .into_iter()
            .rev()
            .for_each(|name| outputs.write(name));
    }
    layer.parts.push(outputs);
}

fn has_a_label(stage: &Stage, rank: Rank) -> bool {
    stage.run.timeline.label(rank) != rank.to_string()
}

/// What the discs do not say themselves, from the latest back. The latest always has its name. A
/// rank is left out where it could be taken for a neighbour's.
fn names(stage: &Stage, strip: &Strip, past: usize, row: Rect) -> Vec<Text> {
    let (ticks, axis) = (&stage.run.log.output_ticks[..past], &stage.ticks);
    let (mut names, mut free_to) = (Vec::new(), f64::INFINITY);
    for place in (0..past).rev().take(MOST_NAMED).filter(|&place| axis.scale.shows(ticks[place])) {
        let (disc, rank) = (stage.output_disc(strip, place), stage.run.log.output_ranks[place]);
        if disc.number().is_some() && !has_a_label(stage, rank) {
            continue;
        }
        let (x, is_latest) = (disc.center.0, place + 1 == past);
        let label = Phrase::escape(&excerpt(&stage.run.timeline.label(rank), LONGEST_LABEL));
        let markup = if is_latest { format!("*{label}*") } else { label };
        let name = Text::new(&markup, (x, row.center().1 + 3.5)).sized(Text::SMALL).centered();
        let size = name.size * (row.width() / name.width()).min(1.0);
        let name =
            name.sized(size).colored(disc.color).kept_within(row.left - 8.0, row.right + 12.0);
        let neighbours = [place.checked_sub(1), Some(place + 1)].into_iter().flatten();
        let is_clear = neighbours
            .filter_map(|other| ticks.get(other))
            .all(|&tick| (axis.x(tick) - x).abs() > name.width() / 2.0 + 4.0);
        // The last few labels may step aside, so that they can be read in a row.
        let aside = (name.bounds().right - free_to).max(0.0);
        let is_in_the_row = place + names.len() + 1 == past
            && has_a_label(stage, rank)
            && aside <= FURTHEST_ASIDE
            && name.bounds().left - aside >= row.left - 8.0;
        if is_latest || is_in_the_row || (is_clear && aside == 0.0) {
            free_to = name.bounds().left - aside - 6.0;
            names.push(Text { at: (name.at.0 - aside, name.at.1), ..name });
        }
    }
    names
}
