//! Figures that a lesson takes from the engine, such as `delay` or `position 3 tick=20`.

use std::fmt;

use crate::error::{Error, Result};
use crate::process::{Rank, Wait};
use crate::run::{Moment, Run};
use crate::scheme::{Setting, Value};
use crate::words::{fractional, grouped, quoted};

#[derive(Clone, Debug, PartialEq)]
pub enum Quoted {
    /// Every count is at most 2^53, and so exact.
    Number(f64),
    Ranks(Vec<Rank>),
}

impl fmt::Display for Quoted {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        const MOST_LISTED: usize = 32;
        match self {
            Self::Number(number) => formatter.write_str(&fractional(*number)),
            Self::Ranks(ranks) if ranks.is_empty() => formatter.write_str("none"),
            Self::Ranks(ranks) => {
                let shown = ranks.iter().take(MOST_LISTED).map(|&rank| grouped(rank.into()));
                let more = (ranks.len() > MOST_LISTED).then(|| "…".to_owned());
                formatter.write_str(&shown.chain(more).collect::<Vec<_>>().join(", "))
            }
        }
    }
}

type Read = fn(&Run, &Moment, usize) -> Option<Quoted>;

fn count(number: impl Into<u64>) -> Option<Quoted> {
    Some(Quoted::Number(number.into() as f64))
}

/// Each fact's name, what a sentence calls it, and how to read it. `#` stands for its number.
const FACTS: &[(&str, &str, Read)] = &[
    ("solutions", "the number of solutions", |run, _, _| count(run.timeline.solutions())),
    ("steps", "the number of steps", |run, _, _| count(run.timeline.last_step())),
    ("process-delay", "the process's delay", |run, _, _| {
        count(run.timeline.delays().worst.length())
    }),
    ("amortized", "the amortized delay", |run, _, _| {
        Some(Quoted::Number(run.timeline.delays().amortized))
    }),
    ("average", "the average delay", |run, _, _| {
        Some(Quoted::Number(run.timeline.delays().average))
    }),
    ("slowest", "the solution that sets the amortized delay", |run, _, _| {
        count(run.timeline.delays().amortized_at)
    }),
    ("step-of", "the step of solution #", |run, _, rank| {
        count(*run.timeline.solution_steps().get(rank.checked_sub(1)?)?)
    }),
    ("delay", "the scheme's delay", |run, _, _| count(run.delay())),
    ("delay-after-first", "the delay after the first output", |run, _, _| {
        count(run.verdict.longest_after_first.length())
    }),
    ("overhead", "the delay over the amortized delay", |run, _, _| {
        Some(Quoted::Number(run.delay() as f64 / run.timeline.delays().amortized.max(1.0)))
    }),
    ("gain", "the wait as found, divided by the regularized wait,", |run, _, _| {
        Some(Quoted::Number(
            run.timeline.delays().worst.length() as f64 / run.delay().max(1) as f64,
        ))
    }),
    ("variables", "the number of variables", |run, _, _| {
        count(run.tape.as_ref()?.program.formula()?.variables as u64)
    }),
    ("terms", "the number of terms", |run, _, _| {
        count(run.tape.as_ref()?.program.formula()?.terms)
    }),
    ("path-time", "the path time", |run, _, _| {
        count(run.tape.as_ref().filter(|tape| tape.program.formula().is_some())?.path_time)
    }),
    ("bound", "the promised delay", |run, _, _| count(run.bound()?)),
    ("ticks", "the number of ticks", |run, _, _| count(run.ticks())),
    ("moves", "the number of moves", |run, _, _| count(run.total.moves)),
    ("simulations", "the peak number of simulations", |run, _, _| {
        count(run.total.peak_simulations)
    }),
    (
        "created",
        "the number of simulations created",
        |run, _, _| count(run.last.lanes.len() as u64),
    ),
    ("buffer", "the buffer's peak", |run, _, _| count(run.total.peak_buffer)),
    ("unbroken", "the number of processes on which a search found no fault", |run, _, _| {
        count(run.logged()?.tried)
    }),
    ("bounds-told", "the number of bounds that the scheme is told", |run, _, _| {
        count(run.logged()?.told.map(u64::from).iter().sum::<u64>())
    }),
    ("missed-beats", "the number of missed beats", |run, _, _| count(run.total.missed_beats)),
    ("lost", "the number of lost solutions", |run, _, _| count(run.verdict.lost.len() as u64)),
    ("lost-ranks", "the lost solutions", |run, _, _| Some(Quoted::Ranks(run.verdict.lost.clone()))),
    ("order", "the order of output", |run, _, _| Some(Quoted::Ranks(run.log.output_ranks.clone()))),
    ("wait", "the wait for output #", |run, _, k| {
        count(Wait::before_each(&run.log.output_ticks).nth(k.checked_sub(1)?)?.length())
    }),
    ("bound-for", "the bound on the wait for output #", |run, _, k| {
        count(run.plan.promise.for_output(k as u64)?)
    }),
    ("zone-start", "the first step of zone #", |run, _, j| {
        count(run.last.zones.as_ref()?.before(j).checked_add(1)?)
    }),
    ("zone-end", "the last step of zone #", |run, _, j| count(run.last.zones.as_ref()?.end(j))),
    ("tick", "the tick", |_, moment, _| count(moment.tick)),
    ("outputs", "the number of outputs", |_, moment, _| count(moment.tally.outputs)),
    ("last-output", "the latest output", |run, moment, _| {
        count(*run.log.output_ranks[..moment.tally.outputs as usize].last()?)
    }),
    ("buffered", "the number of solutions buffered", |_, moment, _| count(moment.tally.buffered)),
    ("turn", "the budget of a turn", |_, moment, _| count(moment.after.budget?)),
    ("estimate", "the estimate of the delay", |_, moment, _| {
        moment.after.estimate.map(Quoted::Number)
    }),
    ("position", "the step of M[#]", |_, moment, j| count(moment.after.lanes.get(j)?.steps)),
    ("mbit", "the highest bit of the counter of M[#]", |run, moment, j| {
        Some(Quoted::Number(run.ram_in(moment, j)?.counter?.units.mbit().into()))
    }),
    ("sweep", "the number of registers that M[#] has yet to sweep", |run, moment, j| {
        count(run.ram_in(moment, j)?.sweep.map_or(0, |sweep| sweep.left))
    }),
    ("outputs-below", "the number of outputs below M[#]", |run, moment, j| {
        count(run.outputs_from(moment, 0, run.last.zones.as_ref()?.before(j)))
    }),
    ("paved", "the end of the tiles of M[#]", |run, moment, j| {
        count(
            run.paving()
                .get(j)?
                .iter()
                .rfind(|tile| tile.tick <= moment.tick)
                .map_or(0, |tile| tile.to),
        )
    }),
];

