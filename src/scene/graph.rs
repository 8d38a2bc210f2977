//! A graph in a Python program, drawn once for each simulation, with that one's vertices marked.

use serde::{Deserialize, Serialize};

use super::code::{fitted, name_of_lane};
use super::{Color, Figure, Layer, Point, Rect, Scene, Size, Text, color_of_lane};
use crate::python::{Drawing, Graph, Recording};
use crate::run::{Moment, Run};
use crate::words::{Phrase, excerpt};

const MOST_SIMULATIONS: usize = 12;
const TITLE: f64 = 20.0;

/// Places in the lists of graphs and of markers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Choice {
    pub graph: usize,
    pub marked: usize,
}

impl Choice {
    /// The graph, and the variable that is marked on it. A place that is gone stands for the first.
    pub fn among(self, drawings: &[Drawing]) -> Option<(&Drawing, Option<&str>)> {
        let drawing = drawings.get(self.graph).or(drawings.first())?;
        let marker = drawing.markers.get(self.marked).or(drawing.markers.first());
        Some((drawing, marker.map(String::as_str)))
    }
}

/// The `chosen` simulation alone, or else all of them.
pub fn draw(
    run: &Run,
    moment: &Moment,
    chosen: Option<usize>,
    choice: Choice,
    size: Size,
) -> Scene {
    let area = Rect::new(0.0, size.width, 0.0, size.height.unwrap_or(0.62 * size.width));
    let mut layer = Layer::new("Graph");
    let journal = Recording::behind(run).map(|recording| &recording.journal);
    let Some((journal, (drawing, marker))) =
        journal.and_then(|journal| Some((journal, choice.among(journal.drawings())?)))
    else {
        layer.write(Text::note("No variable holds a graph.", area.center()).centered());
        return Scene { width: area.right, height: area.bottom, layers: vec![layer] };
    };
    let born = moment.after.lanes.len();
    let (lanes, places) = match chosen.filter(|&lane| lane < born) {
        Some(lane) => (lane..lane + 1, 1),
        None => (born.saturating_sub(MOST_SIMULATIONS)..born, run.last.lanes.len()),
    };
    for (lane, mut cell) in lanes.zip(cells(area, places.clamp(1, MOST_SIMULATIONS))) {
        let (step, color) = (run.program_step(moment, lane), color_of_lane(run, lane));
        let held = journal.variable(&drawing.name, step).and_then(|held| held.value.graph.as_ref());
        let graph = held.unwrap_or(&drawing.last);
        let marked = marker.and_then(|marker| journal.variable(marker, step));
        let marked = marked.filter(|_| moment.after.lanes.get(lane).is_some_and(|at| !at.retired));
        let vertices = marked.map_or(Vec::new(), |marked| graph.named_by(marked.value));
        let names: Vec<_> = vertices.iter().map(|&vertex| &*graph.vertices[vertex]).collect();
        let state =
            if step > journal.watched { "not recorded".to_owned() } else { names.join(" ") };
        let title = format!("{}: {state}", name_of_lane(run, lane));
        layer.write(fitted(&title, cell.take_top(TITLE)).colored(color));
        draw_graph(&mut layer, graph, &vertices, color, cell);
    }
    Scene { width: area.right, height: area.bottom, layers: vec![layer] }
}

/// So many cells, a little wider than high.
fn cells(area: Rect, count: usize) -> impl Iterator<Item = Rect> {
    let sides = move |columns: usize| {
        (area.width() / columns as f64, area.height() / count.div_ceil(columns) as f64)
    };
    let room = |columns| f64::min(sides(columns).0, 1.4 * sides(columns).1);
    let columns = (1..=count).max_by(|&a, &b| room(a).total_cmp(&room(b))).unwrap_or(1);
    let (width, height) = sides(columns);
    (0..count).map(move |place| {
        let (left, top) = (width * (place % columns) as f64, height * (place / columns) as f64);
        Rect::new(left, left + width - 10.0, top, top + height - 6.0)
    })
}

fn draw_graph(layer: &mut Layer, graph: &Graph, marked: &[usize], color: Color, cell: Rect) {
    let share = (cell.width() * cell.height()).max(0.0) / graph.vertices.len() as f64;
    let half = (0.19 * share.sqrt()).clamp(3.0, 16.0);
    let points = spread(graph.places(), cell.inset(half + 1.0, half + 1.0));
    for &(tail, head) in graph.edges.iter().filter(|(tail, head)| tail != head) {
        let (from, to) = (points[tail], points[head]);
        layer.draw(Color::Muted.stroke(1.0).faded(0.6), Figure::segment(from, to));
        if !graph.edges.contains(&(head, tail)) {
            layer.draw(Color::Muted.fill(), arrowhead(from, to, half));
        }
    }
    for pair in marked.windows(2) {
        if [(pair[0], pair[1]), (pair[1], pair[0])].iter().any(|edge| graph.edges.contains(edge)) {
            layer.draw(color.stroke(3.0), Figure::segment(points[pair[0]], points[pair[1]]));
        }
    }
    layer.raise();
    // A vertex is square, since a disc is a solution.
    for (vertex, (name, &point)) in graph.vertices.iter().zip(&points).enumerate() {
        let (style, ink) = match marked.contains(&vertex) {
            true => (color.fill(), Color::Paper),
            false => (Color::Paper.fill().edged(Color::Muted, 1.0), Color::Ink),
        };
        let label = Text::new(&Phrase::escape(&excerpt(name, 8)), point);
        let label = label.sized((1.6 * half).min(16.0)).centered().colored(ink);
        let is_legible = label.size >= 10.0;
        let width = if is_legible { label.width() + 6.0 } else { 0.0 };
        layer.draw(style, Rect::around(point, width.max(2.0 * half), 2.0 * half).rounded(3.0));
        if is_legible {
            layer.write(label);
        }
    }
}

/// The places, stretched to fill `room`.
fn spread(places: &[[f64; 2]], room: Rect) -> Vec<Point> {
    let share = |place: &[f64; 2], axis: usize| {
        let along = || places.iter().map(|other| other[axis]);
        let (least, most) = (along().fold(f64::MAX, f64::min), along().fold(f64::MIN, f64::max));
        if most > least { (place[axis] - least) / (most - least) } else { 0.5 }
    };
    let point = |place| {
        (room.left + share(place, 0) * room.width(), room.top + share(place, 1) * room.height())
    };
    places.iter().map(point).collect()
}

/// It ends at the edge of a vertex that reaches `half` from its centre.
fn arrowhead(from: Point, to: Point, half: f64) -> Figure {
    let length = (to.0 - from.0).hypot(to.1 - from.1).max(1.0);
    let (x, y) = ((to.0 - from.0) / length, (to.1 - from.1) / length);
    let (edge, size) = (half / x.abs().max(y.abs()).max(0.5), 0.6 * half);
    let at = |back: f64, aside: f64| (to.0 - back * x - aside * y, to.1 - back * y + aside * x);
    Figure::Polygon(vec![at(edge, 0.0), at(edge + size, 0.4 * size), at(edge + size, -0.4 * size)])
}
