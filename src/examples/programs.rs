//! The examples that are programs. Links use their names, so none may go.

use super::list::{PLAIN, RETIRE};
use super::{Example, problems};
use crate::program::Program;
use crate::program::dnf::families;
#[cfg(feature = "tools")]
use crate::{program::Language, python};

const FORMULA: Example =
    Example { group: "DNF formulas", scheme: "bounded-queue", largest: 1, ..PLAIN };
const RAM: Example = Example { group: "RAM programs", ..FORMULA };
const COPIES: Example =
    Example { group: "RAM programs: lazy copies", scheme: "geometric-dynamic", ..RAM };
const PROBLEM: Example =
    Example { group: "Problems", scheme: "geometric", settings: RETIRE, ..FORMULA };

#[cfg(feature = "tools")]
const PYTHON: Example = Example {
    group: "Python",
    scheme: "geometric-dynamic",
    settings: &[("preprocess", "1")],
    ..FORMULA
};

/// A script with the recording that `scripts/record-examples.js` made of it.
#[cfg(feature = "tools")]
macro_rules! script {
    ($name:literal) => {
        Some(|| {
            let text = include_str!(concat!("../../www/python/examples/", $name, ".py"));
            let json = include_str!(concat!("../../www/python/examples/", $name, ".json"));
            python::recorded(Program::new(Language::Python, text)?, json)
        })
    };
}

/// The Programs view opens on this.
#[cfg(feature = "page")]
pub static FIRST_PROGRAM: &Example = &PROGRAMS[0];
/// A link to that view which names no process opens this.
#[cfg(feature = "tools")]
pub static FIRST_FORMULA: &Example = &PROGRAMS[11];

