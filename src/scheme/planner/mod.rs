//! Turns settings into a plan. Automatic values are worked out here, from the whole process,
//! and handed to the scheme as a user's values would be: the scheme itself never looks ahead.

mod other_rules;

use super::budget::{Estimate, GrowingBudget};
use super::settings::{
    APPROXIMATE, BUDGET, CAPACITY, CODE, DELAY_BOUND, EXPONENT, LOG, LOG_POWER, PERIOD, RATIO,
    RETIRE, SOLUTION_BOUND, TOP, ZONES,
};
use super::zones::doublings_to_reach;
use super::{
    Budget, GeometricRule, Logged, Order, Plan, Promise, QueueRule, Resolved, Rule, Setting,
    Settings, Value, Zones,
};
use crate::process::{Delays, Timeline, Wait};
use crate::words::{counted, fractional, grouped};

/// All that a promise needs to know of a process. A live run has it only once it is over.
#[derive(Clone, Copy, Debug, Default)]
pub struct Outline {
    pub first_step: u64,
    pub last_step: u64,
    pub amortized: f64,
}

impl Outline {
    pub fn of(timeline: &Timeline) -> Self {
        let (first_step, last_step) = (timeline.step_of(1), timeline.last_step());
        Self { first_step, last_step, amortized: timeline.delays().amortized }
    }
}

pub struct Planner<'a> {
    timeline: &'a Timeline,
    outline: Outline,
    chosen: &'a Settings,
    settings: Vec<Resolved>,
    shortfalls: Vec<String>,
    zones_end_too_soon: bool,
}

pub fn direct(planner: Planner) -> Plan {
    planner.plan(Rule::Direct, Promise::Nothing)
}

pub fn queue(mut planner: Planner) -> Plan {
    let d = planner.delay_bound();
    let rule = QueueRule { period: Budget::Fixed(d), capacity: None };
    planner.plan(Rule::Queue(rule), Promise::Always(d))
}

pub fn adaptive_queue(mut planner: Planner) -> Plan {
    let power = planner.real(LOG_POWER, 2.0);
    if power <= 1.0 {
        planner.shortfalls.push(format!(
            "A log power of {power} lets the queue spend its savings too fast: the proof needs more than 1."
        ));
    }
    let estimate = Estimate::new(power, planner.switch(APPROXIMATE, false));
    let rule = QueueRule { period: Budget::Adaptive(estimate), capacity: None };
    let bound = estimate.ceiling(planner.outline.amortized);
    planner.plan(Rule::Queue(rule), Promise::Always(bound))
}

pub fn bounded_queue(mut planner: Planner) -> Plan {
    let timeline = planner.timeline;
    let average = timeline.last_step().div_ceil(timeline.solutions().max(1));
    let period = planner.whole(PERIOD, average.max(1));
    let deficit = deficit(timeline, period);
    let needed = deficit.div_ceil(period) + 1;
    let capacity = planner.whole(CAPACITY, needed);
    if capacity < needed {
        planner.shortfalls.push(format!(
            "A capacity of {} is below {}: the process falls up to {} behind a period of {}.",
            grouped(capacity),
            grouped(needed),
            counted(deficit, "step"),
            grouped(period)
        ));
    }
    let rule = QueueRule { period: Budget::Fixed(period), capacity: Some(capacity) };
    planner.plan(Rule::Queue(rule), Promise::AfterFirst(period))
}

