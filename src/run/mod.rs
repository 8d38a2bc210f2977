//! A scheme run on a timeline: recorded once, judged by the checker, and replayed to any tick.

#[cfg(feature = "tools")]
mod batch;
mod checker;
#[cfg(feature = "tools")]
mod diagnosis;
#[cfg(feature = "tools")]
mod held;
#[cfg(feature = "tools")]
mod inside;
#[cfg(feature = "tools")]
mod lookup;
#[cfg(feature = "tools")]
mod passage;
#[cfg(feature = "tools")]
mod paving;
mod player;
mod recording;
mod replay;
#[cfg(feature = "tools")]
mod seek;
#[cfg(feature = "tools")]
mod turns;
#[cfg(feature = "tools")]
mod what_if;

#[cfg(feature = "tools")]
pub use batch::Batch;
pub use checker::Verdict;
#[cfg(feature = "tools")]
pub use diagnosis::Breach;
#[cfg(feature = "tools")]
pub use inside::{Inside, Register};
#[cfg(feature = "tools")]
pub use passage::{Passage, Seek, Stride, parse_tick};
#[cfg(feature = "tools")]
pub use paving::{Paver, Tile};
#[cfg(feature = "tools")]
pub use recording::Recording;
pub use replay::{Act, Tally};
#[cfg(feature = "tools")]
pub use seek::{Moment, Sample};
#[cfg(feature = "tools")]
pub use turns::PastTurn;
#[cfg(feature = "tools")]
pub use what_if::RatioPoint;

use std::sync::Arc;

use crate::program::Tape;

use crate::process::{Rank, Timeline};
use crate::scheme::{Event, Plan, Scheme, Settings, Snapshot};
use replay::Replay;

/// A finished run of a scheme on a process.
#[derive(Debug)]
#[cfg_attr(not(feature = "tools"), expect(dead_code))]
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
    #[cfg(feature = "tools")]
    derived: lookup::Derived,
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
