//! Drawing a process, by pointer or by key.

use super::history::History;
use super::{Along, Experiment, Work};
use crate::error::Result;
use crate::input_limits;
use crate::scenario::Scenario;
use crate::scene::Scale;

/// With more steps than this on show, a solid stroke would pass the limit on solutions almost at
/// once. So a drag paints only the steps on which the pointer is seen.
const WIDEST_PAINTED_SOLID: u64 = 4 * input_limits::SOLUTIONS.most;

/// An axis is a little longer than its process.
pub const MOST_ROOM: u64 = 2 * input_limits::STEPS.most;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(test, derive(strum::VariantNames))]
pub enum Draw {
    /// The pointer goes down on `step`. Where steps are too thin to aim at, `near` is a wider
    /// range than that one step. If it holds a solution the stroke erases, and else it paints.
    Press {
        step: u64,
        near: (u64, u64),
    },
    DragTo(u64),
    Release,
    /// The browser took the pointer for a scroll: the stroke never happened.
    Cancel,
    MoveCaret(i64),
    /// To the next solution, or the previous one.
    CaretToSolution {
        forwards: bool,
    },
    ToggleCaret,
}

/// A drag in progress. All of it is one step of undo.
#[derive(Clone, Debug)]
pub struct Stroke {
    pub scale: Scale,
    solution: bool,
    last_step: u64,
    before: (Work, History),
}

impl Experiment {
    pub fn draw(&mut self, draw: Draw) -> Result<()> {
        if let Some(pull) = self.selection.pull.take() {
            return self.pull(pull, draw);
        }
        match (draw, &mut self.stroke) {
            // A program's steps are for its text to decide.
            (Draw::Press { .. }, _) if self.work.is_a_program() => {}
            (Draw::Press { step, near: (first, last) }, _) => {
                self.stop_following();
                let timeline = &self.work.scenario.timeline;
                let solution =
                    timeline.found_by(last) == timeline.found_by(first.saturating_sub(1));
                let before = (self.work.clone(), self.history.clone());
                let stroke = Stroke {
                    scale: self.whole_scale(Along::Steps),
                    solution,
                    last_step: step,
                    before,
                };
                let (first, last) = if solution { (step, step) } else { (first, last) };
                self.change(self.painted(first, last, solution)?)?;
                (self.stroke, self.caret) = (Some(stroke), step);
            }
            (Draw::DragTo(step), Some(stroke)) if step != stroke.last_step => {
                let (from, solution) =
                    (std::mem::replace(&mut stroke.last_step, step), stroke.solution);
                let shown = self.scale(Along::Steps);
                let from = if solution && shown.extent() - shown.start() > WIDEST_PAINTED_SOLID {
                    step
                } else {
                    from
                };
                self.replace(self.painted(from.min(step), from.max(step), solution)?)?;
            }
            (Draw::DragTo(_), _) => {}
            (Draw::Release, _) => self.end_stroke(),
            (Draw::Cancel, _) => {
                if let Some(Stroke { before: (work, history), .. }) = self.stroke.take() {
                    self.history = history;
                    self.replace(work)?;
                }
            }
            (Draw::MoveCaret(by), _) => {
                let extent = self.whole_scale(Along::Steps).extent();
                self.caret = self.caret.min(extent).saturating_add_signed(by).clamp(1, extent);
                self.bring_into_view(Along::Steps, self.caret);
            }
            (Draw::CaretToSolution { forwards }, _) => {
                let timeline = &self.work.scenario.timeline;
                let rank = if forwards {
                    timeline.found_by(self.caret) + 1
                } else {
                    timeline.found_by(self.caret - 1)
                };
                self.caret =
                    Some(timeline.step_of(rank)).filter(|&step| step > 0).unwrap_or(self.caret);
                self.bring_into_view(Along::Steps, self.caret);
            }
            (Draw::ToggleCaret, _) => {
                let step = self.caret.min(self.whole_scale(Along::Steps).extent());
                self.draw(Draw::Press { step, near: (step, step) })?;
                self.end_stroke();
            }
        }
        Ok(())
    }

    fn painted(&self, first: u64, last: u64, solution: bool) -> Result<Work> {
        let timeline = self.work.scenario.timeline.painted(first..=last, solution)?;
        Ok(self.work.on_process_of(Scenario::new(timeline)))
    }

    pub(super) fn end_stroke(&mut self) {
        if let Some(stroke) = self.stroke.take() {
            self.settle_the_axis(&stroke.scale);
        }
    }

    /// An axis that changed after every stroke would spoil the aim of the next. So it keeps its
    /// kind, and its extent until the process fills it, when it grows by a half.
    pub(super) fn settle_the_axis(&mut self, drawn_on: &Scale) {
        let extent = drawn_on.extent();
        let filled = Scale::room_for(self.work.scenario.timeline.length()) > extent;
        self.look.room = (if filled { extent + extent / 2 } else { extent }).min(MOST_ROOM);
        if self.whole_scale(Along::Steps).log != drawn_on.log {
            self.look.log = Some(drawn_on.log);
        }
    }
}
