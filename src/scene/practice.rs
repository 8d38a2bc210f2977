//! The stage on which a student is the scheduler. It shows their own moves, and nothing to come.

use std::ops::RangeInclusive;

use super::{Color, Figure, Layer, Point, Rect, Scene, Size, Text};
use crate::practice::{Move, Puzzle, Standing};

const GUTTER: f64 = 66.0;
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

    /// The part of a lane under its flag.
    fn track(&self, j: usize) -> Rect {
        let lane = self.lane(j);
        lane.down(lane.top + 19.0, lane.bottom - 3.0)
    }
}

pub fn draw(puzzle: &Puzzle, moves: &[Move], marked: Marked, grid: Grid) -> Scene {
    let (standing, mut layer) = (puzzle.after(moves), Layer::new("Timeline"));
    draw_zones(&mut layer, puzzle, grid);
    draw_process(&mut layer, puzzle, &standing, grid);
    for j in 0..puzzle.lanes() {
        draw_lane(&mut layer, puzzle, &standing, grid, j);
    }
    if let Some(Move { simulation, stop, .. }) = marked.wrong {
        layer.draw(Color::Ink.stroke(2.0).dashed(), grid.cell(grid.track(simulation), stop));
    }
    marked
        .picked
        .into_iter()
        .for_each(|(j, step)| layer.mark(grid.cell(grid.track(j), step).into()));
    let mut rest = grid.area.down(grid.area.bottom + 6.0, f64::MAX);
    let mut layers = vec![layer];
    if puzzle.drill.is_queue {
        let (mut buffer, row) = (Layer::new("Buffer"), rest.take_top(OUTPUTS));
        buffer.write(Text::beside("buffer", row).colored(Color::Muted));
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
    puzzle.zones().map_or(Color::OUTPUT, |zones| Color::Zone(zones.containing(step)))
}

fn draw_zones(layer: &mut Layer, puzzle: &Puzzle, grid: Grid) {
    let Some(zones) = puzzle.zones() else { return };
    for j in (0..puzzle.lanes()).filter(|&j| zones.before(j) < grid.steps) {
        let band = Rect::new(
            grid.x(zones.before(j)),
            grid.x(zones.end(j)),
            ZONE_NAMES - 5.0,
            grid.area.bottom,
        );
        layer.draw(Color::Zone(j).tint(0.055), band);
        layer.draw(Color::Zone(j).fill(), band.down(band.top, band.top + 3.0).inset(0.5, 0.0));
        let name = Text::new(&format!("$Z$_{{{j}}}"), (band.center().0, 9.0));
        layer.write(name.sized(16.0).centered().colored(Color::Zone(j)));
    }
}

fn draw_process(layer: &mut Layer, puzzle: &Puzzle, standing: &Standing, grid: Grid) {
    let row = grid.area.down(ZONE_NAMES, ZONE_NAMES + PROCESS);
    let numbers = row.down(row.bottom, grid.area.top);
    layer.write(Text::beside("process", row).colored(Color::Muted));
    layer.write(Text::beside("step", numbers).colored(Color::Muted));
    for step in 1..=grid.steps {
        layer.draw(Color::Line.stroke(1.0), grid.cell(row, step));
        if grid.pitch() >= NUMBERED_CELL || step % 2 == 0 {
            layer
                .write(Text::note(&step.to_string(), grid.cell(numbers, step).center()).centered());
        }
    }
    for (&step, rank) in puzzle.run.timeline.solution_steps().iter().zip(1..) {
        let is_output = standing.outputs.contains(&Some(rank));
        draw_solution(
            layer,
            grid.cell(row, step),
            &rank.to_string(),
            color_at(puzzle, step),
            is_output,
        );
    }
}

/// It is hollow until it is output.
fn draw_solution(layer: &mut Layer, cell: Rect, name: &str, color: Color, is_output: bool) {
    let shape = Rect::around(
        cell.center(),
        (cell.width() - 2.0).min(24.0),
        (cell.height() - 3.0).min(24.0),
    )
    .rounded(12.0);
    layer.raise();
    layer.draw(if is_output { color.fill() } else { Color::Paper.fill().edged(color, 1.5) }, shape);
    let name = Text::new(&format!("*{name}*"), cell.center()).sized(Text::SMALL).centered();
    layer.write(name.colored(if is_output { Color::Paper } else { color }));
}

fn draw_lane(layer: &mut Layer, puzzle: &Puzzle, standing: &Standing, grid: Grid, j: usize) {
    let (track, has_retired) = (grid.track(j), puzzle.has_retired(standing, j));
    let color = if puzzle.drill.is_queue { Color::OUTPUT } else { Color::Zone(j) };
    let name = if puzzle.drill.is_queue { "cursor".to_owned() } else { format!("M[{j}]") };
    let Some(&at) = standing.steps.get(j) else {
        layer.write(Text::beside(&name, track).colored(Color::Muted));
        return layer.write(Text::note("not yet copied", (track.left + 4.0, track.center().1)));
    };
    layer.write(Text::beside(&format!("*{name}*"), track).colored(color));
    layer.draw(color.tint(0.2), track.across(track.left, grid.x(at)));
    (1..=grid.steps)
        .for_each(|step| layer.draw(Color::Muted.stroke(1.0).faded(0.35), grid.cell(track, step)));
    for (&step, rank) in puzzle.run.timeline.solution_steps().iter().zip(1..) {
        if puzzle.zones().is_none_or(|zones| zones.containing(step) == j) {
            draw_solution(
                layer,
                grid.cell(track, step),
                &rank.to_string(),
                color,
                standing.outputs.contains(&Some(rank)),
            );
        }
    }
    let (x, top) = (grid.x(at), grid.lane(j).top + 2.0);
    let (color, words) = if has_retired {
        (Color::Muted, format!("retired at {at}"))
    } else {
        (color, format!("at {at}"))
    };
    let label = Text::new(&format!("*{words}*"), (0.0, 0.0)).sized(Text::SMALL).centered();
    let width = label.width() + 10.0;
    let left = if x + width > grid.area.right { x - width } else { x };
    let flag = Rect::new(left, left + width, top, top + 16.0);
    layer.draw(color.stroke(2.5), Figure::segment((x, top), (x, track.bottom)));
    layer.draw(color.fill(), flag);
    layer.write(Text { at: flag.center(), ..label }.colored(Color::Paper));
}

fn draw_outputs(puzzle: &Puzzle, standing: &Standing, row: Rect) -> Layer {
    let mut layer = Layer::new("Output stream");
    layer.write(Text::beside("output", row).colored(Color::Muted));
    if standing.outputs.is_empty() {
        layer.write(Text::note("nothing yet", (row.left, row.center().1)));
    }
    let pitch = (row.width() / standing.outputs.len() as f64).min(28.0);
    for (index, &rank) in standing.outputs.iter().enumerate() {
        let left = row.left + pitch * index as f64;
        let (name, color) = match rank
            .filter(|&rank| u64::from(rank) <= puzzle.run.timeline.solutions())
        {
            Some(rank) => (rank.to_string(), color_at(puzzle, puzzle.run.timeline.step_of(rank))),
            None => ("?".to_owned(), Color::Muted),
        };
        draw_solution(&mut layer, row.across(left, left + pitch), &name, color, true);
    }
    layer
}
