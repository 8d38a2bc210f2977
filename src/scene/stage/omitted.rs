//! The rows of the stage that a figure can do without.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Omitted {
    pub as_found: bool,
    pub latest: bool,
    /// The buffer's size over time.
    pub size: bool,
    /// The whole output stream, and so the size too, which shares its axis.
    pub stream: bool,
}

impl Omitted {
    /// As the stage names the rows.
    pub const NAMES: [&str; 4] = ["as-found", "latest", "size", "stream"];

    /// The rows for which `is_named` holds, of those in [`Omitted::NAMES`].
    pub fn those(is_named: impl Fn(&str) -> bool) -> Self {
        let [as_found, latest, size, stream] = Self::NAMES.map(is_named);
        Self { as_found, latest, size: size || stream, stream }
    }

    pub fn names(self) -> Vec<&'static str> {
        let rows =
            Self::NAMES.into_iter().zip([self.as_found, self.latest, self.size, self.stream]);
        rows.filter_map(|(name, is_omitted)| is_omitted.then_some(name)).collect()
    }
}
