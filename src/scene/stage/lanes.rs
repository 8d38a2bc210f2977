//! A lane for each simulation: its zone, the way it has come, and its cursor.

use super::solutions::Solution;
use super::{Stage, flag, tiles};
use crate::scene::shape::Figure;
use crate::scene::{Color, Layer, Medium, Rect, Text, Word};
use crate::scheme::{Position, Turn};

const RETIRED_OPACITY: f64 = 0.45;
/// In a lower lane, only the simulation that moves has a flag.
const LOWEST_WITH_FLAGS: f64 = 22.0;

/// One simulation's row. From the top down: its flag, its track, and its tiles.
pub struct LaneRow {
    pub j: usize,
    pub row: Rect,
    pub flag: Option<Rect>,
    pub track: Rect,
    pub tiles: Rect,
    pub color: Color,
    /// Where it stands, unless it has yet to be born.
    pub at: Option<Position>,
    /// It made this tick's move, or is about to make the first.
    pub active: bool,
}

impl Stage<'_> {
    pub(super) fn lane(&self, j: usize) -> LaneRow {
        let row = self.layout.lane(j);
        let mut rest = row.inset(0.0, (0.06 * row.height()).min(3.0));
        let tiles = rest.take_bottom(if self.overlays.tiles { 0.36 * rest.height() } else { 0.0 });
        let flagged = rest.height() >= LOWEST_WITH_FLAGS;
        let flag = flagged.then(|| rest.take_top((0.54 * rest.height()).clamp(Text::SMALL, 21.0)));
        LaneRow {
            j,
            row,
            flag,
            track: rest.inset(0.0, if flagged { 1.0 } else { 0.1 * rest.height() }),
            tiles,
            color: if self.run.has().zones { Color::Zone(j) } else { Color::OUTPUT },
            at: self.moment.after.lanes.get(j).copied(),
            active: self.active().is_some_and(|(lane, _)| lane == j),
        }
    }

    /// The lane that made this tick's move or is about to make the first, and its turn.
    pub(super) fn active(&self) -> Option<(usize, Option<Turn>)> {
        let first = (self.moment.first_lane(), self.moment.after.turn);
        self.moment
            .mover()
            .or((self.moment.tick == 0).then_some(first))
            .filter(|_| self.is_under_way())
    }

    /// The step at which `M[j]` is born, if it is a copy.
    pub(super) fn birth_step(&self, j: usize) -> Option<u64> {
        let copied = j >= self.run.has().loaded;
        self.run.last.zones.as_ref().filter(|_| copied).map(|zones| zones.before(j - 1))
    }
}

pub fn draw(layer: &mut Layer, stage: &Stage, solutions: &[Solution]) {
    let joined = Solution::joined(solutions);
    let lanes: Vec<_> = (0..stage.run.last.lanes.len()).map(|j| stage.lane(j)).collect();
    layer.raise();
    for lane in &lanes {
        draw_ground(layer, stage, lane);
    }
    layer.raise();
    for lane in &lanes {
        draw_name(layer, stage, lane);
        draw_trail(layer, stage, lane);
    }
    layer.raise();
    for lane in &lanes {
        draw_passed(layer, stage, lane, &joined);
        draw_own(layer, stage, lane, solutions);
    }
    if stage.overlays.tiles {
        layer.raise();
        lanes.iter().for_each(|lane| tiles::draw(layer, stage, lane));
    }
    layer.raise();
    for lane in &lanes {
        let (before, end) = zone_of(stage, lane);
        stage.cross_out_lost(layer, lane.track, before, end);
    }
    // The active flag goes last: in low lanes it is larger than its row.
    for active in [false, true] {
        layer.raise();
        lanes
            .iter()
            .filter(|lane| lane.active == active)
            .for_each(|lane| flag::draw(layer, stage, lane));
    }
}

/// The steps whose solutions are the lane's to output: after the first, through the second.
fn zone_of(stage: &Stage, lane: &LaneRow) -> (u64, u64) {
    stage
        .moment
        .after
        .zones
        .as_ref()
        .map_or((0, 0), |zones| (zones.before(lane.j), zones.end(lane.j)))
}

fn opacity(lane: &LaneRow) -> f64 {
    if lane.at.is_none_or(|at| at.retired) && !lane.active { RETIRED_OPACITY } else { 1.0 }
}

