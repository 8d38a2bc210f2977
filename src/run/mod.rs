//! A scheme run on a timeline: recorded once, judged by the checker, and replayed to any tick.

mod batch;
mod checker;
mod diagnosis;
mod inside;
mod passage;
mod paving;
mod recording;
mod replay;
mod seek;
mod turns;
mod what_if;

pub use batch::Batch;
pub use checker::Verdict;
pub use diagnosis::Breach;
pub use inside::{Inside, Register};
pub use passage::{Passage, Seek, Stride, parse_tick};
pub use paving::{Paver, Tile};
pub use recording::Recording;
pub use replay::{Act, Tally};
pub use seek::{Moment, Sample};
pub use turns::PastTurn;
pub use what_if::RatioPoint;

use std::sync::{Arc, OnceLock};

use crate::program::Tape;

use crate::process::{Rank, Timeline};
use crate::scheme::settings::OF_THE_PROCESS;
use crate::scheme::{Equipment, Event, Plan, Scheme, Setting, Settings, Snapshot, Value};
use replay::Replay;

/// A finished run of a scheme on a process.
#[derive(Debug)]
pub struct Run {
    pub(crate) scheme: &'static Scheme,
    pub(crate) chosen: Settings,
    /// The process as it was given.
    pub(crate) given: Timeline,
    /// The process that the scheme saw: after `preprocess` and `pace`.
    pub(crate) timeline: Timeline,
    /// The program that the given process is a recording of.
    pub(crate) tape: Option<Arc<Tape>>,
    pub(crate) plan: Plan,
    pub(crate) log: Log,
    pub(crate) verdict: Verdict,
    /// The counts and the scheme's state when it stopped.
    pub(crate) total: Tally,
    pub(crate) last: Snapshot,
    ticks: u64,
    /// The state before the first tick.
    start: Replay,
    checkpoints: Vec<Replay>,
    // Only some pictures need these, so each is worked out on first use.
    /// For each rank, its place in the log plus 1, or 0.
    places: OnceLock<Vec<u32>>,
    paving: OnceLock<Vec<Vec<Tile>>>,
    samples: OnceLock<Vec<Sample>>,
    queue_peak: OnceLock<u64>,
    by_ratio: OnceLock<Vec<RatioPoint>>,
}

/// What a scheme delivered, and when.
#[derive(Debug, Default)]
pub struct Log {
    pub output_ticks: Vec<u64>,
    pub output_ranks: Vec<Rank>,
    pub missed_ticks: Vec<u64>,
    /// When a bounded queue was first full.
    pub filled_tick: Option<u64>,
}

/// One output of a [`Run`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Output {
    /// When it came, on the scheme's clock, which starts at 1.
    pub tick: u64,
    /// Which solution it is, in the order in which the process finds them, from 1.
    pub rank: u64,
}

impl Run {
    /// The tick on which the scheme stopped.
    pub fn ticks(&self) -> u64 {
        self.ticks
    }

    /// The longest gap between outputs, in ticks. The first is counted from tick 0.
    pub fn delay(&self) -> u64 {
        self.verdict.longest.length()
    }

    /// The delay that the scheme promises with these settings. `direct` promises none.
    pub fn bound(&self) -> Option<u64> {
        self.plan.promise.bound(self.timeline.solutions())
    }

    /// Whether the guarantee held: nothing lost, no missed beat, and no wait past the bound.
    pub fn held(&self) -> bool {
        self.verdict.held
    }

    /// The most solutions that were buffered at once.
    pub fn peak_buffer(&self) -> u64 {
        self.total.peak_buffer
    }

    /// The most simulations that were held at once.
    pub fn peak_simulations(&self) -> u64 {
        self.total.peak_simulations
    }

    /// How many outputs fell due on an empty queue.
    pub fn missed_beats(&self) -> u64 {
        self.total.missed_beats
    }

    /// The ranks of the solutions that were never output, in ascending order.
    pub fn lost(&self) -> impl ExactSizeIterator<Item = u64> {
        self.verdict.lost.iter().map(|&rank| rank.into())
    }

    /// The outputs, in the order in which they came.
    pub fn outputs(&self) -> impl ExactSizeIterator<Item = Output> {
        let outputs = self.log.output_ticks.iter().zip(&self.log.output_ranks);
        outputs.map(|(&tick, &rank)| Output { tick, rank: rank.into() })
    }

    /// Whether it has zones, a buffer, copies and so on.
    pub(crate) fn has(&self) -> Equipment {
        self.plan.rule.has()
    }

    pub(crate) fn settings(&self) -> impl Iterator<Item = (Setting, Value)> {
        self.plan.settings_with(&self.chosen)
    }

    /// Whether `pace` or `preprocess` stands between the given process and the scheme.
    pub(crate) fn is_transformed(&self) -> bool {
        OF_THE_PROCESS.into_iter().any(|setting| self.chosen.is_on(setting))
    }

    /// Where in the log a solution is output, from 0.
    pub(crate) fn place_of(&self, rank: Rank) -> Option<usize> {
        let places = self.places.get_or_init(|| {
            let mut places = vec![0; self.timeline.solution_steps().len() + 1];
            for (place, &rank) in (1..).zip(&self.log.output_ranks) {
                places.get_mut(rank as usize).into_iter().for_each(|slot| *slot = place);
            }
            places
        });
        (*places.get(rank as usize)? as usize).checked_sub(1)
    }

    /// The tick on which a solution is output, unless it never is.
    pub(crate) fn output_tick(&self, rank: Rank) -> Option<u64> {
        self.log.output_ticks.get(self.place_of(rank)?).copied()
    }

    /// How many of the outputs up to a moment are solutions on the steps after `after`, up to `last`.
    pub(crate) fn outputs_from(&self, moment: &Moment, after: u64, last: u64) -> u64 {
        let ranks = self.timeline.found_by(after) + 1..=self.timeline.found_by(last);
        let outputs = &self.log.output_ranks[..moment.tally.outputs as usize];
        outputs.iter().filter(|rank| ranks.contains(rank)).count() as u64
    }

    /// How many outputs come at or before `tick`.
    pub(crate) fn outputs_by(&self, tick: u64) -> usize {
        self.log.output_ticks.partition_point(|&at| at <= tick)
    }
}

impl Log {
    fn with_room(outputs: usize) -> Self {
        Self {
            output_ticks: Vec::with_capacity(outputs),
            output_ranks: Vec::with_capacity(outputs),
            ..Self::default()
        }
    }

    #[inline(always)]
    fn note(&mut self, tick: u64, act: Act) {
        match act {
            Act::Output(rank) => {
                self.output_ticks.push(tick);
                self.output_ranks.push(rank);
            }
            Act::Noted(Event::MissedBeat) => self.missed_ticks.push(tick),
            Act::Noted(Event::TimerStarted) => self.filled_tick = Some(tick),
            _ => {}
        }
    }
}
