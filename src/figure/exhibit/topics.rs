//! What an exhibit can be about, and the runs behind each.

use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantArray};

use crate::analysis::lower_bounds::{Duel, Starvation, Twins, WaysOut};
use crate::scene::Size;
use crate::scene::lower_bounds::{Board, adversary, order, starvation};

#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, IntoStaticStr, VariantArray, Serialize, Deserialize,
)]
#[strum(serialize_all = "kebab-case")]
#[serde(rename_all = "kebab-case")]
pub enum Topic {
    #[default]
    Adversary,
    Starvation,
    Order,
    Counting,
}

impl Topic {
    pub fn title(self) -> &'static str {
        ["The unknown delay", "The open problem", "Keeping the order", "The counting argument"]
            [self as usize]
    }

    /// Its explanation, in Markdown.
    pub fn text(self) -> &'static str {
        match self {
            Self::Adversary => include_str!("../../../www/limits/adversary.md"),
            Self::Starvation => include_str!("../../../www/limits/starvation.md"),
            Self::Order => include_str!("../../../www/limits/order.md"),
            Self::Counting => include_str!("../../../www/limits/counting.md"),
        }
    }

    /// The next or the previous one, or itself at either end.
    pub fn neighbour(self, forwards: bool) -> Self {
        let place = (self as usize).saturating_add_signed(if forwards { 1 } else { -1 });
        Self::VARIANTS.get(place).copied().unwrap_or(self)
    }
}

/// The runs behind the exhibit on show.
#[derive(Debug)]
pub enum Findings {
    Adversary(Duel),
    Starvation(Box<Starvation>),
    Order(Box<WaysOut>),
    Counting(Twins),
}

impl Findings {
    /// The counting argument is a table, and has no picture.
    pub fn board(&self, size: Size) -> Option<Board> {
        match self {
            Self::Adversary(duel) => Some(adversary::draw(duel, size)),
            Self::Starvation(runs) => Some(starvation::draw(runs, size)),
            Self::Order(ways) => Some(order::draw(ways, size)),
            Self::Counting(_) => None,
        }
    }

    /// The link to the run on show. A game that is still being played has no process yet.
    pub fn link(&self) -> Option<&str> {
        Some(match self {
            Self::Adversary(duel) => &duel.twins.as_ref()?[1].link,
            Self::Starvation(runs) => &runs.chosen.link,
            Self::Order(ways) => &ways.queue.link,
            Self::Counting(twins) => &twins.links[0],
        })
    }

    pub fn narrate(&self) -> String {
        match self {
            Self::Adversary(duel) => adversary::narrate(duel),
            Self::Starvation(runs) => starvation::narrate(runs),
            Self::Order(ways) => order::narrate(ways),
            Self::Counting(twins) => order::narrate_twins(twins),
        }
    }
}
