//! A run's result as JSON. Scripts depend on these fields, so none may go or change its meaning.

use std::borrow::Cow;
use std::io::{self, Write};

use serde::{Serialize, Serializer};

use crate::analysis::compare::Entry;
use crate::process::Rank;
use crate::run::{Breach, Run};

pub fn write(out: &mut dyn Write, value: &impl Serialize) -> io::Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    writeln!(out)
}

#[derive(Serialize)]
pub struct JsonOutcome<'a> {
    scheme: &'static str,
    process: Process,
    #[serde(serialize_with = "settings")]
    settings: &'a Run,
    ticks: u64,
    moves: u64,
    delay: u64,
    delay_after_first: u64,
    peak_simulations: u64,
    peak_buffer: u64,
    missed_beats: u64,
    lost: &'a [Rank],
    bound: Option<u64>,
    held: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    breach: Option<Breach>,
    #[serde(skip_serializing_if = "Option::is_none")]
    outputs: Option<Outputs<'a>>,
}

#[derive(Serialize)]
struct Process {
    solutions: u64,
    steps: u64,
    delay: u64,
    amortized_delay: f64,
    average_delay: f64,
    complete: bool,
}

impl<'a> JsonOutcome<'a> {
    pub fn of(run: &'a Run, with_outputs: bool) -> Self {
        Self {
            scheme: run.scheme.id,
            process: Process {
                solutions: run.timeline.solutions(),
                steps: run.timeline.last_step(),
                delay: run.timeline.delays().worst.length(),
                amortized_delay: run.timeline.delays().amortized,
                average_delay: run.timeline.delays().average,
                complete: !run.timeline.is_cut(),
            },
            settings: run,
            ticks: run.ticks(),
            moves: run.total.moves,
            delay: run.delay(),
            delay_after_first: run.verdict.longest_after_first.length(),
            peak_simulations: run.total.peak_simulations,
            peak_buffer: run.total.peak_buffer,
            missed_beats: run.total.missed_beats,
            lost: &run.verdict.lost,
            bound: run.bound(),
            held: run.held(),
            breach: run.breach(),
            outputs: with_outputs.then_some(Outputs(run)),
        }
    }
}

fn settings<S: Serializer>(run: &&Run, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(run.settings().map(|(setting, value)| (setting.json_name(), value)))
}

/// The worst case that a search has found.
#[derive(Serialize)]
pub struct Found<'a> {
    #[serde(flatten)]
    pub run: JsonOutcome<'a>,
    pub pattern: String,
    pub exhaustive: bool,
}

/// A scheme in a comparison: its result without outputs, or why it was refused.
#[derive(Serialize)]
#[serde(untagged)]
pub enum Compared<'a> {
    Ran(Box<JsonOutcome<'a>>),
    Refused { scheme: &'static str, error: String },
}

impl<'a> Compared<'a> {
    pub fn of(entry: &'a Entry) -> Self {
        match &entry.run {
            Ok(run) => Self::Ran(Box::new(JsonOutcome::of(run, false))),
            Err(error) => Self::Refused { scheme: entry.id(), error: error.to_string() },
        }
    }
}

/// Written one by one: there may be millions.
struct Outputs<'a>(&'a Run);

impl Serialize for Outputs<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Output<'a> {
            tick: u64,
            rank: u64,
            solution: Cow<'a, str>,
        }
        serializer.collect_seq(self.0.outputs().map(|output| Output {
            tick: output.tick,
            rank: output.rank,
            solution: self.0.timeline.label(output.rank as Rank),
        }))
    }
}
