//! A scheme with every setting worked out: what it will do, and what it promises.

use std::sync::Arc;

use super::budget::GrowingBudget;
#[cfg(feature = "tools")]
use super::settings::BOUNDS;
use super::settings::OF_THE_PROCESS;
use super::{GeometricRule, Logged, QueueRule, Setting, Settings, Value};
use crate::words::{counted, grouped};

#[derive(Clone, Debug, PartialEq)]
pub struct Plan {
    pub rule: Rule,
    pub promise: Promise,
    /// The scheme's own settings, in the order in which they were worked out.
    pub settings: Vec<Resolved>,
    /// A sentence for each chosen value that is too small for the proof of the promise.
    pub shortfalls: Vec<String>,
    /// Listed zones bound the process too, and it goes on past the last of them.
    pub zones_end_too_soon: bool,
}

impl Plan {
    /// The scheme's settings as it runs with them, then those of the process that were chosen.
    pub fn settings_with(&self, chosen: &Settings) -> impl Iterator<Item = (Setting, Value)> {
        let values =
            self.settings.iter().map(|resolved| (resolved.setting, resolved.value.clone()));
        let all = values.chain(OF_THE_PROCESS.map(|setting| (setting, chosen.get(setting))));
        all.filter_map(|(setting, value)| Some((setting, value?)))
    }
}

#[cfg(feature = "tools")]
impl Plan {
    /// Whether the proof of the promise covers these settings on this process.
    pub fn is_safe(&self) -> bool {
        self.shortfalls.is_empty()
    }

    /// Whether all that the scheme was told of the process is true.
    pub fn has_true_bounds(&self) -> bool {
        let is_false = |resolved: &Resolved| match (&resolved.value, &resolved.automatic) {
            (Some(Value::Whole(told)), Some(Value::Whole(least))) => {
                told < least && BOUNDS.contains(&resolved.setting)
            }
            _ => false,
        };
        !self.zones_end_too_soon && !self.settings.iter().any(is_false)
    }

    /// The value that the scheme runs with, if it has such a setting.
    pub fn whole(&self, setting: Setting) -> Option<u64> {
        self.settings.iter().find(|resolved| resolved.setting == setting)?.value.as_ref()?.whole()
    }
}

/// All that a scheme is handed besides the blackbox.
#[derive(Clone, Debug, PartialEq)]
pub enum Rule {
    Direct,
    Queue(QueueRule),
    Geometric(GeometricRule),
    /// It has run somewhere else, and no machine runs it again.
    Logged(Arc<Logged>),
}

/// The longest wait, in ticks, that a scheme allows itself before each output.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Promise {
    Nothing,
    Always(u64),
    /// The wait for the first output is set-up time.
    AfterFirst(u64),
    /// One round of turns, whose budget grows with each output.
    Growing {
        growth: GrowingBudget,
        simulations: u64,
    },
}

impl Promise {
    /// The bound on the wait before the `k`-th output.
    pub fn for_output(self, k: u64) -> Option<u64> {
        match self {
            Self::Nothing => None,
            Self::Always(ticks) => Some(ticks),
            Self::AfterFirst(ticks) => (k > 1).then_some(ticks),
            Self::Growing { growth, simulations } => {
                Some(growth.budget(k).saturating_mul(simulations))
            }
        }
    }

    #[cfg(feature = "tools")]
    pub fn covers_first_wait(self) -> bool {
        !matches!(self, Self::AfterFirst(_))
    }

    /// The one figure that stands for the promise, on a process of `solutions` solutions.
    pub fn bound(self, solutions: u64) -> Option<u64> {
        match self {
            Self::AfterFirst(ticks) => Some(ticks),
            _ => self.for_output(solutions.max(1)),
        }
    }

    /// A run's delay beside this promise, for a report.
    pub fn describe(self, delay: u64, after_first: u64, solutions: u64, is_safe: bool) -> String {
        let claim = if is_safe { "promised at most" } else { "an unproved bound of" };
        let (delay, bound) = (counted(delay, "tick"), grouped(self.bound(solutions).unwrap_or(0)));
        match self {
            Self::Nothing => delay,
            Self::Always(_) => format!("{delay}; {claim} {bound}"),
            Self::Growing { .. } => format!("{delay}; each wait has its own bound, up to {bound}"),
            Self::AfterFirst(_) => format!(
                "{delay}, and {} after the first output; {claim} {bound} after it",
                grouped(after_first)
            ),
        }
    }
}

/// A setting's value in a plan. `top` and the other rules have one only if it was chosen, and
/// what listed zones replace has none.
#[derive(Clone, Debug, PartialEq)]
pub struct Resolved {
    pub setting: Setting,
    pub value: Option<Value>,
    /// What the value would be if nobody had chosen it.
    pub automatic: Option<Value>,
}