pub fn geometric(mut planner: Planner) -> Plan {
    let d = planner.delay_bound();
    let top = planner.top();
    let (zones, loaded, budget) = match planner.resolve(ZONES, None) {
        Some(Value::Steps(ends)) => {
            let (loaded, budget) = (ends.len(), planner.budget_for(&ends, d, top));
            (Zones::Listed(ends.into()), loaded, budget)
        }
        _ => {
            let solutions = planner.solution_bound(top);
            let (ratio, budget) = planner.ratio_and_budget(d);
            let loaded = Zones::Growing { unit: 1, ratio }.containing(solutions) + 1;
            (Zones::Growing { unit: d, ratio }, loaded, budget)
        }
    };
    let (retire, order) = (planner.switch(RETIRE, false), planner.order());
    let rule = GeometricRule {
        zones: Some(zones),
        loaded,
        on_demand: false,
        budget: Budget::Fixed(budget),
        retire,
        top,
        order,
    };
    // Without the restart, a wait can span two rounds.
    let turns = loaded as u64 * if order.restart { 1 } else { 2 };
    planner.plan(Rule::Geometric(rule), Promise::Always(budget.saturating_mul(turns)))
}

pub fn geometric_dynamic(mut planner: Planner) -> Plan {
    let d = planner.delay_bound();
    let (ratio, budget) = planner.ratio_and_budget(d);
    let zones = Zones::Growing { unit: d, ratio };
    let rule = planner.on_demand(Some(zones.clone()), Budget::Fixed(budget));
    let promise = planner.on_demand_promise(zones, budget);
    planner.plan(rule, promise)
}

pub fn geometric_adaptive(mut planner: Planner) -> Plan {
    let mut estimate = Estimate::new(2.0, planner.switch(APPROXIMATE, false));
    let rule = planner.on_demand(None, Budget::Adaptive(estimate));
    // The promise may use the first solution's step, which the scheme has yet to find.
    let first = planner.outline.first_step;
    estimate.start_after_first_solution(first);
    let budget = estimate.ceiling(planner.outline.amortized);
    let promise = planner.on_demand_promise(Zones::after_first_solution(first), budget);
    planner.plan(rule, promise)
}

pub fn geometric_incremental(mut planner: Planner) -> Plan {
    let exponent = planner.whole(EXPONENT, 1) as u32;
    let d = planner.incremental_delay_bound(exponent);
    let loaded = doublings_to_reach(planner.solution_bound(None), exponent + 1) + 1;
    let retire = planner.switch(RETIRE, false);
    let growth =
        GrowingBudget { delay_bound: d, exponent, approximate: planner.switch(APPROXIMATE, false) };
    let rule = GeometricRule {
        zones: Some(Zones::doubling(d)),
        loaded,
        on_demand: false,
        budget: Budget::Incremental(growth),
        retire,
        top: None,
        order: Order::PAPER,
    };
    planner.plan(Rule::Geometric(rule), Promise::Growing { growth, simulations: loaded as u64 })
}

pub fn own(mut planner: Planner) -> Plan {
    let (bounds, chosen) = ([planner.delay_bound(), planner.solution_bound(None)], planner.chosen);
    let logged = Logged::of(chosen.text(LOG), chosen.text(CODE), planner.timeline, bounds);
    planner.plan(Rule::Logged(logged.into()), Promise::Nothing)
}

impl<'a> Planner<'a> {
    pub fn new(timeline: &'a Timeline, outline: Outline, chosen: &'a Settings) -> Self {
        Self {
            timeline,
            outline,
            chosen,
            settings: Vec::new(),
            shortfalls: Vec::new(),
            zones_end_too_soon: false,
        }
    }

    fn plan(self, rule: Rule, promise: Promise) -> Plan {
        let Self { settings, shortfalls, zones_end_too_soon, .. } = self;
        Plan { rule, promise, settings, shortfalls, zones_end_too_soon }
    }

    fn delay_bound(&mut self) -> u64 {
        let Delays { amortized, amortized_at: rank, .. } = self.timeline.delays();
        let needed = self.timeline.step_of(rank).div_ceil(rank.max(1).into()).max(1);
        let d = self.whole(DELAY_BOUND, needed);
        if d < needed {
            self.shortfalls.push(format!(
                "d = {} is below the amortized delay {}, reached at solution {}.",
                grouped(d),
                fractional(amortized),
                grouped(rank.into())
            ));
        }
        d
    }

