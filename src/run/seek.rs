//! Any tick of a run, rebuilt from the checkpoint before it.

use std::ops::RangeInclusive;

use super::{Act, Replay, Run, Tally};
use crate::process::{Rank, Wait};
use crate::scheme::{Event, Snapshot, Turn};

/// One tick of a run: the state before it, what it did, and the state after it.
#[derive(Clone, Debug, PartialEq)]
pub struct Moment {
    pub tick: u64,
    pub before: Snapshot,
    pub acts: Vec<Act>,
    pub after: Snapshot,
    pub tally: Tally,
    /// The scheme stopped on this tick.
    pub stopped: bool,
}

impl Moment {
    pub fn saw(&self, event: Event) -> bool {
        self.acts.contains(&Act::Noted(event))
    }

    /// The lane that moved, and how much of its turn that spent.
    pub fn mover(&self) -> Option<(usize, Option<Turn>)> {
        self.acts.iter().find_map(|act| match *act {
            Act::Noted(Event::Moved { lane, turn, .. }) => Some((lane, turn)),
            _ => None,
        })
    }

    /// Before the first tick: the lane that is about to move.
    pub fn first_lane(&self) -> usize {
        self.after.turn.map_or(self.after.lanes.len().saturating_sub(1), |turn| turn.lane)
    }

    pub fn output(&self) -> Option<Rank> {
        self.acts.iter().find_map(|act| match *act {
            Act::Output(rank) => Some(rank),
            _ => None,
        })
    }

    pub fn pushed(&self) -> Option<Rank> {
        self.acts.iter().find_map(|act| match *act {
            Act::Pushed(rank) => Some(rank),
            _ => None,
        })
    }
}

/// A growing budget, and the estimate behind it, at some tick.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sample {
    pub tick: u64,
    pub budget: u64,
    pub estimate: Option<f64>,
}

impl Sample {
    pub fn of(tick: u64, snapshot: &Snapshot) -> Option<Self> {
        Some(Self { tick, budget: snapshot.budget?, estimate: snapshot.estimate })
    }
}

impl Run {
    /// The run at `tick`, or at its last tick if that is earlier.
    pub(crate) fn moment(&self, tick: u64) -> Moment {
        let tick = tick.min(self.ticks);
        let mut replay = self.replay_at(tick.saturating_sub(1));
        let before = replay.machine.snapshot();
        let mut acts = Vec::new();
        replay.run_until(tick, |_, act| acts.push(act));
        let after = replay.machine.snapshot();
        Moment { tick, before, acts, after, tally: replay.tally, stopped: tick == self.ticks }
    }

    /// Whether the turn has come back to a simulation that is no later in the order than the mover.
    pub(crate) fn ends_a_round(&self, moment: &Moment) -> bool {
        let turns = moment.mover().zip(moment.after.turn).filter(|_| moment.saw(Event::TurnEnded));
        turns.is_some_and(|((mover, _), next)| !self.has().order.precedes(mover, next.lane))
    }

    /// The longest wait up to a moment, with the one under way if an output is still to come.
    pub(crate) fn longest_wait_by(&self, moment: &Moment, with_first: bool) -> Wait {
        let tally = moment.tally;
        let first = Wait::before_each(&self.log.output_ticks)
            .next()
            .filter(|_| with_first && tally.outputs > 0);
        let ended = first.unwrap_or_default().or_longer(tally.longest_after_first);
        let waiting = tally.outputs < self.total.outputs && (with_first || tally.outputs > 0);
        let to = if waiting { moment.tick } else { tally.last_output_tick };
        ended.or_longer(Wait { from: tally.last_output_tick, to })
    }

    /// The first tick after `tick` that ends a turn, or the last tick.
    pub(crate) fn next_turn(&self, tick: u64) -> u64 {
        let mut replay = self.replay_at(tick);
        let mut ended = false;
        while !ended && replay.make_jumps(1, self.ticks, |_, act| ended |= ends_turn(act)) > 0 {}
        replay.machine.tick()
    }

    /// The last tick before `tick` that ends a turn, or 0.
    pub(crate) fn previous_turn(&self, tick: u64) -> u64 {
        let mut until = tick.saturating_sub(1);
        while until > 0 {
            let mut replay = self.checkpoint(until - 1).clone();
            let start = replay.machine.tick();
            let mut ended = None;
            replay.run_until(until, |at, act| ended = ends_turn(act).then_some(at).or(ended));
            match ended {
                Some(tick) => return tick,
                None => until = start,
            }
        }
        0
    }

    /// The first tick after `tick` on which a lane moves to a wanted step. Of the steps that a lane
    /// is about to pass, `first_wanted` gives the first that is.
    pub(crate) fn next_visit(
        &self,
        tick: u64,
        first_wanted: impl Fn(usize, RangeInclusive<u64>) -> Option<u64>,
    ) -> Option<u64> {
        let mut replay = self.replay_at(tick);
        let mut steps: Vec<_> = replay.machine.snapshot().lanes.iter().map(|at| at.steps).collect();
        let mut visit = None;
        while visit.is_none() && replay.machine.tick() < self.ticks {
            let made = replay.make_jumps(1, self.ticks, |at, act| match act {
                Act::Noted(Event::Copied { lane } | Event::Born { lane }) => {
                    steps.push(self.birth_of(lane).map_or(0, |(_, step)| step));
                }
                Act::Noted(Event::Moved { lane, moves, .. }) if visit.is_none() => {
                    let Some(step) = steps.get_mut(lane) else { return };
                    let passed = *step + 1..=self.timeline.last_step().min(*step + moves);
                    *step += moves;
                    visit = first_wanted(lane, passed).map(|wanted| at - (*step - wanted));
                }
                _ => {}
            });
            if made == 0 {
                break;
            }
        }
        visit
    }

    /// The first tick after `tick` with an output, or the last tick.
    pub(crate) fn next_output(&self, tick: u64) -> u64 {
        self.log.output_ticks.get(self.outputs_by(tick)).copied().unwrap_or(self.ticks)
    }

    /// The last tick before `tick` with an output, or 0.
    pub(crate) fn previous_output(&self, tick: u64) -> u64 {
        let earlier = &self.log.output_ticks[..self.outputs_by(tick.saturating_sub(1))];
        earlier.last().copied().unwrap_or(0)
    }

    /// The budget at evenly spaced ticks, about one for each pixel column of a chart.
    pub(crate) fn samples(&self) -> &[Sample] {
        self.derived.samples.get_or_init(|| {
            let count = self.ticks.min(400);
            let ticks = (0..=count).map(|index| index * self.ticks / count);
            ticks
                .filter_map(|tick| Sample::of(tick, &self.replay_at(tick).machine.snapshot()))
                .collect()
        })
    }

    pub(super) fn replay_at(&self, tick: u64) -> Replay {
        let mut replay = self.checkpoint(tick).clone();
        replay.run_until(tick, |_, _| {});
        replay
    }

    /// The latest checkpoint at or before `tick`.
    fn checkpoint(&self, tick: u64) -> &Replay {
        let passed = self.checkpoints.partition_point(|replay| replay.machine.tick() <= tick);
        self.checkpoints[..passed].last().unwrap_or(&self.start)
    }
}

fn ends_turn(act: Act) -> bool {
    act == Act::Noted(Event::TurnEnded)
}
