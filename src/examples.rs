//! Named scenarios, each there to make one point. Links use their names, so none may go.

use crate::error::{Error, Result};
use crate::scenario::Scenario;
use crate::words::{grouped, listed, quoted, ungrouped};

#[derive(Debug, PartialEq, Eq)]
pub struct Example {
    pub name: &'static str,
    pub title: &'static str,
    /// The heading under which the page lists it.
    pub group: &'static str,
    /// What to watch for. Its figures are checked by the tests below.
    pub point: &'static str,
    pub pattern: &'static str,
    pub scheme: &'static str,
    settings: &'static [(&'static str, &'static str)],
    /// It opens with the tiles of the proof on show.
    pub tiles: bool,
}

/// The pattern with at most this many solutions.
type Family = fn(u64) -> String;

/// The sizes on offer, in solutions: powers of two.
pub const SIZES: std::ops::RangeInclusive<u64> = 4..=1 << 20;

const RETIRE: &[(&str, &str)] = &[("retire", "1")];
const FIRST: &str = "Start here";
const OTHER: &str = "Other schemes";
const BROKEN: &str = "Broken on purpose";

pub static DEFAULT: &Example = &ALL[0];

pub static ALL: [Example; 21] = [
    Example {
        name: "burst",
        title: "Burst, then silence",
        group: FIRST,
        point: "The wait of 33 falls to 19, with 6 simulations where a queue holds 16 solutions.",
        pattern: "x31 .32 x",
        scheme: "geometric",
        settings: RETIRE,
        tiles: false,
    },
    Example {
        name: "unregularized",
        title: "The problem",
        group: FIRST,
        point: "Two steps a solution on average, and yet the user waits 33 for the last one.",
        pattern: "x31 .32 x",
        scheme: "direct",
        settings: &[],
        tiles: false,
    },
    Example {
        name: "three-delays",
        title: "Three kinds of delay",
        group: FIRST,
        point: "The longest wait is 13, the amortized delay 5, and the average delay only 2.",
        pattern: "x2 .12 x10 .4 x4",
        scheme: "direct",
        settings: &[],
        tiles: false,
    },
    Example {
        name: "queue",
        title: "Saving up in a queue",
        group: FIRST,
        point: "A perfect beat of 2, at the price of storing half of all the solutions.",
        pattern: "x31 .32 x",
        scheme: "queue",
        settings: &[],
        tiles: false,
    },
    Example {
        name: "by-hand",
        title: "By hand",
        group: FIRST,
        point: "Just 62 ticks: try to say who outputs next before you step.",
        pattern: "x15 .16 x",
        scheme: "geometric",
        settings: RETIRE,
        tiles: false,
    },
    Example {
        name: "proof",
        title: "The proof",
        group: FIRST,
        point: "The outputs below pay for just enough moves to finish each zone.",
        pattern: "x6 .2 x .6 x",
        scheme: "geometric",
        settings: &[],
        tiles: true,
    },
    Example {
        name: "steady",
        title: "Already steady",
        group: FIRST,
        point: "With no long silence there is nothing to gain, and taking turns only costs time.",
        pattern: "(..x)16",
        scheme: "geometric",
        settings: RETIRE,
        tiles: false,
    },
    Example {
        name: "million",
        title: "A million solutions",
        group: FIRST,
        point: "21 simulations do the work for which a queue holds 524,288 solutions.",
        pattern: "x1048575 .1048576 x",
        scheme: "geometric",
        settings: &[],
        tiles: false,
    },
    Example {
        name: "small-buffer",
        title: "A small buffer",
        group: OTHER,
        point: "Five slots turn waits of 13 into a beat of 3, after a first wait of 12.",
        pattern: "(.6 x6 .6)4",
        scheme: "bounded-queue",
        settings: &[],
        tiles: false,
    },
    Example {
        name: "no-bound",
        title: "No bound: queue",
        group: OTHER,
        point: "Told nothing about the process, the queue cuts a wait of 28,673 to 72.",
        pattern: "x4095 .28672 x",
        scheme: "adaptive-queue",
        settings: &[],
        tiles: false,
    },
    Example {
        name: "rising-estimate",
        title: "A rising estimate",
        group: OTHER,
        point: "As the silence drags on, the queue raises its estimate and slows its beat.",
        pattern: "x127 .3968 x",
        scheme: "adaptive-queue",
        settings: &[],
        tiles: false,
    },
    Example {
        name: "copies",
        title: "Copies on demand",
        group: OTHER,
        point: "Nobody says how many solutions will come: each lane is born when it is needed.",
        pattern: "x31 .32 x",
        scheme: "geometric-dynamic",
        settings: &[],
        tiles: false,
    },
    Example {
        name: "no-bound-geometric",
        title: "No bound: geometric",
        group: OTHER,
        point: "Told nothing, and with no buffer, the scheme cuts a wait of 28,673 to 1,025.",
        pattern: "x4095 .28672 x",
        scheme: "geometric-adaptive",
        settings: &[],
        tiles: false,
    },
    Example {
        name: "rising-budget",
        title: "A rising budget",
        group: OTHER,
        point: "The newest simulation meets the silence first, and lengthens everyone's turns.",
        pattern: "x127 .3968 x",
        scheme: "geometric-adaptive",
        settings: &[],
        tiles: false,
    },
    Example {
        name: "growing",
        title: "Growing delay",
        group: OTHER,
        point: "Growing turns, with retirement, cut a wait of 241 to 61; plain Geometric gives 129.",
        pattern: "x15 .240 x",
        scheme: "geometric-incremental",
        settings: RETIRE,
        tiles: false,
    },
    Example {
        name: "top",
        title: "Only the first eight",
        group: OTHER,
        point: "The best 8 solutions need only 4 simulations, and their ranks restore the order.",
        pattern: "x31 .32 x",
        scheme: "geometric",
        settings: &[("top", "8"), ("retire", "1")],
        tiles: false,
    },
    Example {
        name: "pace",
        title: "Paced by size",
        group: OTHER,
        point: "Idling after each solution leaves the time to copy it into the queue.",
        pattern: "x15 .16 x",
        scheme: "queue",
        settings: &[("pace", "1")],
        tiles: false,
    },
    Example {
        name: "set-up",
        title: "A long set-up",
        group: OTHER,
        point: "Without its set-up time the amortized delay is 2, not 25.",
        pattern: ".24 x15 .16 x",
        scheme: "queue",
        settings: &[("preprocess", "1")],
        tiles: false,
    },
    Example {
        name: "half-budget",
        title: "Half the budget",
        group: BROKEN,
        point: "With turns half as long, the top simulation stops short of solution 8.",
        pattern: "x6 .2 x .6 x",
        scheme: "geometric",
        settings: &[("budget", "2")],
        tiles: true,
    },
    Example {
        name: "hasty-queue",
        title: "A hasty queue",
        group: BROKEN,
        point: "A queue that trusts too small a bound saves nothing for the silence.",
        pattern: "x31 .32 x",
        scheme: "queue",
        settings: &[("delay-bound", "1")],
        tiles: false,
    },
    Example {
        name: "starved",
        title: "A starved queue",
        group: BROKEN,
        point: "With one log factor instead of two, the savings run out just before the end.",
        pattern: "x32 .15449 x",
        scheme: "adaptive-queue",
        settings: &[("log-power", "1")],
        tiles: false,
    },
];

