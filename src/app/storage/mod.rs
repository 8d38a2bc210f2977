//! What the browser keeps. From one visit to the next, that is the last work, the lecture in the
//! making, the place in the course, and the answers. Through a reload, it is the tab's [`Session`].
//!
//! All of it is JSON with a format number. The fixtures in `tests/fixtures/browser-*` hold every
//! later release to reading it.

pub mod format_1;
mod session;

pub use session::Session;

use std::collections::BTreeMap;
use std::rc::Rc;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::views::lessons::LessonPosition;
use super::{App, Mode};
use crate::error::{Error, Result};
use crate::figure::{Bookmark, Playback, Showing};
use crate::lesson::{Answer, Lecture, Lesson, Study};
use crate::practice::{Answers, Assignment, same_name};
use crate::saved::json::fault;

const FORMAT: u64 = 2;

const WORK: &str = "work";
const PLACE: &str = "place";
const STEP: &str = "step ";
const STUDENT: &str = "student";
const HOMEWORK: &str = "homework ";

/// Entries by their names. Each thing has its own, so that two tabs do not overwrite each other's.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Storage(pub Rc<BTreeMap<String, Rc<str>>>);

#[derive(Serialize, Deserialize)]
struct LastWork {
    figure: Bookmark,
    playback: Playback,
}

/// The step that was open last, and its lesson's title.
#[derive(Serialize, Deserialize)]
pub struct Place {
    pub title: String,
    pub position: LessonPosition,
}

/// A step is done once it has been seen, or its question has been answered rightly.
#[derive(Default, Serialize, Deserialize)]
pub struct Progress {
    pub is_done: bool,
    pub answer: Answer,
}

/// The name that was last given for homework.
#[derive(Default, Serialize, Deserialize)]
struct Student {
    name: String,
}

#[derive(Serialize, Deserialize)]
struct Numbered<T> {
    format: u64,
    #[serde(flatten)]
    contents: T,
}

fn write(contents: &impl Serialize) -> String {
    serde_json::to_string(&Numbered { format: FORMAT, contents }).unwrap_or_default()
}

fn read<T: DeserializeOwned>(json: &str) -> Result<T> {
    match serde_json::from_str(json).map_err(fault)? {
        Numbered { format: FORMAT, contents } => Ok(contents),
        Numbered { format, .. } => Err(Error::malformed(format!(
            "it has format {format}, and this release reads format {FORMAT}"
        ))),
    }
}

impl Storage {
    pub const LECTURE: &str = "lecture";

    /// Whether an entry is work that no address holds.
    pub fn has_no_other_home(name: &str) -> bool {
        name == Self::LECTURE || name.starts_with(HOMEWORK)
    }

    pub fn set(&mut self, name: &str, json: &str) {
        if self.0.get(name).is_none_or(|kept| **kept != *json) {
            Rc::make_mut(&mut self.0).insert(name.to_owned(), json.into());
        }
    }

    fn get<T: DeserializeOwned>(&self, name: &str) -> Option<T> {
        read(self.0.get(name)?).ok()
    }

    pub fn lecture(&self) -> Lecture {
        self.get(Self::LECTURE).unwrap_or_default()
    }

    pub(super) fn keep_the_lecture(&mut self, lecture: &Lecture) {
        self.set(Self::LECTURE, &write(lecture));
    }

    pub(super) fn student(&self) -> String {
        self.get::<Student>(STUDENT).unwrap_or_default().name
    }

    pub(super) fn keep_the_student(&mut self, name: &str) {
        self.set(STUDENT, &write(&Student { name: name.to_owned() }));
    }

    pub(super) fn answers(&self, assignment: &Assignment, student: &str) -> Option<Answers> {
        Answers::read(self.0.get(&homework_name(assignment, student))?).ok()
    }

    /// As the file that is handed in, which has its own format.
    pub(super) fn keep_the_answers(&mut self, answers: &Answers) {
        self.set(&homework_name(&answers.assignment, &answers.name), &answers.write());
    }

    pub fn link_to_the_last_work(&self) -> Option<String> {
        let LastWork { figure, playback } = self.get(WORK)?;
        let mut keys = figure.keys(None)?;
        playback.write(&mut keys);
        Some(keys.to_string())
    }

    /// The title of the lesson that was open last, and the link to its step.
    pub fn place(&self) -> Option<(String, String)> {
        let Place { title, position } = self.get(PLACE)?;
        Some((title, position.keys()?.to_string()))
    }

    pub(super) fn keep_the_place(&mut self, place: &Place) {
        self.set(PLACE, &write(place));
    }

    pub fn progress(&self, lesson: &Lesson, step: usize) -> Progress {
        self.get(&step_name(lesson, step)).unwrap_or_default()
    }

    pub(super) fn keep_the_progress(&mut self, study: &Study, progress: &Progress) {
        self.set(&step_name(&study.lesson, study.step), &write(progress));
    }

    pub fn steps_done(&self, lesson: &Lesson) -> usize {
        (0..lesson.steps.len()).filter(|&step| self.progress(lesson, step).is_done).count()
    }

    pub(super) fn forget_the_course(&mut self) {
        Rc::make_mut(&mut self.0).retain(|name, _| name != PLACE && !name.starts_with(STEP));
    }
}

/// Neither a title nor a name has a line end.
fn homework_name(Assignment { title, drill }: &Assignment, student: &str) -> String {
    format!("{HOMEWORK}{} {} {title}\n{}", drill.kind(), drill.level, same_name(student))
}

/// A user's own lesson goes by a checksum of its text.
fn step_name(lesson: &Lesson, step: usize) -> String {
    let checksum = || miniz_oxide::mz_adler32_oxide(1, lesson.source.as_bytes()).to_string();
    let step = lesson.steps.get(step).map_or("", |step| &step.name);
    format!("{STEP}{} {step}", lesson.id.map_or_else(checksum, str::to_owned))
}

impl App {
    /// Before an audience nothing is recalled or kept, so a rehearsal gives no answer away.
    pub(super) fn remember(&mut self) {
        if self.mode() != Mode::Desk || self.figure().clock().is_playing() {
            return;
        }
        if self.open_lesson().is_some_and(|lessons| lessons.shows_a_step()) {
            return self.lessons.remember(&mut self.storage);
        }
        // An example that was only looked at must not replace what the user has made.
        let (figure, experiment) = (&self.desk.figure, &self.desk.figure.experiment);
        let is_own = experiment.work.example.is_none() || experiment.changed_settings() > 0;
        let has_a_link = experiment.can_be_shared() || experiment.stored_name().is_some();
        if figure.showing == Showing::Stage && is_own && experiment.can_undo() && has_a_link {
            let playback =
                Playback { speed: self.speed, repeat: figure.clock().repeat, plays: None };
            self.storage.set(WORK, &write(&LastWork { figure: figure.bookmark(), playback }));
        }
    }
}
