//! Algorithm 1: a queue, for a known bound on the amortized delay.

use std::collections::VecDeque;

use super::{Process, Stream};

/// Saves the solutions in `Q`, and outputs one every `d` moves. After `k·d` moves at least `k`
/// have been found, so no beat is missed unless `d` is below the amortized delay.
pub fn queue(I: &Process, out: &Stream, d: u64) {
    let mut Q = VecDeque::new();
    let mut M = I.load();
    let mut B = 0; // The moves since the last output.

    while M.step() {
        B += 1;
        if let Some(s) = M.solution() {
            Q.push_back(s);
        }
        if B >= d {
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
