//! The paper's listings, run as printed, on the cases in `docs/departures.md`.
//!
//! Each is transcribed line by line and shares no code with the engine. A `for B ← b to 0` runs
//! its body for each of `b, …, 0`, and leaves `B` at the last value that it had.

use super::*;
use crate::link::Keys;

/// A process, by its solutions' steps. Outputs are given by their steps too.
type Steps<'a> = &'a [u64];

fn log_rounded_up(value: usize) -> usize {
    value.next_power_of_two().ilog2() as usize
}

fn algorithm_4_zone(d: u64, j: usize, step: u64) -> bool {
    if j == 0 { step <= d } else { ((d << (j - 1)) + 1..=d << j).contains(&step) }
}

fn algorithm_7_zone(d: u64, j: usize, step: u64) -> bool {
    if j == 0 { step < d } else { ((d << (j - 1)) + 1..d << j).contains(&step) }
}

/// The times of the outputs. A move takes one unit of time, and so does copying a symbol.
fn algorithm_2(process: Steps, sizes: &[u64]) -> Vec<u64> {
    let (mut time, mut outputs) = (0, Vec::new());
    for m in 1..=*process.last().unwrap() {
        time += 1;
        if let Some(i) = process.iter().position(|&step| step == m) {
            for _symbol in 0..sizes[i] {
                time += 1;
            }
            outputs.push(time);
        }
    }
    outputs
}

/// The loop of Algorithms 4 and 7. `budget` takes the number of outputs so far, plus 1.
fn fixed_simulations(
    process: Steps,
    budget: impl Fn(u64) -> u64,
    in_zone: impl Fn(usize, u64) -> bool,
) -> Vec<u64> {
    let n = log_rounded_up(process.len());
    let (mut m, mut outputs, mut j) = (vec![0; n + 1], Vec::new(), n);
    loop {
        let mut b = 0;
        for value in (0..=budget(outputs.len() as u64 + 1)).rev() {
            b = value;
            m[j] += 1;
            if process.contains(&m[j]) && in_zone(j, m[j]) {
                outputs.push(m[j]);
                j = n;
                break;
            }
        }
        match (b, j) {
            (0, 0) => return outputs,
            (0, _) => j -= 1,
            _ => {}
        }
    }
}

fn algorithm_5(process: Steps, d: u64) -> Vec<u64> {
    let zone_start = |j: usize| if j == 0 { 0 } else { (d << (j - 1)) + 1 };
    let (mut m, mut outputs, mut j) = (vec![0], Vec::new(), 0);
    loop {
        let mut b = 0;
        for value in (0..=2 * d).rev() {
            b = value;
            m[j] += 1;
            if j == m.len() - 1 && m[j] == zone_start(j) {
                m.push(m[j]);
                j = m.len() - 1;
                break;
            }
            if process.contains(&m[j]) && algorithm_4_zone(d, j, m[j]) {
                outputs.push(m[j]);
                j = m.len() - 1;
                break;
            }
        }
        match (b, j) {
            (0, 0) => return outputs,
            (0, _) => j -= 1,
            _ => {}
        }
    }
}

/// The outputs, or `None` if it is still running after a million moves.
/// `halt_freezes_d` is the one mend without which its other fault cannot be seen.
fn algorithm_6(process: Steps, halt_freezes_d: bool) -> Option<Vec<u64>> {
    let (n, f) = (log_rounded_up(process.len()), process[0] + 1);
    let in_zone = |j: usize, step: u64| {
        if j == 0 { step < 2 * f } else { (f << j..f << (j + 1)).contains(&step) }
    };
    let (mut m, mut outputs, mut j) = (vec![0; n + 1], Vec::new(), n);
    let (mut d, mut s) = (8.0 * f as f64, 0.0);
    loop {
        let mut b = 0.0;
        while b < d * d.log2().powi(2) {
            m[j] += 1;
            if m[j] > 1_000_000 {
                return None;
            }
            if j == n && !(halt_freezes_d && m[j] > *process.last().unwrap()) {
                s += f64::from(process.contains(&m[j]));
                d = d.max(m[n] as f64 / (s + 1.0));
            }
            if process.contains(&m[j]) && in_zone(j, m[j]) {
                outputs.push(m[j]);
                j = n + 1;
                break;
            }
            b += 1.0;
        }
        match j.checked_sub(1) {
            Some(below) => j = below,
            None => return Some(outputs),
        }
    }
}

fn lost(process: Steps, outputs: &[u64]) -> Vec<u64> {
    process.iter().copied().filter(|step| !outputs.contains(step)).collect()
}

