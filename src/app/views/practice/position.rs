//! How far a student has come in Practice, as a link or a session holds it.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{Activity, Practice, Quiz, Task};
use crate::app::Storage;
use crate::error::{Error, Result};
use crate::figure::Bookmark;
use crate::link::{Keys, Named, whole};
use crate::practice::{Assignment, Drill, Move};

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct PracticePosition {
    drill: Drill,
    /// Its title.
    homework: Option<String>,
    /// The lesson whose questions it asks, packed.
    lesson: Option<Rc<str>>,
    /// No link has this, or the next. So a link to homework asks who is there.
    student: String,
    given: Option<Move>,
    task: Task,
    seed: u64,
    turns: usize,
    slips: usize,
    /// What has been drawn.
    changes: Bookmark,
}

impl PracticePosition {
    pub fn read(keys: &mut Keys) -> Result<Self> {
        let mut position =
            Self { drill: Drill::read(keys)?, homework: keys.take("homework"), ..Self::default() };
        if position.homework.is_some() {
            position.lesson = keys.take("lesson-text").map(Rc::from);
            return Ok(position);
        }
        position.task = keys.read("task", Task::named)?.unwrap_or_default();
        let mut number =
            |key, most| keys.read(key, |text| whole(text, most)).map(Option::unwrap_or_default);
        position.seed = number("seed", u64::MAX)?;
        match position.task {
            Task::Schedule => {
                position.turns = number("turns", u16::MAX.into())? as usize;
                position.slips = number("slips", position.turns as u64)? as usize;
            }
            Task::Draw => position.changes = Bookmark::read_changes(keys)?,
            Task::Mark => {}
        }
        Ok(position)
    }

    pub fn keys(&self) -> Option<Keys> {
        if let Some(title) = self.homework.clone() {
            return Some(match &self.lesson {
                Some(packed) => Quiz::keys(&title, packed),
                None => Assignment { title, drill: self.drill }.keys(),
            });
        }
        let mut keys = Keys::default();
        keys.add("view", "practice");
        keys.add("task", self.task.name());
        self.drill.write(&mut keys);
        keys.add("seed", self.seed);
        keys.add_some("turns", Some(self.turns).filter(|&turns| turns > 0));
        keys.add_some("slips", Some(self.slips).filter(|&slips| slips > 0));
        Some(keys.changed(self.changes.keys(None)?))
    }
}

impl Practice {
    pub fn position(&self) -> PracticePosition {
        let (drill, task, seed) = (self.drill, self.task(), self.seed);
        let mut position = PracticePosition { drill, task, seed, ..PracticePosition::default() };
        match &self.activity {
            Activity::Homework(assignment, student) => {
                position.homework = Some(assignment.title.clone());
                position.student =
                    student.as_ref().map(|(name, _)| name.clone()).unwrap_or_default();
            }
            Activity::Quiz(quiz) => {
                (position.homework, position.lesson) =
                    (Some(quiz.title.clone()), Some(Rc::clone(&quiz.packed)));
                position.student =
                    quiz.sheet.as_ref().map(|sheet| sheet.name.clone()).unwrap_or_default();
                position.turns = quiz.study.step;
            }
            Activity::Scheduling(attempt) => {
                (position.turns, position.slips) = (attempt.moves.len(), attempt.slips);
                position.given = attempt.given;
            }
            Activity::Drawing(study) => position.changes = study.changes(),
            Activity::None | Activity::Marking => {}
        }
        position
    }

    /// Whether a link to here would say the same.
    pub fn is_at(&self, linked: &PracticePosition) -> bool {
        !matches!(self.activity, Activity::None) && self.position().keys() == linked.keys()
    }

    pub fn go_to(&mut self, position: &PracticePosition, storage: &Storage) -> Result<()> {
        let &PracticePosition { drill, task, seed, turns, slips, .. } = position;
        if let Some(title) = &position.homework {
            let activity = match &position.lesson {
                Some(packed) => Quiz::open(title, packed).map(|quiz| Activity::Quiz(quiz.into())),
                None => Assignment::new(title, drill)
                    .map(|assignment| Activity::Homework(assignment, None)),
            };
            (self.activity, self.drill) =
                (activity.map_err(|error| error.within("homework"))?, drill);
            self.sign(&position.student, storage)?;
            return if let Activity::Quiz(quiz) = &mut self.activity {
                quiz.turn_to(turns)
            } else {
                Ok(())
            };
        }
        self.start(task, drill, seed)?;
        match &mut self.activity {
            Activity::Scheduling(attempt) => {
                let key = &attempt.puzzle.key;
                let too_many =
                    || Error::invalid(format!("this run has only {}", key.len())).within("turns");
                (attempt.moves, attempt.slips) =
                    (key.get(..turns).ok_or_else(too_many)?.to_vec(), slips);
                attempt.given = position.given;
                Ok(())
            }
            Activity::Drawing(study) => study.go_to(&position.changes),
            _ => Ok(()),
        }
    }
}
