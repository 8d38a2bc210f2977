//! The parts of the stage that a figure can do without, or that a lesson has yet to introduce.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Omitted {
    pub as_found: bool,
    /// The names under the outputs.
    pub latest: bool,
    /// The buffer's size over time.
    pub size: bool,
    /// The whole output stream, and so the size too, which shares its axis.
    pub stream: bool,
    pub lanes: bool,
    /// Their names, and their rules over the process.
    pub zones: bool,
    /// The count of a turn's moves.
    pub budget: bool,
    /// The line of the process's delays, which the page writes above the picture.
    pub figures: bool,
}

impl Omitted {
    pub const NAMES: [&str; 8] =
        ["as-found", "latest", "size", "stream", "lanes", "zones", "budget", "figures"];

    /// The parts for which `is_named` holds, of those in [`Omitted::NAMES`].
    pub fn those(is_named: impl Fn(&str) -> bool) -> Self {
        let [as_found, latest, size, stream, lanes, zones, budget, figures] =
            Self::NAMES.map(is_named);
        Self { as_found, latest, size: size || stream, stream, lanes, zones, budget, figures }
    }

    pub fn names(self) -> Vec<&'static str> {
        let Self { as_found, latest, size, stream, lanes, zones, budget, figures } = self;
        let parts = [as_found, latest, size, stream, lanes, zones, budget, figures];
        let named = Self::NAMES.into_iter().zip(parts);
        named.filter_map(|(name, is_omitted)| is_omitted.then_some(name)).collect()
    }
}
