//! The delay of a formula's search as its terms multiply, before and after the bounded queue.
//! Every point is a real run.

use std::sync::OnceLock;

use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantArray};

use crate::program::Program;
use crate::program::dnf::families;
use crate::scenario::Scenario;
use crate::scheme::catalogue::BOUNDED_QUEUE;

#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, IntoStaticStr, VariantArray, Serialize, Deserialize,
)]
#[strum(serialize_all = "kebab-case")]
#[serde(rename_all = "kebab-case")]
pub enum FormulaFamily {
    #[default]
    EveryTerm,
    Monotone,
    Random,
    RandomMonotone,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Measured {
    pub terms: u64,
    pub before: u64,
    /// Once the first model is out.
    pub after: u64,
    /// What the corollary gives, without its constant.
    pub yardstick: f64,
}

impl FormulaFamily {
    pub fn title(self) -> &'static str {
        match self {
            Self::EveryTerm => "Every term",
            Self::Monotone => "Every monotone term",
            Self::Random => "Random terms",
            Self::RandomMonotone => "Random monotone terms",
        }
    }

    pub fn is_monotone(self) -> bool {
        matches!(self, Self::Monotone | Self::RandomMonotone)
    }

    /// By increasing size. They are measured on first use.
    pub fn points(self) -> &'static [Measured] {
        static POINTS: [OnceLock<Vec<Measured>>; 4] = [const { OnceLock::new() }; 4];
        POINTS[self as usize]
            .get_or_init(|| self.formulas().iter().filter_map(|text| self.measure(text)).collect())
    }

    fn formulas(self) -> Vec<String> {
        let random =
            |power: u32| families::random(power.into(), 14, 1 << power, 9, self.is_monotone());
        match self {
            Self::EveryTerm => (2..=9).map(families::every_term).collect(),
            Self::Monotone => (3..=13).map(families::every_monotone_term).collect(),
            Self::Random | Self::RandomMonotone => (3..=11).map(random).collect(),
        }
    }

    fn measure(self, text: &str) -> Option<Measured> {
        let program = Program::from_dnf(text).ok()?;
        let (formula, scenario) = (program.formula()?, Scenario::from_program(&program).ok()?);
        let run = scenario.under(&BOUNDED_QUEUE).run().ok()?;
        Some(Measured {
            terms: formula.terms,
            before: run.timeline.delays().worst.length(),
            after: run.verdict.longest_after_first.length(),
            yardstick: if self.is_monotone() {
                formula.variables as f64
            } else {
                formula.yardstick()
            },
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::link::Named;

    #[test]
    fn the_hard_families_wait_in_proportion_to_their_terms_until_they_are_queued() {
        for family in [FormulaFamily::EveryTerm, FormulaFamily::Monotone] {
            assert!(family.points().len() >= 8);
            for point in family.points() {
                assert!(point.before >= point.terms, "{point:?}");
            }
        }
    }

    #[test]
    fn no_family_goes_against_its_corollary() {
        for family in FormulaFamily::all() {
            for point in family.points() {
                assert!(point.after as f64 <= 4.0 * point.yardstick, "{family:?}: {point:?}");
            }
        }
    }
}
