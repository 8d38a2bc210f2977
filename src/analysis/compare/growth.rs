//! How each scheme's delay and memory change as a process grows. Every point is a real run.

use crate::examples::Example;
use crate::process::{Timeline, Wait};
use crate::python::{Lab, Trial};
use crate::run::Run;
use crate::scenario::Scenario;
use crate::scheme::Setting;
use crate::scheme::settings::{APPROXIMATE, EXPONENT, LOG_POWER, RATIO, RETIRE, TOP};

/// Small enough for every scheme to run at every size without a noticeable wait.
const MOST_SOLUTIONS: u64 = 4096;
const MOST_STEPS_IN_PYTHON: u64 = 50_000;
const LEAST_SOLUTIONS: u64 = 4;
/// A larger process has enough sizes within itself.
const MOST_EXTRAPOLATED: u64 = 256;
/// A wait of more than this many times the median is a silence.
const SILENCE: u64 = 3;
const FOR_ANY_SIZE: [Setting; 6] = [RATIO, TOP, EXPONENT, LOG_POWER, RETIRE, APPROXIMATE];

/// One process at many sizes.
#[derive(Debug)]
pub struct Growth {
    pub origin: Origin,
    sizes: Vec<Timeline>,
}

/// Where the other sizes come from, which a plot must say.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Example,
    /// A log or a program is never extended.
    Beginnings,
    Extrapolation,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GrowthPoint {
    pub solutions: u64,
    pub delay: u64,
    pub buffered: u64,
    pub simulations: u64,
}

impl GrowthPoint {
    fn of(run: &Run) -> Self {
        let (buffered, simulations) = (run.total.peak_buffer, run.total.peak_simulations);
        Self { solutions: run.given.solutions(), delay: run.delay(), buffered, simulations }
    }
}

impl Origin {
    /// In the markup of [`Phrase`](crate::words::Phrase).
    pub fn sentence(self) -> &'static str {
        match self {
            Self::Example => "Measured on this example, scaled to $n$ solutions.",
            Self::Beginnings => "Measured on the first $n$ solutions of this process.",
            Self::Extrapolation => {
                "*Extrapolated:* its usual waits repeat, and any silence grows with $n$."
            }
        }
    }
}

impl Growth {
    /// `example` is the one whose process the scenario has.
    pub fn of(scenario: &Scenario, example: Option<&Example>) -> Self {
        let (timeline, solutions) = (&scenario.timeline, scenario.timeline.solutions());
        let powers = (LEAST_SOLUTIONS.ilog2()..=MOST_SOLUTIONS.ilog2()).map(|power| 1 << power);
        let is_recorded = scenario.program().is_some() || timeline.is_named();
        let (origin, sizes) = match example.filter(|_| !is_recorded) {
            Some(example) => {
                let sizes = powers.filter_map(|size| Some(example.at_size(size).ok()?.timeline));
                (Origin::Example, sizes.collect())
            }
            None if is_recorded || solutions > MOST_EXTRAPOLATED => {
                let whole = Some(solutions).filter(|count| (1..=MOST_SOLUTIONS).contains(count));
                let sizes = powers.filter(|&size| size < solutions).chain(whole);
                let beginning = |size| timeline.solution_steps()[..size as usize].to_vec();
                (
                    Origin::Beginnings,
                    sizes.filter_map(|size| Timeline::new(beginning(size), 0).ok()).collect(),
                )
            }
            None => {
                let factors = (0..).map(|power| 1 << power);
                let factors = factors
                    .take_while(|factor| (1..=MOST_SOLUTIONS).contains(&(factor * solutions)));
                (
                    Origin::Extrapolation,
                    factors.filter_map(|factor| extrapolated(timeline, factor)).collect(),
                )
            }
        };
        Self { origin, sizes }
    }

    /// The scenario at each size, or at none if it has a setting that suits one process only.
    pub fn measure(&self, scenario: &Scenario) -> Vec<GrowthPoint> {
        if !scenario.settings.iter().all(|(setting, _)| FOR_ANY_SIZE.contains(&setting)) {
            return Vec::new();
        }
        let point = |timeline: &Timeline| {
            let sized = Scenario { timeline: timeline.clone(), ..scenario.clone() };
            Some(GrowthPoint::of(&sized.run().ok()?))
        };
        self.sizes.iter().filter_map(point).collect()
    }

    /// Likewise for a scheme of one's own, once the lab has its runs. The line ends where it fails.
    pub fn measure_own(&self, scenario: &Scenario, lab: &Lab) -> Option<Vec<GrowthPoint>> {
        let is_plain = scenario.settings.iter().all(|(setting, _)| setting.is_a_text());
        let sizes =
            self.sizes.iter().filter(|it| is_plain && it.last_step() <= MOST_STEPS_IN_PYTHON);
        let trial = |timeline: &Timeline| {
            Trial::of(&Scenario { timeline: timeline.clone(), ..scenario.clone() }).ok()
        };
        let logged: Vec<_> = sizes.filter_map(trial).map(|trial| lab.logged(&trial)).collect();
        let mut points = Vec::new();
        for sized in logged {
            let Some(run) = sized?.run().ok().filter(Run::held) else { break };
            points.push(GrowthPoint::of(&run));
        }
        Some(points)
    }
}

/// `factor` times the solutions in `factor` times the steps. A usual wait is repeated, so a steady
/// process stays steady. A silence is lengthened, and its new solutions come before it.
fn extrapolated(timeline: &Timeline, factor: u64) -> Option<Timeline> {
    let waits = || Wait::before_each(timeline.solution_steps());
    let mut lengths: Vec<_> = waits().map(Wait::length).collect();
    lengths.sort_unstable();
    let median = *lengths.get(lengths.len().checked_sub(1)? / 2)?;
    let grown = |wait: Wait| {
        let pace = if wait.length() > SILENCE * median { median } else { wait.length() };
        (1..factor).map(move |new| wait.from * factor + new * pace).chain([wait.to * factor])
    };
    Timeline::new(waits().flat_map(grown).collect(), 0).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn points(example: &str, scheme: &str) -> Vec<GrowthPoint> {
        let scenario = Scenario::from_example(example).unwrap().with_scheme(scheme).unwrap();
        Growth::of(&scenario, Example::named(example).ok()).measure(&scenario)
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
        assert!(Growth::of(&Scenario::empty(), None).sizes.is_empty());
    }

    fn last_direct(scenario: Scenario) -> (Origin, u64, u64) {
        let (growth, direct) =
            (Growth::of(&scenario, None), scenario.with_scheme("direct").unwrap());
        let last = *growth.measure(&direct).last().unwrap();
        (growth.origin, last.solutions, last.delay)
    }

    #[test]
    fn a_steady_drawing_stays_steady_and_a_silence_grows() {
        for (pattern, delay) in [("(..x)16", 3), ("(.x ..x ...x .x)4", 4), ("x31 .32 x", 4097)] {
            let drawn = Scenario::from_pattern(pattern).unwrap();
            assert_eq!(last_direct(drawn), (Origin::Extrapolation, 4096, delay), "{pattern}");
        }
    }

    #[test]
    fn a_log_or_a_program_is_never_extended() {
        let log = crate::import::read("-", b"a\nb\nc\nd\n\n\ne", &Default::default()).unwrap();
        assert_eq!(last_direct(log.scenario), (Origin::Beginnings, 5, 3));
        let knapsack = Scenario::from_example("knapsack").unwrap();
        assert_eq!(last_direct(knapsack), (Origin::Beginnings, 1024, 184));
    }
}
