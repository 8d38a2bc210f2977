//! A scheme on a timeline with its running counts: small enough to clone as a checkpoint.

use std::ops::RangeInclusive;

use crate::process::{Cursor, Rank, Timeline, Wait};
use crate::scheme::{Event, Machine, Rule, Sink};

/// Anything that a scheme does on a tick.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Act {
    Pushed(Rank),
    Output(Rank),
    Noted(Event),
}

/// A run's measures up to some tick, counted from its acts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    pub moves: u64,
    pub turns: u64,
    pub outputs: u64,
    pub missed_beats: u64,
    pub simulations: u64,
    pub peak_simulations: u64,
    pub buffered: u64,
    pub peak_buffer: u64,
    /// The tick at whose end the buffer first held `peak_buffer`.
    pub peak_buffer_tick: u64,
    /// The longest wait that has ended in an output.
    pub longest: Wait,
    pub longest_after_first: Wait,
    pub last_output_tick: u64,
    /// A queue on a timeline holds consecutive ranks, so this and `buffered` are all of it.
    newest_buffered: Rank,
}

impl Tally {
    /// The ranks in the buffer, the next one out first.
    pub fn buffer(&self) -> RangeInclusive<Rank> {
        self.newest_buffered + 1 - self.buffered as Rank..=self.newest_buffered
    }

    /// Peaks count at the end of a tick, and nothing changes before a jump's last tick.
    fn end_tick(&mut self, tick: u64) {
        self.peak_simulations = self.peak_simulations.max(self.simulations);
        if self.buffered > self.peak_buffer {
            (self.peak_buffer, self.peak_buffer_tick) = (self.buffered, tick);
        }
    }
}

#[derive(Clone, Debug)]
pub struct Replay {
    pub machine: Machine<Cursor>,
    pub tally: Tally,
}

impl Replay {
    pub fn new(rule: Rule, timeline: &Timeline) -> Self {
        let mut simulations = 0;
        let machine = Machine::new(rule, || {
            simulations += 1;
            timeline.load()
        });
        Self {
            machine,
            tally: Tally { simulations, peak_simulations: simulations, ..Tally::default() },
        }
    }

    /// One [`Machine::jump`], with each act and its tick shown to `watch`.
    pub fn jump(&mut self, until: u64, watch: &mut impl FnMut(u64, Act)) -> bool {
        let tick = self.machine.tick();
        let jumped = self.machine.jump(until, &mut Counter { tally: &mut self.tally, watch, tick });
        self.tally.end_tick(self.machine.tick());
        jumped
    }

    pub fn run_until(&mut self, until: u64, mut watch: impl FnMut(u64, Act)) {
        while self.jump(until, &mut watch) {}
    }
}

struct Counter<'a, Watch> {
    tally: &'a mut Tally,
    watch: &'a mut Watch,
    /// The tick of the last event: a push follows its move, and comes without a tick of its own.
    tick: u64,
}

impl<Watch: FnMut(u64, Act)> Sink<Rank> for Counter<'_, Watch> {
    fn push(&mut self, &rank: &Rank) {
        self.tally.buffered += 1;
        self.tally.newest_buffered = rank;
        (self.watch)(self.tick, Act::Pushed(rank));
    }

    fn output_oldest(&mut self, tick: u64) {
        let oldest = *self.tally.buffer().start();
        self.tally.buffered -= 1;
        self.output(tick, &oldest);
    }

    fn output(&mut self, tick: u64, &rank: &Rank) {
        let tally = &mut *self.tally;
        let wait = Wait { from: tally.last_output_tick, to: tick };
        tally.longest = tally.longest.or_longer(wait);
        if tally.outputs > 0 {
            tally.longest_after_first = tally.longest_after_first.or_longer(wait);
        }
        tally.outputs += 1;
        tally.last_output_tick = tick;
        (self.watch)(tick, Act::Output(rank));
    }

    fn note(&mut self, tick: u64, event: Event) {
        match event {
            Event::Moved { moves, .. } => self.tally.moves += moves,
            Event::Copied { .. } => self.tally.simulations += 1,
            Event::Retired { .. } => self.tally.simulations -= 1,
            Event::TurnEnded => self.tally.turns += 1,
            Event::MissedBeat => self.tally.missed_beats += 1,
            _ => {}
        }
        self.tick = tick;
        (self.watch)(tick, Act::Noted(event));
    }
}
