//! How an axis shares out its width among steps or ticks, and the window on it when zoomed.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::run::Run;
use crate::scheme::Zones;
use crate::words::quoted;

/// Past this many times `Z_0`, a linear axis leaves the first zones too thin to name.
const MOST_UNITS_ON_A_LINEAR_AXIS: u64 = 80;
/// The closest zoom shows this many steps or ticks.
const LEAST_CELLS: f64 = 12.0;

/// Linear between its knots. It does not depend on the width in pixels.
#[derive(Clone, Debug, PartialEq)]
pub struct Scale {
    /// Times with their shares of the width, both increasing, the shares from 0 to 1.
    knots: Vec<(f64, f64)>,
    pub log: bool,
}

/// The times after `from`, through `to`. They are kept unrounded, so that small pans add up.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Window {
    pub from: f64,
    pub to: f64,
}

impl Window {
    pub fn rounded(self) -> Self {
        Self { from: self.from.round(), to: self.to.round() }
    }

    /// Reads `100-140`: the first and the last time on show.
    pub fn parse(text: &str) -> Result<Self> {
        let number = |text: &str| text.trim().parse::<u64>().ok();
        match text.split_once('-').and_then(|(first, last)| number(first).zip(number(last))) {
            Some((first, last)) if first <= last => {
                Ok(Self { from: first.saturating_sub(1) as f64, to: last as f64 })
            }
            _ => Err(Error::invalid(format!("{} is not a range such as 100-140", quoted(text)))),
        }
    }
}

/// The text that [`Window::parse`] reads back.
impl fmt::Display for Window {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}-{}", self.from.round() + 1.0, self.to.round())
    }
}

impl Scale {
    pub fn linear(extent: u64) -> Self {
        Self { knots: vec![(0.0, 0.0), (extent.max(1) as f64, 1.0)], log: false }
    }

    /// Linear up to `knee`, which is at `share` of the width, and linear again after it.
    pub fn bent(knee: u64, share: f64, extent: u64) -> Self {
        Self { knots: vec![(0.0, 0.0), (knee as f64, share), (extent as f64, 1.0)], log: false }
    }

    /// Each doubling has the same width.
    pub fn logarithmic(extent: u64) -> Self {
        Self::by_zones(&Zones::doubling(1), extent, extent)
    }

    /// The scale of a run's steps, and of `least` steps in any case. Unless `log` says which
    /// kind, it is the kind that suits the run.
    pub fn of_steps(run: &Run, log: Option<bool>, least: u64) -> Self {
        let length = run.timeline.length().max(run.given.length());
        let extent = Self::room_for(length).max(least);
        // Listed zones are dragged along the axis, which therefore cannot depend on them.
        let growing = run.last.zones.clone().filter(|_| !run.has().listed_zones);
        let unit = (run.timeline.delays().amortized.ceil() as u64).max(1);
        let zones = growing.unwrap_or(Zones::doubling(unit));
        let crowded =
            run.last.zones.is_some() && extent / zones.end(0) > MOST_UNITS_ON_A_LINEAR_AXIS;
        if log.unwrap_or(crowded) {
            Self::by_zones(&zones, length, extent)
        } else {
            Self::linear(extent)
        }
    }

    /// A little more than `length`, and rounded up, so that most edits leave the axis as it was.
    pub fn room_for(length: u64) -> u64 {
        let needed = (length + (length / 12).max(3)).max(if length == 0 { 32 } else { 16 });
        needed.next_multiple_of(1 << (needed.ilog2() - 3))
    }

    /// The scale of a run's ticks. With one simulation a tick is a step, so it lines up with `steps`.
    pub fn of_ticks(run: &Run, steps: &Self) -> Self {
        let in_line = !run.has().zones && !steps.log;
        Self::linear(run.ticks().max(if in_line {
            steps.extent()
        } else {
            run.timeline.last_step()
        }))
    }

