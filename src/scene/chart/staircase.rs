//! Solutions against time. The delay is the longest tread, the amortized delay is the steepest
//! line that no riser's top falls under, and the average delay is the line to the last solution.

use super::plot::{Frame, Range};
use crate::run::{Moment, Run};
use crate::scene::shape::Figure;
use crate::scene::{Color, Layer, Rect};
use crate::words::{fractional, grouped};

pub fn draw(layer: &mut Layer, run: &Run, moment: &Moment, horizon: u64, area: Rect) {
    let (timeline, delays) = (&run.timeline, run.timeline.delays());
    let (solutions, last_step) = (timeline.solutions(), timeline.last_step());
    let end = last_step.max(run.total.last_output_tick).max(1);
    let (found, output) = (Color::Muted.stroke(1.5), Color::OUTPUT.stroke(2.5));
    let tread = Color::AMBER.stroke(9.0).faded(0.55);
    let (amortized, average) = (Color::VIOLET.stroke(1.8).dashed(), Color::GREEN.stroke(1.2));
    let mut key = vec![
        (found, "found".to_owned()),
        (output, "output".to_owned()),
        (tread, format!("delay *{}*", grouped(delays.worst.length()))),
        (amortized, format!("amortized *{}* (slope 1/$p$)", fractional(delays.amortized))),
        (average, format!("average *{}* (slope $n$/$T$)", fractional(delays.average))),
    ];
    let all_known = horizon >= last_step;
    key.truncate(if all_known { key.len() } else { 2 });
    let frame = Frame {
        title: "Solutions against time",
        key,
        x_unit: "time",
        x: Range::Linear(end),
        y: Range::Linear(solutions),
    };
    let plot = frame.draw(layer, area);
    if solutions == 0 {
        return;
    }

    if all_known {
        let origin = plot.at(0.0, 0.0);
        let reach = (end as f64).min(delays.amortized * solutions as f64);
        layer.draw(average, Figure::segment(origin, plot.at(last_step as f64, solutions as f64)));
        layer.draw(amortized, Figure::segment(origin, plot.at(reach, reach / delays.amortized)));
        let waiting = f64::from(timeline.found_by(delays.worst.from));
        layer.draw(
            tread,
            Figure::segment(
                plot.at(delays.worst.from as f64, waiting),
                plot.at(delays.worst.to as f64, waiting),
            ),
        );
        let slowest =
            plot.at(timeline.step_of(delays.amortized_at) as f64, delays.amortized_at.into());
        layer.draw(Color::VIOLET.fill(), Figure::dot(slowest, 4.0));
    }

    let found_by = |step: u64| (step, f64::from(timeline.found_by(step)));
    let output_by = |tick: u64| (tick, run.outputs_by(tick) as f64);
    layer.draw(found, plot.stairs(plot.columns(last_step.min(horizon)).into_iter().map(found_by)));
    layer.draw(output.to_come(), plot.stairs(plot.columns(end).into_iter().map(output_by)));
    layer.draw(output, plot.stairs(plot.columns(moment.tick.min(end)).into_iter().map(output_by)));
}
