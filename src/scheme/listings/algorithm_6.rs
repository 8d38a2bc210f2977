//! Algorithm 6: geometric regularization, with no bound at all.

use super::notation::{beat, is_done, zone};
use super::{Process, Stream};

/// The first solution's step `F − 1` fixes the zones. From then on the newest simulation `M[N]`
/// runs ahead, and estimates `d` for all the others as Algorithm 3 does.
pub fn geometric_adaptive(I: &Process, out: &Stream, retire: bool) {
    let mut M = vec![I.load(), I.load()];
    while M[1].solution().is_none() {
        if !M[1].step() {
            return;
        }
    }
    let F = M[1].steps() + 1;
    let mut S = 1; // The solutions that M[N] has seen.
    let mut d = (8 * F) as f64;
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
                // Mended: a halted simulation leaves d alone, or its turn would never end.
                if j == N && moved {
                    S += u64::from(M[N].solution().is_some());
                    d = d.max(M[N].steps() as f64 / (S + 1) as f64);
                    budget = beat(d, 2.0);
                }
                if let Some(s) = M[j].solution()
                    && Z.contains(&M[j].steps())
                {
                    out.output(s);
                    continue 'round;
                }
                // Mended: copies on demand, since log S zones need not cover the process.
                if j == N && moved && M[N].steps() + 1 == *Z.start() {
                    M.push(M[N].copy());
                    continue 'round;
                }
            }
        }
        return;
    }
}
