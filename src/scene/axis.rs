//! From steps or ticks to `x`, and back. Time `t` is the cell from `x(t − 1)` to `x(t)`.

use super::Scale;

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
    /// The index of its first time.
    pub index: usize,
    /// How far its last time is from its first.
    pub spread: f64,
}

impl Axis {
    /// The narrowest that a mark of its own can be.
    const GRAIN: f64 = 2.0;

    pub fn x(&self, time: u64) -> f64 {
        self.x_between(time as f64)
    }

    pub fn x_between(&self, time: f64) -> f64 {
        self.left + (self.right - self.left) * self.scale.share_of(time)
    }

    /// The middle of a time's cell.
    pub fn middle(&self, time: u64) -> f64 {
        self.x_between(time as f64 - 0.5)
    }

    pub fn share_at(&self, x: f64) -> f64 {
        (x - self.left) / (self.right - self.left).max(1.0)
    }

    pub fn time_at(&self, x: f64) -> u64 {
        self.scale.time_at(self.share_at(x))
    }

    /// The time whose cell ends nearest to `x`.
    pub fn boundary_at(&self, x: f64) -> u64 {
        let time = self.time_at(x);
        time - u64::from(x < self.middle(time))
    }

    /// The marks for those of the increasing `times` that are on the axis: at most one for each
    /// grain of the width. None is dropped, so a lone time shows at any scale.
    pub fn marks(&self, times: &[u64]) -> Vec<Mark> {
        let times = &times[..times.partition_point(|&time| time <= self.scale.extent())];
        let mut index = times.partition_point(|&time| time <= self.scale.start());
        let mut marks = Vec::new();
        while let Some(&first) = times.get(index) {
            let left = self.x(first - 1);
            let reach = if self.x(first) - left < Self::GRAIN {
                self.time_at(left + Self::GRAIN).max(first)
            } else {
                first
            };
            // Times differ, so no more can lie within reach than there are cells.
            let cells = reach - first + 1;
            let candidates = &times[index..][..cells.min((times.len() - index) as u64) as usize];
            let count = match candidates.last() {
                Some(&last) if last <= reach => candidates.len(),
                _ => candidates.partition_point(|&time| time <= reach),
            };
            marks.push(Mark { index, spread: self.x(times[index + count - 1]) - self.x(first) });
            index += count;
        }
        marks
    }

    /// The times on the axis up to `last`, no more than one for each unit of the width.
    pub fn columns(&self, last: u64) -> impl Iterator<Item = u64> {
        let (start, last) = (self.scale.start(), last.min(self.scale.extent()));
        let stride =
            (self.scale.extent() - start).div_ceil((self.right - self.left).max(1.0) as u64);
        let before_last = (0..last.saturating_sub(start).div_ceil(stride))
            .map(move |column| start + column * stride);
        before_last.chain((last >= start).then_some(last))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_crowd_has_few_marks_and_a_lone_time_keeps_its_own_mark() {
        let axis = Axis { scale: Scale::linear(2_000_000), left: 0.0, right: 800.0 };
        let sparse = (500_010..1_000_000).step_by(10);
        let times: Vec<u64> = (1..=500_000).chain(sparse).chain([1_999_999]).collect();
        let marks = axis.marks(&times);
        assert!(marks.len() <= 202);
        assert_eq!(marks.last(), Some(&Mark { index: times.len() - 1, spread: 0.0 }));
    }
}
