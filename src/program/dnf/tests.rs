//! The search against brute force, and the reader against the files that people have.

use super::*;
use crate::process::{Simulation, Stop};
use crate::program::flashlight::PathClock;

/// Seeded formulas of every small shape, a third of them monotone.
pub fn random_formulas(count: u64) -> impl Iterator<Item = String> {
    (0..count).map(|seed| {
        let mut random = fastrand::Rng::with_seed(seed);
        let variables = random.u32(1..=9);
        let of_width = |width| {
            let text = families::random(
                seed + width,
                variables,
                random.u32(..25),
                width as u32,
                seed % 3 == 0,
            );
            text.split_once('\n').unwrap().1.to_owned()
        };
        let widths = 1 + seed % u64::from(variables)..=variables.into();
        format!("p dnf {variables} 0\n{}", widths.map(of_width).collect::<String>())
    })
}

/// Every assignment, tried on the text itself, which has a term on each line.
pub fn brute_force(text: &str) -> Vec<String> {
    let (header, terms) = text.split_once('\n').unwrap();
    let variables: usize = header.split(' ').nth(2).unwrap().parse().unwrap();
    let satisfies = |bits: &str, term: &str| {
        let mut literals = term.split(' ').map(|word| word.parse::<isize>().unwrap());
        literals.all(|literal| {
            literal == 0 || (bits.as_bytes()[literal.unsigned_abs() - 1] == b'1') == (literal > 0)
        })
    };
    let assignments = (0..1_u32 << variables).map(|bits| format!("{bits:0variables$b}"));
    assignments.filter(|bits| terms.lines().any(|term| satisfies(bits, term))).collect()
}

fn models(text: &str) -> Vec<String> {
    let mut search = read(text).unwrap().0.search();
    let next =
        || (search.advance(u64::MAX) == Stop::Solution).then(|| search.solution().to_owned());
    std::iter::from_fn(next).collect()
}

fn path_time(formula: &Formula) -> u64 {
    let (mut search, mut clock) = (formula.search(), PathClock::default());
    while search.advance(1) != Stop::Halted {
        clock.count_step(search.path().len());
    }
    clock.path_time()
}

#[test]
fn the_search_finds_every_model_once_and_in_order() {
    for text in random_formulas(600).chain([families::every_term(5)]) {
        assert_eq!(models(&text), brute_force(&text), "{text}");
    }
}

#[test]
fn the_smallest_formulas_have_their_models() {
    assert_eq!(models("p dnf 3 0"), [""; 0]);
    assert_eq!(models("p dnf 0 1\n0"), [""]);
    assert_eq!(models("p dnf 2 1\n0"), ["00", "01", "10", "11"]);
}

#[test]
fn steps_are_counted_as_the_manual_says() {
    // Skip x₁ = 0, go down twice, output, up, down, output, and up twice.
    let formula = read("p dnf 2 1\n1 0").unwrap().0;
    let mut search = formula.search();
    let stops = [(); 3].map(|()| (search.advance(u64::MAX), search.steps()));
    assert_eq!(stops, [(Stop::Solution, 4), (Stop::Solution, 7), (Stop::Halted, 10)]);
    assert_eq!(path_time(&formula), 2 + 3 + 2);
}

#[test]
fn a_merge_costs_what_the_smaller_group_does() {
    let large = families::random(1, 12, 400, 8, true).replace("\n1 ", "\n");
    let cost = |text: String| {
        let mut search = read(&text).unwrap().0.search();
        while search.path().is_empty() {
            search.advance(1);
        }
        search.steps()
    };
    let with_not_x = |text: &str| text.replace(" 0\n", " -1 0\n");
    assert!(cost(large.clone() + "-1 11 12 0") <= 2 * 12 + 2);
    assert!(cost(with_not_x(&large) + "11 12 0") <= 2 * 12 + 2);
}

#[test]
fn no_wait_passes_twice_the_path_time_nor_that_its_estimate() {
    let hard = (1..=7).flat_map(|k| [families::every_term(k), families::every_monotone_term(k)]);
    for text in random_formulas(300).chain(hard) {
        let formula = read(&text).unwrap().0;
        let (mut search, path_time) = (formula.search(), path_time(&formula));
        assert!(path_time <= formula.estimate().path_time, "{text}");
        let mut last = 0;
        while search.advance(u64::MAX) == Stop::Solution {
            assert!(search.steps() - last <= 2 * path_time, "{text}");
            last = search.steps();
        }
    }
}

#[test]
fn every_dialect_gives_the_same_models() {
    for (text, warning) in [
        ("c a comment\n\nP DNF 3 2\n1 -2 0\nc another\n3 0\n", ""),
        ("p dnf 3 2\n1\n-2 0 3\n0", ""),
        ("p dnf 3 2\n-2 1 1 0\n\t+3", ""),
        ("p cnf 3 2\n1 -2 0\n3 0", "The header on line 1 says cnf"),
        ("p dnf 3 7\n1 -2 0\n3 0", "says 7 terms, but the file has 2"),
        ("p dnf 2 2\n1 -2 0\n3 0", "says 2 variables, but line 3 uses variable 3"),
        ("p dnf 3 3\n1 -2 0\n2 -2 0\n3 0", "1 contradictory term"),
        ("p dnf 3 2\nw 1 2/3\n1 -2 0\n3 0", "Weights are ignored"),
    ] {
        assert_eq!(models(text), ["001", "011", "100", "101", "111"], "{text}");
        let warnings = read(text).unwrap().1.warnings.concat();
        assert!(warnings.contains(warning) && warnings.is_empty() == warning.is_empty(), "{text}");
    }
    assert!(
        read("p dnf 1 2\n1 0 0").unwrap().1.warnings[0].starts_with("Line 2 has an empty term")
    );
}

#[test]
fn a_malformed_formula_is_refused_by_line() {
    for (text, message) in [
        ("", "line 1: a formula starts with the header"),
        ("c\n1 2 0", "line 2: the header \"p dnf VARIABLES TERMS\" must come before"),
        ("p dnf 3", "line 1: the header must be"),
        ("p dnf -3 1", "line 1: the header must be"),
        ("p dnf 3 1\n\n1 x2 0", "line 3: \"x2\" is not a variable's number"),
        ("p dnf 3 1\n1 -0", "line 2: \"-0\" is not"),
        ("p dnf 3 1\n1.5 0", "line 2: \"1.5\" is not"),
        ("p dnf 3 1\np dnf 3 1", "line 2: a second header"),
        ("p dnf 1000001 1", "line 1: the formula has 1,000,001 variables; the limit is 1,000,000"),
        ("p dnf 3 1\n99999999999999999999 0", "line 2: the formula has at least"),
    ] {
        let error = read(text).unwrap_err().to_string();
        assert!(error.starts_with(message), "{error}");
    }
    assert!(read("p dnf 1000000 1\n1000000 0").is_ok());
}
