//! The Lessons view: the course, and the step of it that is open.

mod set;
mod study;

pub use set::Set;
pub use study::Study;

use std::rc::Rc;

use crate::app::{Panel, Printing};
use crate::error::{Error, Faults, Result};
use crate::import::decode;
use crate::input_limits::LESSON_WORK;
use crate::lesson::{Lesson, Reply};
use crate::link::Keys;
use crate::link::{pack, unpack};

pub const PANELS: &[Panel] = &[Panel::Toolbar, Panel::Text, Panel::Narration];

/// The short course, which comes first. The other lessons are further reading.
const CORE: [&str; 5] = ["delays", "queue", "geometric", "proof", "pays"];
/// The value of `lesson` for the course's front page.
const CONTENTS: &str = "contents";

#[derive(Clone, Debug)]
#[cfg_attr(test, derive(strum::VariantNames))]
pub enum Learn {
    /// Go to a step, counted from 0, as the lesson sets it up.
    Open(Rc<Lesson>, usize),
    /// Go to the course's front page.
    Contents,
    Handout(Printing),
    /// Forget the place, the ticks and the answers.
    StartAgain,
    Next,
    Previous,
    Reply(Reply),
    ShowAnswer,
    /// Take the figure to the view that it belongs to.
    TakeAway,
}

#[derive(Clone, Debug)]
pub struct Lessons {
    /// The core, the further reading, and then perhaps the user's own.
    pub course: Vec<Rc<Lesson>>,
    /// The user's own lesson as the value of a key. It can be long, so it is packed once.
    packed: Option<Rc<str>>,
    pub study: Study,
    pub opened: Opened,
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
        let study = Study::open(first, 0, &mut { LESSON_WORK.most })?;
        Ok(Self { course, packed: None, study, opened: Opened::Contents })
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

    /// The step after this one, or before it, through the whole course or within a lecture.
    pub fn neighbour(&self, forwards: bool) -> Option<(&Rc<Lesson>, usize)> {
        let own = &self.study.lesson;
        let mut steps = self
            .course
            .iter()
            .filter(|lesson| {
                Rc::ptr_eq(lesson, own) || !(lesson.is_a_lecture() || own.is_a_lecture())
            })
            .flat_map(|lesson| (0..lesson.steps.len()).map(move |step| (lesson, step)));
        let here = steps.clone().position(|(lesson, step)| self.study.is_at(lesson, step))?;
        steps.nth(if forwards { here + 1 } else { here.checked_sub(1)? })
    }

    pub fn shows_a_step(&self) -> bool {
        self.opened == Opened::Step
    }

    pub fn learn(&mut self, learn: Learn) -> Result<()> {
        match learn {
            Learn::Open(lesson, step) => self.open(&lesson, step)?,
            Learn::Contents => self.opened = Opened::Contents,
            Learn::Handout(printing) => self.opened = Opened::Handout(printing),
            Learn::StartAgain => {
                if let Some(first) = self.course.first().cloned() {
                    self.open(&first, 0)?;
                }
                self.opened = Opened::Contents;
            }
            Learn::Next | Learn::Previous if !self.shows_a_step() => self.opened = Opened::Step,
            Learn::Next if self.is_at_an_end() => self.opened = Opened::Contents,
            Learn::Next | Learn::Previous => {
                if let Some((lesson, step)) = self.neighbour(matches!(learn, Learn::Next)) {
                    self.open(&Rc::clone(lesson), step)?;
                }
            }
            // These are about the step on show, in any view.
            Learn::Reply(_) | Learn::ShowAnswer | Learn::TakeAway => {}
        }
        Ok(())
    }

    pub fn open(&mut self, lesson: &Rc<Lesson>, step: usize) -> Result<()> {
        // Opening the step on show again is the way to restore it.
        let is_fresh = !self.shows_a_step() || !self.study.is_at(lesson, step);
        let opening = self.study.opening + 1;
        self.study = Study::open(lesson, step, &mut { LESSON_WORK.most })?;
        self.study.opening = opening;
        (self.study.is_fresh, self.opened) = (is_fresh, Opened::Step);
        Ok(())
    }

    pub fn own(&self) -> Option<&Rc<Lesson>> {
        self.course.last().filter(|lesson| lesson.id.is_none())
    }

    /// Adds a user's own lesson to the course, if every one of its steps can be opened.
    pub fn add(&mut self, source: &str) -> Result<Rc<Lesson>> {
        if let Some(known) = self.own().filter(|own| own.source == source) {
            return Ok(Rc::clone(known));
        }
        let (lesson, mut allowance) = (Rc::new(Lesson::parse(source)?), LESSON_WORK.most);
        Faults::gather(
            (0..lesson.steps.len())
                .map(|step| Study::open(&lesson, step, &mut allowance).map(drop)),
        )?;
        self.course.retain(|lesson| lesson.id.is_some());
        self.course.push(Rc::clone(&lesson));
        self.packed = pack(source.as_bytes()).map(Rc::from);
        Ok(lesson)
    }

    /// The step's own link, with the stage's keys only where they differ from the step's.
    pub fn link(&self) -> Option<String> {
        if self.opened == Opened::Contents {
            return Some(format!("view=lessons&lesson={CONTENTS}"));
        }
        let lesson = match self.study.lesson.id {
            Some(id) => format!("lesson={id}"),
            None => format!("lesson-text={}", self.packed.as_ref()?),
        };
        let printing =
            if let Opened::Handout(own) = self.opened { own.link() } else { String::new() };
        Some(format!(
            "view=lessons&{lesson}&step={}{}{printing}",
            self.study.name(),
            self.study.link()?
        ))
    }

    /// Reads the keys of [`Lessons::link`].
    pub fn follow(&mut self, keys: &mut Keys) -> Result<()> {
        if keys.peek("lesson") == Some(CONTENTS) {
            keys.take("lesson");
            self.opened = Opened::Contents;
            return Ok(());
        }
        let lesson = match keys.read("lesson-text", |packed| decode(&unpack(packed)?))? {
            Some(source) => self.add(&source)?,
            None => Rc::clone(Lesson::named(
                keys.take("lesson").as_deref().unwrap_or("1"),
                &self.course,
            )?),
        };
        let step = keys.take("step").map_or(Ok(0), |name| lesson.step_named(&name))?;
        if !self.study.is_at(&lesson, step) {
            self.open(&lesson, step)?;
        }
        self.opened = Printing::read(keys)?.map_or(Opened::Step, Opened::Handout);
        self.study.follow(keys)
    }
}
