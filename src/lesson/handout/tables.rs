//! The panels of a step that are text, for a handout.

use super::html::{self, classed, markup, text};
use super::insides;
use crate::analysis::compare::{COLUMNS, Entry};
use crate::analysis::trace::Trace;
use crate::figure::exhibit::Findings;
use crate::figure::experiment::{Experiment, Pane};
use crate::figure::{Figure, Panel, Showing};
use crate::lesson::code::coloured;
use crate::lesson::{Node, Study};
use crate::scene;
use crate::scheme::Line;

/// A trace of more turns would take more than a page.
const MOST_TURNS: usize = 36;
const LONGEST_PROGRAM: usize = 2_000;

pub fn beside(Study { figure, panels, .. }: &Study) -> Vec<Node> {
    let (experiment, staged) = (&figure.experiment, figure.showing == Showing::Stage);
    let mut nodes = match (figure.showing, experiment.inspection().pane) {
        (Showing::Stage, Some(Pane::Machine)) => insides::machine(experiment),
        (Showing::Stage, Some(Pane::Counter)) => insides::counter(experiment.inspection().count),
        (Showing::Stage, Some(Pane::Edit)) => Vec::from_iter(program(experiment)),
        (Showing::Exhibit, _) => match figure.exhibit.findings.as_deref() {
            Some(Findings::Counting(twins)) => {
                insides::counting(twins, &figure.exhibit.choices.watched())
            }
            _ => Vec::new(),
        },
        _ => Vec::new(),
    };
    let tables = [
        (staged && panels.contains(&Panel::Pseudocode)).then(|| pseudocode(experiment)),
        (staged && experiment.extras.trace).then(|| trace(experiment)),
        (figure.showing == Showing::Race && panels.contains(&Panel::Table)).then(|| costs(figure)),
    ];
    nodes.extend(tables.into_iter().flatten());
    nodes
}

fn program(experiment: &Experiment) -> Option<Node> {
    let program = experiment.program().filter(|program| program.text.len() <= LONGEST_PROGRAM)?;
    Some(Node::element("pre", vec![text(&*program.text)]))
}

fn pseudocode(experiment: &Experiment) -> Node {
    let run = &experiment.run;
    if experiment.work.has_its_own_scheme() {
        return Node::element("pre", coloured("python", experiment.work.code()));
    }
    let lines = scene::pseudocode(run, &run.moment(0)).into_iter();
    let item =
        |(line, _): (&Line, _)| classed("li", &format!("depth-{}", line.indent), markup(line.text));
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
    let cells = |row: Vec<String>| row.into_iter().map(text).collect();
    html::table(cells(headings), rows.into_iter().map(cells))
}
