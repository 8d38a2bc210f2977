//! The rectangles on their grid. A point lights up when it is output, and the points of a silence
//! are struck through as a simulation meets them again.

use super::canvas::{Canvas, Grid, Handle, RADIUS, Shaped};
use super::key;
use super::sight::{Fate, Sight};
use crate::program::problem::rectangles::{Block, Rectangles};
use crate::program::problem::{Grip, Spot};
use crate::scene::{Color, Figure, Point, Rect};

pub const SEEN: Color = Color::Ink;

/// Below this pitch, points touch and are drawn without gaps.
const ROOMY: f64 = 9.0;
/// Below this one, a point stands for its neighbours too.
const FINEST: f64 = 4.0;
/// Room around the rectangles, for their knobs and to drag them into.
const MARGIN: Point = (23.0, 14.0);

pub fn draw(
    canvas: &mut Canvas,
    sight: &Sight,
    rectangles: &Rectangles,
    frame: &Rectangles,
    area: Rect,
) {
    let grid = grid_for(frame, area);
    let outline =
        |block: &Block| grid.block((block.x, block.y), (block.width, block.height)).overlap(area);
    for shown in rectangles.blocks.iter().filter_map(outline) {
        // Each on a level of its own, so that an overlap is darker.
        canvas.layer.raise();
        canvas.layer.draw(Color::Muted.tint(0.1), shown);
    }
    canvas.layer.raise();
    draw_points(canvas, sight, rectangles, grid, area);
    canvas.layer.raise();
    for (index, block) in rectangles.blocks.iter().enumerate() {
        let style = Color::Ink.stroke(1.8);
        if let Some(shown) = outline(block) {
            canvas.layer.draw(if index % 2 == 0 { style } else { style.dashed() }, shown);
            draw_knobs(canvas, sight, (index, block), shown, grid.pitch, area);
        }
    }

    let place_of =
        |step| Some(grid.center(rectangles.visited_on(step)?.1)).filter(|&at| area.contains(at));
    canvas
        .cursors(sight.cursors.iter().filter_map(|cursor| Some((cursor, place_of(cursor.step)?))));
    if let Some(center) =
        sight.marked().and_then(|(rank, _)| place_of(sight.run.given.step_of(rank)))
    {
        let side = grid.pitch.max(10.0);
        canvas.layer.mark(Rect::around(center, side, side).rounded(3.0));
    }
}

/// The least and the greatest `x` and `y` of any point.
fn bounds(rectangles: &Rectangles) -> [Spot; 2] {
    let along = |ends: fn(&Block) -> Spot| {
        let ends = rectangles.blocks.iter().map(ends);
        ends.reduce(|(least, most), (from, to)| (least.min(from), most.max(to))).unwrap_or_default()
    };
    [
        along(|rectangle| (rectangle.x, rectangle.x + rectangle.width - 1)),
        along(|rectangle| (rectangle.y, rectangle.y + rectangle.height - 1)),
    ]
}

fn grid_for(frame: &Rectangles, area: Rect) -> Grid {
    let [(left, right), (top, bottom)] = bounds(frame);
    let cells = (right - left + 1, bottom - top + 1);
    let pitch = Grid::fitting(area.inset(MARGIN.0, MARGIN.1), cells, 34.0).pitch;
    let middle = |from: i64, to: i64| pitch * (from + to + 1) as f64 / 2.0;
    // In a tall area it stays near its heading.
    let (x, y) = (
        area.center().0,
        area.center().1.min(area.top + 3.0 * MARGIN.1 + pitch * cells.1 as f64 / 2.0),
    );
    Grid { origin: (x - middle(left, right), y - middle(top, bottom)), pitch }
}

