//! The step of a lesson that is open: its text, its own stage, and the answer to its question.

use std::rc::Rc;

use super::Set;
use crate::app::Showing;
use crate::error::{Error, Result};
use crate::figure::experiment::{Field, Recipe};
use crate::figure::job::Effort;
use crate::lesson::{Feedback, Lesson, Page, Question, QuestionKind, Reply};
use crate::link::Keys;
use crate::scenario::Scenario;

#[derive(Clone, Debug)]
pub struct Study {
    pub lesson: Rc<Lesson>,
    /// From 0.
    pub step: usize,
    pub page: Rc<Page>,
    /// Tells this opening of a step from every other.
    pub opening: u64,
    pub set: Set,
    /// An earlier answer has yet to be recalled.
    pub is_fresh: bool,
    answered: Option<Answered>,
    /// As the step sets it.
    pub home: Rc<Set>,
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
    /// The tick at which it left the stage.
    tick: u64,
}

impl Study {
    /// Takes the work of the step's runs off `allowance`.
    pub fn open(lesson: &Rc<Lesson>, step: usize, allowance: &mut u64) -> Result<Self> {
        let missing = || {
            let steps = lesson.steps.len();
            Error::invalid(format!("the lesson has steps 1 to {steps}, and no step {}", step + 1))
        };
        let (page, set) =
            lesson.steps.get(step).ok_or_else(missing)?.page_within(allowance, Set::of)?;
        let mut set = set.map_or_else(Set::bare, Ok)?;
        if let Some(staging) = page
            .staging
            .as_ref()
            .filter(|_| page.question.is_some() && set.showing != Showing::Stage)
        {
            return Err(Error::invalid("a question needs a stage, and this is a race")
                .on_line(staging.line));
        }
        let stage = &mut set.stage;
        stage.awaits_prediction = page.question.as_ref().is_some_and(Question::is_a_prediction);
        let mut sought = page.question.iter().flat_map(Question::sought);
        stage.conceals_automatic =
            sought.any(|&own| stage.work.scenario.settings.get(own).is_some());
        let (lesson, page, home) = (Rc::clone(lesson), page.into(), set.clone().into());
        Ok(Self { lesson, step, page, opening: 0, set, is_fresh: true, answered: None, home })
    }

    /// The step in place of an earlier version of itself, whose figure stays if it was set alike.
    pub fn going_on_from(mut self, earlier: Option<Self>) -> Self {
        let link = |study: &Self| study.page.staging.as_ref().map(|own| own.link.clone());
        if let Some(earlier) = earlier.filter(|own| link(own) == link(&self)) {
            let fresh = std::mem::replace(&mut self.set, earlier.set).stage;
            self.set.stage.awaits_prediction = fresh.awaits_prediction;
            self.set.stage.conceals_automatic = fresh.conceals_automatic;
        }
        self
    }

    pub fn is_at(&self, lesson: &Rc<Lesson>, step: usize) -> bool {
        Rc::ptr_eq(lesson, &self.lesson) && step == self.step
    }

    /// The step's name in a link.
    pub fn name(&self) -> &str {
        self.lesson.steps.get(self.step).map_or("", |step| &step.name)
    }

    /// The stage is no longer as the step set it.
    pub fn has_strayed(&self) -> bool {
        self.link().is_none_or(|keys| !keys.is_empty())
            || self.set.stage.fault_in(Field::Process).is_some()
    }

    /// An answer is about the stage, and lapses when that changes or a field is given a fault.
    fn answered(&self) -> Option<&Answered> {
        self.answered.as_ref().filter(|own| {
            own.scenario == self.set.stage.work.scenario
                && own.fault.as_ref() == self.set.stage.fault()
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

    /// The tick at which the clicker's walk starts.
    pub fn first_tick(&self) -> u64 {
        self.answered().map_or(self.home.tick(), |own| own.tick)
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
        let changed = self.has_a_goal() && self.set.stage.work != self.home.stage.work;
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
            self.set.stage = recalled.set.stage;
        } else {
            self.set.stage.awaits_prediction = recalled.set.stage.awaits_prediction;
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
        self.set.stage.compute(Effort::Whole)?;
        let fault = self.set.stage.fault().cloned();
        let feedback = match &fault {
            Some(fault) => Feedback::on_a_fault(fault),
            None => question.mark(reply, &self.set.stage.run),
        };
        feedback.tick.into_iter().for_each(|tick| self.set.stage.clock.stop_at(tick));
        self.set.stage.awaits_prediction = question.is_a_prediction() && !feedback.right;
        let (reply, scenario) = (reply.clone(), self.set.stage.work.scenario.clone());
        self.answered = Some(Answered {
            reply,
            feedback,
            scenario,
            fault,
            is_shown: false,
            tick: self.set.tick(),
        });
        Ok(())
    }

    pub fn show_answer(&mut self) -> Result<()> {
        let Some(question) = &self.page.question else { return Ok(()) };
        let setup = match &question.kind {
            QuestionKind::Goal { example, .. } => {
                let mut setup = Recipe::read(&mut Keys::parse(example))?;
                setup.extras.inspection = self.home.stage.inspection();
                setup
            }
            _ => self.home.stage.setup(),
        };
        if self.has_a_goal() || self.set.stage.work != setup.work {
            self.set.stage.set_up(setup)?;
        }
        self.reply(&question.right_reply())?;
        self.answered.iter_mut().for_each(|own| own.is_shown = true);
        Ok(())
    }

    /// The stage's keys where they differ from the step's, each after an `&`.
    pub fn link(&self) -> Option<String> {
        let (link, tick) = (self.set.link(), self.set.tick());
        Some(if link != self.home.link() {
            format!("&{}&tick={}", link?, tick_value(tick))
        } else if tick != self.home.tick() {
            format!("&tick={}", tick_value(tick))
        } else {
            String::new()
        })
    }

    /// Reads the keys of [`Study::link`].
    pub fn follow(&mut self, keys: &mut Keys) -> Result<()> {
        self.set.follow(keys, &self.home)
    }
}

fn tick_value(tick: u64) -> String {
    if tick == u64::MAX { "end".to_owned() } else { tick.to_string() }
}
