//! The page's whole state, and how each [`Action`] changes it. No DOM and no clock: the page
//! sends actions in, and draws what it finds here.
//!
//! An [`Experiment`] is one process at work. There are three, each kept whole whether or not it
//! is on show: the user's drawn process, the user's program, and the stage of a lesson's step.
//! The [`View`] says what is on show.

mod address;
mod clicking;
mod figures;
mod handout;
mod memory;
mod opening;
mod presentation;
mod session;
mod transport;
mod views;
mod workbench;

#[cfg(test)]
mod tests;

pub use crate::figure::Speed;
pub use crate::figure::Subject;
pub use crate::figure::exhibit::{Dial, Exhibit, Explore, Findings};
pub use crate::figure::experiment::{
    Along, ChooseSecond, Draw, Edit, Experiment, Field, Inspect, LONGEST_EDITED, Message, Pane,
    Preset, Quest, Reshape, Rezone, SecondChoice, Select, Show, Stored, Zoom,
};
pub use crate::figure::job::Effort;
pub use crate::run::Seek;
pub use address::{Link, Sharing};
pub use handout::{Printing, document};
pub use memory::Memory;
pub use opening::{File, LogChoices, as_a_control};
pub use presentation::{Clicker, Mode, Panel, Present};
pub use session::stored_names;
pub use transport::Play;
pub use views::builder::Build;
pub use views::lessons::{Learn, Lessons, Opened, Study};
pub use views::practice::{Activity, Attempt, PracticeAction, Task};
pub use views::{Showing, View};

use std::rc::Rc;

use crate::error::{Error, Result};
use crate::examples::Example;
use crate::figure::exhibit::Limits;
use crate::figure::opening::Start;
use crate::figure::race::Compare;
use crate::program::Language;
use presentation::Presentation;
use views::builder::Builder;
use views::practice::Practice;
use workbench::Workbench;

#[derive(Clone, Debug)]
#[cfg_attr(test, derive(strum::VariantNames))]
pub enum Action {
    // On the experiment on show.
    Edit(Edit),
    Draw(Draw),
    Select(Select),
    Reshape(Reshape),
    Rezone(Rezone),
    ChooseSecond(ChooseSecond),
    Zoom(Zoom),
    Show(Show),
    Inspect(Inspect),
    /// Start a search for a process, or cancel it.
    Search(Option<Quest>),

