//! Each scheme, declared once. The command, links and the page all read this table.

use super::planner::{self, Outline, Planner};
use super::settings::{
    APPROXIMATE, BUDGET, CAPACITY, CODE, DELAY_BOUND, EXPONENT, LOG, LOG_POWER, LOWEST_FIRST,
    OF_THE_PROCESS, PERIOD, RATIO, REPLACED_BY_ZONES, RESTART, RETIRE, SOLUTION_BOUND, TOP, ZONES,
};
use super::{Line, Plan, Setting, Settings, Value, pseudocode};
use crate::error::{Error, Result};
use crate::input_limits;
use crate::process::Timeline;
use crate::words::{listed, quoted};

#[derive(Debug)]
#[cfg_attr(not(feature = "tools"), expect(dead_code))]
pub struct Scheme {
    pub id: &'static str,
    pub name: &'static str,
    /// Where it comes from.
    pub source: &'static str,
    /// What it must be told beforehand: bounds on the process's delay, on its count of solutions.
    pub told: &'static str,
    /// Why it works, in the markup of [`Phrase`](crate::words::Phrase).
    pub idea: &'static str,
    /// Its own settings, the most telling first.
    pub settings: &'static [Setting],
    pub pseudocode: &'static [Line],
    planner: fn(Planner) -> Plan,
}

pub static DIRECT: Scheme = Scheme {
    id: "direct",
    name: "Direct",
    source: "No regularization",
    told: "nothing",
    idea: "Nothing is held back, so every silence of the process is a wait for its user.",
    settings: &[],
    pseudocode: pseudocode::DIRECT,
    planner: planner::direct,
};

pub static QUEUE: Scheme = Scheme {
    id: "queue",
    name: "Queue",
    source: "Algorithm 1",
    told: "delay",
    idea: "After $k$·$d$ steps at least $k$ solutions have been found, so the queue is never \
           empty when an output is due.",
    settings: &[DELAY_BOUND],
    pseudocode: pseudocode::QUEUE,
    planner: planner::queue,
};

pub static ADAPTIVE_QUEUE: Scheme = Scheme {
    id: "adaptive-queue",
    name: "Adaptive queue",
    source: "Algorithm 3",
    told: "nothing",
    idea: "The longer a silence lasts, the slower the beat, so the savings never quite run out.",
    settings: &[LOG_POWER, APPROXIMATE],
    pseudocode: pseudocode::ADAPTIVE_QUEUE,
    planner: planner::adaptive_queue,
};

pub static BOUNDED_QUEUE: Scheme = Scheme {
    id: "bounded-queue",
    name: "Bounded queue",
    source: "Uno's output queue",
    told: "period, capacity",
    idea: "If the process never falls far behind its average pace, a few saved solutions bridge \
           every silence.",
    settings: &[PERIOD, CAPACITY],
    pseudocode: pseudocode::BOUNDED_QUEUE,
    planner: planner::bounded_queue,
};

pub static GEOMETRIC: Scheme = Scheme {
    id: "geometric",
    name: "Geometric",
    source: "Algorithm 4",
    told: "delay, count",
    idea: "Each output has bought every higher simulation a whole turn, enough to carry it \
           through its zone.",
    settings: &[
        DELAY_BOUND,
        BUDGET,
        SOLUTION_BOUND,
        RATIO,
        TOP,
        RETIRE,
        LOWEST_FIRST,
        RESTART,
        ZONES,
    ],
    pseudocode: pseudocode::GEOMETRIC,
    planner: planner::geometric,
};

pub static GEOMETRIC_DYNAMIC: Scheme = Scheme {
    id: "geometric-dynamic",
    name: "Geometric, dynamic",
    source: "Algorithm 5",
    told: "delay",
    idea: "A copy starts where its parent stands, so no step is run more than twice.",
    settings: &[DELAY_BOUND, BUDGET, RATIO, RETIRE],
    pseudocode: pseudocode::GEOMETRIC_DYNAMIC,
    planner: planner::geometric_dynamic,
};

pub static GEOMETRIC_ADAPTIVE: Scheme = Scheme {
    id: "geometric-adaptive",
    name: "Geometric, adaptive",
    source: "Algorithm 6",
    told: "nothing",
    idea: "The newest simulation runs ahead and measures the delay for all the others.",
    settings: &[RETIRE, APPROXIMATE],
    pseudocode: pseudocode::GEOMETRIC_ADAPTIVE,
    planner: planner::geometric_adaptive,
};

