//! What all charts share: a title, a key, and two axes.

use crate::scene::shape::{Figure, Point};
use crate::scene::{Anchor, Axis, Color, Layer, Rect, Scale, Style, Text, ruler};
use crate::words::{compact, hundredths};

const KEY_ROW: f64 = 17.0;
const SWATCH: f64 = 18.0;

/// The values along one side of a plot.
#[derive(Clone, Copy, Debug)]
pub enum Range {
    /// From 0 to this.
    Linear(u64),
    /// Likewise, but counted in hundredths.
    Hundredths(u64),
    /// From one to the other, both at least 1.
    Log(u64, u64),
    /// From 2 to this, on a log scale that is numbered in powers of two.
    Doubling(u64),
}

impl Range {
    fn share(self, value: f64) -> f64 {
        match self {
            Self::Linear(most) | Self::Hundredths(most) => value / most.max(1) as f64,
            Self::Doubling(most) => Self::Log(2, most).share(value),
            Self::Log(least, most) => {
                libm::log2(value.max(1.0) / least as f64)
                    / libm::log2(most as f64 / least as f64).max(1.0)
            }
        }
    }

    fn label(self, value: u64) -> String {
        if let Self::Hundredths(_) = self { hundredths(value) } else { compact(value) }
    }

    /// About `count` round values, or fewer.
    fn ticks(self, count: f64) -> Vec<u64> {
        let (base, least, most): (u64, _, _) = match self {
            Self::Linear(most) | Self::Hundredths(most) => {
                return ruler::round_numbers(most.max(1), count);
            }
            Self::Log(least, most) => (10, least, most),
            Self::Doubling(most) => (2, 2, most),
        };
        let powers: Vec<_> = (0..)
            .map_while(|power| base.checked_pow(power))
            .filter(|value| (least..=most).contains(value))
            .collect();
        let every = (powers.len() as f64 / (count + 1.0)).ceil().max(1.0) as usize;
        powers.into_iter().step_by(every).collect()
    }
}

/// The title, key and axes of a chart that has yet to be drawn.
pub struct Frame<'a> {
    pub title: &'a str,
    /// A sample of each line's style, and its name in the markup of [`Text`].
    pub key: Vec<(Style, String)>,
    pub x_unit: &'a str,
    pub x: Range,
    pub y: Range,
}

/// The inside of a chart.
pub struct Plot {
    pub area: Rect,
    x: Range,
    y: Range,
}

impl Frame<'_> {
    pub fn draw(self, layer: &mut Layer, mut area: Rect) -> Plot {
        layer.write(Text::heading(self.title, area.take_top(26.0)));
        draw_key(layer, &mut area, self.key);
        area.take_top(8.0);
        let y = area.take_bottom(ruler::HEIGHT).center().1 + 1.0;
        let y_ticks = self.y.ticks(area.height() / 30.0);
        let widest = y_ticks
            .iter()
            .map(|&value| Text::note(&self.y.label(value), (0.0, 0.0)).width())
            .fold(37.0, f64::max);
        let plot =
            Plot { area: area.across(area.left + widest + 7.0, area.right), x: self.x, y: self.y };
        let Rect { left, right, top, bottom } = plot.area;

        let mut last_level = f64::INFINITY;
        for value in y_ticks {
            let level = plot.y(value as f64);
            if last_level - level < Text::SMALL {
                continue;
            }
            last_level = level;
            layer.draw(Color::Line.stroke(1.0), Figure::segment((left, level), (right, level)));
            layer
                .write(Text::note(&self.y.label(value), (left - 6.0, level)).anchored(Anchor::End));
        }
        layer.draw(
            Color::Muted.stroke(1.0).faded(0.6),
            Figure::Line(vec![(left, top), (left, bottom), (right, bottom)]),
        );
        let unit = Text::note(self.x_unit, (right, y)).anchored(Anchor::End);
        for value in self.x.ticks(
            plot.area.width() / if matches!(self.x, Range::Doubling(_)) { 35.0 } else { 70.0 },
        ) {
            let label = Text::note(&self.x.label(value), (plot.x(value as f64), y)).centered();
            if label.bounds().right + 8.0 < unit.bounds().left {
                layer.write(label);
            }
        }
        layer.write(unit);
        layer.raise();
        plot
    }
}

/// Sets the key's entries side by side, in as many rows off the top of `area` as they need.
pub fn draw_key(layer: &mut Layer, area: &mut Rect, key: Vec<(Style, String)>) {
    let (mut x, mut y) = (f64::INFINITY, 0.0);
    for (style, name) in key {
        let label = Text::new(&name, (0.0, 0.0)).sized(Text::SMALL);
        if x + SWATCH + 5.0 + label.width() > area.right {
            (x, y) = (area.left, area.take_top(KEY_ROW).center().1 - 2.0);
        }
        match style.fill {
            Some(_) => layer.draw(style, Rect::around((x + SWATCH / 2.0, y), 9.0, 9.0)),
            None => layer.draw(style, Figure::segment((x, y), (x + SWATCH, y))),
        }
        let label = Text { at: (x + SWATCH + 5.0, y), ..label };
        x = label.bounds().right + 12.0;
        layer.write(label);
    }
}

impl Plot {
    pub fn x(&self, value: f64) -> f64 {
        self.area.left + self.area.width() * self.x.share(value).clamp(0.0, 1.0)
    }

    pub fn y(&self, value: f64) -> f64 {
        self.area.bottom - self.area.height() * self.y.share(value).clamp(0.0, 1.0)
    }

    pub fn at(&self, x: f64, y: f64) -> Point {
        (self.x(x), self.y(y))
    }

    /// Whole values of `x` from 0 to `last`, no more than one for each unit of the width.
    pub fn columns(&self, last: u64) -> Vec<u64> {
        let (Range::Linear(most)
        | Range::Hundredths(most)
        | Range::Log(_, most)
        | Range::Doubling(most)) = self.x;
        Axis { scale: Scale::linear(most), left: self.area.left, right: self.area.right }
            .columns(last)
            .collect()
    }

    /// A line that holds each value until the next.
    pub fn stairs(&self, values: impl IntoIterator<Item = (u64, f64)>) -> Figure {
        let mut points: Vec<Point> = Vec::new();
        for (x, y) in values.into_iter().map(|(x, y)| self.at(x as f64, y)) {
            match points.as_mut_slice() {
                [.., before, last] if before.1 == last.1 => last.0 = x,
                [.., last] => {
                    let level = last.1;
                    points.push((x, level));
                }
                [] => {}
            }
            if points.last() != Some(&(x, y)) {
                points.push((x, y));
            }
        }
        Figure::Line(points)
    }
}
