//! The schemes as types, each with only the settings that it takes.
//!
//! ```
//! use evenpace::Scenario;
//! use evenpace::schemes::Geometric;
//!
//! let process = Scenario::from_steps([1, 2, 3, 8])?;
//! let run = process.with(Geometric::new().budget(1).retire(true))?.run()?;
//!
//! assert_eq!((run.held(), run.peak_simulations(), run.peak_buffer()), (false, 3, 0));
//! assert!(run.lost().any(|rank| rank == 4));
//! # Ok::<(), evenpace::Error>(())
//! ```
//!
//! A setting that a scheme does not take does not compile:
//!
//! ```compile_fail
//! evenpace::schemes::Queue::new().budget(4);
//! ```
//!
//! A setting that is left out is worked out from a recorded process. On a running enumerator, the
//! bounds, a period and a capacity must be given.

use super::{Scheme, Setting, Settings, Value, catalogue, settings};
use crate::error::Result;

/// A scheme with its settings: one of the types of this module.
pub trait Choice: sealed::Sealed {}

/// A scheme that runs only one simulation, and so needs no enumerator that can be cloned.
pub trait OneSimulation: Choice {}

use sealed::Chosen;

mod sealed {
    use super::{Scheme, Setting, Value};

    /// What a [`Choice`](super::Choice) holds.
    pub struct Chosen {
        pub(crate) scheme: &'static Scheme,
        pub(super) values: Vec<(Setting, Value)>,
    }

    pub trait Sealed {
        fn chosen(self) -> Chosen;
    }
}

impl Chosen {
    /// Fails on a value that is out of range, or on two that exclude each other.
    pub(crate) fn settings(self) -> Result<Settings> {
        let mut settings = Settings::default();
        for (setting, value) in self.values {
            settings.set(setting, Some(setting.check(value)?));
        }
        catalogue::check_for_a_clash(&settings).map(|()| settings)
    }
}

/// Each setting's method: its name, its setting, its type and its documentation.
#[rustfmt::skip]
macro_rules! setting {
    (delay_bound) => { setting! { delay_bound, DELAY_BOUND, Whole(u64),
        "A bound on the amortized delay." } };
    (solution_bound) => { setting! { solution_bound, SOLUTION_BOUND, Whole(u64),
        "A bound on the number of solutions." } };
    (ratio) => { setting! { ratio, RATIO, Whole(u64),
        "How many times as far out each zone ends as the one before." } };
    (budget) => { setting! { budget, BUDGET, Whole(u64), "The most moves of a turn." } };
    (top) => { setting! { top, TOP, Whole(u64), "Only this many solutions are wanted." } };
    (period) => { setting! { period, PERIOD, Whole(u64), "The moves between two outputs." } };
    (capacity) => { setting! { capacity, CAPACITY, Whole(u64),
        "The most solutions that the buffer keeps." } };
    (exponent) => { setting! { exponent, EXPONENT, Whole(u64),
        "The power of the number of outputs by which waits may grow." } };
    (log_power) => { setting! { log_power, LOG_POWER, Real(f64),
        "The power of the logarithm in the beat." } };
    (retire) => { setting! { retire, RETIRE, Switch(bool),
        "Remove a simulation once it is through its zone." } };
    (approximate) => { setting! { approximate, APPROXIMATE, Switch(bool),
        "Round budgets to powers of two." } };
    (pace) => { setting! { pace, PACE, Switch(bool), "After each solution, idle for its size." } };
    (preprocess) => { setting! { preprocess, PREPROCESS, Switch(bool),
        "Count all steps up to the first solution as one." } };
    (lowest_first) => { setting! { lowest_first, LOWEST_FIRST, Switch(bool),
        "Start each round at the lowest simulation, which is unsafe." } };
    (restart) => { setting! { restart, RESTART, Switch(bool),
        "Restart the round after each output. Off, it is unsafe." } };
    (zones) => { setting! { zones, ZONES, Steps(Vec<u64>),
        "The last step of each zone, in place of a ratio and a bound on the solutions." } };
    ($name:ident, $setting:ident, $kind:ident($type:ty), $about:literal) => {
        #[doc = $about]
        #[must_use]
        pub fn $name(mut self, value: $type) -> Self {
            self.0.push((settings::$setting, Value::$kind(value)));
            self
        }
    };
}

