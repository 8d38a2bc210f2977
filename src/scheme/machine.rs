//! Any of the three loops, with its clock.

use super::direct::Direct;
use super::geometric::Geometric;
use super::queue::Queue;
use super::{Position, Rule, Sink, Zones};
use crate::process::{Fork, Simulation};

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
    tick: u64,
    running: bool,
    state: State<M>,
}

#[derive(Clone, Debug)]
enum State<M> {
    Direct(Direct<M>),
    Queue(Queue<M>),
    Geometric(Geometric<M>),
}

impl<M: Fork> Machine<M> {
    /// Starts any rule on a blackbox that can be copied.
    pub fn new(rule: Rule, load: impl FnMut() -> M) -> Self {
        Self::start(rule, load, Some(M::fork))
    }
}

impl<M: Simulation> Machine<M> {
    /// Starts a rule on a blackbox that cannot be copied, unless the rule needs copies.
    #[cfg(test)]
    pub fn without_copies(rule: Rule, load: impl FnMut() -> M) -> Option<Self> {
        let copies = rule.geometric().is_some_and(|rule| rule.on_demand);
        (!copies).then(|| Self::start(rule, load, None))
    }

    fn start(rule: Rule, mut load: impl FnMut() -> M, fork: Option<fn(&mut M) -> M>) -> Self {
        let state = match rule {
            Rule::Direct => State::Direct(Direct::new(load())),
            Rule::Queue(rule) => State::Queue(Queue::new(rule, load())),
            Rule::Geometric(rule) => State::Geometric(Geometric::new(rule, load, fork)),
        };
        Self { tick: 0, running: true, state }
    }

    /// Advances to the next event, or to tick `until` if that comes first.
    /// False, with nothing done, if the scheme has stopped or is there already.
    pub fn jump(&mut self, until: u64, sink: &mut impl Sink<M::Solution>) -> bool {
        if !self.running || self.tick >= until {
            return false;
        }
        let limit = until - self.tick;
        self.running = match &mut self.state {
            State::Direct(direct) => direct.jump(&mut self.tick, limit, sink),
            State::Queue(queue) => queue.jump(&mut self.tick, limit, sink),
            State::Geometric(geometric) => geometric.jump(&mut self.tick, limit, sink),
        };
        true
    }

    pub fn tick(&self) -> u64 {
        self.tick
    }

    pub fn is_running(&self) -> bool {
        self.running
    }

    pub fn snapshot(&self) -> Snapshot {
        let snapshot = match &self.state {
            State::Direct(direct) => direct.snapshot(),
            State::Queue(queue) => queue.snapshot(),
            State::Geometric(geometric) => geometric.snapshot(),
        };
        Snapshot { turn: snapshot.turn.filter(|_| self.running), ..snapshot }
    }
}
