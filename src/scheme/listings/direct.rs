//! No regularization.

use super::{Process, Stream};

/// Outputs each solution as it is found, so that every silence of `I` is a wait.
pub fn direct(I: &Process, out: &Stream) {
    let mut M = I.load();
    while M.step() {
        if let Some(s) = M.solution() {
            out.output(s);
        }
    }
}
