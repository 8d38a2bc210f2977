//! Motion shows cause. Within a tick, first the cursor glides, then what it set off travels.

use super::Stage;
use crate::scene::marks::Disc;
use crate::scene::shape::Point;
use crate::scene::{Layer, Rect};
use crate::scheme::{Event, Position};

/// The phase at which the cursor arrives.
const ARRIVAL: f64 = 0.3;

fn eased(progress: f64) -> f64 {
    let progress = progress.clamp(0.0, 1.0);
    progress * progress * (3.0 - 2.0 * progress)
}

fn between(from: f64, to: f64, progress: f64) -> f64 {
    from + (to - from) * progress
}

impl Stage<'_> {
    pub(super) fn is_at_rest(&self) -> bool {
        self.phase >= 1.0
    }

    pub(super) fn cursor_has_arrived(&self) -> bool {
        self.phase >= ARRIVAL
    }

    /// Where the cursor of `M[j]` is. A halted one rests at the timeline's end.
    pub(super) fn cursor_x(&self, j: usize) -> f64 {
        let x = |lanes: &[Position]| {
            lanes.get(j).map(|at| self.steps.x(at.steps.min(self.run.timeline.last_step())))
        };
        let after = x(&self.moment.after.lanes).unwrap_or(self.steps.left);
        between(x(&self.moment.before.lanes).unwrap_or(after), after, eased(self.phase / ARRIVAL))
    }

    /// While playing it runs evenly, and passes the tick as the cursor arrives.
    pub(super) fn playhead_x(&self) -> f64 {
        let stepping = eased(self.phase / ARRIVAL) - 1.0;
        let ahead = self.passed.map_or(stepping, |passed| passed - ARRIVAL);
        let time = (self.moment.tick as f64 + ahead).clamp(0.0, self.run.ticks() as f64);
        self.ticks.x_between(time).clamp(self.ticks.left, self.ticks.right.max(self.ticks.left))
    }

    /// How far below its lane a copy still is, as it splits off its parent.
    pub(super) fn copy_offset(&self, j: usize) -> f64 {
        let splitting = self.moment.saw(Event::Copied { lane: j });
        if splitting { self.layout.lane(j).height() * (1.0 - self.travel()) } else { 0.0 }
    }

    /// A new tile on its way to `place`, from the cursor of the lane that pays for it.
    pub(super) fn arriving_tile(&self, place: Rect, payer: usize) -> Rect {
        let from = (self.cursor_x(payer), self.lane(payer).track.center().1);
        let size = self.travel();
        Rect::around(
            self.on_the_way(from, place.center()),
            place.width() * size,
            place.height() * size,
        )
    }

    /// How far the buffer has yet to close up behind a solution that is leaving it, in slots.
    pub(super) fn queue_lag(&self) -> f64 {
        if self.moment.output().is_some() { 1.0 - self.travel() } else { 0.0 }
    }

    fn travel(&self) -> f64 {
        eased((self.phase - ARRIVAL) / (1.0 - ARRIVAL))
    }

    fn on_the_way(&self, from: Point, to: Point) -> Point {
        (between(from.0, to.0, self.travel()), between(from.1, to.1, self.travel()))
    }
}

/// The solutions that are on their way from a step to the buffer, or to the stream.
pub fn draw(stage: &Stage) -> Layer {
    let mut layer = Layer::default();
    let moment = stage.moment;
    if stage.is_at_rest() {
        return layer;
    }
    let row = match stage.overlays.omitted.lanes {
        true => stage.layout.process,
        false => stage.lane(moment.mover().map_or(0, |(lane, _)| lane)).track,
    };
    let mut fly = |from: Disc, to: Disc| {
        let center = stage.on_the_way(from.center, to.center);
        let radius = between(from.radius, to.radius, stage.travel());
        Disc { center, radius, ..to }.draw(&mut layer);
    };

    let slots = stage.slots();
    if let (Some(rank), Some(slots)) = (moment.pushed(), slots)
        && moment.output() != Some(rank)
        && stage.cursor_has_arrived()
    {
        let last = moment.tally.buffered.saturating_sub(1);
        fly(stage.disc_in(row, rank), slots.disc(last as f64, Some(rank)));
    }
    if let Some(rank) = moment.output().filter(|_| !stage.overlays.omitted.stream) {
        let to = stage.output_disc(&stage.output_strip(), moment.tally.outputs as usize - 1);
        match slots.filter(|_| stage.run.holds(rank, moment.tick.saturating_sub(1))) {
            Some(slots) => fly(slots.disc(0.0, Some(rank)), to),
            None if stage.cursor_has_arrived() => fly(stage.disc_in(row, rank), to),
            None => {}
        }
    }
    layer
}
