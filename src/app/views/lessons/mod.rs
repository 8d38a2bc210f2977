//! The Lessons view: the course, and the step of it that is open.

mod clicking;
mod own;
mod position;

pub use position::LessonPosition;

use std::rc::Rc;

use crate::app::storage::{Place, Storage};
use crate::error::{Error, Result};
use crate::lesson::handout::Printing;
use crate::lesson::{Lesson, Study};
use own::Own;

/// The short course, which comes first. The other lessons are further reading.
const CORE: [&str; 5] = ["delays", "queue", "geometric", "proof", "pays"];

#[derive(Clone, Debug)]
#[cfg_attr(test, derive(strum::VariantNames))]
pub enum Learn {
    /// Go to a step, counted from 0, as the lesson sets it up.
    Open(Rc<Lesson>, usize),
    /// The reader has scrolled to another step of the lesson. That is no place to go Back to.
    ScrollTo(usize),
    /// Go to the course's front page.
    Contents,
    Handout(Printing),
    /// Forget the place, the ticks and the answers.
    StartAgain,
    /// Take that back.
    BringBack,
    Next,
    Previous,
}

pub struct Context<'a> {
    pub storage: &'a mut Storage,
}

#[derive(Clone, Debug)]
pub struct Lessons {
    /// The core, the further reading, and then perhaps the user's own.
    pub course: Vec<Rc<Lesson>>,
    own: Own,
    pub study: Study,
    pub opened: Opened,
    /// The step's answer as it was last kept or recalled. There is none until it has been recalled.
    remembered: Option<Rc<str>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Opened {
    /// The course's front page.
    Contents,
    Step,
    /// The step's whole lesson, to be printed.
    Handout(Printing),
}

impl Lessons {
    pub fn new() -> Result<Self> {
        let lessons = Lesson::course()?.into_iter().map(Rc::new);
        let (mut course, further): (Vec<_>, _) = lessons.partition(|lesson| Self::is_core(lesson));
        course.extend(further);
        let first = course.first().ok_or_else(|| Error::invalid("there are no lessons"))?;
        let study = Study::open(first, 0)?;
        Ok(Self { course, own: Own::default(), study, opened: Opened::Contents, remembered: None })
    }

    pub fn is_core(lesson: &Lesson) -> bool {
        lesson.id.is_some_and(|id| CORE.contains(&id))
    }

    /// Whether the step ends the core or the whole course. The front page comes after it.
    pub fn is_at_an_end(&self) -> bool {
        let leaves =
            |(next, _): (&Rc<Lesson>, _)| Self::is_core(&self.study.lesson) != Self::is_core(next);
        self.neighbour(true).is_none_or(leaves)
    }

    /// The lesson to read after this one, unless this ends the core or the whole course.
    pub fn sequel(&self) -> Option<&Rc<Lesson>> {
        let open = &self.study.lesson;
        let mut later = self.course.iter().skip_while(|lesson| !Rc::ptr_eq(lesson, open)).skip(1);
        let next = later.find(|lesson| !lesson.is_a_lecture())?;
        (!open.is_a_lecture() && Self::is_core(open) == Self::is_core(next)).then_some(next)
    }

    /// The step after this one, or before it, through the whole course or within a lecture.
    pub fn neighbour(&self, forwards: bool) -> Option<(&Rc<Lesson>, usize)> {
        let open = &self.study.lesson;
        let mut steps = self
            .course
            .iter()
            .filter(|lesson| {
                Rc::ptr_eq(lesson, open) || !(lesson.is_a_lecture() || open.is_a_lecture())
            })
            .flat_map(|lesson| (0..lesson.steps.len()).map(move |step| (lesson, step)));
        let here = steps.clone().position(|(lesson, step)| self.study.is_at(lesson, step))?;
        steps.nth(if forwards { here + 1 } else { here.checked_sub(1)? })
    }

    pub fn shows_a_step(&self) -> bool {
        self.opened == Opened::Step
    }

    pub fn update(&mut self, learn: Learn, context: Context) -> Result<()> {
        match learn {
            Learn::Open(lesson, step) => self.open(&lesson, step)?,
            // The text may scroll by itself as a step opens, which must not restore that step.
            Learn::ScrollTo(step) if step == self.study.step => {}
            Learn::ScrollTo(step) => self.open(&Rc::clone(&self.study.lesson), step)?,
            Learn::Contents => self.opened = Opened::Contents,
            Learn::Handout(printing) => self.opened = Opened::Handout(printing),
            Learn::StartAgain => {
                context.storage.forget_the_course();
                if let Some(first) = self.course.first().cloned() {
                    self.open(&first, 0)?;
                }
                self.opened = Opened::Contents;
            }
            Learn::BringBack => context.storage.bring_back_the_course(),
            Learn::Next => self.turn_the_page(true)?,
            Learn::Previous => self.turn_the_page(false)?,
        }
        Ok(())
    }

    fn turn_the_page(&mut self, forwards: bool) -> Result<()> {
        if !self.shows_a_step() {
            self.opened = Opened::Step;
        } else if forwards && self.is_at_an_end() {
            self.opened = Opened::Contents;
        } else if let Some((lesson, step)) = self.neighbour(forwards) {
            self.open(&Rc::clone(lesson), step)?;
        }
        Ok(())
    }

    pub fn open(&mut self, lesson: &Rc<Lesson>, step: usize) -> Result<()> {
        // Opening the step on show again is the way to restore it.
        let is_fresh = !self.shows_a_step() || !self.study.is_at(lesson, step);
        let opening = self.study.opening + 1;
        self.study = Study::open(lesson, step)?;
        self.remembered.take_if(|_| is_fresh);
        (self.study.opening, self.opened) = (opening, Opened::Step);
        Ok(())
    }

    /// Puts the step as an audience should first see it. The desk's answer is recalled afterwards.
    pub fn face_the_audience(&mut self) -> Result<()> {
        if self.study.given_reply().is_some() {
            let opened = self.opened;
            self.open(&Rc::clone(&self.study.lesson), self.study.step)?;
            self.opened = opened;
        }
        self.remembered = None;
        self.study.unfolding.restart();
        Ok(())
    }

    /// Recalls the step's earlier answer, once, and keeps the present one and the place.
    pub fn remember(&mut self, storage: &mut Storage) {
        let mut progress = storage.progress(&self.study.lesson, self.study.step);
        if self.remembered.is_none() {
            self.study.recall(&progress.answer);
            self.keep_the_notes(storage);
        }
        // Another tab may have answered since, so only a change made here is kept.
        let answer = self.study.answer();
        let written: Rc<str> = serde_json::to_string(&answer).unwrap_or_default().into();
        if self.remembered.replace(Rc::clone(&written)).is_some_and(|before| before != written) {
            progress.answer = answer;
        }
        progress.is_done |= self.study.is_done() && !self.study.shows_the_answer();
        storage.keep_the_progress(&self.study, &progress);
        if let Some(position) = self.position() {
            storage.keep_the_place(&Place { title: self.study.lesson.title.clone(), position });
        }
    }
}
