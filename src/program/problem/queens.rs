//! The ways to place a queen on each row so that none attacks another, by backtracking.

use std::fmt::{self, Write};

use super::solver::Attempt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Queens {
    /// At least 1.
    pub size: usize,
}

/// The columns, from 0, of the solution with this label.
#[cfg(feature = "tools")]
pub fn columns_of(label: &str) -> Vec<usize> {
    label.split(' ').filter_map(|column| column.parse::<usize>().ok()?.checked_sub(1)).collect()
}

#[derive(Clone, Debug)]
pub struct Placement {
    size: usize,
    /// A column for each row so far, from 0. The last is the square that is being tried.
    pub columns: Vec<usize>,
    /// The row of a queen that attacks that square.
    pub attacker: Option<usize>,
}

impl Placement {
    pub fn new(Queens { size }: Queens) -> Self {
        Self { size, columns: Vec::new(), attacker: None }
    }
}

impl Attempt for Placement {
    fn step(&mut self) -> Option<bool> {
        let mut column = 0;
        if self.attacker.is_some() || self.columns.len() == self.size {
            column = self.size;
            while column == self.size {
                column = self.columns.pop()? + 1;
            }
        }
        let row = self.columns.len();
        let attacks = |(above, &placed): (usize, &usize)| {
            placed == column || placed.abs_diff(column) == row - above
        };
        self.attacker = self.columns.iter().enumerate().rposition(attacks);
        self.columns.push(column);
        Some(self.attacker.is_none() && self.columns.len() == self.size)
    }

    fn write_label(&self, label: &mut String) {
        for column in &self.columns {
            let _ = write!(label, "{} ", column + 1);
        }
        label.pop();
    }
}

impl fmt::Display for Queens {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(formatter, "queens {}", self.size)
    }
}
