//! Algorithm 2: spacing the solutions by their sizes.

use super::{Process, Stream};

/// Leaves at least `|s|` ticks after each solution `s`, which is the time to put it in a queue.
///
/// Its outputs are a new process, for any scheme to run on. Like every process that one halts on
/// its last solution, so the ticks after it are dropped.
pub fn pace(I: &Process, out: &Stream) {
    let mut M = I.load();
    while M.step() {
        if let Some(s) = M.solution() {
            // Mended: the output comes first, and then the copy, at a symbol a tick.
            out.output(s);
            for _ in 0..s.size {
                out.tick();
            }
        }
    }
}