fn draw_ground(layer: &mut Layer, stage: &Stage, lane: &LaneRow) {
    let (axis, y) = (&stage.steps, lane.track.center().1);
    if lane.active && stage.medium != Medium::Paper {
        layer.draw(
            Color::Ink.tint(0.065),
            lane.row.across(0.0, stage.layout.whole.right).rounded(6.0),
        );
    }
    let (before, end) = zone_of(stage, lane);
    let zone = lane.track.across(axis.x(before), axis.x(end)).inset(0.0, -1.0);
    layer.draw(lane.color.tint(0.2 * opacity(lane)), zone);
    if lane.at.is_some() {
        layer.draw(
            Color::Muted.stroke(1.0).faded(0.2),
            Figure::segment((axis.left, y), (axis.right, y)),
        );
    }
}

fn draw_name(layer: &mut Layer, stage: &Stage, lane: &LaneRow) {
    let name = if stage.run.has().zones { format!("M[{}]", lane.j) } else { "M".to_owned() };
    let size = (lane.row.height() - 1.0).clamp(10.0, 15.0);
    // Lanes lower than their names have them in two columns. Lower still, every few share one.
    let crowding = size / lane.row.height();
    let (columns, every) =
        if crowding > 1.0 && crowding <= 2.0 { (2, 1) } else { (1, crowding.ceil() as usize) };
    let beside_active = stage.active().is_some_and(|(active, _)| active.abs_diff(lane.j) < every);
    if (lane.active || (lane.j.is_multiple_of(every) && !beside_active))
        && (lane.at.is_some() || layer.shows_future())
    {
        let markup = if lane.active { format!("*{name}*") } else { name };
        let color = if opacity(lane) < 1.0 { Color::Muted } else { lane.color };
        let lowered = if lane.flag.is_some() && !stage.overlays.tiles { 2.0 } else { 0.0 };
        let mut name = Text::beside(&markup, lane.row).sized(size).colored(color);
        name.at = (
            name.at.0 + if columns == 2 { 5.0 - 34.0 * (lane.j % 2) as f64 } else { 0.0 },
            name.at.1 + lowered,
        );
        layer.write(name.explained(Word::Simulation));
    }
}

/// The steps that the simulation has made. A copy's trail branches off its parent's.
fn draw_trail(layer: &mut Layer, stage: &Stage, lane: &LaneRow) {
    if lane.at.is_none() {
        return;
    }
    let (axis, y) = (&stage.steps, lane.track.center().1 + stage.copy_offset(lane.j));
    let start = match stage.birth_step(lane.j) {
        Some(step) if step > axis.scale.extent() => return,
        Some(step) if step < axis.scale.start() => vec![(axis.left, y)],
        Some(step) => {
            vec![(axis.x(step), stage.lane(lane.j - 1).track.center().1), (axis.x(step), y)]
        }
        None => vec![(axis.left, y)],
    };
    let trail = start.into_iter().chain([(stage.cursor_x(lane.j), y)]).collect();
    layer.draw(
        lane.color.stroke(2.5_f64.min(lane.track.height())).faded(0.6 * opacity(lane)),
        Figure::Line(trail),
    );
}

fn draw_own(layer: &mut Layer, stage: &Stage, lane: &LaneRow, solutions: &[Solution]) {
    let (before, end) = zone_of(stage, lane);
    let [first, last] =
        [before, end].map(|step| solutions.partition_point(|solution| solution.step <= step));
    for solution in &solutions[first..last] {
        solution.draw(layer, lane.track, lane.color, stage.state_of(solution.rank), opacity(lane));
    }
}

/// Faintly, the solutions that the simulation has passed outside its zone.
fn draw_passed(layer: &mut Layer, stage: &Stage, lane: &LaneRow, joined: &[(Solution, bool)]) {
    let (axis, y, (before, end)) = (&stage.steps, lane.track.center().1, zone_of(stage, lane));
    let (born, reached) = (stage.birth_step(lane.j).unwrap_or(0), lane.at.map_or(0, |at| at.steps));
    let radius = (lane.track.height() / 2.0).min(3.5);
    for (after, through) in [(born, before.min(reached)), (end.max(born), reached)] {
        let (left, right) = (axis.x(after), axis.x(through));
        for &(solution, thin) in joined.iter().take_while(|(solution, _)| solution.step <= through)
        {
            let cell = Rect::new(
                solution.left.max(left),
                solution.right.min(right),
                y - radius,
                y + radius,
            );
            if thin && cell.width() > 0.0 {
                layer.draw(lane.color.tint(0.22 * opacity(lane)), cell);
            } else if !thin && solution.step > after && radius >= 2.5 {
                let dot = Figure::dot(
                    (f64::midpoint(solution.left, solution.right), y),
                    radius.min(0.35 * (solution.right - solution.left)),
                );
                layer.draw(lane.color.tint(0.5 * opacity(lane)), dot);
            }
        }
    }
}
