//! Any of the loops, with its clock.

use super::direct::Direct;
use super::fast_geometric::FastGeometric;
use super::geometric::Geometric;
use super::queue::Queue;
use super::{Position, Rule, Sink, Zones};
use crate::process::Fork;

/// How much of a turn is spent. For a queue, a turn is the time from one beat to the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Turn {
    pub lane: usize,
    pub used: u64,
    pub budget: u64,
}

/// What can be seen of a scheme between two ticks.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Snapshot {
    /// Every simulation created so far, from `M[0]` up.
    pub lanes: Vec<Position>,
    /// The turn to which the next move belongs.
    pub turn: Option<Turn>,
    /// A turn's budget, or a queue's period.
    pub budget: Option<u64>,
    /// An adaptive scheme's estimate `d` of the amortized delay.
    pub estimate: Option<f64>,
    pub zones: Option<Zones>,
}

/// A scheme at work. If its simulations can be cloned, a clone of it is a checkpoint.
#[derive(Clone, Debug)]
pub struct Machine<M> {
    clock: Clock,
    state: State<M>,
}

#[derive(Clone, Copy, Debug)]
struct Clock {
    tick: u64,
    running: bool,
}

impl Clock {
    const START: Self = Self { tick: 0, running: true };

    /// `jump` is handed the tick, and the jumps that may follow its own.
    #[inline(always)]
    fn repeat(
        &mut self,
        most: u64,
        until: u64,
        mut jump: impl FnMut(&mut u64, &mut u64) -> bool,
    ) -> u64 {
        let (Self { mut tick, mut running }, mut spare) = (*self, most);
        while running && tick < until && spare > 0 {
            spare -= 1;
            running = jump(&mut tick, &mut spare);
        }
        *self = Self { tick, running };
        most - spare
    }
}

#[derive(Clone, Debug)]
enum State<M> {
    Direct(Direct<M>),
    Queue(Queue<M>),
    Geometric(Geometric<M>),
    FastGeometric(FastGeometric<M>),
}

impl<M: Fork> Machine<M> {
    pub fn new(rule: &Rule, mut load: impl FnMut() -> M) -> Self {
        let state = match rule {
            // A log is played back without a machine, and is refused as a live scheme.
            Rule::Direct | Rule::Logged(_) => State::Direct(Direct::new(load())),
            Rule::Queue(rule) => State::Queue(Queue::new(*rule, load())),
            Rule::Geometric(rule) => match FastGeometric::new(rule, &mut load) {
                Some(fast) => State::FastGeometric(fast),
                None => State::Geometric(Geometric::new(rule.clone(), load)),
            },
        };
        Self { clock: Clock::START, state }
    }

    /// The general loop, even for a rule that the fast path would take.
    #[cfg(test)]
    pub fn without_fast_path(rule: super::GeometricRule, load: impl FnMut() -> M) -> Self {
        Self { clock: Clock::START, state: State::Geometric(Geometric::new(rule, load)) }
    }

    #[cfg(test)]
    pub fn is_on_fast_path(&self) -> bool {
        matches!(self.state, State::FastGeometric(_))
    }

    /// Makes up to `most` jumps, each to the next event, and none past tick `until`.
    /// Returns how many it made: fewer than `most` if it has stopped or is there.
    pub fn make_jumps(&mut self, most: u64, until: u64, sink: &mut impl Sink<M::Solution>) -> u64 {
        // The choice of loop is made once, outside it.
        let clock = &mut self.clock;
        match &mut self.state {
            State::Direct(direct) => {
                clock.repeat(most, until, |tick, _| direct.jump(tick, until - *tick, sink))
            }
            State::Queue(queue) => {
                clock.repeat(most, until, |tick, _| queue.jump(tick, until - *tick, sink))
            }
            State::Geometric(geometric) => {
                clock.repeat(most, until, |tick, _| geometric.jump(tick, until - *tick, sink))
            }
            State::FastGeometric(fast) => {
                clock.repeat(most, until, |tick, spare| fast.jump(tick, until, spare, sink))
            }
        }
    }

    #[cfg(test)]
    pub fn jump(&mut self, until: u64, sink: &mut impl Sink<M::Solution>) -> bool {
        self.make_jumps(1, until, sink) > 0
    }

    /// The memory that it holds besides itself, not counting what its simulations hold.
    pub fn heap_bytes(&self) -> usize {
        match &self.state {
            State::Direct(_) | State::Queue(_) => 0,
            State::Geometric(geometric) => geometric.heap_bytes(),
            State::FastGeometric(fast) => fast.heap_bytes(),
        }
    }

    pub fn tick(&self) -> u64 {
        self.clock.tick
    }

    pub fn is_running(&self) -> bool {
        self.clock.running
    }

    pub fn snapshot(&self) -> Snapshot {
        let snapshot = match &self.state {
            State::Direct(direct) => direct.snapshot(),
            State::Queue(queue) => queue.snapshot(),
            State::Geometric(geometric) => geometric.snapshot(),
            State::FastGeometric(fast) => fast.snapshot(),
        };
        Snapshot { turn: snapshot.turn.filter(|_| self.clock.running), ..snapshot }
    }
}
