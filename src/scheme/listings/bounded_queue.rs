//! Uno's output queue: a small buffer, for a process that never falls far behind its average.

use std::collections::VecDeque;

use super::{Process, Stream};

/// Waits until `Q` is full, and then outputs a solution every `period` moves, or sooner if there
/// is no room for it.
pub fn bounded_queue(I: &Process, out: &Stream, period: u64, capacity: usize) {
    let mut Q = VecDeque::new();
    let mut M = I.load();
    let mut B = 0; // The moves since the last output, or since Q was first full.
    let mut has_been_full = false;

    while M.step() {
        if has_been_full {
            B += 1;
        }
        if let Some(s) = M.solution() {
            Q.push_back(s);
        }
        if B >= period || Q.len() > capacity {
            if let Some(s) = Q.pop_front() {
                out.output(s);
                B = 0;
            } else {
                out.miss_beat();
            }
        }
        if Q.len() == capacity {
            has_been_full = true;
        }
    }
    while let Some(s) = Q.pop_front() {
        out.output(s);
    }
}
