//! LaTeX formulas as MathML nodes.

use pulldown_latex::config::DisplayMode;
use pulldown_latex::{Parser, RenderConfig, Storage, push_mathml};

use super::Node;
use crate::error::{Error, Result};
use crate::input_limits;
use crate::words::quoted;

/// Only these reach the page, whatever a lesson's formula turns into.
const TAGS: [&str; 20] = [
    "math",
    "mrow",
    "mi",
    "mn",
    "mo",
    "mtext",
    "mspace",
    "msub",
    "msup",
    "msubsup",
    "mfrac",
    "msqrt",
    "mroot",
    "munder",
    "mover",
    "munderover",
    "mtable",
    "mtr",
    "mtd",
    "mpadded",
];
const ATTRIBUTES: [&str; 14] = [
    "display",
    "mathvariant",
    "stretchy",
    "symmetric",
    "movablelimits",
    "largeop",
    "width",
    "lspace",
    "rspace",
    "linethickness",
    "minsize",
    "maxsize",
    "displaystyle",
    "scriptlevel",
];
/// A macro can expand for ever.
const DEFINITIONS: [&str; 7] =
    ["def", "gdef", "let", "futurelet", "newcommand", "renewcommand", "providecommand"];

pub fn render(latex: &str, on_its_own_line: bool) -> Result<Node> {
    let fault = |cause: &str| Error::malformed(format!("the formula {} {cause}", quoted(latex)));
    input_limits::FORMULA.check("a formula has", latex.chars().count() as u64)?;
    let mut commands = latex
        .split('\\')
        .skip(1)
        .filter_map(|rest| rest.split(|c: char| !c.is_ascii_alphabetic()).next());
    if commands.any(|command| DEFINITIONS.contains(&command)) {
        return Err(fault("defines a macro, which a lesson cannot do"));
    }
    let storage = Storage::new();
    let events: Vec<_> = Parser::new(latex, &storage).collect();
    if let Some(Err(error)) = events.iter().find(|event| event.is_err()) {
        let error = error.to_string();
        return Err(fault(&format!("has a {}", error.lines().next().unwrap_or_default())));
    }
    let display_mode = if on_its_own_line { DisplayMode::Block } else { DisplayMode::Inline };
    let mut xml = String::new();
    let unset = || fault("cannot be set");
    push_mathml(
        &mut xml,
        events.into_iter(),
        RenderConfig { display_mode, ..RenderConfig::default() },
    )
    .map_err(|_| unset())?;
    // The writer's output is HTML, which allows a few things that XML does not.
    let mends = [("&nbsp;", "\u{A0}"), ("><<", ">&lt;<"), ("<\u{338}", "≮"), (">&<", ">&amp;<")];
    let xml = mends.into_iter().fold(xml, |xml, (html, strict)| xml.replace(html, strict));
    let document = roxmltree::Document::parse(&xml).map_err(|_| unset())?;
    Ok(node(document.root_element()))
}

fn node(xml: roxmltree::Node) -> Node {
    if !xml.is_element() {
        return Node::Text(xml.text().unwrap_or_default().to_owned());
    }
    let attribute = |name: &'static str| Some((name, xml.attribute(name)?.to_owned()));
    Node::Element {
        tag: TAGS.into_iter().find(|&tag| xml.has_tag_name(tag)).unwrap_or("mrow"),
        attributes: ATTRIBUTES.into_iter().filter_map(attribute).collect(),
        children: xml.children().map(node).collect(),
    }
}
