//! All that a listing can do: the paper's blackbox operations, and output.
//!
//! The clock is kept here, out of the listings' way. Each move of any simulation is a tick.

use std::cell::RefCell;

#[derive(Clone, Copy, Debug)]
pub struct Solution {
    /// Its place in the process's own order, from 1.
    pub rank: u64,
    pub size: u64,
}

/// An enumeration process. It halts on its last solution.
pub struct Process<'a> {
    /// Each solution, after the step that finds it.
    solutions: &'a [(u64, Solution)],
    clock: &'a Stream,
}

impl<'a> Process<'a> {
    pub fn new(solutions: &'a [(u64, Solution)], clock: &'a Stream) -> Self {
        Self { solutions, clock }
    }

    /// A simulation that has yet to make its first move.
    pub fn load(&self) -> Simulation<'a> {
        Simulation { ahead: self.solutions, here: None, steps: 0, halted: false, clock: self.clock }
    }
}

/// A run of the process, which can be paused after any step.
pub struct Simulation<'a> {
    ahead: &'a [(u64, Solution)],
    here: Option<Solution>,
    steps: u64,
    halted: bool,
    clock: &'a Stream,
}

impl Simulation<'_> {
    /// The paper's `move`, which is a keyword in Rust. False if it finds the process halted.
    pub fn step(&mut self) -> bool {
        self.clock.tick();
        self.steps += 1;
        self.here = None;
        match self.ahead {
            [] => self.halted = true,
            [(step, solution), later @ ..] if *step == self.steps => {
                (self.here, self.ahead) = (Some(*solution), later);
            }
            _ => {}
        }
        !self.halted
    }

    /// The moves that it has made, with those after the halt.
    pub fn steps(&self) -> u64 {
        self.steps
    }

    /// What its last move found: the paper's `output?` and `solution` in one.
    pub fn solution(&self) -> Option<Solution> {
        self.here
    }

    /// Whether a move has returned false.
    pub fn has_halted(&self) -> bool {
        self.halted
    }

    /// A second simulation that stands where this one does.
    pub fn copy(&self) -> Self {
        Self { ..*self }
    }
}

/// The stream of outputs, as the user sees it arrive.
#[derive(Default)]
pub struct Stream(RefCell<Transcript>);

#[derive(Debug, Default, PartialEq)]
pub struct Transcript {
    pub ticks: u64,
    /// Each output's tick and rank.
    pub outputs: Vec<(u64, u64)>,
    /// The tick of each missed beat.
    pub missed_beats: Vec<u64>,
}

impl Stream {
    /// Lets a tick go by.
    pub fn tick(&self) {
        self.0.borrow_mut().ticks += 1;
    }

    /// A tick has room for one output, so a queue that drains takes a tick for each further one.
    pub fn output(&self, solution: Solution) {
        let seen = &mut *self.0.borrow_mut();
        if seen.last_output_tick() == Some(seen.ticks) {
            seen.ticks += 1;
        }
        seen.outputs.push((seen.ticks, solution.rank));
    }

    /// An output is due and there is none. This counts once, however long the wait goes on.
    pub fn miss_beat(&self) {
        let seen = &mut *self.0.borrow_mut();
        if seen.missed_beats.last().copied() <= seen.last_output_tick() {
            seen.missed_beats.push(seen.ticks);
        }
    }

    pub fn into_transcript(self) -> Transcript {
        self.0.into_inner()
    }
}

impl Transcript {
    fn last_output_tick(&self) -> Option<u64> {
        self.outputs.last().map(|&(tick, _)| tick)
    }
}