/// A fact with its number, if it takes one, or a setting.
#[derive(Clone, Copy, Debug)]
pub enum Fact {
    Measured { about: &'static str, read: Read, number: usize },
    Setting(Setting),
}

impl Fact {
    /// Whether a query starts with the name of a fact or a setting.
    pub fn is_named_by(query: &str) -> bool {
        let name = query.split_whitespace().next().unwrap_or_default();
        FACTS.iter().any(|(known, ..)| *known == name) || Setting::named(name).is_ok()
    }

    pub fn parse(text: &str) -> Result<Self> {
        let (name, number) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
        let Some(&(_, about, read)) = FACTS.iter().find(|(known, _, _)| *known == name) else {
            return Setting::named(text).map(Self::Setting).map_err(|_| {
                Error::invalid(format!(
                    "there is no fact or setting {}; see \"Writing a lesson\" in the manual",
                    quoted(text)
                ))
            });
        };
        match (about.contains('#'), number.trim().parse::<u32>()) {
            (true, Ok(number)) => Ok(Self::Measured { about, read, number: number as usize }),
            (true, Err(_)) => {
                Err(Error::invalid(format!("{name} needs a number, as in \"{name} 2\"")))
            }
            (false, _) if number.is_empty() => Ok(Self::Measured { about, read, number: 0 }),
            (false, _) => {
                Err(Error::invalid(format!("{name} takes no number, but has {}", quoted(number))))
            }
        }
    }

    /// What a sentence calls it.
    pub fn about(self) -> String {
        match self {
            Self::Measured { about, number, .. } => about.replace('#', &number.to_string()),
            Self::Setting(setting) => format!("the {}", setting.title.to_lowercase()),
        }
    }

    pub fn of(self, run: &Run, tick: u64) -> Result<Quoted> {
        let figure = match self {
            Self::Measured { read, number, .. } => read(run, &run.moment(tick), number),
            Self::Setting(setting) => run
                .settings()
                .find(|&(resolved, _)| resolved == setting)
                .and_then(|(_, value)| match value {
                    Value::Whole(whole) => count(whole),
                    Value::Real(real) => Some(Quoted::Number(real)),
                    Value::Switch(on) => count(on),
                    Value::Steps(_) | Value::Text(_) => None,
                }),
        };
        figure.ok_or_else(|| Error::invalid(format!("this run does not have {}", self.about())))
    }
}

#[cfg(test)]
pub fn names() -> impl Iterator<Item = &'static str> {
    FACTS.iter().map(|&(name, _, _)| name)
}
