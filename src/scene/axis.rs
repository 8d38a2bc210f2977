//! From steps or ticks to `x`, and back. Time `t` is the cell from `x(t − 1)` to `x(t)`.

use crate::run::Run;
use crate::scheme::Zones;

/// Past this many times `Z_0`, a linear axis leaves the first zones too thin to name.
const MOST_UNITS_ON_A_LINEAR_AXIS: u64 = 48;

/// How an axis shares out its width, whatever that is: linearly between knots.
#[derive(Clone, Debug, PartialEq)]
pub struct Scale {
    /// Times with their shares of the width, both increasing from `(0, 0)` to `(extent, 1)`.
    knots: Vec<(f64, f64)>,
    pub log: bool,
}

impl Scale {
    pub fn linear(extent: u64) -> Self {
        Self { knots: vec![(0.0, 0.0), (extent.max(1) as f64, 1.0)], log: false }
    }

    /// The scale of a run's steps, and of `least` steps in any case. Unless `log` says which
    /// kind, it is the kind that suits the run.
    pub fn of_steps(run: &Run, log: Option<bool>, least: u64) -> Self {
        let length = run.timeline.length().max(run.given.length());
        let extent = with_room_to_draw(length).max(least);
        let crowded = |zones: Zones| extent / zones.unit > MOST_UNITS_ON_A_LINEAR_AXIS;
        if !log.unwrap_or(run.last.zones.is_some_and(crowded)) {
            return Self::linear(extent);
        }
        let unit = (run.delays.amortized.ceil() as u64).max(1);
        Self::by_zones(run.last.zones.unwrap_or(Zones { unit, ratio: 2 }), length, extent)
    }

    /// Every zone up to step `length` has the same width, and a narrower one may follow to draw in.
    fn by_zones(zones: Zones, length: u64, extent: u64) -> Self {
        let ends = (0..=zones.containing(length)).map(|j| zones.end(j).min(2 * extent) as f64);
        let mut knots: Vec<_> = [0.0].into_iter().chain(ends).zip((0..).map(f64::from)).collect();
        let (end, mut width) = knots.last().copied().unwrap_or_default();
        if end < extent as f64 {
            width += 0.4;
            knots.push((extent as f64, width));
        }
        Self { knots: knots.into_iter().map(|(step, at)| (step, at / width)).collect(), log: true }
    }

    pub fn extent(&self) -> u64 {
        self.knots.last().map_or(1, |&(time, _)| time as u64)
    }

    /// The times at which the scale bends.
    pub fn knots(&self) -> impl Iterator<Item = u64> {
        self.knots.iter().map(|&(time, _)| time as u64)
    }

    /// The time whose cell is at `share` of the width.
    pub fn time_at(&self, share: f64) -> u64 {
        let time = self.interpolate(share, |&(time, share)| (share, time));
        (time.ceil() as u64).clamp(1, self.extent())
    }

    /// Maps `value` along the knots, seen as `(from, to)` pairs. It stops at both ends.
    fn interpolate(&self, value: f64, pair: impl Fn(&(f64, f64)) -> (f64, f64)) -> f64 {
        let after =
            self.knots.partition_point(|knot| pair(knot).0 < value).clamp(1, self.knots.len() - 1);
        let (low, high) = (pair(&self.knots[after - 1]), pair(&self.knots[after]));
        low.1 + (high.1 - low.1) * ((value - low.0) / (high.0 - low.0)).clamp(0.0, 1.0)
    }
}

/// A little more than `length`, and rounded up, so that most edits leave the axis as it was.
fn with_room_to_draw(length: u64) -> u64 {
    let needed = (length + (length / 12).max(3)).max(if length == 0 { 32 } else { 16 });
    needed.next_multiple_of(1 << (needed.ilog2() - 3))
}

/// A scale laid out from `left` to `right`.
#[derive(Clone, Debug, PartialEq)]
pub struct Axis {
    pub scale: Scale,
    pub left: f64,
    pub right: f64,
}

