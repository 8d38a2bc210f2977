//! What is on show, as pictures to export.

use super::Exhibit;
use crate::link::Named;
use crate::scene::Chart;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    Stage,
    Chart(Chart),
    Race,
    Growth,
    Solutions,
    Search,
    Corollary,
    Exhibit(Exhibit),
}

impl Subject {
    /// Its name in a file's, and its title.
    pub fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Stage => ("stage", "The stage"),
            Self::Chart(chart) => (chart.name(), chart.title()),
            Self::Race => ("race", "The race"),
            Self::Growth => ("growth", "As the process grows"),
            Self::Solutions => ("solutions", "The problem's picture"),
            Self::Search => ("search", "The tree of partial solutions"),
            Self::Exhibit(exhibit) => (exhibit.name(), exhibit.title()),
            Self::Corollary => ("delay", "Delay against terms"),
        }
    }

    /// Whether it changes from tick to tick.
    pub fn moves(self) -> bool {
        !matches!(
            self,
            Self::Growth | Self::Corollary | Self::Exhibit(_) | Self::Chart(Chart::Ratio)
        )
    }
}
