//! Large inputs within the limits, with 300 MB of address space.

use std::fs;
use std::process::{Command, Output};

use super::*;

const NEARLY_64_MIB: usize = (64 << 20) - 100;

/// What the command prints when it is given the file after its flags.
fn capped(flags: &str, name: &str, contents: String) -> String {
    let output = run_capped(flags, name, contents);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn run_capped(flags: &str, name: &str, contents: String) -> Output {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join(name), contents).unwrap();
    let mut shell = Command::new("sh");
    shell.args(["-c", &format!("ulimit -v 300000 && exec \"$0\" {flags} {name}")]);
    shell.arg(cargo_bin!("evenpace")).current_dir(&folder).output().unwrap()
}

#[test]
fn a_queue_of_long_models() {
    let terms: String = (1..=100_000).map(|variable| format!("{variable} 0\n")).collect();
    let first = capped("enumerate --limit 1", "a.dnf", format!("p dnf 1000000 100000\n{terms}"));
    assert_eq!(
        (first.len(), first.find('1'), first.rfind('1')),
        (1_000_001, Some(99_999), Some(99_999))
    );
}

#[test]
fn many_copies_of_a_large_formula() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut literal =
        |tens: u32| format!("{}{} ", ["", "-"][random.usize(..2)], 10 * tens + random.u32(1..=10));
    let terms: String =
        (0..100_000).map(|_| (0..12).map(&mut literal).collect::<String>() + "0\n").collect();
    let flags = "enumerate --scheme geometric-adaptive --max-steps 20000000 --limit 3";
    assert_eq!(capped(flags, "a.dnf", format!("p dnf 120 100000\n{terms}")).lines().count(), 3);
}

#[test]
fn a_term_or_a_literal_that_is_repeated_to_the_limit() {
    for repeated in ["1 0\n", "1   "] {
        let formula = format!("p dnf 1 1\n{}", repeated.repeat(NEARLY_64_MIB / 4));
        assert_eq!(capped("enumerate", "a.dnf", formula), "1\n");
    }
}

#[test]
fn a_row_of_nothing_but_commas() {
    let table = format!("step,label\n7,a{}", ",".repeat(NEARLY_64_MIB));
    let refusal = run_capped("run", "a.csv", table);
    assert_eq!(refusal.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&refusal.stderr).contains("line 2: the row is longer"));
}
