//! Two stages on one clock, one above the other. Both have the same axes, and leave out all but
//! their lanes, their memory and their outputs.

use super::layout::{AROUND_THE_STREAM, BUFFER, GAP, GUTTER, Layout, ROW, STRIP, ZONE_NAMES};
use super::{Omitted, Overlays, Stage};
use crate::run::Run;
use crate::scene::{Layer, Rect, Size, Text, ruler};
use crate::words::{counted, grouped};

const TITLE: f64 = 20.0;
const BETWEEN: f64 = 8.0;
/// The heights of a lane: the least, the usual one and the most.
const LANE: [f64; 3] = [7.0, 28.0, 46.0];
const ONLY_LANE: f64 = 28.0;

pub fn omitted(besides: Omitted) -> Omitted {
    Omitted {
        as_found: true,
        latest: true,
        size: true,
        budget: besides.budget,
        ..Omitted::default()
    }
}

/// Another run, shown with a stage's own.
#[derive(Clone, Copy, Debug)]
pub struct Second<'a> {
    pub run: &'a Run,
    /// It is an earlier state of the same work.
    pub is_pinned: bool,
    /// Only its outputs are shown, in the place of the row "as found".
    pub is_pale: bool,
}

impl<'a> Second<'a> {
    /// Its run, if that has a stage of its own.
    pub fn staged(self) -> Option<&'a Run> {
        (!self.is_pale).then_some(self.run)
    }
}

pub fn layouts(runs: [&Run; 2], size: Size, tiles: bool) -> [Layout; 2] {
    let [least, usual, most] = LANE.map(|lane| if tiles { 1.5 * lane } else { lane });
    let zoned = runs.iter().filter(|run| run.has().zones);
    let count = zoned.map(|run| run.last.lanes.len()).sum::<usize>().max(1) as f64;
    let others = stacked(runs, size.width, 0.0)[1].stream.bottom;
    let room = size.height.map_or((usual * count).min(420.0), |height| height - others);
    let mut both = stacked(runs, size.width, (room / count).clamp(least.min(200.0 / count), most));
    let whole =
        Rect::new(0.0, size.width, 0.0, both[1].stream.bottom.max(size.height.unwrap_or(0.0)));
    both.iter_mut().for_each(|layout| layout.whole = whole);
    both
}

/// `lane` is the height of each lane that has a zone.
fn stacked([upper, lower]: [&Run; 2], width: f64, lane: f64) -> [Layout; 2] {
    let mut rest = Rect::new(0.0, width - 8.0, 0.0, f64::MAX);
    let first = place(upper, &mut rest, lane, true);
    rest.take_top(BETWEEN);
    [first, place(lower, &mut rest, lane, lower.timeline != upper.timeline)]
}

fn place(run: &Run, rest: &mut Rect, lane: f64, has_its_process: bool) -> Layout {
    let (has, lane_count) = (run.has(), run.last.lanes.len());
    let title = Some(rest.take_top(TITLE));
    let mut row = |height: f64| rest.take_top(height).across(GUTTER, rest.right);
    let zone_names = row(if has.zones { ZONE_NAMES } else { 2.0 });
    let given = (has_its_process && run.shows_the_given()).then(|| row(ROW + GAP));
    let process = row(if has_its_process { ROW - 4.0 } else { 0.0 });
    row(if has_its_process { GAP } else { 0.0 });
    let lanes = row(if has.zones { lane * lane_count as f64 } else { ONLY_LANE });
    let ruler = row(if has_its_process { ruler::HEIGHT - 2.0 } else { 2.0 });
    Layout {
        whole: *rest,
        title,
        zone_names,
        given: given.map(|row| row.down(row.top, row.top + ROW)),
        process,
        lanes,
        lane_count,
        ruler,
        buffer: has.buffer.then(|| rest.take_top(BUFFER)),
        size: None,
        stream: rest.take_top(STRIP + AROUND_THE_STREAM - GAP),
        chart: None,
    }
}

/// The scheme's name, and what it holds in memory.
pub fn draw_title(stage: &Stage, is_pinned: bool) -> Layer {
    let (mut layer, Stage { run, moment, .. }) = (Layer::new("Memory"), stage);
    let Some(row) = stage.layout.title else { return Layer::default() };
    let rules = if run.has().keeps_the_papers_rules() || run.logged().is_some() {
        ""
    } else {
        ", other rules"
    };
    let name = format!("*{}{}{rules}*", if is_pinned { "Pinned: " } else { "" }, run.scheme.name);
    let name = Text::new(&name, (row.left, row.center().1)).sized(15.0);
    let tally = moment.tally;
    let moving = counted(tally.simulations, "simulation");
    let (main, peak, other) = if run.has().buffer {
        (counted(tally.buffered, "solution"), tally.peak_buffer, moving)
    } else {
        (moving, tally.peak_simulations, "no solution".to_owned())
    };
    let holds = format!("holds *{main}* (peak {})", grouped(peak));
    let ended = if moment.stopped {
        format!(" · ended on tick {}", grouped(moment.tick))
    } else {
        String::new()
    };
    let wordings = [format!("{holds} and {other}{ended}"), holds, format!("*{main}*")];
    let texts = wordings.map(|words| Text::new(&words, (name.bounds().right + 10.0, name.at.1)));
    layer.write(name);
    texts
        .into_iter()
        .find(|text| text.bounds().right <= row.right)
        .into_iter()
        .for_each(|text| layer.write(text));
    layer
}

/// The lower stage, at the upper one's clock.
pub fn draw_second(upper: &Stage, second: Second, layout: Layout, tick: u64) -> Layer {
    let moment = second.run.moment(tick);
    let lower = Stage {
        run: second.run,
        moment: &moment,
        overlays: Overlays { tiles: false, ..upper.overlays },
        phase: if moment.tick == tick { upper.phase } else { 1.0 },
        passed: upper.passed.filter(|_| moment.tick == tick),
        highlights: &[],
        pointer: None,
        marked: None,
        draft: None,
        second: None,
        layout,
        steps: upper.steps.clone(),
        ticks: upper.ticks.clone(),
        ..*upper
    };
    let mut layer = Layer::new("Second stage");
    layer.parts = lower.rows();
    layer.parts.extend([draw_title(&lower, second.is_pinned), super::motion::draw(&lower)]);
    layer
}
