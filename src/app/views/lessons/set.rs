//! What a step sets up beside its text: a stage, a race, an exhibit, or nothing.

use crate::app::presentation::Presentation;
use crate::app::views::programs;
use crate::app::{Effort, Panel, Showing, Speed, View};
use crate::error::{Error, Faults, Result};
use crate::figure::exhibit::Limits;
use crate::figure::experiment::{Experiment, Recipe, Work};
use crate::figure::race::Compare;
use crate::lesson::Staging;
use crate::link::{Keys, Named, switch};
use crate::run::Passage;
use crate::scenario::Scenario;
use crate::scene::{Size, Stage};
use crate::words::quoted;

#[derive(Clone, Debug)]
pub struct Set {
    pub showing: Showing,
    pub stage: Experiment,
    pub compare: Compare,
    pub limits: Limits,
    pub panels: Vec<Panel>,
    pub speed: Option<Speed>,
    pub repeat: Option<Passage>,
    pub plays: bool,
}

impl Set {
    pub fn bare() -> Result<Self> {
        Ok(Self {
            showing: Showing::Nothing,
            stage: Experiment::new(Recipe::of(Work::new(Scenario::empty())))?,
            compare: Compare::default(),
            limits: Limits::default(),
            panels: Vec::new(),
            speed: None,
            repeat: None,
            plays: false,
        })
    }

    /// In a lesson, a key or a highlight that has no effect is its author's mistake.
    pub fn of(staging: &Staging) -> Result<Self> {
        let mut keys = Keys::parse(&staging.link);
        let set = Self::read(&mut keys)?;
        let unread = keys
            .unread()
            .map(|key| format!("the key {} does not apply to this stage", quoted(key)));
        let (stage, size) = (&set.stage, Size { width: 800.0, height: None });
        let (moment, viewport) = (stage.run.moment(0), stage.viewport(size));
        let drawn =
            Stage::new(&stage.run, &moment, &viewport, stage.overlays()).beside(stage.second(), 0);
        let is_there = |part| set.showing == Showing::Stage && drawn.place_of(part).is_some();
        let missing = staging.highlights.iter().filter(|&&part| !is_there(part));
        let missing = missing.map(|part| format!("this stage has no {part} to highlight"));
        let late = staging.walk.filter(|walk| walk.until != u64::MAX && walk.until <= set.tick());
        let late = late.map(|walk| {
            format!("until is {}, which does not come after this stage's tick", walk.until)
        });
        Faults::gather(
            unread.chain(missing).chain(late).map(|fault| Err::<(), _>(Error::invalid(fault))),
        )?;
        Ok(set)
    }

    fn read(keys: &mut Keys) -> Result<Self> {
        let view = keys.read("view", View::named)?.unwrap_or(View::Playground);
        let showing = match view {
            View::Start => Showing::Opening,
            View::Playground | View::Programs => Showing::Stage,
            View::Compare => Showing::Race,
            View::Limits => Showing::Exhibit,
            View::Lessons | View::Builder | View::Practice => {
                return Err(Error::invalid("this address shows no figure"));
            }
        };
        let usual: &[Panel] = match view {
            _ if view == View::Programs || keys.peek("pane").is_some() => {
                &[Panel::Program, Panel::Narration]
            }
            View::Compare => &[Panel::Table, Panel::Narration],
            _ => &[Panel::Narration],
        };
        let mut set = Self {
            showing,
            panels: Presentation::read(keys)?.panels.unwrap_or_else(|| usual.to_vec()),
            speed: keys.read("speed", Speed::parse)?,
            repeat: keys.read("loop", Passage::parse)?,
            plays: keys.read("play", switch)?.unwrap_or(false),
            ..Self::bare()?
        };
        if view == View::Programs {
            programs::default_to_a_program(keys);
        }
        let first_tick = set.repeat.filter(|_| keys.peek("tick").is_none()).map(|own| own.first);
        // The address of any view has the keys of the work at hand, and of its race.
        set.compare.read(keys)?;
        let mut setup = Recipe::read(keys)?;
        setup.tick = first_tick.unwrap_or(setup.tick);
        match showing {
            Showing::Nothing | Showing::Opening => {}
            Showing::Exhibit => {
                set.limits = Limits::read(keys)?;
                set.limits.find()?;
            }
            Showing::Stage | Showing::Race => set.take(setup)?,
        }
        set.stage.extras.inspection.pane =
            set.stage.pane().filter(|_| set.panels.contains(&Panel::Program));
        Ok(set)
    }

    fn take(&mut self, setup: Recipe) -> Result<()> {
        let tick = setup.tick;
        self.stage = Experiment::new(setup)?;
        // A step's text has quoted this run already, so making it again is no long wait.
        self.stage.compute(Effort::Whole)?;
        self.compare.start_at(tick, &self.stage);
        for clock in [&mut self.stage.clock, &mut self.compare.clock] {
            (clock.repeat, clock.asked_to_play) = (self.repeat, self.plays);
        }
        Ok(())
    }

    /// The keys of what can be changed, but for the tick.
    pub fn link(&self) -> Option<String> {
        match self.showing {
            Showing::Nothing | Showing::Opening => Some(String::new()),
            Showing::Stage => self.stage.link(),
            Showing::Race => Some(self.stage.link()? + &self.compare.link()),
            Showing::Exhibit => Some(self.limits.link().trim_start_matches('&').to_owned()),
        }
    }

    pub fn tick(&self) -> u64 {
        match self.showing {
            Showing::Race => self.compare.tick_for(&self.stage),
            _ => self.stage.intended_tick(),
        }
    }

    /// Reads the keys of [`Set::link`] and the tick. What they do not name is as at `home`.
    pub fn follow(&mut self, keys: &mut Keys, home: &Self) -> Result<()> {
        let mut setup = home.stage.setup();
        (setup.tick, self.compare) = (home.tick(), home.compare.clone());
        if keys.has_process() {
            self.compare.read(keys)?;
            setup = Recipe::read(keys)?;
        } else if keys.peek("tick").is_some() {
            setup.tick = keys.tick()?;
        }
        self.limits = home.limits.clone();
        if self.showing == Showing::Exhibit && keys.peek("exhibit").is_some() {
            self.limits = Limits::read(keys)?;
            self.limits.find()?;
        }
        let tick = setup.tick;
        self.stage.recognize(&mut setup);
        self.stage.set_up(setup)?;
        self.compare.start_at(tick, &self.stage);
        Ok(())
    }
}