    // In one view.
    /// Enter a contender in the race, or take it out.
    Race(&'static str, bool),
    Explore(Explore),
    Learn(Learn),
    Build(Build),
    Practice(PracticeAction),

    // These bring in new work, and go to the view that shows it.
    Example(&'static Example),
    Language(Language),
    Open(File),
    /// Files of homework, each with its contents or the reason why it has none.
    Mark(Vec<(String, Result<Rc<[u8]>>)>),
    /// A link, or the contents of a file.
    Paste(String),
    /// The browser has gone to a new address.
    Follow(Link),

    Visit(View),
    Play(Play),
    Present(Present),
    Dialog(Option<Dialog>),
    ShowSettings(bool),

    // From the browser.
    /// Back or Forward has led to an address, at which this view was on show.
    Return(View, Link),
    /// There is time for another slice of whatever is being computed.
    Compute,
    Stored(Rc<Stored>),
    /// Something went wrong before there was any input to act on.
    Fail(Error),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialog {
    Help,
    Notation,
    WritingALesson,
    BringingALog,
    Save,
    Share,
    Export,
    Worst,
    HandOut,
    SetHomework,
}

#[derive(Clone, Debug)]
pub struct App {
    view: View,
    bench: Workbench,
    pub start: Start,
    compare: Compare,
    limits: Limits,
    pub lessons: Lessons,
    pub builder: Builder,
    pub practice: Practice,
    pub memory: Memory,
    presentation: Presentation,
    pub dialog: Option<Dialog>,
    pub shows_settings: bool,
    /// `None` leaves the speed of playing to the length of the run.
    speed: Option<Speed>,
    /// The file that the message is about.
    file: Option<File>,
    /// How often the user has gone to another view or lesson step. Each is an entry for Back.
    pub visits: u64,
}

impl App {
    /// The playground, with the default example.
    pub fn new() -> Result<Self> {
        Ok(Self {
            view: View::Playground,
            bench: Workbench::new()?,
            start: Start::new()?,
            compare: Compare::default(),
            limits: Limits::default(),
            lessons: Lessons::new()?,
            builder: Builder::default(),
            practice: Practice::default(),
            memory: Memory::default(),
            presentation: Presentation::default(),
            dialog: None,
            shows_settings: false,
            speed: None,
            file: None,
            visits: 0,
        })
    }

    /// The page as it opens at an address, in a tab that may have kept a [`App::session`].
    pub fn opened(link: Link, session: Option<&str>, memory: Memory) -> Result<Self> {
        let mut app = Self::new()?;
        (app.builder.draft, app.memory) = (memory.draft().into(), memory);
        // An embed always starts alike.
        let session = session.filter(|_| link.keys().peek("embed") != Some("1"));
        let resumed = session.map(|session| app.resume(session, &link.stored));
        app.carry_out(Action::Follow(link));
        match resumed {
            // If the address has replaced the tab's earlier work, that is a step to undo.
            Some(Ok(())) => {}
            Some(Err(error)) => app.carry_out(Action::Fail(error)),
            None => app.experiments_mut().into_iter().for_each(Experiment::forget_history),
        }
        // Only now, since the work of a link is not the user's own.
        app.remember();
        Ok(app)
    }

    /// Carries out an action. If it fails, all stays as it was, but for a message.
    pub fn apply(&mut self, action: Action) {
        self.carry_out(action);
        self.remember();
    }

    fn carry_out(&mut self, action: Action) {
        let effort = if matches!(action, Action::Compute) { Effort::Slice } else { Effort::Start };
        let (place, by_browser) =
            (self.place(), matches!(action, Action::Follow(_) | Action::Return(..)));
        let draft = Rc::clone(&self.builder.draft);
        let applied = self.try_apply(action);
        if !Rc::ptr_eq(&draft, &self.builder.draft) {
            self.memory.keep_the_draft(&self.builder.draft);
        }
        self.visits += u64::from(!by_browser && place != self.place());
        if let Err(error) = applied.and(self.compute(effort)) {
            self.experiment_mut().tell(Message::Error(error));
        }
        if !self.experiment().has_news() {
            self.file = None;
        }
        if self.progress().is_none() {
            self.clock_mut().start_if_asked();
        }
    }

    fn try_apply(&mut self, action: Action) -> Result<()> {
        // Keys work everywhere, and must not change what is not on show.
        if !self.takes(&action) {
            return Ok(());
        }
        match action {
            Action::Edit(edit @ (Edit::Undo | Edit::Redo)) if self.view == View::Builder => {
                self.builder.undo(matches!(edit, Edit::Undo))
            }
            Action::Edit(Edit::EndTyping) if self.view == View::Builder => {
                self.builder.end_typing()
            }
            Action::Edit(edit) => self.experiment_mut().edit(edit)?,
            Action::Draw(draw) => self.experiment_mut().draw(draw)?,
            Action::Select(select) => self.experiment_mut().select(select)?,
            Action::Reshape(reshape) => self.experiment_mut().reshape(reshape)?,
            Action::Rezone(rezone) => self.experiment_mut().rezone(rezone)?,
            Action::ChooseSecond(choose_second) => {
                self.experiment_mut().choose_second(choose_second)?
            }
            Action::Zoom(zoom) => self.experiment_mut().zoom(zoom),
            Action::Show(show) => self.experiment_mut().show(show),
            Action::Inspect(inspect) => self.experiment_mut().inspect(inspect),
            Action::Search(quest) => self.experiment_mut().search(quest),
            Action::Race(id, racing) => self.compare_mut().enter(id, racing),
            Action::Explore(explore) => {
                self.limits_mut().explore(explore)?;
                self.experiment_mut().forget_message();
            }
            Action::Learn(learn) => self.learn(learn)?,
            Action::Build(build) => self.build(build)?,
            Action::Practice(practise) => {
                self.practice.practise(practise, &mut self.memory)?;
                self.visit(View::Practice)?;
                self.experiment_mut().forget_message();
            }
            Action::Mark(files) => self.mark(&files)?,
            Action::Example(example) => self.pick(example)?,
            Action::Language(language) => self.pick_language(language)?,
            Action::Open(file) => self.open(file)?,
            Action::Paste(text) => self.paste(&text)?,
            Action::Follow(link) => self.follow(&link)?,
            Action::Return(view, link) => self.return_to(view, &link)?,
            Action::Visit(view) => self.visit(view)?,
            Action::Play(play) => self.play(play),
            Action::Present(present) => self.present(present)?,
            // What is shared or exported is the moment at which the dialog was asked for.
            Action::Dialog(dialog) => {
                self.dialog = dialog;
                self.clock_mut().pause();
            }
            Action::ShowSettings(shown) => self.shows_settings = shown,
            Action::Compute => {}
            Action::Stored(stored) => {
                self.experiments_mut().into_iter().for_each(|own| own.note_stored(&stored))
            }
            Action::Fail(error) => return Err(error),
        }
        Ok(())
    }

    pub fn experiments(&self) -> [&Experiment; 3] {
        [&self.bench.drawn, &self.bench.program, &self.lessons.study.set.stage]
    }

    fn experiments_mut(&mut self) -> [&mut Experiment; 3] {
        [&mut self.bench.drawn, &mut self.bench.program, &mut self.lessons.study.set.stage]
    }
}
