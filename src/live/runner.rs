//! A live simulation as a scheme sees it: with the step limit, `pace` and `preprocess` applied,
//! and measuring its own delay on the way.

use std::cell::RefCell;
use std::rc::Rc;

use crate::process::{Fork, Simulation, Stop};
use crate::scheme::Outline;

/// What a simulation has seen of the process.
#[derive(Clone, Copy, Debug, Default)]
pub struct Gauge {
    pub steps: u64,
    pub found: u64,
    pub delay: u64,
    pub halted: bool,
    /// The step limit halted it.
    pub cut: bool,
    first_step: u64,
    latest_step: u64,
    /// The step and the rank at which their ratio was highest.
    slowest: (u64, u64),
}

impl Gauge {
    /// The steps that the process has run. The move that finds it halted is none.
    pub fn last_step(self) -> u64 {
        self.steps - u64::from(self.halted)
    }

    /// The halt counts as one more solution, since a scheme must wait for it as for one.
    pub fn outline(mut self) -> Outline {
        let (first_step, last_step) = (self.first_step, self.last_step());
        self.steps = last_step + 1;
        self.count_solution();
        Outline { first_step, last_step, amortized: self.slowest.0 as f64 / self.slowest.1 as f64 }
    }

    #[inline(always)]
    fn count_solution(&mut self) {
        self.found += 1;
        self.delay = self.delay.max(self.steps - self.latest_step);
        self.latest_step = self.steps;
        let (step, rank) = self.slowest;
        if u128::from(self.steps) * u128::from(rank) >= u128::from(step) * u128::from(self.found) {
            self.slowest = (self.steps, self.found);
            self.first_step = if self.found == 1 { self.steps } else { self.first_step };
        }
    }
}

pub struct Runner<M: Simulation> {
    pub inner: M,
    pub gauge: Gauge,
    max_steps: u64,
    /// With `pace`: a solution's size, and the steps still to be idled for the last one.
    size: Option<fn(&M::Solution) -> u64>,
    idle: u64,
    /// With `preprocess`: all up to the first solution is still to be done, as one step.
    setting_up: bool,
}

impl<M: Simulation> Runner<M> {
    pub fn new(
        inner: M,
        max_steps: u64,
        size: Option<fn(&M::Solution) -> u64>,
        preprocess: bool,
    ) -> Self {
        Self { inner, gauge: Gauge::default(), max_steps, size, idle: 0, setting_up: preprocess }
    }

    #[inline(always)]
    pub fn advance(&mut self, limit: u64) -> Stop {
        let idled = limit.min(self.idle);
        self.idle -= idled;
        self.gauge.steps += idled;
        if idled == limit {
            return Stop::Limit;
        }
        let (start, setting_up) = (self.inner.steps(), std::mem::take(&mut self.setting_up));
        let limit = if setting_up { u64::MAX } else { limit - idled };
        // One move past the limit tells a program that was cut short from one that has just ended.
        let stop = self.inner.advance(limit.min((self.max_steps - start).saturating_add(1)));
        self.gauge.steps += if setting_up { 1 } else { self.inner.steps() - start };
        if stop == Stop::Halted || self.inner.steps() > self.max_steps {
            (self.gauge.halted, self.gauge.cut) = (true, stop != Stop::Halted);
            return Stop::Halted;
        }
        if stop == Stop::Solution {
            self.gauge.count_solution();
            self.idle = self.size.map_or(0, |size| size(self.inner.solution()));
        }
        stop
    }
}

/// A runner lent to a scheme. When the scheme lets it go, it is kept if none has come further.
pub struct Loan<M: Simulation> {
    pub runner: Runner<M>,
    pub furthest: Rc<RefCell<Runner<M>>>,
}

impl<M: Simulation> Drop for Loan<M> {
    fn drop(&mut self) {
        let mut furthest = self.furthest.borrow_mut();
        if self.runner.gauge.steps > furthest.gauge.steps {
            std::mem::swap(&mut self.runner, &mut furthest);
        }
    }
}

impl<M: Simulation> Simulation for Loan<M> {
    type Solution = M::Solution;

    #[inline(always)]
    fn advance(&mut self, limit: u64) -> Stop {
        self.runner.advance(limit)
    }

    fn steps(&self) -> u64 {
        self.runner.gauge.steps
    }

    fn solution(&self) -> &M::Solution {
        self.runner.inner.solution()
    }
}

impl<M: Fork> Fork for Loan<M> {
    fn fork(&mut self) -> Self {
        let inner = self.runner.inner.fork();
        Self { runner: Runner { inner, ..self.runner }, furthest: Rc::clone(&self.furthest) }
    }
}
