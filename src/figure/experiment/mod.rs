//! One process at work: its run, clock, look, history and unfinished text. It knows no view.

mod dragging;
mod drawing;
mod editing;
mod history;
mod inspection;
mod jobs;
mod loan;
mod look;
mod own_scheme;
mod recipe;
mod scripting;
mod second;
mod selecting;
mod shaping;
mod typing;
mod work;
mod written;
mod zoning;
mod zoom;

pub use drawing::Draw;
pub use editing::Edit;
pub use inspection::{Inspect, Pane};
pub use jobs::{Quest, STEPS_AT_ONCE};
pub use look::{Look, Show};
pub use recipe::{Recipe, Unfinished};
pub use scripting::{Assignment, Report, Script};
pub use second::{ChooseSecond, SecondChoice};
pub use selecting::Select;
pub use shaping::Reshape;
pub use typing::{Field, LONGEST_EDITED};
pub use work::Work;
pub use written::{Keeping, Stored};
pub use zoning::{Preset, Rezone};
pub use zoom::{Along, Zoom};

use std::rc::Rc;
use std::sync::Arc;

use super::clock::Clock;
use crate::error::Result;
use crate::examples::Example;
use crate::process::Rank;
use crate::program::Program;
use crate::python::Lab;
use crate::run::Run;
use crate::scenario::Scenario;
use crate::scheme::Settings;
use drawing::Stroke;
use history::History;
use jobs::Computation;
use look::Extras;
use scripting::Running;
use second::SecondRun;
use selecting::Selection;
use shaping::Shaping;
use typing::Typing;
use written::Written;
use zoning::Zoning;

/// What came of an action, for whoever tells the user.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    /// What was said of the work before no longer holds.
    Changed,
    /// The pinned run's bound would be false of the new process.
    BoundRaised { pinned: u64, needed: u64 },
    /// A pattern has another number of solutions than there were labels.
    LabelsDropped { labels: u64, solutions: u64 },
    /// The selection cannot be moved or resized any further.
    NoRoom,
    /// The program has been recorded to its end.
    Recorded,
    /// A Python program was stopped before it had printed anything.
    Stopped,
    /// With its report.
    Searched(String),
}

#[derive(Clone, Debug)]
pub struct Experiment {
    pub work: Work,
    /// The run of `work`, or while that is being made, the run of an earlier edit.
    pub run: Rc<Run>,
    pub clock: Clock,
    pub extras: Extras,
    /// A prediction has been asked for, and not yet got right.
    pub awaits_prediction: bool,
    /// A setting is to be found, and its automatic value would be the answer.
    pub conceals_automatic: bool,
    /// The step that the keyboard draws on.
    pub caret: u64,
    /// The solution that is pointed at, which every picture marks.
    pub pointed: Option<Rank>,
    /// How many times it has started over with something else altogether.
    pub beginnings: u64,
    pub lab: Lab,
    look: Look,
    /// The settings that came with the last example, which the user has not chosen.
    preset: Settings,
    second_run: SecondRun,
    history: History,
    computation: Computation,
    stroke: Option<Stroke>,
    selection: Selection,
    shaping: Option<Shaping>,
    zoning: Option<Zoning>,
    typing: Option<Typing>,
    running: Option<Running>,
    /// The code of the scheme that may run.
    allowed: Option<Arc<str>>,
    written: Written,
    event: Option<Event>,
}

impl Experiment {
    /// Without a process.
    pub fn empty() -> Result<Self> {
        let work = Work::new(Scenario::empty());
        let mut experiment = Self {
            run: Rc::new(work.scenario.run()?),
            written: Written::of(&work),
            work,
            clock: Clock::default(),
            extras: Extras::default(),
            awaits_prediction: false,
            conceals_automatic: false,
            caret: 1,
            beginnings: 0,
            look: Look::default(),
            preset: Settings::default(),
            second_run: SecondRun::default(),
            history: History::default(),
            computation: Computation::default(),
            stroke: None,
            selection: Selection::default(),
            shaping: None,
            zoning: None,
            pointed: None,
            typing: None,
            running: None,
            allowed: None,
            lab: Lab::default(),
            event: None,
        };
        experiment.clock.fit(experiment.run.ticks());
        Ok(experiment)
    }

    pub fn of_example(example: &'static Example) -> Result<Self> {
        let mut experiment = Self::empty()?;
        experiment.take_example(Work::of_example(example)?)?;
        experiment.forget_history();
        Ok(experiment)
    }

    pub fn program(&self) -> Option<&Program> {
        self.work.scenario.program()
    }

    /// It goes out of sight: whatever was in motion stops, and all else is kept.
    pub fn put_aside(&mut self) {
        self.clock.pause();
        self.search(None);
        (self.running, self.event) = (None, None);
        self.end_stroke();
        self.selection = Selection::default();
        (self.typing, self.shaping, self.zoning, self.pointed) = (None, None, None, None);
    }

    pub fn take_event(&mut self) -> Option<Event> {
        self.event.take()
    }
}
