//! The verdict on a run. It trusts no scheme's counters, and judges the log of outputs alone.

use super::Log;
use crate::process::{Rank, Wait};
use crate::scheme::Promise;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Verdict {
    pub held: bool,
    /// The solutions that should be output: ranks 1 to this.
    pub wanted: Rank,
    /// Wanted and never output, ascending.
    pub lost: Vec<Rank>,
    /// The place in the log of the first output that is a repeat, or was not wanted.
    pub stray: Option<usize>,
    /// The place of the first output that came later than promised.
    pub late: Option<usize>,
    /// The place of the first output that is not the next in rank.
    pub out_of_order: Option<usize>,
    pub longest: Wait,
    pub longest_after_first: Wait,
    /// For each wanted rank, its place in the log plus 1, or 0.
    places: Vec<u32>,
}

impl Verdict {
    pub fn judge(log: &Log, wanted: Rank, promise: Promise) -> Self {
        let mut verdict = Self { wanted, places: vec![0; wanted as usize], ..Self::default() };
        let mut previous = 0;
        let outputs = log.output_ranks.iter().zip(Wait::before_each(&log.output_ticks));
        for (place, (&rank, wait)) in outputs.enumerate() {
            match verdict.places.get_mut((rank as usize).wrapping_sub(1)) {
                Some(slot) if *slot == 0 => *slot = place as u32 + 1,
                _ => verdict.stray = verdict.stray.or(Some(place)),
            }
            if promise.for_output(place as u64 + 1).is_some_and(|bound| wait.length() > bound) {
                verdict.late = verdict.late.or(Some(place));
            }
            if rank != previous + 1 {
                verdict.out_of_order = verdict.out_of_order.or(Some(place));
            }
            verdict.longest = verdict.longest.or_longer(wait);
            if place > 0 {
                verdict.longest_after_first = verdict.longest_after_first.or_longer(wait);
            }
            previous = rank;
        }
        verdict.lost = (1..=wanted).filter(|&rank| verdict.place_of(rank).is_none()).collect();
        verdict.held = verdict.lost.is_empty()
            && log.missed_ticks.is_empty()
            && verdict.stray.or(verdict.late).is_none();
        verdict
    }

    /// Where in the log a solution is output, from 0.
    pub fn place_of(&self, rank: Rank) -> Option<usize> {
        (*self.places.get((rank as usize).checked_sub(1)?)? as usize).checked_sub(1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn judge(outputs: &[(u64, Rank)], promise: Promise) -> Verdict {
        let (output_ticks, output_ranks) = outputs.iter().copied().unzip();
        Verdict::judge(&Log { output_ticks, output_ranks, ..Log::default() }, 2, promise)
    }

    #[test]
    fn any_order_within_the_bound_holds() {
        let verdict = judge(&[(3, 2), (4, 1)], Promise::Always(3));
        assert!(verdict.held);
        assert_eq!((verdict.longest.length(), verdict.longest_after_first.length()), (3, 1));
        assert_eq!(verdict.out_of_order, Some(0));
    }

    #[test]
    fn a_lost_doubled_or_unwanted_solution_breaks_it() {
        assert_eq!(judge(&[(1, 2)], Promise::Nothing).lost, [1]);
        for stray in [0, 2, 3] {
            let verdict = judge(&[(1, 1), (2, 2), (3, stray)], Promise::Nothing);
            assert_eq!((verdict.held, verdict.stray), (false, Some(2)));
        }
    }

    #[test]
    fn the_first_wait_counts_unless_the_promise_excuses_it() {
        assert_eq!(judge(&[(4, 1), (5, 2)], Promise::Always(3)).late, Some(0));
        assert!(judge(&[(4, 1), (5, 2)], Promise::AfterFirst(3)).held);
    }
}
