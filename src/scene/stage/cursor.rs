//! A simulation's cursor: a pole on its step, with that step's number and its turn's budget.

use super::lanes::{LaneRow, zone_of};
use super::{Part, Stage};
use crate::scene::{Anchor, Color, Layer, Medium, Rect, Text, Word, marks};
use crate::scheme::{Position, Turn};
use crate::words::grouped;

/// From the pole to what is written beside it.
const ASIDE: f64 = 10.0;
/// Words further than this from their cursor no longer read as the cursor's.
const NEAR: f64 = 90.0;
const MOST_PIPS: u64 = 8;
const PIP: f64 = 13.0;
const BAR: f64 = 54.0;
/// Where steps are this wide, a reader counts them, and every cursor has its number.
const COUNTABLE: f64 = 17.0;

pub fn draw(layer: &mut Layer, stage: &Stage, lane: &LaneRow) {
    let Some(at) = lane.at else { return };
    let step = at.steps.min(stage.run.timeline.last_step());
    if !stage.steps.scale.shows(step) {
        return draw_out_of_view(layer, stage, lane, at, step < stage.steps.scale.start());
    }
    let (x, drop) = (stage.cursor_x(lane.j), stage.copy_offset(lane.j));
    let top = lane.head.map_or(lane.track.top, |head| head.top + 4.0);
    let foot = if lane.j == 0 { lane.track.bottom } else { lane.tiles.bottom };
    let pole = lane.row.down(top + drop, foot + drop);
    marks::cursor(layer, x, pole, lane.color, !at.retired && !at.halted);

    // A lesson that points at the lane may be talking about its step or its pips.
    let is_lit = stage.highlights.contains(&Part::Lane(lane.j));
    let is_countable = stage.steps.x(stage.steps.scale.extent())
        - stage.steps.x(stage.steps.scale.extent().saturating_sub(1))
        >= COUNTABLE;
    let is_told = is_lit || is_countable || stage.medium == Medium::Paper;
    let is_one_of_many_at_rest = stage.moment.stopped && stage.run.has().zones;
    if (lane.active && !is_one_of_many_at_rest) || (is_told && lane.head.is_some()) {
        let is_gauged = lane.active
            && !stage.overlays.omitted.budget
            && !stage.moment.stopped
            && (stage.medium != Medium::Paper || is_lit);
        let turn = stage.active().and_then(|(_, turn)| turn).filter(|_| is_gauged);
        draw_words(layer, stage, lane, at, turn);
    }
}

/// On a zoomed axis, a pointer at the edge towards the cursor.
fn draw_out_of_view(
    layer: &mut Layer,
    stage: &Stage,
    lane: &LaneRow,
    at: Position,
    to_the_left: bool,
) {
    let (y, size) =
        (lane.head.unwrap_or(lane.track).center().1, lane.row.height().min(Text::SMALL));
    let label = match to_the_left {
        true => Text::new(&format!("← {}", caption(stage, at)), (stage.steps.left + 2.0, y)),
        false => Text::new(&format!("{} →", caption(stage, at)), (stage.steps.right - 2.0, y))
            .anchored(Anchor::End),
    };
    if size >= 10.0 || lane.active {
        let label = label.sized(size.max(10.0)).colored(lane.color);
        layer.draw(Color::Paper.tint(0.85), label.bounds().inset(-2.0, 0.0).rounded(3.0));
        layer.write(label);
    }
}

fn caption(stage: &Stage, at: Position) -> String {
    match at {
        Position { retired: true, .. } => "retired".to_owned(),
        Position { halted: true, .. } if stage.run.timeline.is_cut() => "*cut short*".to_owned(),
        Position { halted: true, .. } => "halted".to_owned(),
        _ => format!("at *{}*", grouped(at.steps)),
    }
}

