//! A budget as it grows, with the estimate that drives it and the true amortized delay.

use super::plot::{Frame, Range};
use crate::run::{Moment, Run, Sample};
use crate::scene::shape::Figure;
use crate::scene::{Color, Layer, Rect, Style};
use crate::words::{decimal, fractional, grouped};

pub fn draw(layer: &mut Layer, run: &Run, moment: &Moment, area: Rect) {
    let now = Sample::of(moment.tick, &moment.after);
    let p = run.timeline.delays().amortized;
    let (budget, estimate) = (Color::VIOLET.stroke(2.5), Color::OUTPUT.stroke(2.5));
    let truth = Color::Ink.stroke(1.3).dashed();
    let name = if run.has().buffer { "beat" } else { "budget" };
    let figure = |value: Option<String>| value.unwrap_or_else(|| "?".to_owned());
    let mut key =
        vec![(budget, format!("{name} *{}*", figure(now.map(|now| grouped(now.budget)))))];
    let adaptive = run.last.estimate.is_some();
    if adaptive {
        key.push((
            estimate,
            format!("estimate $d$ *{}*", figure(moment.after.estimate.map(decimal))),
        ));
        key.push((truth, format!("true amortized delay *{}*", fractional(p))));
    }
    let most =
        run.last.budget.unwrap_or(1).max(if adaptive { p as u64 } else { 1 }).saturating_mul(2);
    let title = format!("The {name}, on a log scale");
    let frame = Frame {
        title: &title,
        key,
        x_unit: "tick",
        x: Range::Linear(run.ticks()),
        y: Range::Log(1, most),
    };
    let plot = frame.draw(layer, area);

    let mut line = |style: Style, value: fn(&Sample) -> Option<f64>| {
        let point = |sample: &Sample| Some((sample.tick, value(sample)?));
        let past = run.samples().iter().take_while(|sample| sample.tick < moment.tick).chain(&now);
        layer.draw(style.to_come(), plot.stairs(run.samples().iter().filter_map(point)));
        layer.draw(style, plot.stairs(past.filter_map(point)));
        if let (Some((tick, value)), Some((color, _))) =
            (now.as_ref().and_then(point), style.stroke)
        {
            layer.draw(color.fill(), Figure::dot(plot.at(tick as f64, value), 4.0));
        }
    };
    line(budget, |sample| Some(sample.budget as f64));
    line(estimate, |sample| sample.estimate);
    if adaptive {
        layer.draw(truth, Figure::segment(plot.at(0.0, p), plot.at(run.ticks() as f64, p)));
    }
}
