//! Figures that a lesson takes from the engine, such as `delay` or `position 3 tick=20`.

use std::cell::RefCell;
use std::fmt;
use std::rc::Rc;

use crate::error::{Error, Result};
use crate::format::link::Keys;
use crate::process::{Rank, Wait};
use crate::run::{Moment, Run};
use crate::scenario::Scenario;
use crate::scheme::{Setting, Value};
use crate::words::{decimal, grouped, quoted};

#[derive(Clone, Debug, PartialEq)]
pub enum Figure {
    /// Every count is at most 2^53, and so exact.
    Number(f64),
    Ranks(Vec<Rank>),
}

impl fmt::Display for Figure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        const MOST_LISTED: usize = 32;
        match self {
            Self::Number(number) => formatter.write_str(&decimal(*number)),
            Self::Ranks(ranks) if ranks.is_empty() => formatter.write_str("none"),
            Self::Ranks(ranks) => {
                let shown = ranks.iter().take(MOST_LISTED).map(|&rank| grouped(rank.into()));
                let more = (ranks.len() > MOST_LISTED).then(|| "…".to_owned());
                formatter.write_str(&shown.chain(more).collect::<Vec<_>>().join(", "))
            }
        }
    }
}

type Read = fn(&Run, &Moment, usize) -> Option<Figure>;

fn count(number: impl Into<u64>) -> Option<Figure> {
    Some(Figure::Number(number.into() as f64))
}

