//! Other runs on the same process, to set beside this one. Each is made on first use.

use super::{Batch, Run};
use crate::scenario::Scenario;
use crate::scheme::settings::{BUDGET, RATIO};
use crate::scheme::{Value, Zones};

/// What a run comes to with another ratio, and the automatic budget for that ratio.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RatioPoint {
    pub ratio: u64,
    pub delay: u64,
    pub simulations: u64,
}

impl Run {
    /// The most solutions that the plain queue would hold. It is never late, so by each step it
    /// has made one output for each whole period.
    pub(crate) fn queue_peak(&self) -> u64 {
        *self.derived.queue_peak.get_or_init(|| {
            let slowest = self.timeline.delays().amortized_at;
            let period = self.timeline.step_of(slowest).div_ceil(slowest.into()).max(1);
            let steps = self.timeline.solution_steps().iter();
            steps.zip(1..).map(|(step, found)| found - step / period).max().unwrap_or(0)
        })
    }

    pub(crate) fn by_ratio(&self) -> &[RatioPoint] {
        self.derived
            .by_ratio
            .get_or_init(|| self.ratio_batch().finish().into_iter().flatten().collect())
    }

    pub(crate) fn has_ratios(&self) -> bool {
        self.derived.by_ratio.get().is_some()
    }

    pub(crate) fn set_ratios(&self, batch: Batch<Option<RatioPoint>>) {
        self.derived.by_ratio.get_or_init(|| batch.finish().into_iter().flatten().collect());
    }

    /// The run's own ratio, and the powers of two up to the one at which two zones are enough.
    pub(crate) fn ratio_batch(&self) -> Batch<Option<RatioPoint>> {
        let powers = 1..=self.timeline.solutions().max(4).next_power_of_two().ilog2();
        let mut ratios: Vec<u64> = powers
            .map(|power| 1 << power)
            .chain(self.last.zones.as_ref().and_then(Zones::ratio))
            .collect();
        ratios.sort_unstable();
        ratios.dedup();
        let settings = self.chosen.filtered(|setting| setting != BUDGET);
        let given = Scenario { settings, scheme: self.scheme, ..Scenario::new(self.given.clone()) };
        let scenarios = ratios
            .into_iter()
            .filter_map(|ratio| given.clone().set(RATIO, Some(Value::Whole(ratio))).ok());
        Batch::new(scenarios.collect(), |_, run| {
            let run = run.ok()?;
            Some(RatioPoint {
                ratio: run.last.zones.as_ref()?.ratio()?,
                delay: run.delay(),
                simulations: run.total.peak_simulations,
            })
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_queues_peak_is_that_of_its_run() {
        for bits in 0..1 << 12 {
            let process = Scenario::from_steps((1..=12).filter(|step| bits >> (step - 1) & 1 == 1));
            let run = process.unwrap().with_scheme("queue").unwrap().run().unwrap();
            assert_eq!(run.queue_peak(), run.peak_buffer(), "{bits:b}");
        }
    }
}
