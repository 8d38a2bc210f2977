//! The processes that a search tries, the simplest first. Each is given by its solutions' steps.

use crate::dice::Dice;
use crate::input_limits;
use crate::words::grouped;

const SMALL_STEPS: u64 = 12;
const SMALL: u64 = (1 << SMALL_STEPS) - 1;
const LONGEST_BURST: u64 = 1024;
const RANDOM: u64 = 60_000;
const FEW_RANDOM: u64 = 60;
const MOST_RANDOM_SOLUTIONS: u64 = 48;
/// Without a bound, a silence is tried at this many lengths, each twice the last.
const SILENCES: u64 = 36;

/// Solution `k` comes by step `delay · k^power`. Without a delay, it may come at any time.
#[derive(Clone, Copy, Debug)]
pub struct Suspects {
    pub delay: Option<u64>,
    pub power: u32,
}

impl Suspects {
    pub fn count(self) -> u64 {
        SMALL + self.bursts() + RANDOM
    }

    pub fn nth(self, index: u64) -> Vec<u64> {
        match index.checked_sub(SMALL) {
            None => (1..=SMALL_STEPS).filter(|step| (index + 1) >> (step - 1) & 1 == 1).collect(),
            Some(index) if index < self.bursts() => self.burst(index),
            Some(seed) => self.random(seed),
        }
    }

    pub fn describe(self) -> String {
        format!(
            "every process of up to {SMALL_STEPS} steps, {} bursts of up to {} solutions with a silence after, \
             and {} random processes of up to {MOST_RANDOM_SOLUTIONS} solutions",
            grouped(self.bursts()),
            grouped(LONGEST_BURST),
            grouped(RANDOM)
        )
    }

    /// A selection for a scheme in Python, which is a thousand times as slow.
    pub fn few(delay: Option<u64>) -> Vec<Vec<u64>> {
        let told = |delay| Self { delay: Some(delay), power: 1 };
        let mut few: Vec<_> = (0..SMALL).map(|index| told(1).nth(index)).collect();
        let lengths = (1..=17).chain([31, 32, 33, 63, 64, 65, 127, 128, 129]);
        for delay in delay.map_or(vec![2, 3, 8, 50], |delay| vec![delay]) {
            let lengths = lengths.clone().filter(|length| delay.saturating_mul(*length) <= 2_000);
            few.extend(lengths.map(|length| told(delay).burst(length - 1)));
            few.extend((0..FEW_RANDOM).map(|seed| told(delay.min(12)).random(seed ^ delay << 8)));
        }
        few
    }

    /// A bound leaves only one silence worth trying: the longest that it allows.
    fn bursts(self) -> u64 {
        if self.delay.is_some() { LONGEST_BURST } else { SILENCES * burst_lengths().count() as u64 }
    }

    fn burst(self, index: u64) -> Vec<u64> {
        let (length, last) = match self.delay {
            Some(delay) => (index + 1, self.deadline(delay, index + 2)),
            None => {
                let length = burst_lengths().nth((index / SILENCES) as usize).unwrap_or(1);
                (length, length + (2 << (index % SILENCES)))
            }
        };
        (1..=length).chain([last]).collect()
    }

    /// Faults lie at the extremes, so most solutions come either at once or at the last moment.
    fn random(self, seed: u64) -> Vec<u64> {
        let mut dice = Dice(seed);
        let delay = match self.delay {
            // `pace` adds steps of its own, for which some must be left.
            Some(delay) if dice.roll(4) == 0 => dice.among(1..=delay),
            Some(delay) => delay,
            None => 1 << dice.roll(20),
        };
        let (most, hurry) = (dice.among(2..=MOST_RANDOM_SOLUTIONS), dice.among(2..=9));
        let (solutions, mut step) = (dice.among(2..=most), 0);
        let next = |rank| {
            let deadline = self.deadline(delay, rank).max(step + 1);
            step = match dice.roll(12) {
                draw if draw < hurry && rank < solutions => step + 1,
                10.. => dice.among(step + 1..=deadline),
                _ => deadline,
            };
            step
        };
        (1..=solutions).map(next).collect()
    }

    fn deadline(self, delay: u64, rank: u64) -> u64 {
        delay.saturating_mul(rank.saturating_pow(self.power)).min(input_limits::STEPS.most)
    }
}

/// Every length up to 64, and then ever fewer.
fn burst_lengths() -> impl Iterator<Item = u64> {
    (1..64).chain((6..=LONGEST_BURST.ilog2()).map(|power| 1 << power))
}
