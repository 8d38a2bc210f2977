//! The knapsack against its capacity. Every set is a dot at its weight, in the order in which it is
//! tried, so a silence is a stretch above the line. Beside them, each simulation packs its bag.

use super::canvas::{Canvas, Handle, Shaped};
use super::key;
use super::sight::{Fate, Sight, Whereabouts};
use crate::program::problem::Grip;
use crate::program::problem::knapsack::Knapsack;
use crate::scene::{Color, Figure, Rect, Text};
use crate::words::compact;

pub const HEAVY: Color = Color::Ink;

const ITEMS: f64 = 24.0;
const GUTTER: f64 = 46.0;
const WIDEST_BAG: f64 = 26.0;
/// With more sets than this, only so many are drawn, evenly spread.
const MOST_DOTS: u64 = 2048;

/// Weights upwards, from 0 to `most`.
#[derive(Clone, Copy)]
struct Scales {
    area: Rect,
    most: u64,
}

impl Scales {
    fn y(self, weight: u64) -> f64 {
        self.area.bottom - self.area.height() * weight.min(self.most) as f64 / self.most as f64
    }
}

pub fn draw(
    canvas: &mut Canvas,
    sight: &Sight,
    knapsack: &Knapsack,
    frame: &Knapsack,
    mut area: Rect,
) {
    area.left += GUTTER;
    let items = area.take_top(ITEMS);
    area.take_top(12.0);
    let names = area.take_bottom(18.0);
    // The heaviest sets come after the last solution, and would only squeeze the others.
    let most = (frame.capacity + frame.capacity / 2).clamp(frame.total() / 2, frame.total());
    let scales = Scales { area, most: most.max(frame.capacity).max(1) };
    let bag_width = (0.42 * area.width() / sight.lanes as f64).min(WIDEST_BAG);
    let bags_left = area.right - bag_width * sight.lanes as f64;
    let plot = area.across(area.left + 4.0, bags_left - 16.0);

    draw_items(canvas, sight, knapsack, frame, items);
    let line = scales.y(knapsack.capacity);
    canvas.layer.draw(HEAVY.tint(0.05), area.down(area.top - 4.0, line));
    canvas.layer.draw(
        Color::Muted.stroke(1.0),
        Figure::segment((area.left, area.bottom), (area.right, area.bottom)),
    );
    canvas.write_in(
        names.across(plot.left, plot.right),
        "each set at its weight, in the order tried",
        Text::SMALL,
        Color::Muted,
    );
    canvas.layer.raise();
    for cursor in &sight.cursors {
        let left = bags_left + bag_width * cursor.lane as f64;
        draw_bag(
            canvas,
            knapsack,
            cursor,
            Scales { area: area.across(left, left + bag_width), ..scales },
        );
        let name =
            if cursor.name.is_empty() { "bag".to_owned() } else { format!("*{}*", cursor.name) };
        canvas.write_in(names.across(left, left + bag_width), &name, Text::SMALL, cursor.color);
    }
    draw_capacity(canvas, sight, knapsack, scales);
    draw_sets(canvas, sight, knapsack, Scales { area: plot, ..scales });
}

/// Those of the solution that is pointed at are filled, or else those in the bag that moved last.
fn draw_items(
    canvas: &mut Canvas,
    sight: &Sight,
    knapsack: &Knapsack,
    frame: &Knapsack,
    row: Rect,
) {
    let marked = sight.marked().map(|(rank, _)| (sight.run.given.step_of(rank), sight.color(rank)));
    let moving = sight.cursors.first().map(|cursor| (cursor.step, cursor.color));
    let (step, color) = marked.or(moving).unwrap_or((0, Color::Ink));
    let pitch = (row.width() / knapsack.weights.len() as f64).min(48.0);
    // The heaviest item doubles in a drag of about the picture's height.
    let unit = (200.0 / frame.weights.iter().copied().max().unwrap_or(0).max(1) as f64).min(6.0);
    canvas.layer.write(Text::note("items", (row.left - GUTTER, row.center().1)));
    for (item, &weight) in knapsack.weights.iter().enumerate() {
        let area = row.across(row.left + pitch * item as f64, row.left + pitch * (item + 1) as f64);
        let packed = step.saturating_sub(1) >> item & 1 == 1;
        let style = if packed {
            color.fill().edged(color, 1.2)
        } else {
            Color::Paper.fill().edged(Color::Muted, 1.2)
        };
        canvas.layer.raise();
        canvas.layer.draw(style, area.inset(1.5, 1.0).rounded(4.0));
        canvas.write_in(
            area.inset(2.0, 0.0),
            &format!("*{}*", compact(weight)),
            14.0,
            if packed { Color::Paper } else { Color::Ink },
        );
        let (grip, name) = (Grip::Weight(item), format!("Weight of item {}", item + 1));
        let handle = Handle { grip, area, unit, shaped: Shaped::Slider(weight), name };
        canvas.handles.extend(sight.viewing.editable.then_some(handle));
    }
}

