//! The step of a lesson that is open: its text, its own figure, and the answer to its question.

use std::cell::RefCell;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::page::Wording;
use super::staged::Staged;
use super::{Dial, Feedback, Lesson, Page, Question, QuestionKind, Reply, Unfolding, Walk, naming};
use crate::error::{Error, Result};
use crate::figure::experiment::{Field, Pane, Quest, Script};
use crate::figure::{Bookmark, Effort, Figure, Panel, Playback, Showing};
use crate::input_limits::LESSON_WORK;
use crate::link::Keys;
use crate::run::{Run, Seek};
use crate::scenario::Scenario;

#[derive(Clone, Debug)]
pub struct Study {
    pub lesson: Rc<Lesson>,
    /// From 0.
    pub step: usize,
    pub page: Rc<Page>,
    /// Tells this opening of a step from every other.
    pub opening: u64,
    pub figure: Figure,
    pub panels: Vec<Panel>,
    pub playback: Playback,
    pub dial: Option<Dial>,
    pub unfolding: Unfolding,
    answered: Option<Answered>,
    /// The code of a scheme that is marked once the search for a counterexample is over.
    on_trial: Option<String>,
    /// The figure as the step sets it.
    pub home: Rc<Figure>,
    /// The latest wording, and the run that it quotes.
    worded: RefCell<Option<(Rc<Run>, Rc<Wording>)>>,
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

/// What it takes to answer a step again.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Answer {
    pub reply: Option<Reply>,
    pub is_shown: bool,
    /// The stage, if it has been changed towards a goal.
    pub stage: Option<Bookmark>,
}

impl Study {
    pub fn open(lesson: &Rc<Lesson>, step: usize) -> Result<Self> {
        Self::open_within(lesson, step, &mut { LESSON_WORK.most })
    }

    /// Takes the work of the step's runs off `allowance`.
    pub fn open_within(lesson: &Rc<Lesson>, step: usize, allowance: &mut u64) -> Result<Self> {
        let missing = || {
            let steps = lesson.steps.len();
            Error::invalid(format!("the lesson has steps 1 to {steps}, and no step {}", step + 1))
        };
        let (page, staged) =
            lesson.steps.get(step).ok_or_else(missing)?.page_within(allowance, Staged::of)?;
        let Staged { mut figure, panels, playback } = staged.map_or_else(Staged::nothing, Ok)?;
        if let (Some(staging), Some(_)) = (&page.staging, &page.question)
            && figure.showing != Showing::Stage
        {
            return Err(Error::invalid("a question needs a stage, and this is a race")
                .on_line(staging.line));
        }
        let asked = page.question.iter().flat_map(|question| naming::linked_in(&question.ask));
        let mut linked = naming::linked_in(&page.text).into_iter().chain(asked);
        if let Some(part) = linked.find(|&part| !figure.has(part)) {
            let lacking = Error::invalid(format!(
                "the text links to {part}, which is not on this step's stage"
            ));
            return Err(lacking.on_line(lesson.steps[step].line));
        }
        let wish = page.staging.as_ref().and_then(|staging| staging.dial.as_ref());
        let dial = wish
            .map(|wish| wish.on(&figure).map_err(|error| error.on_line(wish.line)))
            .transpose()?;
        let experiment = &mut figure.experiment;
        experiment.awaits_prediction =
            page.question.as_ref().is_some_and(Question::is_a_prediction);
        let mut sought = page.question.iter().flat_map(Question::sought);
        experiment.conceals_automatic =
            sought.any(|&setting| experiment.work.scenario.settings.get(setting).is_some());
        let unfolding = Unfolding::of(&page.text);
        let (lesson, page, home) = (Rc::clone(lesson), page.into(), figure.clone().into());
        Ok(Self {
            lesson,
            step,
            page,
            opening: 0,
            figure,
            panels,
            playback,
            dial,
            unfolding,
            answered: None,
            on_trial: None,
            home,
            worded: RefCell::default(),
        })
    }

    /// The step in place of an earlier version of itself, whose figure stays if it was set alike.
    pub fn going_on_from(mut self, earlier: Option<Self>) -> Self {
        let link = |study: &Self| study.page.staging.as_ref().map(|staging| staging.link.clone());
        if let Some(earlier) = earlier.filter(|earlier| link(earlier) == link(&self)) {
            let fresh = std::mem::replace(&mut self.figure, earlier.figure);
            self.playback = earlier.playback;
            self.figure.highlights = fresh.highlights;
            self.figure.experiment.awaits_prediction = fresh.experiment.awaits_prediction;
            self.figure.experiment.conceals_automatic = fresh.experiment.conceals_automatic;
        }
        self
    }

