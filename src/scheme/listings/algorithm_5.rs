//! Algorithm 5: geometric regularization, with no bound on the number of solutions.

use super::notation::{is_done, zone};
use super::{Process, Stream};

/// Algorithm 4, but the newest simulation `M[N]` is copied when it is about to enter its zone.
/// The copy need not run the earlier steps again. The paper has `r = 2` and `budget = 2d`.
pub fn geometric_dynamic(I: &Process, out: &Stream, d: u64, r: u64, budget: u64, retire: bool) {
    // Mended: M[0] starts at the edge of its zone, so its copy M[1] is there from the start.
    let mut M = vec![I.load(), I.load()];

    'round: loop {
        let N = M.len() - 1;
        for j in (0..=N).rev() {
            let Z = zone(d, r, j);
            for _ in 0..budget {
                if retire && is_done(&M[j], &Z) {
                    break;
                }
                let moved = M[j].step();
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
