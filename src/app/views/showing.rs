//! The kind of figure on show, and all that follows from it. A lesson's step can show any.

use std::borrow::Cow;

use super::lessons::Study;
use super::{View, playground, programs};
use crate::app::{
    Action, App, Build, Edit, Learn, Mode, Pane, Play, PracticeAction, Seek, Subject,
};
use crate::error::Result;
use crate::figure::clock::Clock;
use crate::figure::exhibit::Limits;
use crate::figure::experiment::{Experiment, Message, Recipe};
use crate::figure::job::{Effort, Progress};
use crate::figure::race::{self, Compare};
use crate::link::Keys;
use crate::run::Run;
use crate::scene::Part;
use crate::words::Phrase;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Showing {
    #[default]
    Nothing,
    /// The start page's picture.
    Opening,
    Stage,
    Race,
    Exhibit,
}

impl App {
    pub fn showing(&self) -> Showing {
        match self.view {
            View::Start => Showing::Opening,
            View::Playground | View::Programs => Showing::Stage,
            View::Compare => Showing::Race,
            View::Limits => Showing::Exhibit,
            View::Lessons if !self.lessons.shows_a_step() => Showing::Nothing,
            View::Lessons | View::Builder | View::Practice => {
                self.study().map_or(Showing::Nothing, |study| study.set.showing)
            }
        }
    }

    /// The step that the view shows, or stands on.
    pub fn study(&self) -> Option<&Study> {
        match self.view {
            View::Start | View::Playground | View::Compare | View::Programs | View::Limits => None,
            View::Lessons => Some(&self.lessons.study),
            View::Builder => self.builder.preview.as_ref(),
            View::Practice => self.practice.study(),
        }
    }

    pub(in crate::app) fn study_mut(&mut self) -> Option<&mut Study> {
        self.figures_mut().0
    }

    /// The view's step, and what is on show where there is none.
    fn figures_mut(&mut self) -> (Option<&mut Study>, &mut Experiment, &mut Compare, &mut Limits) {
        let study = match self.view {
            View::Start | View::Playground | View::Compare | View::Programs | View::Limits => None,
            View::Lessons => Some(&mut self.lessons.study),
            View::Builder => self.builder.preview.as_mut(),
            View::Practice => self.practice.study_mut(),
        };
        (study, self.bench.at_hand_mut(), &mut self.compare, &mut self.limits)
    }

    fn set_mut(&mut self) -> (&mut Experiment, &mut Compare, &mut Limits) {
        match self.figures_mut() {
            (Some(Study { set, .. }), ..) => (&mut set.stage, &mut set.compare, &mut set.limits),
            (None, experiment, compare, limits) => (experiment, compare, limits),
        }
    }

    /// The experiment that the view shows, or stands on.
    pub fn experiment(&self) -> &Experiment {
        self.study().map_or(self.bench.at_hand(), |study| &study.set.stage)
    }

    pub(in crate::app) fn experiment_mut(&mut self) -> &mut Experiment {
        self.set_mut().0
    }

    pub fn compare(&self) -> &Compare {
        self.study().map_or(&self.compare, |study| &study.set.compare)
    }

    pub(in crate::app) fn compare_mut(&mut self) -> &mut Compare {
        self.set_mut().1
    }

    pub fn limits(&self) -> &Limits {
        self.study().map_or(&self.limits, |study| &study.set.limits)
    }

    pub(in crate::app) fn limits_mut(&mut self) -> &mut Limits {
        self.set_mut().2
    }

    /// Whether an action has anything to act on in the view on show.
    pub(in crate::app) fn takes(&self, action: &Action) -> bool {
        let showing = self.showing();
        match action {
            Action::Edit(Edit::Undo | Edit::Redo | Edit::EndTyping)
                if self.view == View::Builder =>
            {
                true
            }
            Action::Build(Build::Add) => self.can_add_to_the_lecture(),
            Action::Build(Build::Adopt) => self.view == View::Lessons,
            Action::Build(Build::Panel(..)) => self.view == View::Builder,
            Action::Play(_) | Action::Zoom(_) if self.awaits_its_run() => false,
            Action::Play(play) if showing == Showing::Opening => {
                matches!(play, Play::Toggle | Play::Elapse(_) | Play::Seek(_))
            }
            Action::Edit(_) | Action::Play(_) => matches!(showing, Showing::Stage | Showing::Race),
            Action::Draw(_)
            | Action::Select(_)
            | Action::Reshape(_)
            | Action::Rezone(_)
            | Action::ChooseSecond(_)
            | Action::Zoom(_)
            | Action::Show(_) => showing == Showing::Stage,
            Action::Inspect(_) => {
                showing == Showing::Stage && self.experiment().program().is_some()
            }
            Action::Search(_) => self.view == View::Playground,
            Action::Practice(PracticeAction::Start(..)) => true,
            Action::Practice(_) => self.view == View::Practice,
            Action::Race(..) => showing == Showing::Race,
            Action::Explore(_) => showing == Showing::Exhibit,
            Action::Learn(Learn::Reply(_) | Learn::ShowAnswer | Learn::TakeAway) => {
                self.study().is_some() && showing != Showing::Nothing
            }
            Action::Learn(_) => self.view == View::Lessons,
            _ => true,
        }
    }

