//! The formulas that several listings use. Logarithms are to base 2 unless a base is given.

use std::ops::RangeInclusive;

use super::blackbox::Simulation;

/// The steps of `Z_j`. The paper has the ratio `r = 2`.
pub fn zone(unit: u64, r: u64, j: usize) -> RangeInclusive<u64> {
    let end = |j: usize| unit * r.pow(j as u32);
    if j == 0 { 1..=unit } else { end(j - 1) + 1..=end(j) }
}

/// Whether `M` has nothing left to output in its zone, so that it can retire.
pub fn is_done(M: &Simulation, Z: &RangeInclusive<u64>) -> bool {
    M.has_halted() || M.steps() >= *Z.end()
}

/// `⌈log_r S⌉`: the least `N` with `r^N ≥ S`.
pub fn log_rounded_up(r: u64, S: u64) -> usize {
    let mut N = 0;
    while r.pow(N) < S {
        N += 1;
    }
    N as usize
}

/// `⌈d·(log d)^P / ε⌉` for `P = 1 + ε`. The paper has `P = 2`, and its proof needs `P > 1`.
pub fn beat(d: f64, P: f64) -> u64 {
    // Mended: without the factor 1/ε, a queue that starts from d = 8 can run dry.
    let epsilon = if P > 1.0 { P - 1.0 } else { 1.0 };
    (d * libm::pow(libm::log2(d), P) / epsilon).ceil() as u64
}
