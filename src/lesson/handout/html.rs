//! Nodes as HTML. All text is escaped.

use crate::lesson::Node;
use crate::words::{Phrase, Span, escaped};

const STYLES: &[&str] = &[
    include_str!("../../../www/styles/handout.css"),
    include_str!("../../../www/styles/math.css"),
    include_str!("../../../www/styles/blocks.css"),
    include_str!("../../../www/styles/printed-slides.css"),
];

/// A file that stands alone. `font` is the one for mathematics, in base64.
pub fn document(title: &str, body: &str, font: Option<&str>) -> String {
    let source = font.map_or(r#"local("STIX Two Math")"#.to_owned(), |font| {
        format!(r#"url("data:font/woff2;base64,{font}")"#)
    });
    let styles =
        STYLES.concat().replace(r#"url("fonts/stix-two-math.woff2") format("woff2")"#, &source);
    format!(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{}</title>\n<style>\n{styles}</style>\n{body}\n</html>\n",
        escaped(title)
    )
}

/// A link to a fragment leads to the page at `site`.
pub fn write(nodes: &[Node], site: &str) -> String {
    let attribute = |(name, value): &(&str, String)| {
        let before = if *name == "href" && value.starts_with('#') { site } else { "" };
        format!(" {name}=\"{}\"", escaped(&format!("{before}{value}")).replace('"', "&quot;"))
    };
    let node = |node: &Node| match node {
        Node::Text(text) => escaped(text),
        Node::Element { tag, attributes, children } => {
            let attributes: String = attributes.iter().map(attribute).collect();
            match *tag {
                "br" | "hr" | "img" => format!("<{tag}{attributes}>"),
                _ => format!("<{tag}{attributes}>{}</{tag}>", write(children, site)),
            }
        }
    };
    nodes.iter().map(node).collect()
}

pub fn classed(tag: &'static str, class: &str, children: Vec<Node>) -> Node {
    Node::Element { tag, attributes: vec![("class", class.to_owned())], children }
}

pub fn text(text: impl Into<String>) -> Node {
    Node::Text(text.into())
}

pub fn paragraph(children: Vec<Node>) -> Node {
    Node::element("p", children)
}

pub fn table(headings: Vec<Node>, rows: impl IntoIterator<Item = Vec<Node>>) -> Node {
    let row = |tag, cells: Vec<Node>| {
        Node::element("tr", cells.into_iter().map(|cell| Node::element(tag, vec![cell])).collect())
    };
    let rows = rows.into_iter().map(|cells| row("td", cells));
    Node::element("table", [row("th", headings)].into_iter().chain(rows).collect())
}

pub fn markup(markup: &str) -> Vec<Node> {
    phrase(&Phrase::parse(markup))
}

pub fn phrase(phrase: &Phrase) -> Vec<Node> {
    let span = |span: &Span| {
        let tags = span.tags().into_iter();
        tags.fold(Node::Text(span.text.clone()), |inner, tag| Node::element(tag, vec![inner]))
    };
    phrase.0.iter().map(span).collect()
}
