//! Algorithms 1 and 3, and Uno's output queue: one simulation fills a queue, a timer empties it.

use super::lane::Lane;
use super::{Budget, Event, Sink, Snapshot, Turn};
use crate::process::{Simulation, Stop};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct QueueRule {
    /// The moves from one output to the next.
    pub period: Budget,
    /// With a capacity, the timer starts only once the queue is full.
    pub capacity: Option<u64>,
}

#[derive(Clone, Debug)]
pub struct Queue<M> {
    rule: QueueRule,
    lane: Lane<M>,
    queued: u64,
    /// The rule's period as it stands, and its capacity or else more than any queue holds.
    period: u64,
    capacity: u64,
    /// Moves since the last output, while the timer runs.
    since: Option<u64>,
    /// A beat has been missed since the last output.
    starved: bool,
}

impl<M: Simulation> Queue<M> {
    pub fn new(rule: QueueRule, simulation: M) -> Self {
        let since = rule.capacity.is_none().then_some(0);
        let (period, capacity) = (rule.period.after(0), rule.capacity.unwrap_or(u64::MAX));
        Self {
            rule,
            lane: Lane::new(simulation),
            queued: 0,
            period,
            capacity,
            since,
            starved: false,
        }
    }

    /// Advances `tick` by up to `limit`. False once the scheme has stopped.
    #[inline(always)]
    pub fn jump(&mut self, tick: &mut u64, limit: u64, sink: &mut impl Sink<M::Solution>) -> bool {
        if self.lane.at.halted {
            *tick += 1;
            return self.drain(*tick, sink);
        }
        let start = self.lane.at.steps;
        let stop = self.lane.advance(self.moves_to_beat().min(limit));
        let moves = self.lane.at.steps - start;
        *tick += moves;
        self.since = self.since.map(|since| since + moves);
        if self.rule.period.estimate().is_some() {
            self.rule.period.observe(self.lane.at, stop);
            self.period = self.rule.period.after(0);
        }
        sink.note(*tick, Event::Moved { lane: 0, moves, turn: self.turn() });
        if stop == Stop::Halted {
            return self.drain(*tick, sink);
        }
        if let Some(solution) = self.lane.solution(stop) {
            sink.push(solution);
            self.queued += 1;
        }
        self.output_if_due(*tick, sink);
        if stop == Stop::Solution {
            sink.note(*tick, Event::Holding);
        }
        if self.since.is_none() && self.queued == self.capacity {
            self.since = Some(0);
            sink.note(*tick, Event::TimerStarted);
        }
        true
    }

    pub fn snapshot(&self) -> Snapshot {
        Snapshot {
            lanes: vec![self.lane.at],
            turn: self.turn(),
            budget: Some(self.period),
            estimate: self.rule.period.estimate(),
            zones: None,
        }
    }

    /// How far the simulation can go before the timer has anything to do.
    #[inline(always)]
    fn moves_to_beat(&self) -> u64 {
        match self.since {
            Some(since) if !(self.starved && self.queued == 0) => {
                self.period.saturating_sub(since).max(1)
            }
            _ => u64::MAX,
        }
    }

    #[inline(always)]
    fn output_if_due(&mut self, tick: u64, sink: &mut impl Sink<M::Solution>) {
        if self.queued > self.capacity {
            sink.note(tick, Event::Overflowed);
        } else if self.since.is_none_or(|since| since < self.period) {
            return;
        }
        if self.queued > 0 {
            self.output_oldest(tick, sink);
        } else if !self.starved {
            self.starved = true;
            sink.note(tick, Event::MissedBeat);
            sink.note(tick, Event::TurnEnded);
        }
    }

    /// After the halt the queue empties, one solution a tick.
    fn drain(&mut self, tick: u64, sink: &mut impl Sink<M::Solution>) -> bool {
        if self.queued > 0 {
            self.output_oldest(tick, sink);
        }
        self.queued > 0
    }

    #[inline(always)]
    fn output_oldest(&mut self, tick: u64, sink: &mut impl Sink<M::Solution>) {
        sink.output_oldest(tick);
        sink.note(tick, Event::TurnEnded);
        self.queued -= 1;
        self.since = self.since.and(Some(0));
        self.starved = false;
    }

    fn turn(&self) -> Option<Turn> {
        let used = self.since.filter(|_| !self.lane.at.halted)?;
        Some(Turn { lane: 0, used, budget: self.period })
    }
}