    /// Every zone up to step `length` has the same width, and a narrower one may follow to draw in.
    fn by_zones(zones: &Zones, length: u64, extent: u64) -> Self {
        let ends = (0..=zones.containing(length)).map(|j| zones.end(j).min(2 * extent) as f64);
        let mut knots: Vec<_> = [0.0].into_iter().chain(ends).zip((0..).map(f64::from)).collect();
        let (end, mut width) = knots.last().copied().unwrap_or_default();
        if end < extent as f64 {
            width += 0.4;
            knots.push((extent as f64, width));
        }
        Self { knots: knots.into_iter().map(|(step, at)| (step, at / width)).collect(), log: true }
    }

    /// The last time before the scale: 0, unless it is zoomed.
    pub fn start(&self) -> u64 {
        self.knots.first().map_or(0, |&(time, _)| time as u64)
    }

    /// The last time on the scale.
    pub fn extent(&self) -> u64 {
        self.knots.last().map_or(1, |&(time, _)| time as u64)
    }

    pub fn shows(&self, time: u64) -> bool {
        (self.start()..=self.extent()).contains(&time)
    }

    /// The times at which the scale bends.
    pub fn knots(&self) -> impl Iterator<Item = u64> {
        self.knots.iter().map(|&(time, _)| time as u64)
    }

    /// A time's share of the width. Times off the scale are at its ends.
    pub fn share_of(&self, time: f64) -> f64 {
        self.interpolate(time, |&knot| knot)
    }

    /// The time whose cell is at `share` of the width.
    pub fn time_at(&self, share: f64) -> u64 {
        (self.exact_time_at(share).ceil() as u64).min(self.extent()).max(self.start() + 1)
    }

    /// The part of the scale in a window, to whole times, spread over the whole width.
    pub fn within(&self, window: Option<Window>) -> Self {
        let Some(Window { from, to }) = window.and_then(|window| self.fit(window.rounded())) else {
            return self.clone();
        };
        let (left, right) = (self.share_of(from), self.share_of(to));
        let inner = self.knots.iter().filter(|&&(time, _)| from < time && time < to);
        let inner = inner.map(|&(time, share)| (time, (share - left) / (right - left)));
        Self {
            knots: [(from, 0.0)].into_iter().chain(inner).chain([(to, 1.0)]).collect(),
            log: self.log,
        }
    }

    /// The window `factor` times as close, with the time at `about` of its width staying put.
    /// `None` is the whole scale.
    pub fn zoom(&self, window: Option<Window>, factor: f64, about: f64) -> Option<Window> {
        let (left, width) = self.place_of(window);
        let (anchor, zoomed) = (left + about * width, width / factor);
        let mut closer = self.window_at(anchor - about * zoomed, zoomed)?;
        if closer.to - closer.from < LEAST_CELLS {
            let from = self.exact_time_at(anchor) - about * LEAST_CELLS;
            closer = Window { from, to: from + LEAST_CELLS };
        }
        self.fit(closer)
    }

    /// The window moved to the right by `by` times its own width.
    pub fn pan(&self, window: Option<Window>, by: f64) -> Option<Window> {
        let (left, width) = self.place_of(window);
        self.fit(self.window_at(left + by * width, width)?)
    }

    pub fn center(&self, window: Option<Window>, share: f64) -> Option<Window> {
        let (_, width) = self.place_of(window);
        self.fit(self.window_at(share - width / 2.0, width)?)
    }

    /// A window as wide that shows `time`. It turns like a page, so that the picture mostly holds still.
    pub fn page_with(&self, window: Option<Window>, time: u64) -> Option<Window> {
        let (_, width) = self.place_of(window);
        let page = (self.share_of(time as f64) / (0.7 * width)).floor();
        self.fit(self.window_at((0.7 * page - 0.1) * width, width)?)
    }

    /// A window's left end and width, as shares of the whole.
    pub fn place_of(&self, window: Option<Window>) -> (f64, f64) {
        let Some(Window { from, to }) = window.and_then(|window| self.fit(window)) else {
            return (0.0, 1.0);
        };
        (self.share_of(from), self.share_of(to) - self.share_of(from))
    }