    pub fn is_at(&self, lesson: &Rc<Lesson>, step: usize) -> bool {
        Rc::ptr_eq(lesson, &self.lesson) && step == self.step
    }

    /// The lesson's title slide: a first step without a stage, under the lesson's own title.
    pub fn is_a_title(&self) -> bool {
        let first = self.lesson.steps.first().filter(|_| self.step == 0);
        self.page.staging.is_none() && first.is_some_and(|first| first.title == self.lesson.title)
    }

    /// The title and the text, whose figures follow the run on the stage.
    pub fn wording(&self) -> Rc<Wording> {
        let (run, own) = (&self.figure.experiment.run, &self.home.experiment.run);
        let mut worded = self.worded.borrow_mut();
        worded.take_if(|(quoted, _)| !Rc::ptr_eq(quoted, run));
        let (_, wording) = worded.get_or_insert_with(|| {
            let is_edited = self.figure.shows_the_experiment()
                && (run.scheme, &run.chosen, &run.given) != (own.scheme, &own.chosen, &own.given);
            (Rc::clone(run), self.page.wording(is_edited.then_some(run)).into())
        });
        Rc::clone(wording)
    }

    /// The step's name in a link.
    pub fn name(&self) -> &str {
        self.lesson.steps.get(self.step).map_or("", |step| &step.name)
    }

    /// A pane that has nothing to do with the run takes the stage's place.
    pub fn shows_a_run(&self) -> bool {
        let pane = self.figure.experiment.inspection().pane;
        let is_replaced =
            self.figure.showing == Showing::Stage && pane.is_some_and(Pane::stands_alone);
        self.figure.shows_the_experiment() && !is_replaced
    }

    /// The parts of the figure that are no longer as the step set them.
    pub fn changes(&self) -> Bookmark {
        let (now, tick) = (self.figure.bare_bookmark(), self.figure.intended_tick());
        let untimed = |bookmark: Bookmark| Bookmark { tick: None, ..bookmark }.keys(None);
        if untimed(now.clone()) != untimed(self.home.bare_bookmark()) {
            return Bookmark { tick: Some(tick), ..now };
        }
        let tick = Some(tick).filter(|&tick| tick != self.home.intended_tick());
        Bookmark { tick, unfinished: now.unfinished, ..Bookmark::default() }
    }

    /// What `changes` leaves out is as the step sets it.
    pub fn go_to(&mut self, changes: &Bookmark) -> Result<()> {
        let (mut whole, home) = (changes.clone(), self.home.bookmark());
        if whole.recipe.is_none() {
            (whole.recipe, whole.lineup, whole.tick) =
                (home.recipe, home.lineup, whole.tick.or(home.tick));
        }
        whole.exhibit = whole.exhibit.or(home.exhibit);
        self.figure.go_to(&whole)?;
        // A bookmark has the end as a number, which would not move with the end of a drawing.
        let experiment = &mut self.figure.experiment;
        if experiment.is_ready()
            && (1..=experiment.clock.tick()).contains(&experiment.clock.last_tick())
        {
            experiment.clock.aim_at(u64::MAX);
        }
        Ok(())
    }

    pub fn has_strayed(&self) -> bool {
        self.changes().tick.is_some() || self.figure.experiment.fault_in(Field::Process).is_some()
    }

    /// The tick at which the clicker's walk starts.
    pub fn first_tick(&self) -> u64 {
        self.answered().map_or(self.home.intended_tick(), |answered| answered.tick)
    }

    /// The step's walk, as far as its run goes.
    pub fn walk(&self) -> Option<Walk> {
        let walk = self.page.staging.as_ref()?.walk.filter(|_| self.shows_a_run())?;
        Some(Walk { until: walk.until.min(self.figure.clock().last_tick()), ..walk })
    }

    pub fn walk_ahead(&self) -> Option<Walk> {
        self.walk().filter(|walk| self.figure.tick() < walk.until)
    }

    pub fn finish_the_walk(&mut self) -> Result<()> {
        self.figure.compute(Effort::Whole)?;
        if let Some(Walk { until, .. }) = self.walk_ahead() {
            self.figure.seek(Seek::To(until));
        }
        Ok(())
    }

    /// An answer is about the stage, and lapses when that changes or a field is given a fault.
    fn answered(&self) -> Option<&Answered> {
        let experiment = &self.figure.experiment;
        self.answered.as_ref().filter(|answered| {
            answered.scenario == experiment.work.scenario
                && answered.fault.as_ref() == experiment.fault()
        })
    }

    fn has_a_goal(&self) -> bool {
        self.page.question.as_ref().is_some_and(|question| !question.is_a_prediction())
    }

    pub fn feedback(&self) -> Option<&Feedback> {
        self.answered().map(|answered| &answered.feedback)
    }

    pub fn given_reply(&self) -> Option<&Reply> {
        self.answered().map(|answered| &answered.reply)
    }

