//! An action that needs the typesetter before it has come is taken back, and waits for it.

use super::{Action, App, Dialog, Play, View};
use crate::error::Result;
use crate::lesson::typesetter;

impl App {
    pub fn awaits_the_typesetter(&self) -> bool {
        !self.held.is_empty()
    }

    /// Whether it was missed on the way here, or what is on show would miss it.
    pub fn misses_the_typesetter(&self) -> bool {
        let has_prose =
            !matches!(self.view, View::Start | View::Playground | View::Compare | View::Programs)
                || matches!(
                    self.dialog,
                    Some(Dialog::Notation | Dialog::WritingALesson | Dialog::BringingALog)
                );
        typesetter::was_missed() || (has_prose && !typesetter::is_here())
    }

    /// Carries out an action, or else holds it. Those that follow wait too, and so keep their order.
    pub(super) fn carry_out_or_hold(&mut self, action: Action) {
        let is_timed = matches!(action, Action::Play(Play::Elapse(_)) | Action::Compute);
        match action {
            Action::Typesetter(outcome) => self.release(outcome),
            _ if self.awaits_the_typesetter() && !is_timed => self.held.push(action),
            _ => {
                let Some((action, read)) = self.once_read(action) else { return };
                let attempt = (!typesetter::is_here()).then(|| (self.clone(), action.clone()));
                self.carry_out(action, read);
                if let Some((before, action)) = attempt.filter(|_| self.misses_the_typesetter()) {
                    *self = before;
                    self.held.push(action);
                }
            }
        }
    }

    fn release(&mut self, outcome: Result<()>) {
        let held = std::mem::take(&mut self.held);
        match outcome {
            Ok(()) => held.into_iter().for_each(|action| self.apply(action)),
            Err(error) => self.apply(Action::Fail(error)),
        }
    }
}
