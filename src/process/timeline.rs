//! A process given in full: the step of each solution.

use std::borrow::Cow;
#[cfg(feature = "tools")]
use std::ops::Range;
use std::sync::Arc;

use super::{Cursor, Delays, Labels};
use crate::error::{Error, Result};
use crate::input_limits;

/// A solution's place in the order in which the process finds them, from 1.
pub type Rank = u32;

/// What the page, the command and every file say of a process that was cut.
#[cfg(feature = "tools")]
pub const CUT_SHORT: &str =
    "Cut short: this is only the first part of the process. A longer wait may follow.";

/// A drawn, typed or recorded process. Clones share their data.
#[derive(Clone, Debug, PartialEq)]
pub struct Timeline {
    solution_steps: Arc<Vec<u64>>,
    /// One for each solution, or none at all. An empty label stands for the rank.
    labels: Arc<Labels>,
    /// Likewise. Without a size of its own, a solution has that of its label.
    sizes: Arc<Vec<Option<u64>>>,
    /// The steps given, with any silent ones after the last solution, which never run.
    length: u64,
    /// Measured once, since every run on the process needs them.
    delays: Delays,
    /// It is only the first part of a process, which was stopped at a limit or from outside.
    is_cut: bool,
}

impl Default for Timeline {
    fn default() -> Self {
        Self {
            solution_steps: Arc::default(),
            labels: Arc::default(),
            sizes: Arc::default(),
            length: 0,
            delays: Delays::of(&[]),
            is_cut: false,
        }
    }
}

impl Timeline {
    /// A process with solutions at `solution_steps`, drawn out to at least `length` steps.
    pub fn new(solution_steps: Vec<u64>, length: u64) -> Result<Self> {
        let length = length.max(solution_steps.last().copied().unwrap_or(0));
        input_limits::SOLUTIONS.check("the process has", solution_steps.len() as u64)?;
        input_limits::STEPS.check("the process has", length)?;
        if solution_steps.first() == Some(&0) || !solution_steps.is_sorted_by(|a, b| a < b) {
            return Err(Error::invalid(
                "the solutions' steps must start at 1 or later, and increase",
            ));
        }
        Ok(Self::default().with_steps(solution_steps, length))
    }

    /// The same solutions at other steps, which the caller has made sure of.
    pub(super) fn with_steps(&self, solution_steps: Vec<u64>, length: u64) -> Self {
        let delays = Delays::of(&solution_steps);
        Self { solution_steps: Arc::new(solution_steps), length, delays, ..self.clone() }
    }

    /// The same process with a label for each solution, or with none.
    pub fn labelled(self, labels: Labels) -> Result<Self> {
        self.check_count(labels.len(), "labels")?;
        labels.iter().try_for_each(input_limits::check_label)?;
        Ok(Self { labels: Arc::new(labels), ..self })
    }

    pub fn cut_if(self, is_cut: bool) -> Self {
        Self { is_cut, ..self }
    }

    #[cfg(feature = "tools")]
    pub fn is_cut(&self) -> bool {
        self.is_cut
    }

    fn check_count(&self, count: usize, what: &str) -> Result<()> {
        match self.solution_steps.len() {
            solutions if count == 0 || count == solutions => Ok(()),
            solutions => {
                Err(Error::invalid(format!("there are {count} {what} for {solutions} solutions")))
            }
        }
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

    /// The labels that were given, or none if every solution goes by its rank.
    pub fn labels(&self) -> &Labels {
        &self.labels
    }

    pub fn label(&self, rank: Rank) -> Cow<'_, str> {
        match (rank as usize).checked_sub(1).map_or("", |index| self.labels.at(index)) {
            "" => Cow::Owned(rank.to_string()),
            label => Cow::Borrowed(label),
        }
    }

    pub(super) fn size_at(&self, index: usize) -> Option<u64> {
        self.sizes.get(index).copied().flatten()
    }
}

#[cfg(feature = "tools")]
impl Timeline {
    /// Stretches of other timelines' solutions, by index, whose steps the caller has made sure of.
    pub(super) fn joined(stretches: &[(&Self, Range<usize>)], length: u64, labelled: bool) -> Self {
        let steps: Vec<_> = stretches
            .iter()
            .map(|(timeline, range)| &timeline.solution_steps[range.clone()])
            .collect();
        let labels: Vec<_> =
            stretches.iter().map(|(timeline, range)| (timeline.labels(), range.clone())).collect();
        let sizes = || {
            stretches
                .iter()
                .flat_map(|(timeline, range)| range.clone().map(|at| timeline.size_at(at)))
        };
        let sized = stretches.iter().any(|(timeline, _)| !timeline.sizes.is_empty())
            && sizes().any(|size| size.is_some());
        let steps = steps.concat();
        let length = length.max(steps.last().copied().unwrap_or(0));
        Self {
            labels: Arc::new(if labelled { Labels::joined(&labels) } else { Labels::default() }),
            sizes: Arc::new(if sized { sizes().collect() } else { Vec::new() }),
            ..Self::default().with_steps(steps, length)
        }
    }

    /// The same process with a size for each solution, or with none.
    pub fn sized(self, sizes: Vec<Option<u64>>) -> Result<Self> {
        self.check_count(sizes.len(), "sizes")?;
        let largest = sizes.iter().flatten().max().copied();
        input_limits::STEPS.check("a solution has a size of", largest.unwrap_or(0))?;
        Ok(Self { sizes: largest.map(|_| Arc::new(sizes)).unwrap_or_default(), ..self })
    }

    /// The solution at `step`, unless the step is silent.
    pub fn rank_at(&self, step: u64) -> Option<Rank> {
        self.solution_steps.binary_search(&step).ok().map(|index| index as Rank + 1)
    }

    pub fn sizes(&self) -> &[Option<u64>] {
        &self.sizes
    }

    /// The memory that it holds, which its clones share.
    pub fn bytes(&self) -> usize {
        size_of_val(self.solution_steps()) + self.labels.bytes() + size_of_val(self.sizes())
    }

    /// The step, label and size of the solution at `index`, from 0.
    pub(super) fn row(&self, index: usize) -> (u64, &str, Option<u64>) {
        (self.solution_steps[index], self.labels.at(index), self.size_at(index))
    }

    /// Whether `count` of its rows from `own` on are those of `other` from `theirs` on.
    pub(super) fn has_rows_of(
        &self,
        other: &Self,
        own: usize,
        theirs: usize,
        count: usize,
    ) -> bool {
        let (own, theirs) = (own..own + count, theirs..theirs + count);
        let no_sizes = self.sizes.is_empty() && other.sizes.is_empty();
        self.solution_steps[own.clone()] == other.solution_steps[theirs.clone()]
            && self.labels.stretch(own.clone()) == other.labels.stretch(theirs.clone())
            && (no_sizes
                || own
                    .zip(theirs)
                    .all(|(mine, theirs)| self.size_at(mine) == other.size_at(theirs)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn steps_must_increase_from_one() {
        for steps in [vec![0], vec![2, 2], vec![3, 1]] {
            assert!(Timeline::new(steps, 0).is_err());
        }
    }
}
