//! Where a live scheme's solutions go: through the buffer, past the counts, to a consumer.

use std::ops::ControlFlow;

use super::ring::Ring;
use crate::scheme::{Event, Promise, Sink};

/// What a queued solution takes besides its own bytes.
const BYTES_A_PLACE: usize = 64;

pub trait Consumer<S: ?Sized> {
    fn take(&mut self, solution: &S);

    /// Called before the run, and soon after any output. Returns how many solutions it may be
    /// handed before the next pause, and with 0 ends the run.
    fn pause(&mut self) -> u64;

    /// Called at the first, since an endless run has no summary.
    fn hear_of_a_missed_beat(&mut self) {}
}

impl<S: ?Sized, C: Consumer<S>> Consumer<S> for &mut C {
    #[inline(always)]
    fn take(&mut self, solution: &S) {
        C::take(self, solution);
    }

    fn pause(&mut self) -> u64 {
        C::pause(self)
    }

    fn hear_of_a_missed_beat(&mut self) {
        C::hear_of_a_missed_beat(self);
    }
}

/// A function that can break off after any solution.
pub struct Callback<F> {
    output: F,
    wanted: bool,
}

impl<F> Callback<F> {
    pub fn new(output: F) -> Self {
        Self { output, wanted: true }
    }
}

impl<S: ?Sized, F: FnMut(&S) -> ControlFlow<()>> Consumer<S> for Callback<F> {
    fn take(&mut self, solution: &S) {
        self.wanted = (self.output)(solution).is_continue();
    }

    fn pause(&mut self) -> u64 {
        self.wanted.into()
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Counts {
    pub outputs: u64,
    pub first_wait: u64,
    pub delay_after_first: u64,
    pub missed_beats: u64,
    pub peak_buffer: u64,
    pub simulations: u64,
    pub peak_simulations: u64,
    /// Some wait was longer than its own bound, under a promise that grows.
    pub late: bool,
    /// The outputs that a full buffer has let out before their time.
    pub early: u64,
    pub last_tick: u64,
}

impl Counts {
    #[inline(always)]
    fn count_output(&mut self, tick: u64, promise: &Promise) {
        let wait = tick - std::mem::replace(&mut self.last_tick, tick);
        self.outputs += 1;
        if self.outputs == 1 {
            self.first_wait = wait;
        } else {
            self.delay_after_first = self.delay_after_first.max(wait);
        }
        if let Promise::Growing { .. } = promise {
            self.late |= Some(wait) > promise.for_output(self.outputs);
        }
    }
}

pub struct Outlet<S: ToOwned + ?Sized, C> {
    pub consumer: C,
    pub counts: Counts,
    promise: Promise,
    pub queue: Ring<S>,
    /// The bytes that the queue may take.
    pub room: usize,
}

impl<S: ToOwned + ?Sized, C> Outlet<S, C> {
    pub fn new(consumer: C, promise: Promise, simulations: u64) -> Self {
        let counts = Counts { simulations, peak_simulations: simulations, ..Counts::default() };
        Self { consumer, counts, promise, queue: Ring::new(), room: usize::MAX }
    }
}

impl<S: ToOwned + ?Sized, C: Consumer<S>> Sink<S> for Outlet<S, C> {
    #[inline(always)]
    fn push(&mut self, solution: &S) {
        self.queue.push(solution);
    }

    #[inline(always)]
    fn output_oldest(&mut self, tick: u64) {
        if let Some(oldest) = self.queue.pop() {
            self.counts.count_output(tick, &self.promise);
            self.consumer.take(oldest);
        }
    }

    #[inline(always)]
    fn output(&mut self, tick: u64, solution: &S) {
        self.counts.count_output(tick, &self.promise);
        self.consumer.take(solution);
    }

    #[inline(always)]
    fn note(&mut self, tick: u64, event: Event) {
        // A tick has at most one output.
        if matches!(event, Event::Holding)
            && self.queue.bytes() + BYTES_A_PLACE * self.queue.len() > self.room
            && self.counts.last_tick < tick
        {
            self.counts.early += 1;
            self.output_oldest(tick);
        }
        let counts = &mut self.counts;
        match event {
            Event::Copied { .. } => {
                counts.simulations += 1;
                counts.peak_simulations = counts.peak_simulations.max(counts.simulations);
            }
            Event::Retired { .. } => counts.simulations -= 1,
            Event::Holding => counts.peak_buffer = counts.peak_buffer.max(self.queue.len() as u64),
            Event::MissedBeat => {
                counts.missed_beats += 1;
                if counts.missed_beats == 1 {
                    self.consumer.hear_of_a_missed_beat();
                }
            }
            _ => {}
        }
    }
}
