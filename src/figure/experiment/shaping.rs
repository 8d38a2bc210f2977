//! Changing a problem's instance in its picture, by pointer or by key.

use super::dragging::Dragging;
use super::{Experiment, Work};
use crate::error::Result;
use crate::program::Program;
use crate::program::problem::{Drag, Grip, Problem, Spot};
use crate::scenario::Scenario;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(test, derive(strum::VariantNames))]
pub enum Reshape {
    Grab(Grip),
    /// To so many units from where it was grabbed.
    MoveTo(Spot),
    Release,
    /// The browser took the pointer for a scroll: the drag never happened.
    Cancel,
    /// A whole drag, by a key.
    Nudge(Grip, Spot),
    /// One rectangle, item, row or queen more, or fewer.
    Grow(bool),
}

/// A drag in progress.
#[derive(Clone, Debug)]
pub struct Shaping {
    drag: Drag,
    dragging: Dragging,
}

impl Experiment {
    pub fn problem(&self) -> Option<&Problem> {
        self.program()?.problem()
    }

    /// The instance as the drag under way found it.
    pub(super) fn problem_when_grabbed(&self) -> Option<&Problem> {
        self.shaping.as_ref().map(|shaping| &shaping.drag.original)
    }

    pub fn reshape(&mut self, reshape: Reshape) -> Result<()> {
        let Some(problem) = self.problem().cloned() else { return Ok(()) };
        match (reshape, self.shaping.take()) {
            (Reshape::Grab(grip), _) => {
                self.shaping = Some(Shaping {
                    drag: Drag::new(&problem, grip),
                    dragging: self.begin_dragging(),
                });
                self.reshape(Reshape::MoveTo((0, 0)))?;
            }
            (Reshape::MoveTo(by), Some(mut shaping)) => {
                shaping.drag.move_to(by);
                if shaping.drag.present != problem {
                    self.drag_on(&mut shaping.dragging, self.work_on(&shaping.drag.present)?)?;
                }
                self.shaping = Some(shaping);
            }
            (Reshape::Cancel, Some(shaping)) => self.cancel_dragging(shaping.dragging)?,
            (Reshape::Nudge(grip, by), _) => {
                let by = problem.stride(grip, by);
                let whole = [Reshape::Grab(grip), Reshape::MoveTo(by), Reshape::Release];
                whole.into_iter().try_for_each(|part| self.reshape(part))?;
            }
            (Reshape::Grow(larger), _) => {
                if let Some(grown) = problem.grown(larger) {
                    self.change(self.work_on(&grown)?)?;
                }
            }
            (Reshape::MoveTo(_) | Reshape::Cancel | Reshape::Release, _) => {}
        }
        Ok(())
    }

    /// Text with a fault stays in the editor, since it is nowhere else.
    fn work_on(&self, problem: &Problem) -> Result<Work> {
        let scenario = Scenario::untaped(Program::from_problem(&problem.to_string())?);
        let draft = self.work.draft.clone().filter(|draft| draft.fault.is_some());
        Ok(Work { draft, ..self.work.on_process_of(scenario) })
    }
}
