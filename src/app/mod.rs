//! The page's whole state, and how each [`Action`] changes it. No DOM and no clock: the page
//! sends actions in, and draws what it finds here.
//!
//! The [`View`] says what is on show: the figure on the user's [`Desk`], or that of a lesson's step.

mod action;
mod address;
mod desk;
mod files;
mod ink;
mod message;
mod presentation;
mod reading;
mod remembering;
mod storage;
mod views;

#[cfg(test)]
mod tests;

pub use action::{Action, Dialog};
pub use address::{Arrival, Link, Sharing};
pub use files::{File, Report};
pub use ink::{Anchor, Stroke, Tool};
pub use message::Message;
pub use presentation::{Clicker, Mode, Present};
pub use reading::{Errand, Reading};
pub use storage::{Entries, KeptSheet, Session, Storage, checksum, format_1};
pub use views::View;
pub use views::builder::{Build, panels_on_offer};
pub use views::lessons::{Learn, Lessons, Opened};
pub use views::practice::{Activity, Attempt, PracticeAction, Quiz, Task};

use crate::error::Result;
use crate::figure::experiment::Experiment;
use crate::figure::{Effort, Figure, Play, Progress, Speed};
use crate::lesson::Study;
use desk::Desk;
use presentation::Presentation;
use views::builder::Builder;
use views::practice::Practice;

#[derive(Clone, Debug)]
pub struct App {
    view: View,
    desk: Desk,
    pub lessons: Lessons,
    pub builder: Builder,
    pub practice: Practice,
    pub storage: Storage,
    pub presentation: Presentation,
    pub dialog: Option<Dialog>,
    pub shows_settings: bool,
    /// At the desk. A presentation has its own choice of panels.
    shows_pseudocode: bool,
    /// `None` leaves the speed of playing to the length of the run.
    speed: Option<Speed>,
    /// What came of the latest action.
    news: Option<Message>,
    /// The file that the news is about. It stays at hand until the next edit.
    pub file: Option<File>,
    pub reading: Option<Reading>,
    /// How often the user has gone to another view or lesson step. Each is an entry for Back.
    pub visits: u64,
}

impl App {
    /// The page as it opens at an address, in a tab that may have kept a session.
    pub fn opened(
        link: Link,
        session: Option<Result<Session>>,
        mut storage: Storage,
    ) -> Result<Self> {
        let mut app = Self {
            view: View::Playground,
            desk: Desk::new()?,
            lessons: Lessons::new()?,
            builder: Builder::latest(&mut storage),
            practice: Practice::default(),
            storage,
            presentation: Presentation::default(),
            dialog: None,
            shows_settings: false,
            shows_pseudocode: false,
            speed: None,
            news: None,
            file: None,
            reading: None,
            visits: 0,
        };
        // An embed always starts alike.
        let session = session.filter(|_| link.keys().peek("embed") != Some("1"));
        let resumed = session.map(|session| session?.resume(&mut app, &link.fetched));
        app.forget_history();
        // No link says this, so following the tab's own would forget it.
        let custom = app.desk.figure.race.custom.filter(|_| link.arrival == Arrival::Reload);
        app.carry_out(Action::Follow(link));
        app.desk.figure.race.custom = app.desk.figure.race.custom.or(custom);
        match resumed {
            // If the address has replaced the tab's earlier work, that is a step to undo.
            Some(Ok(())) => {}
            Some(Err(error)) => {
                let lost = error.within("Some of this tab's earlier work cannot be brought back");
                app.carry_out(Action::Fail(lost));
            }
            None => app.forget_history(),
        }
        // Only now, since the work of a link is not the user's own.
        app.remember();
        Ok(app)
    }

    /// Carries out an action. If it fails, all stays as it was, but for a message.
    pub fn apply(&mut self, action: Action) {
        let Some(action) = self.unless_slow(action) else { return };
        // Two tabs would answer each other for ever.
        let is_heard = matches!(action, Action::Hear(_));
        let is_a_frame = matches!(action, Action::Play(Play::Elapse(_)));
        self.carry_out(action);
        if !(is_heard || (is_a_frame && self.figure().clock().is_playing())) {
            self.remember();
        }
    }

