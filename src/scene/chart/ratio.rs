//! The trade that the zones' ratio makes: fewer simulations against longer turns.

use super::plot::{Frame, Range};
use crate::run::{RatioPoint, Run};
use crate::scene::shape::Figure;
use crate::scene::{Color, Layer, Rect, Text};
use crate::words::grouped;

pub fn draw(layer: &mut Layer, run: &Run, area: Rect) {
    if !layer.shows_future() {
        return layer.write(Text::note("Hidden until the run has ended", area.center()).centered());
    }
    let points = run.by_ratio();
    let chosen = run
        .last
        .zones
        .as_ref()
        .and_then(|zones| points.iter().find(|point| Some(point.ratio) == zones.ratio()));
    let x = Range::Doubling(points.last().map_or(2, |point| point.ratio));
    // Ticks and simulations are different units, so each has its own plot.
    let split = area.left + 0.5 * area.width();
    let mut plot = |title, area, color: Color, value: fn(&RatioPoint) -> u64| {
        let here = chosen
            .map(|point| format!("*{}* at $r$ = {}", grouped(value(point)), grouped(point.ratio)));
        let key = here.map(|here| (color.fill(), here)).into_iter().collect();
        let y = Range::Linear(points.iter().map(value).max().unwrap_or(1));
        let plot = Frame { title, key, x_unit: "$r$", x, y }.draw(layer, area);
        let at = |point: &RatioPoint| plot.at(point.ratio as f64, value(point) as f64);
        layer.draw(color.stroke(2.0), Figure::Line(points.iter().map(at).collect()));
        for point in points {
            let (style, radius) = if Some(point) == chosen {
                (color.fill().edged(Color::Ink, 2.0), 5.5)
            } else {
                (color.fill(), 2.8)
            };
            layer.draw(style, Figure::dot(at(point), radius));
        }
    };
    plot("Delay", area.across(area.left, split - 5.0), Color::AMBER, |point| point.delay);
    plot("Simulations", area.across(split + 5.0, area.right), Color::OUTPUT, |point| {
        point.simulations
    });
}
