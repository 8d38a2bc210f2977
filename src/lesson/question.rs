//! Questions, which the engine marks. No answer is written in a lesson's file.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::Node;
use super::facts::Quoted;
use super::fields::Fields;
use super::goal::{Condition, mark_goal, read_goal};
use super::quoting::Facts;
use crate::error::{Error, Faults, Result};
use crate::run::Run;
use crate::scheme::settings::{CODE, LOG};
use crate::scheme::{Setting, Zones};
use crate::words::{Phrase, counted, decimal, fractional, grouped};

pub const KEYS: [&str; 7] = ["ask", "answer", "goal", "change", "example", "hint", "because"];

#[derive(Debug)]
pub struct Question {
    pub ask: Vec<Node>,
    /// Shown after a wrong reply, and after the right one.
    pub hint: Vec<Node>,
    pub because: Vec<Node>,
    pub kind: QuestionKind,
    /// The step's own run and tick, whatever is done to the stage meanwhile.
    pub(super) run: Rc<Run>,
    tick: u64,
}

#[derive(Debug)]
pub enum QuestionKind {
    /// Which of this many simulations outputs next?
    NextOutput { lanes: usize },
    /// A number, and perhaps the tick that shows it.
    Number(f64, Option<u64>),
    /// Change the process, or else these settings, until the conditions hold.
    Goal { conditions: Vec<Condition>, settings: Vec<Setting>, example: String },
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Reply {
    Lane(usize),
    Number(String),
    /// What is on the stage now.
    Stage,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Feedback {
    pub right: bool,
    /// What the engine found, in the markup of [`Phrase`](crate::words::Phrase).
    pub finding: String,
    /// The tick that shows the answer.
    pub tick: Option<u64>,
}

impl Feedback {
    /// The stage then has the last value that ran, which is not what the student means.
    pub fn on_a_fault(fault: &Error) -> Self {
        Self::new(
            false,
            format!("What you typed has a fault: {}.", Phrase::escape(&fault.to_string())),
        )
    }

    pub(super) fn new(right: bool, finding: impl Into<String>) -> Self {
        Self { right, finding: finding.into(), tick: None }
    }
}

impl Question {
    pub(super) fn read(fields: &Fields, facts: &Facts) -> Result<Option<Self>> {
        let mut faults = Faults::default();
        let mut text = |key| -> Result<Vec<Node>> {
            let (text, line) = fields.get(key).unwrap_or(("", fields.line));
            Ok(faults.note(facts.prose(text, line))?.unwrap_or_default())
        };
        let (ask, hint, because) = (text("ask")?, text("hint")?, text("because")?);
        let (run, tick) = facts.run_with("")?;
        let kind = faults.note(read_kind(fields, facts, &run, tick))?;
        faults.note(fields.get("ask").ok_or_else(|| fields.lacks("something to ask")))?;
        faults.or(kind.map(|kind| Self { ask, hint, because, kind, run, tick }))
    }

    /// A prediction would be given away by what lies ahead on the stage.
    pub fn is_a_prediction(&self) -> bool {
        !matches!(self.kind, QuestionKind::Goal { .. })
    }

    /// A right reply. For a goal, it is right once the stage shows the goal's example.
    pub fn right_reply(&self) -> Reply {
        match self.kind {
            QuestionKind::NextOutput { .. } => {
                Reply::Lane(next_output(&self.run, self.tick).map_or(0, |(lane, ..)| lane))
            }
            QuestionKind::Number(answer, _) => Reply::Number(fractional(answer)),
            QuestionKind::Goal { .. } => Reply::Stage,
        }
    }

    pub fn mark(&self, reply: &Reply, on_stage: &Run) -> Feedback {
        if let Some(breach) = on_stage.breach().filter(|_| self.asks_for_a_scheme()) {
            let what = Phrase::escape(&breach.what);
            let finding = format!("It goes wrong on the process that is now on the stage. {what}");
            return Feedback { tick: Some(breach.tick), ..Feedback::new(false, finding) };
        }
        if let Some(what) = self.forbidden_change(on_stage) {
            let finding = format!(
                "The {what} has been changed, and here it should stay as it was. Restore puts it back."
            );
            return Feedback::new(false, finding);
        }
        match (&self.kind, reply) {
            (QuestionKind::NextOutput { .. }, &Reply::Lane(lane)) => self.mark_lane(lane),
            (&QuestionKind::Number(answer, tick), Reply::Number(text)) => {
                let feedback = mark_number(answer, text);
                Feedback { tick: tick.filter(|_| feedback.right), ..feedback }
            }
            (QuestionKind::Goal { conditions, settings, .. }, _) => {
                mark_goal(conditions, settings, on_stage)
            }
            _ => Feedback::new(false, "That does not answer this question."),
        }
    }

    /// The settings that the student is asked to find.
    pub fn sought(&self) -> &[Setting] {
        if let QuestionKind::Goal { settings, .. } = &self.kind { settings } else { &[] }
    }

    pub fn asks_for_a_process(&self) -> bool {
        !self.is_a_prediction() && self.sought().is_empty()
    }

    pub fn asks_for_a_scheme(&self) -> bool {
        self.sought().contains(&CODE)
    }

    /// What differs from the step's own run, and is not the student's to change.
    fn forbidden_change(&self, on_stage: &Run) -> Option<&'static str> {
        let fixed = |run: &Run| {
            (
                run.scheme,
                run.chosen.filtered(|setting| setting != LOG && !self.sought().contains(&setting)),
            )
        };
        if !self.asks_for_a_process() && on_stage.given != self.run.given {
            return Some("process");
        }
        (fixed(on_stage) != fixed(&self.run)).then_some("scheme")
    }

    fn mark_lane(&self, chosen: usize) -> Feedback {
        let Some((lane, tick, zones)) = next_output(&self.run, self.tick) else {
            return Feedback::new(false, "Nobody outputs again.");
        };
        let (timeline, then) = (&self.run.timeline, self.run.moment(tick));
        if chosen == lane {
            let (rank, wait) = (then.output().unwrap_or(0), counted(tick - self.tick, "tick"));
            let finding =
                format!("*M[{lane}]* outputs solution {} after {wait}.", grouped(rank.into()));
            return Feedback { tick: Some(tick), ..Feedback::new(true, finding) };
        }
        let (now, name) = (self.run.moment(self.tick).after.lanes, format!("*M[{chosen}]*"));
        let from = now.get(chosen).map_or(0, |at| at.steps).max(zones.before(chosen));
        let next = Some(timeline.step_of(timeline.found_by(from) + 1))
            .filter(|&step| step > 0 && step <= zones.end(chosen));
        let finding = match (next, then.after.lanes.get(chosen)) {
            (None, _) => format!("{name} has no solution left in its zone."),
            (_, None) => format!("{name} will not even exist yet."),
            (Some(_), Some(at)) if Some(at) == now.get(chosen) => {
                format!(
                    "{name} does not get to move: a simulation whose turn comes earlier outputs first."
                )
            }
            (Some(step), Some(at)) => format!(
                "The next solution in the zone of {name} is at step {}, and it only gets to step {} before another outputs.",
                grouped(step),
                grouped(at.steps)
            ),
        };
        Feedback::new(false, finding)
    }
}

fn read_kind(fields: &Fields, facts: &Facts, run: &Run, tick: u64) -> Result<QuestionKind> {
    let answer = fields.read("answer", |answer| match answer {
        "next-output" => next_output(run, tick)
            .map(|(lane, ..)| QuestionKind::NextOutput {
                lanes: run.moment(tick).after.lanes.len().max(lane + 1),
            })
            .ok_or_else(|| {
                Error::invalid("no simulation of a geometric scheme outputs after this tick")
            }),
        query => facts
            .figure_and_tick(query)
            .and_then(|(figure, tick)| Ok(QuestionKind::Number(number(figure)?, tick))),
    })?;
    match (answer, fields.get("goal")) {
        (Some(kind), None) => Ok(kind),
        (None, Some(_)) => read_goal(fields, facts, run),
        _ => Err(fields.lacks("either an answer or a goal")),
    }
}

/// The lane that outputs first after `tick`, when it does, and the run's zones.
fn next_output(run: &Run, tick: u64) -> Option<(usize, u64, &Zones)> {
    let &tick = run.log.output_ticks.get(run.outputs_by(tick))?;
    Some((run.moment(tick).mover()?.0, tick, run.last.zones.as_ref()?))
}

pub(super) fn number(figure: Quoted) -> Result<f64> {
    match figure {
        Quoted::Number(number) => Ok(number),
        Quoted::Ranks(_) => Err(Error::invalid("this fact is a list, and a number is needed")),
    }
}

/// Takes `1,024`, `2.5`, `2,5` and `5/2`.
pub(super) fn read_number(text: &str) -> Option<f64> {
    let plain = |text: &str| {
        let text: String = text.split_whitespace().collect();
        let thousands = !text.starts_with('0')
            && text.split('.').next()?.split(',').skip(1).all(|group| group.len() == 3);
        text.replace(',', if thousands { "" } else { "." }).parse::<f64>().ok()
    };
    let (above, below) = text.split_once('/').unwrap_or((text, "1"));
    Some(plain(above)? / plain(below)?).filter(|given| given.is_finite())
}

/// To the two decimals that the page shows.
fn mark_number(answer: f64, text: &str) -> Feedback {
    match read_number(text) {
        None => Feedback::new(false, "Give a number, such as 12 or 2.5."),
        Some(given) if (given - answer).abs() < 0.0051 => {
            Feedback::new(true, format!("It is *{}*.", fractional(answer)))
        }
        Some(given) => Feedback::new(
            false,
            format!("{} is too {}.", decimal(given), if given < answer { "low" } else { "high" }),
        ),
    }
}
