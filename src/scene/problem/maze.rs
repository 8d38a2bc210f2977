//! The maze with each simulation's path so far, and under it the paths that have been output.

use super::canvas::{Canvas, Grid, Handle, Shaped};
use super::gallery;
use super::sight::Sight;
use crate::program::problem::maze::Maze;
use crate::program::problem::{Candidate, Grip};
use crate::scene::{Color, Figure, Rect, Style};

/// The side of a path in the gallery, as near as the maze's shape allows.
const SMALL: f64 = 54.0;

pub fn dead_end() -> Style {
    Color::AMBER.tint(0.2)
}

pub fn draw(canvas: &mut Canvas, sight: &Sight, maze: &Maze, mut area: Rect) {
    let cells = (maze.width, maze.height);
    let grid = Grid::fitting(
        area.down(area.top, area.top + 0.66 * area.height()).inset(1.0, 1.0),
        cells,
        56.0,
    );
    let board = grid.block((0, 0), cells);
    area.top = board.bottom + 4.0;

    draw_walls(canvas, maze, grid);
    let line = |label, grid: Grid| {
        Figure::Line(maze.path_of(label).into_iter().map(|cell| grid.center(cell)).collect())
    };
    let shown = sight
        .marked()
        .map(|(rank, _)| (rank, sight.color(rank).stroke(0.75 * grid.pitch).faded(0.45)));
    let latest =
        sight.latest().map(|rank| (rank, sight.color(rank).stroke(0.75 * grid.pitch).faded(0.2)));
    if let Some((rank, style)) = shown.or(latest) {
        canvas.layer.draw(style, line(sight.label(rank), grid));
    }
    if sight.viewing.editable {
        let (x, y) = sight.viewing.caret.map_or((0, 0), |caret| maze.moved(caret, (0, 0)));
        let state = if maze.is_wall((x, y)) { "a wall" } else { "open" };
        let name = format!("Walls: column {}, row {} is {state}", x + 1, y + 1);
        let grip = Grip::Cell((x, y));
        canvas.handles.push(Handle {
            grip,
            area: board,
            unit: grid.pitch,
            shaped: Shaped::Grid,
            name,
        });
    }
    draw_searches(canvas, sight, maze, grid);
    if let Some(caret) = sight.viewing.caret {
        canvas.layer.mark(grid.cell(maze.moved(caret, (0, 0))).rounded(2.0));
    }

    let pitch = (SMALL / maze.width.max(maze.height) as f64).clamp(2.5, 9.0);
    gallery::draw(canvas, sight, area, (cells, pitch), |layer, grid, label, color| {
        let points = maze.path_of(label).into_iter().map(|cell| grid.center(cell));
        layer.draw(color.stroke((0.4 * pitch).max(1.2)), Figure::Line(points.collect()));
    });
}

fn draw_walls(canvas: &mut Canvas, maze: &Maze, grid: Grid) {
    let board = grid.block((0, 0), (maze.width, maze.height));
    let across = (1..maze.height)
        .map(|y| grid.cell((0, y)).top)
        .map(|y| ((board.left, y), (board.right, y)));
    let down = (1..maze.width)
        .map(|x| grid.cell((x, 0)).left)
        .map(|x| ((x, board.top), (x, board.bottom)));
    for (from, to) in across.chain(down) {
        canvas.layer.draw(Color::Line.stroke(1.0), Figure::segment(from, to));
    }
    canvas.layer.raise();
    for wall in maze.cells().filter(|&cell| maze.is_wall(cell)) {
        canvas.layer.draw(Color::Muted.tint(0.8), grid.cell(wall));
    }
    canvas.layer.draw(Color::Muted.stroke(2.0), board);
    canvas.layer.raise();
}

/// Each path runs a little beside the others. One that can no longer reach the target is dashed,
/// and the cells that it will search in vain are shaded.
fn draw_searches(canvas: &mut Canvas, sight: &Sight, maze: &Maze, grid: Grid) {
    let spacing = (0.62 * grid.pitch / sight.lanes as f64).min(4.0);
    let (mut shaded, mut lines, mut heads) =
        (vec![false; maze.walls.len()], Vec::new(), Vec::new());
    for cursor in &sight.cursors {
        let Some(Candidate::Path(path)) = sight.candidate(cursor) else { continue };
        let aside = spacing * (cursor.lane as f64 - (sight.lanes - 1) as f64 / 2.0);
        let points: Vec<_> = path
            .cells()
            .map(|cell| grid.center(cell))
            .map(|(x, y)| (x + aside, y - aside))
            .collect();
        let style = if cursor.moving {
            cursor.color.stroke(3.5)
        } else {
            cursor.color.stroke(1.5).faded(0.45)
        };
        let dead_end = path.dead_end();
        heads.extend(points.last().map(|&head| (cursor, head)));
        lines.push((if dead_end.is_some() { style.dashed() } else { style }, Figure::Line(points)));
        for index in dead_end.into_iter().flatten().filter_map(|cell| maze.index_of(cell)) {
            shaded[index] = true;
        }
    }
    for (cell, _) in maze.cells().zip(shaded).filter(|&(_, shaded)| shaded) {
        canvas.layer.draw(dead_end(), grid.cell(cell));
    }
    canvas.layer.raise();
    lines.into_iter().rev().for_each(|(style, line)| canvas.layer.draw(style, line));

    for (grip, cell, letter, name) in
        [(Grip::Start, maze.start, "*S*", "Start"), (Grip::Target, maze.target, "*T*", "Target")]
    {
        let side = (0.7 * grid.pitch).min(24.0).max(grid.pitch.min(16.0));
        let area = Rect::around(grid.center(cell), side, side);
        canvas.layer.raise();
        canvas.layer.draw(Color::Paper.fill().edged(Color::Ink, 1.5), area.rounded(4.0));
        canvas.write_in(area, letter, 15.0, Color::Ink);
        canvas.reserve(area.inset(3.0, 3.0));
        let name = format!("{name}, in column {}, row {}", cell.0 + 1, cell.1 + 1);
        let handle = Handle { grip, area, unit: grid.pitch, shaped: Shaped::Knob, name };
        canvas.handles.extend(sight.viewing.editable.then_some(handle));
    }
    canvas.cursors(heads.into_iter());
}
