//! Drawing a process, by pointer or by key.

use super::{History, Playground, Work};
use crate::error::Result;
use crate::scenario::Scenario;
use crate::scene::Scale;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
    ToggleCaret,
}

/// A drag in progress. All of it is one step of undo.
#[derive(Clone, Debug)]
pub struct Stroke {
    pub scale: Scale,
    solution: bool,
    last_step: u64,
    before: (Work, History<Work>),
}

impl Playground {
    pub(super) fn draw(&mut self, draw: Draw) -> Result<()> {
        match (draw, &mut self.stroke) {
            (Draw::Press { step, near: (first, last) }, _) => {
                let timeline = &self.work.scenario.timeline;
                let solution =
                    timeline.found_by(last) == timeline.found_by(first.saturating_sub(1));
                let before = (self.work.clone(), self.history.clone());
                let stroke = Stroke { scale: self.step_scale(), solution, last_step: step, before };
                let (first, last) = if solution { (step, step) } else { (first, last) };
                self.change(self.painted(first, last, solution)?)?;
                (self.stroke, self.caret) = (Some(stroke), step);
            }
            (Draw::DragTo(step), Some(stroke)) if step != stroke.last_step => {
                let (from, solution) =
                    (std::mem::replace(&mut stroke.last_step, step), stroke.solution);
                self.replace(self.painted(from.min(step), from.max(step), solution)?)?;
            }
            (Draw::DragTo(_), _) => {}
            (Draw::Release, _) => {
                if let Some(stroke) = self.stroke.take() {
                    self.keep_axis(&stroke.scale);
                }
            }
            (Draw::Cancel, _) => {
                if let Some(Stroke { before: (work, history), .. }) = self.stroke.take() {
                    self.history = history;
                    self.replace(work)?;
                }
            }
            (Draw::MoveCaret(by), _) => {
                let extent = self.step_scale().extent();
                self.caret = self.caret.min(extent).saturating_add_signed(by).clamp(1, extent);
            }
            (Draw::ToggleCaret, _) => {
                let step = self.caret.min(self.step_scale().extent());
                self.draw(Draw::Press { step, near: (step, step) })?;
                self.draw(Draw::Release)?;
            }
        }
        Ok(())
    }

    fn painted(&self, first: u64, last: u64, solution: bool) -> Result<Work> {
        let scenario = &self.work.scenario;
        let timeline = scenario.timeline.painted(first..=last, solution)?;
        Ok(Work { scenario: Scenario { timeline, typed: None, ..scenario.clone() }, example: None })
    }

    /// An axis that changed after every stroke would spoil the aim of the next. So it keeps its
    /// kind, and its extent until the process fills it, when it grows by a half.
    fn keep_axis(&mut self, drawn_on: &Scale) {
        let extent = drawn_on.extent();
        let filled = Scale::of_steps(&self.run, Some(false), 0).extent() > extent;
        self.room_to_draw = if filled { extent + extent / 2 } else { extent };
        if self.step_scale().log != drawn_on.log {
            self.options.log = Some(drawn_on.log);
        }
    }
}