macro_rules! scheme {
    ($about:literal, $name:ident, $scheme:ident, [$($setting:ident),*]) => {
        #[doc = $about]
        #[derive(Clone, Debug, Default)]
        pub struct $name(Vec<(Setting, Value)>);

        impl $name {
            /// With no setting chosen.
            pub fn new() -> Self {
                Self::default()
            }

            $(setting!($setting);)*
            setting!(pace);
            setting!(preprocess);
        }

        impl Choice for $name {}

        impl sealed::Sealed for $name {
            fn chosen(self) -> Chosen {
                Chosen { scheme: &catalogue::$scheme, values: self.0 }
            }
        }
    };
}

scheme!("No regularization.", Direct, DIRECT, []);
scheme!("Algorithm 1: a queue with a steady beat.", Queue, QUEUE, [delay_bound]);
scheme!(
    "Algorithm 3: a queue that needs no bound.",
    AdaptiveQueue,
    ADAPTIVE_QUEUE,
    [log_power, approximate]
);
scheme!("Uno's output queue.", BoundedQueue, BOUNDED_QUEUE, [period, capacity]);
scheme!(
    "Algorithm 4: geometric regularization.",
    Geometric,
    GEOMETRIC,
    [delay_bound, solution_bound, ratio, budget, top, retire, lowest_first, restart, zones]
);
scheme!(
    "Algorithm 5: copies on demand.",
    GeometricDynamic,
    GEOMETRIC_DYNAMIC,
    [delay_bound, ratio, budget, retire]
);
scheme!(
    "Algorithm 6: no bound at all.",
    GeometricAdaptive,
    GEOMETRIC_ADAPTIVE,
    [retire, approximate]
);
scheme!(
    "Algorithm 7: incremental delay.",
    GeometricIncremental,
    GEOMETRIC_INCREMENTAL,
    [delay_bound, solution_bound, exponent, retire, approximate]
);

impl OneSimulation for Direct {}
impl OneSimulation for Queue {}
impl OneSimulation for AdaptiveQueue {}
impl OneSimulation for BoundedQueue {}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Scenario;

    fn chosen(choice: impl Choice) -> Result<usize> {
        let scenario = Scenario::from_steps([1, 4])?.with(choice)?;
        Ok(scenario.scheme.settings.len() - scenario.settings.iter().count())
    }

    #[test]
    fn each_type_has_every_setting_of_its_scheme() {
        let geometric = Geometric::new()
            .delay_bound(2)
            .budget(4)
            .top(2)
            .retire(true)
            .lowest_first(true)
            .restart(false);
        let left_out = [
            chosen(Direct::new()),
            chosen(Queue::new().delay_bound(2)),
            chosen(AdaptiveQueue::new().log_power(1.5).approximate(true)),
            chosen(BoundedQueue::new().period(2).capacity(2)),
            chosen(GeometricDynamic::new().delay_bound(2).ratio(3).budget(6).retire(false)),
            chosen(GeometricAdaptive::new().retire(false).approximate(true)),
            chosen(
                GeometricIncremental::new()
                    .delay_bound(2)
                    .solution_bound(2)
                    .exponent(0)
                    .retire(true)
                    .approximate(true),
            ),
            chosen(geometric.clone().ratio(3).solution_bound(2)),
            chosen(geometric.zones(vec![2, 4])),
        ];
        assert_eq!(left_out.map(Result::unwrap), [0, 0, 0, 0, 0, 0, 0, 1, 2]);
    }

    #[test]
    fn values_are_checked_as_typed_ones_are() {
        assert!(chosen(Geometric::new().ratio(1)).is_err());
        assert!(chosen(Geometric::new().ratio(2).zones(vec![4])).is_err());
        assert!(chosen(AdaptiveQueue::new().log_power(f64::NAN)).is_err());
        assert_eq!(Scenario::from_steps(1..).unwrap_err().kind(), crate::ErrorKind::TooLarge);
    }
}
