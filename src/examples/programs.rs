//! The examples that are programs. Links use their names, so none may go.

use super::Example;
use super::list::{PLAIN, RETIRE};
use crate::program::Program;
use crate::program::dnf::families;

const FORMULA: Example =
    Example { group: "DNF formulas", scheme: "bounded-queue", largest: 1, ..PLAIN };
const RAM: Example = Example { group: "RAM programs", ..FORMULA };

pub static DEFAULT_PROGRAM: &Example = &PROGRAMS[0];

pub static PROGRAMS: [Example; 8] = [
    Example {
        name: "formula",
        title: "A small formula",
        point: "The search waits while it climbs and descends the tree. A few saved models hide that.",
        program: Some(|| Program::from_dnf(include_str!("../../www/programs/small.dnf"))),
        ..FORMULA
    },
    Example {
        name: "every-term",
        title: "Every term: long waits",
        point: "Each half of the tree starts by merging two thirds of all the terms.",
        program: Some(|| Program::from_dnf(&families::every_term(5))),
        ..FORMULA
    },
    Example {
        name: "monotone",
        title: "Every monotone term",
        point: "Without negation there are as many models as terms, to pay for the merging.",
        program: Some(|| Program::from_dnf(&families::every_monotone_term(6))),
        ..FORMULA
    },
    Example {
        name: "random-formula",
        title: "A random formula",
        point: "Random terms share little, so merges are short and there is less to even out.",
        program: Some(|| Program::from_dnf(&families::random(1, 9, 12, 6, false))),
        ..FORMULA
    },
    Example {
        name: "ram-burst",
        title: "Burst, then silence",
        point: "Each simulation has its own registers, and stands on its own instruction.",
        program: Some(|| Program::from_ram(include_str!("../../www/programs/burst.ram"))),
        scheme: "geometric",
        settings: RETIRE,
        ..RAM
    },
    Example {
        name: "subsets",
        title: "Subsets in Gray-code order",
        point: "Its delay is even already. Watch each new simulation copy its parent's registers.",
        program: Some(|| Program::from_ram(include_str!("../../www/programs/subsets.ram"))),
        scheme: "geometric-dynamic",
        ..RAM
    },
    Example {
        name: "unions",
        title: "Closure under union",
        point: "Each new set is compared with all the old ones, so the waits grow, as the turns do.",
        program: Some(|| Program::from_ram(include_str!("../../www/programs/unions.ram"))),
        scheme: "geometric-incremental",
        settings: RETIRE,
        ..RAM
    },
    Example {
        name: "scattered",
        title: "Scattered registers",
        point: "Few registers are written, far apart, so a copy follows the list of those alone.",
        program: Some(|| Program::from_ram(include_str!("../../www/programs/scattered.ram"))),
        scheme: "geometric-dynamic",
        ..RAM
    },
];
