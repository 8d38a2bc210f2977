//! Algorithm 4: geometric regularization, which saves simulations instead of solutions.

use super::notation::{is_done, log_rounded_up, zone};
use super::{Process, Stream};

/// `M[j]` outputs the solutions of `Z_j`. Each output starts the round again, and so pays for a
/// turn of every higher simulation. A round without an output ends the run.
///
/// `d` bounds the amortized delay, and `S` the number of solutions. The paper has `r = 2`,
/// `budget = 2d`, and no retirement.
pub fn geometric(I: &Process, out: &Stream, d: u64, S: u64, r: u64, budget: u64, retire: bool) {
    let N = log_rounded_up(r, S);
    let mut M: Vec<_> = (0..=N).map(|_| I.load()).collect();

    'round: loop {
        for j in (0..=N).rev() {
            let Z = zone(d, r, j);
            // Mended: a turn has 2d moves, not 2d + 1, and every output restarts from M[N].
            for _ in 0..budget {
                if retire && is_done(&M[j], &Z) {
                    break;
                }
                M[j].step();
                if let Some(s) = M[j].solution()
                    && Z.contains(&M[j].steps())
                {
                    out.output(s);
                    continue 'round;
                }
            }
        }
        return;
    }
}

/// The same for the first `K` solutions only. Each simulation counts those that it has passed.
pub fn geometric_top(I: &Process, out: &Stream, d: u64, K: u64, r: u64, budget: u64, retire: bool) {
    let N = log_rounded_up(r, K);
    let mut M: Vec<_> = (0..=N).map(|_| I.load()).collect();
    let mut found = vec![0; N + 1];

    'round: loop {
        for j in (0..=N).rev() {
            let Z = zone(d, r, j);
            for _ in 0..budget {
                if retire && is_done(&M[j], &Z) {
                    break;
                }
                M[j].step();
                if let Some(s) = M[j].solution() {
                    found[j] += 1;
                    if found[j] <= K && Z.contains(&M[j].steps()) {
                        out.output(s);
                        continue 'round;
                    }
                }
            }
        }
        return;
    }
}
