//! The stage on which a student is the scheduler. It shows their own moves, and nothing to come.

use std::ops::RangeInclusive;

use super::marks::{self, Disc};
use super::{Color, Layer, Point, Rect, Scene, Size, Text};
use crate::practice::{Move, Puzzle, Standing};
use crate::process::Rank;

const GUTTER: f64 = 72.0;
const ZONE_NAMES: f64 = 28.0;
const PROCESS: f64 = 38.0;
const NUMBERS: f64 = 24.0;
const OUTPUTS: f64 = 40.0;
const LANES: RangeInclusive<f64> = 44.0..=72.0;
/// In narrower cells, the numbers of neighbouring steps would touch.
const NUMBERED_CELL: f64 = 19.0;

/// What is marked on the lanes, each a simulation and a step.
#[derive(Clone, Copy, Debug, Default)]
pub struct Marked {
    pub picked: Option<(usize, u64)>,
    /// The student's last move, which has been put right.
    pub wrong: Option<Move>,
}

/// Where the cells are.
#[derive(Clone, Copy, Debug)]
pub struct Grid {
    area: Rect,
    lanes: usize,
    steps: u64,
}

impl Grid {
    pub fn new(puzzle: &Puzzle, size: Size) -> Self {
        let (lanes, top) = (puzzle.lanes(), ZONE_NAMES + PROCESS + NUMBERS);
        let room = size.height.map_or(0.0, |height| (height - top - 2.0 * OUTPUTS) / lanes as f64);
        let bottom = top + lanes as f64 * room.clamp(*LANES.start(), *LANES.end());
        Self {
            area: Rect::new(GUTTER, size.width - 4.0, top, bottom),
            lanes,
            steps: puzzle.last_step(),
        }
    }

    /// The simulation and the step under a point. Over a queue's one lane, the process's row will do.
    pub fn cell_at(&self, (x, y): Point) -> Option<(usize, u64)> {
        let row = if self.lanes == 1 && y > ZONE_NAMES { y.max(self.area.top) } else { y };
        let lane = (0..self.lanes).find(|&j| self.lane(j).contains((x, row)))?;
        Some((lane, (((x - self.area.left) / self.pitch()) as u64 + 1).min(self.steps)))
    }

    fn pitch(&self) -> f64 {
        self.area.width() / self.steps as f64
    }

    /// Where a step's cell ends.
    fn x(&self, step: u64) -> f64 {
        self.area.left + self.pitch() * step.min(self.steps) as f64
    }

    fn cell(&self, row: Rect, step: u64) -> Rect {
        row.across(self.x(step.saturating_sub(1)), self.x(step))
    }

    /// The highest simulation is on top.
    fn lane(&self, j: usize) -> Rect {
        let height = self.area.height() / self.lanes as f64;
        let bottom = self.area.bottom - height * j as f64;
        self.area.down(bottom - height, bottom)
    }

    /// The part of a lane under the head of its cursor.
    fn track(&self, j: usize) -> Rect {
        let lane = self.lane(j);
        lane.down(lane.top + 16.0, (lane.top + 48.0).min(lane.bottom - 2.0))
    }
}

pub fn draw(puzzle: &Puzzle, moves: &[Move], marked: Marked, grid: Grid) -> Scene {
    let (standing, mut layer) = (puzzle.after(moves), Layer::new("Timeline"));
    draw_zones(&mut layer, puzzle, grid);
    draw_process(&mut layer, puzzle, grid);
    for j in 0..puzzle.lanes() {
        draw_lane(&mut layer, puzzle, &standing, grid, j);
    }
    if let Some(Move { simulation, stop, .. }) = marked.wrong {
        layer.draw(
            Color::Ink.stroke(2.0).dashed(),
            grid.cell(grid.track(simulation), stop).rounded(6.0),
        );
    }
    marked
        .picked
        .into_iter()
        .for_each(|(j, step)| layer.mark(grid.cell(grid.track(j), step).rounded(6.0)));
    let mut rest = grid.area.down(grid.area.bottom + 6.0, f64::MAX);
    let mut layers = vec![layer];
    if puzzle.drill.is_queue {
        let (mut buffer, row) = (Layer::new("Buffer"), rest.take_top(OUTPUTS));
        buffer.write(Text::beside("*buffer*", row));
        buffer.write(Text::new(
            &format!("holds *{}*", standing.buffered),
            (row.left, row.center().1),
        ));
        layers.push(buffer);
    }
    layers.push(draw_outputs(puzzle, &standing, rest.take_top(OUTPUTS)));
    Scene { width: grid.area.right + 4.0, height: rest.top, layers }
}

fn color_at(puzzle: &Puzzle, step: u64) -> Color {
    Color::zone(puzzle.zones().map_or(0, |zones| zones.containing(step)), puzzle.lanes())
}

/// The solutions, each with its step.
fn solutions(puzzle: &Puzzle) -> impl Iterator<Item = (u64, Rank)> {
    puzzle.run.timeline.solution_steps().iter().copied().zip(1..)
}

