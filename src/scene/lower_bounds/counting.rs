//! The counting argument in words, in the markup of a phrase.

use crate::analysis::lower_bounds::{Family, Power};
use crate::words::grouped;

pub const ENDINGS: [&str; 2] = ["Upper ending", "Lower ending"];
pub const SEES: &str = "the scheme sees, as value·rank: ";

/// What is counted, and how many there are.
pub fn counts(family: Family) -> [(&'static str, String); 2] {
    let figures = |formula: &str, power: Power| {
        format!("{formula} = {}^{{{}}} *{}*", grouped(power.base), power.exponent, power.value())
    };
    [
        ("Endings", figures("$T$^{3$W$}", family.endings())),
        ("Footprints", figures("at most (4$T$)^{2$W$}", family.footprints())),
    ]
}

pub fn verdict(family: Family) -> String {
    let verdict = if family.has_more_endings_than_footprints() {
        "> 16, so there are more endings than footprints, and two must share one."
    } else {
        "is not above 16, so this count proves nothing. Raise $D$ or $W$."
    };
    format!("$T$ = {} {verdict}", grouped(family.steps()))
}

/// The name of a value of the ending, by its place from 0.
pub fn value_name(place: u64) -> String {
    format!("$σ$_{{{}}}", place + 1)
}

/// As plain text.
pub fn sight(seen: &[String]) -> String {
    if seen.is_empty() { "nothing".to_owned() } else { seen.join(", ") }
}
