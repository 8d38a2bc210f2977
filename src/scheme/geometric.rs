//! Algorithms 4 to 7: simulations take turns, and `M[j]` outputs only the solutions in `Z_j`.
//!
//! Turns go from the highest simulation down, and every output starts the round again. So for
//! each output below it, a simulation has had a whole turn, which carries it through its zone.

use super::lane::Lane;
use super::{Budget, Event, Sink, Snapshot, Turn, Zones};
use crate::process::{Simulation, Stop};

#[derive(Clone, Copy, Debug, PartialEq)]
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
}

#[derive(Clone, Debug)]
pub struct Geometric<M> {
    rule: GeometricRule,
    lanes: Vec<Lane<M>>,
    fork: Option<fn(&mut M) -> M>,
    /// Whose turn it is.
    j: usize,
    used: u64,
    outputs: u64,
}

impl<M: Simulation> Geometric<M> {
    /// `fork` is the paper's `copy`, which only an on-demand rule uses.
    pub fn new(
        rule: GeometricRule,
        load: impl FnMut() -> M,
        fork: Option<fn(&mut M) -> M>,
    ) -> Self {
        let lanes: Vec<_> = std::iter::repeat_with(load).map(Lane::new).take(rule.loaded).collect();
        let fork = fork.filter(|_| rule.on_demand);
        Self { rule, j: lanes.len() - 1, lanes, fork, used: 0, outputs: 0 }
    }

    /// Advances `tick` by up to `limit`. False once the scheme has stopped.
    pub fn jump(&mut self, tick: &mut u64, limit: u64, sink: &mut impl Sink<M::Solution>) -> bool {
        let Some(zones) = self.rule.zones else {
            return self.scout(tick, limit, sink);
        };
        let j = self.j;
        let (moves, stop) = self.move_to_next_event(zones, limit);
        *tick += moves;
        self.used += moves;
        let budget = self.budget();
        sink.note(*tick, Event::Moved { lane: j, moves, turn: self.turn() });

        let restart = self.output(zones, stop, *tick, sink) || self.copy(zones, *tick, sink);
        let retired = self.retire(zones, *tick, sink);
        if restart {
            self.pass_turn_below(self.lanes.len(), *tick, sink)
        } else if retired || self.used >= budget {
            self.pass_turn_below(j, *tick, sink)
        } else {
            true
        }
    }

    pub fn snapshot(&self) -> Snapshot {
        Snapshot {
            lanes: self.lanes.iter().map(|lane| lane.at).collect(),
            turn: self.turn(),
            budget: self.rule.zones.map(|_| self.budget()),
            estimate: self.rule.zones.and(self.rule.budget.estimate()),
            zones: self.rule.zones,
        }
    }

    /// Moves `M[j]` until its budget is spent or it reaches an edge of its zone, a solution that
    /// matters, or the halt. A budget that has grown meanwhile leaves the rest to the next jump.
    fn move_to_next_event(&mut self, zones: Zones, limit: u64) -> (u64, Stop) {
        let limit = limit.min(self.budget().saturating_sub(self.used).max(1));
        let measuring = self.is_newest() && self.rule.budget.estimate().is_some();
        let lane = &mut self.lanes[self.j];
        let start = lane.at;
        if start.halted {
            return (limit, lane.skip(limit));
        }
        let (before, end) = (zones.before(self.j), zones.end(self.j));
        let edge = [before, end].into_iter().find(|&edge| start.steps < edge);
        let limit = edge.map_or(limit, |edge| limit.min(edge - start.steps));
        let wanting = (before..end).contains(&start.steps)
            && self.rule.top.is_none_or(|top| start.found < top);
        let stop = if wanting || measuring { lane.advance(limit) } else { lane.skip(limit) };
        if measuring {
            self.rule.budget.observe(lane.at, stop);
        }
        (lane.at.steps - start.steps, stop)
    }

    fn output(
        &mut self,
        zones: Zones,
        stop: Stop,
        tick: u64,
        sink: &mut impl Sink<M::Solution>,
    ) -> bool {
        let lane = &self.lanes[self.j];
        let Some(solution) = lane.solution(stop) else { return false };
        let in_zone = zones.before(self.j) < lane.at.steps && lane.at.steps <= zones.end(self.j);
        if in_zone {
            sink.output(tick, solution);
            self.outputs += 1;
        }
        in_zone
    }

    fn copy(&mut self, zones: Zones, tick: u64, sink: &mut impl Sink<M::Solution>) -> bool {
        let Some(fork) = self.fork.filter(|_| self.is_newest()) else { return false };
        let lane = &mut self.lanes[self.j];
        let at_its_zone = !lane.at.halted && lane.at.steps == zones.before(self.j);
        if at_its_zone {
            let copy = lane.copy(fork);
            self.lanes.push(copy);
            sink.note(tick, Event::Copied { lane: self.j + 1 });
        }
        at_its_zone
    }

    fn retire(&mut self, zones: Zones, tick: u64, sink: &mut impl Sink<M::Solution>) -> bool {
        let lane = &mut self.lanes[self.j];
        let done = self.rule.retire && (lane.at.halted || lane.at.steps >= zones.end(self.j));
        if done {
            lane.retire();
            sink.note(tick, Event::Retired { lane: self.j });
        }
        done
    }

    /// Gives a fresh turn to the highest living simulation below `M[above]`, if there is one.
    fn pass_turn_below(
        &mut self,
        above: usize,
        tick: u64,
        sink: &mut impl Sink<M::Solution>,
    ) -> bool {
        sink.note(tick, Event::TurnEnded);
        let next = self.lanes[..above].iter().rposition(|lane| !lane.at.retired);
        self.j = next.unwrap_or(self.j);
        self.used = 0;
        next.is_some()
    }

    /// Algorithm 6's opening: `M[1]` moves to the first solution and leaves it for `M[0]`.
    fn scout(&mut self, tick: &mut u64, limit: u64, sink: &mut impl Sink<M::Solution>) -> bool {
        let lane = &mut self.lanes[self.j];
        let stop = lane.advance(limit);
        let moves = lane.at.steps - *tick;
        *tick += moves;
        sink.note(*tick, Event::Moved { lane: self.j, moves, turn: None });
        if stop == Stop::Solution {
            self.rule.zones = Some(Zones::after_first_solution(lane.at.steps));
            if let Budget::Adaptive(estimate) = &mut self.rule.budget {
                estimate.start_after_first_solution(lane.at.steps);
            }
            sink.note(*tick, Event::ZonesFixed);
            sink.note(*tick, Event::TurnEnded);
        }
        stop != Stop::Halted
    }

    fn is_newest(&self) -> bool {
        self.j + 1 == self.lanes.len()
    }

    fn budget(&self) -> u64 {
        self.rule.budget.after(self.outputs)
    }

    fn turn(&self) -> Option<Turn> {
        self.rule.zones.map(|_| Turn { lane: self.j, used: self.used, budget: self.budget() })
    }
}
