//! The command's default for a program: a queue that needs no bound, and does no harm.
//!
//! Its beat is twice the amortized delay so far, which saves solutions for a later silence. But it
//! is never above the longest wait that the program has had, so the longest wait cannot grow.

use super::driver::{Driver, TICKS_TO_A_PAUSE};
use super::outlet::{Consumer, Outlet};
use super::runner::Runner;
use super::summary::Summary;
use crate::error::{Error, Result};
use crate::process::{Simulation, Stop};
use crate::scheme::settings::PREPROCESS;
use crate::scheme::{Event, Promise, Sink};

const MOST_QUEUED_BYTES: usize = 4 << 20;

impl<S: ToOwned + ?Sized> Driver<S> {
    pub fn drive_gently<M: Simulation<Solution = S>>(
        self,
        simulation: M,
        consumer: &mut impl Consumer<S>,
        fault_of: fn(&M) -> Option<Error>,
    ) -> Result<Summary> {
        let mut runner =
            Runner::new(simulation, self.max_steps, None, self.settings.is_on(PREPROCESS));
        let mut outlet = Outlet::new(consumer, Promise::Nothing, 1);
        outlet.room = MOST_QUEUED_BYTES;
        let (wanted, mut tick, mut next_pause) = (outlet.consumer.pause(), 0, 0);
        let mut beat = 0;
        while outlet.counts.outputs < wanted {
            let is_empty = outlet.queue.len() == 0;
            let has_enough = runner.gauge.halted || runner.gauge.found == wanted;
            if tick >= next_pause || (has_enough && is_empty) {
                if outlet.consumer.pause() == 0 || (has_enough && is_empty) {
                    break;
                }
                next_pause = tick + TICKS_TO_A_PAUSE;
            }
            let due = outlet.counts.last_tick + beat;
            let mut stop = Stop::Halted;
            if has_enough {
                tick += 1;
            } else {
                stop = runner.advance(
                    if is_empty { next_pause } else { due.min(next_pause) }
                        .saturating_sub(tick)
                        .max(1),
                );
                tick = runner.gauge.steps;
            }
            if stop == Stop::Solution {
                outlet.push(runner.inner.solution());
                beat = beat.max((2 * tick.div_ceil(runner.gauge.found)).min(runner.gauge.delay));
            }
            if stop == Stop::Halted || tick >= due {
                outlet.output_oldest(tick);
            }
            outlet.note(tick, Event::Holding);
        }
        outlet.consumer.pause();
        let is_complete = runner.gauge.halted && outlet.queue.len() == 0;
        let summary = self.judge(outlet.counts, runner.gauge, tick, is_complete)?;
        let scheme = "the default queue, which needs no bound".to_owned();
        Ok(Summary { scheme, ..summary }.with_fault(fault_of(&runner.inner)))
    }
}