    pub fn shows_the_answer(&self) -> bool {
        self.answered().is_some_and(|answered| answered.is_shown)
    }

    pub fn is_done(&self) -> bool {
        self.page.question.is_none() || self.feedback().is_some_and(|feedback| feedback.right)
    }

    pub fn answer(&self) -> Answer {
        let is_changed =
            self.has_a_goal() && self.figure.experiment.work != self.home.experiment.work;
        Answer {
            reply: self.given_reply().cloned(),
            is_shown: self.shows_the_answer(),
            stage: is_changed.then(|| self.changes()),
        }
    }

    /// Brings back an earlier answer. A stage that a link has set stays as it is.
    pub fn recall(&mut self, answer: &Answer) {
        // What no longer fits the step is only an answer to give again.
        let Ok(recalled) = self.clone().with_answer(answer) else { return };
        if self.has_a_goal() && !self.has_strayed() {
            self.figure.experiment = recalled.figure.experiment;
            self.figure.experiment.take_event();
        } else {
            self.figure.experiment.awaits_prediction = recalled.figure.experiment.awaits_prediction;
        }
        self.answered = recalled.answered;
    }

    fn with_answer(mut self, Answer { reply, is_shown, stage }: &Answer) -> Result<Self> {
        self.go_to(&stage.clone().unwrap_or_default())?;
        if let Some(reply) = reply {
            self.take_reply(reply, *is_shown)?;
        }
        Ok(self)
    }

    pub fn reply(&mut self, reply: &Reply) -> Result<()> {
        if !self.page.question.as_ref().is_some_and(Question::asks_for_a_scheme) {
            return self.take_reply(reply, false);
        }
        // An earlier counterexample may be on the stage, and the goal is about the step's process.
        let (experiment, home) = (&mut self.figure.experiment, &self.home.experiment);
        let code = experiment.work.code().to_owned();
        experiment.script(Script::Allow(code.as_str().into()))?;
        if !experiment.work.scenario.has_the_process_of(&home.work.scenario) {
            experiment.set_up(home.work.with_code(&code), &home.recipe(), u64::MAX)?;
        }
        experiment.search(Some(Quest::Counterexample));
        (self.answered, self.on_trial) = (None, Some(code));
        Ok(())
    }

    pub fn go_on_marking(&mut self) -> Result<()> {
        let experiment = &self.figure.experiment;
        let ended = self.on_trial.take_if(|_| !experiment.is_searching());
        // A search that was stopped has neither broken the scheme nor cleared it.
        let is_judged =
            !experiment.run.held() || experiment.run.logged().is_some_and(|it| it.tried > 0);
        match ended
            .filter(|code| is_judged && experiment.may_run(code) && code == experiment.work.code())
        {
            Some(_) => self.take_reply(&Reply::Stage, false),
            None => Ok(()),
        }
    }

    fn take_reply(&mut self, reply: &Reply, is_shown: bool) -> Result<()> {
        let (Some(question), experiment) = (&self.page.question, &mut self.figure.experiment)
        else {
            return Ok(());
        };
        experiment.compute(Effort::Whole)?;
        let fault = experiment.fault().cloned();
        let feedback = match &fault {
            Some(fault) => Feedback::on_a_fault(fault),
            None => question.mark(reply, &experiment.run),
        };
        if let Some(tick) = feedback.tick {
            experiment.clock.stop_at(tick);
        } else if !question.is_a_prediction() && !is_shown {
            // A goal is marked on the whole run.
            experiment.clock.stop_at(u64::MAX);
        }
        experiment.awaits_prediction = question.is_a_prediction() && !feedback.right;
        let (scenario, tick) = (experiment.work.scenario.clone(), experiment.intended_tick());
        self.answered =
            Some(Answered { reply: reply.clone(), feedback, scenario, fault, is_shown, tick });
        Ok(())
    }

    pub fn show_answer(&mut self) -> Result<()> {
        let (page, home) = (Rc::clone(&self.page), &self.home.experiment);
        let Some(question) = &page.question else { return Ok(()) };
        let experiment = &mut self.figure.experiment;
        if let QuestionKind::Goal { example, .. } = &question.kind {
            let Bookmark { recipe, tick, .. } =
                Bookmark::read(&mut Keys::parse(example), Showing::Stage, false)?;
            let mut recipe = recipe.unwrap_or_else(|| home.recipe());
            recipe.extras.inspection = home.inspection();
            experiment.set_up(recipe.work()?, &recipe, tick.unwrap_or(0))?;
        } else if experiment.work != home.work {
            experiment.set_up(home.work.clone(), &home.recipe(), home.intended_tick())?;
        }
        self.take_reply(&question.right_reply(), true)
    }
}
