//! What a live run came to.

use std::fmt;

use crate::error::Error;
use crate::scheme::Promise;
use crate::words::{counted, fractional, grouped};

/// The measures of a live run. It displays as a short report.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Summary {
    /// The solutions that the furthest simulation found.
    pub solutions: u64,
    /// The steps that it made.
    pub steps: u64,
    /// The enumerator's own longest wait for a solution, in steps.
    pub delay_before: u64,
    /// The solutions that were output.
    pub outputs: u64,
    /// The tick on which the scheme stopped.
    pub ticks: u64,
    /// The longest wait for an output, in ticks. The first is counted from tick 0.
    pub delay: u64,
    /// The same without the first wait, which is set-up time for `bounded-queue`.
    pub delay_after_first: u64,
    /// The most simulations held at once.
    pub peak_simulations: u64,
    /// The most solutions buffered at once.
    pub peak_buffer: u64,
    /// How many outputs fell due on an empty queue.
    pub missed_beats: u64,
    /// How many solutions the scheme stopped without.
    pub lost: u64,
    /// The promised delay. `direct` promises none.
    pub bound: Option<u64>,
    /// Nothing was lost, no beat was missed, and no wait passed the bound.
    pub held: bool,
    /// The fault that halted a RAM program, with its line and step.
    pub fault: Option<Error>,
    pub(super) scheme: String,
    pub(super) promise: Promise,
    pub(super) amortized: f64,
    /// The scheme stopped by itself.
    pub(super) complete: bool,
    pub(super) cut_at: Option<u64>,
    pub(super) early: u64,
}

impl Summary {
    pub(crate) fn with_fault(self, fault: Option<Error>) -> Self {
        Self { fault, ..self }
    }

    fn verdict(&self) -> String {
        let faults = [
            (self.lost > 0).then(|| format!("{} lost", counted(self.lost, "solution"))),
            (self.missed_beats > 0)
                .then(|| format!("{} missed", counted(self.missed_beats, "beat"))),
        ];
        match Vec::from_iter(faults.into_iter().flatten()).join(", ") {
            _ if self.solutions == 0 && self.complete && self.cut_at.is_none() && self.fault.is_none() => {
                "The program has no solution.".to_owned()
            }
            _ if self.held && self.solutions > 0 && self.steps == self.solutions => {
                "No step was silent, so the scheme evened out nothing. It counts steps, and promises nothing about real time.".to_owned()
            }
            _ if self.held && self.bound.is_none() => "This scheme promises no bound.".to_owned(),
            _ if self.held => "The guarantee held.".to_owned(),
            none if none.is_empty() => "The guarantee broke: a wait passed the bound.".to_owned(),
            faults if self.lost > 0 && !self.complete => format!(
                "The guarantee broke: at least {faults}. The scheme stopped before the process did, so a bound that it was given is too low."
            ),
            faults => format!(
                "The guarantee broke: {faults}. The process has {}, and an \
                 amortized delay of {} if its halt is counted.",
                counted(self.solutions, "solution"),
                fractional(self.amortized)
            ),
        }
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (found, steps) = (counted(self.solutions, "solution"), counted(self.steps, "step"));
        let after = self.promise.describe(self.delay, self.delay_after_first, self.outputs, true);
        let simulations = counted(self.peak_simulations, "simulation");
        if self.delay > self.delay_before.max(1) && self.outputs > 0 {
            let (after, before) = (counted(self.delay, "tick"), counted(self.delay_before, "step"));
            writeln!(
                out,
                "The scheme made the longest wait worse: {after}, against {before} without it.\n"
            )?;
        }
        writeln!(out, "Process  {found} in {steps}{}", if self.complete { "" } else { " so far" })?;
        writeln!(out, "Scheme   {}", self.scheme)?;
        writeln!(out, "Before   delay {}", counted(self.delay_before, "step"))?;
        writeln!(out, "After    delay {after}")?;
        writeln!(
            out,
            "Memory   {simulations}, {} buffered",
            counted(self.peak_buffer, "solution")
        )?;
        writeln!(
            out,
            "Output   {} in {}\n",
            counted(self.outputs, "solution"),
            counted(self.ticks, "tick")
        )?;
        if let Some(steps) = self.cut_at {
            writeln!(
                out,
                "It had not halted after step {}, and was stopped there.",
                grouped(steps)
            )?;
        }
        if self.early > 0 {
            writeln!(
                out,
                "The buffer was full, and let {} out early.",
                counted(self.early, "solution")
            )?;
        }
        out.write_str(&self.verdict())
    }
}
