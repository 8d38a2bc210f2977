//! The runs behind a step's text, and the figures that it quotes from them.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::facts::{Fact, Quoted};
use crate::error::{Error, Result};
use crate::format::link::Keys;
use crate::input_limits;
use crate::run::Run;
use crate::scenario::Scenario;
use crate::words::quoted;

const MOST_RUNS_KEPT: usize = 6;
/// Reading a process, and judging its run, costs about this many jumps for each solution.
const WORK_PER_SOLUTION: u64 = 2;

/// The runs that one step quotes. The latest are kept, to be quoted again.
pub struct Facts {
    link: String,
    runs: RefCell<Vec<(Scenario, Rc<Run>)>>,
    /// What is left for the whole lesson, so that no lesson can hang the page.
    pub allowance: Cell<u64>,
}

impl Facts {
    pub fn new(link: &str, allowance: u64) -> Self {
        Self { link: link.to_owned(), runs: RefCell::default(), allowance: allowance.into() }
    }

    /// The step's link with some keys changed.
    pub fn link_with(&self, changes: &str) -> String {
        Keys::parse(&self.link).changed(Keys::parse(changes)).to_string()
    }

    /// The run and the tick of the step's link, with some keys changed.
    pub fn run_with(&self, changes: &str) -> Result<(Rc<Run>, u64)> {
        let mut keys = Keys::parse(&self.link_with(changes));
        let ((scenario, _), tick) = (keys.scenario()?, keys.tick()?);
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

    /// The text, which starts on `line`, with each `{{fact}}` replaced by its figure.
    pub fn fill_in(&self, text: &str, line: usize) -> Result<String> {
        let (mut filled, mut rest) = (String::new(), text);
        while let Some((before, after)) = rest.split_once("{{") {
            // In a formula such as x^{{{delay}}}, the outer brace is TeX's.
            let after_braces = after.trim_start_matches('{');
            filled += before;
            filled += &after[..after.len() - after_braces.len()];
            let figure = after_braces
                .split_once("}}")
                .ok_or_else(|| Error::invalid("this \"{{\" is never closed"));
            let at = || line - 1 + super::line_at(text, text.len() - after.len());
            let (figure, after) = figure
                .and_then(|(query, after)| Ok((self.figure(query)?, after)))
                .map_err(|error| error.on_line(at()))?;
            filled += &figure.to_string();
            rest = after;
        }
        Ok(filled + rest)
    }
}
