//! The panels of a step that are text, for a handout.

use super::html::{classed, phrase};
use crate::analysis::compare::{COLUMNS, Entry};
use crate::analysis::trace::Trace;
use crate::figure::experiment::{Experiment, Pane};
use crate::figure::{Figure, Panel, Showing};
use crate::lesson::{Node, Study};
use crate::scene;
use crate::scheme::Line;
use crate::words::Phrase;

/// A trace of more turns would take more than a page.
const MOST_TURNS: usize = 36;
const LONGEST_PROGRAM: usize = 2_000;

pub fn beside(Study { figure, panels, .. }: &Study) -> Vec<Node> {
    let (experiment, staged) = (&figure.experiment, figure.showing == Showing::Stage);
    let is_about_its_text =
        matches!(experiment.inspection().pane, Some(Pane::Machine | Pane::Edit));
    let program = experiment
        .program()
        .filter(|program| is_about_its_text && program.text.len() <= LONGEST_PROGRAM);
    let tables = [
        program.map(|program| Node::element("pre", vec![Node::Text(program.text.to_string())])),
        (staged && panels.contains(&Panel::Pseudocode)).then(|| pseudocode(experiment)),
        (staged && experiment.extras.trace).then(|| trace(experiment)),
        (figure.showing == Showing::Race && panels.contains(&Panel::Table)).then(|| costs(figure)),
    ];
    tables.into_iter().flatten().collect()
}

fn pseudocode(experiment: &Experiment) -> Node {
    let run = &experiment.run;
    let lines = scene::pseudocode(run, &run.moment(0)).into_iter();
    let item = |(line, _): (&Line, _)| {
        classed("li", &format!("depth-{}", line.indent), phrase(&Phrase::parse(line.text)))
    };
    classed("ol", "listing", lines.map(item).collect())
}

fn trace(experiment: &Experiment) -> Node {
    let (trace, run) = (Trace::of(&experiment.run), &experiment.run);
    let is_blank = |tick| {
        experiment.extras.blank || (experiment.hides_future() && tick > experiment.clock.tick())
    };
    let mut rows: Vec<_> = run
        .turns_after(0)
        .take(MOST_TURNS)
        .map(|turn| trace.cells(&turn, is_blank(turn.last_tick)))
        .collect();
    rows.extend((run.total.turns > MOST_TURNS as u64).then(|| vec!["…".to_owned()]));
    table(trace.headings(), rows)
}

fn costs(figure: &Figure) -> Node {
    let row = |entry: &Entry| {
        let cells = entry.cells().map_or_else(|error| vec![error.to_string()], Vec::from);
        [vec![entry.name()], cells].concat()
    };
    let racing = figure.race.entries().filter(|entry| figure.race.is_racing(entry.id()));
    table(
        ["Scheme"].into_iter().chain(COLUMNS).map(str::to_owned).collect(),
        racing.map(row).collect(),
    )
}

fn table(headings: Vec<String>, rows: Vec<Vec<String>>) -> Node {
    let row = |tag, cells: Vec<String>| {
        Node::element(
            "tr",
            cells.into_iter().map(|cell| Node::element(tag, vec![Node::Text(cell)])).collect(),
        )
    };
    let rows = rows.into_iter().map(|cells| row("td", cells));
    Node::element("table", [row("th", headings)].into_iter().chain(rows).collect())
}
