//! What the browser keeps from one visit to the next: the last work, the lecture in the making, the
//! place in the course, and the answers. Each has an entry of its own, so that two tabs do not
//! overwrite each other's.

use std::rc::Rc;

use super::{App, Mode, View};
use crate::lesson::{Lecture, Lesson};
use crate::link::Keys;
use crate::practice::{Answers, Assignment, plain_name};

const WORK: &str = "work";
const PLACE: &str = "place";
const STEP: &str = "step ";
const STUDENT: &str = "student";
const HOMEWORK: &str = "homework ";

/// Names and values. They are few, and a map would make the page larger to load.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Memory(pub Rc<Vec<(String, String)>>);

impl Memory {
    pub const DRAFT: &str = "lecture";

    /// Whether an entry is work that no address holds.
    pub fn has_no_other_home(name: &str) -> bool {
        name == Self::DRAFT || name.starts_with(HOMEWORK)
    }

    pub(super) fn draft(&self) -> Lecture {
        Lecture::from_stored(self.get(Self::DRAFT).unwrap_or_default())
    }

    pub(super) fn keep_the_draft(&mut self, draft: &Lecture) {
        self.set(Self::DRAFT, draft.stored());
    }

    /// The name that was last given for homework.
    pub(super) fn student(&self) -> &str {
        self.get(STUDENT).unwrap_or_default()
    }

    pub(super) fn keep_the_student(&mut self, name: &str) {
        self.set(STUDENT, name.to_owned());
    }

    pub(super) fn answers(&self, assignment: &Assignment, name: &str) -> Option<Answers> {
        Answers::read(self.get(&homework_name(assignment, name))?).ok()
    }

    pub(super) fn keep_the_answers(&mut self, answers: &Answers) {
        self.set(&homework_name(&answers.assignment, &answers.name), answers.write());
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.0.iter().find(|(own, _)| own == name).map(|(_, value)| value.as_str())
    }

    /// The link to the user's last work.
    pub fn work(&self) -> Option<&str> {
        self.get(WORK)
    }

    /// The title of the lesson that was open last, and the link to its step.
    pub fn place(&self) -> Option<(String, String)> {
        let mut keys = Keys::parse(self.get(PLACE)?);
        keys.take("title").zip(keys.take("link"))
    }

    /// A step is done once it has been seen, or its question has been answered rightly.
    pub fn is_done(&self, lesson: &Lesson, step: usize) -> bool {
        self.step(&name_of(lesson, step)).peek("done").is_some()
    }

    pub fn steps_done(&self, lesson: &Lesson) -> usize {
        (0..lesson.steps.len()).filter(|&step| self.is_done(lesson, step)).count()
    }

    pub(super) fn forget_the_course(&mut self) {
        Rc::make_mut(&mut self.0).retain(|(name, _)| name != PLACE && !name.starts_with(STEP));
    }

    fn step(&self, name: &str) -> Keys {
        Keys::parse(self.get(name).unwrap_or_default())
    }

    pub fn set(&mut self, name: &str, value: String) {
        if self.get(name) != Some(&value) {
            let entries = Rc::make_mut(&mut self.0);
            entries.retain(|(own, _)| own != name);
            entries.push((name.to_owned(), value));
        }
    }
}

fn homework_name(assignment: &Assignment, student: &str) -> String {
    format!("{HOMEWORK}{} {}", assignment.link(), plain_name(student))
}

/// A user's own lesson goes by a checksum of its text.
fn name_of(lesson: &Lesson, step: usize) -> String {
    let checksum = || miniz_oxide::mz_adler32_oxide(1, lesson.source.as_bytes()).to_string();
    let step = lesson.steps.get(step).map_or("", |step| &step.name);
    format!("{STEP}{} {step}", lesson.id.map_or_else(checksum, str::to_owned))
}

impl App {
    /// Before an audience nothing is recalled or kept, so a rehearsal gives no answer away.
    pub(super) fn remember(&mut self) {
        if self.mode() != Mode::Desk || self.clock().is_playing() {
            return;
        }
        match self.view {
            View::Playground | View::Programs => self.remember_the_work(),
            View::Lessons if self.lessons.shows_a_step() => self.remember_the_step(),
            _ => {}
        }
    }

    /// An example that was only looked at must not replace what the user has made.
    fn remember_the_work(&mut self) {
        let experiment = self.experiment();
        let is_own = experiment.work.example.is_none() || experiment.changed_settings() > 0;
        if let Some(address) = (is_own && experiment.can_undo()).then(|| self.address()).flatten() {
            self.memory.set(WORK, address);
        }
    }

    fn remember_the_step(&mut self) {
        let study = &mut self.lessons.study;
        let name = name_of(&study.lesson, study.step);
        let mut earlier = self.memory.step(&name);
        let was_done = earlier.take("done").is_some();
        study.recall(earlier);

        let (mut step, mut place) = (study.answer(), Keys::default());
        step.add("done", (was_done || study.is_done()).then_some("1"));
        place.add("title", Some(&study.lesson.title));
        place.add("link", self.lessons.link().as_deref());
        self.memory.set(&name, step.to_string());
        self.memory.set(PLACE, place.to_string());
    }
}
