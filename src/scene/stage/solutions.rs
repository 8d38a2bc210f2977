//! Solutions on the step axis: hollow until output, tinted while buffered, solid after.

use super::Stage;
use crate::process::{Rank, Timeline};
use crate::scene::axis::Mark;
use crate::scene::{Axis, Color, Layer, Rect};

/// Below this width a solution has no room for an outline.
const THIN: f64 = 4.5;
const WIDEST: f64 = 20.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum State {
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
}

impl Solution {
    /// The solutions of a timeline up to step `horizon`.
    pub fn all(axis: &Axis, timeline: &Timeline, horizon: u64) -> Vec<Self> {
        let steps = &timeline.solution_steps()[..timeline.found_by(horizon) as usize];
        let marks = axis.marks(steps);
        let place = |(at, mark): (usize, &Mark)| {
            let before = at.checked_sub(1).map_or(f64::NEG_INFINITY, |at| marks[at].right);
            let after = marks.get(at + 1).map_or(f64::INFINITY, |next| next.left);
            // A lone solution is drawn in full, however thin its step is.
            let lone = mark.left - before > 2.0 * THIN && after - mark.right > 2.0 * THIN;
            let swell =
                if lone { (1.5 * THIN - (mark.right - mark.left)).max(0.0) / 2.0 } else { 0.0 };
            let (step, rank) = (steps[mark.index], mark.index as Rank + 1);
            let alone = mark.right == axis.x(step) && mark.right - mark.left >= 2.5;
            Self { left: mark.left - swell, right: mark.right + swell, step, rank, alone }
        };
        marks.iter().enumerate().map(place).collect()
    }

    pub fn is_thin(&self) -> bool {
        self.right - self.left < THIN
    }

    pub fn draw(&self, layer: &mut Layer, row: Rect, color: Color, state: State, opacity: f64) {
        let cell = row.across(self.left, self.right);
        if self.is_thin() {
            let style = match state {
                State::Ahead => color.tint(0.35),
                State::Buffered => Color::Buffer.tint(0.7),
                State::Output => color.fill(),
                State::Unwanted => Color::Muted.tint(0.18),
            };
            let width = if self.alone { 0.75 * cell.width() } else { cell.width() };
            return layer
                .draw(style.faded(opacity), cell.across(cell.left, cell.left + width.max(1.5)));
        }
        let style = match state {
            State::Ahead => Color::Paper.fill().edged(color, 1.3),
            State::Buffered => Color::Buffer.tint(0.35).edged(Color::Buffer, 1.3),
            State::Output => color.fill().edged(color, 1.3),
            State::Unwanted => Color::Muted.tint(0.18),
        };
        let width = (cell.width() * 0.8 - 1.3).min(WIDEST);
        layer.draw(
            style.faded(opacity),
            Rect::around(cell.center(), width, cell.height()).rounded(3.0),
        );
    }
}

impl Stage<'_> {
    pub(super) fn state_of(&self, rank: Rank) -> State {
        // In motion, a solution changes only once the cursor has reached it.
        let reached = self.cursor_has_arrived();
        let tick = self.moment.tick - u64::from(!reached && self.moment.tick > 0);
        match self.run.output_tick(rank) {
            Some(output) if output <= tick => State::Output,
            _ if rank > self.run.verdict.wanted => State::Unwanted,
            _ if self.run.plan.rule.queue().is_some()
                && self.run.timeline.step_of(rank) <= tick =>
            {
                State::Buffered
            }
            _ => State::Ahead,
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
        let mut passed = after;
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
