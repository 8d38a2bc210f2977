//! A simulation's cursor: a pole on its step, a flag above the track, and its turn's budget.

use super::lanes::LaneRow;
use super::{Part, Stage};
use crate::scene::shape::Figure;
use crate::scene::{Anchor, Color, Layer, Medium, Rect, Text, Word};
use crate::scheme::{Position, Turn};
use crate::words::grouped;

const POINT: f64 = 7.0;
const LOW_LANE_FLAG: f64 = 16.0;
/// A label further than this from its cursor no longer reads as the cursor's.
const NEAR: f64 = 70.0;
const MOST_PIPS: u64 = 8;
const PIP: f64 = 12.0;
const BAR: f64 = 54.0;

pub fn draw(layer: &mut Layer, stage: &Stage, lane: &LaneRow) {
    let Some(at) = lane.at else { return };
    let (x, drop) = (stage.cursor_x(lane.j), stage.copy_offset(lane.j));
    let color = match lane.active {
        true => Color::Ink,
        false if at.retired => Color::Muted,
        false => lane.color,
    };
    let step = at.steps.min(stage.run.timeline.last_step());
    if !stage.steps.scale.shows(step) {
        return draw_out_of_view(layer, stage, lane, at, color, step < stage.steps.scale.start());
    }
    let top = lane.flag.unwrap_or(lane.row).top + drop;
    let foot = if lane.j == 0 { lane.track.bottom } else { lane.tiles.bottom };
    layer.draw(color.stroke(2.0), Figure::segment((x, top), (x, foot + drop)));
    if lane.active {
        let process = stage.layout.process.bottom;
        layer.draw(
            Color::Ink.stroke(1.0).dashed().faded(0.6),
            Figure::segment((x, process), (x, top)),
        );
    }
    let row = match lane.flag {
        Some(row) => row.down(top, row.bottom + drop),
        None if lane.active => Rect::around(lane.track.center(), 0.0, LOW_LANE_FLAG),
        None => return draw_without_flag(layer, stage, lane, at, color),
    };

    let size = (row.height() - 2.0).clamp(Text::SMALL, 14.0);
    let label = Text::new(&caption(stage, at), (0.0, row.center().1)).sized(size).centered();
    let width = label.width() + 10.0;
    // A flag on the track itself trails its cursor, so as not to hide the solutions just ahead.
    let trailing = lane.flag.is_none() && x - width >= stage.steps.left;
    let flipped = trailing || x + width + POINT > stage.layout.whole.right;
    let (far, tip) = if flipped { (x - width, x - width) } else { (x + width, x + width + POINT) };
    let label = Text { at: ((x + far) / 2.0, label.at.1), ..label };
    if at.retired && !lane.active {
        return layer.write(label.colored(Color::Muted));
    }
    let outline = vec![
        (x, row.top),
        (far, row.top),
        (tip, row.center().1),
        (far, row.bottom),
        (x, row.bottom),
    ];
    layer.draw(color.fill(), Figure::Polygon(outline));
    layer.write(label.colored(Color::Paper));
    // A lesson that points at the lane may be talking about its pips.
    let is_gauged = stage.medium != Medium::Paper || stage.highlights.contains(&Part::Lane(lane.j));
    if let Some((_, Some(turn))) = stage.active().filter(|_| lane.active && is_gauged) {
        draw_budget(layer, stage, lane, turn, row.across(x.min(tip), x.max(tip)));
    }
}

/// On a zoomed axis, a pointer at the edge towards the cursor.
fn draw_out_of_view(
    layer: &mut Layer,
    stage: &Stage,
    lane: &LaneRow,
    at: Position,
    color: Color,
    to_the_left: bool,
) {
    let (row, size) = (lane.flag.unwrap_or(lane.track), lane.row.height().min(Text::SMALL));
    let label = match to_the_left {
        true => Text::new(
            &format!("← {}", caption(stage, at)),
            (stage.steps.left + 2.0, row.center().1),
        ),
        false => Text::new(
            &format!("{} →", caption(stage, at)),
            (stage.steps.right - 2.0, row.center().1),
        )
        .anchored(Anchor::End),
    };
    if size >= 10.0 || lane.active {
        let label = label.sized(size.max(10.0)).colored(color);
        layer.draw(Color::Paper.tint(0.85), label.bounds().inset(-2.0, 0.0).rounded(3.0));
        layer.write(label);
    }
}

