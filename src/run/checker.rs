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
}

impl Verdict {
    pub fn judge(log: &Log, wanted: Rank, promise: Promise) -> Self {
        let (ticks, ranks) = (&log.output_ticks, &log.output_ranks);
        let first = Wait::before_each(ticks).next().unwrap_or_default();
        let longest_after_first = longest_between(ticks);
        let longest = first.or_longer(longest_after_first);
        // No promise shrinks from one output to the next, so most runs need no closer look.
        let tightest = promise.for_output(1).or(promise.for_output(2)).unwrap_or(u64::MAX);
        let is_late = |(k, wait): (u64, Wait)| {
            promise.for_output(k).is_some_and(|bound| wait.length() > bound)
        };
        let late = (longest.length() > tightest)
            .then(|| (1..).zip(Wait::before_each(ticks)).position(is_late))
            .flatten();
        let (lost, stray) = take_attendance(ranks, wanted);
        Self {
            held: lost.is_empty() && log.missed_ticks.is_empty() && stray.or(late).is_none(),
            out_of_order: ranks.iter().zip(1..).position(|(&rank, next)| rank != next),
            wanted,
            lost,
            stray,
            late,
            longest,
            longest_after_first,
        }
    }
}

/// The first of the longest waits between two of `ticks`.
fn longest_between(ticks: &[u64]) -> Wait {
    let mut waits = ticks.windows(2).map(|pair| Wait { from: pair[0], to: pair[1] });
    // Two plain passes are faster than one that carries both ends of the longest.
    let longest = waits.clone().map(Wait::length).max();
    waits.find(|wait| Some(wait.length()) == longest).unwrap_or_default()
}

/// The wanted ranks that are missing from `ranks`, and the place of the first that is too many.
fn take_attendance(ranks: &[Rank], wanted: Rank) -> (Vec<Rank>, Option<usize>) {
    let mut seen = vec![false; wanted as usize];
    let mut stray = None;
    for (place, &rank) in ranks.iter().enumerate() {
        match seen.get_mut((rank as usize).wrapping_sub(1)) {
            Some(seen) if !*seen => *seen = true,
            _ => stray = stray.or(Some(place)),
        }
    }
    if stray.is_none() && ranks.len() == seen.len() {
        return (Vec::new(), None);
    }
    ((1..).zip(seen).filter_map(|(rank, seen)| (!seen).then_some(rank)).collect(), stray)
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
