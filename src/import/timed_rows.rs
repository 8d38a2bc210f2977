//! The rows of a log, column by column, since there may be millions.

use crate::error::{Error, Result};
use crate::process::Labels;
use crate::words::grouped;

#[derive(Default)]
pub struct TimedRows {
    pub times: Vec<f64>,
    /// Each row's line, or its place in an array.
    pub places: Vec<usize>,
    /// These two are empty, or have an entry for each row.
    pub labels: Labels,
    pub sizes: Vec<Option<u64>>,
    /// Of the rows that have one, in the order of the file.
    pub ranks: Vec<u64>,
}

impl TimedRows {
    pub fn push(&mut self, place: usize, time: f64) {
        self.times.push(time);
        self.places.push(place);
    }

    /// The first row that is earlier than the one above it.
    pub fn first_fall(&self) -> Option<usize> {
        self.times.array_windows().position(|[one, next]| next < one).map(|above| above + 1)
    }

    /// The rows' indices in the order of time, in which equal times keep their own.
    pub fn order(&self) -> Vec<usize> {
        let mut order: Vec<_> = (0..self.times.len()).collect();
        order.sort_by(|&one, &other| self.times[one].total_cmp(&self.times[other]));
        order
    }

    pub fn rearranged(&self, order: &[usize]) -> Self {
        let rows = || order.iter().copied();
        Self {
            times: rows().map(|row| self.times[row]).collect(),
            places: rows().map(|row| self.places[row]).collect(),
            labels: rows().take(self.labels.len()).map(|row| self.labels.at(row)).collect(),
            sizes: rows().take(self.sizes.len()).map(|row| self.sizes[row]).collect(),
            ranks: Vec::new(),
        }
    }
}

/// Ranks that rise with gaps show that a log has only some of the solutions.
pub fn refuse_samples(ranks: &[u64]) -> Result<()> {
    let gap = ranks.array_windows().find(|[one, next]| next.saturating_sub(*one) > 1);
    match gap.filter(|_| ranks.is_sorted_by(|one, next| one < next)) {
        Some(&[from, to]) => Err(Error::invalid(format!(
            "its ranks skip from {} to {}, so these are samples, whose waits are not the \
             program's. Log every solution, or let \"evenpace record\" time them",
            grouped(from),
            grouped(to)
        ))),
        None => Ok(()),
    }
}
