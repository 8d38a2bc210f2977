//! Other runs on the same process, to set beside this one. Each is made on first use.

use super::Run;
use crate::scheme::settings::{BUDGET, RATIO};
use crate::scheme::{Settings, Value, catalogue};

/// What a run comes to with another ratio, and the automatic budget for that ratio.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RatioPoint {
    pub ratio: u64,
    pub delay: u64,
    pub simulations: u64,
}

impl Run {
    /// The most solutions that the plain queue would hold.
    pub(crate) fn queue_peak(&self) -> Option<u64> {
        *self.queue_peak.get_or_init(|| {
            let queue = Self::record(&self.timeline, &catalogue::QUEUE, &Settings::default());
            queue.ok().map(|run| run.total.peak_buffer)
        })
    }

    /// The run's own ratio, and the powers of two up to the one at which two zones are enough.
    pub(crate) fn by_ratio(&self) -> &[RatioPoint] {
        self.by_ratio.get_or_init(|| {
            let powers = 1..=self.timeline.solutions().max(4).next_power_of_two().ilog2();
            let mut ratios: Vec<u64> = powers
                .map(|power| 1 << power)
                .chain(self.last.zones.map(|zones| zones.ratio))
                .collect();
            ratios.sort_unstable();
            ratios.dedup();
            let point = |ratio| {
                let mut chosen = self.chosen.filtered(|setting| setting != BUDGET);
                chosen.set(RATIO, Some(Value::Whole(ratio)));
                let run = Self::record(&self.given, self.scheme, &chosen).ok()?;
                Some(RatioPoint {
                    ratio,
                    delay: run.delay(),
                    simulations: run.total.peak_simulations,
                })
            };
            ratios.into_iter().filter_map(point).collect()
        })
    }
}
