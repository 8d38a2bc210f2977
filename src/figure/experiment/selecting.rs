//! Shaping a drawn process: a stretch of it is selected, and then moved, resized, repeated or deleted.

use super::dragging::Dragging;
use super::{Along, Draw, Event, Experiment, Work};
use crate::error::Result;
use crate::process::{Rearranged, Stretch, Timeline};
use crate::scenario::Scenario;
use crate::scene::Scale;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(test, derive(strum::VariantNames))]
pub enum Select {
    /// While it is on, the pointer selects instead of painting.
    Mode(bool),
    /// The pointer goes down on a step. The rest of the drag comes as a stroke's does.
    Press(u64),
    /// Likewise, but on the end of the selection.
    PressEnd(u64),
    /// The burst or the silence at the caret, or else one more after the selection.
    AtCaret,
    Move(i64),
    Resize(i64),
    Repeat,
    Delete,
}

#[derive(Clone, Debug, Default)]
pub struct Selection {
    pub is_on: bool,
    pub stretch: Option<Stretch>,
    pub pull: Option<Pull>,
    /// The process and the stretch before a row of resizings, whose roundings must not add up.
    unresized: Option<(Timeline, Stretch)>,
}

impl Selection {
    /// The process is another, in which nothing is selected yet.
    pub fn clear(&mut self, can_be_shaped: bool) {
        *self = Self { is_on: self.is_on && can_be_shaped, ..Self::default() };
    }
}

/// A drag in progress.
#[derive(Clone, Debug)]
pub struct Pull {
    pub scale: Scale,
    grip: Grip,
    /// The step on which it began.
    anchor: u64,
    dragging: Dragging,
}

#[derive(Clone, Copy, Debug)]
enum Grip {
    /// Nothing is held: the drag makes a new selection.
    Nothing,
    Body(Stretch),
    End(Stretch),
}

impl Experiment {
    pub fn is_selecting(&self) -> bool {
        self.selection.is_on
    }

    /// A program is not shaped by hand, and an empty row is for drawing.
    pub fn can_be_shaped(&self) -> bool {
        !self.work.is_a_program() && self.work.scenario.timeline.length() > 0
    }

    pub fn selected(&self) -> Option<Stretch> {
        self.selection.stretch
    }

    pub fn select(&mut self, select: Select) -> Result<()> {
        let (timeline, mut unresized) = (self.work.scenario.timeline.clone(), None);
        let rearranged = match (select, self.selected()) {
            _ if !self.can_be_shaped() => return Ok(()),
            (Select::Move(by), Some(selected)) => timeline.with_moved(selected, by)?,
            (Select::Resize(by), Some(selected)) => {
                let (original, first) = unresized
                    .insert(self.selection.unresized.clone().unwrap_or((timeline, selected)));
                original.with_resized(
                    *first,
                    by.saturating_add(selected.length() as i64 - first.length() as i64),
                )?
            }
            (Select::Repeat, Some(selected)) => timeline.with_repeated(selected)?,
            (Select::Delete, Some(selected)) => timeline.without(selected)?,
            _ => {
                self.choose(select);
                return Ok(());
            }
        };
        let (work, stretch) = reshaped(&self.work, rearranged);
        let is_stuck = work == self.work && stretch == self.selected();
        self.change(work)?;
        if is_stuck {
            self.event = Some(Event::NoRoom);
        }
        (self.selection.stretch, self.selection.unresized) = (stretch, unresized);
        stretch.into_iter().for_each(|stretch| self.bring_into_view(Along::Steps, stretch.to));
        Ok(())
    }

    fn choose(&mut self, select: Select) {
        let around = |step| self.work.scenario.timeline.stretch_around(step);
        let (stretch, held) = match (select, self.selected()) {
            (Select::Mode(is_on), _) => {
                return self.selection = Selection { is_on, ..Selection::default() };
            }
            (Select::PressEnd(step), Some(selected)) => {
                (Some(selected), Some((Grip::End(selected), step)))
            }
            (Select::Press(step), Some(selected)) if selected.holds(step) => {
                (Some(selected), Some((Grip::Body(selected), step)))
            }
            (Select::Press(step), _) => (around(step), Some((Grip::Nothing, step))),
            (Select::AtCaret, None) => (around(self.caret), None),
            (Select::AtCaret, Some(selected)) => (
                Some(Stretch { to: around(selected.to + 1).unwrap_or(selected).to, ..selected }),
                None,
            ),
            _ => return,
        };
        self.end_stroke();
        self.stop_following();
        let (scale, dragging) = (self.whole_scale(Along::Steps), self.begin_dragging());
        let pull = held.map(|(grip, anchor)| Pull { scale, grip, anchor, dragging });
        self.selection = Selection { is_on: true, stretch, pull, unresized: None };
    }

    /// Goes on with a drag, by the parts of a stroke.
    pub(super) fn pull(&mut self, mut pull: Pull, draw: Draw) -> Result<()> {
        let step = match (draw, pull.grip) {
            (Draw::DragTo(step), _) => step,
            (Draw::Cancel, grip) => {
                self.cancel_dragging(pull.dragging)?;
                self.selection.stretch = if let Grip::Body(selected) | Grip::End(selected) = grip {
                    Some(selected)
                } else {
                    None
                };
                return Ok(());
            }
            (_, Grip::Nothing) => return Ok(()),
            _ => {
                self.settle_the_axis(&pull.scale);
                return Ok(());
            }
        };
        let original = pull.dragging.original.clone();
        let (timeline, by) = (&original.scenario.timeline, step as i64 - pull.anchor as i64);
        let (work, stretch) = match pull.grip {
            Grip::Nothing if by == 0 => (original.clone(), timeline.stretch_around(step)),
            Grip::Nothing => (original.clone(), Some(Stretch::between(pull.anchor, step))),
            Grip::Body(selected) => reshaped(&original, timeline.with_moved(selected, by)?),
            Grip::End(selected) => reshaped(&original, timeline.with_resized(selected, by)?),
        };
        self.drag_on(&mut pull.dragging, work)?;
        self.selection = Selection { is_on: true, stretch, pull: Some(pull), unresized: None };
        Ok(())
    }
}

/// A process that has come out the same is still its example.
fn reshaped(work: &Work, (timeline, stretch): Rearranged) -> (Work, Option<Stretch>) {
    let is_same = timeline == work.scenario.timeline;
    (if is_same { work.clone() } else { work.on_process_of(Scenario::new(timeline)) }, stretch)
}
