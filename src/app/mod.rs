//! The page's whole state, and how each [`Action`] changes it. No DOM and no clock: the page
//! sends actions in, and draws what it finds here.

mod address;
mod clock;
mod course;
mod dials;
mod drawing;
mod editing;
mod figures;
mod hall;
mod history;
mod jobs;
mod keeping;
mod limits;
mod opening;
mod programs;
mod race;
mod viewing;

#[cfg(test)]
mod tests;

use std::rc::Rc;

pub use address::Sharing;
pub use clock::{Seek, Speed};
pub use course::{Course, Learn, Study};
pub use dials::Dial;
pub use drawing::Draw;
pub use editing::{Edit, Field};
pub use figures::Subject;
pub use hall::{Clicker, Mode, Panel, Present};
pub use keeping::Stored;
pub use limits::{Exhibit, Explore, Findings};
pub use opening::File;
pub use programs::{Inspect, Pane};
pub use race::Race;
pub use viewing::{Along, Look};

use crate::error::{Error, Result};
use crate::examples::{self, Example};
use crate::run::Run;
use crate::scenario::Scenario;
use crate::scene::{Chart, Overlays, Window};
use clock::Clock;
use drawing::Stroke;
use hall::Hall;
use history::History;
use jobs::Job;
use limits::Limits;
use programs::Inspection;

#[derive(Clone, Debug)]
pub enum Action {
    Edit(Edit),
    Draw(Draw),
    Seek(Seek),
    PlayOrPause,
    SetSpeed(Speed),
    /// This many seconds of playing have passed.
    Elapse(f64),
    Show(Show),
    Learn(Learn),
    Look(Look),
    Inspect(Inspect),
    Present(Present),
    Explore(Explore),
    /// Start or cancel the search for a counterexample.
    BreakIt(bool),
    StopRepeating,
    /// There is time for another slice of whatever is being computed.
    Compute,
    /// Follow a link, given as its fragment.
    Follow(String),
    /// Likewise, with the process that the browser keeps for it.
    Restore(String, Rc<[u8]>),
    Stored(Rc<Stored>),
    /// Something went wrong before there was any input to act on.
    Fail(Error),
}

