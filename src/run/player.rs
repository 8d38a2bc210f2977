//! A scheme's log, played back as a machine would run.

use std::sync::Arc;

use crate::process::{Rank, Timeline};
use crate::scheme::{Change, Event, Logged, Position, Sink, Snapshot};

#[derive(Clone, Debug)]
pub struct Player {
    logged: Arc<Logged>,
    timeline: Timeline,
    pub tick: u64,
    /// The stretch to which the next tick belongs.
    place: usize,
    pub lanes: Vec<Position>,
}

impl Player {
    pub fn new(logged: &Arc<Logged>, timeline: &Timeline) -> Self {
        let lanes = vec![Position::default(); logged.loaded];
        Self { logged: Arc::clone(logged), timeline: timeline.clone(), tick: 0, place: 0, lanes }
    }

    pub fn is_running(&self) -> bool {
        self.place < self.logged.stretches.len()
    }

    /// As [`Machine::make_jumps`](crate::scheme::Machine::make_jumps).
    pub fn make_jumps(&mut self, most: u64, until: u64, sink: &mut impl Sink<Rank>) -> u64 {
        let (logged, mut made) = (Arc::clone(&self.logged), 0);
        while made < most && self.tick < until && self.is_running() {
            self.jump(&logged, until, sink);
            made += 1;
        }
        made
    }

    pub fn snapshot(&self) -> Snapshot {
        Snapshot { lanes: self.lanes.clone(), zones: self.logged.zones(), ..Snapshot::default() }
    }

    fn jump(&mut self, logged: &Logged, until: u64, sink: &mut impl Sink<Rank>) {
        let stretch = &logged.stretches[self.place];
        let tick = stretch.last_tick.min(until);
        let moves = tick - std::mem::replace(&mut self.tick, tick);
        if let Some(lane) = stretch.lane {
            self.lanes[lane] = self.at(self.lanes[lane].steps + moves);
            sink.note(tick, Event::Moved { lane, moves, turn: None });
        }
        if tick < stretch.last_tick {
            return;
        }
        let start = self.place.checked_sub(1).map_or(0, |it| logged.stretches[it].changes_end);
        for &change in &logged.changes[start..stretch.changes_end] {
            self.change(logged, change, sink);
        }
        if let Some((rank, _)) = stretch.output {
            sink.output(tick, &rank);
        }
        sink.note(tick, Event::Holding);
        self.place += 1;
        let next = logged.stretches.get(self.place);
        if stretch.output.is_some() || next.is_none_or(|next| next.lane != stretch.lane) {
            sink.note(tick, Event::TurnEnded);
        }
    }

    fn change(&mut self, logged: &Logged, change: Change, sink: &mut impl Sink<Rank>) {
        match change {
            Change::Birth => {
                let lane = self.lanes.len();
                self.lanes.push(self.at(logged.births[lane].step));
                sink.note(self.tick, Event::Born { lane });
            }
            Change::Retirement(lane) => {
                self.lanes[lane].retired = true;
                sink.note(self.tick, Event::Retired { lane });
            }
            Change::Hold(rank) => sink.push(&rank),
            Change::Drop => sink.note(self.tick, Event::Dropped),
        }
    }

    fn at(&self, steps: u64) -> Position {
        let (found, halted) =
            (self.timeline.found_by(steps).into(), steps > self.timeline.last_step());
        Position { steps, found, halted, retired: false }
    }
}
