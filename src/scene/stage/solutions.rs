//! Solutions on the step axis. One waits on its lane until it leaves for the buffer or the stream.

use super::Stage;
use crate::process::{Rank, Timeline};
use crate::scene::axis::Mark;
use crate::scene::marks::{Crowd, Disc};
use crate::scene::{Axis, Color, Layer, Rect};

/// The solutions of a timeline up to some step, as far as the axis tells them apart.
pub struct Solutions<'a> {
    axis: &'a Axis,
    steps: &'a [u64],
    marks: Vec<Mark>,
}

impl<'a> Solutions<'a> {
    pub fn new(axis: &'a Axis, timeline: &'a Timeline, horizon: u64) -> Self {
        let steps = &timeline.solution_steps()[..timeline.found_by(horizon) as usize];
        Self { axis, steps, marks: axis.marks(steps) }
    }

    /// Draws those after one step and through another, for whose ranks there is a `color`.
    pub fn draw(
        &self,
        layer: &mut Layer,
        row: Rect,
        (after, through): (u64, u64),
        color: impl Fn(Rank) -> Option<Color>,
    ) {
        let [first, last] = [after, through]
            .map(|step| self.marks.partition_point(|mark| self.steps[mark.index] <= step));
        let crowds = Crowd::gather(&self.marks[first..last], |mark| {
            let rank = mark.index as Rank + 1;
            Some(disc_on(self.axis, row, self.steps[mark.index], color(rank)?, rank))
        });
        crowds.into_iter().for_each(|crowd| crowd.draw(layer));
    }
}

fn disc_on(axis: &Axis, row: Rect, step: u64, color: Color, rank: Rank) -> Disc {
    let pitch = axis.x(step) - axis.x(step.saturating_sub(1));
    let radius = Disc::radius_for(pitch, row.height());
    Disc { center: (axis.middle(step), row.center().1), radius, color, rank: Some(rank) }
}

impl Stage<'_> {
    /// A solution on its step, in a row of the timeline.
    pub(super) fn disc_in(&self, row: Rect, rank: Rank) -> Disc {
        disc_on(&self.steps, row, self.run.timeline.step_of(rank), self.color_of(rank), rank)
    }

    pub(super) fn is_wanted(&self, rank: Rank) -> bool {
        rank <= self.run.verdict.wanted
    }

    pub(super) fn has_left_its_lane(&self, rank: Rank) -> bool {
        // In motion, it leaves only once the cursor has reached it.
        let tick = self.moment.tick.saturating_sub(u64::from(!self.cursor_has_arrived()));
        self.run.holds(rank, tick)
            || self.run.output_tick(rank).is_some_and(|output| output <= tick)
    }

    /// Crosses out the solutions between two steps that the run loses.
    pub(super) fn cross_out_lost(&self, layer: &mut Layer, row: Rect, after: u64, through: u64) {
        if !layer.shows_future() {
            return;
        }
        let (lost, timeline) = (&self.run.verdict.lost, &self.run.timeline);
        let first_after =
            |step: u64| lost.get(lost.partition_point(|&rank| timeline.step_of(rank) <= step));
        let radius = (row.height() / 2.0).clamp(2.0, 6.0);
        let (mut passed, through) =
            (after.max(self.steps.scale.start()), through.min(self.steps.scale.extent()));
        while let Some(step) = first_after(passed).map(|&rank| timeline.step_of(rank)) {
            if step > through {
                break;
            }
            let x = self.steps.middle(step);
            layer.cross((x, row.center().1), radius);
            passed = step.max(self.steps.time_at(x + 1.6 * radius) - 1);
        }
    }
}