/// One of a row of times, or several that are too close to be told apart.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mark {
    pub left: f64,
    pub right: f64,
    /// The index of its first time.
    pub index: usize,
}

impl Axis {
    /// The narrowest that a mark of its own can be.
    const GRAIN: f64 = 2.0;

    pub fn x(&self, time: u64) -> f64 {
        self.x_between(time as f64)
    }

    pub fn x_between(&self, time: f64) -> f64 {
        self.left + (self.right - self.left) * self.scale.interpolate(time, |&knot| knot)
    }

    /// The middle of a time's cell.
    pub fn middle(&self, time: u64) -> f64 {
        self.x_between(time as f64 - 0.5)
    }

    pub fn time_at(&self, x: f64) -> u64 {
        self.scale.time_at((x - self.left) / (self.right - self.left).max(1.0))
    }

    /// The marks for increasing `times`: at most one for each grain of the width, and none is
    /// dropped, so a lone time shows at any scale.
    pub fn marks(&self, times: &[u64]) -> Vec<Mark> {
        let times = &times[..times.partition_point(|&time| time <= self.scale.extent())];
        let (mut marks, mut index) = (Vec::new(), 0);
        while let Some(&first) = times.get(index) {
            let left = self.x(first.saturating_sub(1));
            let reach = if self.x(first) - left < Self::GRAIN {
                self.time_at(left + Self::GRAIN)
            } else {
                first
            };
            let count = times[index..].partition_point(|&time| time <= reach).max(1);
            marks.push(Mark { left, right: self.x(times[index + count - 1]), index });
            index += count;
        }
        marks
    }

    /// Times from 0 to `last`, no more than one for each unit of the width.
    pub fn columns(&self, last: u64) -> impl Iterator<Item = u64> {
        let stride = self.scale.extent().div_ceil((self.right - self.left).max(1.0) as u64);
        (0..last.div_ceil(stride)).map(move |column| column * stride).chain([last])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scenario::Scenario;

    fn axis(pattern: &str, log: Option<bool>) -> Axis {
        let run = Scenario::from_pattern(pattern).unwrap().run().unwrap();
        Axis { scale: Scale::of_steps(&run, log, 0), left: 50.0, right: 850.0 }
    }

    #[test]
    fn on_a_log_axis_every_zone_has_the_same_width() {
        let axis = axis("x31 .32 x", Some(true));
        for ends in [0, 2, 4, 8, 16, 32, 64].windows(2) {
            assert!((axis.x(ends[1]) - axis.x(ends[0]) - 125.0).abs() < 1e-9);
        }
    }

    #[test]
    fn every_cell_can_be_hit_and_there_is_room_after_the_last() {
        for (pattern, length) in [("", 0), ("x", 1), ("x31 .32 x", 64), ("x9 .40", 49)] {
            for axis in [false, true].map(|log| axis(pattern, Some(log))) {
                assert!(axis.scale.extent() >= length + 3);
                assert!(
                    (1..=axis.scale.extent()).all(|step| axis.time_at(axis.middle(step)) == step)
                );
            }
        }
    }

    #[test]
    fn the_axis_turns_logarithmic_when_the_first_zones_would_vanish() {
        assert_eq!(
            ["x31 .32 x", "x63 .64 x"].map(|pattern| axis(pattern, None).scale.log),
            [false, true]
        );
    }

    #[test]
    fn dense_times_share_marks_and_a_lone_one_keeps_its_own() {
        let axis = Axis { scale: Scale::linear(2_000_000), left: 0.0, right: 800.0 };
        let times: Vec<u64> = (1..=1_000_000).chain([1_999_999]).collect();
        let marks = axis.marks(&times);
        assert!(marks.len() <= 202);
        assert_eq!(marks.last().unwrap().index, 1_000_000);
    }
}