/// A change to what is shown of a run.
#[derive(Clone, Copy, Debug)]
pub enum Show {
    View(View),
    LogAxis(bool),
    Tiles(bool),
    Fog(bool),
    Trace(bool),
    /// Hide what lies ahead.
    Exercise(bool),
    Chart(Option<Chart>),
    /// Enter a contender in the race, or take it out.
    Racer(&'static str, bool),
    Dialog(Option<Dialog>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialog {
    Help,
    Notation,
    Save,
    Share,
    Export,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum View {
    Playground,
    Compare,
    Programs,
    Limits,
    Lessons,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Message {
    Notice(String),
    Error(Error),
}

/// What undo brings back.
#[derive(Clone, Debug, PartialEq)]
pub struct Work {
    pub scenario: Scenario,
    /// The example whose process this is, until the process is changed.
    pub example: Option<&'static Example>,
}

/// How the run is looked at. `None` leaves the choice to the run.
#[derive(Clone, Debug, Default, PartialEq)]
struct Options {
    log: Option<bool>,
    tiles: bool,
    fog: bool,
    trace: bool,
    exercise: bool,
    /// By [`Along`].
    windows: [Option<Window>; 2],
    follow: bool,
    chart: Option<Option<Chart>>,
    racers: Option<Vec<&'static str>>,
    inspection: Inspection,
}

#[derive(Clone, Debug)]
pub struct Playground {
    pub work: Work,
    /// The run of `work`, or while that is being made, the run of `last_run_work`.
    pub run: Rc<Run>,
    /// Present exactly in the Compare view.
    pub race: Option<Rc<Race>>,
    pub course: Course,
    /// Present exactly in the Lessons view.
    pub study: Option<Study>,
    pub limits: Limits,
    /// Present exactly in the Limits view.
    pub findings: Option<Rc<Findings>>,
    pub message: Option<Message>,
    /// The file that the message is about.
    pub file: Option<File>,
    pub dialog: Option<Dialog>,
    /// The step that the keyboard draws on.
    pub caret: u64,
    last_run_work: Option<Work>,
    job: Option<Job>,
    /// A counterexample to the scheme on show is being searched for.
    breaking: bool,
    clock: Clock,
    /// A link has asked to play, as soon as its run is ready.
    starts_playing: bool,
    hall: Hall,
    /// The tick at which the other view was left.
    other_tick: u64,
    options: Options,
    /// While a program is on show, the last drawn process with its look and tick, and vice versa.
    shelf: Option<Rc<(Work, Options, u64)>>,
    history: History<Work>,
    stroke: Option<Stroke>,
    /// The steps on the axis while the process is being drawn, however short it gets.
    room_to_draw: u64,
    /// The text being typed, which may be no valid value yet.
    draft: Option<(Field, String)>,
    /// The keystrokes in the draft's field have their step of undo already.
    typing_recorded: bool,
    /// The work as a pattern and as a link. Both can be long, so they are written once per edit.
    pattern: Option<Rc<str>>,
    link: Option<Rc<str>>,
    /// Then `link` is only good in this browser, and only there once the process is `stored`.
    too_large: bool,
    stored: Option<Stored>,
}

impl Playground {
    /// The default example.
    pub fn new() -> Result<Self> {
        let work =
            Work { scenario: examples::DEFAULT.scenario()?, example: Some(examples::DEFAULT) };
        let mut playground = Self {
            run: Rc::new(work.scenario.run()?),
            work,
            race: None,
            course: Course::new()?,
            study: None,
            limits: Limits::default(),
            findings: None,
            breaking: false,
            message: None,
            dialog: None,
            caret: 1,
            starts_playing: false,
            hall: Hall::default(),
            last_run_work: None,
            job: None,
            clock: Clock::default(),
            other_tick: 0,
            options: Options::default(),
            shelf: None,
            history: History::default(),
            stroke: None,
            room_to_draw: 0,
            draft: None,
            typing_recorded: false,
            pattern: None,
            link: None,
            too_large: false,
            stored: None,
            file: None,
        };
        playground.write_out();
        Ok(playground)
    }

    /// Carries out an action. If it fails, all stays as it was, but for a message.
    pub fn apply(&mut self, action: Action) {
        let applied = self.try_apply(action);
        if let Err(error) = applied.and(self.settle()) {
            self.message = Some(Message::Error(error));
        }
        if self.job.is_none() && std::mem::take(&mut self.starts_playing) {
            self.clock.start(self.last_tick());
        }
    }

    fn try_apply(&mut self, action: Action) -> Result<()> {
        match action {
            // Keys work everywhere, but these would change a stage that is not on show.
            Action::Seek(_)
            | Action::PlayOrPause
            | Action::Look(_)
            | Action::Edit(Edit::Undo | Edit::Redo)
                if self.view() == View::Limits => {}
            Action::Explore(explore) => self.explore(explore)?,
            Action::BreakIt(breaking) => (self.breaking, self.message) = (breaking, None),
            Action::Edit(edit) => self.edit(edit)?,
            Action::Draw(draw) => self.draw(draw)?,
            Action::Follow(fragment) => self.follow(&fragment, None)?,
            Action::Restore(fragment, stored) => self.follow(&fragment, Some(stored))?,
            Action::Stored(stored) => self.note_stored(Rc::unwrap_or_clone(stored)),
            Action::Look(look) => self.look(look),
            Action::Inspect(inspect) => self.inspect(inspect),
            Action::Present(present) => self.present(present)?,
            Action::StopRepeating => self.clock.repeat = None,
            Action::Compute => self.compute(jobs::SLICE)?,
            Action::Seek(seek) => self.seek(seek),
            Action::PlayOrPause => self.clock.play_or_pause(self.last_tick()),
            Action::SetSpeed(speed) => self.clock.speed = Some(speed),
            Action::Elapse(seconds) => self.clock.elapse(seconds, self.last_tick()),
            Action::Show(show) => self.show(show)?,
            Action::Learn(learn) => self.learn(learn)?,
            Action::Fail(cause) => self.message = Some(Message::Error(cause)),
        }
        Ok(())
    }

    /// Adds a sentence to the notice on show.
    fn add_notice(&mut self, sentence: &str) {
        match &mut self.message {
            Some(Message::Notice(notice)) => *notice += &format!(" {sentence}"),
            other => *other = Some(Message::Notice(sentence.to_owned())),
        }
    }

    fn show(&mut self, show: Show) -> Result<()> {
        match show {
            Show::View(view) => self.show_view(view)?,
            Show::LogAxis(log) => self.options.log = Some(log),
            Show::Tiles(tiles) => self.options.tiles = tiles,
            Show::Fog(fog) => self.options.fog = fog,
            Show::Trace(trace) => self.options.trace = trace,
            Show::Exercise(exercise) => self.options.exercise = exercise,
            Show::Chart(chart) => self.options.chart = Some(chart),
            Show::Racer(id, racing) => self.enter(id, racing),
            // What is shared or exported is the moment at which the dialog was asked for.
            Show::Dialog(dialog) => (self.dialog, self.clock.playing) = (dialog, false),
        }
        self.clock.tick = self.clock.tick.min(self.last_tick());
        Ok(())
    }

    fn show_view(&mut self, view: View) -> Result<()> {
        self.breaking = false;
        if view == View::Lessons && self.view() != view {
            return self.open_step(Rc::clone(&self.course.lesson), self.course.step);
        }
        if view != View::Lessons {
            self.leave_lessons();
        }
        self.findings =
            (view == View::Limits).then(|| self.limits.findings().map(Rc::new)).transpose()?;
        self.clock.playing &= view != View::Limits;
        // Compare is nothing but final measures, which an exercise hides.
        let racing = view == View::Compare && !self.options.exercise;
        if racing != self.race.is_some() {
            self.race = racing.then(Rc::default);
            let tick = std::mem::replace(&mut self.other_tick, self.clock.tick);
            self.clock.aim_at(tick, self.last_tick());
        }
        self.take_work_for(view)
    }

    pub fn view(&self) -> View {
        match (&self.study, &self.race) {
            (Some(_), _) => View::Lessons,
            (_, Some(_)) => View::Compare,
            _ if self.findings.is_some() => View::Limits,
            _ if self.program().is_some() => View::Programs,
            _ => View::Playground,
        }
    }

    pub fn shows_trace(&self) -> bool {
        self.options.trace
    }

    pub fn is_exercise(&self) -> bool {
        self.options.exercise
    }

    /// Whether later outputs, final measures and the verdict are to be kept from the reader.
    pub fn hides_future(&self) -> bool {
        (self.options.exercise || self.awaits_prediction()) && self.tick() < self.last_tick()
    }

    /// The overlays that can be drawn without a long computation.
    pub fn ready_overlays(&self) -> Overlays {
        let chosen = self.overlays();
        let chart = chosen.chart.filter(|&chart| chart != Chart::Ratio || self.run.has_ratios());
        Overlays { tiles: chosen.tiles && self.run.is_paved(), chart, ..chosen }
    }

    pub fn overlays(&self) -> Overlays {
        let Options { tiles, fog, chart, .. } = self.options;
        let chosen = chart.filter(|chart| chart.is_none_or(|chart| chart.suits(&self.run)));
        Overlays {
            tiles,
            fog,
            exercise: self.hides_future(),
            chart: chosen.unwrap_or_else(|| Chart::special_to(&self.run)),
        }
    }
}
