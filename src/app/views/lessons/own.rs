//! The user's own lesson: from a file, from a link, or a copy of one of their lectures.
//!
//! Its address has it without the speaker's notes. Those come from this browser alone.

use std::rc::Rc;

use super::Lessons;
use crate::app::storage::{LectureId, Storage};
use crate::error::Result;
use crate::import::decode;
use crate::lesson::{Lesson, Pictures, without_notes};
use crate::link::{pack, unpack};

#[derive(Clone, Debug, Default)]
pub struct Own {
    /// It can be long, so it is packed once.
    pub packed: Option<Rc<str>>,
    /// Its pictures are too large for a link, and are left out too.
    lacks_pictures: bool,
    /// Nothing is left out.
    is_whole: bool,
    lecture: Option<LectureId>,
    /// The version of the lecture that was last copied, or tried.
    version: Option<Rc<str>>,
}

impl Own {
    fn of(source: &str) -> Self {
        // The rest of the address needs room too.
        const MOST_PACKED: usize = 700_000;
        let public = without_notes(source);
        let whole = Some(&public)
            .filter(|public| public.len() < 4 * MOST_PACKED)
            .and_then(|public| pack(public.as_bytes()));
        let whole = whole.filter(|packed| packed.len() <= MOST_PACKED);
        let (lacks_pictures, is_whole) = (whole.is_none(), whole.is_some() && public == source);
        let packed = whole.or_else(|| pack(Pictures::taken_from(&public).0.as_bytes()));
        Self { packed: packed.map(Rc::from), lacks_pictures, is_whole, ..Self::default() }
    }
}

impl Lessons {
    /// Whether a link to the open lesson would work on another computer.
    pub fn can_be_shared(&self) -> bool {
        self.study.lesson.id.is_some() || !self.own.lacks_pictures
    }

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
        self.own = Own::of(source);
        Ok(lesson)
    }

    pub fn add_lecture(&mut self, id: LectureId, storage: &Storage) -> Result<Rc<Lesson>> {
        let lesson = self.add(&storage.lecture(id).checked()?)?;
        (self.own.lecture, self.own.version) = (Some(id), storage.version_of_lecture(id).cloned());
        Ok(lesson)
    }

    /// The lesson of an address, with all that this browser has of it.
    pub(super) fn add_packed(&mut self, packed: &str, storage: &Storage) -> Result<Rc<Lesson>> {
        if let Some(own) = self.own().filter(|_| self.own.packed.as_deref() == Some(packed)) {
            return Ok(Rc::clone(own));
        }
        let noted =
            storage.noted_lesson().filter(|noted| Own::of(noted).packed.as_deref() == Some(packed));
        let unpacked = || unpack(packed).and_then(|bytes| decode(&bytes));
        self.add(&noted.map_or_else(unpacked, Ok).map_err(|error| error.within("lesson-text"))?)
    }

    pub(super) fn keep_the_notes(&self, storage: &mut Storage) {
        if self.study.lesson.id.is_none() && self.own.lecture.is_none() && !self.own.is_whole {
            storage.keep_the_noted_lesson(&self.study.lesson.source);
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