pub static GEOMETRIC_INCREMENTAL: Scheme = Scheme {
    id: "geometric-incremental",
    name: "Geometric, incremental",
    source: "Algorithm 7",
    told: "delay, count, exponent",
    idea: "Turns grow with the outputs, so early solutions come fast even if late ones are slow.",
    settings: &[DELAY_BOUND, EXPONENT, SOLUTION_BOUND, RETIRE, APPROXIMATE],
    pseudocode: pseudocode::GEOMETRIC_INCREMENTAL,
    planner: planner::geometric_incremental,
};

/// It is no part of [`ALL`], since it is nothing without its code.
pub static OWN: Scheme = Scheme {
    id: "own",
    name: "Your own scheme",
    source: "Written in Python",
    told: "what it asks for",
    idea: "It promises no delay. The checker only sees to it that every solution comes once.",
    settings: &[DELAY_BOUND, SOLUTION_BOUND, CODE, LOG],
    pseudocode: &[],
    planner: planner::own,
};

pub static ALL: [&Scheme; 8] = [
    &DIRECT,
    &QUEUE,
    &ADAPTIVE_QUEUE,
    &BOUNDED_QUEUE,
    &GEOMETRIC,
    &GEOMETRIC_DYNAMIC,
    &GEOMETRIC_ADAPTIVE,
    &GEOMETRIC_INCREMENTAL,
];

impl Scheme {
    pub fn named(id: &str) -> Result<&'static Self> {
        ALL.into_iter().chain([&OWN]).find(|scheme| scheme.id == id).ok_or_else(|| {
            let known = listed(ALL.map(|scheme| scheme.id));
            Error::invalid(format!("there is no scheme {}; the schemes are {known}", quoted(id)))
        })
    }

    /// Its own settings, then those that change the process.
    pub fn all_settings(&self) -> impl Iterator<Item = Setting> {
        self.settings.iter().copied().chain(OF_THE_PROCESS)
    }

    pub fn takes(&self, setting: Setting) -> bool {
        self.all_settings().any(|taken| taken == setting)
    }

    /// Its id with the settings that have an effect, for a report.
    pub fn describe(&self, settings: impl Iterator<Item = (Setting, Value)>) -> String {
        let telling = settings.filter(|(setting, value)| setting.is_telling(value));
        let told = telling.map(|(setting, value)| format!(", {}", setting.describe(value)));
        format!("{}{}", self.id, told.collect::<String>())
    }

    /// Works out every setting for a process.
    pub fn plan(&self, timeline: &Timeline, chosen: &Settings) -> Result<Plan> {
        self.checked_plan(timeline, Outline::of(timeline), chosen)
    }

    /// The plan for a process that is not known beforehand, so that no bound can be automatic.
    pub fn blind_plan(&self, outline: Outline, chosen: &Settings) -> Result<Plan> {
        if *self == OWN {
            return Err(Error::invalid("a scheme of one's own runs only on a recorded process"));
        }
        let missing = listed(self.bounds_missing(chosen).map(|setting| setting.name));
        if !missing.is_empty() {
            return Err(Error::invalid(format!(
                "the scheme {} needs {missing}, which cannot be measured beforehand on a live \
                 program; adaptive-queue needs no bound, nor does geometric-adaptive on a program that can be copied",
                self.id
            )));
        }
        self.checked_plan(&Timeline::default(), outline, chosen)
    }

    /// The settings that have not been chosen, and whose automatic values peek at the process.
    pub fn bounds_missing(&self, chosen: &Settings) -> impl Iterator<Item = Setting> {
        let replaced =
            |bound| bound == SOLUTION_BOUND && chosen.get(TOP).or(chosen.get(ZONES)).is_some();
        [DELAY_BOUND, SOLUTION_BOUND, PERIOD, CAPACITY].into_iter().filter(move |&bound| {
            self.takes(bound) && chosen.get(bound).is_none() && !replaced(bound)
        })
    }

    fn checked_plan(
        &self,
        timeline: &Timeline,
        outline: Outline,
        chosen: &Settings,
    ) -> Result<Plan> {
        check_for_a_clash(chosen)?;
        let plan = (self.planner)(Planner::new(timeline, outline, chosen));
        let bound = plan.promise.bound(timeline.solutions()).unwrap_or(0);
        input_limits::TICKS.check(&format!("{} would promise a delay of", self.id), bound)?;
        Ok(plan)
    }
}

pub fn check_for_a_clash(chosen: &Settings) -> Result<()> {
    let clash = REPLACED_BY_ZONES
        .into_iter()
        .find(|&setting| chosen.get(setting).and(chosen.get(ZONES)).is_some());
    clash.map_or(Ok(()), |Setting { name, .. }| {
        Err(Error::invalid(format!("zones replace {name}, so only one of the two can be chosen")))
    })
}

impl PartialEq for Scheme {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}
