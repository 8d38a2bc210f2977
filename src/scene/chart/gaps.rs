//! The wait before each output, against the bound that is promised for that output.

use super::plot::{Frame, Range};
use crate::process::Wait;
use crate::run::{Moment, Run};
use crate::scene::stage::color_of;
use crate::scene::{Color, Layer, Rect};
use crate::scheme::Promise;
use crate::words::grouped;

pub fn draw(layer: &mut Layer, run: &Run, moment: &Moment, area: Rect) {
    let (promise, outputs) = (run.plan.promise, run.total.outputs);
    let next = (moment.tally.outputs + 1).min(outputs.max(1));
    let (bound, budget) = (Color::Ink.stroke(1.8), Color::VIOLET.stroke(1.8).dashed());
    let growth = match promise {
        Promise::Growing { growth, .. } => Some(growth),
        _ => None,
    };
    let mut key = vec![(Color::Muted.fill(), "wait".to_owned())];
    let promised = promise.for_output(next).or(run.bound());
    key.extend(promised.map(|ticks| (bound, format!("its bound *{}*", grouped(ticks)))));
    key.extend(growth.map(|growth| (budget, format!("budget *{}*", grouped(growth.budget(next))))));
    let most = run.delay().max(run.bound().unwrap_or(0));
    let (title, y) = match growth {
        Some(_) => ("Each wait, on a log scale", Range::Log(1, most)),
        None => ("Each wait, in ticks", Range::Linear(most)),
    };
    let frame = Frame { title, key, x_unit: "output", x: Range::Linear(outputs), y };
    let plot = frame.draw(layer, area);

    // Where outputs share a column, it shows their longest wait.
    let columns = plot.columns(outputs);
    for pair in columns.windows(2) {
        let (first, last) = (pair[0] as usize, pair[1] as usize);
        let ticks = &run.log.output_ticks[first.saturating_sub(1)..last];
        let longest = Wait::before_each(ticks).skip(usize::from(first > 0)).map(Wait::length).max();
        let top = plot.y(longest.unwrap_or(0) as f64).min(plot.area.bottom - 2.0);
        let bar = Rect::new(plot.x(pair[0] as f64), plot.x(pair[1] as f64), top, plot.area.bottom);
        let style = color_of(run, run.log.output_ranks[first]).fill();
        let style = if pair[1] <= moment.tally.outputs { style } else { style.to_come() };
        let gap = if bar.width() > 4.0 { 0.12 * bar.width() } else { 0.0 };
        layer.draw(style, bar.inset(gap, 0.0));
    }
    let line = |value: &dyn Fn(u64) -> Option<u64>| {
        plot.stairs(
            columns
                .iter()
                .filter_map(|&done| Some((done, value((done + 1).min(outputs.max(1)))? as f64))),
        )
    };
    layer.draw(bound, line(&|k| promise.for_output(k)));
    layer.draw(budget, line(&|k| growth.map(|growth| growth.budget(k))));
}
