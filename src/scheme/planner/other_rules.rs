//! The settings that change Algorithm 4 itself, and why each of them can lose a solution.

use super::Planner;
use crate::process::Wait;
use crate::scheme::settings::{BUDGET, LOWEST_FIRST, REPLACED_BY_ZONES, RESTART};
use crate::scheme::{Order, Resolved, Setting, Value};
use crate::words::grouped;

impl Planner<'_> {
    /// The budget with which the outputs below each zone pave it, for zones with these `ends`.
    pub(super) fn budget_for(&mut self, ends: &[u64], d: u64, top: Option<u64>) -> u64 {
        for setting in REPLACED_BY_ZONES {
            self.resolve(setting, None);
        }
        let paving = |wait: Wait| wait.to.div_ceil((wait.from / d).max(1));
        let needed = Wait::before_each(ends).map(paving).max().unwrap_or(1);
        let budget = self.whole(BUDGET, needed);
        if budget < needed {
            self.shortfalls.push(format!(
                "A budget of {} is below the {} that it takes to carry a simulation through each of these zones.",
                grouped(budget),
                grouped(needed)
            ));
        }
        let (covered, wanted) = (
            ends.last().copied().unwrap_or(0),
            self.timeline.solutions().min(top.unwrap_or(u64::MAX)),
        );
        self.zones_end_too_soon = u64::from(self.timeline.found_by(covered)) < wanted;
        if self.zones_end_too_soon {
            self.shortfalls.push(format!(
                "The last zone ends at step {}, and nobody outputs what comes after it.",
                grouped(covered)
            ));
        }
        budget
    }

    pub(super) fn order(&mut self) -> Order {
        let order = Order {
            lowest_first: self.rule(LOWEST_FIRST, Order::PAPER.lowest_first),
            restart: self.rule(RESTART, Order::PAPER.restart),
        };
        let shortfall = match order {
            Order::PAPER => return order,
            Order { restart: true, .. } => {
                "With the lowest first, the savings are spent before the higher simulations have moved."
            }
            Order { lowest_first: false, .. } => {
                "Without the restart, a round pays for one turn of a simulation, however many outputs it has."
            }
            _ => {
                "With the lowest first and no restart, a round gives each simulation one turn, however many outputs it has."
            }
        };
        self.shortfalls.push(shortfall.to_owned());
        order
    }

    /// A switch that a report names only if it was chosen.
    fn rule(&mut self, setting: Setting, paper: bool) -> bool {
        let value = self.chosen.get(setting);
        let is_on = value.as_ref().map_or(paper, |value| *value == Value::Switch(true));
        self.settings.push(Resolved { setting, value, automatic: Some(Value::Switch(paper)) });
        is_on
    }
}
