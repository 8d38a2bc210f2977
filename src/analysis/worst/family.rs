//! The processes with at most so many solutions and at most such an amortized delay. Each is given
//! by its solutions' steps.

use std::fmt;

use crate::error::{Error, Result};
use crate::input_limits;
use crate::words::{counted, grouped, quoted, ungrouped};

/// A family is tried in full if its processes have up to about this many solutions in all.
const MOST_SOLUTIONS_IN_ALL: u64 = 4_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Family {
    pub solutions: u64,
    pub amortized: u64,
}

impl Family {
    /// From the two bounds as they were typed.
    pub fn parse(solutions: &str, amortized: &str) -> Result<Self> {
        let whole = |what: &str, text: &str| {
            ungrouped(text.trim()).filter(|&number| number > 0).ok_or_else(|| {
                Error::invalid(format!(
                    "{what} must be a whole number from 1, not {}",
                    quoted(text)
                ))
            })
        };
        let (solutions, amortized) = (
            whole("the number of solutions", solutions)?,
            whole("the amortized delay", amortized)?,
        );
        input_limits::SEARCHED.check("the search would be among processes of", solutions)?;
        input_limits::STEPS
            .check("its longest process would have", solutions.saturating_mul(amortized))?;
        Ok(Self { solutions, amortized })
    }

    /// The last step on which the solution at `index`, from 0, may come.
    pub fn deadline(self, index: usize) -> u64 {
        self.amortized * (index as u64 + 1)
    }

    /// How many there are besides the empty one, unless they are too many to try them all.
    pub fn count(self) -> Option<u64> {
        // Setting up a run costs as much as several solutions do.
        let most = MOST_SOLUTIONS_IN_ALL / (self.solutions + 8);
        if self.solutions * self.amortized > most {
            return None;
        }
        // Of the processes with so many solutions, those that end on each step.
        let (mut ending, mut count) = (vec![1_u64], 0);
        for index in 0..self.solutions as usize {
            let earlier = (0..=self.deadline(index) as usize).scan(0, |sum, step| {
                Some(std::mem::replace(sum, *sum + ending.get(step).unwrap_or(&0)))
            });
            ending = earlier.collect();
            count = Some(count + ending.iter().sum::<u64>()).filter(|&count| count <= most)?;
        }
        Some(count)
    }

    /// Makes `steps` the next process in the order of a dictionary, and returns a copy.
    pub fn next(self, steps: &mut Vec<u64>) -> Vec<u64> {
        if (steps.len() as u64) < self.solutions {
            steps.push(steps.last().map_or(1, |last| last + 1));
            return steps.clone();
        }
        while steps.last().is_some_and(|&last| last == self.deadline(steps.len() - 1)) {
            steps.pop();
        }
        steps.last_mut().into_iter().for_each(|last| *last += 1);
        steps.clone()
    }

    /// The nearest steps that are a process of the family.
    pub fn mended(self, mut steps: Vec<u64>) -> Vec<u64> {
        let mut earlier = 0;
        for (index, step) in steps.iter_mut().enumerate() {
            *step = (*step).max(earlier + 1).min(self.deadline(index));
            earlier = *step;
        }
        steps
    }
}

impl fmt::Display for Family {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (solutions, amortized) = (counted(self.solutions, "solution"), grouped(self.amortized));
        write!(formatter, "at most {solutions} and an amortized delay of at most {amortized}")
    }
}
