//! The user's own work: a drawn process and a program, each with its own settings and history.
//! Playground, Programs, Compare, Limits and the start page all show the desk's figure.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::View;
use crate::error::Result;
use crate::examples::{DEFAULT, Example, FIRST_PROGRAM};
use crate::figure::exhibit::Choices;
use crate::figure::experiment::{Edit, Experiment, Work};
use crate::figure::{Bookmark, Effort, Figure, Lineup, Showing};
use crate::link::Fetched;
use crate::program::Language;
use crate::scheme::Scheme;

/// The playground opens on its example at a size where the gain is plain.
const FIRST_SIZE: u64 = 64;

#[derive(Clone, Debug)]
pub struct Desk {
    /// Its experiment is the one that was on show last, and so the one that Compare races.
    pub figure: Figure,
    pub aside: Experiment,
    /// The programs that were left for one of another kind.
    shelf: BTreeMap<Language, Bookmark>,
}

/// The desk in a session.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct SavedDesk {
    /// The one at hand comes last.
    pub experiments: Vec<Bookmark>,
    pub shelf: BTreeMap<Language, Bookmark>,
    pub lineup: Lineup,
    /// The scheme that the lineup's `custom` stood for.
    #[serde(default)]
    pub custom: Option<&'static Scheme>,
    pub race_tick: u64,
    pub exhibit: Choices,
}

impl Desk {
    pub fn new() -> Result<Self> {
        let mut first = Experiment::of_example(DEFAULT)?;
        first.edit(Edit::Size(Some(FIRST_SIZE)))?;
        first.compute(Effort::Whole)?;
        first.forget_history();
        Ok(Self {
            figure: Figure::new(Showing::Stage, first)?,
            aside: Experiment::of_example(FIRST_PROGRAM)?,
            shelf: BTreeMap::new(),
        })
    }

    pub fn has_a_program_at_hand(&self) -> bool {
        self.figure.experiment.work.is_a_program()
    }

    /// The view that edits the experiment at hand.
    pub fn editor(&self) -> View {
        if self.has_a_program_at_hand() { View::Programs } else { View::Playground }
    }

    pub fn program(&self) -> &Experiment {
        if self.has_a_program_at_hand() { &self.figure.experiment } else { &self.aside }
    }

    /// The experiment that work of this kind goes to.
    pub fn place_for(&self, work: &Work) -> &Experiment {
        if work.is_a_program() == self.has_a_program_at_hand() {
            &self.figure.experiment
        } else {
            &self.aside
        }
    }

    pub fn take_in_hand(&mut self, the_program: bool) {
        if the_program != self.has_a_program_at_hand() {
            self.figure.experiment.put_aside();
            std::mem::swap(&mut self.figure.experiment, &mut self.aside);
        }
    }

    /// Changes the program or the drawn process, which is then at hand unless the change fails.
    pub fn change(
        &mut self,
        the_program: bool,
        change: impl FnOnce(&mut Figure) -> Result<()>,
    ) -> Result<()> {
        let had_the_program = self.has_a_program_at_hand();
        self.take_in_hand(the_program);
        let earlier = self.figure.experiment.clone();
        change(&mut self.figure).inspect_err(|_| self.take_in_hand(had_the_program))?;
        if let Some(left) = earlier.language()
            && self.figure.experiment.language() != Some(left)
            && earlier.can_be_shared()
        {
            let mut bookmark = Bookmark { tick: None, ..Bookmark::of(&earlier) };
            bookmark.recipe.iter_mut().for_each(|recipe| recipe.scenario.unload());
            self.shelf.insert(left, bookmark);
        }
        Ok(())
    }

    pub fn go_to(&mut self, bookmark: &Bookmark) -> Result<()> {
        let work = bookmark.recipe.as_ref().map(|recipe| recipe.work()).transpose()?;
        let the_program = work.map_or(self.has_a_program_at_hand(), |work| work.is_a_program());
        self.change(the_program, |figure| figure.go_to(bookmark))
    }

    pub fn take_example(&mut self, example: &'static Example) -> Result<()> {
        let work = Work::of_example(example)?;
        self.change(work.is_a_program(), |figure| figure.experiment.take_example(work))
    }

    /// Goes to the program of this kind that was left last, or else to its first example.
    pub fn take_language(&mut self, language: Language) -> Result<()> {
        if self.program().language() == Some(language) {
            self.take_in_hand(true);
            return Ok(());
        }
        match self.shelf.get(&language).cloned() {
            Some(shelved) => {
                self.go_to(&Bookmark { lineup: self.figure.race.lineup.clone(), ..shelved })
            }
            None => {
                Example::first_in(language).map_or(Ok(()), |example| self.take_example(example))
            }
        }
    }

    pub fn saved(&self) -> SavedDesk {
        let Figure { experiment, race, exhibit, .. } = &self.figure;
        SavedDesk {
            experiments: vec![Bookmark::of(&self.aside), Bookmark::of(experiment)],
            shelf: self.shelf.clone(),
            lineup: race.lineup.clone(),
            custom: race.custom,
            race_tick: race.tick_for(experiment),
            exhibit: exhibit.choices.clone(),
        }
    }

    /// An experiment that cannot be brought back costs no other part.
    pub fn resume(&mut self, saved: SavedDesk, fetched: &Fetched) -> Result<()> {
        let mut outcome = Ok(());
        for mut bookmark in saved.experiments {
            outcome = outcome.and(bookmark.load(fetched).and_then(|()| self.go_to(&bookmark)));
        }
        let Figure { experiment, race, exhibit, .. } = &mut self.figure;
        race.line_up(saved.lineup);
        race.custom = saved.custom;
        race.start_at(saved.race_tick, experiment);
        (exhibit.choices, self.shelf) = (saved.exhibit, saved.shelf);
        outcome
    }
}
