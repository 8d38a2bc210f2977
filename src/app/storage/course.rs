//! A student's place in the course, and their answers.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{Storage, checksum};
use crate::app::views::lessons::LessonPosition;
use crate::lesson::{Answer, Lesson, Study};

pub(super) const PLACE: &str = "place";
pub(super) const STEP: &str = "step ";
const FORGOTTEN: &str = "forgotten";
const NOTED: &str = "noted lesson";

/// The step that was open last, and its lesson's title.
#[derive(Serialize, Deserialize)]
pub struct Place {
    pub title: String,
    pub position: LessonPosition,
}

/// A step is done once it has been seen, or the student has found the answer to its question.
#[derive(Default, Serialize, Deserialize)]
pub struct Progress {
    pub is_done: bool,
    pub answer: Answer,
}

#[derive(Default, Serialize, Deserialize)]
struct Forgotten {
    place: Option<Place>,
    steps: BTreeMap<String, Progress>,
}

impl Progress {
    /// Of two visits to a step, this being the later.
    fn after(self, earlier: Self) -> Self {
        let has_none = self.answer.reply.is_none() && self.answer.stage.is_none();
        Self {
            is_done: self.is_done || earlier.is_done,
            answer: if has_none { earlier.answer } else { self.answer },
        }
    }
}

impl Storage {
    /// The title of the lesson that was open last, and the link to its step.
    pub fn place(&self) -> Option<(String, String)> {
        let Place { title, position } = self.get(PLACE)?;
        Some((title, position.keys()?.to_string()))
    }

    /// A look at a lecture does not cost a student their place in the course.
    pub(in crate::app) fn keep_the_place(&mut self, place: &Place) {
        let is_in_the_course = |place: &Place| place.position.is_in_the_course();
        if is_in_the_course(place) || !self.get(PLACE).as_ref().is_some_and(is_in_the_course) {
            self.set(PLACE, place);
        }
    }

    pub fn progress(&self, lesson: &Lesson, step: usize) -> Progress {
        self.get(&step_name(lesson, step)).unwrap_or_default()
    }

    pub(in crate::app) fn keep_the_progress(&mut self, study: &Study, progress: &Progress) {
        self.set(&step_name(&study.lesson, study.step), progress);
    }

    pub fn steps_done(&self, lesson: &Lesson) -> usize {
        (0..lesson.steps.len()).filter(|&step| self.progress(lesson, step).is_done).count()
    }

    pub(super) fn answer_at_risk(&self, name: &str) -> bool {
        name.starts_with(STEP)
            && self.get(name).is_some_and(|kept: Progress| kept.answer.reply.is_some())
    }

    /// Sets it all aside, with what was forgotten before.
    pub(in crate::app) fn forget_the_course(&mut self) {
        self.bring_back_the_course();
        let steps = self.under(STEP).map(|(name, progress)| (format!("{STEP}{name}"), progress));
        let forgotten = Forgotten { place: self.get(PLACE), steps: steps.collect() };
        for name in forgotten.steps.keys().map(String::as_str).chain([PLACE]) {
            self.remove(name);
        }
        self.set(FORGOTTEN, &forgotten);
    }

    pub fn has_a_forgotten_course(&self) -> bool {
        self.entries.contains_key(FORGOTTEN)
    }

    /// What has been answered since stays.
    pub(in crate::app) fn bring_back_the_course(&mut self) {
        let Forgotten { place, steps } = self.get(FORGOTTEN).unwrap_or_default();
        for (name, earlier) in steps {
            self.set(&name, &self.get::<Progress>(&name).unwrap_or_default().after(earlier));
        }
        if let Some(place) = self.get(PLACE).or(place) {
            self.set(PLACE, &place);
        }
        self.remove(FORGOTTEN);
    }

    /// The source of the last lesson with speaker's notes that was opened. Its address has none.
    pub(in crate::app) fn noted_lesson(&self) -> Option<String> {
        self.get(NOTED)
    }

    pub(in crate::app) fn keep_the_noted_lesson(&mut self, source: &str) {
        self.set(NOTED, &source);
    }
}

/// A user's own lesson goes by a checksum of its text, and its steps by their numbers.
fn step_name(lesson: &Lesson, step: usize) -> String {
    match lesson.id.zip(lesson.steps.get(step)) {
        Some((id, step)) => format!("{STEP}{id} {}", step.name),
        None => format!("{STEP}{} {}", checksum(&lesson.source), step + 1),
    }
}
