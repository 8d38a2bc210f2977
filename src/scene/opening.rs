//! The start page's picture: two people wait for the same solutions, one as they are found and the
//! other as a scheme passes them on.

use super::strip::{self, Band, Strip};
use super::{Anchor, Axis, Color, Figure, Layer, Rect, Scale, Scene, Size, Text};
use crate::process::Wait;
use crate::run::Run;
use crate::words::grouped;

const ROW: f64 = 112.0;
const GAP: f64 = 10.0;
/// A smile has turned into a frown after this share of the longest wait.
const PATIENCE: f64 = 0.6;

/// Someone who is given a solution on each of some ticks.
struct Reader<'a> {
    name: &'static str,
    ticks: &'a [u64],
    color: Color,
}

/// `passed` is how much of the tick is over, from 0 to 1.
pub fn draw(run: &Run, tick: u64, passed: f64, size: Size) -> Scene {
    let height = size.height.unwrap_or(2.0 * ROW + GAP);
    let row = ((height - GAP) / 2.0).min(1.15 * ROW);
    let mut area = Rect::new(0.0, size.width, (height - GAP) / 2.0 - row, height);
    let readers = [
        Reader { name: "As found", ticks: run.timeline.solution_steps(), color: Color::Muted },
        Reader { name: "Regularized", ticks: &run.log.output_ticks, color: Color::OUTPUT },
    ];
    let layers = readers.map(|reader| {
        let layer = draw_row(run, &reader, (tick, passed), area.take_top(row));
        area.take_top(GAP);
        layer
    });
    Scene { width: size.width, height, layers: layers.into() }
}

fn draw_row(run: &Run, reader: &Reader, (tick, passed): (u64, f64), row: Rect) -> Layer {
    let mut layer = Layer::new(reader.name);
    layer.draw(Color::Muted.tint(0.06), row.rounded(10.0));
    let past = reader.ticks.partition_point(|&given| given <= tick);
    let end = reader.ticks.last().copied().unwrap_or(0);
    let now = Wait { from: reader.ticks[..past].last().copied().unwrap_or(0), to: tick.min(end) };
    let longest = Wait::before_each(&reader.ticks[..past]).fold(now, Wait::or_longer);
    // In the end, it is the longest wait that is remembered.
    let (felt, verb) = if tick < end { (now, "has waited") } else { (longest, "had to wait") };

    let side = (0.9 * row.height()).min(0.2 * row.width());
    let patience = PATIENCE * run.timeline.delays().worst.length().max(1) as f64;
    let strain = (felt.length() as f64 / patience).min(1.0);
    let seat = Rect::around((row.left + 0.6 * side, row.center().1), side, side);
    draw_person(&mut layer, seat, reader.color, strain * strain);

    let (left, right) = (seat.right + 0.15 * side, row.right - 16.0);
    let y = row.center().1 - 0.26 * row.height();
    let name = Text::new(&format!("*{}*", reader.name), (left, y)).sized(16.0);
    let told = format!("{verb} *{}*", grouped(felt.length()));
    let told = Text::new(&told, (name.bounds().right + 10.0, y)).sized(16.0);
    layer.write(name.colored(if reader.color == Color::Muted { Color::Ink } else { reader.color }));
    layer.write(told);

    let axis = Axis { scale: Scale::linear(run.ticks()), left, right };
    let line = Rect::around((0.0, row.center().1 + 0.1 * row.height()), 0.0, 26.0);
    let strip = Strip::new(&axis, line, reader.ticks);
    let Band(longest, label) = Band::of(longest);
    let fits = strip.place_of(longest).width() > 70.0;
    strip.ground(&mut layer, &[Band(longest, if fits { label } else { String::new() })], &[]);
    if tick < end {
        strip::playhead(&mut layer, axis.x_between(tick as f64 + passed), line);
    }
    strip.outputs(&mut layer, past, |_| (reader.color, None));
    let finish =
        Text::note(&format!("ends at {}", grouped(end)), (axis.x(end), line.bottom + 14.0));
    layer.draw(
        Color::Muted.stroke(1.0),
        Figure::segment((axis.x(end), line.top + 6.0), (axis.x(end), line.bottom + 2.0)),
    );
    layer.write(finish.anchored(Anchor::End));
    layer
}

/// A face whose mouth turns down, and whose eyes close, as the `strain` goes from 0 to 1.
fn draw_person(layer: &mut Layer, seat: Rect, color: Color, strain: f64) {
    let ((x, y), radius) = (seat.center(), 0.4 * seat.width());
    let at = |across: f64, down: f64| (x + across * radius, y + down * radius);
    let pen = color.stroke(0.07 * radius);
    layer.raise();
    layer.draw(Color::Paper.fill().edged(color, pen.width), Figure::dot((x, y), radius));
    layer.raise();
    for side in [-0.36, 0.36] {
        let open = (1.0 - strain).max(0.25);
        let eye = Rect::around(at(side, -0.2), (0.32 - 0.13 * open) * radius, 0.24 * open * radius);
        layer.draw(color.fill(), eye.rounded(radius));
    }
    let bend = 0.22 * (1.0 - 1.8 * strain);
    let mouth = (-5..=5).map(|point| f64::from(point) / 5.0);
    let mouth = mouth.map(|across| at(0.42 * across, 0.4 + bend * (0.5 - across * across)));
    layer.draw(pen, Figure::Line(mouth.collect()));
}
