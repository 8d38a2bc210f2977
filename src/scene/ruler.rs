//! The numbers along an axis.

use super::{Axis, Layer, Rect, Text, Word};
use crate::words::{compact, grouped};

pub const HEIGHT: f64 = 20.0;
const WIDE_STEP: f64 = 12.0;

/// Multiples of 1, 2 or 5 times a power of ten, from 0 to `extent`: about `most` of them or fewer.
pub fn round_numbers(extent: u64, most: f64) -> Vec<u64> {
    let strides = (0..18).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_u64.pow(power)));
    let stride = strides
        .into_iter()
        .find(|&stride| (extent / stride) as f64 <= most.max(1.0))
        .unwrap_or(extent);
    (0..=extent / stride).map(|index| index * stride).collect()
}

/// Writes the axis's unit in the gutter, and those of `times` that have room.
pub fn draw(layer: &mut Layer, axis: &Axis, row: Rect, unit: &str, times: &[u64]) {
    let y = row.center().1 + 1.0;
    let word =
        [("step", Word::Step), ("tick", Word::Tick)].into_iter().find(|known| known.0 == unit);
    let unit = if axis.scale.log && axis.left >= 64.0 { &format!("log {unit}") } else { unit };
    let name = Text::note(unit, (axis.left - 12.0, y)).anchored(super::Anchor::End);
    layer.write(name.explained(word.map(|(_, word)| word)));
    // Zoomed in, neighbouring numbers differ only in their last digits.
    let close = axis.scale.extent() - axis.scale.start() < axis.scale.extent() / 2;
    let written = if close { grouped } else { compact };
    let mut free_to = f64::INFINITY;
    // A step is a stretch of the axis. Where that is wide, its number stands under its middle.
    let width = |time: u64| axis.x(time.max(1)) - axis.x(time.max(1) - 1);
    let is_a_cell = |time| unit == "step" && width(time) >= WIDE_STEP;
    for &time in
        times.iter().rev().filter(|&&time| time > axis.scale.start() || !is_a_cell(time + 1))
    {
        let x = if is_a_cell(time) { axis.middle(time) } else { axis.x(time) };
        let label = Text::note(&written(time), (x, y))
            .centered()
            .kept_within(axis.left - 8.0, axis.right + 6.0);
        // A number pushed far from its place would name another.
        if label.bounds().right <= free_to && (label.at.0 - x).abs() < 14.0 {
            free_to = label.bounds().left - 7.0;
            layer.write(label);
        }
    }
}

/// A ruler of round numbers.
pub fn draw_even(layer: &mut Layer, axis: &Axis, row: Rect, unit: &str) {
    let (start, extent) = (axis.scale.start(), axis.scale.extent());
    let stride = round_numbers(extent - start, (axis.right - axis.left) / 70.0)
        .get(1)
        .copied()
        .unwrap_or(extent - start);
    let times: Vec<_> =
        (start.div_ceil(stride)..=extent / stride).map(|index| index * stride).collect();
    draw(layer, axis, row, unit, &times);
}
