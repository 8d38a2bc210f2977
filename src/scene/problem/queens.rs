//! The board of the simulation that moves, those of the others, and the solutions that stand.

use super::canvas::{Canvas, Grid};
use super::gallery;
use super::sight::{Sight, Whereabouts};
use crate::program::problem::Candidate;
use crate::program::problem::queens::{Queens, columns_of};
use crate::scene::{Color, Figure, Layer, Rect, Style, Text};

/// The side of a board in the gallery, as near as its size allows.
const SMALL: f64 = 36.0;
const NAME: f64 = 14.0;

/// A crown in a square of side 1 around the origin.
const CROWN: [(f64, f64); 7] = [
    (-0.3, 0.3),
    (-0.4, -0.26),
    (-0.17, -0.02),
    (0.0, -0.36),
    (0.17, -0.02),
    (0.4, -0.26),
    (0.3, 0.3),
];

pub fn attack() -> Style {
    Color::Ink.stroke(1.5).dashed()
}

pub fn draw(canvas: &mut Canvas, sight: &Sight, Queens { size }: Queens, mut area: Rect) {
    let cells = (size as i64, size as i64);
    let share = if sight.lanes > 1 { 0.5 } else { 1.0 };
    let side = (0.62 * area.height()).min(share * area.width());
    let boards = area.take_top(side);
    area.take_top(10.0);
    let main =
        if sight.lanes > 1 { boards.across(boards.left, boards.left + side) } else { boards };
    let grid = Grid::fitting(main.inset(1.0, 1.0), cells, f64::MAX);

    draw_board(&mut canvas.layer, grid, size);
    // At the end nobody is left to move, and the last solution stands.
    let standing = sight
        .marked()
        .map(|(rank, _)| rank)
        .or(sight.latest().filter(|_| sight.cursors.is_empty()));
    if let Some(rank) = standing {
        draw_queens(&mut canvas.layer, grid, &columns_of(sight.label(rank)), sight.color(rank));
        if sight.viewing.marked.is_some() {
            canvas.layer.mark(grid.block((0, 0), cells).into());
        }
    } else if let Some(cursor) = sight.cursors.first() {
        draw_attempt(&mut canvas.layer, sight, cursor, grid);
    }
    if sight.lanes > 1 {
        draw_lanes(canvas, sight, size, boards.across(main.right + 8.0, boards.right));
    }

    let pitch = (SMALL / size as f64).max(2.5);
    gallery::draw(canvas, sight, area, (cells, pitch), |layer, grid, label, color| {
        draw_queens(layer, grid, &columns_of(label), color);
    });
}

/// A small board for each simulation, in as many columns as makes them largest.
fn draw_lanes(canvas: &mut Canvas, sight: &Sight, size: usize, area: Rect) {
    let tile = |columns: usize| {
        let rows = sight.lanes.div_ceil(columns);
        (area.width() / columns as f64 - 4.0).min(area.height() / rows as f64 - NAME - 2.0)
    };
    let columns = (1..=sight.lanes).max_by(|&a, &b| tile(a).total_cmp(&tile(b))).unwrap_or(1);
    let side = tile(columns).max(1.0);
    for cursor in sight.cursors.iter().filter(|_| side >= 12.0) {
        let place = sight.lanes - 1 - cursor.lane;
        let left = area.left + (side + 4.0) * (place % columns) as f64;
        let top = area.top + (side + NAME + 2.0) * (place / columns) as f64;
        let name = if side >= 34.0 {
            format!("*M[{}]*", cursor.name)
        } else {
            format!("*{}*", cursor.name)
        };
        canvas.write_in(
            Rect::new(left, left + side, top, top + NAME),
            &name,
            Text::SMALL,
            cursor.color,
        );
        let grid = Grid { origin: (left, top + NAME), pitch: side / size as f64 };
        let board = grid.block((0, 0), (size as i64, size as i64));
        let edge = if cursor.moving {
            Color::Ink.stroke(2.0)
        } else {
            Color::Muted.stroke(1.0).faded(0.5)
        };
        canvas.layer.draw(cursor.color.tint(0.1), board);
        canvas.layer.draw(edge, board);
        draw_attempt(&mut canvas.layer, sight, cursor, grid);
    }
}

fn draw_board(layer: &mut Layer, grid: Grid, size: usize) {
    let size = size as i64;
    for cell in
        (0..size * size).map(|index| (index % size, index / size)).filter(|(x, y)| (x + y) % 2 == 1)
    {
        layer.draw(Color::Muted.tint(0.16), grid.cell(cell));
    }
    layer.draw(Color::Muted.stroke(1.5), grid.block((0, 0), (size, size)));
}

/// The queens so far. One that is being tried on an attacked square is hollow.
fn draw_attempt(layer: &mut Layer, sight: &Sight, cursor: &Whereabouts, grid: Grid) {
    let Some(Candidate::Placement(placement)) = sight.candidate(cursor) else { return };
    let columns = &placement.columns[..];
    let (Some(attacker), Some((_, standing))) = (placement.attacker, columns.split_last()) else {
        return draw_queens(layer, grid, columns, cursor.color);
    };
    let cell = |row: usize| grid.cell((columns[row] as i64, row as i64));
    layer.raise();
    if grid.pitch >= 8.0 {
        layer.draw(
            attack(),
            Figure::segment(cell(attacker).center(), cell(standing.len()).center()),
        );
    }
    draw_queens(layer, grid, standing, cursor.color);
    layer.draw(
        Color::Paper.fill().edged(cursor.color, (0.07 * grid.pitch).max(0.8)),
        queen(cell(standing.len())),
    );
}

fn draw_queens(layer: &mut Layer, grid: Grid, columns: &[usize], color: Color) {
    if grid.pitch >= 8.0 {
        layer.raise();
    }
    for (row, &column) in (0..).zip(columns) {
        layer.draw(color.fill(), queen(grid.cell((column as i64, row))));
    }
}

/// A crown, or on a small board just its square.
fn queen(cell: Rect) -> Figure {
    let ((x, y), side) = (cell.center(), cell.width());
    if side < 11.0 {
        return cell.into();
    }
    Figure::Polygon(CROWN.map(|(across, down)| (x + side * across, y + side * down)).into())
}
