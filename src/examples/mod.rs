//! Named scenarios, each there to make one point.

mod list;
mod problems;
mod programs;
mod schemes;

pub use list::ALL;
#[cfg(feature = "tools")]
pub use list::DEFAULT;
#[cfg(feature = "tools")]
pub use programs::FIRST_FORMULA;
#[cfg(feature = "page")]
pub use programs::FIRST_PROGRAM;
pub use programs::PROGRAMS;
pub use schemes::SCHEMES;

use std::ops::RangeInclusive;

use crate::error::{Error, Result};
#[cfg(feature = "tools")]
use crate::program::Language;
use crate::program::Program;
use crate::scenario::Scenario;
#[cfg(feature = "tools")]
use crate::words::{grouped, ungrouped};
use crate::words::{listed, quoted};

#[derive(Debug)]
#[cfg_attr(not(feature = "tools"), expect(dead_code))]
pub struct Example {
    pub name: &'static str,
    pub title: &'static str,
    /// The heading under which the page lists it.
    pub group: &'static str,
    /// What to watch for. Its figures are checked by the tests below.
    pub point: &'static str,
    pub pattern: &'static str,
    /// Its process is this program's, and not the pattern's.
    program: Option<fn() -> Result<Program>>,
    pub scheme: &'static str,
    settings: &'static [(&'static str, &'static str)],
    /// It opens with the tiles of the proof on show.
    pub tiles: bool,
    /// Its pattern with at most so many solutions, if scaling its own would lose its point.
    family: Option<fn(u64) -> String>,
    largest: u64,
    /// A problem grows by a measure of its own, and not by its solutions.
    series: Option<&'static Series>,
}

#[derive(Debug)]
#[cfg_attr(not(feature = "tools"), expect(dead_code))]
struct Series {
    /// The sizes on offer, ascending. A link may ask for any between them.
    sizes: &'static [u64],
    /// What a size is called, with `#` for its number.
    name: &'static str,
    text: fn(u64) -> String,
}

impl PartialEq for Example {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

/// The sizes on offer, in solutions: powers of two.
pub const SIZES: RangeInclusive<u64> = 4..=1 << 20;

impl Example {
    pub fn named(name: &str) -> Result<&'static Self> {
        Self::every().chain(&SCHEMES).find(|example| example.name == name).ok_or_else(|| {
            let known = listed(Self::every().map(|example| example.name));
            Error::invalid(format!(
                "there is no example {}; the examples are {known}",
                quoted(name)
            ))
        })
    }

    pub fn every() -> impl Iterator<Item = &'static Self> {
        ALL.iter().chain(PROGRAMS)
    }

    pub fn scenario(&self) -> Result<Scenario> {
        self.set_up(match self.program {
            Some(program) => Scenario::from_program(&program()?)?,
            None => Scenario::from_pattern(self.pattern)?,
        })
    }

    /// Gives a scenario without settings this example's scheme and settings.
    fn set_up(&self, scenario: Scenario) -> Result<Scenario> {
        let scenario = scenario.with_scheme(self.scheme)?;
        self.settings
            .iter()
            .try_fold(scenario, |scenario, (name, value)| scenario.with_setting(name, value))
    }
}

