//! The views, and going from one to another.
//!
//! Five of them show the desk's figure, and have no state besides. Each of the others has a module
//! with its state, its actions, and an `update` whose context names what else it may touch.

pub mod builder;
pub mod lessons;
pub mod practice;

use std::rc::Rc;

use strum::{IntoStaticStr, VariantArray};

use super::{App, Lessons, Opened};
use crate::error::Result;
use crate::figure::{Bookmark, Panel, Showing};
use crate::lesson::{Lesson, words};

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

/// What the rest of the page needs to know of a view.
pub struct Traits {
    pub title: &'static str,
    /// The part of the desk's figure that it shows.
    pub showing: Showing,
    /// What a presenter can hide.
    pub panels: &'static [Panel],
    /// The others are reached from a menu or another view.
    pub has_a_tab: bool,
    /// It has the tools that try a drawn process out: Clear, the searches and the trace.
    pub is_a_laboratory: bool,
}

impl View {
    pub fn traits(self) -> Traits {
        use Panel::*;
        let (title, showing, panels): (_, _, &[_]) = match self {
            Self::Start => ("Geometric regularization", Showing::Opening, &[Toolbar]),
            Self::Playground => {
                ("Playground", Showing::Stage, &[Toolbar, Measures, Pseudocode, Narration])
            }
            Self::Compare => ("Compare", Showing::Race, &[Toolbar, Table, Growth, Narration]),
            Self::Programs => {
                ("Programs", Showing::Stage, &[Toolbar, Measures, Program, Narration])
            }
            Self::Limits => ("Limits", Showing::Exhibit, &[Toolbar, Text, Narration]),
            Self::Lessons => ("Lessons", Showing::Nothing, &[Toolbar, Text, Narration]),
            Self::Builder => ("My lecture", Showing::Nothing, &[Toolbar]),
            Self::Practice => ("Practice", Showing::Nothing, &[Toolbar]),
        };
        let has_a_tab = !matches!(self, Self::Start | Self::Builder | Self::Practice);
        Traits { title, showing, panels, has_a_tab, is_a_laboratory: self == Self::Playground }
    }

    /// It edits the desk's experiment. The others bring a bar of their own.
    pub fn has_the_toolbar(self) -> bool {
        matches!(self.traits().showing, Showing::Stage | Showing::Race)
    }
}

impl App {
    /// Compare is nothing but final measures, which an exercise hides.
    pub fn offers(&self, view: View) -> bool {
        view != View::Compare || !self.desk.figure.experiment.extras.exercise
    }

    /// Goes to a view, and finds it as it was left.
    pub(super) fn visit(&mut self, view: View) -> Result<()> {
        let view = if self.offers(view) { view } else { self.desk.editor() };
        if view == View::Practice {
            self.practice.begin()?;
        }
        if view != self.view {
            self.figure_mut().put_aside();
        }
        if view.traits().showing == Showing::Stage {
            self.desk.take_in_hand(view == View::Programs);
        }
        (self.view, self.desk.figure.showing) = (view, view.traits().showing);
        Ok(())
    }

    /// Shows the work that has just come to the desk. A race goes on, with the new process.
    pub(super) fn visit_the_work(&mut self) -> Result<()> {
        self.visit(if self.view == View::Compare { View::Compare } else { self.desk.editor() })
    }

    pub(super) fn show_at_the_desk(&mut self, showing: Showing, bookmark: &Bookmark) -> Result<()> {
        let is_an_exercise = bookmark.recipe.as_ref().is_some_and(|recipe| recipe.extras.exercise);
        let view = match showing {
            Showing::Opening => Some(View::Start),
            Showing::Race if !is_an_exercise => Some(View::Compare),
            Showing::Exhibit => Some(View::Limits),
            Showing::Nothing | Showing::Stage | Showing::Race => None,
        };
        let earlier = self.desk.figure.showing;
        self.figure_mut().put_aside();
        self.desk.figure.showing = view.map_or(Showing::Stage, |view| view.traits().showing);
        self.desk.go_to(bookmark).inspect_err(|_| self.desk.figure.showing = earlier)?;
        self.view = view.unwrap_or(self.desk.editor());
        Ok(())
    }

    /// What Back and Forward go between: a view, and the step of a lesson.
    pub(super) fn place(&self) -> (View, Option<(*const Lesson, usize)>) {
        let study = self.lessons.shows_a_step().then_some(&self.lessons.study);
        (self.view, study.map(|study| (Rc::as_ptr(&study.lesson), study.step)))
    }

    /// The Lessons view, if it shows a lesson: a step of it, or its handout.
    pub fn open_lesson(&self) -> Option<&Lessons> {
        (self.view == View::Lessons && self.lessons.opened != Opened::Contents)
            .then_some(&self.lessons)
    }

    /// The browser's title for what is on show.
    pub fn title(&self) -> String {
        let (lesson, page) = (&self.lessons.study.lesson, &self.lessons.study.page);
        let title = match (self.view, self.lessons.opened) {
            (View::Lessons, Opened::Contents) => "The course".to_owned(),
            (View::Lessons, Opened::Handout(_)) => lesson.title.clone(),
            (View::Lessons, Opened::Step) => format!("{} · {}", words(&page.title), lesson.title),
            (View::Limits, _) => {
                format!("{} · Limits", self.figure().exhibit.choices.topic.title())
            }
            (view, _) => view.traits().title.to_owned(),
        };
        format!("{title} · Evenpace")
    }
}
