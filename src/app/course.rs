//! The Lessons view's state. A step takes over the stage, and the user's own work waits aside.

use std::rc::Rc;

use super::{Playground, View};
use crate::error::{Error, Result};
use crate::format::link::Keys;
use crate::format::{decode, pack, unpack};
use crate::input_limits;
use crate::lesson::{Feedback, Kind, Lesson, Page, Reply};
use crate::scene::{Part, Size, Stage};
use crate::words::{listed, quoted};

#[derive(Clone, Debug)]
pub enum Learn {
    /// Go to a step, counted from 0, as the lesson sets it up.
    Open(Rc<Lesson>, usize),
    Next,
    Previous,
    Reply(Reply),
    ShowAnswer,
    /// Take what is on the stage to the playground.
    Experiment,
}

/// The lessons, and the place in them that was last open.
#[derive(Clone, Debug)]
pub struct Course {
    /// The built-in ones, and then perhaps the user's own.
    pub lessons: Vec<Rc<Lesson>>,
    pub lesson: Rc<Lesson>,
    pub step: usize,
}

/// The step that is open.
#[derive(Clone, Debug)]
pub struct Study {
    pub page: Rc<Page>,
    pub feedback: Option<Feedback>,
    /// The lesson as a link's key, which can be long.
    key: Rc<str>,
    /// The stage's link and tick as the step set them.
    home: (Option<String>, u64),
    aside: Rc<Playground>,
}

impl Course {
    pub fn new() -> Result<Self> {
        let lessons: Vec<_> = Lesson::course()?.into_iter().map(Rc::new).collect();
        let lesson =
            lessons.first().cloned().ok_or_else(|| Error::invalid("there are no lessons"))?;
        Ok(Self { lessons, lesson, step: 0 })
    }

    /// The step after this one, or before it, through the whole course.
    pub fn neighbour(&self, forwards: bool) -> Option<(Rc<Lesson>, usize)> {
        let steps = self
            .lessons
            .iter()
            .flat_map(|lesson| (0..lesson.steps.len()).map(move |step| (lesson, step)));
        let here = steps
            .clone()
            .position(|(lesson, step)| Rc::ptr_eq(lesson, &self.lesson) && step == self.step)?;
        let (lesson, step) =
            steps.clone().nth(if forwards { here + 1 } else { here.checked_sub(1)? })?;
        Some((Rc::clone(lesson), step))
    }

    fn named(&self, id: &str) -> Result<Rc<Lesson>> {
        let built_in = || self.lessons.iter().filter_map(|lesson| Some((lesson.id?, lesson)));
        let found = (1_usize..)
            .zip(built_in())
            .find(|(place, (own, _))| *own == id || place.to_string() == id);
        found.map(|(_, (_, lesson))| Rc::clone(lesson)).ok_or_else(|| {
            Error::invalid(format!(
                "there is no lesson {}; the lessons are {}",
                quoted(id),
                listed(built_in().map(|(id, _)| id))
            ))
        })
    }
}

impl Playground {
    pub(super) fn learn(&mut self, learn: Learn) -> Result<()> {
        match learn {
            Learn::Open(lesson, step) => self.open_step(lesson, step)?,
            Learn::Next | Learn::Previous => {
                let neighbour = self.course.neighbour(matches!(learn, Learn::Next));
                if let Some((lesson, step)) = neighbour.filter(|_| self.view() == View::Lessons) {
                    self.open_step(lesson, step)?;
                }
            }
            Learn::Reply(reply) => self.reply(&reply)?,
            Learn::ShowAnswer => {
                let page = self.study.as_ref().map(|study| Rc::clone(&study.page));
                if let Some(question) = page.as_ref().and_then(|page| page.question.as_ref()) {
                    if let Kind::Goal { example, .. } = &question.kind {
                        self.set_stage(&mut Keys::parse(example))?;
                    }
                    self.reply(&question.right_reply())?;
                }
            }
            Learn::Experiment => {
                let (work, options, tick) = (self.work.clone(), self.options.clone(), self.tick());
                self.leave_lessons();
                self.show_view(if work.scenario.tape.is_some() {
                    View::Programs
                } else {
                    View::Playground
                })?;
                self.start_over(work)?;
                self.options = options;
                self.clock.aim_at(tick, self.last_tick());
            }
        }
        Ok(())
    }

    /// Opens a user's own lesson, if every one of its steps can be opened.
    pub(super) fn open_lesson(&mut self, source: &str, step: usize) -> Result<()> {
        let lesson = Rc::new(Lesson::parse(source)?);
        let mut trial = self.clone();
        trial.course.lessons.retain(|lesson| lesson.id.is_some());
        trial.course.lessons.push(Rc::clone(&lesson));
        let mut allowance = input_limits::LESSON_WORK.most;
        for step in 0..lesson.steps.len() {
            trial.open_step_within(Rc::clone(&lesson), step, &mut allowance)?;
        }
        trial.open_step(lesson, step)?;
        *self = trial;
        Ok(())
    }

    pub(super) fn open_step(&mut self, lesson: Rc<Lesson>, step: usize) -> Result<()> {
        self.open_step_within(lesson, step, &mut { input_limits::LESSON_WORK.most })
    }

