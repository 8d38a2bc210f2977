//! The place of each solution in the output, against its rank. Filed by rank, on the shelf under
//! the plot, the outputs are back in the order of the process.

use super::plot::{Frame, Range};
use crate::process::Rank;
use crate::run::{Moment, Run};
use crate::scene::shape::Figure;
use crate::scene::stage::color_of;
use crate::scene::{Color, Layer, Rect, Text};
use crate::words::grouped;

const SHELF: f64 = 20.0;

pub fn draw(layer: &mut Layer, run: &Run, moment: &Moment, mut area: Rect) {
    let wanted = u64::from(run.verdict.wanted);
    let diagonal = Color::Muted.stroke(1.0).dashed();
    let shelf = area.take_bottom(SHELF + 1.0).inset(0.0, 0.5);
    let key = vec![
        (diagonal, "in order".to_owned()),
        (Color::Muted.fill(), "below: filed back by rank".to_owned()),
    ];
    let frame = Frame {
        title: "Place in the output",
        key,
        x_unit: "rank",
        x: Range::Linear(wanted),
        y: Range::Linear(wanted),
    };
    let plot = frame.draw(layer, area);
    layer.draw(
        diagonal,
        Figure::segment(plot.at(0.0, 0.5), plot.at(wanted as f64 - 0.5, wanted as f64)),
    );

    for pair in plot.columns(wanted).windows(2) {
        let rank = pair[1] as Rank;
        let slot = shelf.across(plot.x(pair[0] as f64), plot.x(pair[1] as f64));
        let Some(place) = run.place_of(rank).map(|place| place as u64 + 1) else {
            if layer.shows_future() {
                layer.cross(slot.center(), 4.0);
            }
            continue;
        };
        let out = place <= moment.tally.outputs;
        let style = color_of(run, rank).fill();
        let style = if out { style } else { style.to_come() };
        let dot = (slot.center().0, plot.y(place as f64));
        layer.draw(style, Figure::dot(dot, (0.4 * slot.width()).clamp(1.3, 4.5)));
        layer.draw(style, slot.inset(if slot.width() > 5.0 { 1.0 } else { 0.0 }, 0.0));
        if moment.output() == Some(rank) {
            layer.draw(Color::Ink.stroke(1.2), Figure::segment(dot, (dot.0, plot.area.bottom)));
        }
        let label = Text::new(&grouped(rank.into()), slot.center()).sized(Text::SMALL).centered();
        if Text::note(&grouped(wanted), dot).width() + 3.0 < slot.width() {
            layer.write(label.colored(if out { Color::Paper } else { Color::Muted }));
        }
    }
}
