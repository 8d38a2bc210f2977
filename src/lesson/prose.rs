//! Markdown as a tree of known elements. HTML in a lesson stays text, and nothing is fetched.

use pulldown_cmark::{Event, Options, Parser, Tag};

use super::{line_at, math};
use crate::error::{Faults, Result};
use crate::input_limits;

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
    // The open elements, each with the nodes that came before it.
    let mut open: Vec<(Tag, Vec<Node>)> = Vec::new();
    let (mut nodes, mut faults) = (Vec::new(), Faults::default());
    for (event, range) in
        Parser::new_ext(markdown, Options::ENABLE_MATH | Options::ENABLE_TABLES).into_offset_iter()
    {
        let here = |error: crate::Error| error.on_line(line - 1 + line_at(markdown, range.start));
        let node = match event {
            Event::Start(tag) => {
                open.push((tag, std::mem::take(&mut nodes)));
                faults.note(
                    input_limits::MARKUP.check("the text has", open.len() as u64).map_err(here),
                )?;
                continue;
            }
            Event::End(_) => {
                let Some((tag, before)) = open.pop() else { continue };
                let heading = matches!(open.last(), Some((Tag::TableHead, _)));
                element(&tag, heading, std::mem::replace(&mut nodes, before))
            }
            Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => {
                Node::Text(text.into_string())
            }
            Event::Code(code) => Node::element("code", vec![Node::Text(code.into_string())]),
            Event::InlineMath(ref latex) | Event::DisplayMath(ref latex) => {
                let formula = math::render(latex, matches!(event, Event::DisplayMath(_)));
                let Some(formula) = faults.note(formula.map_err(here))? else { continue };
                formula
            }
            Event::HardBreak => Node::element("br", Vec::new()),
            Event::Rule => Node::element("hr", Vec::new()),
            _ => Node::Text(" ".to_owned()),
        };
        push(&mut nodes, node);
    }
    faults.or(nodes)
}

/// A line may break after a formula, which would strand a comma or a full stop. So they are tied.
fn push(nodes: &mut Vec<Node>, node: Node) {
    let is_inline_formula = |node: &mut Node| matches!(node, Node::Element { tag: "math", attributes, .. } if attributes.iter().all(|(_, value)| value != "block"));
    if let Node::Text(text) = &node
        && text.starts_with(|c| ".,:;?!)-".contains(c))
        && let Some(formula) = nodes.pop_if(is_inline_formula)
    {
        let (punctuation, rest) = text.split_at(text.find(' ').unwrap_or(text.len()));
        let children = vec![formula, Node::Text(punctuation.to_owned())];
        nodes.push(Node::Element {
            tag: "span",
            attributes: vec![("class", "tied".to_owned())],
            children,
        });
        return nodes.push(Node::Text(rest.to_owned()));
    }
    nodes.push(node);
}

fn element(tag: &Tag, in_table_head: bool, children: Vec<Node>) -> Node {
    let (tag, attributes) = match tag {
        Tag::Link { dest_url, .. } if dest_url.starts_with('#') => {
            ("a", vec![("href", dest_url.to_string())])
        }
        Tag::Link { dest_url, .. }
            if dest_url.starts_with("https://") || dest_url.starts_with("http://") =>
        {
            (
                "a",
                vec![
                    ("href", dest_url.to_string()),
                    ("target", "_blank".into()),
                    ("rel", "noreferrer".into()),
                ],
            )
        }
        Tag::List(Some(start)) => ("ol", vec![("start", start.to_string())]),
        plain => (plain_tag(plain, in_table_head), Vec::new()),
    };
    Node::Element { tag, attributes, children }
}

fn plain_tag(tag: &Tag, in_table_head: bool) -> &'static str {
    match tag {
        Tag::Paragraph | Tag::HtmlBlock => "p",
        Tag::Heading { .. } => "h3",
        Tag::BlockQuote(_) => "blockquote",
        Tag::CodeBlock(_) => "pre",
        Tag::List(_) => "ul",
        Tag::Item => "li",
        Tag::Emphasis => "em",
        Tag::Strong => "b",
        Tag::Table(_) => "table",
        Tag::TableHead | Tag::TableRow => "tr",
        Tag::TableCell if in_table_head => "th",
        Tag::TableCell => "td",
        // An image, or a link of another kind, leaves only its text.
        _ => "span",
    }
}
