//! What the page's SVG and an exported one share: path data, numbers and the setting of text.

use std::fmt::{self, Write};

use super::shape::{Figure, Point};
use super::{Anchor, Text};
use crate::words::{Level, Span};

/// The value of `text-anchor`, unless it is the usual one.
pub fn anchor(text: &Text) -> Option<&'static str> {
    match text.anchor {
        Anchor::Start => None,
        Anchor::Middle => Some("middle"),
        Anchor::End => Some("end"),
    }
}

/// Each span, and its `dy`: how far below the one before it is set.
pub fn spans(text: &Text) -> impl Iterator<Item = (&Span, f64)> {
    text.phrase.0.iter().scan(0.0, |drop, span| {
        let level = match span.level {
            Level::Base => 0.0,
            Level::Sub => 0.22 * text.size,
            Level::Super => -0.35 * text.size,
        };
        Some((span, level - std::mem::replace(drop, level)))
    })
}

pub fn path_data(figures: &[Figure]) -> String {
    let mut data = String::new();
    for figure in figures {
        // Writing to a string cannot fail.
        let _ = write_figure(&mut data, figure);
    }
    data
}

fn write_figure(data: &mut String, figure: &Figure) -> fmt::Result {
    match figure {
        Figure::Box(rect, 0.0) => {
            let [left, right, top, bottom] =
                [rect.left, rect.right, rect.top, rect.bottom].map(Number);
            write!(data, "M{left} {top}H{right}V{bottom}H{left}Z")
        }
        &Figure::Box(rect, radius) if rect.width().max(rect.height()) < 2.01 * radius => {
            let [x, top, r] = [rect.center().0, rect.top, radius].map(Number);
            write!(data, "M{x} {top}a{r} {r} 0 1 0 .1 0Z")
        }
        &Figure::Box(rect, radius) => {
            let [start, top, r] = [rect.left + radius, rect.top, radius].map(Number);
            let [h, v] = [rect.width(), rect.height()].map(|side| Number(side - 2.0 * radius));
            let arc = format!("a{r} {r} 0 0 1");
            write!(
                data,
                "M{start} {top}h{h}{arc} {r} {r}v{v}{arc} -{r} {r}h-{h}{arc} -{r} -{r}v-{v}{arc} {r} -{r}Z"
            )
        }
        Figure::Line(points) => write_points(data, points),
        Figure::Polygon(points) => write_points(data, points).and_then(|()| data.write_char('Z')),
    }
}

fn write_points(data: &mut String, points: &[Point]) -> fmt::Result {
    let commands = std::iter::once('M').chain(std::iter::repeat('L'));
    commands
        .zip(points)
        .try_for_each(|(command, &(x, y))| write!(data, "{command}{} {}", Number(x), Number(y)))
}

/// A coordinate to one decimal, written by way of an integer, which is much faster than a float.
#[derive(Clone, Copy)]
pub struct Number(pub f64);

impl fmt::Display for Number {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let tenths = (self.0 * 10.0).round() as i32;
        let (sign, size) = (if tenths < 0 { "-" } else { "" }, tenths.unsigned_abs());
        match size % 10 {
            0 => write!(formatter, "{sign}{}", size / 10),
            tenth => write!(formatter, "{sign}{}.{tenth}", size / 10),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scene::Rect;

    #[test]
    fn figures_share_one_path() {
        let figures =
            [Rect::new(0.0, 2.26, 1.0, 3.0).into(), Figure::segment((-0.5, 0.0), (1.0, -0.01))];
        assert_eq!(path_data(&figures), "M0 1H2.3V3H0ZM-0.5 0L1 0");
    }
}
