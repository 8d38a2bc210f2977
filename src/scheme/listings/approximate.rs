//! Algorithms 3, 6 and 7 without arithmetic on huge counters.
//!
//! A Gray counter tells the place of its highest bit in constant time, so these use powers of two.
//! Only the lines marked "Approximate" differ from the exact listings.

use std::collections::VecDeque;

use super::notation::{beat, is_done, log_rounded_up, zone};
use super::{Process, Stream};

/// The place of the most significant bit, and −1 for 0.
fn mbit(counter: u64) -> i32 {
    counter.checked_ilog2().map_or(-1, |place| place as i32)
}

/// Algorithm 3.
pub fn adaptive_queue(I: &Process, out: &Stream, P: f64) {
    let mut Q = VecDeque::new();
    let mut M = I.load();
    let mut S = 0; // The solutions found.
    let mut B = 0; // The moves since the last output.
    let mut d: f64 = 8.0;

    while M.step() {
        B += 1;
        if let Some(s) = M.solution() {
            Q.push_back(s);
            S += 1;
        }
        d = d.max(2_f64.powi(mbit(M.steps()) - mbit(S) + 1)); // Approximate.
        if B >= beat(d, P) {
            if let Some(s) = Q.pop_front() {
                out.output(s);
                B = 0;
            } else {
                out.miss_beat();
            }
        }
    }
    while let Some(s) = Q.pop_front() {
        out.output(s);
    }
}

/// Algorithm 6.
pub fn geometric_adaptive(I: &Process, out: &Stream, retire: bool) {
    let mut M = vec![I.load(), I.load()];
    while M[1].solution().is_none() {
        if !M[1].step() {
            return;
        }
    }
    let F = M[1].steps() + 1;
    let mut S = 1; // The solutions that M[N] has seen.
    let mut d = (8 * F).next_power_of_two() as f64; // Approximate.
    let mut budget = beat(d, 2.0);

    'round: loop {
        let N = M.len() - 1;
        for j in (0..=N).rev() {
            let Z = zone(2 * F, 2, j);
            let mut B = 0;
            while B < budget {
                if retire && is_done(&M[j], &Z) {
                    break;
                }
                let moved = M[j].step();
                B += 1;
                if j == N && moved {
                    S += u64::from(M[N].solution().is_some());
                    d = d.max(2_f64.powi(mbit(M[N].steps()) - mbit(S) + 1)); // Approximate.
                    budget = beat(d, 2.0);
                }
                if let Some(s) = M[j].solution()
                    && Z.contains(&M[j].steps())
                {
                    out.output(s);
                    continue 'round;
                }
                if j == N && moved && M[N].steps() + 1 == *Z.start() {
                    M.push(M[N].copy());
                    continue 'round;
                }
            }
        }
        return;
    }
}

/// Algorithm 7.
pub fn geometric_incremental(I: &Process, out: &Stream, d: u64, S: u64, a: u32, retire: bool) {
    let N = log_rounded_up(2, S.pow(a + 1));
    let mut M: Vec<_> = (0..=N).map(|_| I.load()).collect();
    let mut k: u64 = 1; // The number of the next output, which the paper calls S.

    'round: loop {
        let budget = 2 * d * u64::from(a + 1) * k.next_power_of_two().pow(a); // Approximate.
        for j in (0..=N).rev() {
            let Z = zone(d, 2, j);
            for _ in 0..budget {
                if retire && is_done(&M[j], &Z) {
                    break;
                }
                M[j].step();
                if let Some(s) = M[j].solution()
                    && Z.contains(&M[j].steps())
                {
                    out.output(s);
                    k += 1;
                    continue 'round;
                }
            }
        }
        return;
    }
}
