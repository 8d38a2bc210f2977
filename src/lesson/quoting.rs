//! The runs behind a step's text, and the figures that it quotes from them.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::Node;
use super::facts::{Fact, Quoted};
use super::markdown::Typesetter;
use super::preamble::Preamble;
use crate::error::{Error, Result};
use crate::input_limits;
use crate::link::Keys;
use crate::run::{Run, parse_tick};
use crate::scenario::Scenario;
use crate::words::quoted;

const MOST_RUNS_KEPT: usize = 6;
/// Reading a process, and judging its run, costs about this many jumps for each solution.
const WORK_PER_SOLUTION: u64 = 2;
/// For the other runs that a text quotes after each edit of its stage: a fraction of a second.
const WORK_AFTER_AN_EDIT: u64 = 5_000_000;

/// The runs that one step quotes. The latest are kept, to be quoted again.
pub struct Facts {
    preamble: Rc<Preamble>,
    /// Without one, a figure has to name its process.
    link: Option<String>,
    /// The run on the stage, if that is to be quoted in place of the link's.
    edited: Option<Rc<Run>>,
    runs: RefCell<Vec<(Scenario, Rc<Run>)>>,
    /// What is left for the whole lesson, so that no lesson can hang the page.
    pub allowance: Cell<u64>,
}

impl Facts {
    pub fn new(link: Option<&str>, preamble: &Rc<Preamble>, allowance: u64) -> Self {
        Self {
            link: link.map(str::to_owned),
            edited: None,
            preamble: Rc::clone(preamble),
            runs: RefCell::default(),
            allowance: allowance.into(),
        }
    }

    /// For a stage that `link` had set, and that now shows `run`.
    pub fn after_an_edit(link: &str, preamble: &Rc<Preamble>, run: &Rc<Run>) -> Self {
        Self { edited: Some(Rc::clone(run)), ..Self::new(Some(link), preamble, WORK_AFTER_AN_EDIT) }
    }

    pub fn has_a_run(&self) -> bool {
        self.link.is_some()
    }

    /// The step's link with some keys changed.
    pub fn link_with(&self, changes: &str) -> String {
        Keys::parse(self.link.as_deref().unwrap_or_default())
            .changed(Keys::parse(changes))
            .to_string()
    }

    /// The run and the tick of the step's link, with some keys changed.
    pub fn run_with(&self, changes: &str) -> Result<(Rc<Run>, u64)> {
        let mut keys = Keys::parse(&self.link_with(changes));
        if !self.has_a_run() && !keys.has_process() {
            return Err(Error::invalid(
                "this step has no run to quote, so name one, as in {{delay example=burst}}",
            ));
        }
        let tick = keys.take("tick").as_deref().map_or(Ok(0), parse_tick)?;
        let mut own = Keys::parse(changes);
        let scenario = match &self.edited {
            Some(run) if !own.has_process() && own.peek("size").is_none() => {
                let scenario = own.choose(scenario_of(run))?;
                if (scenario.scheme, &scenario.settings) == (run.scheme, &run.chosen) {
                    return Ok((Rc::clone(run), tick));
                }
                keys = Keys::default();
                scenario
            }
            _ => keys.scenario()?.0,
        };
        let scenario =
            scenario.taped_by(|taping| self.spend(|allowance| taping.advance(allowance)))?;
        let cost = WORK_PER_SOLUTION * scenario.timeline.solutions();
        self.spend(|allowance| {
            allowance.checked_sub(cost).map(|left| *allowance = left).is_some()
        })?;
        // A mistyped key would quietly quote the unchanged run.
        if let Some(unused) =
            Keys::parse(changes).unread().find(|&key| keys.unread().any(|left| left == key))
        {
            return Err(Error::invalid(format!(
                "the scheme {} does not take {}",
                scenario.scheme.id,
                quoted(unused)
            )));
        }
        let known = self
            .runs
            .borrow()
            .iter()
            .find(|(known, _)| *known == scenario)
            .map(|(_, run)| Rc::clone(run));
        if let Some(run) = known {
            return Ok((run, tick));
        }
        let mut recording = scenario.record()?;
        self.spend(|allowance| recording.advance(allowance))?;
        let (run, mut runs) = (Rc::new(recording.finish()?), self.runs.borrow_mut());
        runs.insert(0, (scenario, Rc::clone(&run)));
        runs.truncate(MOST_RUNS_KEPT);
        Ok((run, tick))
    }

    /// `work` takes what it needs off the allowance, and tells whether that was enough.
    fn spend(&self, work: impl FnOnce(&mut u64) -> bool) -> Result<()> {
        let mut left = self.allowance.get();
        let done = work(&mut left);
        self.allowance.set(left);
        done.then_some(())
            .ok_or_else(|| input_limits::LESSON_WORK.overrun("the lesson's runs take"))
    }

    /// A fact, then perhaps changes to the link: `delay scheme=queue`.
    pub fn figure(&self, query: &str) -> Result<Quoted> {
        self.figure_and_tick(query).map(|(figure, _)| figure)
    }

    /// With the tick that the query names, if that is all that it changes.
    pub fn figure_and_tick(&self, query: &str) -> Result<(Quoted, Option<u64>)> {
        let query = query.trim();
        let split =
            query.rsplit_once(char::is_whitespace).filter(|(_, changes)| changes.contains('='));
        let (fact, changes) = split.unwrap_or((query, ""));
        let (run, tick) = self.run_with(changes)?;
        let only_the_tick = Keys::parse(changes).unread().eq(["tick"]);
        Ok((Fact::parse(fact.trim())?.of(&run, tick)?, only_the_tick.then_some(tick)))
    }

    /// The text, which starts on `line`, rendered with its figures.
    pub fn prose(&self, text: &str, line: usize) -> Result<Vec<Node>> {
        let quote = |query: &str| match self.figure(query) {
            // That an edited run lacks a figure is no fault of the lesson's.
            Err(_) if self.edited.is_some() => Ok("?".to_owned()),
            figure => figure.map(|figure| figure.to_string()),
        };
        Typesetter { preamble: &self.preamble, quote: &quote }.typeset(text, line)
    }
}

fn scenario_of(run: &Run) -> Scenario {
    Scenario {
        scheme: run.scheme,
        settings: run.chosen.clone(),
        tape: run.tape.clone(),
        ..Scenario::new(run.given.clone())
    }
}
