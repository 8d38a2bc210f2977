//! Algorithms 4 to 7: simulations take turns, and `M[j]` outputs only the solutions in `Z_j`.
//!
//! Turns go from the highest simulation down, and every output starts the round again. So for
//! each output below it, a simulation has had a whole turn, which carries it through its zone.
//!
//! This loop runs any rule. `fast_geometric.rs` takes over the simplest, for speed alone.

use std::ops::Range;
use std::sync::Arc;

use super::lane::Lane;
use super::{Budget, Event, Sink, Snapshot, Turn, Zones};
use crate::process::{Fork, Simulation, Stop};

/// Whose turn comes next. Only the paper's order is safe.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Order {
    pub lowest_first: bool,
    /// An output starts the round again. Otherwise it only ends the turn.
    pub restart: bool,
}

impl Order {
    pub const PAPER: Self = Self { lowest_first: false, restart: true };

    /// Whether `M[one]` has its turn before `M[other]` in a round.
    #[cfg(feature = "tools")]
    pub fn precedes(self, one: usize, other: usize) -> bool {
        if self.lowest_first { one < other } else { one > other }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct GeometricRule {
    /// Without zones, `M[1]` first scouts for the first solution, whose step fixes them.
    pub zones: Option<Zones>,
    /// The simulations loaded at the start, at least one.
    pub loaded: usize,
    /// The newest simulation is copied when it reaches its zone.
    pub on_demand: bool,
    pub budget: Budget,
    /// A simulation with nothing left to output is removed.
    pub retire: bool,
    /// Only this many solutions are wanted: the later ones count as silent steps.
    pub top: Option<u64>,
    pub order: Order,
}

#[derive(Clone, Debug)]
pub struct Geometric<M> {
    rule: GeometricRule,
    lanes: Vec<Lane<M>>,
    /// `Z_j` is the steps after `edges[j]`, through `edges[j + 1]`. Empty while scouting.
    edges: Arc<[u64]>,
    /// Whose turn it is.
    j: usize,
    used: u64,
    budget: u64,
    outputs: u64,
    /// The outputs before this round.
    earlier_outputs: u64,
}

/// No run reaches this many zones, since each at least doubles the steps.
const MOST_COPIES: usize = 64;

impl GeometricRule {
    fn edges(&self) -> Arc<[u64]> {
        let count = self.loaded + if self.on_demand { MOST_COPIES } else { 0 };
        self.zones.iter().flat_map(|zones| (0..=count).map(move |j| zones.before(j))).collect()
    }
}

impl<M: Fork> Geometric<M> {
    pub fn new(rule: GeometricRule, load: impl FnMut() -> M) -> Self {
        let lanes: Vec<_> = std::iter::repeat_with(load).map(Lane::new).take(rule.loaded).collect();
        let (edges, budget) = (rule.edges(), rule.budget.after(0));
        let j = if rule.order.lowest_first { 0 } else { lanes.len() - 1 };
        Self { rule, j, lanes, edges, used: 0, budget, outputs: 0, earlier_outputs: 0 }
    }

    /// Advances `tick` by up to `limit`. False once the scheme has stopped.
    #[inline(always)]
    pub fn jump(&mut self, tick: &mut u64, limit: u64, sink: &mut impl Sink<M::Solution>) -> bool {
        let j = self.j;
        let Some(&[before, end]) = self.edges.get(j..j + 2) else {
            return self.scout(tick, limit, sink);
        };
        let newest = j + 1 == self.lanes.len();
        let lane = &mut self.lanes[j];
        let start = lane.at.steps;

        // A budget that grows on the way leaves the rest of the turn to the next jump.
        let limit = limit.min(self.budget - self.used);
        let measuring = newest && self.rule.budget.estimate().is_some() && !lane.at.halted;
        let stop = move_to_next_event(lane, before..end, self.rule.top, measuring, limit);
        if measuring {
            self.rule.budget.observe(lane.at, stop);
            self.budget = self.rule.budget.after(self.outputs);
        }
        let (steps, moves) = (lane.at.steps, lane.at.steps - start);
        *tick += moves;
        self.used += moves;
        let turn = Some(Turn { lane: j, used: self.used, budget: self.budget });
        sink.note(*tick, Event::Moved { lane: j, moves, turn });

        let mut copy = None;
        let found = lane.solution(stop).filter(|_| before < steps && steps <= end);
        let output = found.is_some();
        if let Some(solution) = found {
            sink.output(*tick, solution);
            self.outputs += 1;
            self.budget = self.rule.budget.after(self.outputs);
        } else if steps == before && newest && !lane.at.halted {
            copy = self.rule.on_demand.then(|| lane.copy());
        }
        let retired = self.rule.retire && (lane.at.halted || steps >= end);
        if retired {
            lane.retire();
            sink.note(*tick, Event::Retired { lane: j });
        }
        let restart = (output && self.rule.order.restart) || copy.is_some();
        if let Some(copy) = copy {
            self.lanes.push(copy);
            sink.note(*tick, Event::Copied { lane: j + 1 });
        }

        if !(restart || output || retired || self.used >= self.budget) {
            return true;
        }
        sink.note(*tick, Event::TurnEnded);
        let next = if restart { self.start_a_round() } else { self.next_in_turn() };
        let Some(next) = next else { return false };
        (self.j, self.used) = (next, 0);
        true
    }

    pub fn snapshot(&self) -> Snapshot {
        let zones = self.rule.zones.as_ref();
        Snapshot {
            lanes: self.lanes.iter().map(|lane| lane.at).collect(),
            turn: zones.map(|_| Turn { lane: self.j, used: self.used, budget: self.budget }),
            budget: zones.map(|_| self.budget),
            estimate: zones.and(self.rule.budget.estimate()),
            zones: zones.cloned(),
        }
    }

    pub fn heap_bytes(&self) -> usize {
        size_of_val(self.lanes.as_slice())
    }

    /// The living simulation that goes first, if there is one.
    #[inline(always)]
    fn start_a_round(&mut self) -> Option<usize> {
        self.earlier_outputs = self.outputs;
        self.first_living(0..self.lanes.len())
    }

    /// A round that has had an output is followed by another, which matters only without the restart.
    #[inline(always)]
    fn next_in_turn(&mut self) -> Option<usize> {
        let rest =
            if self.rule.order.lowest_first { self.j + 1..self.lanes.len() } else { 0..self.j };
        match self.first_living(rest) {
            None if self.outputs > self.earlier_outputs => self.start_a_round(),
            next => next,
        }
    }

    #[inline(always)]
    fn first_living(&self, mut among: Range<usize>) -> Option<usize> {
        let lives = |&j: &usize| !self.lanes[j].at.retired;
        if self.rule.order.lowest_first { among.find(lives) } else { among.rfind(lives) }
    }

    /// Algorithm 6's opening: `M[1]` moves to the first solution and leaves it for `M[0]`.
    #[inline(always)]
    fn scout(&mut self, tick: &mut u64, limit: u64, sink: &mut impl Sink<M::Solution>) -> bool {
        let lane = &mut self.lanes[self.j];
        let stop = lane.advance(limit);
        let moves = lane.at.steps - *tick;
        *tick += moves;
        sink.note(*tick, Event::Moved { lane: self.j, moves, turn: None });
        if stop == Stop::Solution {
            self.fix_zones(*tick);
            sink.note(*tick, Event::ZonesFixed);
            sink.note(*tick, Event::TurnEnded);
        }
        stop != Stop::Halted
    }

    #[cold]
    fn fix_zones(&mut self, first_step: u64) {
        self.rule.zones = Some(Zones::after_first_solution(first_step));
        if let Budget::Adaptive(estimate) = &mut self.rule.budget {
            estimate.start_after_first_solution(first_step);
        }
        (self.edges, self.budget) = (self.rule.edges(), self.rule.budget.after(0));
    }
}

/// Moves a simulation up to `limit` times, and stops it at an edge of its zone, at a solution
/// that matters, or at the halt. From the steps in `zone`, a move leads into the zone.
#[inline(always)]
fn move_to_next_event<M: Simulation>(
    lane: &mut Lane<M>,
    zone: Range<u64>,
    top: Option<u64>,
    measuring: bool,
    limit: u64,
) -> Stop {
    let at = lane.at;
    if at.halted || (at.steps >= zone.end && !measuring) {
        return lane.skip(limit);
    }
    let on_the_way = at.steps < zone.start;
    let edge = if on_the_way { zone.start } else { zone.end };
    let limit = if at.steps < edge { limit.min(edge - at.steps) } else { limit };
    // With `top`, the solutions on the way must be counted, to know when enough have come.
    let looking = top.map_or(!on_the_way, |top| at.found < top);
    if looking || measuring { lane.advance(limit) } else { lane.skip(limit) }
}