fn disc(cell: Rect, color: Color, rank: Option<Rank>) -> Disc {
    Disc {
        center: cell.center(),
        radius: Disc::radius_for(cell.width(), cell.height()),
        color,
        rank,
    }
}

/// A line with a notch for each step, so that they can be counted.
fn draw_steps(layer: &mut Layer, grid: Grid, row: Rect) {
    layer.raise();
    marks::line(layer, row);
    (1..=grid.steps).for_each(|step| marks::notch(layer, grid.cell(row, step).center()));
    layer.raise();
}

fn draw_zones(layer: &mut Layer, puzzle: &Puzzle, grid: Grid) {
    let Some(zones) = puzzle.zones() else { return };
    for j in (0..puzzle.lanes()).filter(|&j| zones.before(j) < grid.steps) {
        let (left, right) = (grid.x(zones.before(j)), grid.x(zones.end(j)));
        let color = Color::zone(j, puzzle.lanes());
        let name = marks::zone(layer, j, Rect::new(left, right, 0.0, ZONE_NAMES), color);
        layer.write(name);
        marks::own_zone(layer, grid.track(j).across(left, right), color);
    }
}

fn draw_process(layer: &mut Layer, puzzle: &Puzzle, grid: Grid) {
    let row = grid.area.down(ZONE_NAMES, ZONE_NAMES + PROCESS);
    let numbers = row.down(row.bottom, grid.area.top - 6.0);
    layer.write(Text::beside("*process*", row));
    layer.write(Text::beside("step", numbers).sized(Text::SMALL).colored(Color::Muted));
    draw_steps(layer, grid, row);
    for step in (1..=grid.steps).filter(|step| grid.pitch() >= NUMBERED_CELL || step % 2 == 0) {
        layer.write(Text::note(&step.to_string(), grid.cell(numbers, step).center()).centered());
    }
    for (step, rank) in solutions(puzzle) {
        disc(grid.cell(row, step), color_at(puzzle, step), Some(rank)).draw(layer);
    }
}

fn draw_lane(layer: &mut Layer, puzzle: &Puzzle, standing: &Standing, grid: Grid, j: usize) {
    let (track, color) = (grid.track(j), Color::zone(j, puzzle.lanes()));
    let name = if puzzle.drill.is_queue { "M".to_owned() } else { format!("M[{j}]") };
    let Some(&at) = standing.steps.get(j) else {
        layer.write(Text::beside(&name, track).sized(15.0).colored(Color::Muted));
        return layer.write(Text::note("not yet copied", (track.left + 4.0, track.center().1)));
    };
    layer.write(Text::beside(&name, track).sized(15.0).colored(color));
    let (x, y) = (grid.x(at), track.center().1);
    draw_steps(layer, grid, track);
    marks::trail(layer, vec![(track.left, y), (x, y)], color, true);
    layer.raise();
    for (step, rank) in solutions(puzzle) {
        let waits = match puzzle.zones() {
            Some(zones) => zones.containing(step) == j && !standing.outputs.contains(&Some(rank)),
            None => step > at,
        };
        if waits {
            disc(grid.cell(track, step), color, Some(rank)).draw(layer);
        }
    }

    let (top, has_retired) = (grid.lane(j).top, puzzle.has_retired(standing, j));
    marks::cursor(layer, x, track.down(top + 5.0, track.bottom), color, !has_retired);
    let words = format!("{}at *{at}*", if has_retired { "retired " } else { "" });
    let mut label = Text::new(&words, (x + 10.0, top + 8.0)).sized(Text::SMALL).colored(color);
    if label.bounds().right > grid.area.right {
        label.at.0 -= label.width() + 20.0;
    }
    layer.write(label);
}

fn draw_outputs(puzzle: &Puzzle, standing: &Standing, row: Rect) -> Layer {
    let mut layer = Layer::new("Output stream");
    layer.draw(Color::Muted.tint(0.06), row.across(0.0, row.right).rounded(10.0));
    layer.write(Text::beside("*output*", row));
    if standing.outputs.is_empty() {
        layer.write(Text::note("nothing yet", (row.left, row.center().1)));
    }
    let pitch = (row.width() / standing.outputs.len() as f64).min(30.0);
    for (index, &rank) in standing.outputs.iter().enumerate() {
        let cell =
            row.across(row.left + pitch * index as f64, row.left + pitch * (index + 1) as f64);
        match rank.filter(|&rank| u64::from(rank) <= puzzle.run.timeline.solutions()) {
            Some(rank) => {
                let color = color_at(puzzle, puzzle.run.timeline.step_of(rank));
                disc(cell, color, Some(rank)).draw(&mut layer);
            }
            None => {
                disc(cell, Color::Muted, None).draw(&mut layer);
                layer.write(Text::new("?", cell.center()).centered().colored(Color::Paper));
            }
        }
    }
    layer
}
