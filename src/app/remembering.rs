//! The tie between the state and the [`Storage`](super::Storage), in both directions.

use super::storage::Entries;
use super::{App, Mode};
use crate::figure::experiment::{Experiment, Field, Keeping};
use crate::figure::{Bookmark, Playback};

impl App {
    /// Before an audience nothing is recalled or kept, so a rehearsal gives no answer away.
    pub(super) fn remember(&mut self) {
        if self.mode() != Mode::Desk {
            return;
        }
        if self.open_lesson().is_some_and(|lessons| lessons.shows_a_step()) {
            return self.lessons.remember(&mut self.storage);
        }
        // An example that was only looked at is not the user's work.
        let (figure, experiment) = (&self.desk.figure, &self.desk.figure.experiment);
        let is_own = experiment.work.example.is_none()
            || experiment.changed_settings() > 0
            || experiment.work.has_its_own_scheme()
            || experiment.is_ahead_of_its_run()
            || experiment.fault_in(Field::Process).is_some();
        let has_a_link = experiment.can_be_shared() || experiment.stored_name().is_some();
        let is_blank = experiment.source() == Some("");
        if figure.shows_the_experiment()
            && is_own
            && experiment.can_undo()
            && has_a_link
            && !is_blank
        {
            let bookmark =
                Bookmark { lineup: figure.race.lineup.clone(), ..Bookmark::of(experiment) };
            let playback =
                Playback { speed: self.speed, repeat: experiment.clock.repeat, plays: None };
            self.storage.keep_the_work(experiment, bookmark, playback);
        }
    }

    pub(super) fn hear(&mut self, entries: Entries) {
        let before = self.storage.clone();
        self.storage.hear(entries);
        self.builder.catch_up(&self.storage);
        self.practice.catch_up(&before, &self.storage);
    }

    /// Whether closing the tab now would lose work.
    pub fn has_unkept_work(&self) -> bool {
        let is_unkept = |experiment: &&Experiment| {
            experiment.can_undo()
                && matches!(experiment.keeping(), Keeping::ToBeStored | Keeping::Refused)
        };
        self.storage.warning().is_some() || self.experiments().iter().any(is_unkept)
    }
}
