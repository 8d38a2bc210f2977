//! A stream of outputs along an axis, with its longest wait.

use super::shape::Figure;
use super::{Axis, Color, Layer, Rect, Text};
use crate::process::Wait;

/// The room that a wait's bracket and label take above a strip.
pub const BRACKET_HEIGHT: f64 = 21.0;

/// A row on which events stand as bars on a base line.
pub struct Strip<'a> {
    pub axis: &'a Axis,
    pub row: Rect,
}

impl Strip<'_> {
    /// Draws `times`, of which the first `past` have happened. `color` takes an index into them.
    pub fn bars(
        &self,
        layer: &mut Layer,
        times: &[u64],
        past: usize,
        color: impl Fn(usize) -> Color,
    ) {
        let Self { axis, row } = *self;
        layer.draw(
            Color::Muted.stroke(1.0).faded(0.4),
            Figure::segment((axis.left, row.bottom), (axis.right, row.bottom)),
        );
        let width = (0.6 * (axis.x(axis.scale.start() + 1) - axis.left)).clamp(2.0, 5.0);
        for (start, part, to_come) in [(0, &times[..past], false), (past, &times[past..], true)] {
            for mark in axis.marks(part) {
                let first = axis.x(part[mark.index]);
                let bar = Rect::new(
                    first - width / 2.0,
                    mark.right + width / 2.0,
                    row.bottom - mark.height * row.height(),
                    row.bottom,
                );
                let style = color(start + mark.index).fill();
                layer.draw(if to_come { style.to_come() } else { style }, bar);
            }
        }
    }

    /// A bracket over `wait`, with a label above it.
    pub fn bracket(&self, layer: &mut Layer, wait: Wait, label: &str) {
        let (left, right) = (self.axis.x(wait.from), self.axis.x(wait.to));
        let label = match &self.axis.scale {
            scale if wait.to <= scale.start() => format!("← {label}"),
            scale if wait.from >= scale.extent() => format!("{label} →"),
            _ => label.to_owned(),
        };
        let (low, high) = (self.row.top - 1.0, self.row.top - 5.0);
        layer.draw(
            Color::Ink.stroke(1.5),
            Figure::Line(vec![(left, low), (left, high), (right, high), (right, low)]),
        );
        let label =
            Text::new(&label, ((left + right) / 2.0, high - 8.5)).sized(Text::SMALL).centered();
        layer.write(label.kept_within(self.axis.left, self.axis.right));
    }

    pub fn missed_beats(&self, layer: &mut Layer, ticks: &[u64]) {
        layer.raise();
        for mark in self.axis.marks(ticks) {
            layer.cross((mark.right, self.row.center().1), (self.row.height() / 2.0).min(6.0));
        }
    }

    pub fn playhead(&self, layer: &mut Layer, x: f64) {
        layer.raise();
        let tip = self.row.bottom + 1.0;
        layer.draw(Color::Ink.stroke(1.0), Figure::segment((x, self.row.top), (x, tip)));
        layer.draw(
            Color::Ink.fill(),
            Figure::Polygon(vec![(x, tip - 1.0), (x + 4.5, tip + 5.0), (x - 4.5, tip + 5.0)]),
        );
    }
}
