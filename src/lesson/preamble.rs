//! What is defined once, for every step of a lesson.

use std::collections::BTreeMap;

use super::front::Reveals;
use super::math::Macros;
use super::notes;
use super::pictures::Pictures;
use super::pieces::{Kind, pieces};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Preamble {
    pub macros: Macros,
    /// The targets of reference links, by their labels.
    pub links: BTreeMap<String, String>,
    pub pictures: Pictures,
    pub reveals: Reveals,
}

impl Preamble {
    /// Takes in the definitions of one step.
    pub fn learn(&mut self, text: &str) {
        let (shown, _) = notes::split(text);
        for piece in pieces(&shown) {
            match piece.kind {
                Kind::Definition | Kind::Formula { .. } => self.macros.learn(&shown[piece.range]),
                Kind::Fenced(name, latex) if name == "math" => self.macros.learn(&latex),
                Kind::Link(label, target) => drop(self.links.insert(label, target)),
                _ => {}
            }
        }
    }
}