    pub fn can_add_to_the_lecture(&self) -> bool {
        let shows_a_step = self.view == View::Lessons && self.lessons.shows_a_step();
        self.mode() != Mode::Embedded
            && self.view != View::Builder
            && (shows_a_step || self.showing() != Showing::Nothing)
    }

    /// Whether a run is on show, for the transport to move through.
    pub fn shows_a_run(&self) -> bool {
        match self.showing() {
            // In a step, a pane that has nothing to do with the run takes the stage's place.
            Showing::Stage if self.study().is_some() => {
                !self.experiment().inspection().pane.is_some_and(Pane::stands_alone)
            }
            Showing::Stage | Showing::Race => true,
            Showing::Nothing | Showing::Opening | Showing::Exhibit => false,
        }
    }

    /// The view's run is still being made, and nothing can stand in for it.
    pub fn awaits_its_run(&self) -> bool {
        self.showing() == Showing::Stage && self.experiment().awaits_its_run()
    }

    pub fn clock(&self) -> &Clock {
        match self.showing() {
            Showing::Opening => &self.start.clock,
            Showing::Race => &self.compare().clock,
            _ => &self.experiment().clock,
        }
    }

    pub(in crate::app) fn clock_mut(&mut self) -> &mut Clock {
        match self.showing() {
            Showing::Opening => &mut self.start.clock,
            Showing::Race => &mut self.compare_mut().clock,
            _ => &mut self.experiment_mut().clock,
        }
    }

    /// Where a seek leads from `tick`, among the runs that go by that clock.
    pub(in crate::app) fn target(&self, seek: Seek, tick: u64) -> u64 {
        let mut runs = self.runs();
        // The sentence is about the first of two stages, so its turns set the pace while it has any.
        let leads =
            runs.first().is_some_and(|own| tick < own.ticks()) && !matches!(seek, Seek::To(_));
        if leads && self.showing() == Showing::Stage {
            runs.truncate(1);
        }
        seek.target(tick, &runs)
    }

    fn runs(&self) -> Vec<&Run> {
        match self.showing() {
            Showing::Opening => vec![&self.start.run],
            Showing::Race => self.compare().racers().iter().map(|racer| racer.run).collect(),
            _ => {
                let second = self.experiment().second().map(|second| second.run);
                [&*self.experiment().run].into_iter().chain(second).collect()
            }
        }
    }

    /// Only what is on show is computed. The rest waits where it is.
    pub(in crate::app) fn compute(&mut self, effort: Effort) -> Result<()> {
        if self.view == View::Builder {
            self.builder.look();
        }
        let (showing, (experiment, compare, _)) = (self.showing(), self.set_mut());
        match showing {
            Showing::Stage => experiment.compute(effort),
            Showing::Race => compare.compute(experiment, effort),
            Showing::Nothing | Showing::Opening | Showing::Exhibit => Ok(()),
        }
    }

    pub fn progress(&self) -> Option<Progress> {
        match self.showing() {
            Showing::Stage => self.experiment().progress(),
            Showing::Race => self.experiment().progress().or(self.compare().progress()),
            Showing::Nothing | Showing::Opening | Showing::Exhibit => None,
        }
    }

    pub fn message(&self) -> Option<Message> {
        match self.showing() {
            Showing::Stage | Showing::Race => self.experiment().message(),
            // They do not show the work that the lasting messages are about.
            _ => self.experiment().news().cloned(),
        }
    }

    /// What is said of the tick on show.
    pub fn sentence(&self) -> Phrase {
        match self.showing() {
            _ if self.awaits_its_run() => Phrase::parse("The run is being worked out."),
            Showing::Stage => playground::sentence(self.experiment()),
            Showing::Race => self.compare().sentence(),
            Showing::Exhibit => self.limits().sentence(),
            Showing::Nothing | Showing::Opening => Phrase::default(),
        }
    }

    /// The figures that can be exported.
    pub fn subjects(&self) -> Vec<Subject> {
        match self.showing() {
            Showing::Nothing | Showing::Opening => Vec::new(),
            Showing::Stage => programs::subjects(self.experiment()),
            Showing::Race => race::SUBJECTS.into(),
            Showing::Exhibit => self.limits().subjects(),
        }
    }

    /// The work that Save writes, if any is on show.
    pub fn to_be_saved(&self) -> Option<Cow<'_, Experiment>> {
        match self.showing() {
            Showing::Nothing | Showing::Opening => None,
            Showing::Stage | Showing::Race => Some(Cow::Borrowed(self.experiment())),
            Showing::Exhibit => {
                let mut keys = Keys::parse(self.limits().findings.as_ref()?.link()?);
                let mut exhibited = Experiment::new(Recipe::read(&mut keys).ok()?).ok()?;
                exhibited.compute(Effort::Whole).ok().map(|()| Cow::Owned(exhibited))
            }
        }
    }

    pub fn highlights(&self) -> &[Part] {
        let staging = self.study().and_then(|study| study.page.staging.as_ref());
        staging.map_or(&[], |staging| &staging.highlights)
    }
}