/// An arrowhead on the pole, and the caption where it hides no solution that is still to come.
fn draw_without_flag(layer: &mut Layer, stage: &Stage, lane: &LaneRow, at: Position, color: Color) {
    let (x, y) = (stage.cursor_x(lane.j), lane.track.center().1);
    let half = (lane.track.height() / 2.0).min(5.0);
    layer.draw(
        color.fill(),
        Figure::Polygon(vec![(x, y - half), (x + 1.2 * half, y), (x, y + half)]),
    );
    let words = if at.halted || at.retired {
        caption(stage, at)
    } else {
        format!("at {}", caption(stage, at))
    };
    let size = lane.row.height().min(Text::SMALL);
    let label =
        Text::new(&words, (x.max(zone_end_x(stage, lane)) + 9.0, y)).sized(size).colored(color);
    let zone_start =
        stage.steps.x(stage.moment.after.zones.as_ref().map_or(0, |zones| zones.before(lane.j)));
    let label = if x + 12.0 + label.width() < zone_start {
        Text { at: (x + 9.0, y), ..label }
    } else {
        label
    };
    let trailing = Text { at: (x - 5.0, y), ..label.clone() }.anchored(Anchor::End);
    let label = if label.at.0 - x > NEAR && trailing.bounds().left >= stage.steps.left {
        trailing
    } else {
        label
    };
    let under_the_flag = stage.active().is_some_and(|(active, _)| active.abs_diff(lane.j) == 1)
        && lane.row.height() < 13.0;
    if size >= 10.0 && !under_the_flag && label.bounds().right <= stage.steps.right {
        layer.draw(Color::Paper.tint(0.85), label.bounds().inset(-1.0, 0.0).rounded(3.0));
        layer.write(label);
    }
}

fn zone_end_x(stage: &Stage, lane: &LaneRow) -> f64 {
    stage.steps.x(stage.moment.after.zones.as_ref().map_or(0, |zones| zones.end(lane.j)))
}

fn caption(stage: &Stage, at: Position) -> String {
    match at {
        Position { retired: true, .. } => "retired".to_owned(),
        Position { halted: true, .. } if stage.run.timeline.is_cut() => "*cut short*".to_owned(),
        Position { halted: true, .. } => "*halted*".to_owned(),
        _ => format!("*{}*", grouped(at.steps)),
    }
}

/// A pip for each move of the turn, or a bar if there are many, on the side of the flag with room.
fn draw_budget(layer: &mut Layer, stage: &Stage, lane: &LaneRow, turn: Turn, flag: Rect) {
    let Turn { used, budget, .. } = turn;
    let (y, on_track) = (flag.center().1, lane.flag.is_none());
    let (count, unit) = match (stage.run.has().buffer, budget) {
        _ if used > budget => (grouped(used - budget), "overdue"),
        (true, _) => (format!("{} of {}", grouped(used), grouped(budget)), "to the beat"),
        (false, 1) => (format!("{used} of 1"), "move"),
        (false, _) => (format!("{} of {}", grouped(used), grouped(budget)), "moves"),
    };
    let gauge = if budget <= MOST_PIPS { budget as f64 * PIP } else { BAR };
    let after = if on_track { flag.right.max(zone_end_x(stage, lane)) } else { flag.right };
    let wordings = match stage.medium {
        Medium::Paper => vec![String::new()],
        Medium::Page | Medium::Animation => vec![format!("{count} {unit}"), count, String::new()],
    };
    let placed = wordings.into_iter().find_map(|words| {
        let label = Text::new(&words, (0.0, y)).sized(Text::SMALL).haloed();
        let width = gauge + 6.0 + label.width();
        let fits = |&left: &f64| left >= stage.steps.left && left + width <= stage.steps.right;
        let mut sides = [after + 8.0, flag.left - 8.0 - width];
        sides.rotate_left(usize::from(after - flag.right > NEAR));
        Some((sides.into_iter().find(fits)?, label))
    });
    let Some((left, label)) = placed else { return };
    if on_track {
        layer.draw(
            Color::Paper.fill(),
            flag.across(left - 4.0, left + gauge + 8.0 + label.width()).rounded(4.0),
        );
    }
    let [spent, unspent] =
        [Color::Ink, Color::Paper].map(|color| color.fill().edged(Color::Ink, 1.2));
    if budget <= MOST_PIPS {
        for pip in 0..budget {
            let center = (left + (pip as f64 + 0.5) * PIP, y);
            layer.draw(if pip < used { spent } else { unspent }, Figure::dot(center, 4.0));
        }
    } else {
        let bar = Rect::new(left, left + BAR, y - 4.0, y + 4.0);
        layer.draw(unspent, bar.rounded(2.0));
        layer.draw(
            spent,
            bar.across(left, left + BAR * (used as f64 / budget as f64).min(1.0)).rounded(2.0),
        );
    }
    let word = if stage.run.has().buffer { Word::Beat } else { Word::Budget };
    layer.write(Text { at: (left + gauge + 6.0, y), ..label }.explained(word));
}
