//! Several runs, made one after another, a slice at a time.

use super::{Recording, Run};
use crate::error::Result;
use crate::scenario::Scenario;

/// `T` is what is kept of each run, which may be much less than the run.
#[derive(Debug)]
pub struct Batch<T> {
    scenarios: Vec<Scenario>,
    keep: fn(&Scenario, Result<Run>) -> T,
    recording: Option<Recording>,
    kept: Vec<T>,
}

impl<T> Batch<T> {
    pub fn new(scenarios: Vec<Scenario>, keep: fn(&Scenario, Result<Run>) -> T) -> Self {
        Self { scenarios, keep, recording: None, kept: Vec::new() }
    }

    /// Like [`Recording::advance`].
    pub fn advance(&mut self, allowance: &mut u64) -> bool {
        while let Some(scenario) = self.scenarios.get(self.kept.len()) {
            let mut recording = self.recording.take().map_or_else(|| scenario.record(), Ok);
            if recording.as_mut().is_ok_and(|recording| !recording.advance(allowance)) {
                self.recording = recording.ok();
                return false;
            }
            self.kept.push((self.keep)(scenario, recording.and_then(Recording::finish)));
        }
        true
    }

    pub fn progress(&self) -> f64 {
        (self.kept.len() as f64 + self.recording.as_ref().map_or(0.0, Recording::progress))
            / self.scenarios.len().max(1) as f64
    }

    /// Makes whatever runs are left.
    pub fn finish(mut self) -> Vec<T> {
        self.advance(&mut { u64::MAX });
        self.kept
    }
}
