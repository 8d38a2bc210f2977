//! Where each part of the stage goes. It depends on the run, never on the tick, so nothing jumps.

use super::{Overlays, pair};
use crate::run::Run;
use crate::scene::{Rect, Size, ruler};

/// On a narrower stage, a chart goes below the stream and not beside it.
const NARROW: f64 = 620.0;
pub const GUTTER: f64 = 72.0;
const RIGHT_MARGIN: f64 = 8.0;
pub const ZONE_NAMES: f64 = 25.0;
pub const ROW: f64 = 30.0;
pub const GAP: f64 = 5.0;

/// What the axis of ticks gives up at its end, so that it never lines up with that of the steps.
pub const IN_THE_PANEL: f64 = 20.0;
/// A row of the stream, with the room for a label above it.
pub const STRIP: f64 = 38.0;
pub const NAMES: f64 = 15.0;
/// The stream's ruler, and the space above its panel.
pub const AROUND_THE_STREAM: f64 = ruler::HEIGHT + 10.0;
/// With room to spare, the stream and the buffer's size grow to so many times their heights.
const GROWTH: f64 = 1.4;
pub const BUFFER: f64 = 30.0;
const BUFFER_STATUS: f64 = 22.0;
const SIZE: f64 = 84.0;
const CHART: f64 = 205.0;
/// Beside a chart, the stream keeps this share of the width.
const STREAM_SHARE: f64 = 0.57;
const BEFORE_THE_CHART: f64 = 24.0;

/// A lane's height where the stage may be as high as it likes, and the most that it grows to.
struct LaneHeight {
    usual: f64,
    most: f64,
}

const TILED_LANE: LaneHeight = LaneHeight { usual: 58.0, most: 84.0 };
const ZONED_LANE: LaneHeight = LaneHeight { usual: 38.0, most: 66.0 };
const ONLY_LANE: LaneHeight = LaneHeight { usual: LEAST_LANES, most: LEAST_LANES };
// Of all the lanes together.
const LEAST_LANES: f64 = 46.0;
const MOST_USUAL_LANES: f64 = 420.0;

/// The rows on the step axis start after the gutter. The other parts include it.
pub struct Layout {
    pub whole: Rect,
    /// One of two stages has a title, and no headings of its own.
    pub title: Option<Rect>,
    pub zone_names: Rect,
    /// The process as given, if `pace` or `preprocess` has changed it.
    pub given: Option<Rect>,
    /// It has no height if the stage shares the row of the one above.
    pub process: Rect,
    pub(super) lanes: Rect,
    pub(super) lane_count: usize,
    pub ruler: Rect,
    pub buffer: Option<Rect>,
    /// The buffer's size over time.
    pub size: Option<Rect>,
    pub stream: Rect,
    pub chart: Option<Rect>,
}

