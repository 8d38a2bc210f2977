//! The game against the adversary: what the player has seen, and the ratio for each end of the silence.

use super::Board;
use crate::analysis::lower_bounds::{Duel, Outcome, Player, Timetable};
use crate::process::Wait;
use crate::scene::chart::plot::{Frame, Plot, Range};
use crate::scene::strip::{self, Band, LABEL_HEIGHT, Strip};
use crate::scene::{Axis, Color, Figure, Layer, Rect, Scale, Size, Text, ruler};
use crate::words::{counted, fractional, grouped};

const GUTTER: f64 = 64.0;
const STUDENT: Color = Color::AMBER;

pub fn draw(duel: &Duel, size: Size) -> Board {
    let mut board = Board::new(size);
    let mut area = board.area();
    let top = area.take_top(0.57 * area.height());
    match (&duel.twins, &duel.player) {
        (Some(twins), _) => draw_twins(&mut board, duel, twins, top),
        (None, Player::Student(timetable)) => draw_game(&mut board, duel.saved, timetable, top),
        (None, Player::Scheme(..) | Player::Own(..)) => {}
    }
    draw_ratios(&mut board, duel, area);
    board
}

fn color_of(player: &Player) -> Color {
    if let Player::Student(_) = player { STUDENT } else { Color::OUTPUT }
}

/// A process above its outputs, of which one wait is named.
fn draw_story(
    layer: &mut Layer,
    axis: &Axis,
    mut area: Rect,
    rows: [(&[u64], Color); 2],
    wait: Option<Band>,
) {
    let height = (area.height() - LABEL_HEIGHT) / 2.0;
    let places = [
        ("process", area.take_top(height), &[][..]),
        ("output", area.take_bottom(height), wait.as_slice()),
    ];
    for ((name, row, bands), (times, color)) in places.into_iter().zip(rows) {
        let strip = Strip::new(axis, row, times);
        layer.write(Text::beside(name, strip.row).sized(Text::SMALL).colored(Color::Muted));
        strip.ground(layer, bands, &[]);
        strip.outputs(layer, times.len(), |_| (color, None));
    }
}

fn draw_game(board: &mut Board, saved: u64, timetable: &Timetable, mut area: Rect) {
    let (mut layer, now, spent) = (Layer::new("The game"), timetable.now(), timetable.spent());
    layer.write(Text::heading("What you have seen", area.take_top(26.0)));
    let extent = (now + now / 4).max(2 * saved).next_power_of_two();
    let axis = Axis { scale: Scale::linear(extent), left: GUTTER, right: area.right };
    let purse =
        area.take_bottom(0.26 * area.height()).across(axis.left, axis.right).inset(0.0, 8.0);
    ruler::draw_even(&mut layer, &axis, area.take_bottom(ruler::HEIGHT + 6.0), "tick");
    let unknown = area.across(axis.x(now), axis.right);
    layer.draw(Color::Line.tint(0.5), unknown);
    layer.write(
        Text::note("not yet seen", (unknown.center().0, unknown.top + 16.0))
            .centered()
            .kept_within(0.0, axis.right),
    );
    layer.raise();
    let found: Vec<_> = (1..=saved.min(now)).collect();
    let waiting = Wait { from: spent.last().copied().unwrap_or(0), to: now };
    let longest = Wait::before_each(spent).fold(waiting, Wait::or_longer);
    draw_story(
        &mut layer,
        &axis,
        area.inset(0.0, 4.0),
        [(&found, Color::Ink), (spent, STUDENT)],
        Some(Band::of(longest)),
    );
    strip::playhead(&mut layer, axis.x(now), area.inset(0.0, 4.0));

    layer.write(Text::beside("saved", purse).sized(Text::SMALL).colored(Color::Muted));
    let pitch = (purse.width() / saved as f64).min(purse.height());
    for place in 0..found.len().saturating_sub(spent.len()) {
        let center = (purse.left + (place as f64 + 0.5) * pitch, purse.center().1);
        layer.draw(STUDENT.fill(), Figure::dot(center, 0.4 * pitch));
    }
    board.layers.push(layer);
}

fn draw_twins(
    board: &mut Board,
    duel: &Duel,
    twins @ [early, late]: &[Outcome; 2],
    mut area: Rect,
) {
    let mut layer = Layer::new("Two processes");
    let extent = twins
        .iter()
        .flat_map(|twin| twin.outputs.last())
        .fold(late.end, |most, &tick| most.max(tick));
    let axis = Axis { scale: Scale::logarithmic(extent), left: GUTTER, right: area.right };
    let powers: Vec<_> = (0..=extent.ilog10()).map(|power| 10_u64.pow(power)).collect();
    ruler::draw(&mut layer, &axis, area.take_bottom(ruler::HEIGHT + 4.0), "tick", &powers);
    let alike = area.across(axis.left, axis.x(early.end - 1));
    layer.draw(Color::AMBER.tint(0.12), alike);
    layer.raise();
    let caption = format!("the same through tick {} (log scale)", grouped(early.end - 1));
    layer.write(
        Text::new(&caption, (alike.left + 6.0, area.take_top(22.0).center().1)).sized(Text::SMALL),
    );
    let height = area.height() / 2.0;
    for (twin, name) in twins.iter().zip(["It could have been", "The adversary chose"]) {
        let mut story = area.take_top(height);
        let title = format!("{name} *$t$ = {}*", grouped(twin.end));
        board.link(story, format!("Open the process with t = {}", grouped(twin.end)), &twin.link);
        layer.write(Text::new(&title, (axis.left + 6.0, story.take_top(30.0).center().1 + 3.0)));
        let label = format!(
            "waits *{}*, amortized {}",
            grouped(twin.longest.length()),
            fractional(twin.amortized)
        );
        let rows =
            [(&twin.solution_steps[..], Color::Ink), (&twin.outputs, color_of(&duel.player))];
        draw_story(
            &mut layer,
            &axis,
            story,
            rows,
            (!twin.lost).then_some(Band(twin.longest, label)),
        );
        if twin.lost {
            let at = (axis.x(twin.end), story.bottom - 9.0);
            layer.cross(at, 6.0);
            layer.write(Text::beside("*lost*", Rect::around(at, 4.0, 0.0)).colored(Color::Alarm));
        }
    }
    board.layers.push(layer);
}

