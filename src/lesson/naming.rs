//! Words in a step's text that name a part of its stage, and numbers that are its settings.

use super::Node;
use crate::error::Result;
use crate::scene::Part;
use crate::scheme::Setting;

/// The attribute that holds a [`Part`].
pub const PART: &str = "data-part";
/// The attribute that holds the name of a [`Setting`].
pub const SETTING: &str = "data-setting";
/// The tag of a phrase that its author has linked to a part.
const LINKED: &str = "b";

/// For a link such as `[its lane](stage:lane-3)`, what follows the colon.
pub(super) fn linked(name: &str, children: Vec<Node>) -> Result<Node> {
    let part = Part::parse(name).or_else(|_| Part::parse(&name.replace('-', " ")))?;
    Ok(naming(Node::element(LINKED, children), part))
}

/// A formula, which names a part by itself if it is no more than `M[3]` or `Z_2`.
pub(super) fn formula(latex: &str, node: Node) -> Node {
    match Part::called(latex.trim()) {
        Some(part) => naming(node, part),
        None => node,
    }
}

/// The figure for a fact, which a dial can turn if it is a setting of the step's own run.
pub(super) fn figure(query: &str, figure: String) -> Node {
    let figure = Node::Text(figure);
    let Ok(setting) = Setting::named(query.trim()) else { return figure };
    let attributes = vec![(SETTING, setting.name.to_owned())];
    Node::Element { tag: "span", attributes, children: vec![figure] }
}

/// The nodes of one element, with each `M[3]` and `Z_2` in their plain text naming its part.
pub(super) fn in_plain_text(nodes: Vec<Node>) -> Vec<Node> {
    let mut marked = Vec::new();
    for run in nodes.chunk_by(|a, b| matches!((a, b), (Node::Text(_), Node::Text(_)))) {
        let text = if let [Node::Text(_), ..] = run { super::words(run) } else { String::new() };
        let names =
            pattern!(r"\bM\[\d+\]|\bZ_\d+\b").into_iter().flat_map(|name| name.find_iter(&text));
        let mut read = 0;
        for (name, part) in names.filter_map(|name| Some((name, Part::called(name.as_str())?))) {
            let word = Node::element("span", vec![Node::Text(name.as_str().to_owned())]);
            marked.extend([Node::Text(text[read..name.start()].to_owned()), naming(word, part)]);
            read = name.end();
        }
        match read {
            0 => marked.extend_from_slice(run),
            _ => marked.push(Node::Text(text[read..].to_owned())),
        }
    }
    marked
}

fn naming(mut node: Node, part: Part) -> Node {
    if let Node::Element { attributes, .. } = &mut node {
        attributes.push((PART, part.to_string()));
    }
    node
}

/// The parts that an author has linked phrases to. The stage must have them.
pub(super) fn linked_in(nodes: &[Node]) -> Vec<Part> {
    let linked = values(nodes, PART).into_iter().filter(|&(tag, _)| tag == LINKED);
    linked.filter_map(|(_, name)| Part::parse(name).ok()).collect()
}

pub fn quotes(nodes: &[Node], setting: Setting) -> bool {
    values(nodes, SETTING).iter().any(|&(_, name)| name == setting.name)
}

/// Each value of an attribute, at any depth, with its element's tag.
fn values<'a>(nodes: &'a [Node], attribute: &str) -> Vec<(&'static str, &'a str)> {
    let mut found = Vec::new();
    for node in nodes {
        if let Node::Element { tag, attributes, children } = node {
            let named = attributes.iter().filter(|(name, _)| *name == attribute);
            found.extend(named.map(|(_, value)| (*tag, value.as_str())));
            found.extend(values(children, attribute));
        }
    }
    found
}
