//! The user's own lesson: from a file, from a link, or a copy of one of their lectures.
//!
//! Its address has it without the speaker's notes. Those come from this browser alone.

use std::rc::Rc;

use super::Lessons;
use crate::app::storage::{LectureId, Storage};
use crate::error::Result;
use crate::import::decode;
use crate::lesson::{Lesson, without_notes};
use crate::link::{pack, unpack};

#[derive(Clone, Debug, Default)]
pub struct Own {
    /// It can be long, so it is packed once.
    pub packed: Option<Rc<str>>,
    lecture: Option<LectureId>,
    /// The version of the lecture that was last copied, or tried.
    version: Option<Rc<str>>,
}

impl Lessons {
    pub fn own(&self) -> Option<&Rc<Lesson>> {
        self.course.last().filter(|lesson| lesson.id.is_none())
    }

    pub fn own_lecture(&self) -> Option<LectureId> {
        self.own.lecture
    }

    /// From now on, the own lesson follows this lecture.
    pub fn tie_to(&mut self, lecture: Option<LectureId>) {
        (self.own.lecture, self.own.version) = (lecture, None);
    }

    /// Adds a user's own lesson to the course, if every one of its steps can be opened.
    pub fn add(&mut self, source: &str) -> Result<Rc<Lesson>> {
        if let Some(known) = self.own().filter(|lesson| lesson.source == source) {
            return Ok(Rc::clone(known));
        }
        let lesson = Lesson::checked(source)?;
        self.course.retain(|lesson| lesson.id.is_some());
        self.course.push(Rc::clone(&lesson));
        self.own =
            Own { packed: pack(without_notes(source).as_bytes()).map(Rc::from), ..Own::default() };
        Ok(lesson)
    }

    pub fn add_lecture(&mut self, id: LectureId, storage: &Storage) -> Result<Rc<Lesson>> {
        let lesson = self.add(&storage.lecture(id).checked()?)?;
        (self.own.lecture, self.own.version) = (Some(id), storage.version_of_lecture(id).cloned());
        Ok(lesson)
    }

    /// The lesson of an address, with its notes if this browser has them.
    pub(super) fn add_packed(&mut self, packed: &str, storage: &Storage) -> Result<Rc<Lesson>> {
        let source = unpack(packed)
            .and_then(|bytes| decode(&bytes))
            .map_err(|error| error.within("lesson-text"))?;
        let mut known =
            self.own().map(|own| own.source.clone()).into_iter().chain(storage.noted_lesson());
        let noted = known.find(|known| *known != source && without_notes(known) == source);
        self.add(&noted.unwrap_or(source))
    }

    pub(super) fn keep_the_notes(&self, storage: &mut Storage) {
        let Lesson { id, source, .. } = &*self.study.lesson;
        if id.is_none() && self.own.lecture.is_none() && without_notes(source) != *source {
            storage.keep_the_noted_lesson(source);
        }
    }

    /// Copies the lecture again if it has been changed, here or in another tab.
    pub fn catch_up(&mut self, storage: &Storage) -> Result<()> {
        let Some(id) = self.own.lecture else { return Ok(()) };
        let version = storage.version_of_lecture(id);
        if version.is_none() || version == self.own.version.as_ref() {
            return Ok(());
        }
        self.own.version = version.cloned();
        let stale = |error: crate::Error| {
            error.within("This is an earlier version of your lecture, which has a fault now")
        };
        let (lesson, opened) = (self.add_lecture(id, storage).map_err(stale)?, self.opened);
        if self.study.lesson.id.is_none() && !Rc::ptr_eq(&lesson, &self.study.lesson) {
            self.open(&lesson, self.study.step.min(lesson.steps.len() - 1))?;
            self.opened = opened;
        }
        Ok(())
    }
}