fn draw_ratios(board: &mut Board, duel: &Duel, area: Rect) {
    let (mut layer, limit) = (Layer::new("Ratio"), duel.saved + 1);
    let (hue, dashed) = (color_of(&duel.player), Color::Ink.stroke(1.5).dashed());
    let mut key = match duel.player {
        Player::Student(_) => vec![
            (hue.stroke(2.5), "you".to_owned()),
            (Color::OUTPUT.stroke(2.5), "Adaptive queue".to_owned()),
        ],
        Player::Scheme(scheme, _) => vec![(hue.stroke(2.5), scheme.name.to_owned())],
        Player::Own(..) => vec![(hue.stroke(2.5), "your scheme".to_owned())],
    };
    key.push((dashed, format!("$s$ + 1 = {limit}")));
    key.extend(
        duel.curve
            .iter()
            .any(|point| point.lost)
            .then(|| (Color::Alarm.fill(), "a solution is lost".to_owned())),
    );
    let ratios =
        duel.curve.iter().chain(&duel.rival).map(Outcome::ratio).filter(|ratio| ratio.is_finite());
    let highest = (1.1 * ratios.fold(limit as f64, f64::max)).ceil() as u64;
    let y = if highest > 4 * limit { Range::Log(1, 2 * highest) } else { Range::Linear(highest) };
    let frame = Frame {
        title: "Delay ÷ amortized delay",
        key,
        x_unit: "$t$",
        x: Range::Log(limit, duel.horizon * 2),
        y,
    };
    let plot = frame.draw(&mut layer, area);
    let level = plot.y(limit as f64);
    layer.draw(dashed, Figure::segment((plot.area.left, level), (plot.area.right, level)));
    if let Player::Student(_) = duel.player {
        draw_runs(board, &mut layer, &plot, &duel.rival);
        layer.raise();
        layer.draw(hue.stroke(2.5), line_through(&plot, &duel.curve));
    } else {
        draw_runs(board, &mut layer, &plot, &duel.curve);
    }
    if let Some([_, late @ Outcome { lost: false, .. }]) = &duel.twins {
        let (x, y) = plot.at(late.end as f64, late.ratio());
        let label = Text::new(&format!("*{}*", ratio_of(late)), (x, y + 18.0)).centered();
        layer.write(label.kept_within(0.0, area.right).colored(hue).haloed());
    }
    board.layers.push(layer);
}

fn line_through(plot: &Plot, curve: &[Outcome]) -> Figure {
    let kept = curve.iter().filter(|point| !point.lost);
    Figure::Line(kept.map(|point| plot.at(point.end as f64, point.ratio())).collect())
}

fn draw_runs(board: &mut Board, layer: &mut Layer, plot: &Plot, curve: &[Outcome]) {
    layer.draw(Color::OUTPUT.stroke(2.0), line_through(plot, curve));
    for point in curve {
        let at = plot.at(point.end as f64, point.ratio());
        let found = if point.lost {
            layer.cross(at, 4.5);
            "a solution is lost".to_owned()
        } else {
            layer.draw(Color::OUTPUT.fill(), Figure::dot(at, 4.0));
            format!("ratio {}", ratio_of(point))
        };
        board.link_dot(at, format!("t = {}: {found}", grouped(point.end)), &point.link);
    }
}

/// Three decimals, which do not round up to the limit that the ratio never reaches.
fn ratio_of(outcome: &Outcome) -> String {
    let (ratio, rounded) = (outcome.ratio(), (1000.0 * outcome.ratio()).round() / 1000.0);
    format!(
        "{:.3}",
        if rounded.fract() == 0.0 && ratio < rounded - 1e-12 { rounded - 0.001 } else { rounded }
    )
}

pub fn narrate(duel: &Duel) -> String {
    match (&duel.twins, &duel.player) {
        (Some([_, late]), _) if late.lost => format!(
            "The adversary stays silent until step *{}*, far past the scheme's guess. The scheme gives up, and the last solution is *lost*.",
            grouped(late.end)
        ),
        (Some([_, late]), _) => format!(
            "The adversary stays silent until step *{}*. The longest wait is *{}* times the amortized delay, and so more than $s$ = {}.",
            grouped(late.end),
            ratio_of(late),
            duel.saved
        ),
        (None, Player::Student(timetable)) => format!(
            "Tick *{}*, with *{}* saved. {} Spend one, or wait?",
            grouped(timetable.now()),
            counted(
                duel.saved.min(timetable.now()).saturating_sub(timetable.spent().len() as u64),
                "solution"
            ),
            if timetable.now() > duel.saved {
                "The silence could end at any step."
            } else {
                "A new one comes on every step, for now."
            }
        ),
        (None, Player::Scheme(..) | Player::Own(..)) => String::new(),
    }
}
