//! The blocks between `:::` lines, as Pandoc, Quarto and HackMD write them, and LaTeX's theorems.

use std::ops::Range;

use super::Node;
use super::pieces::{Kind, Piece};
use crate::error::{Error, Result};

/// Each one's name, and the short form that starts its label in Quarto.
const STATEMENTS: [(&str, &str); 12] = [
    ("theorem", "thm"),
    ("lemma", "lem"),
    ("corollary", "cor"),
    ("proposition", "prp"),
    ("conjecture", "cnj"),
    ("claim", "clm"),
    ("definition", "def"),
    ("example", "exm"),
    ("exercise", "exr"),
    ("solution", "sol"),
    ("remark", "rem"),
    ("proof", "prf"),
];
const CALLOUTS: [&str; 8] =
    ["callout", "info", "success", "warning", "danger", "tip", "important", "spoiler"];

pub fn is_a_statement(name: &str) -> bool {
    statement(name).is_some()
}

fn statement(name: &str) -> Option<&'static str> {
    STATEMENTS
        .into_iter()
        .find(|&(long, short)| name == long || name == short)
        .map(|(long, _)| long)
}

/// Those in braces, or else the first word. Of `#thm-main` and `.callout-tip`, it is the first part.
fn names(info: &str) -> Vec<String> {
    let words = info.split([' ', '{', '}', '[']).filter(|word| !word.is_empty());
    let named =
        words.enumerate().filter(|(index, word)| *index == 0 || word.starts_with(['.', '#']));
    let bare =
        named.map(|(_, word)| word.trim_start_matches(['.', '#']).trim_start_matches("content-"));
    bare.filter_map(|word| word.split('-').next()).map(str::to_lowercase).collect()
}

pub fn is_private(info: &str) -> bool {
    names(info).iter().any(|name| ["notes", "speaker", "hidden"].contains(&name.as_str()))
}

/// Whether the lists in it appear item by item, if it says.
pub fn reveals(info: &str) -> Option<bool> {
    let says = |name: String| {
        [("incremental", true), ("nonincremental", false)]
            .into_iter()
            .find(|(word, _)| *word == name)
    };
    names(info).into_iter().find_map(says).map(|(_, reveals)| reveals)
}

/// Where the block ends that was opened just before `later`.
pub fn closing(later: &[Piece]) -> Option<Range<usize>> {
    let mut depth = 0_usize;
    for Piece { range, kind } in later {
        match kind {
            Kind::Open(_) if depth as u64 == crate::input_limits::MARKUP.most => return None,
            Kind::Open(_) => depth += 1,
            Kind::Close if depth == 0 => return Some(range.clone()),
            Kind::Close => depth -= 1,
            _ => {}
        }
    }
    None
}

fn title(info: &str) -> &str {
    let quoted =
        pattern!(r#"\b(?:name|title)=["']([^"']*)"#).and_then(|title| title.captures(info)?.get(1));
    match quoted {
        Some(title) => title.as_str(),
        None if info.starts_with('{') => "",
        None => info
            .split_once([' ', '['])
            .map_or("", |(_, title)| title.trim().trim_matches(['[', ']'])),
    }
}

/// `typeset` sets its title.
pub fn node(
    info: &str,
    mut children: Vec<Node>,
    typeset: impl Fn(&str) -> Result<Vec<Node>>,
) -> Result<Node> {
    let names = names(info);
    let has = |name: &str| names.iter().any(|own| own == name);
    let statement = names.iter().find_map(|name| statement(name));
    if has("stage") || has("question") {
        return Err(Error::malformed(
            "a stage or a question stands between ``` lines, and not ::: lines",
        ));
    }
    if has("note") {
        return Err(Error::malformed(
            "write \"::: notes\" for the speaker's notes, or \"::: info\" for a box on the slide",
        ));
    }
    if statement.is_none() && !CALLOUTS.into_iter().any(has) {
        return Ok(match () {
            () if has("fragment") => Node::element("div", children).revealed(),
            () if has("columns") => Node::classed("div", "columns", children),
            () => Node::element("div", children),
        });
    }
    let mut title = typeset(title(info))?;
    if title.is_empty()
        && let Some(Node::Element { tag: "h3", children: heading, .. }) = children.first_mut()
    {
        title = std::mem::take(heading);
        children.remove(0);
    }
    if let Some(name) = statement {
        let (before, after) = if title.is_empty() { ("", "") } else { (" (", ")") };
        let name = format!("{}{}{before}", name[..1].to_uppercase(), &name[1..]);
        title = [vec![Node::Text(name)], title, vec![Node::Text(after.to_owned())]].concat();
    }
    if !title.is_empty() {
        children.insert(0, Node::element("h3", title));
    }
    Ok(Node::classed(
        "div",
        if statement == Some("proof") { "block proof" } else { "block" },
        children,
    ))
}
