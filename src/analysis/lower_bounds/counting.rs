//! The counting argument: more endings than footprints, and two endings that share one.

use super::{Family, link_to};
use crate::error::Result;
use crate::process::{Simulation, Stop, Timeline};
use crate::scheme::catalogue;
use crate::words::{decimal, grouped};

/// A count that may be far too large for any integer type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Power {
    pub base: u64,
    pub exponent: u64,
}

impl Power {
    /// `= 1,728` or `≈ 1.08 × 10^{24}`, in the markup of a phrase.
    pub fn value(self) -> String {
        match self.base.checked_pow(self.exponent as u32).filter(|&exact| exact < 1_000_000_000) {
            Some(exact) => format!("= {}", grouped(exact)),
            None => {
                let digits =
                    self.exponent as f64 * libm::log2(self.base as f64) / std::f64::consts::LOG2_10;
                format!("≈ {} × 10^{{{}}}", decimal(libm::pow(10.0, digits.fract())), digits as u64)
            }
        }
    }
}

impl Family {
    /// What a simulation sees in the time that the scheme has left, if it stands on the step of
    /// the solution before place `place` of the tail, counted from 0.
    pub(super) fn sight(self, timeline: &Timeline, place: u64) -> Vec<String> {
        let (mut simulation, mut seen) = (timeline.load(), Vec::new());
        let start = self.burst() + place * self.gap();
        simulation.skip(start);
        while let left @ 1.. = start + self.gap() - simulation.steps() {
            if simulation.advance(left) == Stop::Solution {
                seen.push(timeline.label(*simulation.solution()).into_owned());
            }
        }
        seen
    }
}

impl Family {
    pub fn endings(self) -> Power {
        Power { base: self.steps(), exponent: 3 * self.space }
    }

    pub fn footprints(self) -> Power {
        Power { base: 4 * self.steps(), exponent: 2 * self.space }
    }

    /// The quotient of the two is `(T/16)^W`.
    pub fn has_more_endings_than_footprints(self) -> bool {
        self.steps() > 16
    }
}

/// Two endings that differ wherever no simulation can look.
#[derive(Debug)]
pub struct Twins {
    pub family: Family,
    pub endings: [Vec<u64>; 2],
    pub links: [String; 2],
    /// For each ending, the labels that its simulations reach.
    pub sights: [Vec<String>; 2],
}

impl Twins {
    /// `watched` has the places of the tail before which a simulation stands.
    pub fn new(family: Family, seed: u64, watched: &[u64]) -> Result<Self> {
        let (first, steps) = (family.ending(seed), family.steps());
        let other = |(place, &value): (u64, &u64)| {
            if watched.contains(&place) { value } else { (value + steps / 2) % steps + 1 }
        };
        let second: Vec<_> = (0..).zip(&first).map(other).collect();
        let processes = [family.process(&first)?, family.process(&second)?];
        let sights = processes.each_ref().map(|process| {
            let places = (0..family.tail()).filter(|place| watched.contains(place));
            places.flat_map(|place| family.sight(&process.timeline, place)).collect()
        });
        let links = processes.map(|process| link_to(&process.under(&catalogue::QUEUE)));
        Ok(Self { family, endings: [first, second], links, sights })
    }
}
