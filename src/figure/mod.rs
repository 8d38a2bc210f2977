//! What can be on show: a stage, a race, an exhibit, or the opening picture.
//!
//! The user's own work has one [`Figure`], and so has each step of a lesson.

mod bookmark;
mod clock;
pub mod exhibit;
pub mod experiment;
mod job;
mod opening;
mod panel;
mod race;
mod subjects;
mod transport;

pub use bookmark::{Bookmark, Playback};
pub use clock::{Clock, Speed};
pub use job::{Effort, Progress};
pub use panel::Panel;
pub use race::Lineup;
pub use subjects::Subject;
pub use transport::Play;

use std::rc::Rc;

use crate::error::Result;
use crate::link::Keys;
use crate::scene::{self, Part};
use crate::words::Phrase;
use exhibit::Exhibit;
use experiment::{Experiment, Recipe};
use opening::Opening;
use race::Race;

/// The part of a figure that is on show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Showing {
    Nothing,
    Opening,
    Stage,
    Race,
    Exhibit,
}

/// The other parts stay as they were left. A race is on the experiment's process.
#[derive(Clone, Debug)]
pub struct Figure {
    pub showing: Showing,
    pub experiment: Experiment,
    pub race: Race,
    pub exhibit: Exhibit,
    pub opening: Opening,
    /// What a lesson's text points at.
    pub highlights: Rc<[Part]>,
}

impl Figure {
    pub fn new(showing: Showing, experiment: Experiment) -> Result<Self> {
        let (race, exhibit, opening) = (Race::default(), Exhibit::default(), Opening::new()?);
        Ok(Self { showing, experiment, race, exhibit, opening, highlights: Rc::default() })
    }

    pub fn shows_the_experiment(&self) -> bool {
        matches!(self.showing, Showing::Stage | Showing::Race)
    }

    /// The stage's run is still being made, and nothing can stand in for it.
    pub fn awaits_its_run(&self) -> bool {
        self.showing == Showing::Stage && self.experiment.awaits_its_run()
    }

    /// It goes out of sight: whatever was in motion stops.
    pub fn put_aside(&mut self) {
        self.experiment.put_aside();
        self.race.put_aside();
        self.opening.clock.pause();
    }

    /// Only what is on show is computed. The rest waits where it is.
    pub fn compute(&mut self, effort: Effort) -> Result<()> {
        self.experiment.lab.forget_the_wishes();
        let computed = match self.showing {
            Showing::Stage => self.experiment.compute(effort),
            Showing::Race => self.race.compute(&mut self.experiment, effort),
            Showing::Exhibit => self.exhibit.find(&self.experiment.lab),
            Showing::Nothing | Showing::Opening => Ok(()),
        };
        self.experiment.order_the_logs();
        computed
    }

    pub fn progress(&self) -> Option<Progress> {
        match self.showing {
            Showing::Stage => self.experiment.progress(),
            Showing::Race => self.experiment.progress().or(self.race.progress()),
            Showing::Nothing | Showing::Opening | Showing::Exhibit => None,
        }
    }

    /// What is said of the tick on show.
    pub fn sentence(&self) -> Phrase {
        match self.showing {
            _ if self.awaits_its_run() => Phrase::parse("The run is being worked out."),
            Showing::Stage => narrate(&self.experiment),
            Showing::Race => self.race.sentence(),
            Showing::Exhibit => self.exhibit.sentence(),
            Showing::Nothing | Showing::Opening => Phrase::default(),
        }
    }

    /// The experiment on show, or the one behind an exhibit.
    pub fn to_be_saved(&self) -> Option<Experiment> {
        match self.showing {
            Showing::Nothing | Showing::Opening => None,
            Showing::Stage | Showing::Race => Some(self.experiment.clone()),
            Showing::Exhibit => {
                let mut keys = Keys::parse(self.exhibit.findings.as_ref()?.link()?);
                let mut exhibited = Experiment::empty().ok()?;
                exhibited.follow(&Recipe::read(&mut keys).ok()?, None).ok()?;
                exhibited.compute(Effort::Whole).ok().map(|()| exhibited)
            }
        }
    }
}

/// It is about the second run only once the first has ended.
fn narrate(experiment: &Experiment) -> Phrase {
    let (run, tick) = (&*experiment.run, experiment.clock.tick());
    let Some(second) = experiment.second().filter(|_| tick > run.ticks()) else {
        return scene::narrate(run, &run.moment(tick));
    };
    let Phrase(opening) =
        Phrase::parse(if second.is_pinned { "In the pinned run: " } else { "In the second run: " });
    Phrase([opening, scene::narrate(second.run, &second.run.moment(tick)).0].concat())
}