/// Each fact's name, what a sentence calls it, and how to read it. `#` stands for its number.
const FACTS: &[(&str, &str, Read)] = &[
    ("solutions", "the number of solutions", |run, _, _| count(run.timeline.solutions())),
    ("steps", "the number of steps", |run, _, _| count(run.timeline.last_step())),
    ("process-delay", "the process's delay", |run, _, _| {
        count(run.timeline.delays().worst.length())
    }),
    ("amortized", "the amortized delay", |run, _, _| {
        Some(Figure::Number(run.timeline.delays().amortized))
    }),
    ("average", "the average delay", |run, _, _| {
        Some(Figure::Number(run.timeline.delays().average))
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
        Some(Figure::Number(run.delay() as f64 / run.timeline.delays().amortized.max(1.0)))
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
    ("missed-beats", "the number of missed beats", |run, _, _| count(run.total.missed_beats)),
    ("lost", "the number of lost solutions", |run, _, _| count(run.verdict.lost.len() as u64)),
    ("lost-ranks", "the lost solutions", |run, _, _| Some(Figure::Ranks(run.verdict.lost.clone()))),
    ("order", "the order of output", |run, _, _| Some(Figure::Ranks(run.log.output_ranks.clone()))),
    ("wait", "the wait for output #", |run, _, k| {
        count(Wait::before_each(&run.log.output_ticks).nth(k.checked_sub(1)?)?.length())
    }),
    ("bound-for", "the bound on the wait for output #", |run, _, k| {
        count(run.plan.promise.for_output(k as u64)?)
    }),
    ("zone-start", "the first step of zone #", |run, _, j| {
        count(run.last.zones?.before(j).checked_add(1)?)
    }),
    ("zone-end", "the last step of zone #", |run, _, j| count(run.last.zones?.end(j))),
    ("tick", "the tick", |_, moment, _| count(moment.tick)),
    ("outputs", "the number of outputs", |_, moment, _| count(moment.tally.outputs)),
    ("last-output", "the latest output", |run, moment, _| {
        count(*run.log.output_ranks[..moment.tally.outputs as usize].last()?)
    }),
    ("buffered", "the number of solutions buffered", |_, moment, _| count(moment.tally.buffered)),
    ("turn", "the budget of a turn", |_, moment, _| count(moment.after.budget?)),
    ("estimate", "the estimate of the delay", |_, moment, _| {
        moment.after.estimate.map(Figure::Number)
    }),
    ("position", "the step of M[#]", |_, moment, j| count(moment.after.lanes.get(j)?.steps)),
    ("mbit", "the highest bit of the counter of M[#]", |run, moment, j| {
        Some(Figure::Number(run.ram_in(moment, j)?.counter?.units.mbit().into()))
    }),
    ("sweep", "the number of registers that M[#] has yet to sweep", |run, moment, j| {
        count(run.ram_in(moment, j)?.sweep.map_or(0, |sweep| sweep.left))
    }),
    ("outputs-below", "the number of outputs below M[#]", |run, moment, j| {
        let last_below = run.timeline.found_by(run.last.zones?.before(j));
        count(
            run.log.output_ranks[..moment.tally.outputs as usize]
                .iter()
                .filter(|&&rank| rank <= last_below)
                .count() as u64,
        )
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
    pub fn parse(text: &str) -> Result<Self> {
        let (name, number) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
        let Some(&(_, about, read)) = FACTS.iter().find(|(known, _, _)| *known == name) else {
            return Setting::named(text).map(Self::Setting).map_err(|_| {
                Error::new(format!(
                    "there is no fact or setting {}; see \"Writing a lesson\" in the manual",
                    quoted(text)
                ))
            });
        };
        match (about.contains('#'), number.trim().parse::<u32>()) {
            (true, Ok(number)) => Ok(Self::Measured { about, read, number: number as usize }),
            (true, Err(_)) => Err(Error::new(format!("{name} needs a number, as in \"{name} 2\""))),
            (false, _) if number.is_empty() => Ok(Self::Measured { about, read, number: 0 }),
            (false, _) => {
                Err(Error::new(format!("{name} takes no number, but has {}", quoted(number))))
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

    pub fn of(self, run: &Run, tick: u64) -> Result<Figure> {
        let figure = match self {
            Self::Measured { read, number, .. } => read(run, &run.moment(tick), number),
            Self::Setting(setting) => {
                run.settings().find(|&(own, _)| own == setting).and_then(|(_, value)| match value {
                    Value::Whole(whole) => count(whole),
                    Value::Real(real) => Some(Figure::Number(real)),
                    Value::Switch(on) => count(on),
                })
            }
        };
        figure.ok_or_else(|| Error::new(format!("this run does not have {}", self.about())))
    }
}

/// The runs that one step quotes, each made once.
pub struct Facts {
    link: String,
    runs: RefCell<Vec<(Scenario, Rc<Run>)>>,
}

impl Facts {
    pub fn new(link: &str) -> Self {
        Self { link: link.to_owned(), runs: RefCell::default() }
    }

    /// The step's link with some keys changed.
    pub fn link_with(&self, changes: &str) -> String {
        Keys::parse(&self.link).changed(Keys::parse(changes)).to_string()
    }

    /// The run and the tick of the step's link, with some keys changed.
    pub fn run_with(&self, changes: &str) -> Result<(Rc<Run>, u64)> {
        let mut keys = Keys::parse(&self.link_with(changes));
        let (scenario, tick) = (keys.scenario()?.0.taped(u64::MAX)?, keys.tick()?);
        // A mistyped key would quietly quote the unchanged run.
        if let Some(unused) =
            Keys::parse(changes).unread().find(|&key| keys.unread().any(|left| left == key))
        {
            return Err(Error::new(format!(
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
        let run = Rc::new(scenario.run()?);
        self.runs.borrow_mut().push((scenario, Rc::clone(&run)));
        Ok((run, tick))
    }

    /// A fact, then perhaps changes to the link: `delay scheme=queue`.
    pub fn figure(&self, query: &str) -> Result<Figure> {
        self.figure_and_tick(query).map(|(figure, _)| figure)
    }

    /// With the tick that the query names, if that is all that it changes.
    pub fn figure_and_tick(&self, query: &str) -> Result<(Figure, Option<u64>)> {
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
                .ok_or_else(|| Error::new("this \"{{\" is never closed"));
            let at = || line - 1 + super::line_at(text, text.len() - after.len());
            let (figure, after) = figure
                .and_then(|(query, after)| Ok((self.figure(query)?, after)))
                .map_err(|error| error.at(format_args!("line {}", at())))?;
            filled += &figure.to_string();
            rest = after;
        }
        Ok(filled + rest)
    }
}

#[cfg(test)]
pub fn names() -> impl Iterator<Item = &'static str> {
    FACTS.iter().map(|&(name, _, _)| name)
}