    fn incremental_delay_bound(&mut self, exponent: u32) -> u64 {
        let (mut needed, mut needed_at) = (1, 1);
        for (rank, step) in (1_u64..).zip(self.timeline.solution_steps()) {
            let delay = step.div_ceil(rank.saturating_pow(exponent + 1));
            if delay > needed {
                (needed, needed_at) = (delay, rank);
            }
        }
        let d = self.whole(DELAY_BOUND, needed);
        if d < needed {
            self.shortfalls.push(format!(
                "d = {} is below the {} that solution {} needs to come within d·k^{} steps.",
                grouped(d),
                grouped(needed),
                grouped(needed_at),
                exponent + 1
            ));
        }
        d
    }

    /// `S`, which `top` replaces.
    fn solution_bound(&mut self, top: Option<u64>) -> u64 {
        let n = self.timeline.solutions();
        let bound = self.whole(SOLUTION_BOUND, n);
        if top.is_none() && bound < n {
            self.shortfalls.push(format!(
                "S = {} is below the number of solutions, {}, so the zones may end too soon.",
                grouped(bound),
                grouped(n)
            ));
        }
        top.unwrap_or(bound)
    }

    fn top(&mut self) -> Option<u64> {
        match self.resolve(TOP, None) {
            Some(Value::Whole(top)) => Some(top),
            _ => None,
        }
    }

    fn ratio_and_budget(&mut self, d: u64) -> (u64, u64) {
        let ratio = self.whole(RATIO, 2);
        let needed = ratio.saturating_mul(d);
        let budget = self.whole(BUDGET, needed);
        if budget < needed {
            self.shortfalls.push(format!(
                "A budget of {} is below {}d = {}, too little to carry a simulation through its zone.",
                grouped(budget),
                grouped(ratio),
                grouped(needed)
            ));
        }
        (ratio, budget)
    }

    fn on_demand(&mut self, zones: Option<Zones>, budget: Budget) -> Rule {
        let retire = self.switch(RETIRE, true);
        Rule::Geometric(GeometricRule {
            zones,
            loaded: 2,
            on_demand: true,
            budget,
            retire,
            top: None,
            order: Order::PAPER,
        })
    }

    /// A turn for each of the `L + 2` simulations, and two more for rounds restarted by a copy.
    fn on_demand_promise(&self, zones: Zones, budget: u64) -> Promise {
        let turns = zones.ended_by(self.outline.last_step) as u64 + 4;
        Promise::Always(budget.saturating_mul(turns))
    }

    fn whole(&mut self, setting: Setting, automatic: u64) -> u64 {
        match self.resolve(setting, Some(Value::Whole(automatic))) {
            Some(Value::Whole(whole)) => whole,
            _ => automatic,
        }
    }

    fn real(&mut self, setting: Setting, automatic: f64) -> f64 {
        match self.resolve(setting, Some(Value::Real(automatic))) {
            Some(Value::Real(real)) => real,
            _ => automatic,
        }
    }

    fn switch(&mut self, setting: Setting, automatic: bool) -> bool {
        self.resolve(setting, Some(Value::Switch(automatic))) == Some(Value::Switch(true))
    }

    fn resolve(&mut self, setting: Setting, automatic: Option<Value>) -> Option<Value> {
        let value = self.chosen.get(setting).or(automatic.clone());
        self.settings.push(Resolved { setting, value: value.clone(), automatic });
        value
    }
}

/// The most steps by which any stretch of the process falls behind one solution every `period`.
fn deficit(timeline: &Timeline, period: u64) -> u64 {
    let behind = Wait::before_each(timeline.solution_steps()).scan(0_u64, |behind, wait| {
        *behind = (*behind + wait.length()).saturating_sub(period);
        Some(*behind)
    });
    behind.max().unwrap_or(0)
}
