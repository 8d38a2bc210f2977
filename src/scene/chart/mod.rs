//! The charts that can stand beside the output stream.

mod budget;
mod gaps;
mod order;
pub(super) mod plot;
mod ratio;
mod staircase;

use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantArray};

use super::{Layer, Rect};
use crate::link::Named;
use crate::run::{Moment, Run};
use crate::scheme::settings::RATIO;
use crate::scheme::{Budget, Equipment};

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray, Serialize, Deserialize,
)]
#[strum(serialize_all = "kebab-case")]
#[serde(rename_all = "kebab-case")]
pub enum Chart {
    Staircase,
    Gaps,
    Order,
    Budget,
    Ratio,
}

impl Chart {
    /// What a link or a flag can ask for: a chart, or none.
    pub fn choices() -> impl Iterator<Item = (&'static str, Option<Self>)> {
        Self::all().map(|chart| (chart.name(), Some(chart))).chain([("none", None)])
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Staircase => "Staircase",
            Self::Gaps => "Each wait",
            Self::Order => "Order",
            Self::Budget => "Growing budget",
            Self::Ratio => "By ratio",
        }
    }

    /// Whether it has anything to show for a run.
    pub fn suits(self, run: &Run) -> bool {
        match self {
            Self::Budget => !matches!(run.has().budget, None | Some(Budget::Fixed(_))),
            Self::Ratio => run.scheme.takes(RATIO) && !run.has().listed_zones,
            _ => true,
        }
    }

    /// The chart that shows what is special about a run, if it needs one.
    pub fn special_to(run: &Run) -> Option<Self> {
        match run.has() {
            _ if run.logged().is_some() => None,
            Equipment { budget: None, .. } => Some(Self::Staircase),
            Equipment { budget: Some(Budget::Adaptive(_)), .. } => Some(Self::Budget),
            Equipment { budget: Some(Budget::Incremental(_)), .. } => Some(Self::Gaps),
            Equipment { top: Some(_), .. } => Some(Self::Order),
            _ => None,
        }
    }

    /// `horizon` is the last step of the process that may be shown.
    pub(super) fn draw(
        self,
        layer: &mut Layer,
        run: &Run,
        moment: &Moment,
        horizon: u64,
        area: Rect,
    ) {
        match self {
            Self::Staircase => staircase::draw(layer, run, moment, horizon, area),
            Self::Gaps => gaps::draw(layer, run, moment, area),
            Self::Order => order::draw(layer, run, moment, area),
            Self::Budget => budget::draw(layer, run, moment, area),
            Self::Ratio => ratio::draw(layer, run, area),
        }
    }
}
