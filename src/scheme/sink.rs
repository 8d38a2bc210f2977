//! Where a scheme puts its solutions, and what it tells of its work.

use super::Turn;

/// Something a scheme did on a tick, besides buffering and output. `lane` is the `j` of `M[j]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// A simulation made `moves` moves, the last of them on this tick.
    Moved {
        lane: usize,
        moves: u64,
        turn: Option<Turn>,
    },
    /// `M[lane]` was born as a copy of the simulation below it.
    Copied {
        lane: usize,
    },
    /// In a log, `M[lane]` was loaded or copied.
    Born {
        lane: usize,
    },
    /// In a log, a solution is no longer held.
    Dropped,
    Retired {
        lane: usize,
    },
    /// A geometric scheme's turn is over, or a queue's beat has come.
    TurnEnded,
    /// The first solution has been seen, which fixes the zones.
    ZonesFixed,
    /// The queue is full for the first time.
    TimerStarted,
    Overflowed,
    /// A tick on which the queue took a solution is over, so its size can be read.
    Holding,
    /// An output fell due on an empty queue.
    MissedBeat,
}

/// The receiving end of a scheme. It owns the buffer, so that a checkpoint never copies one.
pub trait Sink<Solution: ?Sized> {
    /// Puts a solution at the back of the buffer.
    fn push(&mut self, solution: &Solution);

    /// Outputs the solution at the front of the buffer, which is not empty.
    fn output_oldest(&mut self, tick: u64);

    fn output(&mut self, tick: u64, solution: &Solution);

    fn note(&mut self, _tick: u64, _event: Event) {}
}
