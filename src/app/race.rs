//! The Compare view's state: every scheme on the process, and which of them are in the race.

use super::{Playground, Work};
use crate::analysis::compare::{Entry, Growth, Point};
use crate::run::Batch;
use crate::scene::race::Racer;

/// In the race unless others are chosen, with the playground's own scheme.
const USUAL_RACERS: [&str; 3] = ["direct", "queue", "geometric"];

/// It has no entries until all their runs have been made.
#[derive(Debug, Default)]
pub struct Race {
    /// Each scheme at its defaults, then the playground's if it has settings of its own.
    pub entries: Vec<Entry>,
    growths: Vec<Vec<Point>>,
}

impl Race {
    pub(super) fn batch(Work { scenario, .. }: &Work) -> Batch<Entry> {
        let own = (Entry::id_of(scenario) != scenario.scheme.id).then(|| scenario.clone());
        Entry::every_scheme(scenario, own)
    }

    pub(super) fn new(Work { scenario, example }: &Work, entries: Vec<Entry>) -> Self {
        let growth = Growth::of(&scenario.timeline, example.filter(|_| scenario.tape.is_none()));
        let growths = entries.iter().map(|entry| growth.measure(&entry.scenario)).collect();
        Self { entries, growths }
    }
}

impl Playground {
    pub fn is_racing(&self, id: &str) -> bool {
        match &self.options.racers {
            Some(chosen) => chosen.contains(&id),
            None => USUAL_RACERS.contains(&id) || id == Entry::id_of(&self.work.scenario),
        }
    }

    /// The chosen schemes that could be run. There are none outside the Compare view.
    pub fn racers(&self) -> Vec<Racer<'_>> {
        let entries = self.race.iter().flat_map(|race| race.entries.iter().zip(&race.growths));
        let chosen = entries.filter(|(entry, _)| self.is_racing(entry.id()));
        chosen
            .filter_map(|(entry, growth)| {
                Some(Racer { entry, run: entry.run.as_ref().ok()?, growth })
            })
            .collect()
    }

    pub(super) fn enter(&mut self, id: &str, racing: bool) {
        let old_last_tick = self.last_tick();
        let chosen =
            Entry::ids().filter(|&other| if other == id { racing } else { self.is_racing(other) });
        self.options.racers = Some(chosen.collect());
        self.clock.keep_place(old_last_tick, self.last_tick());
    }
}
