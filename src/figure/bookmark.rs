//! A figure written down: in a link, or for the browser to keep.

use serde::{Deserialize, Serialize};

use super::exhibit::{Choices, Exhibit};
use super::experiment::{Experiment, Recipe, Unfinished};
use super::{Clock, Figure, Lineup, Showing, Speed};
use crate::error::Result;
use crate::examples::FIRST_FORMULA;
use crate::link::{Fetched, Keys, switch};
use crate::run::{Passage, parse_tick};

/// A part that is left out stays as it is.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Bookmark {
    pub recipe: Option<Recipe>,
    /// It goes with the recipe.
    pub lineup: Lineup,
    pub unfinished: Unfinished,
    pub exhibit: Option<Choices>,
    /// `u64::MAX` is the end.
    pub tick: Option<u64>,
}

impl Bookmark {
    pub fn of(experiment: &Experiment) -> Self {
        Self {
            recipe: Some(experiment.recipe()),
            unfinished: experiment.unfinished(),
            tick: Some(experiment.intended_tick()).filter(|&tick| tick > 0),
            ..Self::default()
        }
    }

    /// Reads a link to a whole figure, in which a key that is left out has its usual value.
    pub fn read(keys: &mut Keys, showing: Showing, wants_a_program: bool) -> Result<Self> {
        if wants_a_program && !keys.has_process() {
            keys.add("example", FIRST_FORMULA.name);
        }
        Self::read_parts(keys, true, showing == Showing::Exhibit)
    }

    /// Reads only the parts that a link names.
    pub fn read_changes(keys: &mut Keys) -> Result<Self> {
        Self::read_parts(keys, keys.has_process(), keys.peek("exhibit").is_some())
    }

    fn read_parts(keys: &mut Keys, has_a_recipe: bool, has_an_exhibit: bool) -> Result<Self> {
        let mut bookmark = Self::default();
        if has_a_recipe {
            (bookmark.recipe, bookmark.lineup) = (Some(Recipe::read(keys)?), Lineup::read(keys)?);
        }
        if has_an_exhibit {
            bookmark.exhibit = Some(Choices::read(keys)?);
        }
        bookmark.tick = keys.take("tick").as_deref().map(parse_tick).transpose()?;
        Ok(bookmark)
    }

    /// There are none for a process that is too large for a link, and has not been stored.
    pub fn keys(&self, view: Option<&str>) -> Option<Keys> {
        let mut keys = Keys::default();
        if let Some(recipe) = &self.recipe {
            recipe.write(&mut keys)?;
            self.lineup.write(&mut keys);
        }
        keys.add_some("view", view);
        if let Some(choices) = &self.exhibit {
            choices.write(&mut keys);
        }
        match self.tick {
            Some(u64::MAX) => keys.add("tick", "end"),
            tick => keys.add_some("tick", tick),
        }
        Some(keys)
    }

    pub fn load(&mut self, fetched: &Fetched) -> Result<()> {
        self.recipe.as_mut().map_or(Ok(()), |recipe| recipe.load(fetched))
    }
}

impl Figure {
    /// What the part on show needs, and the experiment at hand in any case.
    pub fn bookmark(&self) -> Bookmark {
        Bookmark {
            lineup: self.race.lineup.clone(),
            exhibit: (self.showing == Showing::Exhibit).then(|| self.exhibit.choices.clone()),
            tick: Some(self.intended_tick()).filter(|&tick| tick > 0),
            ..Bookmark::of(&self.experiment)
        }
    }

    /// Only what the part on show needs.
    pub fn bare_bookmark(&self) -> Bookmark {
        let whole = self.bookmark();
        match self.showing {
            Showing::Nothing | Showing::Opening => Bookmark::default(),
            Showing::Stage => Bookmark { lineup: Lineup::default(), ..whole },
            Showing::Race => whole,
            Showing::Exhibit => Bookmark { exhibit: whole.exhibit, ..Bookmark::default() },
        }
    }

    /// The value of `view` in a link to it. A drawn process on a stage needs none.
    pub fn view_key(&self) -> Option<&'static str> {
        match self.showing {
            Showing::Nothing => None,
            Showing::Opening => Some("start"),
            Showing::Stage => self.experiment.program().map(|_| "programs"),
            Showing::Race => Some("compare"),
            Showing::Exhibit => Some("limits"),
        }
    }

    /// The link to what is on show, if it would open on another computer.
    pub fn moment(&self) -> Option<Keys> {
        let is_portable = !self.shows_the_experiment() || self.experiment.can_be_shared();
        let has_one = self.showing != Showing::Nothing && is_portable;
        self.bare_bookmark().keys(self.view_key()).filter(|_| has_one)
    }

    pub fn go_to(&mut self, bookmark: &Bookmark) -> Result<()> {
        let (tick, is_a_race) = (bookmark.tick.unwrap_or(0), self.showing == Showing::Race);
        if let Some(recipe) = &bookmark.recipe {
            // The tick of a race is its own, and the experiment keeps the one that it has.
            self.experiment.follow(recipe, (!is_a_race).then_some(tick))?;
            self.race.line_up(bookmark.lineup.clone());
        }
        self.experiment.resume(&bookmark.unfinished)?;
        if is_a_race {
            self.race.start_at(tick, &self.experiment);
        }
        if let Some(choices) = bookmark.exhibit.clone() {
            self.exhibit = Exhibit { choices, ..Exhibit::default() };
        }
        if self.showing == Showing::Exhibit {
            self.exhibit.find(&self.experiment.lab)
        } else {
            Ok(())
        }
    }
}

/// How a link asks for its run to be played.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Playback {
    pub speed: Option<Speed>,
    pub repeat: Option<Passage>,
    pub plays: Option<bool>,
}

impl Playback {
    pub fn read(keys: &mut Keys) -> Result<Self> {
        Ok(Self {
            speed: keys.read("speed", Speed::parse)?,
            repeat: keys.read("loop", Passage::parse)?,
            plays: keys.read("play", switch)?,
        })
    }

    pub fn write(self, keys: &mut Keys) {
        keys.add_some("speed", self.speed.map(Speed::id));
        keys.add_some("loop", self.repeat);
        keys.add_switch("play", self.plays == Some(true));
    }

    /// Without a tick of its own, a link with a loop opens on the loop's first.
    pub fn set(self, clock: &mut Clock, names_a_tick: bool) {
        if let Some(passage) = self.repeat.filter(|_| !names_a_tick) {
            clock.aim_at(passage.first);
        }
        (clock.repeat, clock.asked_to_play) = (self.repeat, self.plays == Some(true));
    }
}
