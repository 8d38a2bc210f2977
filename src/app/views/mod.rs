//! The views. Each has a module with its state, actions, link keys, panels and figures. This one
//! has every `match` on which of them is on show.

pub mod compare;
pub mod lessons;
pub mod limits;
mod playground;
mod programs;
pub mod start;

use std::borrow::Cow;

use super::clock::Clock;
use super::experiment::{Experiment, Message, Setup, tick_key};
use super::job::{Effort, Progress};
use super::{Action, App, Inspect, Learn, Panel, Play, Seek, Subject};
use crate::error::Result;
use crate::format::link::{Keys, name_of};
use crate::run::Run;
use crate::scene::Part;
use crate::words::Phrase;
use lessons::Study;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum View {
    Start,
    Playground,
    Compare,
    Programs,
    Limits,
    Lessons,
}

impl View {
    /// By their names in links, in the order of the header.
    pub const NAMES: [(&str, Self); 6] = [
        ("start", Self::Start),
        ("playground", Self::Playground),
        ("compare", Self::Compare),
        ("programs", Self::Programs),
        ("limits", Self::Limits),
        ("lessons", Self::Lessons),
    ];

    pub fn id(self) -> &'static str {
        name_of(self, Self::NAMES)
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Start => "Geometric regularization",
            Self::Playground => "Playground",
            Self::Compare => "Compare",
            Self::Programs => "Programs",
            Self::Limits => "Limits",
            Self::Lessons => "Lessons",
        }
    }

    /// What a presenter can hide.
    pub fn panels(self) -> &'static [Panel] {
        match self {
            Self::Start => &[Panel::Toolbar],
            Self::Playground => playground::PANELS,
            Self::Compare => compare::PANELS,
            Self::Programs => programs::PANELS,
            Self::Limits => limits::PANELS,
            Self::Lessons => lessons::PANELS,
        }
    }
}

impl App {
    pub fn view(&self) -> View {
        self.view
    }

    /// Compare is nothing but final measures, which an exercise hides.
    pub fn offers(&self, view: View) -> bool {
        view != View::Compare || !self.bench.at_hand().extras.exercise
    }

    /// Goes to a view, and finds it as it was left.
    pub(super) fn visit(&mut self, view: View) -> Result<()> {
        let view = if self.offers(view) { view } else { self.bench.view() };
        if view == View::Limits {
            self.limits.find()?;
        }
        if view != self.view {
            self.experiment_mut().put_aside();
            self.compare.put_aside();
            self.start.clock.pause();
        }
        match view {
            View::Playground => self.bench.program_at_hand = false,
            View::Programs => self.bench.program_at_hand = true,
            View::Start | View::Compare | View::Limits | View::Lessons => {}
        }
        self.view = view;
        Ok(())
    }

    /// The experiment that the view shows, or stands on.
    pub fn experiment(&self) -> &Experiment {
        match self.view {
            View::Start | View::Playground | View::Compare | View::Programs | View::Limits => {
                self.bench.at_hand()
            }
            View::Lessons => &self.lessons.study.stage,
        }
    }

    pub(super) fn experiment_mut(&mut self) -> &mut Experiment {
        match self.view {
            View::Start | View::Playground | View::Compare | View::Programs | View::Limits => {
                self.bench.at_hand_mut()
            }
            View::Lessons => &mut self.lessons.study.stage,
        }
    }

    /// Whether an action has anything to act on in the view on show.
    pub(super) fn takes(&self, action: &Action) -> bool {
        match action {
            Action::Play(_) | Action::Zoom(_) if self.awaits_its_run() => false,
            Action::Edit(_) => self.has_a_stage() || self.view == View::Compare,
            Action::Play(play) if self.view == View::Start => {
                matches!(play, Play::Toggle | Play::Elapse(_) | Play::Seek(_))
            }
            Action::Play(_) => self.has_a_stage() || self.view == View::Compare,
            Action::Draw(_)
            | Action::Select(_)
            | Action::Reshape(_)
            | Action::Rezone(_)
            | Action::Accompany(_)
            | Action::Zoom(_)
            | Action::Show(_) => self.has_a_stage(),
            Action::Inspect(_) => self.has_a_stage() && self.experiment().program().is_some(),
            Action::Search(_) => self.view == View::Playground,
            Action::Race(..) => self.view == View::Compare,
            Action::Explore(_) => self.view == View::Limits,
            Action::Learn(_) => self.view == View::Lessons,
            _ => true,
        }
    }