#[cfg(feature = "tools")]
impl Example {
    pub fn first_in(language: Language) -> Option<&'static Self> {
        let is_in_it = |read: fn() -> Result<Program>| {
            read().is_ok_and(|program| program.language == language)
        };
        PROGRAMS.iter().find(|example| example.program.is_some_and(is_in_it))
    }

    /// The example with at most `size` solutions, and as near to that as its shape allows. A problem
    /// has its own kind of size, and may be long, so it comes unrecorded.
    pub fn at_size(&self, size: u64) -> Result<Scenario> {
        if !self.size_range().contains(&size) {
            return Err(self.size_fault(&size.to_string()));
        }
        if let Some(series) = self.series {
            let sized = Scenario::untaped(Program::from_problem(&(series.text)(size))?);
            return self.set_up(Scenario { size: Some(size), ..sized });
        }
        if self.program.is_some() {
            return Err(Error::invalid(format!(
                "the example {} is a program, and has one size",
                self.name
            )));
        }
        let sized = match self.family {
            Some(pattern) => Scenario::from_pattern(&pattern(size))?,
            None => Scenario::new(Scenario::from_pattern(self.pattern)?.timeline.resized(size)?),
        };
        self.set_up(Scenario { size: Some(size), ..sized })
    }

    /// [`Example::at_size`] for a size as typed, or else the example as it is.
    pub fn sized(&self, size: Option<&str>) -> Result<Scenario> {
        match size {
            Some(text) => {
                self.at_size(ungrouped(text.trim()).ok_or_else(|| self.size_fault(text))?)
            }
            None => self.scenario(),
        }
    }

    /// The sizes on offer. For a pattern, those are the powers of two at which it stays within the
    /// limit on steps.
    pub fn sizes(&self) -> Vec<u64> {
        let powers = (SIZES.start().ilog2()..=self.largest.ilog2()).map(|power| 1 << power);
        self.series.map_or_else(|| powers.collect(), |series| series.sizes.to_vec())
    }

    pub fn name_of_size(&self, size: u64) -> String {
        self.series.map_or("#", |series| series.name).replace('#', &grouped(size))
    }

    fn size_range(&self) -> RangeInclusive<u64> {
        match self.series.map(|series| series.sizes) {
            Some(&[least, .., most]) => least..=most,
            _ => SIZES,
        }
    }

    fn size_fault(&self, text: &str) -> Error {
        let (least, most) = self.size_range().into_inner();
        let most = grouped(most);
        Error::invalid(format!(
            "size must be a whole number from {least} to {most}, not {}",
            quoted(text)
        ))
    }

    /// Whether `scenario`, which has this example's process, also has its scheme and settings.
    pub fn is_unchanged_in(&self, scenario: &Scenario) -> bool {
        self.choices().is_ok_and(|usual| {
            usual.scheme == scenario.scheme && usual.settings == scenario.settings
        })
    }

    /// Its scheme and settings on an empty process, which spares building its own.
    pub fn choices(&self) -> Result<Scenario> {
        self.set_up(Scenario::empty())
    }
}

impl Scenario {
    /// A built-in example, with its own scheme and settings.
    pub fn from_example(name: &str) -> Result<Self> {
        Example::named(name)?.scenario()
    }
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
        for example in Example::every() {
            assert_eq!(run(example.name).held(), example.group != list::BROKEN, "{}", example.name);
        }
    }

    #[test]
    fn every_example_comes_in_all_its_sizes() {
        for example in &ALL {
            for size in [example.sizes()[0], example.sizes().pop().unwrap()] {
                let solutions = example.at_size(size).unwrap().timeline.solutions();
                assert!(size / 2 < solutions && solutions <= size, "{} at {size}", example.name);
            }
        }
        assert_eq!(DEFAULT.at_size(1 << 20).unwrap().pattern(99).unwrap(), "x1048575 .1048576 x");
    }

    #[test]
    fn a_problem_makes_its_point_the_better_the_larger_it_is() {
        for name in ["rectangles", "knapsack", "maze", "queens"] {
            let example = Example::named(name).unwrap();
            let gain = |size| {
                let run = example.at_size(size).unwrap().taped(u64::MAX).unwrap().run().unwrap();
                run.timeline.delays().worst.length() as f64 / run.delay() as f64
            };
            let gains: Vec<_> = example.sizes().into_iter().take(6).map(gain).collect();
            let as_said = if name == "queens" {
                gains.iter().all(|&gain| gain < 1.0)
            } else {
                gains[5] > 10.0 && gains[5] > gains[2]
            };
            assert!(as_said, "{name}: {gains:?}");
        }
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
            ("python-union", 364, 26),
            ("python-overlap", 1_204, 34),
            ("python-paths", 743, 166),
            ("python-knapsack", 595, 196),
            ("python-permutations", 21, 78),
            ("rectangles", 121, 31),
            ("knapsack", 184, 39),
            ("maze", 1_152, 233),
            ("open-maze", 28, 199),
            ("queens", 876, 11_652),
        ] {
            let run = run(name);
            assert_eq!(
                (run.timeline.delays().worst.length(), run.delay()),
                (before, after),
                "{name}"
            );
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
        let three = run("three-delays").timeline.delays();
        assert_eq!((three.worst.length(), three.amortized, three.average), (13, 5.0, 2.0));
        assert_eq!(run("half-budget").verdict.lost, [8]);
        assert_eq!(
            [run("set-up"), run_under("set-up", "queue")]
                .map(|run| run.timeline.delays().amortized),
            [2.0, 25.0]
        );
        for (name, start) in [("rising-estimate", 8.0), ("rising-budget", 16.0)] {
            assert!(run(name).last.estimate > Some(start) && run(name).worsening().is_none());
        }
    }
}
