//! All that needs the Markdown and LaTeX parsers.

use std::ops::Range;

use pulldown_cmark::{CodeBlockKind, Event, HeadingLevel, Options, Parser, Tag, TagEnd};

use super::{Node, math};
use crate::error::{Error, Faults};
use crate::input_limits;

/// Where the parts of a text are that give a lesson its structure.
#[derive(Debug, PartialEq)]
pub struct Landmark(pub Range<usize>, pub Kind);

#[derive(Debug, PartialEq)]
pub enum Kind {
    /// Headings of the first two levels that are not inside a list or a quotation.
    Title,
    Heading,
    /// Code within a line.
    Code,
    /// A fenced block's name, and its lines.
    Block(String, String),
}

pub fn landmarks(text: &str) -> Vec<Landmark> {
    let (mut found, mut depth, mut in_a_block) = (Vec::new(), 0_usize, false);
    for (event, range) in Parser::new(text).into_offset_iter() {
        let kind = match &event {
            Event::Start(Tag::Heading { level: HeadingLevel::H1, .. }) if depth == 0 => {
                Some(Kind::Title)
            }
            Event::Start(Tag::Heading { level: HeadingLevel::H2, .. }) if depth == 0 => {
                Some(Kind::Heading)
            }
            Event::Code(_) => Some(Kind::Code),
            Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(name))) => {
                in_a_block = true;
                Some(Kind::Block(name.trim().to_owned(), String::new()))
            }
            Event::Text(more)
                if in_a_block
                    && let Some(Landmark(_, Kind::Block(_, lines))) = found.last_mut() =>
            {
                lines.push_str(more);
                None
            }
            _ => None,
        };
        found.extend(kind.map(|kind| Landmark(range, kind)));
        in_a_block &= event != Event::End(TagEnd::CodeBlock);
        depth += usize::from(matches!(event, Event::Start(_)));
        depth -= usize::from(matches!(event, Event::End(_)));
    }
    found
}

/// A text as known elements, and its faults, each with its offset. HTML stays text, and nothing is fetched.
pub fn typeset(markdown: &str) -> (Vec<Node>, Vec<(usize, Error)>) {
    // The open elements, each with the nodes that came before it.
    let mut open: Vec<(Tag, Vec<Node>)> = Vec::new();
    let (mut nodes, mut faults) = (Vec::new(), Vec::new());
    let parser = Parser::new_ext(markdown, Options::ENABLE_MATH | Options::ENABLE_TABLES);
    for (event, range) in parser.into_offset_iter() {
        let node = match event {
            Event::Start(tag) => {
                open.push((tag, std::mem::take(&mut nodes)));
                let Err(fault) = input_limits::MARKUP.check("the text has", open.len() as u64)
                else {
                    continue;
                };
                faults.push((range.start, fault));
                break;
            }
            Event::End(_) => {
                let Some((tag, before)) = open.pop() else { continue };
                let heading = matches!(open.last(), Some((Tag::TableHead, _)));
                Ok(element(&tag, heading, std::mem::replace(&mut nodes, before)))
            }
            Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => {
                Ok(Node::Text(text.into_string()))
            }
            Event::Code(code) => Ok(Node::element("code", vec![Node::Text(code.into_string())])),
            Event::InlineMath(latex) => math::render(&latex, false),
            Event::DisplayMath(latex) => math::render(&latex, true),
            Event::HardBreak => Ok(Node::element("br", Vec::new())),
            Event::Rule => Ok(Node::element("hr", Vec::new())),
            _ => Ok(Node::Text(" ".to_owned())),
        };
        match node {
            Ok(node) => push(&mut nodes, node),
            Err(_) if faults.len() == Faults::MOST => break,
            Err(fault) => faults.push((range.start, fault)),
        }
    }
    (nodes, faults)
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