    fn has_a_stage(&self) -> bool {
        match self.view {
            View::Playground | View::Programs => true,
            View::Lessons => !self.lessons.shows_contents,
            View::Start | View::Compare | View::Limits => false,
        }
    }

    /// Whether a run is on show, for the transport to move through.
    pub fn shows_a_run(&self) -> bool {
        match self.view {
            View::Playground | View::Compare | View::Programs => true,
            View::Start | View::Limits => false,
            View::Lessons => self.has_a_stage() && self.lessons.study.shows_its_stage(),
        }
    }

    /// The view's run is still being made, and nothing can stand in for it.
    pub fn awaits_its_run(&self) -> bool {
        self.has_a_stage() && self.experiment().awaits_its_run()
    }

    pub fn clock(&self) -> &Clock {
        match self.view {
            View::Start => &self.start.clock,
            View::Compare => &self.compare.clock,
            _ => &self.experiment().clock,
        }
    }

    pub(super) fn clock_mut(&mut self) -> &mut Clock {
        match self.view {
            View::Start => &mut self.start.clock,
            View::Compare => &mut self.compare.clock,
            _ => &mut self.experiment_mut().clock,
        }
    }

    /// Where a seek leads from `tick`, among the runs that go by that clock.
    pub(super) fn target(&self, seek: Seek, tick: u64) -> u64 {
        let mut runs = self.runs();
        // The sentence is about the first of two stages, so its turns set the pace while it has any.
        let leads =
            runs.first().is_some_and(|own| tick < own.ticks()) && !matches!(seek, Seek::To(_));
        if leads && self.has_a_stage() {
            runs.truncate(1);
        }
        seek.target(tick, &runs)
    }

    fn runs(&self) -> Vec<&Run> {
        match self.view {
            View::Start => vec![&self.start.run],
            View::Compare => self.compare.racers().iter().map(|racer| racer.run).collect(),
            _ => {
                let second = self.experiment().second().map(|second| second.run);
                [&*self.experiment().run].into_iter().chain(second).collect()
            }
        }
    }

    /// Only what is on show is computed. The rest waits where it is.
    pub(super) fn compute(&mut self, effort: Effort) -> Result<()> {
        match self.view {
            View::Playground | View::Programs | View::Lessons => {
                self.experiment_mut().compute(effort)
            }
            View::Compare => self.compare.compute(self.bench.at_hand_mut(), effort),
            View::Start | View::Limits => Ok(()),
        }
    }

    pub fn progress(&self) -> Option<Progress> {
        match self.view {
            View::Playground | View::Programs | View::Lessons => self.experiment().progress(),
            View::Compare => self.experiment().progress().or(self.compare.progress()),
            View::Start | View::Limits => None,
        }
    }

    pub fn message(&self) -> Option<Message> {
        match self.view {
            // They do not show the work that the lasting messages are about.
            View::Start | View::Limits => self.experiment().news().cloned(),
            _ => self.experiment().message(),
        }
    }

    /// The browser's title for what is on show.
    pub fn title(&self) -> String {
        let Study { lesson, step, .. } = &self.lessons.study;
        let own = match (self.view, lesson.steps.get(*step)) {
            (View::Lessons, _) if self.lessons.shows_contents => "The course".to_owned(),
            (View::Lessons, Some(step)) => format!("{} · {}", step.title, lesson.title),
            (View::Limits, _) => format!("{} · Limits", self.limits.exhibit.title()),
            (view, _) => view.title().to_owned(),
        };
        format!("{own} · Evenpace")
    }

