//! The tree of partial solutions, with the search's path and the subtrees that it has finished.
//!
//! The models come in order, so the tree is that of the recorded labels, and a node is a range of
//! them. Each has the same width. A subtree too thin for its branches is drawn as its outline.

use std::ops::Range;

use super::chart::plot::draw_key;
use super::{Color, Figure, Layer, Point, Rect, Scene, Size, Style, Text, terms};
use crate::process::Labels;
use crate::process::Rank;
use crate::program::Chore;
use crate::program::dnf::Search;
use crate::run::{Moment, Run};
use crate::words::{counted, excerpt};

const PATH: Color = Color::AMBER;
const FINISHED: Color = Color::OUTPUT;
const GUTTER: f64 = 58.0;
/// The least width in which two branches can be told apart.
const THINNEST: f64 = 9.0;

#[derive(Clone, Debug)]
struct Node {
    /// Indices into the labels.
    models: Range<usize>,
    depth: usize,
}

struct Tree<'a> {
    run: &'a Run,
    moment: &'a Moment,
    labels: &'a Labels,
    variables: usize,
    /// How many models the simulation has passed.
    found: usize,
    area: Rect,
}

/// The search in one lane. Without `future`, the part that it has not reached is left out.
pub fn draw(run: &Run, moment: &Moment, lane: usize, future: bool, size: Size) -> Scene {
    let height = size.height.unwrap_or(340.0);
    let mut layer = Layer::showing("Tree of partial solutions", future);
    let mut area = Rect::new(0.0, size.width - 4.0, 0.0, height);
    let key = [
        (PATH.stroke(4.0), "path"),
        (FINISHED.tint(0.3), "finished"),
        (edge(false), "0"),
        (edge(true), "1"),
    ];
    area.take_top(4.0);
    draw_key(&mut layer, &mut area, key.map(|(style, name)| (style, name.to_owned())).into());
    let formula = run.tape.as_ref().and_then(|tape| tape.program.formula());
    let search = formula.zip(run.search_in(moment, lane));
    let terms =
        search.as_ref().map(|(formula, search)| terms::draw(formula, search.path(), &mut area));
    match search {
        Some((formula, search)) if run.given.solutions() > 0 => {
            let tree = Tree {
                run,
                moment,
                labels: run.given.labels(),
                variables: formula.variables,
                found: run.given.found_by(run.program_step(moment, lane)) as usize,
                area: area.across(GUTTER, area.right).inset(0.0, 12.0),
            };
            tree.draw(&mut layer, &search);
        }
        _ => layer.write(Text::note("No model, and so no tree.", area.center()).centered()),
    }
    Scene { width: size.width, height, layers: [layer].into_iter().chain(terms).collect() }
}

/// What the search in a lane is doing, in the markup of a phrase.
pub fn narrate(run: &Run, moment: &Moment, lane: usize) -> String {
    let Some(search) = run.search_in(moment, lane) else { return String::new() };
    let (path, trie) = (search.path(), search.problem());
    let at_a_leaf = run
        .tape
        .as_ref()
        .and_then(|tape| tape.program.formula())
        .is_some_and(|formula| formula.variables == path.len());
    match search.chore() {
        Some(Chore::Narrowing(value)) => format!(
            "For *$x$_{{{}}} = {}*, it merges two groups of terms, the smaller into the larger.",
            path.len() + 1,
            u8::from(value)
        ),
        Some(Chore::Widening) => format!("It undoes the merge for $x$_{{{}}}.", path.len() + 1),
        None if at_a_leaf => {
            format!("Every variable is fixed: *{}* is a model.", excerpt(path, 32))
        }
        None if trie.is_free() => {
            "A term is true already, so the other variables are free.".to_owned()
        }
        None => format!("Here *{}* can still be made true.", counted(trie.terms(), "term")),
    }
}

fn edge(value: bool) -> Style {
    if value { Color::Ink.stroke(1.4) } else { Color::Ink.stroke(1.4).dashed() }
}

