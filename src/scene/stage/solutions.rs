//! Solutions on the step axis: hollow or pale until output, tinted while buffered, solid after.

use super::Stage;
use crate::process::{Rank, Timeline};
use crate::scene::axis::Mark;
use crate::scene::{Axis, Color, Layer, Rect};

/// Below this width a solution has no room for an outline.
const THIN: f64 = 4.5;
const WIDEST: f64 = 20.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SolutionState {
    Ahead,
    Buffered,
    Output,
    /// Beyond the `top` that is wanted.
    Unwanted,
}

/// A solution's place on the axis. Where they are dense, it stands for its neighbours too.
#[derive(Clone, Copy, Debug)]
pub struct Solution {
    pub left: f64,
    pub right: f64,
    pub step: u64,
    pub rank: Rank,
    /// It stands for itself only.
    alone: bool,
    /// Every solution on show has room for an outline. If one has none, none is given one.
    outlined: bool,
    height: f64,
}

impl Solution {
    /// The solutions of a timeline up to step `horizon`.
    pub fn all(axis: &Axis, timeline: &Timeline, horizon: u64) -> Vec<Self> {
        let steps = &timeline.solution_steps()[..timeline.found_by(horizon) as usize];
        let place = |mark: Mark| {
            // A lone solution is drawn in full, however thin its step is.
            let swell = if mark.lone {
                (1.5 * THIN - (mark.right - mark.left)).max(0.0) / 2.0
            } else {
                0.0
            };
            let (step, rank) = (steps[mark.index], mark.index as Rank + 1);
            let alone = mark.right - mark.left >= 2.5 && mark.right == axis.x(step);
            Self {
                left: mark.left - swell,
                right: mark.right + swell,
                step,
                rank,
                alone,
                outlined: true,
                height: mark.height,
            }
        };
        let placed: Vec<_> = axis.marks(steps).into_iter().map(place).collect();
        let outlined = !placed.iter().any(Self::is_thin);
        placed.into_iter().map(|solution| Self { outlined, ..solution }).collect()
    }

    /// The stretches that thin solutions cover without a gap, and the other solutions as they are.
    pub fn joined(solutions: &[Self]) -> Vec<(Self, bool)> {
        let touch = |a: &Self, b: &Self| a.is_thin() && b.is_thin() && b.left - a.right < 1.0;
        let join = |run: &[Self]| {
            Some((Self { right: run.last()?.right, ..*run.first()? }, run.first()?.is_thin()))
        };
        solutions.chunk_by(touch).filter_map(join).collect()
    }

    pub fn is_thin(&self) -> bool {
        self.right - self.left < THIN
    }

    pub fn draw(
        &self,
        layer: &mut Layer,
        row: Rect,
        color: Color,
        state: SolutionState,
        opacity: f64,
    ) {
        let cell = row.across(self.left, self.right);
        let roomy =
            Rect::around(cell.center(), (cell.width() * 0.8 - 1.3).min(WIDEST), cell.height());
        if !self.outlined {
            let style = match state {
                SolutionState::Ahead => color.tint(0.35),
                SolutionState::Buffered => Color::Buffer.tint(0.7),
                SolutionState::Output => color.fill(),
                SolutionState::Unwanted => Color::Muted.tint(0.18),
            };
            if !self.is_thin() {
                return layer.draw(style.faded(opacity), roomy);
            }
            let cell = cell.down(cell.bottom - self.height * cell.height(), cell.bottom);
            let width = if self.alone { 0.75 * cell.width() } else { cell.width() };
            return layer
                .draw(style.faded(opacity), cell.across(cell.left, cell.left + width.max(1.5)));
        }
        let style = match state {
            SolutionState::Ahead => Color::Paper.fill().edged(color, 1.3),
            SolutionState::Buffered => Color::Buffer.tint(0.35).edged(Color::Buffer, 1.3),
            SolutionState::Output => color.fill().edged(color, 1.3),
            SolutionState::Unwanted => Color::Muted.tint(0.18),
        };
        layer.draw(style.faded(opacity), roomy.rounded(3.0));
    }
}

impl Stage<'_> {
    pub(super) fn state_of(&self, rank: Rank) -> SolutionState {
        // In motion, a solution changes only once the cursor has reached it.
        let reached = self.cursor_has_arrived();
        let tick = self.moment.tick - u64::from(!reached && self.moment.tick > 0);
        match self.run.output_tick(rank) {
            Some(output) if output <= tick => SolutionState::Output,
            _ if rank > self.run.verdict.wanted => SolutionState::Unwanted,
            _ if self.run.has().buffer && self.run.timeline.step_of(rank) <= tick => {
                SolutionState::Buffered
            }
            _ => SolutionState::Ahead,
        }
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scenario::Scenario;
    use crate::scene::Scale;

    #[test]
    fn a_lone_solution_has_no_outline_where_a_crowd_has_none() {
        let timeline = Scenario::from_pattern("x9 .50 x").unwrap().timeline;
        for (right, outlined) in [(200.0, false), (600.0, true)] {
            let axis = Axis { scale: Scale::linear(64), left: 0.0, right };
            assert!(
                Solution::all(&axis, &timeline, 64)
                    .iter()
                    .all(|solution| solution.outlined == outlined)
            );
        }
    }
}
