//! The typesetter's answers as JSON arrays, and back.

use std::cell::RefCell;

use serde::Deserialize;
use serde_json::{Value, json};

use crate::error::{Error, ErrorKind};
use crate::lesson::Node;
use crate::lesson::markdown::{Kind, Landmark};

type Typeset = (Vec<Node>, Vec<(usize, Error)>);

/// The limits on a lesson's markup and formulas bound the depth.
pub fn parse(json: &str) -> Option<Value> {
    let mut reader = serde_json::Deserializer::from_str(json);
    reader.disable_recursion_limit();
    Value::deserialize(&mut reader).ok()
}

pub fn typeset((nodes, faults): Typeset) -> Value {
    let fault = |(offset, fault): &(usize, Error)| {
        json!([offset, fault.kind() == ErrorKind::TooLarge, fault.to_string()])
    };
    Value::Array(vec![nodes.iter().map(node).collect(), faults.iter().map(fault).collect()])
}

pub fn read_typeset(json: &Value) -> Option<Typeset> {
    let fault = |json: &Value| {
        let kind = if json[1].as_bool()? { ErrorKind::TooLarge } else { ErrorKind::Malformed };
        Some((offset(&json[0])?, Error::new(kind, json[2].as_str()?)))
    };
    Some((each(&json[0], read_node)?, each(&json[1], fault)?))
}

fn node(own: &Node) -> Value {
    match own {
        Node::Text(text) => text.as_str().into(),
        Node::Element { tag, attributes, children } => {
            let attributes = pairs(attributes.iter().map(|(name, value)| (*name, value.as_str())));
            Value::Array(vec![(*tag).into(), attributes, children.iter().map(node).collect()])
        }
    }
}

fn read_node(json: &Value) -> Option<Node> {
    if let Some(text) = json.as_str() {
        return Some(Node::Text(text.to_owned()));
    }
    let (tag, attributes) = (name(&json[0])?, read_pairs(&json[1])?);
    Some(Node::Element { tag, attributes, children: each(&json[2], read_node)? })
}

pub fn landmarks(all: Vec<Landmark>) -> Value {
    let landmark = |Landmark(range, kind)| match kind {
        Kind::Title => json!([range.start, range.end, "title"]),
        Kind::Heading => json!([range.start, range.end, "heading"]),
        Kind::Code => json!([range.start, range.end, "code"]),
        Kind::Block(name, lines) => json!([range.start, range.end, "block", name, lines]),
    };
    all.into_iter().map(landmark).collect()
}

pub fn read_landmarks(json: &Value) -> Option<Vec<Landmark>> {
    each(json, |json| {
        let kind = match json[2].as_str()? {
            "title" => Kind::Title,
            "heading" => Kind::Heading,
            "code" => Kind::Code,
            _ => Kind::Block(json[3].as_str()?.to_owned(), json[4].as_str()?.to_owned()),
        };
        Some(Landmark(offset(&json[0])?..offset(&json[1])?, kind))
    })
}

pub fn pairs<'a>(all: impl Iterator<Item = (&'a str, &'a str)>) -> Value {
    all.map(|(name, text)| json!([name, text])).collect()
}

pub fn read_pairs(json: &Value) -> Option<Vec<(&'static str, String)>> {
    each(json, |pair| Some((name(&pair[0])?, pair[1].as_str()?.to_owned())))
}

fn each<T>(json: &Value, read: fn(&Value) -> Option<T>) -> Option<Vec<T>> {
    let mut all = Vec::new();
    for item in json.as_array()? {
        all.push(read(item)?);
    }
    Some(all)
}

fn offset(json: &Value) -> Option<usize> {
    json.as_u64()?.try_into().ok()
}

/// Names come from short fixed lists, so each is kept for good.
fn name(json: &Value) -> Option<&'static str> {
    thread_local!(static NAMES: RefCell<Vec<&'static str>> = const { RefCell::new(Vec::new()) });
    let name = json.as_str()?;
    NAMES.with_borrow_mut(|names| {
        if !names.contains(&name) {
            names.push(name.to_owned().leak());
        }
        names.iter().copied().find(|&own| own == name)
    })
}