    /// What is said of the tick on show.
    pub fn sentence(&self) -> Phrase {
        match self.view {
            _ if self.awaits_its_run() => Phrase::parse("The run is being worked out."),
            View::Playground | View::Programs | View::Lessons => {
                playground::sentence(self.experiment())
            }
            View::Start => Phrase::default(),
            View::Compare => self.compare.sentence(),
            View::Limits => self.limits.sentence(),
        }
    }

    /// The figures that can be exported.
    pub fn subjects(&self) -> Vec<Subject> {
        match self.view {
            View::Start => Vec::new(),
            View::Lessons if self.lessons.shows_contents => Vec::new(),
            View::Playground => playground::subjects(self.experiment()),
            View::Programs | View::Lessons => programs::subjects(self.experiment()),
            View::Compare => compare::SUBJECTS.into(),
            View::Limits => self.limits.subjects(),
        }
    }

    /// The work that Save writes, if any is on show.
    pub fn to_be_saved(&self) -> Option<Cow<'_, Experiment>> {
        match self.view {
            View::Start => None,
            View::Lessons if self.lessons.shows_contents => None,
            View::Playground | View::Compare | View::Programs | View::Lessons => {
                Some(Cow::Borrowed(self.experiment()))
            }
            View::Limits => {
                let mut keys = Keys::parse(self.limits.findings.as_ref()?.link()?);
                let mut exhibited = Experiment::new(Setup::read(&mut keys).ok()?).ok()?;
                exhibited.compute(Effort::Whole).ok().map(|()| Cow::Owned(exhibited))
            }
        }
    }

    pub fn highlights(&self) -> &[Part] {
        if self.view == View::Lessons { &self.lessons.study.page.highlights } else { &[] }
    }

    /// The keys for what is on show. `speed` goes before the tick.
    pub(super) fn view_link(&self, speed: &str) -> Option<String> {
        let own = |keys: String, tick| {
            let (work, racers) = (self.experiment().link()?, self.compare.link());
            Some(format!("{work}{racers}{keys}{speed}{}", tick_key(tick)))
        };
        let (view, tick) = (format!("&view={}", self.view.id()), self.experiment().intended_tick());
        match self.view {
            View::Start => Some(format!("view=start{speed}")),
            View::Playground => own(String::new(), tick),
            View::Programs => own(view, tick),
            View::Compare => own(view, self.compare.tick_for(self.experiment())),
            View::Limits => own(view + &self.limits.link(), tick),
            View::Lessons => Some(self.lessons.link()? + speed),
        }
    }

    /// Reads the keys of [`App::view_link`], and goes to the view.
    pub(super) fn follow_to(&mut self, view: View, keys: &mut Keys) -> Result<()> {
        match view {
            View::Start => self.visit(view),
            View::Playground => self.take_linked_work(keys, None),
            View::Programs => {
                programs::default_to_a_program(keys);
                self.take_linked_work(keys, None)?;
                // An embed has a pane only if one is named, and this view names the one on show.
                if let Some(pane) =
                    self.experiment().pane().filter(|_| keys.peek("embed") == Some("1"))
                {
                    self.experiment_mut().inspect(Inspect::Pane(pane));
                }
                Ok(())
            }
            View::Compare => self.take_linked_work(keys, Some(view)),
            View::Limits => {
                self.limits = limits::Limits::read(keys)?;
                self.take_linked_work(keys, Some(view))
            }
            View::Lessons => {
                self.visit(view)?;
                self.lessons.follow(keys)
            }
        }
    }

    pub(super) fn learn(&mut self, learn: Learn) -> Result<()> {
        if matches!(learn, Learn::StartAgain) {
            self.memory.forget_the_course();
        }
        match self.lessons.learn(learn)? {
            Some(setup) => self.take_work(setup),
            None => Ok(()),
        }
    }
}
