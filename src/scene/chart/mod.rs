//! The charts that can stand beside the output stream.

mod budget;
mod gaps;
mod order;
pub(super) mod plot;
mod staircase;

use super::{Layer, Rect};
use crate::run::{Moment, Run};
use crate::scheme::{Budget, Rule};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Chart {
    Staircase,
    Gaps,
    Order,
    Budget,
}

impl Chart {
    pub const ALL: [Self; 4] = [Self::Staircase, Self::Gaps, Self::Order, Self::Budget];

    /// Its name in a link.
    pub fn id(self) -> &'static str {
        match self {
            Self::Staircase => "staircase",
            Self::Gaps => "gaps",
            Self::Order => "order",
            Self::Budget => "budget",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Staircase => "Staircase",
            Self::Gaps => "Each wait",
            Self::Order => "Order",
            Self::Budget => "Growing budget",
        }
    }

    /// Whether it has anything to show for a run.
    pub fn suits(self, run: &Run) -> bool {
        self != Self::Budget || !matches!(run.plan.rule.budget(), None | Some(Budget::Fixed(_)))
    }

    /// The chart that shows what is special about a run, if it needs one.
    pub fn special_to(run: &Run) -> Option<Self> {
        match (run.plan.rule, run.plan.rule.budget()) {
            (Rule::Direct, _) => Some(Self::Staircase),
            (_, Some(Budget::Adaptive(_))) => Some(Self::Budget),
            (_, Some(Budget::Incremental(_))) => Some(Self::Gaps),
            (Rule::Geometric(rule), _) if rule.top.is_some() => Some(Self::Order),
            _ => None,
        }
    }

    pub(super) fn draw(self, run: &Run, moment: &Moment, area: Rect) -> Layer {
        let mut layer = Layer::new(self.title());
        let draw = match self {
            Self::Staircase => staircase::draw,
            Self::Gaps => gaps::draw,
            Self::Order => order::draw,
            Self::Budget => budget::draw,
        };
        draw(&mut layer, run, moment, area);
        layer
    }
}