pub static PROGRAMS: &[Example] = &[
    #[cfg(feature = "tools")]
    Example {
        name: "python-union",
        title: "A database's UNION",
        point: "It lists the rows of two tables once. Their overlap is a wait of 364 steps, which the scheme cuts to 26.",
        program: script!("union"),
        ..PYTHON
    },
    #[cfg(feature = "tools")]
    Example {
        name: "python-overlap",
        title: "A UNION with more overlap",
        point: "The same code on larger tables. The wait as found grows to 1,204 steps, and the scheme's only to 34.",
        program: script!("overlap"),
        ..PYTHON
    },
    #[cfg(feature = "tools")]
    Example {
        name: "python-paths",
        title: "Paths in a graph",
        point: "It lists the paths from S to T. Its dead end is a wait of 743 steps, which the scheme cuts to 166.",
        program: script!("paths"),
        ..PYTHON
    },
    #[cfg(feature = "tools")]
    Example {
        name: "python-knapsack",
        title: "Knapsack by brute force",
        point: "It tries every set of items. A run of heavy sets is a wait of 595 steps, which the scheme cuts to 196.",
        program: script!("knapsack"),
        ..PYTHON
    },
    #[cfg(feature = "tools")]
    Example {
        name: "python-permutations",
        title: "Permutations",
        point: "It lists the orders of five letters. No wait is long, so the scheme does harm: 21 rises to 78.",
        program: script!("permutations"),
        ..PYTHON
    },
    Example {
        name: "rectangles",
        title: "Rectangles",
        point: "It lists each point of two rectangles once. Their overlap is a wait of 121 steps, which the scheme cuts to 31.",
        program: Some(|| Program::from_problem(&(problems::RECTANGLES.text)(12))),
        series: Some(&problems::RECTANGLES),
        ..PROBLEM
    },
    Example {
        name: "knapsack",
        title: "Knapsack",
        point: "It lists the sets of items that fit in a bag, by trying all. A run of heavy sets is a wait of 184 steps, which the scheme cuts to 39.",
        program: Some(|| Program::from_problem("knapsack 43\n1 1 2 2 3 4 5 9 16 20 24\n")),
        series: Some(&problems::KNAPSACK),
        ..PROBLEM
    },
    Example {
        name: "maze",
        title: "Maze with a dead end",
        point: "It lists the paths from S to T. This maze was built for its dead end: a wait of 1,152 steps, which the scheme cuts to 233.",
        program: Some(|| Program::from_problem(&(problems::DEAD_END.text)(10))),
        series: Some(&problems::DEAD_END),
        ..PROBLEM
    },
    Example {
        name: "corridor",
        title: "Maze to dig in",
        point: "It lists the paths from S to T. No wait is long here, so the scheme does harm. Dig a dead end that makes it pay.",
        program: Some(|| Program::from_problem(&(problems::CORRIDOR.text)(10))),
        series: Some(&problems::CORRIDOR),
        ..PROBLEM
    },
    Example {
        name: "open-maze",
        title: "Open maze",
        point: "It lists the paths from corner to corner. There is no long silence to hide, so the longest wait rises from 28 to 199.",
        program: Some(|| Program::from_problem(&(problems::OPEN_MAZE.text)(4))),
        series: Some(&problems::OPEN_MAZE),
        ..PROBLEM
    },
    Example {
        name: "queens",
        title: "Queens",
        point: "It places 8 queens so that none attacks another. The longest wait comes first, with nothing saved up, so 876 rises to 11,652.",
        program: Some(|| Program::from_problem(&(problems::QUEENS.text)(8))),
        series: Some(&problems::QUEENS),
        ..PROBLEM
    },
    Example {
        name: "formula",
        title: "A small formula",
        point: "It lists the assignments that make a formula true. The search waits while it climbs the tree, and a few saved models hide that.",
        program: Some(|| Program::from_dnf(include_str!("../../www/programs/small.dnf"))),
        ..FORMULA
    },
    Example {
        name: "every-term",
        title: "Every term: long waits",
        point: "It lists the models of a formula with every possible term. Each half of the tree starts by merging two thirds of them.",
        program: Some(|| Program::from_dnf(&families::every_term(5))),
        ..FORMULA
    },
    Example {
        name: "monotone",
        title: "Every monotone term",
        point: "It lists the models of a formula without negation. There are as many of them as terms, to pay for the merging.",
        program: Some(|| Program::from_dnf(&families::every_monotone_term(6))),
        ..FORMULA
    },
    Example {
        name: "random-formula",
        title: "A random formula",
        point: "It lists the models of a random formula. Its terms share little, so merges are short and there is less to even out.",
        program: Some(|| Program::from_dnf(include_str!("../../www/programs/random.dnf"))),
        ..FORMULA
    },
    Example {
        name: "ram-burst",
        title: "Burst, then silence",
        point: "It counts to 32, idles, and outputs one number more. Each simulation has its own registers, and stands on its own instruction.",
        program: Some(|| Program::from_ram(include_str!("../../www/programs/burst.ram"))),
        scheme: "geometric",
        settings: RETIRE,
        ..RAM
    },
    Example {
        name: "unions",
        title: "Closure under union",
        point: "It lists all unions of some sets. Each new one is compared with all the old ones, so the waits grow, as the turns do.",
        program: Some(|| Program::from_ram(include_str!("../../www/programs/unions.ram"))),
        scheme: "geometric-incremental",
        settings: RETIRE,
        ..RAM
    },
    Example {
        name: "subsets",
        title: "Subsets in Gray-code order",
        point: "It lists the subsets of a set, at an even pace already. Watch each new simulation copy its parent's registers.",
        program: Some(|| Program::from_ram(include_str!("../../www/programs/subsets.ram"))),
        ..COPIES
    },
    Example {
        name: "scattered",
        title: "Scattered registers",
        point: "It lists squares, and keeps them in registers far apart, so a copy follows the list of the written ones alone.",
        program: Some(|| Program::from_ram(include_str!("../../www/programs/scattered.ram"))),
        ..COPIES
    },
];
