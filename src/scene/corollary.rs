//! A family of formulas' measured delay against their number of terms, beside the corollary.

use super::chart::plot::{Frame, Range};
use super::{Color, Figure, Layer, Rect, Scene, Size, Text};
use crate::analysis::compare::{FormulaFamily, Measured};
use crate::words::{compact, decimal, grouped};

const BEFORE: Color = Color::AMBER;

type Delay = fn(&Measured) -> f64;

fn yardstick_of(family: FormulaFamily) -> &'static str {
    if family.is_monotone() { "$v$" } else { "$v$·$m$^{1 − log₃2}" }
}

pub fn draw(family: FormulaFamily, size: Size) -> Scene {
    let (points, height) = (family.points(), size.height.unwrap_or(380.0));
    let mut layer = Layer::new("Delay against terms");
    let lines: [(Color, &str, Delay); 3] = [
        (BEFORE, "as found", |point| point.before as f64),
        (Color::OUTPUT, "with the bounded queue", |point| point.after as f64),
        (Color::Ink, yardstick_of(family), |point| point.yardstick),
    ];
    let style = |color: Color| {
        if color == Color::Ink { color.stroke(1.5).dashed() } else { color.stroke(2.5) }
    };
    let terms = || points.iter().map(|point| point.terms);
    let highest = points.iter().map(|point| point.before.max(point.yardstick as u64)).max();
    let frame = Frame {
        title: &format!("Delay: {}", family.title()),
        key: lines.map(|(color, name, _)| (style(color), name.to_owned())).into(),
        x_unit: "terms $m$",
        x: Range::Log(terms().min().unwrap_or(1), terms().max().unwrap_or(10)),
        y: Range::Log(1, highest.unwrap_or(10)),
    };
    let plot = frame.draw(&mut layer, Rect::new(0.0, size.width - 58.0, 0.0, height));
    let mut ends = Vec::new();
    for (color, _, value) in lines {
        let line: Vec<_> =
            points.iter().map(|point| plot.at(point.terms as f64, value(point))).collect();
        for &point in line.iter().filter(|_| color != Color::Ink) {
            layer.draw(color.fill(), Figure::dot(point, 3.5));
        }
        layer.draw(style(color), Figure::Line(line));
        ends.extend(points.last().map(|last| (value(last).round() as u64, color)));
    }
    ends.sort_by_key(|&(last, _)| last);
    let mut free_below = f64::INFINITY;
    for (last, color) in ends {
        let y = plot.y(last as f64).min(free_below);
        layer.write(
            Text::new(&format!("*{}*", compact(last)), (plot.area.right + 8.0, y)).colored(color),
        );
        free_below = y - 15.0;
    }
    Scene { width: size.width, height, layers: vec![layer] }
}

/// What the measurement shows, and what it cannot, in the markup of a phrase.
pub fn reading(family: FormulaFamily) -> String {
    let [first, .., last] = family.points() else { return String::new() };
    let ratios = family.points().iter().map(|point| point.after as f64 / point.yardstick);
    format!(
        "From {} to {} terms, the delay as found goes from {} to *{}*, and the queue's, after its \
         first output, from {} to *{}*. That is at most {} times {}. These are measurements, \
         and prove nothing about other formulas.",
        grouped(first.terms),
        grouped(last.terms),
        grouped(first.before),
        grouped(last.before),
        grouped(first.after),
        grouped(last.after),
        decimal((100.0 * ratios.fold(0.0, f64::max)).ceil() / 100.0),
        yardstick_of(family)
    )
}