    /// Takes the work of the step's runs off `allowance`.
    fn open_step_within(
        &mut self,
        lesson: Rc<Lesson>,
        step: usize,
        allowance: &mut u64,
    ) -> Result<()> {
        let missing = || {
            Error::invalid(format!(
                "the lesson has steps 1 to {}, and no step {}",
                lesson.steps.len(),
                step + 1
            ))
        };
        let page = Rc::new(lesson.steps.get(step).ok_or_else(missing)?.page_within(allowance)?);
        let aside = self
            .study
            .as_ref()
            .map_or_else(|| Rc::new(self.clone()), |study| Rc::clone(&study.aside));
        let mut opened = Self { race: None, findings: None, ..self.clone() };
        opened.set_up(&page).map_err(|error| error.on_line(page.link_line))?;
        opened.forget_history();
        let key = match (&self.study, lesson.id) {
            (Some(study), _) if Rc::ptr_eq(&lesson, &self.course.lesson) => Rc::clone(&study.key),
            (_, Some(id)) => format!("lesson={id}").into(),
            (_, None) => {
                format!("lesson-text={}", pack(lesson.source.as_bytes()).unwrap_or_default()).into()
            }
        };
        let home = (opened.stage_link(), opened.tick());
        opened.study = Some(Study { page, feedback: None, key, home, aside });
        (opened.course.lesson, opened.course.step) = (lesson, step);
        *self = opened;
        Ok(())
    }

    /// In a lesson, a key or a highlight that has no effect is its author's mistake.
    fn set_up(&mut self, page: &Page) -> Result<()> {
        let mut keys = Keys::parse(&page.link);
        self.set_stage(&mut keys)?;
        if let Some(key) = keys.unread().next() {
            return Err(Error::invalid(format!(
                "the key {} does not apply to this stage",
                quoted(key)
            )));
        }
        // A step's text has quoted this run already, so making it again is no long wait.
        self.compute(u64::MAX)?;
        let viewport = self.viewport(Size { width: 800.0, height: None });
        let moment = self.run.moment(0);
        let stage = Stage::new(&self.run, &moment, &viewport, self.overlays());
        match page.highlights.iter().find(|&&part| stage.place_of(part).is_none()) {
            Some(part) => Err(Error::invalid(format!("this stage has no {part} to highlight"))),
            None => Ok(()),
        }
    }

    /// Brings back the work that was set aside.
    pub(super) fn leave_lessons(&mut self) {
        if let Some(study) = self.study.take() {
            let (course, hall) = (self.course.clone(), self.hall.clone());
            *self = Self { course, hall, dialog: self.dialog, ..Rc::unwrap_or_clone(study.aside) };
            self.clock.playing = false;
        }
    }

    fn reply(&mut self, reply: &Reply) -> Result<()> {
        self.compute(u64::MAX)?;
        let Some(study) = &mut self.study else { return Ok(()) };
        study.feedback =
            study.page.question.as_ref().map(|question| question.mark(reply, &self.run));
        if let Some(tick) = study.feedback.as_ref().and_then(|feedback| feedback.tick) {
            self.clock.stop_at(tick.min(self.run.ticks()));
        }
        Ok(())
    }

    /// A prediction has been asked for, and not yet got right.
    pub fn awaits_prediction(&self) -> bool {
        self.study.as_ref().is_some_and(|study| {
            let asked =
                study.page.question.as_ref().is_some_and(|question| question.is_a_prediction());
            asked && !study.feedback.as_ref().is_some_and(|feedback| feedback.right)
        })
    }

    pub fn highlights(&self) -> &[Part] {
        self.study.as_ref().map_or(&[], |study| &study.page.highlights)
    }

    /// The stage is no longer as the step set it.
    pub fn has_strayed(&self) -> bool {
        self.study.as_ref().is_some_and(|study| study.home != (self.stage_link(), self.tick()))
    }

    /// The step's own link, with the stage's keys only where they differ from the step's.
    pub(super) fn lesson_address(&self, study: &Study) -> Option<String> {
        let (stage, tick) = (self.stage_link(), self.tick());
        let mut address = format!("view=lessons&{}&step={}", study.key, self.course.step + 1);
        if stage != study.home.0 {
            address += &format!("&{}&tick={tick}", stage?);
        } else if tick != study.home.1 {
            address += &format!("&tick={tick}");
        }
        Some(address)
    }

    pub(super) fn follow_to_lesson(&mut self, keys: &mut Keys) -> Result<()> {
        let step = keys.read("step", |text| {
            let step = text.trim().parse::<u32>().ok().and_then(|step| step.checked_sub(1));
            step.ok_or_else(|| {
                Error::invalid(format!("{} is not a whole number from 1", quoted(text)))
            })
        })?;
        let step = step.unwrap_or(0) as usize;
        match keys.read("lesson-text", |packed| decode(&unpack(packed)?))? {
            Some(source) => self.open_lesson(&source, step)?,
            None => self.open_step(
                self.course.named(&keys.take("lesson").unwrap_or_else(|| "1".to_owned()))?,
                step,
            )?,
        }
        if keys.has_process() {
            self.set_stage(keys)?;
        } else if keys.unread().any(|key| key == "tick") {
            self.clock.stop_at(keys.tick()?.min(self.last_tick()));
        }
        Ok(())
    }
}