impl Layout {
    pub fn new(run: &Run, size: Size, overlays: Overlays) -> Self {
        let lane_count = run.last.lanes.len();
        let (zoned, queued) = (run.has().zones, run.has().buffer);
        let transformed = run.shows_the_given();
        let charted = overlays.chart.is_some();
        let beside = charted && size.width >= NARROW && (zoned || queued);

        let omitted = overlays.omitted;
        let names = if zoned && !omitted.zones { ZONE_NAMES } else { GAP };
        let given = if transformed { ROW + GAP } else { 0.0 };
        let above_lanes = names + given + ROW + GAP;
        let unless = |gone: bool, height| if gone { 0.0 } else { height };
        let optional = unless(!overlays.shows_as_found(), STRIP) + unless(omitted.latest, NAMES);
        let stream = unless(omitted.stream, AROUND_THE_STREAM + STRIP + optional);
        let (buffer, plot) =
            (unless(!queued, BUFFER_STATUS + BUFFER), unless(!queued || omitted.size, SIZE));
        let streams = stream + buffer + plot;
        let lower = match (charted, beside) {
            (true, true) => streams.max(CHART),
            (true, false) => streams + CHART,
            _ => streams,
        };
        let LaneHeight { usual, most } = match (overlays.tiles, zoned) {
            (true, _) => TILED_LANE,
            (_, true) => ZONED_LANE,
            _ => ONLY_LANE,
        };
        let others = above_lanes + ruler::HEIGHT + lower;
        let count = lane_count as f64;
        let usual = unless(omitted.lanes, (usual * count).min(MOST_USUAL_LANES));
        let height = size.height.unwrap_or(others + usual);
        let lanes_height =
            unless(omitted.lanes, (height - others).clamp(LEAST_LANES, most * count));

        let whole = Rect::new(0.0, size.width, 0.0, height.max(others + lanes_height));
        let mut rest = whole.across(0.0, size.width - RIGHT_MARGIN);
        // Where a stroke may add a lane, the row under the pointer must not move with it.
        let may_grow = zoned && !run.has().listed_zones;
        let spare = height - others - lanes_height - (GROWTH - 1.0) * (stream + plot);
        rest.take_top(unless(may_grow || charted, 0.4 * spare.max(0.0)));
        let mut row = |height: f64| rest.take_top(height).across(GUTTER, size.width - RIGHT_MARGIN);
        let zone_names = row(names);
        let given =
            Some(row(given)).filter(|_| transformed).map(|row| row.down(row.top, row.top + ROW));
        let process = row(ROW);
        row(GAP);
        let (lanes, ruler) = (row(lanes_height), row(ruler::HEIGHT));

        let chart = charted.then(|| match (beside, zoned || queued) {
            (true, _) => {
                let split = STREAM_SHARE * rest.right;
                let chart = rest.across(split + BEFORE_THE_CHART, rest.right);
                rest.right = split;
                chart
            }
            (false, true) => rest.take_bottom(CHART),
            (false, false) => rest.take_bottom(rest.height() - stream - GAP),
        });
        let buffer = queued.then(|| rest.take_top(buffer));
        let grown = (rest.height() / (stream + plot).max(1.0)).min(GROWTH);
        let size = (plot > 0.0).then(|| rest.take_top(grown * plot));
        let stream = rest.take_top(grown * stream);
        Self {
            whole,
            title: None,
            zone_names,
            given,
            process,
            lanes,
            lane_count,
            ruler,
            buffer,
            size,
            stream,
            chart,
        }
    }

    /// The layout of a stage, and of the second stage under it if there is one.
    pub fn of(
        run: &Run,
        second: Option<&Run>,
        size: Size,
        overlays: Overlays,
    ) -> (Self, Option<Self>) {
        match second {
            Some(second) => {
                let [upper, lower] = pair::layouts([run, second], size, overlays.tiles);
                (upper, Some(lower))
            }
            None => (Self::new(run, size, overlays), None),
        }
    }

    /// The least height at which no lane is lower than `lane`, unless the lanes would take most of it.
    pub fn least_height(
        run: &Run,
        second: Option<&Run>,
        width: f64,
        overlays: Overlays,
        lane: f64,
    ) -> f64 {
        let (tight, lower) = Self::of(run, second, Size { width, height: Some(0.0) }, overlays);
        let both = || [&tight].into_iter().chain(&lower);
        let lanes: f64 = both().map(|layout| layout.lanes.height()).sum();
        let (others, count) =
            (tight.whole.height() - lanes, both().map(|layout| layout.lane_count).sum::<usize>());
        let wanted = if lanes > 0.0 { lane * count as f64 } else { 0.0 };
        others + wanted.min(1.5 * others).max(lanes)
    }

    /// All that runs in ticks.
    pub fn panel(&self) -> Rect {
        self.stream.down(self.size.unwrap_or(self.stream).top + GAP, self.stream.bottom)
    }

    pub fn lanes(&self) -> Rect {
        self.lanes
    }

    /// The row of `M[j]`. The highest simulation is on top, so a round runs down the stage.
    pub fn lane(&self, j: usize) -> Rect {
        let pitch = self.lanes.height() / self.lane_count as f64;
        let bottom = self.lanes.bottom - pitch * j as f64;
        self.lanes.down(bottom - pitch, bottom)
    }
}
