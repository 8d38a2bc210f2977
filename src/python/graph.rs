//! A graph that a variable holds, and where its vertices are drawn.

use std::sync::OnceLock;

use fjadra::{Link, ManyBody, Node, PositionX, PositionY, SimulationBuilder};
use serde::Deserialize;

use super::journal::{LONGEST_TEXT, Value};

const MOST_VERTICES: usize = 40;

#[derive(Clone, Debug, Deserialize)]
pub struct Graph {
    pub vertices: Vec<String>,
    pub edges: Vec<(usize, usize)>,
    #[serde(skip)]
    places: OnceLock<Vec<[f64; 2]>>,
}

impl Graph {
    pub(super) fn is_sound(&self) -> bool {
        let Self { vertices, edges, .. } = self;
        (1..=MOST_VERTICES).contains(&vertices.len())
            && vertices.iter().all(|name| name.len() <= LONGEST_TEXT)
            && edges.len() <= MOST_VERTICES * MOST_VERTICES
            && edges.iter().all(|&(tail, head)| tail.max(head) < vertices.len())
    }

    /// The vertex that a value is, or those that it holds, in its order.
    pub fn named_by(&self, value: &Value) -> Vec<usize> {
        let place = |name: &str| self.vertices.iter().position(|vertex| vertex == name);
        match place(value.text.trim_matches('\'')) {
            Some(vertex) => vec![vertex],
            None => value.items.iter().filter_map(|item| place(item)).collect(),
        }
    }

    /// A point for each vertex, at any scale.
    pub fn places(&self) -> &[[f64; 2]] {
        self.places.get_or_init(|| {
            let links = self.edges.iter().copied().filter(|(tail, head)| tail != head);
            let mut forces = SimulationBuilder::default()
                .build(self.vertices.iter().map(|_| Node::default()))
                .add_force("edges", Link::new(links).distance(60.0))
                .add_force("apart", ManyBody::new().strength(-300.0))
                .add_force("across", PositionX::new().strength(0.04))
                .add_force("down", PositionY::new().strength(0.08));
            forces.step();
            forces.positions().collect()
        })
    }
}
