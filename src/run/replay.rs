//! A scheme on a timeline with its running counts: small enough to clone as a checkpoint.

use std::ops::RangeInclusive;

use super::player::Player;
use crate::process::{Cursor, Rank, Timeline, Wait};
use crate::scheme::{Event, Machine, Rule, Sink, Snapshot};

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
    pub overflows: u64,
    pub simulations: u64,
    pub peak_simulations: u64,
    pub buffered: u64,
    pub peak_buffer: u64,
    /// The tick at whose end the buffer first held `peak_buffer`.
    pub peak_buffer_tick: u64,
    /// The longest wait between two outputs.
    pub longest_after_first: Wait,
    pub last_output_tick: u64,
    /// A queue on a timeline holds consecutive ranks, so this and `buffered` are all of it.
    newest_buffered: Rank,
}

impl Tally {
    /// The ranks in a queue's buffer, the next one out first.
    pub fn buffer(&self) -> RangeInclusive<Rank> {
        self.newest_buffered + 1 - self.buffered as Rank..=self.newest_buffered
    }
}

#[derive(Clone, Debug)]
pub struct Replay {
    pub machine: Engine,
    pub tally: Tally,
}

/// What makes the ticks.
#[derive(Clone, Debug)]
pub enum Engine {
    Machine(Machine<Cursor>),
    Log(Player),
}

impl Engine {
    pub fn tick(&self) -> u64 {
        match self {
            Self::Machine(machine) => machine.tick(),
            Self::Log(player) => player.tick,
        }
    }

    pub fn is_running(&self) -> bool {
        match self {
            Self::Machine(machine) => machine.is_running(),
            Self::Log(player) => player.is_running(),
        }
    }

    pub fn snapshot(&self) -> Snapshot {
        match self {
            Self::Machine(machine) => machine.snapshot(),
            Self::Log(player) => player.snapshot(),
        }
    }
}

impl Replay {
    pub fn new(rule: &Rule, timeline: &Timeline) -> Self {
        let mut simulations = 0;
        let machine = if let Rule::Logged(logged) = rule {
            simulations = logged.loaded as u64;
            Engine::Log(Player::new(logged, timeline))
        } else {
            Engine::Machine(Machine::new(rule, || {
                simulations += 1;
                timeline.load()
            }))
        };
        Self {
            machine,
            tally: Tally { simulations, peak_simulations: simulations, ..Tally::default() },
        }
    }

    /// Makes up to `most` jumps towards tick `until`, and returns how many it made.
    /// Each act is shown to `watch`, with its tick.
    pub fn make_jumps(&mut self, most: u64, until: u64, watch: impl FnMut(u64, Act)) -> u64 {
        let mut counter = Counter { tally: self.tally, watch, tick: self.machine.tick() };
        let made = match &mut self.machine {
            Engine::Machine(machine) => machine.make_jumps(most, until, &mut counter),
            Engine::Log(player) => player.make_jumps(most, until, &mut counter),
        };
        self.tally = counter.tally;
        made
    }

    #[cfg(feature = "tools")]
    pub fn run_until(&mut self, until: u64, watch: impl FnMut(u64, Act)) {
        self.make_jumps(u64::MAX, until, watch);
    }

    /// The memory that a copy takes.
    pub fn bytes(&self) -> usize {
        size_of::<Self>()
            + match &self.machine {
                Engine::Machine(machine) => machine.heap_bytes(),
                Engine::Log(player) => size_of_val(player.lanes.as_slice()),
            }
    }
}

struct Counter<Watch> {
    tally: Tally,
    watch: Watch,
    /// The tick of the last event: a push follows its move, and comes without a tick of its own.
    tick: u64,
}

impl<Watch: FnMut(u64, Act)> Sink<Rank> for Counter<Watch> {
    #[inline(always)]
    fn push(&mut self, &rank: &Rank) {
        self.tally.buffered += 1;
        self.tally.newest_buffered = rank;
        (self.watch)(self.tick, Act::Pushed(rank));
    }

    #[inline(always)]
    fn output_oldest(&mut self, tick: u64) {
        let oldest = *self.tally.buffer().start();
        self.tally.buffered -= 1;
        self.output(tick, &oldest);
    }

    #[inline(always)]
    fn output(&mut self, tick: u64, &rank: &Rank) {
        let tally = &mut self.tally;
        let wait = Wait { from: tally.last_output_tick, to: tick };
        if tally.outputs > 0 {
            tally.longest_after_first = tally.longest_after_first.or_longer(wait);
        }
        tally.outputs += 1;
        tally.last_output_tick = tick;
        (self.watch)(tick, Act::Output(rank));
    }

    #[inline(always)]
    fn note(&mut self, tick: u64, event: Event) {
        match event {
            Event::Moved { moves, .. } => self.tally.moves += moves,
            // No simulation retires on the tick of a copy, so this is the count at the tick's end.
            Event::Copied { .. } => {
                self.tally.simulations += 1;
                self.tally.peak_simulations =
                    self.tally.peak_simulations.max(self.tally.simulations);
            }
            // In a log one may, so the count waits for the tick's end.
            Event::Born { .. } => self.tally.simulations += 1,
            Event::Dropped => self.tally.buffered -= 1,
            Event::Holding => {
                let tally = &mut self.tally;
                tally.peak_simulations = tally.peak_simulations.max(tally.simulations);
                if tally.buffered > tally.peak_buffer {
                    (tally.peak_buffer, tally.peak_buffer_tick) = (tally.buffered, tick);
                }
            }
            Event::Retired { .. } => self.tally.simulations -= 1,
            Event::TurnEnded => self.tally.turns += 1,
            Event::Overflowed => self.tally.overflows += 1,
            Event::MissedBeat => self.tally.missed_beats += 1,
            _ => {}
        }
        self.tick = tick;
        (self.watch)(tick, Act::Noted(event));
    }
}
