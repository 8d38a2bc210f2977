//! The search in a family that is too large to try in full: first the extreme processes, and then
//! random changes to the worst so far, each kept unless it costs less.

use super::Family;
use crate::dice::Dice;

/// In a process that is yet to be mended: as soon as it can come, and as late.
const EARLY: u64 = 0;
const LATE: u64 = u64::MAX;

type IsLate = fn(usize, usize) -> bool;

#[derive(Debug)]
pub struct Climber {
    family: Family,
    /// The extremes left to try, the last first: their solutions, and which of them are late.
    extremes: Vec<(usize, IsLate)>,
    highest: (u64, Vec<u64>),
    dice: Dice,
}

impl Climber {
    pub fn new(family: Family) -> Self {
        let steady = |_, _| true;
        let burst_and_silence = |index, count| index + 1 == count;
        let late_burst = |index, _| index == 0;
        let shapes: [fn(usize, usize) -> bool; 4] =
            [|_, _| false, late_burst, burst_and_silence, steady];
        // One solution past a power of two needs another simulation.
        let most = family.solutions as usize;
        let counts = (0..most.ilog2() + 1).map(|power| most.min((1 << power) + 1)).chain([most]);
        let extremes = counts.flat_map(|count| shapes.map(|is_late| (count, is_late))).collect();
        Self { family, extremes, highest: (0, vec![1]), dice: Dice(1) }
    }

    pub fn propose(&mut self) -> Vec<u64> {
        let steps = match self.extremes.pop() {
            Some((count, is_late)) => {
                (0..count).map(|index| if is_late(index, count) { LATE } else { EARLY }).collect()
            }
            None => self.changed(),
        };
        self.family.mended(steps)
    }

    pub fn hear(&mut self, steps: &[u64], cost: u64) {
        if cost >= self.highest.0 {
            self.highest = (cost, steps.to_vec());
        }
    }

    fn changed(&mut self) -> Vec<u64> {
        let (dice, mut steps) = (&mut self.dice, self.highest.1.clone());
        if dice.roll(8) == 0 {
            steps.resize(dice.among(1..=self.family.solutions) as usize, EARLY);
        }
        let first = dice.roll(steps.len() as u64) as usize;
        // Short stretches are the likeliest.
        let longest = 1 << dice.roll(u64::from((steps.len() - first).ilog2()) + 2);
        let (way, by) = (dice.roll(4), dice.among(1..=self.family.amortized));
        for step in steps[first..].iter_mut().take(dice.among(1..=longest) as usize) {
            *step = [EARLY, LATE, *step + by, step.saturating_sub(by)][way as usize];
        }
        steps
    }
}