    fn carry_out(&mut self, action: Action) {
        let effort = if matches!(action, Action::Compute) { Effort::Slice } else { Effort::Start };
        let is_in_passing = matches!(&action, Action::Learn(Learn::ScrollTo(_)))
            || matches!(&action, Action::Follow(link) if link.arrival != Arrival::Pasted);
        let place = self.place();
        // Keys work everywhere, and must not change what is not on show.
        let mut updated = if self.takes(&action) { self.update(action) } else { Ok(None) };
        if place != self.place() {
            self.news = None;
            self.visits += u64::from(!is_in_passing);
        }
        self.hear_the_experiment();
        if let Ok(Some(notice)) = &updated {
            self.news = Some(Message::Notice(notice.clone()));
        }

        match self.view {
            View::Builder => self.builder.look(),
            View::Lessons => {
                updated = updated.and(self.lessons.catch_up(&self.storage).map(|()| None))
            }
            _ => {}
        }
        let mut computed = self.figure_mut().compute(effort);
        if let Ok(study) = self.on_show_mut() {
            computed = computed.and(study.go_on_marking());
        }
        self.hear_the_experiment();
        if let Err(error) = updated.and(computed) {
            self.news = Some(Message::Error(error));
        }
        if self.news.is_none() {
            self.file = None;
        }
        if self.progress().is_none() {
            self.figure_mut().clock_mut().start_if_asked();
        }
    }

    pub fn view(&self) -> View {
        self.view
    }

    /// The step that is on show, in any view.
    pub fn study(&self) -> Option<&Study> {
        match self.view {
            View::Start | View::Playground | View::Compare | View::Programs | View::Limits => None,
            View::Lessons => self.lessons.shows_a_step().then_some(&self.lessons.study),
            View::Builder => self.builder.preview.as_ref(),
            View::Practice => self.practice.study(),
        }
    }

    /// Likewise, or else the desk.
    fn on_show_mut(&mut self) -> std::result::Result<&mut Study, &mut Desk> {
        let study = match self.view {
            View::Start | View::Playground | View::Compare | View::Programs | View::Limits => None,
            View::Lessons => self.lessons.shows_a_step().then_some(&mut self.lessons.study),
            View::Builder => self.builder.preview.as_mut(),
            View::Practice => self.practice.study_mut(),
        };
        study.ok_or(&mut self.desk)
    }

    /// The homework on show, if it is a lesson's questions.
    pub fn quiz(&self) -> Option<&Quiz> {
        let Activity::Quiz(quiz) = &self.practice.activity else { return None };
        (self.view == View::Practice).then_some(quiz)
    }

    pub fn figure(&self) -> &Figure {
        self.study().map_or(&self.desk.figure, |study| &study.figure)
    }

    fn figure_mut(&mut self) -> &mut Figure {
        self.on_show_mut().map_or_else(|desk| &mut desk.figure, |study| &mut study.figure)
    }

    pub fn experiment(&self) -> &Experiment {
        &self.figure().experiment
    }

    pub fn tick(&self) -> u64 {
        self.figure().tick()
    }

    /// Whether a run is on show, for the transport to move through.
    pub fn shows_a_run(&self) -> bool {
        self.study().map_or(self.figure().shows_the_experiment(), Study::shows_a_run)
    }

    /// A step may have a speed of its own.
    fn chosen_speed(&self) -> Option<Speed> {
        self.study().and_then(|study| study.playback.speed).or(self.speed)
    }

    pub fn speed(&self) -> Speed {
        self.figure().speed(self.chosen_speed())
    }

    pub fn progress(&self) -> Option<Progress> {
        self.figure().progress()
    }

    /// Those that last, whether or not they are on show.
    pub fn experiments(&self) -> [&Experiment; 3] {
        [&self.desk.figure.experiment, &self.desk.aside, &self.lessons.study.figure.experiment]
    }

    fn experiments_mut(&mut self) -> [&mut Experiment; 3] {
        let Desk { figure, aside, .. } = &mut self.desk;
        [&mut figure.experiment, aside, &mut self.lessons.study.figure.experiment]
    }

    fn forget_history(&mut self) {
        self.experiments_mut().into_iter().for_each(Experiment::forget_history);
    }
}
