//! Three schemes on the ordered lower bound's process, and the least delay for each capacity.

use super::Board;
use crate::analysis::lower_bounds::{Trial, Twins, WaysOut};
use crate::process::Rank;
use crate::scene::chart::plot::{Frame, Range};
use crate::scene::strip::Strip;
use crate::scene::{Axis, Color, Figure, Layer, Rect, Scale, Size, Text, ruler};
use crate::words::{counted, grouped};

/// The burst is coloured in this many bands, by rank, so that a change of order shows.
const BANDS: u64 = 4;

pub fn draw(ways: &WaysOut, size: Size) -> Board {
    let mut board = Board::new(size);
    let mut area = board.area();
    draw_ways(&mut board, ways, area.take_top(0.5 * area.height()));
    draw_frontier(&mut board, ways, area);
    board
}

/// Each scheme's name, its failure, and its run.
fn failures(ways: &WaysOut) -> [(&str, String, &Trial); 3] {
    let WaysOut { queue, bounded, geometric, .. } = ways;
    let opening: String =
        geometric.run.outputs().take(4).map(|output| format!("{}, ", output.rank)).collect();
    [
        ("Queue", format!("holds {}", counted(queue.run.total.peak_buffer, "solution")), queue),
        (
            "Bounded queue",
            format!("misses {}", counted(bounded.run.total.missed_beats, "beat")),
            bounded,
        ),
        ("Geometric", format!("outputs {opening}…"), geometric),
    ]
}

fn draw_ways(board: &mut Board, ways: &WaysOut, mut area: Rect) {
    let (mut layer, family, failures) = (Layer::new("Three ways out"), ways.family, failures(ways));
    let ticks = failures.iter().map(|(.., trial)| trial.run.ticks()).max().unwrap_or(1);
    let axis = Axis { scale: Scale::linear(ticks), left: 44.0, right: area.right };
    ruler::draw_even(&mut layer, &axis, area.take_bottom(ruler::HEIGHT + 4.0), "tick");
    let color = |rank: Rank| {
        let band = u64::from(rank - 1) * BANDS / family.burst();
        if band < BANDS { Color::zone(band as usize, BANDS as usize) } else { Color::Ink }
    };
    let height = area.height() / 4.0;
    let mut row = |layer: &mut Layer, name: &str, remark: String, tone: Color| {
        let whole = area.take_top(height);
        let name = Text::new(&format!("*{name}*"), (axis.left, whole.top + 14.0));
        layer.write(Text::new(&remark, (name.bounds().right + 8.0, name.at.1)).colored(tone));
        layer.write(name);
        (whole, whole.down(whole.top + 22.0, whole.bottom))
    };
    let shape = format!("{} at once, then {}", grouped(family.burst()), family.tail());
    let steps = ways.queue.run.timeline.solution_steps();
    let strip = Strip::new(&axis, row(&mut layer, "Process", shape, Color::Muted).1, steps);
    strip.ground(&mut layer, &[], &[]);
    strip.outputs(&mut layer, steps.len(), |index| (color(index as Rank + 1), None));
    for (name, failure, Trial { run, link }) in failures {
        let (whole, row) = row(&mut layer, name, format!("*{failure}*"), Color::Alarm);
        let (strip, ranks) = (Strip::new(&axis, row, &run.log.output_ticks), &run.log.output_ranks);
        strip.ground(&mut layer, &[], &run.log.missed_ticks);
        strip.outputs(&mut layer, ranks.len(), |place| (color(ranks[place]), Some(ranks[place])));
        board.link(whole, format!("{name}: {failure}"), link);
    }
    board.layers.push(layer);
}

fn draw_frontier(board: &mut Board, WaysOut { family, frontier, .. }: &WaysOut, area: Rect) {
    let (mut layer, solutions) = (Layer::new("Delay against space"), family.solution_bound());
    let (ruled_out, wanted) = (Color::Muted.tint(0.3), Color::Ink.fill());
    let key = vec![
        (Color::OUTPUT.stroke(2.5), "measured: the bounded queue's least".to_owned()),
        (ruled_out, format!("theorem: 9$DW$^{{2}} < $N$ = {}", grouped(solutions))),
        (wanted, "wanted".to_owned()),
    ];
    let (x, y) = (
        Range::Log(1, solutions.max(40)),
        Range::Log(1, (2 * family.gap()).max(solutions / 7).max(10)),
    );
    let plot = Frame { title: "Delay, in ticks, against space", key, x_unit: "space", x, y }
        .draw(&mut layer, area);
    // On log scales the region is a triangle.
    let ninth = solutions as f64 / 9.0;
    layer.draw(
        ruled_out,
        Figure::Polygon(vec![plot.at(1.0, 1.0), plot.at(1.0, ninth), plot.at(ninth.sqrt(), 1.0)]),
    );
    layer.raise();
    let delay = |trial: &Trial| trial.run.verdict.longest_after_first.length();
    let line: Vec<_> = frontier
        .iter()
        .map(|(capacity, trial)| plot.at((capacity + 1) as f64, delay(trial) as f64))
        .collect();
    for (&center, (capacity, trial)) in line.iter().zip(frontier) {
        layer.draw(Color::OUTPUT.fill(), Figure::dot(center, 4.0));
        let title = format!(
            "Capacity {}: delay {} after the first output",
            grouped(*capacity),
            delay(trial)
        );
        board.link_dot(center, title, &trial.link);
    }
    layer.draw(Color::OUTPUT.stroke(2.0), Figure::Line(line));
    layer.draw(wanted, Rect::around(plot.at(family.space as f64, family.delay as f64), 9.0, 9.0));
    board.layers.push(layer);
}

pub fn narrate(ways: &WaysOut) -> String {
    let [(_, queue, _), (_, bounded, _), _] = failures(ways);
    format!(
        "Wanted: delay {} in space {}, in order. The queue *{queue}*, the bounded queue *{bounded}*, and the geometric scheme *changes the order*.",
        ways.family.delay, ways.family.space
    )
}

pub fn narrate_twins(Twins { family, sights: [seen, _], .. }: &Twins) -> String {
    format!(
        "In the {} ticks that they have left, these simulations see {} of {}, and *cannot tell* the two endings apart.",
        family.gap(),
        seen.len(),
        counted(family.tail(), "value")
    )
}
