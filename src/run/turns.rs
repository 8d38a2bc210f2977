//! A run as a sequence of turns, for a trace table.

use super::{Act, Run};
use crate::process::Rank;
use crate::scheme::{Event, Position};

/// A turn of a geometric scheme, or a queue's time from one beat to the next, as it ended.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct PastTurn {
    /// Its place in the run, from 1.
    pub number: u64,
    pub last_tick: u64,
    pub lane: usize,
    pub moves: u64,
    pub lanes: Vec<Position>,
    pub buffered: u64,
    pub output: Option<Rank>,
    pub missed_beat: bool,
}

impl Run {
    /// The turns that follow `tick`, which is 0 or ends a turn.
    pub(crate) fn turns_after(&self, tick: u64) -> impl Iterator<Item = PastTurn> {
        let mut replay = self.replay_at(tick);
        std::iter::from_fn(move || {
            replay.machine.is_running().then_some(())?;
            let mut turn = PastTurn { number: replay.tally.turns + 1, ..PastTurn::default() };
            while replay.tally.turns < turn.number
                && replay.make_jumps(1, self.ticks, |_, act| turn.note(act)) > 0
            {}
            let (last_tick, lanes) = (replay.machine.tick(), replay.machine.snapshot().lanes);
            Some(PastTurn { last_tick, lanes, buffered: replay.tally.buffered, ..turn })
        })
    }
}

impl PastTurn {
    fn note(&mut self, act: Act) {
        match act {
            Act::Noted(Event::Moved { lane, moves, .. }) => {
                (self.lane, self.moves) = (lane, self.moves + moves)
            }
            Act::Noted(Event::MissedBeat) => self.missed_beat = true,
            Act::Output(rank) => self.output = Some(rank),
            _ => {}
        }
    }
}
