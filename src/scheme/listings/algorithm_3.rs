//! Algorithm 3: a queue, with no bound on the amortized delay.

use std::collections::VecDeque;

use super::notation::beat;
use super::{Process, Stream};

/// Algorithm 1 with an estimate `d` for the bound. The longer a silence lasts, the higher `d` and
/// the slower the beat, so that `Q` never quite runs dry. The paper has `P = 2`.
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
        d = d.max(M.steps() as f64 / (S + 1) as f64);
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