impl Tree<'_> {
    fn draw(&self, layer: &mut Layer, search: &Search) {
        let root = Node { models: 0..self.labels.len(), depth: 0 };
        let mut path = vec![root.clone()];
        for digit in search.path().bytes() {
            path.extend(path.last().map(|node| self.child(node, digit == b'1')));
        }
        self.name_levels(layer, search.path());
        for (place, node) in path.iter().enumerate() {
            let finished = |child: &Node| {
                child.models.end <= self.found
                    && path.get(place + 1).is_none_or(|next| next.models != child.models)
            };
            for child in self.children(node).filter(finished) {
                layer.draw(FINISHED.tint(0.2), self.outline(&child));
            }
        }
        layer.raise();
        self.draw_branches(layer, root);
        layer.raise();
        let points: Vec<_> = path.iter().map(|node| self.place(node)).collect();
        layer.draw(PATH.stroke(4.0), Figure::Line(points.clone()));
        if let (Some(node), Some(Chore::Narrowing(value))) = (path.last(), search.chore()) {
            let peek = Figure::segment(self.place(node), self.place(&self.child(node, value)));
            layer.draw(PATH.stroke(4.0).faded(0.4), peek);
        }
        layer.raise();
        self.draw_leaves(layer);
        layer.raise();
        for &point in points.last().into_iter() {
            layer.draw(PATH.fill().edged(Color::Paper, 1.5), Figure::dot(point, 6.5));
        }
    }

    fn name_levels(&self, layer: &mut Layer, path: &str) {
        let every = (17.0 / self.pitch()).ceil().max(1.0) as usize;
        for level in (0..self.variables).step_by(every) {
            let (name, at) =
                (format!("$x$_{{{}}}", level + 1), (0.0, self.y(level) + self.pitch() / 2.0));
            layer.write(match path.get(level..=level) {
                Some(digit) => Text::new(&format!("{name} = *{digit}*"), at).colored(PATH),
                None => Text::new(&name, at).colored(Color::Muted),
            });
        }
    }

    fn draw_branches(&self, layer: &mut Layer, root: Node) {
        let mut waiting = vec![root];
        while let Some(node) = waiting.pop() {
            let timed = |node: &Node, style: Style| {
                if node.models.start < self.found { style } else { style.to_come().faded(1.6) }
            };
            if node.models.len() > 1 && self.width(&node) < THINNEST {
                layer.draw(timed(&node, Color::Muted.tint(0.45)), self.outline(&node));
                continue;
            }
            for (value, mut child) in [false, true].map(|value| (value, self.child(&node, value))) {
                if node.depth == self.variables || child.models.is_empty() {
                    continue;
                }
                // Where levels are too close for dashes, a chain without forks is one line.
                let fine = self.pitch() >= 8.0;
                let mut line = vec![self.place(&node), self.place(&child)];
                if !fine {
                    child.depth = self.first_fork(&child);
                    line.push(self.place(&child));
                }
                layer.draw(timed(&child, edge(value || !fine)), Figure::Line(line));
                waiting.push(child);
            }
        }
    }

    /// As on the stage: hollow until output, tinted while buffered, solid after.
    fn draw_leaves(&self, layer: &mut Layer) {
        let pitch = self.area.width() / self.labels.len() as f64;
        for index in (0..self.labels.len()).take_while(|_| pitch >= 4.5) {
            let rank = index as Rank + 1;
            let color = super::stage::color_of(self.run, rank);
            let style = match self.run.output_tick(rank) {
                Some(tick) if tick <= self.moment.tick => color.fill().edged(color, 1.5),
                _ if self.run.holds(rank, self.moment.tick) => {
                    Color::OUTPUT.tint(0.45).edged(Color::OUTPUT, 1.5)
                }
                _ if index < self.found || layer.shows_future() => {
                    Color::Paper.fill().edged(color, 1.5)
                }
                _ => continue,
            };
            let leaf = self.place(&Node { models: index..index + 1, depth: self.variables });
            layer.draw(style, Figure::dot(leaf, (pitch / 2.0 - 1.0).min(7.5)));
        }
    }

    fn child(&self, node: &Node, value: bool) -> Node {
        let Range { start, end } = node.models;
        let is_zero = |label: &str| label.as_bytes().get(node.depth) == Some(&b'0');
        let middle = self.labels.partition_point(start..end, is_zero);
        Node { models: if value { middle..end } else { start..middle }, depth: node.depth + 1 }
    }

    fn children(&self, node: &Node) -> impl Iterator<Item = Node> {
        let both = [false, true].map(|value| self.child(node, value));
        both.into_iter().filter(|child| child.depth <= self.variables && !child.models.is_empty())
    }

    /// The depth at which the node's models first differ.
    fn first_fork(&self, node: &Node) -> usize {
        let (first, last) =
            (self.labels.at(node.models.start), self.labels.at(node.models.end - 1));
        first.bytes().zip(last.bytes()).take_while(|(a, b)| a == b).count()
    }

    fn outline(&self, node: &Node) -> Figure {
        let ((x, top), half) = (self.place(node), self.width(node) / 2.0 - 0.3);
        let (shoulder, bottom) =
            (self.y((node.depth + 1).min(self.variables)), self.area.bottom + 10.0);
        Figure::Polygon(vec![
            (x, top - 6.0),
            (x + half, shoulder - 6.0),
            (x + half, bottom),
            (x - half, bottom),
            (x - half, shoulder - 6.0),
        ])
    }

    fn place(&self, node: &Node) -> Point {
        let middle = (node.models.start + node.models.end) as f64 / 2.0;
        (self.area.left + self.area.width() * middle / self.labels.len() as f64, self.y(node.depth))
    }

    fn width(&self, node: &Node) -> f64 {
        self.area.width() * node.models.len() as f64 / self.labels.len() as f64
    }

    fn pitch(&self) -> f64 {
        self.area.height() / self.variables.max(1) as f64
    }

    fn y(&self, depth: usize) -> f64 {
        self.area.top + self.pitch() * depth as f64
    }
}
