//! A process given in full: the step of each solution.

use std::borrow::Cow;
use std::ops::RangeInclusive;
use std::sync::Arc;

use super::{Cursor, Delays, Wait};
use crate::caps;
use crate::error::{Error, Result};

/// A solution's place in the order in which the process finds them, from 1.
pub type Rank = u32;

/// A drawn, typed or recorded process. Clones share their data.
#[derive(Clone, Debug, PartialEq)]
pub struct Timeline {
    solution_steps: Arc<Vec<u64>>,
    /// One for each solution, or none at all. An empty label stands for the rank.
    labels: Arc<Vec<String>>,
    /// The steps given, with any silent ones after the last solution, which never run.
    length: u64,
    /// Measured once, since every run on the process needs them.
    delays: Delays,
}

impl Default for Timeline {
    fn default() -> Self {
        Self {
            solution_steps: Arc::default(),
            labels: Arc::default(),
            length: 0,
            delays: Delays::of(&[]),
        }
    }
}

impl Timeline {
    /// A process with solutions at `solution_steps`, drawn out to at least `length` steps.
    pub fn new(solution_steps: Vec<u64>, length: u64) -> Result<Self> {
        let length = length.max(solution_steps.last().copied().unwrap_or(0));
        caps::SOLUTIONS.check("the process has", solution_steps.len() as u64)?;
        caps::STEPS.check("the process has", length)?;
        if solution_steps.first() == Some(&0) || !solution_steps.is_sorted_by(|a, b| a < b) {
            return Err(Error::new("the solutions' steps must start at 1 or later, and increase"));
        }
        Ok(Self::default().with_steps(solution_steps, length))
    }

    /// The same solutions at other steps, which the caller has made sure of.
    fn with_steps(&self, solution_steps: Vec<u64>, length: u64) -> Self {
        let (delays, labels) = (Delays::of(&solution_steps), Arc::clone(&self.labels));
        Self { solution_steps: Arc::new(solution_steps), labels, length, delays }
    }

    /// The same process with a label for each solution, or with none.
    pub fn labelled(self, labels: Vec<String>) -> Result<Self> {
        if !labels.is_empty() && labels.len() != self.solution_steps.len() {
            let (labels, solutions) = (labels.len(), self.solutions());
            return Err(Error::new(format!("there are {labels} labels for {solutions} solutions")));
        }
        for label in &labels {
            caps::LABEL.check("a label has", label.chars().count() as u64)?;
        }
        Ok(Self { labels: Arc::new(labels), ..self })
    }

    /// The paper's `load`: a fresh simulation.
    pub fn load(&self) -> Cursor {
        Cursor::new(Arc::clone(&self.solution_steps))
    }

    /// `T(1), …, T(n)`.
    pub fn solution_steps(&self) -> &[u64] {
        &self.solution_steps
    }

    /// `n`.
    pub fn solutions(&self) -> u64 {
        self.solution_steps.len() as u64
    }

    /// `T`, the step of the last solution, on which the process halts.
    pub fn last_step(&self) -> u64 {
        self.solution_steps.last().copied().unwrap_or(0)
    }

    pub fn delays(&self) -> Delays {
        self.delays
    }

    pub fn length(&self) -> u64 {
        self.length
    }

    /// `T(rank)`, with `T(0) = 0`.
    pub fn step_of(&self, rank: Rank) -> u64 {
        let index = (rank as usize).checked_sub(1);
        index.and_then(|index| self.solution_steps.get(index)).copied().unwrap_or(0)
    }

    /// How many solutions come at or before `step`.
    pub fn found_by(&self, step: u64) -> Rank {
        self.solution_steps.partition_point(|&at| at <= step) as Rank
    }

    /// The solution at `step`, unless the step is silent.
    pub fn rank_at(&self, step: u64) -> Option<Rank> {
        self.solution_steps.binary_search(&step).ok().map(|index| index as Rank + 1)
    }

    /// The labels that were given, or none if every solution goes by its rank.
    pub fn labels(&self) -> &[String] {
        &self.labels
    }

    pub fn label(&self, rank: Rank) -> Cow<'_, str> {
        match (rank as usize).checked_sub(1).and_then(|index| self.labels.get(index)) {
            Some(label) if !label.is_empty() => Cow::Borrowed(label),
            _ => Cow::Owned(rank.to_string()),
        }
    }

    /// The process with every step in `steps` made a solution, or made silent.
    pub fn painted(&self, steps: RangeInclusive<u64>, solution: bool) -> Result<Self> {
        let steps = (*steps.start()).max(1)..=*steps.end();
        let before = self.found_by(steps.start() - 1) as usize;
        let through = (self.found_by(*steps.end()) as usize).max(before);
        let added = if solution { steps.end().saturating_sub(steps.start() - 1) } else { 0 };
        let kept = self.solutions() - (through - before) as u64;
        caps::SOLUTIONS.check("the process would have", kept.saturating_add(added))?;

        let painted = steps.take(added as usize);
        let mut labels = self.labels.to_vec();
        if !labels.is_empty() {
            let label_at = |step| self.labels.get(self.rank_at(step)? as usize - 1).cloned();
            labels.splice(
                before..through,
                painted.clone().map(|step| label_at(step).unwrap_or_default()),
            );
        }
        let mut solution_steps = self.solution_steps.to_vec();
        solution_steps.splice(before..through, painted);
        // Erasing the last solution shortens the process, unless it was given a silent tail.
        let tail = if self.length > self.last_step() { self.length } else { 0 };
        Self::new(solution_steps, tail)?.labelled(labels)
    }

    /// The same shape with at most `solutions` solutions, and about the same amortized delay.
    ///
    /// To grow, time runs some times as slowly, and each wait opens with the new solutions.
    /// To shrink, it runs faster, and one solution in so many is kept, counted from the last.
    pub fn resized(&self, solutions: u64) -> Result<Self> {
        caps::SOLUTIONS.check("the process would have", solutions)?;
        let steps = &self.solution_steps;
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

    /// The process without its set-up time: the first solution comes at step 1.
    pub fn preprocessed(&self) -> Self {
        let set_up = self.step_of(1).saturating_sub(1);
        let steps = self.solution_steps.iter().map(|step| step - set_up).collect();
        self.with_steps(steps, self.length - set_up)
    }

    /// Algorithm 2: after each solution the process idles for that solution's size.
    pub fn paced(&self) -> Result<Self> {
        let mut idled: u64 = 0;
        let mut steps = Vec::with_capacity(self.solution_steps.len());
        for (rank, step) in (1..).zip(self.solution_steps.iter()) {
            steps.push(step + idled);
            idled += self.label(rank).chars().count() as u64;
        }
        let length = steps.last().unwrap_or(&0) + (self.length - self.last_step());
        caps::STEPS.check("with pace the process has", length)?;
        Ok(self.with_steps(steps, length))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labelled(steps: &[u64], labels: &[&str]) -> Timeline {
        let labels = labels.iter().map(|label| label.to_string()).collect();
        Timeline::new(steps.to_vec(), 0).unwrap().labelled(labels).unwrap()
    }

    #[test]
    fn steps_must_increase_from_one() {
        for steps in [vec![0], vec![2, 2], vec![3, 1]] {
            assert!(Timeline::new(steps, 0).is_err());
        }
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
    }

    #[test]
    fn preprocessing_drops_the_set_up_time() {
        assert_eq!(labelled(&[7, 9], &[]).preprocessed().solution_steps(), [1, 3]);
        assert_eq!(Timeline::default().preprocessed(), Timeline::default());
    }
}
