//! The solutions that a scheme holds: in a queue, or in the variables of a scheme of one's own.

use super::{Moment, Run};
use crate::process::Rank;

impl Run {
    /// The earliest come first.
    pub(crate) fn held_at(
        &self,
        moment: &Moment,
    ) -> Box<dyn DoubleEndedIterator<Item = Rank> + '_> {
        let Some(logged) = self.logged() else { return Box::new(moment.tally.buffer()) };
        let tick = moment.tick;
        let held = logged.holds.iter().filter(move |&&(_, from, to)| (from..to).contains(&tick));
        Box::new(held.map(|&(rank, ..)| rank))
    }

    pub(crate) fn holds(&self, rank: Rank, tick: u64) -> bool {
        let Some(logged) = self.logged() else {
            let is_found = self.has().buffer && self.timeline.step_of(rank) <= tick;
            return is_found && self.output_tick(rank).is_none_or(|output| output > tick);
        };
        let own = &logged.holds[logged.holds.partition_point(|&(other, ..)| other < rank)..];
        let mut own = own.iter().take_while(|&&(other, ..)| other == rank);
        own.any(|&(_, from, to)| (from..to).contains(&tick))
    }

    /// How many are held after a tick, by a scheme with a buffer.
    pub(crate) fn count_held(&self, tick: u64) -> u64 {
        let Some(logged) = self.logged() else {
            return u64::from(self.timeline.found_by(tick)) - self.outputs_by(tick) as u64;
        };
        let past = &logged.sizes[..logged.sizes.partition_point(|&(from, _)| from <= tick)];
        past.last().map_or(0, |&(_, size)| size)
    }
}