/// The heaviest items are at the bottom, where they change least. A bag that is too heavy is pale.
fn draw_bag(canvas: &mut Canvas, knapsack: &Knapsack, cursor: &Whereabouts, scales: Scales) {
    let (set, column) = (cursor.step.saturating_sub(1), scales.area.inset(1.5, 0.0));
    let mut top = knapsack.weight_of(set);
    let (bag, fits) = (column.down(scales.y(top), column.bottom), top <= knapsack.capacity);
    for (_, weight) in knapsack.items_of(set) {
        let item = column.down(scales.y(top), scales.y(top - weight));
        let style = if fits { cursor.color.fill() } else { HEAVY.tint(0.3) };
        canvas.layer.draw(style, item.down(item.top + (0.3 * item.height()).min(1.2), item.bottom));
        top -= weight;
    }
    if !fits {
        canvas.layer.draw(cursor.color.stroke(1.2).dashed(), bag);
    }
}

fn draw_capacity(canvas: &mut Canvas, sight: &Sight, knapsack: &Knapsack, scales: Scales) {
    let (area, y) = (scales.area, scales.y(knapsack.capacity));
    let knob = Rect::new(area.left - GUTTER, area.left - 4.0, y - 11.0, y + 11.0);
    canvas.layer.raise();
    canvas.layer.draw(Color::Ink.stroke(2.0), Figure::segment((knob.right, y), (area.right, y)));
    canvas.layer.draw(Color::Ink.fill(), knob.rounded(6.0));
    canvas.write_in(
        knob.inset(2.0, 0.0),
        &format!("*{}*", compact(knapsack.capacity)),
        14.0,
        Color::Paper,
    );
    let caption = if y + 30.0 < area.bottom {
        knob.down(knob.bottom, knob.bottom + 16.0)
    } else {
        knob.down(knob.top - 16.0, knob.top)
    };
    canvas.write_in(caption.inset(-2.0, 0.0), "capacity", 12.0, Color::Muted);
    let unit = area.height().max(1.0) / scales.most as f64;
    let handle = |area, shaped| Handle {
        grip: Grip::Capacity,
        area,
        unit,
        shaped,
        name: "Capacity".to_owned(),
    };
    let handles = [
        handle(area.down(y - 5.0, y + 5.0), Shaped::Surface),
        handle(knob, Shaped::Slider(knapsack.capacity)),
    ];
    canvas.handles.extend(handles.into_iter().filter(|_| sight.viewing.editable));
}

fn draw_sets(canvas: &mut Canvas, sight: &Sight, knapsack: &Knapsack, scales: Scales) {
    // The run ends on the last solution, and so does the plot.
    let (given, area) = (&sight.run.given, scales.area);
    let steps = given.last_step().max(1);
    let place = |step: u64| {
        (
            area.left + area.width() * (step as f64 - 0.5) / steps as f64,
            scales.y(knapsack.weight_of(step.saturating_sub(1))),
        )
    };
    // An even stride would always leave out the first item.
    let stride = steps.div_ceil(MOST_DOTS) | 1;
    let side =
        (1.6 * area.width() / libm::sqrt(8.0 * steps.min(MOST_DOTS) as f64)).clamp(4.5, 11.0) * 0.7;
    let (mut lit, mut lost) = (Vec::new(), Vec::new());
    canvas.layer.raise();
    for step in (1..=steps).step_by(stride as usize) {
        let (dot, rank) = (Rect::around(place(step), side, side), given.rank_at(step));
        match rank.map(|rank| sight.fate(rank)) {
            None => canvas.layer.draw(HEAVY.tint(0.55), dot),
            Some(Fate::Ahead) => canvas.layer.draw(Color::Muted.tint(0.4), dot.rounded(side)),
            Some(Fate::Buffered) => lit.push((key::buffered(), dot)),
            Some(Fate::Output(color)) => lit.push((color.fill(), dot)),
            Some(Fate::Lost) => lost.push(dot.center()),
        }
        canvas.marks.extend(rank.map(|rank| (dot, rank)));
    }
    canvas.layer.raise();
    lit.into_iter()
        .for_each(|(style, dot)| canvas.layer.draw(style, dot.inset(-0.8, -0.8).rounded(side)));
    lost.into_iter().for_each(|center| canvas.layer.cross(center, 3.0));
    canvas.cursors(sight.cursors.iter().map(|cursor| (cursor, place(cursor.step.max(1)))));
    if let Some((rank, _)) = sight.marked() {
        canvas.layer.mark(Figure::dot(place(given.step_of(rank)), 6.0));
    }
}
