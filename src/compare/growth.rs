//! How each scheme's delay and memory change as a process grows. Every point is a real run.

use crate::examples::Example;
use crate::format::pattern;
use crate::process::{Timeline, Wait};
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
    /// How the sizes were made.
    pub method: &'static str,
    sizes: Vec<Timeline>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Point {
    pub solutions: u64,
    pub delay: u64,
    pub buffered: u64,
    pub simulations: u64,
}

impl Growth {
    /// An example may have its own way to grow. Any other process is scaled by powers of two.
    pub fn of(timeline: &Timeline, example: Option<&Example>) -> Self {
        let Some(family) = example.and_then(Example::family) else {
            let coarser = (1..21).rev().map(|power| thinned(timeline, 1 << power));
            let finer = (0..13).map(|power| stretched(timeline, 1 << power));
            let method = "The same shape, scaled to n solutions.";
            return Self { method, sizes: coarser.chain(finer).flatten().collect() };
        };
        let sizes = (LEAST_SOLUTIONS.ilog2()..=MOST_SOLUTIONS.ilog2())
            .map(|power| (family.pattern)(1 << power));
        Self {
            method: family.method,
            sizes: sizes.filter_map(|text| pattern::parse(&text).ok()).collect(),
        }
    }

    /// The scenario at each size, or at none if it has a setting that suits one process only.
    pub fn measure(&self, scenario: &Scenario) -> Vec<Point> {
        if !scenario.settings.iter().all(|(setting, _)| FOR_ANY_SIZE.contains(&setting)) {
            return Vec::new();
        }
        let point = |timeline: &Timeline| {
            let sized = Scenario { timeline: timeline.clone(), ..scenario.clone() };
            let run = sized.run().ok()?;
            let (buffered, simulations) = (run.total.peak_buffer, run.total.peak_simulations);
            Some(Point {
                solutions: timeline.solutions(),
                delay: run.delay(),
                buffered,
                simulations,
            })
        };
        self.sizes.iter().filter_map(point).collect()
    }
}

fn is_plotted(solutions: u64) -> bool {
    (LEAST_SOLUTIONS..=MOST_SOLUTIONS).contains(&solutions)
}

/// Time runs `factor` times as slowly, and each wait opens with `factor − 1` new solutions.
/// That keeps the amortized delay as it was.
fn stretched(timeline: &Timeline, factor: u64) -> Option<Timeline> {
    is_plotted(timeline.solutions() * factor).then_some(())?;
    let waits = Wait::before_each(timeline.solution_steps());
    Timeline::new(
        waits
            .flat_map(|wait| {
                (1..factor).map(move |extra| wait.from * factor + extra).chain([wait.to * factor])
            })
            .collect(),
        0,
    )
    .ok()
}

/// One solution in `factor` is kept, counted from the last, and time runs `factor` times as fast.
fn thinned(timeline: &Timeline, factor: u64) -> Option<Timeline> {
    is_plotted(timeline.solutions().div_ceil(factor)).then_some(())?;
    let kept = timeline.solution_steps().iter().rev().step_by(factor as usize).rev();
    Timeline::new(kept.map(|step| step.div_ceil(factor)).collect(), 0).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn points(example: &str, scheme: &str) -> Vec<Point> {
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
    fn any_process_scales_both_ways() {
        let timeline = pattern::parse("x3 .2 x .6 x4").unwrap();
        assert_eq!(stretched(&timeline, 2), pattern::parse("x7 .4 x2 .12 x7").ok());
        assert_eq!(thinned(&timeline, 2), pattern::parse("x . x .3 x2").ok());
        assert!(Growth::of(&Timeline::default(), None).sizes.is_empty());
    }
}
