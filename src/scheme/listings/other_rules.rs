//! Algorithm 4 with its rules open to change, to see what each of them is for.

use super::notation::{is_done, log_rounded_up, zone};
use super::{Process, Stream};

pub struct Rules {
    /// The last step of each zone.
    pub ends: Vec<u64>,
    pub budget: u64,
    /// Only the first `K` solutions are wanted.
    pub K: u64,
    pub retire: bool,
    pub lowest_first: bool,
    pub restart: bool,
}

/// The paper has zones that double, the highest first, and a restart after each output.
pub fn geometric(I: &Process, out: &Stream, rules: Rules) {
    let Rules { ends, budget, K, retire, lowest_first, restart } = rules;
    let N = ends.len() - 1;
    let mut M: Vec<_> = (0..=N).map(|_| I.load()).collect();
    let mut found = vec![0; N + 1];

    'round: loop {
        let mut has_output = false;
        for turn in 0..=N {
            let j = if lowest_first { turn } else { N - turn };
            let Z = if j == 0 { 1 } else { ends[j - 1] + 1 }..=ends[j];
            for _ in 0..budget {
                if retire && is_done(&M[j], &Z) {
                    break;
                }
                M[j].step();
                let Some(s) = M[j].solution() else { continue };
                found[j] += 1;
                if found[j] <= K && Z.contains(&M[j].steps()) {
                    out.output(s);
                    if restart {
                        continue 'round;
                    }
                    has_output = true;
                    break;
                }
            }
        }
        if !has_output {
            return;
        }
    }
}

/// The ends of the paper's zones, for a ratio `r` and at most `S` solutions.
pub fn growing_ends(d: u64, r: u64, S: u64) -> Vec<u64> {
    (0..=log_rounded_up(r, S)).map(|j| *zone(d, r, j).end()).collect()
}