fn draw_points(
    canvas: &mut Canvas,
    sight: &Sight,
    rectangles: &Rectangles,
    grid: Grid,
    area: Rect,
) {
    let (given, stride) = (&sight.run.given, (FINEST / grid.pitch).ceil().min(4e6) as i64);
    let visible = |(least, most): Spot, origin: f64, from: f64, to: f64| {
        let (first, end) =
            (((from - origin) / grid.pitch).ceil(), ((to - origin) / grid.pitch).floor());
        (least.max(first as i64)..(most + 1).min(end as i64)).step_by(stride as usize)
    };
    let [across, down] = bounds(rectangles);
    let columns = visible(across, grid.origin.0, area.left, area.right);
    let points = visible(down, grid.origin.1, area.top, area.bottom)
        .flat_map(|y| columns.clone().map(move |x| (x, y)));
    // The steps that each simulation has made since it last met a new point.
    let silences: Vec<_> = sight
        .cursors
        .iter()
        .map(|simulation| given.step_of(given.found_by(simulation.step)) + 1..=simulation.step)
        .collect();

    let (roomy, mut struck, mut lost) = (grid.pitch >= ROOMY, Vec::new(), Vec::new());
    for point in points {
        let mut visits = rectangles.visits_to(point);
        let Some(rank) = visits.next().and_then(|step| given.rank_at(step)) else { continue };
        let cell = grid.block(point, (stride, stride));
        let square = if roomy { cell.inset(1.2, 1.2).rounded(grid.pitch) } else { cell.into() };
        match sight.fate(rank) {
            Fate::Output(color) => canvas.layer.draw(color.fill(), square),
            Fate::Buffered => canvas.layer.draw(key::buffered(), square),
            Fate::Lost => lost.push(cell),
            Fate::Ahead if roomy => {
                canvas.layer.draw(Color::Muted.tint(0.4), Figure::dot(cell.center(), 2.0))
            }
            Fate::Ahead => {}
        }
        canvas.marks.push((cell, rank));
        struck.extend(
            visits
                .any(|step| silences.iter().any(|silence| silence.contains(&step)))
                .then_some(cell),
        );
    }
    canvas.layer.raise();
    for cell in &struck {
        canvas.layer.draw(Color::Paper.tint(if roomy { 0.35 } else { 0.55 }), *cell);
    }
    canvas.layer.raise();
    for cell in struck.into_iter().filter(|_| roomy) {
        let inner = cell.inset(0.2 * grid.pitch, 0.2 * grid.pitch);
        canvas.layer.draw(
            SEEN.stroke(1.5),
            Figure::segment((inner.left, inner.bottom), (inner.right, inner.top)),
        );
    }
    for cell in lost {
        canvas.layer.cross(cell.center(), 0.3 * cell.width());
    }
}

/// A rectangle's number, by which it is moved, and the corner by which it is resized.
fn draw_knobs(
    canvas: &mut Canvas,
    sight: &Sight,
    (index, block): (usize, &Block),
    shown: Rect,
    unit: f64,
    area: Rect,
) {
    let (number, side) = (index + 1, 2.0 * RADIUS);
    // Knobs that would cover each other line up along the rectangle's side.
    let free_from = |canvas: &Canvas, (x, y): Point, direction: f64| {
        let x = x.clamp(area.left + RADIUS, (area.right - RADIUS).max(area.left + RADIUS));
        let places = (0..32).map(|place| {
            Rect::around((x, y + direction * f64::from(place) * (side + 1.0)), side, side)
        });
        places.filter(|place| area.contains(place.center())).find(|&place| canvas.is_free(place))
    };
    let handle = |grip, area, shaped, name| Handle { grip, area, unit, shaped, name };
    let mut handles = vec![handle(Grip::Rectangle(index), shown, Shaped::Surface, String::new())];
    canvas.layer.raise();
    if let Some(tag) = free_from(canvas, (shown.left - RADIUS - 3.0, shown.top + RADIUS), 1.0) {
        canvas.reserve(tag);
        canvas.tag(tag, &number.to_string());
        let name = format!("Rectangle {number}, at {},{}", block.x, block.y);
        handles.push(handle(Grip::Rectangle(index), tag, Shaped::Knob, name));
    }
    if sight.viewing.editable {
        if let Some(corner) = free_from(canvas, (shown.right + 5.0, shown.bottom), -1.0) {
            canvas.reserve(corner.inset(4.0, 0.0).across(corner.center().0 + 3.0, corner.right));
            let dot = Rect::around((corner.center().0 - 3.0, corner.center().1), 9.0, 9.0);
            canvas.layer.draw(Color::Paper.fill().edged(Color::Ink, 1.5), dot);
            let name = format!("Corner of rectangle {number}, {} by {}", block.width, block.height);
            handles.push(handle(Grip::Corner(index), corner, Shaped::Knob, name));
        }
        canvas.handles.extend(handles);
    }
}
