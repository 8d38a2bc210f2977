//! A drag changes the work many times, and all of that is one step of undo.

use super::history::History;
use super::{Experiment, Work};
use crate::error::Result;

#[derive(Clone, Debug)]
pub struct Dragging {
    /// The work as the drag found it.
    pub original: Work,
    history: History,
    recorded: bool,
}

impl Experiment {
    pub(super) fn begin_dragging(&self) -> Dragging {
        Dragging { original: self.work.clone(), history: self.history.clone(), recorded: false }
    }

    pub(super) fn drag_on(&mut self, dragging: &mut Dragging, work: Work) -> Result<()> {
        if work.runs_as(&self.work) {
            return Ok(());
        }
        if dragging.recorded { self.replace(work) } else { self.change(work) }?;
        dragging.recorded = true;
        Ok(())
    }

    /// The browser took the pointer for a scroll: the drag never happened.
    pub(super) fn cancel_dragging(
        &mut self,
        Dragging { original, history, .. }: Dragging,
    ) -> Result<()> {
        self.replace(original)?;
        self.history = history;
        Ok(())
    }
}
