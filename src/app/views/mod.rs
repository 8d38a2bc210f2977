//! The views. Each has a module with its state, actions, link keys, panels and figures. This one
//! and `showing` have every `match` on which of them is on show.

pub mod builder;
pub mod lessons;
mod playground;
pub mod practice;
mod programs;
mod showing;

pub use showing::Showing;

use strum::{IntoStaticStr, VariantArray};

use super::{Activity, App, Inspect, Learn, Link, Opened, Panel, Task};
use crate::error::Result;
use crate::figure::exhibit::Limits;
use crate::figure::experiment::tick_key;
use crate::lesson::words;
use crate::link::{Keys, Named};
use crate::practice::Drill;

/// In the order of the header.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum View {
    Start,
    Playground,
    Compare,
    Programs,
    Limits,
    Lessons,
    #[strum(serialize = "my-lecture")]
    Builder,
    Practice,
}

impl View {
    /// The others are reached from a menu or another view.
    pub fn has_a_tab(self) -> bool {
        !matches!(self, Self::Start | Self::Builder | Self::Practice)
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Start => "Geometric regularization",
            Self::Playground => "Playground",
            Self::Compare => "Compare",
            Self::Programs => "Programs",
            Self::Limits => "Limits",
            Self::Lessons => "Lessons",
            Self::Builder => "My lecture",
            Self::Practice => "Practice",
        }
    }

    /// What a presenter can hide.
    pub fn panels(self) -> &'static [Panel] {
        match self {
            Self::Start => &[Panel::Toolbar],
            Self::Playground => playground::PANELS,
            Self::Compare => &[Panel::Toolbar, Panel::Table, Panel::Growth, Panel::Narration],
            Self::Programs => programs::PANELS,
            Self::Limits => &[Panel::Toolbar, Panel::Text, Panel::Narration],
            Self::Lessons => lessons::PANELS,
            Self::Builder => builder::PANELS,
            Self::Practice => practice::PANELS,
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
        if view == View::Practice && matches!(self.practice.activity, Activity::None) {
            self.practice.start(Task::default(), Drill::default(), 0)?;
        }
        if view != self.view {
            self.experiment_mut().put_aside();
            self.compare_mut().put_aside();
            self.start.clock.pause();
        }
        match view {
            View::Playground => self.bench.program_at_hand = false,
            View::Programs => self.bench.program_at_hand = true,
            View::Start
            | View::Compare
            | View::Limits
            | View::Lessons
            | View::Builder
            | View::Practice => {}
        }
        self.view = view;
        Ok(())
    }

    /// The browser's title for what is on show.
    pub fn title(&self) -> String {
        let own = match (self.view, &self.lessons.study) {
            (View::Lessons, _) if self.lessons.opened == Opened::Contents => {
                "The course".to_owned()
            }
            (View::Lessons, study) if !self.lessons.shows_a_step() => study.lesson.title.clone(),
            (View::Lessons, study) => {
                format!("{} · {}", words(&study.page.title), study.lesson.title)
            }
            (View::Limits, _) => format!("{} · Limits", self.limits.exhibit.title()),
            (view, _) => view.title().to_owned(),
        };
        format!("{own} · Evenpace")
    }

    /// The keys for what is on show. `speed` goes before the tick.
    pub(super) fn view_link(&self, speed: &str) -> Option<String> {
        let own = |keys: String, tick| {
            let (work, racers) = (self.experiment().link()?, self.compare.link());
            Some(format!("{work}{racers}{keys}{speed}{}", tick_key(tick)))
        };
        let (view, tick) =
            (format!("&view={}", self.view.name()), self.experiment().intended_tick());
        match self.view {
            View::Start => Some(format!("view=start{speed}")),
            View::Playground => own(String::new(), tick),
            View::Programs => own(view, tick),
            View::Compare => own(view, self.compare.tick_for(self.experiment())),
            View::Limits => own(view + &self.limits.link(), tick),
            View::Lessons => Some(self.lessons.link()? + speed),
            View::Builder => Some(self.builder.link() + speed),
            View::Practice => Some(self.practice.link()? + speed),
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
                self.limits = Limits::read(keys)?;
                self.take_linked_work(keys, Some(view))
            }
            View::Lessons => {
                self.visit(view)?;
                self.lessons.follow(keys)
            }
            View::Practice => {
                self.practice.follow(keys, &self.memory)?;
                self.visit(view)
            }
            View::Builder => {
                self.builder.follow(keys);
                self.visit(view)
            }
        }
    }

    pub(super) fn learn(&mut self, learn: Learn) -> Result<()> {
        if matches!(learn, Learn::StartAgain) {
            self.memory.forget_the_course();
        }
        match (learn, self.study_mut()) {
            (Learn::Reply(reply), Some(study)) => study.reply(&reply),
            (Learn::ShowAnswer, Some(study)) => study.show_answer(),
            (Learn::TakeAway, _) => self.take_the_step_away(),
            (learn, _) => self.lessons.learn(learn),
        }
    }

    /// Goes on with a step's figure in the view that it belongs to.
    fn take_the_step_away(&mut self) -> Result<()> {
        match self.showing() {
            Showing::Nothing => Ok(()),
            Showing::Opening => self.visit(View::Start),
            Showing::Stage => self.take_work(self.experiment().setup()),
            Showing::Race => self.follow_from_here(&Link::new(&self.moment().unwrap_or_default())),
            Showing::Exhibit => {
                self.limits = self.limits().clone();
                self.visit(View::Limits)
            }
        }
    }

    /// The link to the figure on show, as a step would give it.
    pub(super) fn moment(&self) -> Option<String> {
        let experiment = self.experiment();
        let work = experiment.link().filter(|_| experiment.can_be_shared());
        match self.showing() {
            Showing::Nothing => None,
            Showing::Opening => Some("view=start".to_owned()),
            Showing::Stage => {
                let view = if self.view == View::Programs { "&view=programs" } else { "" };
                Some(format!("{}{view}{}", work?, tick_key(experiment.intended_tick())))
            }
            Showing::Race => {
                let (racers, tick) = (self.compare().link(), self.compare().tick_for(experiment));
                Some(format!("{}{racers}&view=compare{}", work?, tick_key(tick)))
            }
            Showing::Exhibit => Some(format!("view=limits{}", self.limits().link())),
        }
    }
}
