//! Where a live scheme's solutions go: through the buffer, past the counts, to a consumer.

use std::borrow::Borrow;
use std::collections::VecDeque;
use std::ops::ControlFlow;

use crate::scheme::{Event, Promise, Sink};

pub trait Consumer<S: ?Sized> {
    fn take(&mut self, solution: &S);

    /// Called before the run, and soon after any output. Returns how many solutions it may be
    /// handed before the next pause, and with 0 ends the run.
    fn pause(&mut self) -> u64;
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
    last_tick: u64,
}

pub struct Outlet<'a, S: ToOwned + ?Sized, C> {
    pub consumer: &'a mut C,
    pub counts: Counts,
    promise: Promise,
    queue: VecDeque<S::Owned>,
    /// Places that the queue has used before, so that a solution needs no allocation.
    spare: Vec<S::Owned>,
}

impl<'a, S: ToOwned + ?Sized, C> Outlet<'a, S, C> {
    pub fn new(consumer: &'a mut C, promise: Promise, simulations: u64) -> Self {
        let counts = Counts { simulations, peak_simulations: simulations, ..Counts::default() };
        Self { consumer, counts, promise, queue: VecDeque::new(), spare: Vec::new() }
    }
}

impl<S: ToOwned + ?Sized, C: Consumer<S>> Sink<S> for Outlet<'_, S, C> {
    #[inline(always)]
    fn push(&mut self, solution: &S) {
        let place = self.spare.pop().map(|mut place| {
            solution.clone_into(&mut place);
            place
        });
        self.queue.push_back(place.unwrap_or_else(|| solution.to_owned()));
    }

    #[inline(always)]
    fn output_oldest(&mut self, tick: u64) {
        if let Some(oldest) = self.queue.pop_front() {
            self.output(tick, oldest.borrow());
            self.spare.push(oldest);
        }
    }

    #[inline(always)]
    fn output(&mut self, tick: u64, solution: &S) {
        let counts = &mut self.counts;
        let wait = tick - std::mem::replace(&mut counts.last_tick, tick);
        counts.outputs += 1;
        if counts.outputs == 1 {
            counts.first_wait = wait;
        } else {
            counts.delay_after_first = counts.delay_after_first.max(wait);
        }
        if let Promise::Growing { .. } = self.promise {
            counts.late |= Some(wait) > self.promise.for_output(counts.outputs);
        }
        self.consumer.take(solution);
    }

    #[inline(always)]
    fn note(&mut self, _: u64, event: Event) {
        let counts = &mut self.counts;
        match event {
            Event::Copied { .. } => {
                counts.simulations += 1;
                counts.peak_simulations = counts.peak_simulations.max(counts.simulations);
            }
            Event::Retired { .. } => counts.simulations -= 1,
            Event::Holding => counts.peak_buffer = counts.peak_buffer.max(self.queue.len() as u64),
            Event::MissedBeat => counts.missed_beats += 1,
            _ => {}
        }
    }
}
