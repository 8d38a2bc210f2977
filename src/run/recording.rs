//! A run being made, a slice at a time, so that a long one can show progress and be given up.

use super::{Log, Replay, Run, Verdict};
use crate::error::Result;
use crate::input_limits;
use crate::process::{Rank, Timeline};
use crate::scenario::Scenario;
use crate::scheme::settings::{PACE, PREPROCESS};
use crate::scheme::{Logged, Plan};

/// The checkpoints are thinned out to stay within this, whatever the length of the run.
const CHECKPOINT_BYTES: usize = 12 << 20;
const CHECKPOINTS_AIMED_AT: u64 = 4096;
/// A seek past this many outputs takes a few microseconds.
const LEAST_OUTPUTS_PER_CHECKPOINT: u64 = 256;

#[derive(Debug)]
pub struct Recording {
    scenario: Scenario,
    timeline: Timeline,
    plan: Plan,
    start: Replay,
    replay: Replay,
    log: Log,
    /// Spaced by work, not by ticks, so that every seek costs about the same.
    checkpoints: Vec<Replay>,
    jumps: u64,
    jumps_per_checkpoint: u64,
}

impl Scenario {
    /// Runs the scheme to its end. Fails if its bound or its length would pass 2^53 ticks.
    pub fn run(&self) -> Result<Run> {
        self.record()?.finish()
    }

    /// The process as the scheme sees it, and the plan for that.
    pub(crate) fn plan(&self) -> Result<(Timeline, Plan)> {
        let Self { timeline: given, scheme, settings: chosen, .. } = self;
        let timeline = if chosen.is_on(PREPROCESS) { given.preprocessed() } else { given.clone() };
        let timeline = if chosen.is_on(PACE) { timeline.paced()? } else { timeline };
        let plan = scheme.plan(&timeline, chosen)?;
        Ok((timeline, plan))
    }

    pub(crate) fn record(&self) -> Result<Recording> {
        Recording::start(self)
    }
}

impl Recording {
    fn start(scenario: &Scenario) -> Result<Self> {
        let (timeline, plan) = scenario.plan()?;
        // Starting near the final spacing saves making checkpoints only to thin them out.
        let jumps_per_output = if plan.rule.has().zones { 3 } else { 1 };
        let start = Replay::new(&plan.rule, &timeline);
        Ok(Self {
            log: Log::with_room(timeline.solution_steps().len()),
            jumps_per_checkpoint: jumps_per_output
                * LEAST_OUTPUTS_PER_CHECKPOINT.max(timeline.solutions() / CHECKPOINTS_AIMED_AT),
            replay: start.clone(),
            scenario: scenario.clone(),
            checkpoints: Vec::new(),
            jumps: 0,
            timeline,
            plan,
            start,
        })
    }

    /// Makes jumps, and takes them off `allowance`. True once the run is ready to be finished.
    pub fn advance(&mut self, allowance: &mut u64) -> bool {
        while *allowance > 0 {
            let wanted = (self.jumps_per_checkpoint - self.jumps % self.jumps_per_checkpoint)
                .min(*allowance);
            let log = &mut self.log;
            let made = self
                .replay
                .make_jumps(wanted, input_limits::TICKS.most, |tick, act| log.note(tick, act));
            *allowance -= made;
            self.jumps += made;
            if made < wanted {
                return true;
            }
            if self.jumps.is_multiple_of(self.jumps_per_checkpoint) {
                self.set_checkpoint();
            }
        }
        false
    }

    fn set_checkpoint(&mut self) {
        self.checkpoints.push(self.replay.clone());
        if self.checkpoints.len() * self.replay.bytes() > CHECKPOINT_BYTES {
            let mut place = 0_usize;
            self.checkpoints.retain(|_| {
                place += 1;
                place.is_multiple_of(2)
            });
            self.jumps_per_checkpoint *= 2;
        }
    }

    /// From 0 to 1. A solution counts half while it is buffered.
    #[cfg(feature = "tools")]
    pub fn progress(&self) -> f64 {
        let tally = self.replay.tally;
        (tally.outputs as f64 + tally.buffered as f64 / 2.0)
            / self.timeline.solutions().max(1) as f64
    }

    /// Makes whatever jumps are left, and has the run judged.
    pub fn finish(mut self) -> Result<Run> {
        self.advance(&mut { u64::MAX });
        let Self { scenario, timeline, plan, start, replay, log, checkpoints, .. } = self;
        let Scenario { scheme, settings: chosen, timeline: given, tape, .. } = scenario;
        if replay.machine.is_running() {
            return Err(input_limits::TICKS.overrun(&format!("{} would run for", scheme.id)));
        }
        let wanted = timeline.solutions().min(plan.rule.has().top.unwrap_or(u64::MAX));
        let logged = plan.rule.logged();
        // What has not run has lost nothing.
        let wanted = if logged.is_some_and(Logged::has_no_run) { 0 } else { wanted };
        let mut verdict = Verdict::judge(&log, wanted as Rank, plan.promise);
        verdict.held &= logged.is_none_or(|logged| logged.is_there && logged.fault.is_none());
        Ok(Run {
            verdict,
            total: replay.tally,
            last: replay.machine.snapshot(),
            ticks: replay.machine.tick(),
            scheme,
            chosen,
            given,
            tape,
            timeline,
            plan,
            log,
            start,
            checkpoints,
            #[cfg(feature = "tools")]
            derived: Default::default(),
        })
    }
}
