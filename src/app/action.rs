//! Everything that can happen to the page, and the part of the state that each thing goes to.

use std::rc::Rc;

use super::views::{builder, lessons, practice};
use super::{
    App, Build, Entries, File, Learn, Link, Mode, PracticeAction, Present, Quiz, Stroke, View,
};
use crate::error::{Error, Result};
use crate::examples::Example;
use crate::figure::exhibit::Explore;
use crate::figure::experiment::{
    ChooseSecond, Draw, Edit, Inspect, Quest, Recipe, Reshape, Rezone, Script, Select, Show,
    Stored, Zoom,
};
use crate::figure::{Play, Showing, Speed};
use crate::lesson::{Reply, Study};
use crate::program::Language;
use crate::run::Seek;
use crate::scheme::catalogue::OWN;

#[derive(Clone, Debug)]
#[cfg_attr(test, derive(strum::VariantNames))]
pub enum Action {
    // On the figure on show.
    Edit(Edit),
    Draw(Draw),
    Select(Select),
    Reshape(Reshape),
    Rezone(Rezone),
    ChooseSecond(ChooseSecond),
    Zoom(Zoom),
    Show(Show),
    Inspect(Inspect),
    Script(Script),
    /// Go to the next tick on which this line of a Python program runs.
    RunTo(usize),
    /// Start a search for a process, or cancel it.
    Search(Option<Quest>),
    /// Enter a contender in the race, or take it out.
    Race(&'static str, bool),
    Explore(Explore),
    Play(Play),
    Speed(Speed),

    // On the step on show.
    Reply(Reply),
    ShowAnswer,
    /// Turn its dial up a little, or down.
    Nudge(bool),
    /// Go on with its figure at the desk.
    TakeAway,

    // In one view.
    Learn(Learn),
    Build(Build),
    Practice(PracticeAction),

    // These bring in new work, and go to the view that shows it.
    Example(&'static Example),
    Language(Language),
    Open(File),
    /// Files of homework, each with its contents or the reason why it has none.
    Mark(Vec<(String, Result<Rc<[u8]>>)>),
    Follow(Link),
    /// Give up on the file or the link that is being read.
    StopReading,

    Visit(View),
    Present(Present),
    /// The pen has been lifted from the slide.
    Ink(Rc<Stroke>),
    Dialog(Option<Dialog>),
    ShowSettings(bool),
    ShowPseudocode(bool),
    /// The page's address on the web, for a copy that is opened from a file.
    Site(String),

    // From the browser.
    /// There is time for another slice of whatever is being computed.
    Compute,
    /// The browser has no Worker to read in.
    ReadInPlace,
    Stored(Rc<Stored>),
    /// A step's text is longer than its slide. For each screenful but the last, the items so far.
    Folds(Vec<usize>),
    /// Another tab has changed the storage, which now has this.
    Hear(Entries),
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

/// What to tell the user of an action that has worked.
pub(super) type Notice = Option<String>;

impl Action {
    /// A link, or else the contents of a file.
    pub fn paste(text: &str) -> Self {
        match Link::pasted(text) {
            Some(link) => Self::Follow(link),
            None => Self::Open(File::pasted(text)),
        }
    }
}

impl App {
    /// Whether an action has anything to act on.
    pub fn takes(&self, action: &Action) -> bool {
        let (figure, is_in) = (self.figure(), |view| self.view == view);
        let shows = |showing| figure.showing == showing;
        match action {
            Action::ShowAnswer | Action::TakeAway | Action::Build(Build::Add)
                if self.quiz().is_some() =>
            {
                false
            }
            Action::Play(_) | Action::RunTo(_)
                if self.quiz().is_some_and(Quiz::holds_the_run_still) =>
            {
                false
            }
            Action::Play(_) | Action::RunTo(_) | Action::Speed(_) | Action::Zoom(_)
                if figure.awaits_its_run() =>
            {
                false
            }
            Action::Edit(edit) if is_in(View::Builder) && Build::for_edit(edit).is_some() => true,
            Action::Edit(_) | Action::Speed(_) => figure.shows_the_experiment(),
            Action::Play(_) => figure.shows_the_experiment() || shows(Showing::Opening),
            Action::Draw(_)
            | Action::Select(_)
            | Action::Reshape(_)
            | Action::Rezone(_)
            | Action::ChooseSecond(_)
            | Action::Zoom(_)
            | Action::Show(_) => shows(Showing::Stage),
            Action::Search(_) | Action::Script(Script::EditScheme) => {
                self.view.traits().is_a_laboratory
            }
            Action::Script(Script::Allow(_) | Script::Stop | Script::Hear(_)) => true,
            Action::Script(Script::TypeScheme(_)) => {
                shows(Showing::Stage) && figure.experiment.work.has_its_own_scheme()
            }
            Action::Script(_) => shows(Showing::Stage),
            Action::Inspect(_) | Action::RunTo(_) => {
                shows(Showing::Stage) && figure.experiment.program().is_some()
            }
            Action::Race(..) => shows(Showing::Race),
            Action::Explore(_) => shows(Showing::Exhibit),
            Action::Reply(_) | Action::ShowAnswer | Action::TakeAway => {
                self.study().is_some() && !shows(Showing::Nothing)
            }
            Action::Nudge(_) => self.study().is_some_and(|study| study.dial.is_some()),
            Action::Learn(Learn::Next) if self.shows_the_last_slide() => false,
            Action::Learn(_) | Action::Build(Build::Adopt) => is_in(View::Lessons),
            Action::Build(Build::Add) => {
                let has_a_moment = self.study().is_some() || !shows(Showing::Nothing);
                has_a_moment && !is_in(View::Builder) && self.mode() != Mode::Embedded
            }
            Action::Build(Build::Panel(..)) => is_in(View::Builder),
            Action::Ink(_) => self.mode() == Mode::Presenting,
            Action::Practice(action) => {
                is_in(View::Practice) || matches!(action, PracticeAction::Start(..))
            }
            Action::Build(_)
            | Action::Example(_)
            | Action::Language(_)
            | Action::Open(_)
            | Action::Mark(_)
            | Action::Follow(_)
            | Action::Visit(_)
            | Action::Present(_)
            | Action::Dialog(_)
            | Action::ShowSettings(_)
            | Action::ShowPseudocode(_)
            | Action::StopReading
            | Action::ReadInPlace
            | Action::Compute
            | Action::Stored(_)
            | Action::Folds(_)
            | Action::Hear(_)
            | Action::Site(_)
            | Action::Fail(_) => true,
        }
    }

    pub(super) fn update(&mut self, action: Action) -> Result<Notice> {
        let was_at_the_desk = self.mode() == Mode::Desk;
        let notice = self.hand_on(action)?;
        // A link can start a presentation too.
        if was_at_the_desk && self.mode() == Mode::Presenting {
            self.lessons.face_the_audience()?;
        }
        Ok(notice)
    }

    fn hand_on(&mut self, action: Action) -> Result<Notice> {
        let (speed, is_building) = (self.chosen_speed(), self.view == View::Builder);
        let is_homework = self.quiz().is_some();
        if matches!(action, Action::Edit(Edit::Scheme(scheme)) if *scheme == OWN) {
            self.desk.figure.experiment.borrow_the_code_of(&self.desk.aside);
        }
        let figure = self.figure_mut();
        match action {
            Action::Reply(reply) if is_homework => {
                return self.update(Action::Practice(PracticeAction::Answer(reply)));
            }
            Action::Edit(ref edit) if is_building && let Some(build) = Build::for_edit(edit) => {
                return self.build(build);
            }
            Action::Edit(edit) => figure.experiment.edit(edit)?,
            Action::Draw(draw) => figure.experiment.draw(draw)?,
            Action::Select(select) => figure.experiment.select(select)?,
            Action::Reshape(reshape) => figure.experiment.reshape(reshape)?,
            Action::Rezone(rezone) => figure.experiment.rezone(rezone)?,
            Action::ChooseSecond(choice) => figure.experiment.choose_second(choice)?,
            Action::Zoom(zoom) => figure.experiment.zoom(zoom),
            Action::Show(show) => figure.experiment.show(show),
            Action::Inspect(inspect) => figure.experiment.inspect(inspect),
            Action::Script(script) => figure.experiment.script(script)?,
            Action::RunTo(line) => match figure.experiment.next_tick_on(line) {
                Some(tick) => {
                    figure.play(Play::Seek(Seek::To(tick)), speed);
                    self.news = None;
                }
                None => return Ok(Some(format!("Line {line} does not run after this tick."))),
            },
            Action::Search(quest) => figure.experiment.search(quest),
            Action::Race(id, racing) => figure.race.enter(id, racing),
            Action::Explore(explore) => {
                figure.exhibit.explore(explore, &figure.experiment)?;
                self.news = None;
            }
            Action::Play(play) => figure.play(play, speed),
            Action::Speed(speed) => match self.on_show_mut() {
                Ok(study) if study.playback.speed.is_some() => study.playback.speed = Some(speed),
                _ => self.speed = Some(speed),
            },
            Action::Reply(reply) => {
                self.on_show_mut().map_or(Ok(()), |study| study.reply(&reply))?
            }
            Action::ShowAnswer => self.on_show_mut().map_or(Ok(()), |study| study.show_answer())?,
            Action::Nudge(up) => {
                if let Ok(Study { dial: Some(dial), figure, .. }) = self.on_show_mut() {
                    figure.experiment.edit(dial.nudged(&figure.experiment, up))?;
                }
            }
            Action::TakeAway => {
                let (showing, mut bookmark) = (figure.showing, figure.bare_bookmark());
                // The desk has no way to bring back what a step leaves out.
                bookmark.recipe.iter_mut().for_each(Recipe::show_every_part);
                self.show_at_the_desk(showing, &bookmark)?;
            }
            Action::Learn(learn) => {
                self.lessons.update(learn, lessons::Context { storage: &mut self.storage })?;
                self.news = None;
            }
            Action::Build(build) => return self.build(build),
            Action::Practice(action) => {
                self.practice.update(action, practice::Context { storage: &mut self.storage })?;
                self.visit(View::Practice)?;
                self.news = None;
            }
            Action::Example(example) => {
                self.desk.take_example(example)?;
                self.visit_the_work()?;
            }
            Action::Language(language) => {
                self.desk.take_language(language)?;
                self.visit_the_work()?;
            }
            Action::Open(file) => return self.open(file),
            Action::Mark(files) => {
                self.practice.mark(&files);
                self.visit(View::Practice)?;
            }
            Action::Follow(link) => return self.follow(&link),
            Action::Visit(view) => self.visit(view)?,
            Action::Present(present) => self.present(present)?,
            Action::Ink(stroke) => self.draw(stroke),
            // What is shared or exported is the moment at which the dialog was asked for.
            Action::Dialog(dialog) => {
                figure.clock_mut().pause();
                self.dialog = dialog;
                // The worst process is shown on the stage.
                if dialog == Some(Dialog::Worst) && self.view == View::Compare {
                    self.visit(View::Playground)?;
                }
            }
            Action::ShowSettings(shown) => self.shows_settings = shown,
            Action::ShowPseudocode(shown) => self.shows_pseudocode = shown,
            Action::StopReading => self.reading = None,
            Action::ReadInPlace => {
                self.reading.iter_mut().for_each(|reading| reading.is_in_place = true)
            }
            Action::Compute => {}
            Action::Stored(stored) => {
                for experiment in self.experiments_mut() {
                    experiment.note_stored(&stored);
                }
            }
            Action::Folds(folds) => self.lessons.study.unfolding.fold(folds),
            Action::Hear(entries) => self.hear(entries),
            Action::Site(site) => self.storage.keep_the_site(&site),
            Action::Fail(error) => return Err(error),
        }
        Ok(None)
    }

    pub(super) fn build(&mut self, build: Build) -> Result<Notice> {
        // Leaving a field is no action of the user's.
        if !matches!(build, Build::EndTyping) {
            self.news = None;
        }
        let is_told = self.view != View::Builder && self.mode() == Mode::Desk;
        let moment = builder::Moment::of(self);
        let context = builder::Context {
            moment: &moment,
            lessons: &mut self.lessons,
            storage: &mut self.storage,
        };
        match self.builder.update(build, context)? {
            builder::Outcome::Done => Ok(None),
            builder::Outcome::Kept(notice) => Ok(is_told.then_some(notice)),
            builder::Outcome::GoTo(view) => {
                self.dialog = None;
                self.visit(view).map(|()| None)
            }
        }
    }
}
