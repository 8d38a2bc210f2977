//! A stretch of a process's steps, and the process with that moved, resized, repeated or cut out.

use super::{Rank, Timeline};
use crate::error::Result;
use crate::input_limits;

/// The steps after `from`, through `to`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stretch {
    pub from: u64,
    pub to: u64,
}

impl Stretch {
    /// From one step through another, in either order.
    pub fn between(one: u64, other: u64) -> Self {
        Self { from: one.min(other).saturating_sub(1), to: one.max(other).max(1) }
    }

    pub fn length(self) -> u64 {
        self.to - self.from
    }

    pub fn holds(self, step: u64) -> bool {
        self.from < step && step <= self.to
    }
}

/// A process that has been changed, and where the stretch is in it.
pub type Rearranged = (Timeline, Option<Stretch>);

impl Timeline {
    /// The burst or the silence that a step is part of. There is none after the last solution.
    pub fn stretch_around(&self, step: u64) -> Option<Stretch> {
        let (found, steps) = (self.found_by(step), self.solution_steps());
        let (earlier, later) = steps.split_at(found as usize);
        if self.rank_at(step).is_none() {
            return Some(Stretch { from: self.step_of(found), to: later.first()? - 1 })
                .filter(|silence| silence.holds(step));
        }
        let before = earlier
            .iter()
            .rev()
            .zip(0..)
            .take_while(|&(&found, back)| found + back == step)
            .count();
        let after =
            later.iter().zip(1..).take_while(|&(&found, ahead)| found == step + ahead).count();
        Some(Stretch { from: step - before as u64, to: step + after as u64 })
    }

    /// The steps that the stretch passes go to its other side, so that nothing is overwritten.
    pub fn with_moved(&self, stretch: Stretch, by: i64) -> Result<Rearranged> {
        let from = stretch.from.saturating_add_signed(by).min(input_limits::STEPS.most);
        let moved = Stretch { from, to: from + stretch.length() };
        let pieces = if from >= stretch.from {
            [Stretch { from: stretch.to, to: moved.to }, stretch]
        } else {
            [stretch, Stretch { from, to: stretch.from }]
        };
        let replaced = Stretch { from: from.min(stretch.from), to: moved.to.max(stretch.to) };
        Ok((self.spliced(replaced, &pieces.map(|piece| (piece, piece.length())))?, Some(moved)))
    }

    /// Its solutions are spread over the new length, which has at least a step for each.
    pub fn with_resized(&self, stretch: Stretch, by: i64) -> Result<Rearranged> {
        let least = u64::from(self.found_by(stretch.to) - self.found_by(stretch.from)).max(1);
        let length =
            stretch.length().saturating_add_signed(by).min(input_limits::STEPS.most).max(least);
        Ok((
            self.spliced(stretch, &[(stretch, length)])?,
            Some(Stretch { to: stretch.from + length, ..stretch }),
        ))
    }

    pub fn with_repeated(&self, stretch: Stretch) -> Result<Rearranged> {
        let copy = Stretch { from: stretch.to, to: stretch.to + stretch.length() };
        Ok((self.spliced(stretch, &[(stretch, stretch.length()); 2])?, Some(copy)))
    }

    pub fn without(&self, stretch: Stretch) -> Result<Rearranged> {
        Ok((self.spliced(stretch, &[])?, None))
    }

    /// With `pieces` of this process, each at a new length, in the place of `replaced`. Every
    /// solution keeps its label and size, and a silent tail keeps its length.
    fn spliced(&self, replaced: Stretch, pieces: &[(Stretch, u64)]) -> Result<Self> {
        let rest = Stretch { from: replaced.to, to: self.last_step().max(replaced.to) };
        let whole = |stretch: Stretch| (stretch, stretch.length());
        let all =
            [&[whole(Stretch { from: 0, to: replaced.from })], pieces, &[whole(rest)]].concat();
        let (mut steps, mut ranks, mut start) = (Vec::new(), Vec::<Rank>::new(), 0);
        for (piece, length) in all {
            let (before, last) = (self.found_by(piece.from), self.found_by(piece.to));
            for rank in before + 1..=last {
                let offset = u128::from(self.step_of(rank) - piece.from) * u128::from(length);
                let scaled = start + offset.div_ceil(piece.length().into()) as u64;
                // Where solutions would meet, each is left a step of its own.
                let latest = start + length - u64::from(last - rank);
                steps.push(scaled.min(latest).max(steps.last().map_or(0, |step| step + 1)));
                ranks.push(rank);
            }
            start += length;
        }
        let length = steps.last().unwrap_or(&0) + (self.length() - self.last_step());
        let rows =
            ranks.iter().filter(|_| self.is_named()).map(|&rank| self.row(rank as usize - 1));
        let labels = rows.clone().filter(|_| !self.labels().is_empty()).map(|(_, label, _)| label);
        Self::new(steps, length)?
            .labelled(labels.collect())?
            .sized(rows.map(|(.., size)| size).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::process::pattern;

    fn written(rearranged: Result<Rearranged>) -> String {
        pattern::write(&rearranged.unwrap().0, 99).unwrap()
    }

    #[test]
    fn a_stretch_is_moved_resized_repeated_and_cut_out() {
        let process = pattern::parse("x3 .4 x").unwrap();
        let [burst, silence] = [2, 6].map(|step| process.stretch_around(step).unwrap());
        assert_eq!([burst, silence], [Stretch::between(1, 3), Stretch::between(7, 4)]);
        assert_eq!([0, 9].map(|step| process.stretch_around(step)), [None; 2]);
        let moved = [-1, 2, 7].map(|by| written(process.with_moved(burst, by)));
        assert_eq!(moved, ["x3 .4 x", ".2 x3 .2 x", ".4 x .2 x3"]);
        assert_eq!(written(process.with_moved(silence, -2)), "x .4 x3");
        assert_eq!(written(process.with_resized(silence, 5)), "x3 .9 x");
        assert_eq!(written(process.with_resized(burst, 3)), "(. x)3 .4 x");
        assert_eq!(written(process.with_resized(Stretch::between(1, 8), -7)), "x4");
        assert_eq!(written(process.with_repeated(Stretch::between(1, 5))), "x3 .2 x3 .4 x");
        assert_eq!(written(process.without(burst)), ".4 x");
    }

    #[test]
    fn labels_go_with_their_solutions_and_limits_hold() {
        let process =
            pattern::parse("x2 . x").unwrap().labelled(["a", "b", "c"].iter().collect()).unwrap();
        let (moved, _) = process.with_moved(Stretch::between(1, 2), 2).unwrap();
        assert_eq!(moved.labels(), ["c", "a", "b"]);
        assert!(process.with_moved(Stretch::between(1, 2), i64::MAX).is_err());
        assert!(pattern::parse("x2000000").unwrap().with_repeated(Stretch::between(1, 2)).is_err());
    }
}
