//! Programs, live and recorded.

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use assert_cmd::cargo::cargo_bin;

use super::*;

const FORMULA: &str = "p dnf 3 2\n1 -2 0\n2 3 0\n";
const ENDLESS: &str = "again: ADD r0 r0 1\nOUTPUT r0 r0\nJUMP again";

fn given(text: &str, line: &str) -> Outcome {
    evenpace_reading(text.as_bytes(), &line.split(' ').collect::<Vec<_>>())
}

#[test]
fn a_formula_needs_no_settings() {
    let Outcome { status, out, err } = given(FORMULA, "enumerate -");
    assert_eq!((status, out.as_str()), (0, "011\n100\n101\n111\n"));
    for part in ["the default queue", "Before   delay 11 steps", "After    delay 11 ticks"] {
        assert!(err.contains(part), "{err}");
    }
}

#[test]
fn a_scheme_that_needs_a_bound_asks_for_it() {
    let Outcome { status, out, err } = given(FORMULA, "enumerate - --scheme geometric");
    assert_eq!((status, out.as_str()), (2, ""));
    assert!(err.contains("needs delay-bound and solution-bound"), "{err}");
}

#[test]
fn a_wrong_bound_is_a_broken_guarantee() {
    let outcome =
        given(FORMULA, "enumerate - --scheme geometric --delay-bound 1 --solution-bound 4");
    assert_eq!(outcome.status, 1);
    assert!(outcome.err.contains("lost"), "{}", outcome.err);
}

#[test]
fn a_wrong_header_is_warned_of_and_a_malformed_formula_refused_by_line() {
    let short = given("P CNF 2 5\n1 0", "enumerate - --format dnf");
    assert!(short.status == 2 && short.out.is_empty() && short.err.contains("says 5 terms"));
    let warned = given("P CNF 2 0\n1 0", "enumerate - --format dnf");
    assert_eq!((warned.status, warned.out.as_str()), (0, "10\n11\n"));
    assert!(warned.err.contains("says cnf") && warned.err.contains("says 0 terms"));
    let refused = given("p dnf 2 1\n\n1 x 0", "enumerate -");
    assert!(refused.status == 2 && refused.err.contains("line 3"), "{}", refused.err);
}

#[test]
fn a_fault_comes_after_the_earlier_solutions() {
    let squaring = "SET r0 65536\nagain: OUTPUT r0 r0\nMUL r0 r0 r0\nJUMP again";
    let Outcome { status, out, err } = given(squaring, "enumerate -");
    assert_eq!((status, out.lines().count()), (2, 2));
    assert!(err.contains("error: line 3, step 6: overflow"), "{err}");
}

#[test]
fn an_endless_program_is_bounded_by_either_option() {
    assert_eq!(given(ENDLESS, "enumerate - --limit 7").out.lines().count(), 7);
    assert_eq!(given(ENDLESS, "enumerate - --limit 0").out, "");
    let Outcome { status, out, err } = given(ENDLESS, "enumerate - --max-steps 30");
    assert_eq!((status, out.lines().count()), (0, 10));
    assert!(err.contains("had not halted after step 30"), "{err}");
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let mut child = Command::new(cargo_bin!("evenpace"))
        .args(["enumerate", "-"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(ENDLESS.as_bytes()).unwrap();
    assert!(BufReader::new(child.stdout.take().unwrap()).lines().next().is_some());
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success());
    assert_eq!(String::from_utf8(output.stderr).unwrap().lines().count(), 1);
}

#[test]
fn run_takes_the_first_part_of_an_endless_program_and_says_so() {
    let outcome = given(ENDLESS, "run - --format ram --scheme direct --json --no-outputs");
    assert_eq!(outcome.json()["process"]["solutions"], 2_000_000);
    assert!(outcome.err.contains("only its first part"), "{}", outcome.err);
}

#[test]
fn a_problem_runs_live_and_recorded_and_has_a_picture() {
    let Outcome { status, out, .. } = given("queens 4", "enumerate - --scheme direct");
    assert_eq!((status, out.as_str()), (0, "2 4 1 3\n3 1 4 2\n"));
    assert_eq!(given("Knapsack 3\r\n1, 2, 3", "enumerate -").out.lines().count(), 5);
    let sized = given("", "run --example queens --size 6 --json").json();
    assert_eq!(sized["process"]["solutions"], 4);

    let folder = tempfile::tempdir().unwrap();
    let figure = folder.path().join("maze.svg");
    let render =
        |text, extra| given(text, &format!("render - --solutions{extra} -o {}", figure.display()));
    assert_eq!(render("maze\nS.\n.T", " --as-found").status, 0);
    let svg = std::fs::read_to_string(&figure).unwrap();
    assert!(svg.contains("As found") && svg.contains("Regularized"));
    assert!(render("x3", "").err.contains("--solutions needs a problem"));
}

#[test]
fn the_default_keeps_the_order_and_makes_no_wait_longer() {
    for example in ["rectangles", "knapsack", "maze", "queens", "every-term", "ram-burst"] {
        let listed = evenpace(&format!("enumerate --example {example}"));
        assert_eq!(
            listed.out,
            evenpace(&format!("enumerate --example {example} --scheme direct")).out
        );
        assert!(listed.status == 0 && listed.err.starts_with("Process"), "{}", listed.err);
    }
    assert_eq!(
        evenpace_reading(b"queens 20", &["enumerate", "-", "--limit", "1"]).out.lines().count(),
        1
    );
}

#[test]
fn a_formula_whose_search_would_fill_the_memory_is_refused() {
    let terms: String = (1..=20_000)
        .map(|term| format!("-{term} {} 0\n", 40_001 - term * 7_919 % 20_000))
        .collect();
    let refused =
        evenpace_reading(format!("p dnf 40001 20000\n{terms}").as_bytes(), &["enumerate", "-"]);
    assert!(
        refused.status == 2 && refused.err.contains("8,000,000 copied nodes"),
        "{}",
        refused.err
    );
}