impl Example {
    pub fn named(name: &str) -> Result<&'static Self> {
        ALL.iter().find(|example| example.name == name).ok_or_else(|| {
            let known = listed(ALL.iter().map(|example| example.name));
            Error::new(format!("there is no example {}; the examples are {known}", quoted(name)))
        })
    }

    pub fn scenario(&self) -> Result<Scenario> {
        self.set_up(Scenario::from_pattern(self.pattern)?)
    }

    /// The example with at most `size` solutions, and as near to that as its shape allows.
    pub fn at_size(&self, size: u64) -> Result<Scenario> {
        if !SIZES.contains(&size) {
            return Err(size_fault(&size.to_string()));
        }
        let sized = match self.family() {
            Some(pattern) => Scenario::from_pattern(&pattern(size))?,
            None => Scenario::new(Scenario::from_pattern(self.pattern)?.timeline.resized(size)?),
        };
        self.set_up(Scenario { size: Some(size), ..sized })
    }

    /// [`Example::at_size`] for a size as typed, or else the example as it is.
    pub fn sized(&self, size: Option<&str>) -> Result<Scenario> {
        match size {
            Some(text) => self.at_size(ungrouped(text.trim()).ok_or_else(|| size_fault(text))?),
            None => self.scenario(),
        }
    }

    /// The powers of two at which the example stays within the limit on steps.
    pub fn sizes(&self) -> impl Iterator<Item = u64> {
        let largest = if self.name == "growing" { SIZES.end() / 2 } else { *SIZES.end() };
        (SIZES.start().ilog2()..=largest.ilog2()).map(|power| 1 << power)
    }

    /// For the examples whose point would be lost by scaling their bursts and silences.
    fn family(&self) -> Option<Family> {
        match self.name {
            "steady" => Some(|n| format!("(..x){n}")),
            "small-buffer" => {
                Some(|n| if n < 6 { format!(".6 x{n} .6") } else { format!("(.6 x6 .6){}", n / 6) })
            }
            "growing" => Some(|n| format!("x{} .{} x", n - 1, n * n - n)),
            "set-up" => Some(|n| format!(".24 x{} .{n} x", n - 1)),
            "million" => Some(|n| format!("x{} .{n} x", n - 1)),
            _ => None,
        }
    }

    /// Whether `scenario`, which has this example's process, also has its scheme and settings.
    pub fn is_unchanged_in(&self, scenario: &Scenario) -> bool {
        self.set_up(Scenario::new(Default::default()))
            .is_ok_and(|own| own.scheme == scenario.scheme && own.settings == scenario.settings)
    }

    /// Gives a scenario without settings this example's scheme and settings.
    pub fn set_up(&self, scenario: Scenario) -> Result<Scenario> {
        let scenario = scenario.with_scheme(self.scheme)?;
        self.settings
            .iter()
            .try_fold(scenario, |scenario, (name, value)| scenario.with_setting(name, value))
    }
}

