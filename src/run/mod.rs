//! A scheme run on a timeline: recorded once, judged by the checker, and replayed to any tick.

mod checker;
mod diagnosis;
mod paving;
mod replay;
mod seek;
mod turns;
mod what_if;

pub use checker::Verdict;
pub use diagnosis::Breach;
pub use paving::Tile;
pub use replay::{Act, Tally};
pub use seek::{Moment, Sample};
pub use turns::PastTurn;
pub use what_if::RatioPoint;

use std::sync::OnceLock;

use crate::caps;
use crate::error::Result;
use crate::process::{Delays, Rank, Timeline};
use crate::scheme::settings::{OF_THE_PROCESS, PACE, PREPROCESS};
use crate::scheme::{Event, Plan, Scheme, Setting, Settings, Snapshot, Value};
use replay::Replay;

/// Checkpoints are thinned out to stay below this number, whatever the run's length.
const MOST_CHECKPOINTS: usize = 4096;
const FIRST_JUMPS_PER_CHECKPOINT: u64 = 64;

/// A finished run of a scheme on a process.
#[derive(Debug)]
pub struct Run {
    pub(crate) scheme: &'static Scheme,
    pub(crate) chosen: Settings,
    /// The process as it was given.
    pub(crate) given: Timeline,
    /// The process that the scheme saw: after `preprocess` and `pace`.
    pub(crate) timeline: Timeline,
    pub(crate) delays: Delays,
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
    paving: OnceLock<Vec<Vec<Tile>>>,
    samples: OnceLock<Vec<Sample>>,
    queue_peak: OnceLock<Option<u64>>,
    by_ratio: OnceLock<Vec<RatioPoint>>,
}

/// What a scheme delivered, and when.
#[derive(Debug, Default)]
pub struct Log {
    pub output_ticks: Vec<u64>,
    pub output_ranks: Vec<Rank>,
    pub missed_ticks: Vec<u64>,
    pub overflow_ticks: Vec<u64>,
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
    pub(crate) fn record(
        given: &Timeline,
        scheme: &'static Scheme,
        chosen: &Settings,
    ) -> Result<Self> {
        let timeline = transformed(given, chosen)?;
        let delays = Delays::of(&timeline);
        let plan = scheme.plan(&timeline, delays, chosen)?;
        let start = Replay::new(plan.rule, &timeline);
        let mut replay = start.clone();
        let mut log = Log::with_room(timeline.solution_steps().len());
        let mut checkpoints = Vec::new();
        // Spaced by work, not by ticks, so that every seek costs about the same.
        let (mut jumps, mut stride) = (0_u64, FIRST_JUMPS_PER_CHECKPOINT);
        while replay.jump(caps::TICKS.most, &mut |tick, act| log.note(tick, act)) {
            jumps += 1;
            if jumps & (stride - 1) == 0 {
                checkpoints.push(replay.clone());
                if checkpoints.len() == MOST_CHECKPOINTS {
                    checkpoints = checkpoints.into_iter().skip(1).step_by(2).collect();
                    stride *= 2;
                }
            }
        }
        if replay.machine.is_running() {
            return Err(caps::TICKS.overrun(&format!("{} would run for", scheme.id)));
        }
        let top = plan.rule.geometric().and_then(|rule| rule.top);
        let wanted = timeline.solutions().min(top.unwrap_or(u64::MAX));
        Ok(Self {
            verdict: Verdict::judge(&log, wanted as Rank, plan.promise),
            total: replay.tally,
            last: replay.machine.snapshot(),
            ticks: replay.machine.tick(),
            chosen: chosen.clone(),
            given: given.clone(),
            scheme,
            timeline,
            delays,
            plan,
            log,
            start,
            checkpoints,
            paving: OnceLock::new(),
            samples: OnceLock::new(),
            queue_peak: OnceLock::new(),
            by_ratio: OnceLock::new(),
        })
    }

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

    /// The outputs, in the order in which they came.
    pub fn outputs(&self) -> impl ExactSizeIterator<Item = Output> {
        let outputs = self.log.output_ticks.iter().zip(&self.log.output_ranks);
        outputs.map(|(&tick, &rank)| Output { tick, rank: rank.into() })
    }

    /// The scheme's settings as it ran with them, then those of the process that were chosen.
    pub(crate) fn settings(&self) -> impl Iterator<Item = (Setting, Value)> {
        let own = self.plan.settings.iter().map(|resolved| (resolved.setting, resolved.value));
        let all = own.chain(OF_THE_PROCESS.map(|setting| (setting, self.chosen.get(setting))));
        all.filter_map(|(setting, value)| Some((setting, value?)))
    }

    /// Whether `pace` or `preprocess` stands between the given process and the scheme.
    pub(crate) fn is_transformed(&self) -> bool {
        OF_THE_PROCESS.into_iter().any(|setting| self.chosen.is_on(setting))
    }

    /// The tick on which a solution is output, unless it never is.
    pub(crate) fn output_tick(&self, rank: Rank) -> Option<u64> {
        self.log.output_ticks.get(self.verdict.place_of(rank)?).copied()
    }

    /// How many outputs come at or before `tick`.
    pub(crate) fn outputs_by(&self, tick: u64) -> usize {
        self.log.output_ticks.partition_point(|&at| at <= tick)
    }
}

fn transformed(given: &Timeline, chosen: &Settings) -> Result<Timeline> {
    let timeline = if chosen.is_on(PREPROCESS) { given.preprocessed() } else { given.clone() };
    if chosen.is_on(PACE) { timeline.paced() } else { Ok(timeline) }
}

impl Log {
    fn with_room(outputs: usize) -> Self {
        Self {
            output_ticks: Vec::with_capacity(outputs),
            output_ranks: Vec::with_capacity(outputs),
            ..Self::default()
        }
    }

    fn note(&mut self, tick: u64, act: Act) {
        match act {
            Act::Output(rank) => {
                self.output_ticks.push(tick);
                self.output_ranks.push(rank);
            }
            Act::Noted(Event::MissedBeat) => self.missed_ticks.push(tick),
            Act::Noted(Event::Overflowed) => self.overflow_ticks.push(tick),
            Act::Noted(Event::TimerStarted) => self.filled_tick = Some(tick),
            _ => {}
        }
    }
}