    fn window_at(&self, left: f64, width: f64) -> Option<Window> {
        let left = left.min(1.0 - width).max(0.0);
        (width < 0.999).then(|| Window {
            from: self.exact_time_at(left),
            to: self.exact_time_at(left + width),
        })
    }

    /// The window widened and moved as little as will put it on the scale, unless it then fills it.
    fn fit(&self, Window { from, to }: Window) -> Option<Window> {
        let (extent, length) = (self.extent() as f64, (to - from).max(LEAST_CELLS));
        let from = from.min(extent - length).max(0.0);
        (length < extent).then_some(Window { from, to: from + length })
    }

    fn exact_time_at(&self, share: f64) -> f64 {
        self.interpolate(share, |&(time, share)| (share, time))
    }

    /// Maps `value` along the knots, seen as `(from, to)` pairs. It stops at both ends.
    fn interpolate(&self, value: f64, pair: impl Fn(&(f64, f64)) -> (f64, f64)) -> f64 {
        let after =
            self.knots.partition_point(|knot| pair(knot).0 < value).clamp(1, self.knots.len() - 1);
        let (low, high) = (pair(&self.knots[after - 1]), pair(&self.knots[after]));
        low.1 + (high.1 - low.1) * ((value - low.0) / (high.0 - low.0)).clamp(0.0, 1.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scenario::Scenario;

    fn scale(pattern: &str, log: Option<bool>) -> Scale {
        Scale::of_steps(&Scenario::from_pattern(pattern).unwrap().run().unwrap(), log, 0)
    }

    #[test]
    fn on_a_log_axis_every_zone_has_the_same_width() {
        let scale = scale("x31 .32 x", Some(true));
        for ends in [0.0, 2.0, 4.0, 8.0, 16.0, 32.0, 64.0].windows(2) {
            assert!((scale.share_of(ends[1]) - scale.share_of(ends[0]) - 1.0 / 6.4).abs() < 1e-9);
        }
    }

    #[test]
    fn every_cell_can_be_hit_and_there_is_room_after_the_last() {
        for (pattern, length) in [("", 0), ("x", 1), ("x31 .32 x", 64), ("x9 .40", 49)] {
            for scale in [false, true].map(|log| scale(pattern, Some(log))) {
                assert!(scale.extent() >= length + 3);
                assert!(
                    (1..=scale.extent())
                        .all(|step| scale.time_at(scale.share_of(step as f64 - 0.5)) == step)
                );
            }
        }
    }

    #[test]
    fn the_axis_turns_logarithmic_when_the_first_zones_would_vanish() {
        assert_eq!(
            ["x63 .64 x", "x127 .128 x"].map(|pattern| scale(pattern, None).log),
            [false, true]
        );
    }

    #[test]
    fn zooming_goes_down_to_single_steps_about_a_fixed_point_and_back() {
        for scale in [false, true].map(|log| scale("x3 .999999999990 x", Some(log))) {
            let (aim, mut window) = (scale.time_at(0.8), None);
            for _ in 0..50 {
                window = scale.zoom(window, 2.0, 0.8);
            }
            let close = scale.within(window);
            assert_eq!(close.extent() - close.start(), 12);
            assert!(close.time_at(0.8).abs_diff(aim) <= 1);
            assert_eq!((0..50).fold(window, |window, _| scale.zoom(window, 0.5, 0.3)), None);
        }
    }

    #[test]
    fn a_window_stops_at_both_ends_and_a_page_shows_its_time() {
        let (scale, window) = (Scale::linear(1000), Some(Window { from: 100.0, to: 200.0 }));
        let shown = |window| (scale.within(window).start(), scale.within(window).extent());
        assert_eq!(
            [-9.0, 0.5, 99.0].map(|by| shown(scale.pan(window, by))),
            [(0, 100), (150, 250), (900, 1000)]
        );
        assert!((0..=1000).all(|time| scale.within(scale.page_with(window, time)).shows(time)));
    }
}
