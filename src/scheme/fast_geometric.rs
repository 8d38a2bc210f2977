//! The fast path: Algorithm 4 with a fixed budget, the paper's order, no retirement and no `top`.
//!
//! This is the default scheme, and most of its turns lie outside their zone, where nothing can
//! happen. With no other rule to test, a row of such turns is passed in a tight loop.
//!
//! `geometric.rs` can run the same rules, and the tests require the same run of both.

use std::sync::Arc;

use super::lane::Lane;
use super::{Budget, Event, GeometricRule, Order, Sink, Snapshot, Turn, Zones};
use crate::process::Simulation;

#[derive(Clone, Debug)]
pub struct FastGeometric<M> {
    zones: Zones,
    lanes: Vec<Lane<M>>,
    /// `Z_j` is the steps after `edges[j]`, through `edges[j + 1]`.
    edges: Arc<[u64]>,
    /// Whose turn it is.
    j: usize,
    used: u64,
    budget: u64,
}

impl<M: Simulation> FastGeometric<M> {
    /// Loads nothing, and returns `None`, if the rule needs the general loop.
    pub fn new(rule: &GeometricRule, load: impl FnMut() -> M) -> Option<Self> {
        let GeometricRule {
            zones: Some(ref zones),
            loaded,
            on_demand: false,
            budget: Budget::Fixed(budget),
            retire: false,
            top: None,
            order: Order::PAPER,
        } = *rule
        else {
            return None;
        };
        let lanes = std::iter::repeat_with(load).map(Lane::new).take(loaded).collect();
        let edges = (0..=loaded).map(|j| zones.before(j)).collect();
        Some(Self { zones: zones.clone(), lanes, edges, j: loaded - 1, used: 0, budget })
    }

    /// Advances `tick` to the next event, but not past `until`. False once the scheme has stopped.
    /// Each idle turn that it passes on the way is taken off the `spare` jumps.
    #[inline(always)]
    pub fn jump(
        &mut self,
        tick: &mut u64,
        until: u64,
        spare: &mut u64,
        sink: &mut impl Sink<M::Solution>,
    ) -> bool {
        self.pass_idle_turns(tick, until, spare, sink);

        let j = self.j;
        let (Some(lane), Some(&[before, end])) = (self.lanes.get_mut(j), self.edges.get(j..j + 2))
        else {
            return false;
        };
        let (start, limit) = (lane.at.steps, (until - *tick).min(self.budget - self.used));
        let stop = if lane.at.halted || start >= end {
            lane.skip(limit)
        } else if start < before {
            lane.skip(limit.min(before - start))
        } else {
            lane.advance(limit.min(end - start))
        };
        let moves = lane.at.steps - start;
        *tick += moves;
        self.used += moves;
        let turn = Some(Turn { lane: j, used: self.used, budget: self.budget });
        sink.note(*tick, Event::Moved { lane: j, moves, turn });

        let next = if let Some(solution) = lane.solution(stop) {
            sink.output(*tick, solution);
            Some(self.lanes.len() - 1)
        } else if self.used >= self.budget {
            j.checked_sub(1)
        } else {
            return true;
        };
        sink.note(*tick, Event::TurnEnded);
        let Some(next) = next else { return false };
        (self.j, self.used) = (next, 0);
        true
    }

    pub fn snapshot(&self) -> Snapshot {
        Snapshot {
            lanes: self.lanes.iter().map(|lane| lane.at).collect(),
            turn: Some(Turn { lane: self.j, used: self.used, budget: self.budget }),
            budget: Some(self.budget),
            estimate: None,
            zones: Some(self.zones.clone()),
        }
    }

    pub fn heap_bytes(&self) -> usize {
        size_of_val(self.lanes.as_slice())
    }

    /// Passes the coming turns that lie wholly outside their zone, down to that of `M[1]`.
    #[inline(always)]
    fn pass_idle_turns(
        &mut self,
        tick: &mut u64,
        until: u64,
        spare: &mut u64,
        sink: &mut impl Sink<M::Solution>,
    ) {
        let (budget, round) = (self.budget, self.lanes.len() as u64);
        // With room for a whole round, the loop below has no limit to test.
        if self.used > 0
            || *spare < round
            || *tick >= until.saturating_sub(budget.saturating_mul(round))
        {
            return;
        }
        let mut j = self.j;
        while let (1.., Some(lane), Some(&[before, end])) =
            (j, self.lanes.get_mut(j), self.edges.get(j..j + 2))
            && (lane.at.steps >= end || lane.at.steps + budget <= before)
        {
            lane.spend(budget);
            *tick += budget;
            let turn = Some(Turn { lane: j, used: budget, budget });
            sink.note(*tick, Event::Moved { lane: j, moves: budget, turn });
            sink.note(*tick, Event::TurnEnded);
            j -= 1;
        }
        *spare -= (self.j - j) as u64;
        self.j = j;
    }
}
