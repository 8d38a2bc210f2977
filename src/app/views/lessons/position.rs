//! A place in the course, as a link or the browser's storage holds it.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{Lessons, Opened};
use crate::app::storage::{LectureId, Storage};
use crate::error::Result;
use crate::figure::Bookmark;
use crate::lesson::Lesson;
use crate::lesson::handout::Printing;
use crate::link::{Keys, whole};

/// The value of `lesson` for the course's front page.
const CONTENTS: &str = "contents";

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct LessonPosition {
    lesson: Which,
    /// In the browser that has this lecture, the lesson is that, as it is now.
    lecture: Option<LectureId>,
    /// Its name, or its number from 1.
    step: String,
    /// Where the figure differs from the step's.
    pub changes: Bookmark,
    printing: Option<Printing>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Which {
    Named(String),
    /// The user's own.
    Packed(Rc<str>),
}

impl LessonPosition {
    /// The front page is none.
    pub fn read(keys: &mut Keys) -> Result<Option<Self>> {
        if keys.peek("lesson") == Some(CONTENTS) {
            keys.take("lesson");
            return Ok(None);
        }
        let lesson = match keys.take("lesson-text") {
            Some(packed) => Which::Packed(packed.into()),
            None => Which::Named(keys.take("lesson").unwrap_or("1".to_owned())),
        };
        let step = keys.take("step").unwrap_or("1".to_owned());
        Ok(Some(Self {
            lesson,
            lecture: keys.read("lecture", |id| whole(id, u64::MAX))?,
            step,
            printing: Printing::read(keys)?,
            changes: Bookmark::read_changes(keys)?,
        }))
    }

    /// Its changes were made to the lecture as it was then, and may not fit a later version.
    pub fn in_this_copy(self) -> Self {
        Self { lecture: None, ..self }
    }

    pub fn is_in_the_course(&self) -> bool {
        matches!(&self.lesson, Which::Named(id) if id != Lesson::LECTURE)
    }

    pub fn keys(&self) -> Option<Keys> {
        let mut keys = Keys::default();
        keys.add("view", "lessons");
        match &self.lesson {
            Which::Named(id) => keys.add("lesson", id),
            Which::Packed(packed) => keys.add("lesson-text", packed),
        }
        keys.add_some("lecture", self.lecture);
        keys.add("step", &self.step);
        let mut keys = keys.changed(self.changes.keys(None)?);
        if let Some(printing) = self.printing {
            printing.write(&mut keys);
        }
        Some(keys)
    }
}

impl Lessons {
    pub fn position(&self) -> Option<LessonPosition> {
        let printing = match self.opened {
            Opened::Contents => return None,
            Opened::Step => None,
            Opened::Handout(printing) => Some(printing),
        };
        let lesson = match self.study.lesson.id {
            Some(id) => Which::Named(id.to_owned()),
            None => Which::Packed(self.own.packed.clone()?),
        };
        Some(LessonPosition {
            lesson,
            lecture: self.own_lecture().filter(|_| self.study.lesson.id.is_none()),
            step: self.study.name().to_owned(),
            changes: self.study.changes(),
            printing,
        })
    }

    pub fn keys(&self) -> Option<Keys> {
        if self.opened != Opened::Contents {
            return self.position()?.keys();
        }
        let mut keys = Keys::default();
        keys.add("view", "lessons");
        keys.add("lesson", CONTENTS);
        Some(keys)
    }

    pub fn go_to(&mut self, position: Option<&LessonPosition>, storage: &Storage) -> Result<()> {
        let Some(LessonPosition { lesson, lecture, step, changes, printing }) = position else {
            self.opened = Opened::Contents;
            return Ok(());
        };
        let lesson = match lesson {
            Which::Named(name) => {
                let named = Lesson::named(name, &self.course)?;
                Rc::clone(Lesson::with_the_step(named, step, &self.course))
            }
            Which::Packed(_)
                if let Some(Ok(lesson)) = lecture.map(|id| self.add_lecture(id, storage)) =>
            {
                lesson
            }
            Which::Packed(packed) => self.add_packed(packed, storage)?,
        };
        if lecture.is_some_and(|id| storage.version_of_lecture(id).is_some()) {
            self.tie_to(*lecture);
        }
        // A lecture may have lost steps since.
        let last = self.own_lecture().and(*lecture).map(|_| lesson.steps.len() - 1);
        let step = lesson.step_named(step).or_else(|error| last.ok_or(error))?;
        if !self.study.is_at(&lesson, step) {
            self.open(&lesson, step)?;
        }
        self.opened = printing.map_or(Opened::Step, Opened::Handout);
        self.study.go_to(changes)
    }
}
