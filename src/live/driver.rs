//! Runs a scheme on live simulations to its end, and then judges it.

use std::cell::RefCell;
use std::rc::Rc;

use super::outlet::{Consumer, Counts, Outlet};
use super::runner::{Gauge, Loan, Runner};
use super::summary::Summary;
use crate::error::{Error, Result};
use crate::input_limits;
use crate::process::Fork;
use crate::scheme::settings::{PREPROCESS, TOP};
use crate::scheme::{Machine, Outline, Promise, Scheme, Settings};

/// A few milliseconds, so that no output lingers in a consumer's buffer.
pub const TICKS_TO_A_PAUSE: u64 = 1 << 20;
/// Past this, a program's queue outputs early.
const MOST_QUEUED_BYTES: usize = 128 << 20;

pub struct Driver<S: ?Sized> {
    pub scheme: &'static Scheme,
    pub settings: Settings,
    pub max_steps: u64,
    /// Once a solution is known to be lost, so many more steps are made to count the rest.
    pub patience: u64,
    /// With `pace`: a solution's size.
    pub size: Option<fn(&S) -> u64>,
}

/// A scheme under way.
pub struct Drive<M: Fork<Solution: ToOwned>, C> {
    driver: Driver<M::Solution>,
    machine: Machine<Loan<M>>,
    furthest: Rc<RefCell<Runner<M>>>,
    pub outlet: Outlet<M::Solution, C>,
}

impl<S: ToOwned + ?Sized> Driver<S> {
    pub fn needs_copies(&self) -> Result<bool> {
        Ok(self.scheme.blind_plan(Outline::default(), &self.settings)?.rule.has().zones)
    }

    /// Runs the scheme for as long as `consumer` wants.
    pub fn drive<M: Fork<Solution = S>>(
        self,
        spare: M,
        load: impl FnMut() -> M,
        consumer: &mut impl Consumer<S>,
    ) -> Result<Summary> {
        self.drive_and_ask(spare, load, consumer, |_| None)
    }

    /// Likewise, and asks the furthest simulation for its fault.
    pub fn drive_and_ask<M: Fork<Solution = S>>(
        self,
        spare: M,
        load: impl FnMut() -> M,
        consumer: &mut impl Consumer<S>,
        fault_of: fn(&M) -> Option<Error>,
    ) -> Result<Summary> {
        let mut drive = self.start(spare, load, consumer)?;
        drive.outlet.room = MOST_QUEUED_BYTES;
        drive.go_on()?;
        drive.finish(fault_of)
    }

    /// `spare` is a fresh simulation, which stands in for the furthest at first.
    pub fn start<M: Fork<Solution = S>, C>(
        self,
        spare: M,
        mut load: impl FnMut() -> M,
        consumer: C,
    ) -> Result<Drive<M, C>> {
        let plan = self.scheme.blind_plan(Outline::default(), &self.settings)?;
        let runner =
            |inner| Runner::new(inner, self.max_steps, self.size, self.settings.is_on(PREPROCESS));
        let (furthest, mut loaded) = (Rc::new(RefCell::new(runner(spare))), 0);
        let machine = Machine::new(&plan.rule, || {
            loaded += 1;
            Loan { runner: runner(load()), furthest: Rc::clone(&furthest) }
        });
        Ok(Drive {
            driver: self,
            machine,
            furthest,
            outlet: Outlet::new(consumer, plan.promise, loaded),
        })
    }

    pub fn judge(
        &self,
        counts: Counts,
        gauge: Gauge,
        ticks: u64,
        complete: bool,
    ) -> Result<Summary> {
        let plan = self.scheme.blind_plan(gauge.outline(), &self.settings)?;
        let wanted = gauge.found.min(self.settings.whole(TOP).unwrap_or(u64::MAX));
        let lost = if complete { wanted.saturating_sub(counts.outputs) } else { 0 };
        let delay = counts.first_wait.max(counts.delay_after_first);
        let late = match plan.promise {
            Promise::Always(bound) => delay > bound,
            Promise::AfterFirst(bound) => counts.delay_after_first > bound,
            Promise::Nothing | Promise::Growing { .. } => counts.late,
        };
        Ok(Summary {
            solutions: gauge.found,
            steps: gauge.last_step(),
            delay_before: gauge.delay,
            outputs: counts.outputs,
            ticks,
            delay,
            delay_after_first: counts.delay_after_first,
            peak_simulations: counts.peak_simulations,
            peak_buffer: counts.peak_buffer,
            missed_beats: counts.missed_beats,
            lost,
            bound: plan.promise.bound(counts.outputs),
            held: lost == 0 && counts.missed_beats == 0 && !late,
            fault: None,
            scheme: self.scheme.describe(plan.settings_with(&self.settings)),
            promise: plan.promise,
            amortized: gauge.outline().amortized,
            complete: complete
                && (gauge.halted || gauge.found >= self.settings.whole(TOP).unwrap_or(u64::MAX)),
            early: counts.early,
            cut_at: gauge.cut.then_some(self.max_steps),
        })
    }
}

impl<M: Fork<Solution: ToOwned>, C: Consumer<M::Solution>> Drive<M, C> {
    pub fn finish(self, fault_of: fn(&M) -> Option<Error>) -> Result<Summary> {
        let Self { driver, machine, furthest, outlet } = self;
        let (ticks, complete) = (machine.tick(), !machine.is_running());
        drop(machine);

        // A geometric scheme with a wrong bound stops early, and cannot know that it did.
        let (mut furthest, wanted) = (furthest.borrow_mut(), driver.settings.whole(TOP));
        let last = furthest.gauge.steps.saturating_add(driver.patience);
        while complete
            && !furthest.gauge.halted
            && wanted.is_none_or(|top| furthest.gauge.found < top)
        {
            match last.saturating_sub(furthest.gauge.steps) {
                _ if furthest.gauge.found <= outlet.counts.outputs => furthest.advance(u64::MAX),
                0 => break,
                left => furthest.advance(left),
            };
        }
        Ok(driver
            .judge(outlet.counts, furthest.gauge, ticks, complete)?
            .with_fault(fault_of(&furthest.inner)))
    }

    /// Until the scheme stops, or its consumer wants no more for now.
    pub fn go_on(&mut self) -> Result<()> {
        let Self { machine, outlet, .. } = self;
        let mut busy = true;
        // A jump makes at most one output.
        while let (room @ 1.., true) = (outlet.consumer.pause(), machine.is_running()) {
            let (tick, outputs) = (machine.tick(), outlet.counts.outputs);
            if tick >= input_limits::TICKS.most {
                return Err(input_limits::TICKS.overrun("the run takes"));
            }
            // In a silence nothing waits to be flushed, and one jump may go as far as it can.
            let (jumps, ticks) =
                if busy { (room, TICKS_TO_A_PAUSE) } else { (1, input_limits::TICKS.most) };
            machine.make_jumps(jumps, (tick + ticks).min(input_limits::TICKS.most), outlet);
            busy = outlet.counts.outputs > outputs;
        }
        Ok(())
    }
}
