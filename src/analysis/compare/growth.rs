//! How each scheme's delay and memory change as a process grows. Every point is a real run.

use crate::examples::Example;
use crate::process::Timeline;
use crate::scenario::Scenario;
use crate::scheme::Setting;
use crate::scheme::settings::{APPROXIMATE, EXPONENT, LOG_POWER, RATIO, RETIRE, TOP};

/// Small enough for every scheme to run at every size without a noticeable wait.
const MOST_SOLUTIONS: u64 = 4096;
const LEAST_SOLUTIONS: u64 = 4;
const FOR_ANY_SIZE: [Setting; 6] = [RATIO, TOP, EXPONENT, LOG_POWER, RETIRE, APPROXIMATE];

/// One process at many sizes.
#[derive(Debug)]
pub struct Growth {
    sizes: Vec<Timeline>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GrowthPoint {
    pub solutions: u64,
    pub delay: u64,
    pub buffered: u64,
    pub simulations: u64,
}

impl Growth {
    /// An example may have its own way to grow. Any other process is scaled.
    pub fn of(timeline: &Timeline, example: Option<&Example>) -> Self {
        let sized = |size| {
            example.map_or_else(
                || timeline.resized(size),
                |example| Ok(example.at_size(size)?.timeline),
            )
        };
        let sizes = (LEAST_SOLUTIONS.ilog2()..=MOST_SOLUTIONS.ilog2())
            .filter_map(|power| sized(1 << power).ok());
        Self { sizes: sizes.filter(|timeline| timeline.solutions() > 0).collect() }
    }

    /// The scenario at each size, or at none if it has a setting that suits one process only.
    pub fn measure(&self, scenario: &Scenario) -> Vec<GrowthPoint> {
        if !scenario.settings.iter().all(|(setting, _)| FOR_ANY_SIZE.contains(&setting)) {
            return Vec::new();
        }
        let point = |timeline: &Timeline| {
            let sized = Scenario { timeline: timeline.clone(), ..scenario.clone() };
            let run = sized.run().ok()?;
            let (buffered, simulations) = (run.total.peak_buffer, run.total.peak_simulations);
            Some(GrowthPoint {
                solutions: timeline.solutions(),
                delay: run.delay(),
                buffered,
                simulations,
            })
        };
        self.sizes.iter().filter_map(point).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn points(example: &str, scheme: &str) -> Vec<GrowthPoint> {
        let scenario = Scenario::from_example(example).unwrap().with_scheme(scheme).unwrap();
        Growth::of(&scenario.timeline, Example::named(example).ok()).measure(&scenario)
    }

    #[test]
    fn the_buffer_grows_like_n_and_the_simulations_like_its_logarithm() {
        for example in ["burst", "million"] {
            let (queue, geometric) = (points(example, "queue"), points(example, "geometric"));
            assert_eq!(queue.len(), 11);
            assert!(queue.iter().all(|point| point.buffered == point.solutions / 2));
            assert!(geometric.iter().all(|point| 1 << (point.simulations - 1) == point.solutions));
        }
    }

    #[test]
    fn a_setting_is_kept_at_every_size_or_nothing_is_plotted() {
        assert!(points("top", "geometric").iter().all(|point| point.simulations == 4));
        assert_eq!(points("half-budget", "geometric"), []);
    }

    #[test]
    fn a_small_buffer_stays_small() {
        assert!(
            points("small-buffer", "bounded-queue").iter().skip(2).all(|point| point.buffered == 5)
        );
    }

    #[test]
    fn an_empty_process_has_no_sizes() {
        assert!(Growth::of(&Timeline::default(), None).sizes.is_empty());
    }
}
