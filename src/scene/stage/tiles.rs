//! The proof as payment: under each lane, the steps that the outputs below it have paid for.

use super::lanes::LaneRow;
use super::{Stage, color_of_lane};
use crate::run::Tile;
use crate::scene::{Color, Layer, Medium, Rect, Text};
use crate::scheme::Order;
use crate::words::grouped;

pub fn draw(layer: &mut Layer, stage: &Stage, lane: &LaneRow) {
    let (Some(tiles), Some(zones)) = (stage.run.paving().get(lane.j), &stage.moment.after.zones)
    else {
        return;
    };
    let axis = &stage.steps;
    if lane.j == 0 {
        return draw_key(layer, stage, lane.tiles);
    }
    let zone_end = zones.end(lane.j).min(stage.run.timeline.last_step());
    let [first, last] = [axis.scale.start(), axis.scale.extent()]
        .map(|step| tiles.partition_point(|tile| tile.to <= step));
    for tile in &tiles[first..tiles.len().min(last + 1)] {
        let spare = tile.from >= zone_end;
        // A copy has its parent's moves, so it has the tiles too, from its birth on.
        let laid = tile.tick <= stage.moment.tick && lane.at.is_some();
        if laid || (!spare && layer.shows_future()) {
            let place = lane.tiles.across(axis.x(tile.from), axis.x(tile.to)).inset(0.0, 1.0);
            draw_tile(layer, stage, tile, place, laid, spare);
        }
    }
    let paved = tiles.last().map_or(0, |tile| tile.to);
    let loses = |&rank: &u32| zones.containing(stage.run.timeline.step_of(rank)) == lane.j;
    let lost = &stage.run.verdict.lost;
    let first_unpaid =
        lost.partition_point(|&rank| stage.run.timeline.step_of(rank) <= zones.before(lane.j));
    if axis.x(paved) < axis.x(zone_end)
        && lost.get(first_unpaid).is_some_and(loses)
        && layer.shows_future()
    {
        let gap = lane.tiles.across(axis.x(paved), axis.x(zone_end)).inset(1.0, 0.5);
        layer.draw(Color::Alarm.tint(0.07).edged(Color::Alarm, 1.5).dashed(), gap.rounded(3.0));
        write_inside(layer, gap, &["*nobody pays for these steps*", "*unpaid*"], Color::Alarm);
    }
}

/// A tile that is still to come is an outline. A spare one, past the zone's end, is pale.
fn draw_tile(layer: &mut Layer, stage: &Stage, tile: &Tile, place: Rect, laid: bool, spare: bool) {
    let color = color_of_lane(stage.run, tile.zone);
    let arriving = laid && tile.tick == stage.moment.tick;
    let place = if arriving { stage.arriving_tile(place, tile.zone) } else { place };
    let style = match (laid, spare) {
        (true, false) => color.fill(),
        (true, true) => color.tint(0.3),
        (false, _) => color.tint(0.1),
    };
    if place.width() < 5.0 {
        return layer.draw(style, place);
    }
    let figure = place.inset(1.0, 0.5).rounded(3.0);
    match (laid, arriving) {
        (false, _) => layer.draw(color.tint(0.2).edged(color, 1.0).faded(0.5).dashed(), figure),
        (true, true) => layer.draw(style.edged(Color::Ink, 1.5), figure),
        (true, false) => layer.draw(style, figure),
    }
    if laid && !spare {
        let rank = grouped(tile.rank.into());
        let labels = match tile.outputs {
            1 => [
                format!("paid by solution *{rank}*"),
                format!("solution *{rank}*"),
                format!("#*{rank}*"),
            ],
            outputs if !stage.run.has().order.restart => [
                format!("one tile for *{outputs}* outputs"),
                format!("*{outputs}* outputs"),
                format!("*{outputs}* in 1"),
            ],
            outputs => [
                format!("paid by {outputs} outputs, the last of them solution *{rank}*"),
                format!("paid by {outputs} outputs"),
                format!("{outputs} tiles"),
            ],
        };
        write_inside(layer, place, &labels.each_ref().map(String::as_str), Color::Paper);
    }
}

/// `M[0]` has no tiles, which leaves its row free to say what they are.
fn draw_key(layer: &mut Layer, stage: &Stage, row: Rect) {
    if stage.medium != Medium::Page {
        return;
    }
    let key = match stage.run.has().order {
        Order::PAPER => [
            "Each output lays a tile, one budget long, on every lane above. No cursor is behind its solid tiles.",
            "Each output lays a tile on every lane above.",
        ],
        Order { lowest_first: true, .. } => [
            "There are no tiles: an output comes before the lanes above have moved, so it pays for nothing.",
            "An output pays for nothing above.",
        ],
        _ => [
            "Without the restart, all the outputs of a round share one tile on each lane above.",
            "A round's outputs share one tile.",
        ],
    };
    let start = stage.run.last.zones.as_ref().map_or(row.left, |zones| stage.steps.x(zones.end(0)));
    let room = row.across(start + 12.0, row.right).inset(0.0, -4.0);
    write_inside(layer, room, &key, Color::Muted);
}

/// Writes the first of `choices` that fits, if any does.
fn write_inside(layer: &mut Layer, room: Rect, choices: &[&str], color: Color) {
    let size = (room.height() - 1.0).min(14.0);
    let texts = choices
        .iter()
        .map(|markup| Text::new(markup, room.center()).sized(size).centered().colored(color));
    if let Some(text) =
        texts.into_iter().find(|text| size >= 10.0 && text.width() + 6.0 <= room.width())
    {
        if color == Color::Muted {
            layer.draw(Color::Paper.tint(0.9), text.bounds().inset(-2.0, -1.5).rounded(4.0));
        }
        layer.write(text);
    }
}
