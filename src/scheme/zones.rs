//! The zones `Z_j`, which share out the steps among the simulations.

use std::sync::Arc;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Zones {
    /// `Z_0` is steps `1..=unit`, and each later zone ends `ratio` times as far out. The unit is
    /// at least 1, and the ratio at least 2.
    Growing { unit: u64, ratio: u64 },
    /// The last step of each zone, strictly increasing. All later steps count as one more zone.
    Listed(Arc<[u64]>),
    /// Each is after one step, through another. They may overlap, or leave steps out, which then
    /// count as one more zone.
    Drawn(Arc<[(u64, u64)]>),
}

impl Zones {
    pub fn doubling(unit: u64) -> Self {
        Self::Growing { unit, ratio: 2 }
    }

    /// The zones of Algorithm 6: the unit is `2F`, where `F − 1` is the first solution's step.
    pub fn after_first_solution(step: u64) -> Self {
        Self::doubling(step.saturating_add(1).saturating_mul(2))
    }

    #[cfg(feature = "tools")]
    pub fn ratio(&self) -> Option<u64> {
        if let Self::Growing { ratio, .. } = *self { Some(ratio) } else { None }
    }

    /// The last step of `Z_j`. Saturates, far beyond any step that a run can reach.
    pub fn end(&self, j: usize) -> u64 {
        match self {
            Self::Growing { unit, ratio } => unit.saturating_mul(ratio.saturating_pow(j as u32)),
            Self::Listed(ends) => ends.get(j).copied().unwrap_or(u64::MAX),
            Self::Drawn(zones) => zones.get(j).map_or(u64::MAX, |&(_, end)| end),
        }
    }

    /// The last step before `Z_j`.
    pub fn before(&self, j: usize) -> u64 {
        match self {
            Self::Drawn(zones) if let Some(&(before, _)) = zones.get(j) => before,
            _ => j.checked_sub(1).map_or(0, |below| self.end(below)),
        }
    }

    /// The `j` of the zone that holds `step`.
    pub fn containing(&self, step: u64) -> usize {
        match self {
            Self::Growing { unit, .. } if step <= *unit => 0,
            Self::Growing { unit, ratio } => (step.div_ceil(*unit) - 1).ilog(*ratio) as usize + 1,
            Self::Listed(ends) => ends.partition_point(|&end| end < step),
            Self::Drawn(zones) => {
                zones.iter().take_while(|&&(before, end)| step <= before || end < step).count()
            }
        }
    }

    /// How many zones end at or before `step`.
    pub fn ended_by(&self, step: u64) -> usize {
        self.containing(step.saturating_add(1))
    }
}

/// The least `N` with `2^N ≥ base^exponent`. The power may pass 128 bits, and floats would round.
pub fn doublings_to_reach(base: u64, exponent: u32) -> usize {
    if base <= 1 {
        return 0;
    }
    let mut digits: Vec<u64> = vec![1];
    for _ in 0..exponent {
        let mut carry: u128 = 0;
        for digit in &mut digits {
            carry += u128::from(*digit) * u128::from(base);
            *digit = carry as u64;
            carry >>= 64;
        }
        digits.extend((carry > 0).then_some(carry as u64));
    }
    let top = digits.last().map_or(0, |digit| digit.ilog2() as usize);
    64 * (digits.len() - 1) + top + usize::from(!base.is_power_of_two())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn zones_are_closed_on_their_last_step() {
        let zones = Zones::Growing { unit: 2, ratio: 3 };
        assert_eq!(
            [1, 2, 3, 6, 7, 18, 19].map(|step| zones.containing(step)),
            [0, 0, 1, 1, 2, 2, 3]
        );
        assert_eq!([0, 1, 2, 5, 6].map(|step| zones.ended_by(step)), [0, 0, 1, 1, 2]);
    }

    #[test]
    fn doublings_are_exact_past_the_reach_of_floats() {
        assert_eq!([0, 1, 2, 3, 4, 5].map(|base| doublings_to_reach(base, 2)), [0, 0, 2, 4, 4, 5]);
        assert_eq!(doublings_to_reach(1 << 52, 10), 520);
        assert_eq!(doublings_to_reach((1 << 52) + 1, 10), 521);
        assert_eq!(doublings_to_reach((1 << 53) - 1, 10), 530);
    }
}
