//! Algorithm 7: geometric regularization, for a process that slows down as it goes.

use super::notation::{is_done, log_rounded_up, zone};
use super::{Process, Stream};

/// Algorithm 4 with turns that grow with each output. The process has at most `S` solutions, and
/// finds its `k`-th within `d·k^(a+1)` steps.
pub fn geometric_incremental(I: &Process, out: &Stream, d: u64, S: u64, a: u32, retire: bool) {
    // Mended: the zones must cover d·S^(a+1) steps, not d·S.
    let N = log_rounded_up(2, S.pow(a + 1));
    let mut M: Vec<_> = (0..=N).map(|_| I.load()).collect();
    let mut k: u64 = 1; // The number of the next output, which the paper calls S.

    'round: loop {
        let budget = 2 * d * u64::from(a + 1) * k.pow(a);
        for j in (0..=N).rev() {
            // Mended: a zone includes its last step.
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
