//! A timeline made from another: painted, resized, paced or preprocessed.

#[cfg(feature = "tools")]
use std::ops::RangeInclusive;

use super::Timeline;
#[cfg(feature = "tools")]
use super::Wait;
use crate::error::Result;
use crate::input_limits;

impl Timeline {
    /// The process without its set-up time: the first solution comes at step 1.
    pub fn preprocessed(&self) -> Self {
        let set_up = self.step_of(1).saturating_sub(1);
        let steps = self.solution_steps().iter().map(|step| step - set_up).collect();
        self.with_steps(steps, self.length() - set_up)
    }

    /// Algorithm 2: after each solution the process idles for that solution's size.
    pub fn paced(&self) -> Result<Self> {
        let mut idled: u64 = 0;
        let mut steps = Vec::with_capacity(self.solution_steps().len());
        for (rank, step) in (1..).zip(self.solution_steps().iter()) {
            steps.push(step + idled);
            // The limits on sizes and solutions keep the sum below 2^61.
            let size = self.size_at(rank as usize - 1);
            idled += size.unwrap_or_else(|| self.label(rank).chars().count() as u64);
        }
        let length = steps.last().unwrap_or(&0) + (self.length() - self.last_step());
        input_limits::STEPS.check("with pace the process has", length)?;
        Ok(self.with_steps(steps, length))
    }
}

#[cfg(feature = "tools")]
impl Timeline {
    /// The process with every step in `steps` made a solution, or made silent.
    pub fn painted(&self, steps: RangeInclusive<u64>, solution: bool) -> Result<Self> {
        let steps = (*steps.start()).max(1)..=*steps.end();
        let before = self.found_by(steps.start() - 1) as usize;
        let through = (self.found_by(*steps.end()) as usize).max(before);
        let added = if solution { steps.end().saturating_sub(steps.start() - 1) } else { 0 };
        let kept = self.solutions() - (through - before) as u64;
        input_limits::SOLUTIONS.check("the process would have", kept.saturating_add(added))?;

        let painted = Self::new(steps.take(added as usize).collect(), 0)?.named_by_step_as(self)?;
        let stretches = [
            (self, 0..before),
            (&painted, 0..added as usize),
            (self, through..self.solution_steps().len()),
        ];
        // Erasing the last solution shortens the process, unless it was given a silent tail.
        let tail = if self.length() > self.last_step() { self.length() } else { 0 };
        Ok(Self::joined(&stretches, tail, !self.labels().is_empty()).cut_if(self.is_cut()))
    }

    /// Each solution takes the label and size of the one that `other` has on the same step.
    fn named_by_step_as(self, other: &Self) -> Result<Self> {
        if !other.is_named() {
            return Ok(self);
        }
        let row = |&step: &u64| other.rank_at(step).map(|rank| other.row(rank as usize - 1));
        let rows = self.solution_steps().iter().map(|step| row(step).unwrap_or_default());
        let labels = rows.clone().map(|(_, label, _)| label).collect();
        let sizes = rows.map(|(_, _, size)| size).collect();
        self.labelled(labels)?.sized(sizes)
    }

    /// Whether its solutions have labels or sizes, which a pattern cannot hold.
    pub fn is_named(&self) -> bool {
        !(self.labels().is_empty() && self.sizes().is_empty())
    }

    /// The same labels and sizes on the steps of `other`, if that has as many solutions.
    pub fn moved_to(&self, other: &Self) -> Option<Self> {
        (self.solutions() == other.solutions())
            .then(|| self.with_steps(other.solution_steps().to_vec(), other.length()))
    }

    /// The same shape with at most `solutions` solutions, and about the same amortized delay.
    ///
    /// To grow, time runs some times as slowly, and each wait opens with the new solutions.
    /// To shrink, it runs faster, and one solution in so many is kept, counted from the last.
    pub fn resized(&self, solutions: u64) -> Result<Self> {
        input_limits::SOLUTIONS.check("the process would have", solutions)?;
        let steps = self.solution_steps();
        if solutions < self.solutions() {
            let factor = self.solutions().div_ceil(solutions.max(1));
            let kept = steps.iter().rev().step_by(factor as usize).rev();
            return Self::new(kept.map(|step| step.div_ceil(factor)).collect(), 0);
        }
        let factor = solutions / self.solutions().max(1);
        let stretched = |wait: Wait| {
            (1..factor).map(move |new| wait.from * factor + new).chain([wait.to * factor])
        };
        Self::new(Wait::before_each(steps).flat_map(stretched).collect(), 0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labelled(steps: &[u64], labels: &[&str]) -> Timeline {
        let labels = labels.iter().collect();
        Timeline::new(steps.to_vec(), 0).unwrap().labelled(labels).unwrap()
    }

    #[test]
    fn painting_keeps_each_label_with_its_step() {
        let painted = labelled(&[2, 5], &["a", "b"]).painted(1..=3, true).unwrap();
        assert_eq!(painted.solution_steps(), [1, 2, 3, 5]);
        assert_eq!([1, 2, 3, 4].map(|rank| painted.label(rank)), ["1", "a", "3", "b"]);
        assert_eq!(painted.painted(1..=4, false).unwrap(), labelled(&[5], &["b"]));
    }

    #[test]
    fn painting_past_the_limit_is_refused_before_it_is_done() {
        let error = Timeline::default().painted(1..=1_000_000_000, true).unwrap_err();
        assert!(error.to_string().contains("1,000,000,000 solutions; the limit is 2,000,000"));
    }

    #[test]
    fn a_process_scales_both_ways() {
        let resized = |solutions| {
            labelled(&[1, 2, 3, 8], &[]).resized(solutions).unwrap().solution_steps().to_vec()
        };
        assert_eq!([resized(2), resized(8)], [vec![1, 4], vec![1, 2, 3, 4, 5, 6, 7, 16]]);
    }

    #[test]
    fn pace_idles_for_the_earlier_solution() {
        assert_eq!(labelled(&[1, 2], &["été", "b"]).paced().unwrap().solution_steps(), [1, 5]);
        let sized = labelled(&[1, 2, 3], &[]).sized(vec![Some(9), None, Some(4)]).unwrap();
        assert_eq!(sized.paced().unwrap().solution_steps(), [1, 11, 13]);
    }

    #[test]
    fn preprocessing_drops_the_set_up_time() {
        assert_eq!(labelled(&[7, 9], &[]).preprocessed().solution_steps(), [1, 3]);
        assert_eq!(Timeline::default().preprocessed(), Timeline::default());
    }
}