/// The caption, and then as much of a turn's pips and words as fits, on the side that has room.
fn draw_words(layer: &mut Layer, stage: &Stage, lane: &LaneRow, at: Position, turn: Option<Turn>) {
    let row = lane.head.unwrap_or(Rect::around(lane.track.center(), 0.0, 14.0));
    let (x, y) = (stage.cursor_x(lane.j), row.center().1 + stage.copy_offset(lane.j));
    let small = |words: &str| Text::new(words, (0.0, y)).sized(Text::SMALL).colored(lane.color);
    let caption = small(&caption(stage, at));
    // On the track itself, they must not hide the solutions just ahead.
    let [zone_left, zone_right] =
        <[u64; 2]>::from(zone_of(stage, lane)).map(|step| stage.steps.x(step));
    let sides = |width: f64| match lane.head {
        Some(_) => [x + ASIDE, x - ASIDE - width],
        None if x + 2.0 * ASIDE + width < zone_left => [x + ASIDE, x - ASIDE - width],
        None => [
            x - ASIDE - width,
            if zone_right - x < NEAR { x.max(zone_right) + ASIDE } else { f64::MAX },
        ],
    };
    let counts =
        turn.iter().flat_map(|&turn| wordings(stage, turn).map(move |words| (turn, words)));
    let placed = counts.map(Some).chain([None]).find_map(|count| {
        let count = count.map(|(turn, words)| (turn, small(&words).colored(Color::Muted)));
        let gauge =
            count.as_ref().map_or(0.0, |(turn, words)| length_of(*turn) + words.width() + 10.0);
        let width = caption.width() + gauge;
        let fits =
            |&left: &f64| left >= stage.steps.left && left + width <= stage.steps.right + 6.0;
        Some((sides(width).into_iter().find(fits)?, width, count))
    });
    let Some((left, width, count)) = placed else { return };
    if lane.head.is_none() {
        layer.raise();
        layer.draw(Color::Paper.fill(), row.across(left - 3.0, left + width + 3.0).rounded(4.0));
        layer.raise();
    }
    let caption = Text { at: (left, y), ..caption };
    let left = caption.bounds().right + 8.0;
    layer.write(caption);
    if let Some((turn, words)) = count {
        draw_pips(
            layer,
            turn,
            Rect::new(left, left + length_of(turn), y - 3.5, y + 3.5),
            lane.color,
        );
        let word = if stage.run.has().buffer { Word::Beat } else { Word::Budget };
        layer.write(Text { at: (left + length_of(turn) + 2.0, y), ..words }.explained(word));
    }
}

/// From the longest to none.
fn wordings(stage: &Stage, Turn { used, budget, .. }: Turn) -> impl Iterator<Item = String> {
    let (count, unit) = match (stage.run.has().buffer, budget) {
        _ if used > budget => (grouped(used - budget), "overdue"),
        (true, _) => (format!("{} of {}", grouped(used), grouped(budget)), "to the beat"),
        (false, 1) => (format!("{used} of 1"), "move"),
        (false, _) => (format!("{} of {}", grouped(used), grouped(budget)), "moves"),
    };
    let wordings = [format!("{count} {unit}"), count, String::new()];
    wordings.into_iter().skip(if stage.medium == Medium::Paper { 2 } else { 0 })
}

fn length_of(turn: Turn) -> f64 {
    if turn.budget <= MOST_PIPS { turn.budget as f64 * PIP } else { BAR }
}

/// A pip for each move of the turn, or a bar if there are many.
fn draw_pips(layer: &mut Layer, Turn { used, budget, .. }: Turn, row: Rect, color: Color) {
    let mut part = |from: f64, length: f64, is_spent: bool| {
        let part = row.across(row.left + from, row.left + from + length);
        layer.draw(color.tint(if is_spent { 1.0 } else { 0.25 }), part.rounded(2.0));
    };
    if budget <= MOST_PIPS {
        (0..budget).for_each(|pip| part(pip as f64 * PIP, PIP - 3.0, pip < used));
    } else {
        part(0.0, BAR - 3.0, false);
        part(0.0, (BAR - 3.0) * (used as f64 / budget as f64).min(1.0), true);
    }
}
