//! The open problem: the adaptive queue at each log power, on a process that starves it at 1.

use super::Trial;
use crate::error::Result;
use crate::scenario::Scenario;
use crate::scheme::settings::LOG_POWER;
use crate::scheme::{Value, catalogue};

/// Powers are in hundredths here.
#[derive(Debug)]
pub struct Starvation {
    pub power: u64,
    pub chosen: Trial,
    pub curve: Vec<(u64, Trial)>,
}

impl Starvation {
    pub const PATTERN: &str = "x32 .15449 x";
    pub const MOST_POWER: u64 = 300;

    pub fn new(power: u64) -> Result<Self> {
        let process = Scenario::from_pattern(Self::PATTERN)?;
        let trial = |power: u64| {
            Trial::of(
                &process,
                &catalogue::ADAPTIVE_QUEUE,
                &[(LOG_POWER, Value::Real(power as f64 / 100.0))],
            )
        };
        let powers = (0..=100).step_by(20).chain([101]).chain((120..=Self::MOST_POWER).step_by(20));
        let curve = powers.map(|power| Ok((power, trial(power)?))).collect::<Result<_>>()?;
        Ok(Self { power, chosen: trial(power)?, curve })
    }
}

impl Trial {
    /// A queue's beat before it has learnt anything.
    pub fn first_beat(&self) -> u64 {
        self.run.has().budget.map_or(0, |budget| budget.after(0))
    }
}
