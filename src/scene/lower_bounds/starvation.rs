//! The adaptive queue's outputs at one log power, and its delay and first beat at each.

use super::Board;
use crate::analysis::lower_bounds::{Starvation, Trial};
use crate::scene::chart::plot::{Frame, Range};
use crate::scene::strip::{Band, LABEL_HEIGHT, Strip};
use crate::scene::{Axis, Color, Figure, Layer, Rect, Scale, Size, Text, ruler};
use crate::words::{counted, grouped, hundredths};

const NARROW: f64 = 480.0;

pub fn draw(starvation: &Starvation, size: Size) -> Board {
    let mut board = Board::new(size);
    let mut area = board.area();
    draw_outputs(&mut board, starvation, area.take_top((0.3 * area.height()).min(140.0)));
    let [first, second] = if size.width < NARROW {
        [area.take_top(area.height() / 2.0), area]
    } else {
        let middle = area.center().0;
        [area.across(area.left, middle - 12.0), area.across(middle + 12.0, area.right)]
    };
    draw_plot(&mut board, starvation, ("Delay", |trial| trial.run.delay(), Range::Linear), first);
    draw_plot(
        &mut board,
        starvation,
        ("First beat", Trial::first_beat, |most| Range::Log(1, 2 * most)),
        second,
    );
    board
}

fn draw_outputs(board: &mut Board, Starvation { chosen, .. }: &Starvation, mut area: Rect) {
    let (mut layer, run) = (Layer::new("Output stream"), &chosen.run);
    board.link(area, "Open this run".to_owned(), &chosen.link);
    let heading = area.take_top(26.0);
    layer.write(Text::heading("Output on", heading));
    layer.write(Text::new(Starvation::PATTERN, (heading.left + 88.0, heading.center().1)));
    let axis = Axis { scale: Scale::linear(run.ticks()), left: 44.0, right: area.right };
    area.take_top(LABEL_HEIGHT);
    area.take_bottom(6.0);
    ruler::draw_even(&mut layer, &axis, area.take_bottom(ruler::HEIGHT), "tick");
    let strip = Strip::new(&axis, area, &run.log.output_ticks);
    strip.ground(&mut layer, &[Band::of(run.verdict.longest)], &run.log.missed_ticks);
    strip.outputs(&mut layer, run.log.output_ticks.len(), |_| (Color::OUTPUT, None));
    board.layers.push(layer);
}

/// A title, what is plotted, and the range for its highest value.
type Quantity = (&'static str, fn(&Trial) -> u64, fn(u64) -> Range);

fn draw_plot(
    board: &mut Board,
    starvation: &Starvation,
    (title, value, range): Quantity,
    area: Rect,
) {
    let (mut layer, Starvation { power, chosen, curve }) = (Layer::new(title), starvation);
    let key = vec![
        (Color::OUTPUT.fill(), "every beat kept".to_owned()),
        (Color::Alarm.fill(), "a beat missed".to_owned()),
    ];
    let y = range(curve.iter().map(|(_, trial)| value(trial)).max().unwrap_or(1));
    let plot = Frame {
        title,
        key,
        x_unit: "log power $P$",
        x: Range::Hundredths(Starvation::MOST_POWER),
        y,
    }
    .draw(&mut layer, area);
    let at = |power: u64, trial: &Trial| plot.at(power as f64, value(trial) as f64);
    // The beat jumps at 1, so no line joins the two sides.
    for side in curve.chunk_by(|(left, _), (right, _)| (*left > 100) == (*right > 100)) {
        layer.draw(
            Color::Muted.stroke(1.5),
            Figure::Line(side.iter().map(|(power, trial)| at(*power, trial)).collect()),
        );
    }
    layer.raise();
    for (power, trial) in curve {
        let center = at(*power, trial);
        if trial.run.held() {
            layer.draw(Color::OUTPUT.fill(), Figure::dot(center, 4.0));
        } else {
            layer.cross(center, 4.5);
        }
        let title = format!(
            "P = {}: {} {}",
            hundredths(*power),
            title.to_lowercase(),
            grouped(value(trial))
        );
        board.link_dot(center, title, &trial.link);
    }
    layer.raise();
    let (x, y) = at(*power, chosen);
    layer.draw(Color::Ink.stroke(2.0), Figure::dot((x, y), 9.0));
    let label = Text::new(&format!("*{}*", grouped(value(chosen))), (x + 6.0, y + 24.0));
    layer.write(label.kept_within(plot.area.left, plot.area.right).haloed());
    board.layers.push(layer);
}

pub fn narrate(Starvation { power, chosen, .. }: &Starvation) -> String {
    let fate = match chosen.run.total.missed_beats {
        0 if *power > 100 => "It misses no beat, on this process or on any other.".to_owned(),
        0 => "It misses no beat on this process, but nothing is proved for this power.".to_owned(),
        beats => format!("Its savings run out, and it *misses {}*.", counted(beats, "beat")),
    };
    format!(
        "With $P$ = {}, the queue starts with a beat of *{}*, and its longest wait is *{}*. {fate}",
        hundredths(*power),
        grouped(chosen.first_beat()),
        grouped(chosen.run.delay())
    )
}
