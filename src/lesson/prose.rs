//! A lesson's text as a tree of known elements.

use super::REVEAL;
use super::markdown::Typesetter;
use super::preamble::Preamble;
use crate::error::{Error, Result};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Node {
    Text(String),
    Element { tag: &'static str, attributes: Vec<(&'static str, String)>, children: Vec<Node> },
}

impl Node {
    pub fn element(tag: &'static str, children: Vec<Self>) -> Self {
        Self::Element { tag, attributes: Vec::new(), children }
    }

    pub fn classed(tag: &'static str, class: &str, children: Vec<Self>) -> Self {
        Self::Element { tag, attributes: vec![("class", class.to_owned())], children }
    }

    pub fn has_a_picture(&self) -> bool {
        matches!(self, Self::Element { tag, children, .. } if *tag == "img" || children.iter().any(Self::has_a_picture))
    }

    /// Before an audience, it waits for a click.
    pub(super) fn revealed(mut self) -> Self {
        if let Self::Element { attributes, .. } = &mut self {
            attributes.push((REVEAL, String::new()));
        }
        self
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

/// Renders a text that quotes no run.
pub fn render(markdown: &str, preamble: &Preamble) -> Result<Vec<Node>> {
    let quote = |_: &str| Err(Error::invalid("there is no run to quote"));
    Typesetter { preamble, quote: &quote }.typeset(markdown, 1)
}

/// A line may break after a formula, which would strand a comma or a full stop. So they are tied.
pub(super) fn push(nodes: &mut Vec<Node>, node: Node) {
    let is_inline_formula = |node: &mut Node| matches!(node, Node::Element { tag: "math", attributes, .. } if attributes.iter().all(|(_, value)| value != "block"));
    match &node {
        Node::Text(text) if text.is_empty() => {}
        Node::Text(text)
            if text.starts_with(|c| ".,:;?!)-".contains(c))
                && let Some(formula) = nodes.pop_if(is_inline_formula) =>
        {
            let (punctuation, rest) = text.split_at(text.find(' ').unwrap_or(text.len()));
            nodes.push(Node::classed(
                "span",
                "tied",
                vec![formula, Node::Text(punctuation.to_owned())],
            ));
            nodes.push(Node::Text(rest.to_owned()));
        }
        _ => nodes.push(node),
    }
}

/// A link of another kind leaves only its text.
pub(super) fn link(target: &str, children: Vec<Node>) -> Node {
    let mut attributes = vec![("href", target.to_owned())];
    if target.starts_with("https://") || target.starts_with("http://") {
        attributes.extend([("target", "_blank".to_owned()), ("rel", "noreferrer".to_owned())]);
    } else if !target.starts_with('#') {
        return Node::element("span", children);
    }
    Node::Element { tag: "a", attributes, children }
}

pub(super) fn pause() -> Node {
    Node::element("div", Vec::new()).revealed()
}

/// What follows a [`pause`] goes into it.
pub(super) fn paused(nodes: Vec<Node>) -> Vec<Node> {
    let (mut gathered, mut has_paused) = (Vec::new(), false);
    for node in nodes {
        let pauses = node == pause();
        match gathered.last_mut() {
            Some(Node::Element { children, .. }) if has_paused && !pauses => children.push(node),
            _ => gathered.push(node),
        }
        has_paused |= pauses;
    }
    gathered
}
