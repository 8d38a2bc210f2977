//! A lane for each simulation: its zone, the way it has come, and its cursor.

use super::solutions::Solutions;
use super::{Stage, color_of_lane, cursor, tiles};
use crate::scene::{Color, Layer, Rect, Text, Word, marks};
use crate::scheme::{Position, Turn};

/// A lower lane has no room for words above its track.
const LOWEST_WITH_A_HEAD: f64 = 27.0;
const HEAD: f64 = 14.0;
const HIGHEST_TRACK: f64 = 30.0;
const HIGHEST_TILES: f64 = 22.0;

/// One simulation's row. From the top down: the head of its cursor, its track, and its tiles.
pub struct LaneRow {
    pub j: usize,
    pub row: Rect,
    pub head: Option<Rect>,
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
        let tiled =
            if self.overlays.tiles { (0.33 * row.height()).min(HIGHEST_TILES) } else { 0.0 };
        let spare = row.height() - HEAD - HIGHEST_TRACK - tiled;
        let mut rest = row.inset(0.0, (spare / 2.0).max((0.06 * row.height()).min(1.0)));
        let tiles = rest.take_bottom(tiled);
        let head = (rest.height() >= LOWEST_WITH_A_HEAD).then(|| rest.take_top(HEAD));
        LaneRow {
            j,
            row,
            head,
            track: rest,
            tiles,
            color: color_of_lane(self.run, j),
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
}

pub fn draw(layer: &mut Layer, stage: &Stage, solutions: &Solutions) {
    let lanes: Vec<_> = (0..stage.run.last.lanes.len()).map(|j| stage.lane(j)).collect();
    layer.raise();
    for lane in &lanes {
        draw_name(layer, stage, lane);
        draw_ground(layer, stage, lane);
    }
    layer.raise();
    lanes.iter().for_each(|lane| draw_trail(layer, stage, lane));
    layer.raise();
    for lane in &lanes {
        let waits = |&rank: &_| stage.is_wanted(rank) && !stage.has_left_its_lane(rank);
        let color = |rank| Some(rank).filter(waits).map(|_| lane.color);
        solutions.draw(
            layer,
            lane.track.inset(0.0, 0.05 * lane.track.height()),
            zone_of(stage, lane),
            color,
        );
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
    // The one that moves goes last: in low lanes its words are higher than its row.
    for active in [false, true] {
        layer.raise();
        let alike = lanes.iter().filter(|lane| lane.active == active);
        alike.for_each(|lane| cursor::draw(layer, stage, lane));
    }
}

/// The steps whose solutions are the lane's to output: after the first, through the second.
pub fn zone_of(stage: &Stage, lane: &LaneRow) -> (u64, u64) {
    let zones = stage.moment.after.zones.as_ref();
    zones.map_or((0, u64::MAX), |zones| (zones.before(lane.j), zones.end(lane.j)))
}

fn draw_ground(layer: &mut Layer, stage: &Stage, lane: &LaneRow) {
    let (before, end) = zone_of(stage, lane);
    let zone = lane.track.across(stage.steps.x(before), stage.steps.x(end));
    if stage.run.last.zones.is_none() || zone.width() == 0.0 && stage.run.logged().is_some() {
        marks::line(layer, lane.track);
    } else if zone.width() > 0.0 {
        marks::own_zone(layer, zone, lane.color);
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
        let color = if lane.at.is_some() { lane.color } else { Color::Muted };
        let mut name = Text::beside(&markup, lane.track).sized(size).colored(color);
        name.at.0 += if columns == 2 { 5.0 - 34.0 * (lane.j % 2) as f64 } else { 0.0 };
        layer.write(name.explained(Word::Simulation));
    }
}

/// The steps that the simulation has made. A copy's trail branches off its parent's.
fn draw_trail(layer: &mut Layer, stage: &Stage, lane: &LaneRow) {
    if lane.at.is_none() {
        return;
    }
    let (axis, y) = (&stage.steps, lane.track.center().1 + stage.copy_offset(lane.j));
    let start = match stage.run.birth_of(lane.j) {
        Some((_, step)) if step > axis.scale.extent() => return,
        Some((_, step)) if step < axis.scale.start() => vec![(axis.left, y)],
        Some((parent, step)) => {
            vec![(axis.x(step), stage.lane(parent).track.center().1), (axis.x(step), y)]
        }
        None => vec![(axis.left, y)],
    };
    let trail = start.into_iter().chain([(stage.cursor_x(lane.j), y)]).collect();
    marks::trail(layer, trail, lane.color, lane.active);
}
