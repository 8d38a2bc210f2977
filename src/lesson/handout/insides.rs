//! The machine, the Gray counter and the counting argument, for a handout.

use super::html::{classed, markup, paragraph, table, text};
use crate::analysis::lower_bounds::Twins;
use crate::figure::experiment::Experiment;
use crate::lesson::Node;
use crate::program::GrayCounter;
use crate::run::Register;
use crate::scene::counter;
use crate::scene::lower_bounds::counting;
use crate::scene::machine::{self, Machine};
use crate::words::grouped;

/// Of a longer program, only so many instructions around the current one are listed.
const MOST_INSTRUCTIONS: usize = 16;

pub fn machine(experiment: &Experiment) -> Vec<Node> {
    let (run, moment) = (&experiment.run, experiment.run.moment(experiment.clock.tick()));
    let lane = experiment.inspected_lane(&moment);
    let (Some(machine), Some(program)) =
        (Machine::of(run, &moment, lane, experiment.step_alone()), experiment.program())
    else {
        return Vec::new();
    };
    let Machine { inside, name, state, copy, .. } = &machine;
    let mut nodes = vec![
        listing(&program.text, inside.line),
        paragraph(vec![Node::element("b", vec![text(name)]), text(state)]),
        classed("p", "registers", inside.registers.iter().flat_map(register).collect()),
    ];
    nodes.extend(machine.note_on_registers().map(|note| paragraph(vec![text(note)])));
    nodes
        .extend(copy.iter().map(|copy| paragraph([markup("*Copy.* "), vec![text(copy)]].concat())));
    if let Some(counter) = &inside.counter {
        let test = markup(&machine::zone_test(counter, lane));
        nodes.push(paragraph(
            [markup("*Counter* "), vec![bits(&counter.units, None)], test].concat(),
        ));
    }
    nodes
}

fn listing(program: &str, current: Option<usize>) -> Node {
    let lines = (1..).zip(program.lines()).map(|(number, line)| (number, machine::code_in(line)));
    let lines: Vec<_> = lines.filter(|(_, code)| !code.trim().is_empty()).collect();
    let place = lines.iter().position(|&(number, _)| Some(number) == current).unwrap_or(0);
    let latest_start = lines.len().saturating_sub(MOST_INSTRUCTIONS);
    let first = place.saturating_sub(MOST_INSTRUCTIONS / 2).min(latest_start);
    let mut shown = Vec::from_iter((first > 0).then(|| text("    …\n")));
    for &(number, code) in lines.iter().skip(first).take(MOST_INSTRUCTIONS) {
        let line = text(format!("{number:>3} {}\n", code.trim_end()));
        shown.push(if Some(number) == current { Node::element("mark", vec![line]) } else { line });
    }
    shown.extend((first < latest_start).then(|| text("    …\n")));
    Node::element("pre", shown)
}

fn register(&Register { address, value, changed, shared, .. }: &Register) -> [Node; 2] {
    let value = Node::element(if changed { "mark" } else { "b" }, vec![text(value.to_string())]);
    let class = if shared { "shared" } else { "own" };
    [classed("span", class, vec![text(format!("r{address} ")), value]), text(" ")]
}

pub fn counter(count: u64) -> Vec<Node> {
    let row = |row: counter::Row| {
        let first = [text(grouped(row.count)), bits(&row.counter, row.flipped)];
        first.into_iter().chain(row.cells().map(text)).collect()
    };
    let headings = counter::HEADINGS.map(text).into();
    vec![
        table(headings, counter::rows(count).map(row)),
        paragraph(markup(&counter::narrate(count))),
    ]
}

fn bits(counter: &GrayCounter, flipped: Option<usize>) -> Node {
    let bit = |(place, &bit): (usize, &bool)| {
        let digit = text(u8::from(bit).to_string());
        if flipped == Some(place) { Node::element("mark", vec![digit]) } else { digit }
    };
    Node::element("code", counter.bits().iter().enumerate().rev().map(bit).collect())
}

/// `watched` has the places before which a simulation stands.
pub fn counting(Twins { family, endings, sights, .. }: &Twins, watched: &[u64]) -> Vec<Node> {
    /// More would not fit across a page.
    const VALUES_IN_A_TABLE: usize = 12;
    let count = |(name, figures)| paragraph(markup(&format!("*{name}:* {figures}")));
    let mut nodes = Vec::from(counting::counts(*family).map(count));
    nodes.push(paragraph(markup(&counting::verdict(*family))));
    let places: Vec<_> = (0..).zip(endings[0].iter().zip(&endings[1])).collect();
    for some in places.chunks(VALUES_IN_A_TABLE) {
        let mut headings = vec![text("Value")];
        let mut rows = counting::ENDINGS.map(|name| vec![text(name)]);
        for &(place, (upper, lower)) in some {
            let tag = if watched.contains(&place) { "mark" } else { "span" };
            headings.push(Node::element("span", markup(&counting::value_name(place))));
            for (row, value) in rows.iter_mut().zip([upper, lower]) {
                row.push(Node::element(tag, vec![text(value.to_string())]));
            }
        }
        nodes.push(table(headings, rows));
    }
    nodes.push(paragraph(vec![text("A simulation stands before each marked value.")]));
    for (name, seen) in counting::ENDINGS.into_iter().zip(sights) {
        let sight = text(format!("{}{}", counting::SEES, counting::sight(seen)));
        nodes.push(paragraph([markup(&format!("*{name}:* ")), vec![sight]].concat()));
    }
    nodes
}
