//! The step of a lesson that is open: its text, its own stage, and the answer to its question.

use std::rc::Rc;

use crate::app::Pane;
use crate::app::experiment::{Experiment, Field, Setup};
use crate::app::job::Effort;
use crate::app::views::compare::Compare;
use crate::error::{Error, Result};
use crate::format::link::Keys;
use crate::lesson::{Feedback, Lesson, Page, Question, QuestionKind, Reply};
use crate::scenario::Scenario;
use crate::scene::{Size, Stage};
use crate::words::quoted;

#[derive(Clone, Debug)]
pub struct Study {
    pub lesson: Rc<Lesson>,
    /// From 0.
    pub step: usize,
    pub page: Rc<Page>,
    /// Tells this opening of a step from every other.
    pub opening: u64,
    pub stage: Experiment,
    /// An earlier answer has yet to be recalled.
    pub is_fresh: bool,
    answered: Option<Answered>,
    home: Rc<Home>,
}

#[derive(Clone, Debug)]
struct Answered {
    reply: Reply,
    feedback: Feedback,
    /// What was on the stage then.
    scenario: Scenario,
    fault: Option<Error>,
    /// It was asked for, and not found.
    is_shown: bool,
}

/// The stage as the step sets it.
#[derive(Debug)]
struct Home {
    setup: Setup,
    link: Option<String>,
}

impl Study {
    /// Takes the work of the step's runs off `allowance`.
    pub fn open(lesson: &Rc<Lesson>, step: usize, allowance: &mut u64) -> Result<Self> {
        let missing = || {
            let steps = lesson.steps.len();
            Error::invalid(format!("the lesson has steps 1 to {steps}, and no step {}", step + 1))
        };
        let page = lesson.steps.get(step).ok_or_else(missing)?.page_within(allowance)?;
        let mut stage = stage_of(&page).map_err(|error| error.on_line(page.link_line))?;
        stage.awaits_prediction = page.question.as_ref().is_some_and(Question::is_a_prediction);
        let mut sought = page.question.iter().flat_map(Question::sought);
        stage.conceals_automatic =
            sought.any(|&own| stage.work.scenario.settings.get(own).is_some());
        let home = Home { setup: stage.setup(), link: stage.link() }.into();
        let (lesson, page) = (Rc::clone(lesson), page.into());
        Ok(Self { lesson, step, page, opening: 0, stage, is_fresh: true, answered: None, home })
    }

    pub fn is_at(&self, lesson: &Rc<Lesson>, step: usize) -> bool {
        Rc::ptr_eq(lesson, &self.lesson) && step == self.step
    }

    /// The step's name in a link.
    pub fn name(&self) -> &str {
        self.lesson.steps.get(self.step).map_or("", |step| &step.name)
    }

    /// A pane that has nothing to do with the run takes the stage's place.
    pub fn shows_its_stage(&self) -> bool {
        !self.stage.inspection().pane.is_some_and(Pane::stands_alone)
    }

    /// The stage is no longer as the step set it.
    pub fn has_strayed(&self) -> bool {
        self.link().is_none_or(|keys| !keys.is_empty())
            || self.stage.fault_in(Field::Process).is_some()
    }

    /// An answer is about the stage, and lapses when that changes or a field is given a fault.
    fn answered(&self) -> Option<&Answered> {
        self.answered.as_ref().filter(|own| {
            own.scenario == self.stage.work.scenario && own.fault.as_ref() == self.stage.fault()
        })
    }

    fn has_a_goal(&self) -> bool {
        self.page.question.as_ref().is_some_and(|question| !question.is_a_prediction())
    }

    pub fn feedback(&self) -> Option<&Feedback> {
        self.answered().map(|own| &own.feedback)
    }

    pub fn given_reply(&self) -> Option<&Reply> {
        self.answered().map(|own| &own.reply)
    }

    pub fn shows_the_answer(&self) -> bool {
        self.answered().is_some_and(|own| own.is_shown)
    }

    pub fn is_done(&self) -> bool {
        self.page.question.is_none() || self.feedback().is_some_and(|feedback| feedback.right)
    }

    /// The reply, and the stage as far as it has been changed towards a goal.
    pub fn answer(&self) -> Keys {
        let mut keys = Keys::default();
        match self.given_reply() {
            Some(Reply::Lane(lane)) => keys.add("lane", Some(&lane.to_string())),
            Some(Reply::Number(number)) => keys.add("number", Some(number)),
            Some(Reply::Stage) => keys.add("checked", Some("1")),
            None => {}
        }
        keys.add("shown", self.shows_the_answer().then_some("1"));
        let changed = self.has_a_goal() && self.stage.work != self.home.setup.work;
        keys.add("stage", self.link().filter(|_| changed).as_deref());
        keys
    }

