//! A lesson's text as a tree of known elements.

use super::{line_at, markdown};
use crate::error::{Faults, Result};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Node {
    Text(String),
    Element { tag: &'static str, attributes: Vec<(&'static str, String)>, children: Vec<Node> },
}

impl Node {
    pub fn element(tag: &'static str, children: Vec<Self>) -> Self {
        Self::Element { tag, attributes: Vec::new(), children }
    }
}

/// The text in some nodes.
pub fn words(nodes: &[Node]) -> String {
    let word = |node: &Node| match node {
        Node::Text(text) => text.clone(),
        Node::Element { children, .. } => words(children),
    };
    nodes.iter().map(word).collect()
}

/// What is inside a heading.
pub fn unwrapped(nodes: Vec<Node>) -> Vec<Node> {
    let inside = |node| match node {
        Node::Element { children, .. } => children,
        text @ Node::Text(_) => vec![text],
    };
    nodes.into_iter().flat_map(inside).collect()
}

/// Renders text that starts on `line` of its file.
pub fn render(markdown: &str, line: usize) -> Result<Vec<Node>> {
    let ((nodes, found), mut faults) = (markdown::typeset(markdown), Faults::default());
    for (offset, fault) in found {
        faults.note::<()>(Err(fault.on_line(line - 1 + line_at(markdown, offset))))?;
    }
    faults.or(nodes)
}