fn size_fault(text: &str) -> Error {
    let (least, most) = (SIZES.start(), grouped(*SIZES.end()));
    Error::new(format!("size must be a whole number from {least} to {most}, not {}", quoted(text)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::run::Run;
    use crate::scheme::catalogue;

    fn run(name: &str) -> Run {
        Scenario::from_example(name).unwrap().run().unwrap()
    }

    fn run_under(name: &str, scheme: &str) -> Run {
        let pattern = Example::named(name).unwrap().pattern;
        Scenario::from_pattern(pattern).unwrap().with_scheme(scheme).unwrap().run().unwrap()
    }

    #[test]
    fn only_the_broken_examples_break() {
        for example in &ALL {
            assert_eq!(run(example.name).held(), example.group != BROKEN, "{}", example.name);
        }
    }

    #[test]
    fn every_example_comes_in_all_its_sizes() {
        for example in &ALL {
            for size in [example.sizes().next(), example.sizes().last()].into_iter().flatten() {
                let solutions = example.at_size(size).unwrap().timeline.solutions();
                assert!(size / 2 < solutions && solutions <= size, "{} at {size}", example.name);
            }
        }
        assert_eq!(DEFAULT.at_size(1 << 20).unwrap().pattern(99).unwrap(), "x1048575 .1048576 x");
    }

    #[test]
    fn every_scheme_has_an_example() {
        for scheme in catalogue::ALL {
            assert!(ALL.iter().any(|example| example.scheme == scheme.id), "{}", scheme.id);
        }
    }

    #[test]
    fn the_delays_are_as_the_points_say() {
        for (name, before, after) in [
            ("burst", 33, 19),
            ("unregularized", 33, 33),
            ("queue", 33, 2),
            ("by-hand", 17, 15),
            ("small-buffer", 13, 12),
            ("no-bound", 28_673, 72),
            ("no-bound-geometric", 28_673, 1_025),
            ("growing", 241, 61),
        ] {
            let run = run(name);
            assert_eq!((run.delays.worst.length(), run.delay()), (before, after), "{name}");
        }
        assert_eq!(run_under("growing", "geometric").delay(), 129);
        assert_eq!(run("small-buffer").verdict.longest_after_first.length(), 3);
        assert!(run("steady").worsening().is_some());
    }

    #[test]
    fn the_other_figures_are_as_the_points_say() {
        let simulations = ["burst", "million", "top"].map(|name| run(name).total.peak_simulations);
        assert_eq!(simulations, [6, 21, 4]);
        let buffers = ["burst", "million"].map(|name| run_under(name, "queue").total.peak_buffer);
        assert_eq!(buffers, [16, 524_288]);
        assert_eq!(run("small-buffer").total.peak_buffer, 5);
        assert_eq!(run("by-hand").ticks(), 62);
        let three = run("three-delays").delays;
        assert_eq!((three.worst.length(), three.amortized, three.average), (13, 5.0, 2.0));
        assert_eq!(run("half-budget").verdict.lost, [8]);
        assert_eq!(
            [run("set-up"), run_under("set-up", "queue")].map(|run| run.delays.amortized),
            [2.0, 25.0]
        );
        for (name, start) in [("rising-estimate", 8.0), ("rising-budget", 16.0)] {
            assert!(run(name).last.estimate > Some(start) && run(name).worsening().is_none());
        }
    }
}