    /// Brings back an [`Study::answer`], once. A stage that a link has set stays as it is.
    pub fn recall(&mut self, answer: Keys) {
        if !std::mem::take(&mut self.is_fresh) {
            return;
        }
        // What a later release cannot read any more is only an answer to give again.
        let Ok(recalled) = self.clone().with_answer(answer) else { return };
        if self.has_a_goal() && !self.has_strayed() {
            self.stage = recalled.stage;
        } else {
            self.stage.awaits_prediction = recalled.stage.awaits_prediction;
        }
        self.answered = recalled.answered;
    }

    fn with_answer(mut self, mut answer: Keys) -> Result<Self> {
        self.follow(&mut Keys::parse(&answer.take("stage").unwrap_or_default()))?;
        let lane = answer.take("lane").and_then(|lane| lane.parse().ok()).map(Reply::Lane);
        let number = answer.take("number").map(Reply::Number);
        let reply = lane.or(number).or(answer.take("checked").map(|_| Reply::Stage));
        reply.iter().try_for_each(|reply| self.reply(reply))?;
        self.answered.iter_mut().for_each(|own| own.is_shown = answer.peek("shown").is_some());
        Ok(self)
    }

    pub fn reply(&mut self, reply: &Reply) -> Result<()> {
        let Some(question) = &self.page.question else { return Ok(()) };
        self.stage.compute(Effort::Whole)?;
        let fault = self.stage.fault().cloned();
        let feedback = match &fault {
            Some(fault) => Feedback::on_a_fault(fault),
            None => question.mark(reply, &self.stage.run),
        };
        feedback.tick.into_iter().for_each(|tick| self.stage.clock.stop_at(tick));
        self.stage.awaits_prediction = question.is_a_prediction() && !feedback.right;
        let (reply, scenario) = (reply.clone(), self.stage.work.scenario.clone());
        self.answered = Some(Answered { reply, feedback, scenario, fault, is_shown: false });
        Ok(())
    }

    pub fn show_answer(&mut self) -> Result<()> {
        let Some(question) = &self.page.question else { return Ok(()) };
        let setup = match &question.kind {
            QuestionKind::Goal { example, .. } => read_stage(&mut Keys::parse(example))?,
            _ => self.home.setup.clone(),
        };
        if self.has_a_goal() || self.stage.work != setup.work {
            self.stage.set_up(setup)?;
        }
        self.reply(&question.right_reply())?;
        self.answered.iter_mut().for_each(|own| own.is_shown = true);
        Ok(())
    }

    /// The stage's keys where they differ from the step's, each after an `&`.
    pub fn link(&self) -> Option<String> {
        let (link, tick) = (self.stage.link(), self.stage.intended_tick());
        Some(if link != self.home.link {
            format!("&{}&tick={}", link?, tick_value(tick))
        } else if tick != self.home.setup.tick {
            format!("&tick={}", tick_value(tick))
        } else {
            String::new()
        })
    }

    /// Reads the keys of [`Study::link`].
    pub fn follow(&mut self, keys: &mut Keys) -> Result<()> {
        let mut setup = self.home.setup.clone();
        if keys.has_process() {
            setup = read_stage(keys)?;
        } else if keys.peek("tick").is_some() {
            setup.tick = keys.tick()?;
        }
        self.stage.recognize(&mut setup);
        self.stage.set_up(setup)
    }
}

fn tick_value(tick: u64) -> String {
    if tick == u64::MAX { "end".to_owned() } else { tick.to_string() }
}

/// An address that was copied from the playground may name the schemes that race in Compare.
fn read_stage(keys: &mut Keys) -> Result<Setup> {
    Compare::default().read(keys)?;
    Setup::read(keys)
}

/// In a lesson, a key or a highlight that has no effect is its author's mistake.
fn stage_of(page: &Page) -> Result<Experiment> {
    let mut keys = Keys::parse(&page.link);
    let mut stage = Experiment::new(read_stage(&mut keys)?)?;
    if let Some(key) = keys.unread().next() {
        return Err(Error::invalid(format!(
            "the key {} does not apply to this stage",
            quoted(key)
        )));
    }
    // A step's text has quoted this run already, so making it again is no long wait.
    stage.compute(Effort::Whole)?;
    let (moment, viewport) =
        (stage.run.moment(0), stage.viewport(Size { width: 800.0, height: None }));
    let drawn =
        Stage::new(&stage.run, &moment, &viewport, stage.overlays()).beside(stage.second(), 0);
    match page.highlights.iter().find(|&&part| drawn.place_of(part).is_none()) {
        Some(part) => Err(Error::invalid(format!("this stage has no {part} to highlight"))),
        None => Ok(stage),
    }
}