/// The mended scheme holds on the process with the same `d`, and the docs link to that run.
fn assert_mended(process: Steps, scheme: &str, d: Option<u64>) {
    let scenario =
        Scenario::new(Timeline::new(process.to_vec(), 0).unwrap()).with_scheme(scheme).unwrap();
    let scenario = match d {
        Some(d) => scenario.with_setting("delay-bound", &d.to_string()).unwrap(),
        None => scenario,
    };
    let run = scenario.run().unwrap();
    assert!(run.held() && run.plan.shortfalls.is_empty());
    assert_linked(&scenario);
}

fn assert_linked(scenario: &Scenario) {
    let links = include_str!("../../../docs/departures.md").split("/#").skip(1);
    let mut linked =
        links.map(|rest| Keys::parse(rest.split(')').next().unwrap()).scenario().unwrap().0);
    assert!(
        linked.any(|linked| Scenario { typed: None, ..linked } == *scenario),
        "no link to {scenario:?}"
    );
}

#[test]
fn algorithm_2_spaces_solutions_by_the_later_size() {
    let steps = [1, 2];
    // The lemma needs the first solution's size between the two outputs.
    assert_eq!(algorithm_2(&steps, &[3, 1]), [4, 6]);
    assert_eq!(algorithm_2(&steps, &[30, 1]), [31, 33]);
    assert_eq!(algorithm_2(&steps, &[3, 10]), [4, 15]);

    let timeline =
        Timeline::new(steps.to_vec(), 0).unwrap().labelled(["abc", "d"].into_iter().collect());
    let scenario = Scenario::new(timeline.unwrap())
        .with_scheme("direct")
        .unwrap()
        .with_setting("pace", "1")
        .unwrap();
    assert_eq!(scenario.run().unwrap().timeline.solution_steps(), [1, 5]);
    assert_linked(&scenario);
}

#[test]
fn algorithm_3_with_a_smaller_power_needs_a_constant() {
    let (burst, last_step) = (64, 1_000_000);
    let (mut queued, mut b, mut d) = (0_i64, 0.0, 8.0_f64);
    for step in 1..last_step {
        b += 1.0;
        queued += i64::from(step <= burst);
        d = d.max(step as f64 / (step.min(burst) + 1) as f64);
        if b >= (d * d.log2().powf(1.05)).ceil() {
            (queued, b) = (queued - 1, 0.0);
        }
    }
    assert!(queued < 0, "it pulled from an empty queue");

    let timeline = Timeline::new((1..=burst).chain([last_step]).collect(), 0).unwrap();
    let scenario = Scenario::new(timeline)
        .with_scheme("adaptive-queue")
        .unwrap()
        .with_setting("log-power", "1.05")
        .unwrap();
    assert!(scenario.run().unwrap().held());
    assert_linked(&scenario);
}

#[test]
fn algorithm_4_skips_a_turn_of_the_highest_simulation() {
    let process = [3, 4, 9, 13, 15, 18, 20, 29, 36, 37, 38, 39, 40, 49, 59];
    let outputs = fixed_simulations(&process, |_| 2 * 4, |j, step| algorithm_4_zone(4, j, step));
    assert_eq!(lost(&process, &outputs), [59]);
    assert_mended(&process, "geometric", Some(4));
}

#[test]
fn algorithm_5_never_makes_its_first_copy() {
    assert_eq!(algorithm_5(&[1, 2], 1), [1]);
    assert_mended(&[1, 2], "geometric-dynamic", Some(1));
}

#[test]
fn algorithm_6_keeps_raising_d_after_the_halt() {
    assert_eq!(algorithm_6(&[1], false), None);
    assert_eq!(algorithm_6(&[1], true), Some(vec![1]));
    assert_mended(&[1], "geometric-adaptive", None);
}

#[test]
fn algorithm_6_has_too_few_zones() {
    assert_eq!(algorithm_6(&[1, 8], true), Some(vec![1]));
    assert_mended(&[1, 8], "geometric-adaptive", None);
}

#[test]
fn algorithm_7_leaves_out_the_last_step_of_each_zone() {
    let outputs = fixed_simulations(&[1], |k| 2 * k * 2, |j, step| algorithm_7_zone(1, j, step));
    assert_eq!(outputs, [0_u64; 0]);
    assert_mended(&[1], "geometric-incremental", Some(1));
}

#[test]
fn algorithm_7_has_too_few_zones_even_when_they_are_closed() {
    let outputs = fixed_simulations(&[1, 3], |k| 2 * k * 2, |j, step| algorithm_4_zone(1, j, step));
    assert_eq!(outputs, [1]);
    assert_mended(&[1, 3], "geometric-incremental", Some(1));
}
