//! The three notions of delay.

use super::Rank;

/// The time between two consecutive events, in steps or in ticks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Wait {
    pub from: u64,
    pub to: u64,
}

impl Wait {
    pub fn length(self) -> u64 {
        self.to - self.from
    }

    /// The waits before each of `times`, which increase. The first is counted from 0.
    pub fn before_each(times: &[u64]) -> impl Iterator<Item = Self> {
        std::iter::once(&0).chain(times).zip(times).map(|(&from, &to)| Self { from, to })
    }

    /// The longer of two waits, and of equal ones `self`.
    pub fn or_longer(self, other: Self) -> Self {
        if other.length() > self.length() {
            // Records are rare, and a branch that says so makes a long search several times faster.
            std::hint::cold_path();
            return other;
        }
        self
    }
}

/// How evenly a process delivers. All are 0 for an empty process.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Delays {
    /// The longest wait, whose length is the delay.
    pub worst: Wait,
    /// `p = max T(i)/i`.
    pub amortized: f64,
    /// The first rank `i` at which `T(i)/i` is `p`.
    pub amortized_at: Rank,
    /// `T/n`.
    pub average: f64,
}

impl Delays {
    pub(super) fn of(steps: &[u64]) -> Self {
        let (mut slowest_step, mut slowest_rank): (u64, Rank) = (0, 1);
        for (rank, &step) in (1..).zip(steps) {
            // Cross-multiplied to be exact; the limits keep both products below 2^61.
            if step * u64::from(slowest_rank) > slowest_step * u64::from(rank) {
                (slowest_step, slowest_rank) = (step, rank);
            }
        }
        Self {
            worst: Wait::before_each(steps).fold(Wait::default(), Wait::or_longer),
            amortized: slowest_step as f64 / f64::from(slowest_rank),
            amortized_at: slowest_rank,
            average: steps.last().copied().unwrap_or(0) as f64 / steps.len().max(1) as f64,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_three_delays_differ() {
        let delays = Delays::of(&[1, 6, 7, 8]);
        assert_eq!(delays.worst, Wait { from: 1, to: 6 });
        assert_eq!((delays.amortized, delays.amortized_at, delays.average), (3.0, 2, 2.0));
    }

    #[test]
    fn an_empty_process_has_no_delay() {
        let delays = Delays::of(&[]);
        assert_eq!((delays.worst.length(), delays.amortized, delays.average), (0, 0.0, 0.0));
    }
}
