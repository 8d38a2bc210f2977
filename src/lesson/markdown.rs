//! A step's text as known elements. Other HTML stays text, and nothing is fetched.

use std::ops::Range;

use pulldown_cmark::{BrokenLink, CodeBlockKind, CowStr, Event, Options, Parser, Tag};
use regex::Captures;

use super::facts::Fact;
use super::front::Reveals;
use super::pieces::{Kind, Piece, masked, pieces};
use super::preamble::Preamble;
use super::{Node, blocks, code, line_at, math, naming, prose};
use crate::error::{Error, Faults, Result};
use crate::input_limits;
use crate::words::quoted;

const OPTIONS: Options = Options::ENABLE_TABLES
    .union(Options::ENABLE_STRIKETHROUGH)
    .union(Options::ENABLE_TASKLISTS)
    .union(Options::ENABLE_GFM)
    .union(Options::ENABLE_OLD_FOOTNOTES);

#[derive(Clone, Copy)]
pub struct Typesetter<'a> {
    pub preamble: &'a Preamble,
    /// Gives the figure for what stands between `{{` and `}}`.
    pub quote: &'a dyn Fn(&str) -> Result<String>,
}

enum Open<'a> {
    Tag(Tag<'a>),
    Block(&'a str),
}

struct Reader<'a> {
    setter: Typesetter<'a>,
    text: &'a str,
    line: usize,
    pieces: &'a [Piece],
    /// The open elements, each with its place and the nodes that came before it.
    open: Vec<(Open<'a>, Range<usize>, Vec<Node>)>,
    nodes: Vec<Node>,
    last_cell_end: usize,
    faults: Faults,
}

impl Typesetter<'_> {
    /// Of a text that starts on `line` of its file.
    pub fn typeset(self, text: &str, line: usize) -> Result<Vec<Node>> {
        let (pieces, Preamble { links, pictures, .. }) = (pieces(text), self.preamble);
        let mask = masked(text, &pieces);
        let defined = |link: BrokenLink| {
            let picture = pictures.0.get_key_value(&*link.reference).map(|(name, _)| name);
            Some((
                CowStr::from(links.get(&link.reference.to_lowercase()).or(picture)?.clone()),
                "".into(),
            ))
        };
        let (open, nodes, faults) = Default::default();
        let mut reader = Reader {
            setter: self,
            text,
            line,
            pieces: &pieces,
            open,
            nodes,
            last_cell_end: 0,
            faults,
        };
        for (event, range) in
            Parser::new_with_broken_link_callback(&mask, OPTIONS, Some(defined)).into_offset_iter()
        {
            reader.take(event, range)?;
        }
        reader.close_the_blocks()?;
        reader.faults.or(prose::paused(reader.nodes))
    }

    /// The text with a figure for each fact that it names. Other double braces stay.
    fn with_figures(self, text: &str, written: fn(String) -> String) -> Result<String> {
        let mut fault = None;
        let figure = |found: &Captures| match Fact::is_named_by(&found[1])
            .then(|| (self.quote)(&found[1]))
        {
            Some(Ok(figure)) => written(figure),
            Some(Err(error)) => fault.insert(error).to_string(),
            None => found[0].to_owned(),
        };
        let filled = pattern!(r"\{\{([^{}]+)\}\}")
            .map_or(text.into(), |facts| facts.replace_all(text, figure));
        fault.map_or(Ok(filled.into_owned()), Err)
    }

    fn formula(self, latex: &str, is_display: bool) -> Result<Node> {
        if math::is_only_definitions(latex) {
            return Ok(Node::Text(String::new()));
        }
        // TeX would set a space after the comma in 1,024.
        let grouped =
            |figure: String| format!("{{{}}}", figure.replace(',', "{,}").replace("{,} ", ", "));
        let set =
            math::render(&self.with_figures(latex, grouped)?, is_display, &self.preamble.macros)?;
        Ok(naming::formula(latex, set))
    }

    fn picture(self, name: &str, description: String) -> Result<Node> {
        let attributes =
            vec![("src", self.preamble.pictures.address_of(name)?), ("alt", description)];
        Ok(Node::Element { tag: "img", attributes, children: Vec::new() })
    }

    fn piece(self, piece: &Piece, written: &str) -> Result<Node> {
        match &piece.kind {
            _ if piece.shows_nothing() => Ok(Node::Text(String::new())),
            Kind::Formula { latex, is_display } => self.formula(latex, *is_display),
            Kind::Command if written.ends_with('}') || self.preamble.macros.has(&written[1..]) => {
                self.formula(written, false)
            }
            Kind::Fact(query) => Ok(naming::figure(query, (self.quote)(query)?)),
            Kind::LineBreak => Ok(Node::element("br", Vec::new())),
            Kind::Image(name) => self.picture(name, String::new()),
            Kind::Fault(cause) => Err(Error::malformed(*cause)),
            _ => Ok(Node::Text(written.to_owned())),
        }
    }

    fn code(self, info: &str, code: &str) -> Result<Node> {
        let name = info
            .split([' ', '{', '}', '.', ',', '='])
            .find(|word| !word.is_empty())
            .unwrap_or_default()
            .to_lowercase();
        let has_the_key = |key| code.lines().next().is_some_and(|first| first.starts_with(key));
        let is_meant = |block: &str, key| {
            name == block
                || (has_the_key(key)
                    && !["", "text", "yaml", "yml", "markdown", "md"].contains(&name.as_str()))
        };
        match [("stage", "link:"), ("question", "ask:")]
            .into_iter()
            .find(|&(block, key)| is_meant(block, key))
        {
            Some((block, _)) if info != block => Err(Error::malformed(format!(
                "this block is named {}, and would have to be named \"{block}\"",
                quoted(info)
            ))),
            _ if name == "math" => self.formula(code, true),
            _ => Ok(Node::element("pre", code::coloured(&name, code))),
        }
    }
}

impl<'a> Reader<'a> {
    fn take(&mut self, event: Event<'a>, range: Range<usize>) -> Result<()> {
        let at = range.start;
        let node = match event {
            Event::Start(tag) => return self.start(Open::Tag(tag), range),
            Event::End(_) => {
                self.close_the_blocks()?;
                return self.end();
            }
            Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => {
                return self.words(&text, range);
            }
            Event::Rule => match self.within(&range).first().map(|piece| &piece.kind) {
                Some(Kind::Open(info)) => return self.start(Open::Block(info), range),
                Some(Kind::Close) if matches!(self.open.last(), Some((Open::Block(_), ..))) => {
                    return self.end();
                }
                Some(Kind::Close) => Err(Error::malformed("this closes a block, and none is open")),
                Some(Kind::Pause) => Ok(prose::pause()),
                _ => Ok(Node::element("hr", Vec::new())),
            },
            Event::Code(code) => Ok(Node::element("code", vec![Node::Text(code.into_string())])),
            Event::HardBreak => Ok(Node::element("br", Vec::new())),
            Event::FootnoteReference(label) => {
                Ok(Node::element("sup", vec![Node::Text(label.into_string())]))
            }
            Event::TaskListMarker(is_done) => {
                Ok(Node::Text(if is_done { "☑ " } else { "☐ " }.to_owned()))
            }
            _ => Ok(Node::Text(" ".to_owned())),
        };
        self.push(node, at)
    }

    /// The pieces that overlap a range.
    fn within(&self, range: &Range<usize>) -> &'a [Piece] {
        let later =
            &self.pieces[self.pieces.partition_point(|piece| piece.range.end <= range.start)..];
        &later[..later.partition_point(|piece| piece.range.start < range.end)]
    }

    fn written(&self, range: Range<usize>) -> &'a str {
        self.text.get(range).unwrap_or_default()
    }

    fn words(&mut self, text: &str, range: Range<usize>) -> Result<()> {
        let (pieces, mut read) = (self.within(&range), range.start);
        if pieces.is_empty() || text.len() != range.len() {
            return self.push(Ok(Node::Text(text.to_owned())), read);
        }
        if !matches!(self.open.last(), Some((Open::Tag(Tag::CodeBlock(_)), ..))) {
            for piece in pieces.iter().filter(|piece| !matches!(piece.kind, Kind::Fenced(..))) {
                self.push(Ok(Node::Text(self.written(read..piece.range.start).to_owned())), read)?;
                self.push(
                    self.setter.piece(piece, self.written(piece.range.clone())),
                    piece.range.start,
                )?;
                read = piece.range.end;
            }
        }
        self.push(Ok(Node::Text(self.written(read..range.end).to_owned())), read)
    }

    fn push(&mut self, node: Result<Node>, at: usize) -> Result<()> {
        let placed = node
            .map_err(|fault| fault.without_lines().on_line(self.line - 1 + line_at(self.text, at)));
        if let Some(node) = self.faults.note(placed)? {
            prose::push(&mut self.nodes, node);
        }
        Ok(())
    }

    fn start(&mut self, open: Open<'a>, range: Range<usize>) -> Result<()> {
        if let Err(fault) = input_limits::MARKUP.check("the text has", self.open.len() as u64 + 1) {
            self.push(Err(fault), range.start)?;
        }
        self.open.push((open, range, std::mem::take(&mut self.nodes)));
        Ok(())
    }

    fn close_the_blocks(&mut self) -> Result<()> {
        while let Some((_, range, before)) =
            self.open.pop_if(|(open, ..)| matches!(open, Open::Block(_)))
        {
            self.nodes = before;
            self.push(Err(Error::malformed("this block is never closed")), range.start)?;
        }
        Ok(())
    }

    fn end(&mut self) -> Result<()> {
        let Some((open, range, before)) = self.open.pop() else { return Ok(()) };
        let (children, at) = (std::mem::replace(&mut self.nodes, before), range.start);
        let node = match open {
            Open::Tag(tag @ (Tag::Paragraph | Tag::Item | Tag::TableCell | Tag::Strong)) => {
                self.element(tag, range, naming::in_plain_text(children))
            }
            Open::Tag(tag) => self.element(tag, range, children),
            Open::Block(info) => {
                // A title with a block in it could nest for ever.
                let title = |title: &str| {
                    Ok(prose::unwrapped(
                        self.setter.typeset(&format!("### {}", title.replace("\\begin", "")), 1)?,
                    ))
                };
                blocks::node(info, prose::paused(children), title)
            }
        };
        self.push(node, at)
    }

    fn element(&mut self, tag: Tag, range: Range<usize>, mut children: Vec<Node>) -> Result<Node> {
        let name = match tag {
            Tag::Paragraph
                if children
                    .iter()
                    .all(|node| matches!(node, Node::Text(text) if text.trim().is_empty())) =>
            {
                return Ok(Node::Text(String::new()));
            }
            Tag::CodeBlock(CodeBlockKind::Fenced(info)) => {
                return self.setter.code(info.trim(), &prose::words(&children));
            }
            Tag::Image { dest_url, .. } => {
                return self.setter.picture(&dest_url, prose::words(&children));
            }
            Tag::Link { ref dest_url, .. } if let Some(part) = dest_url.strip_prefix("stage:") => {
                return naming::linked(part, children);
            }
            Tag::Link { dest_url, .. } => {
                return Ok(prose::link(
                    &self.setter.with_figures(&dest_url, |figure| figure)?,
                    children,
                ));
            }
            Tag::List(Some(start)) => {
                return Ok(Node::Element {
                    tag: "ol",
                    attributes: vec![("start", start.to_string())],
                    children,
                });
            }
            Tag::Item if self.reveals(self.written(range.clone())) => {
                return Ok(Node::element("li", children).revealed());
            }
            Tag::TableRow
                if self
                    .written(self.last_cell_end..range.end)
                    .contains(|sign: char| sign != '|' && !sign.is_whitespace()) =>
            {
                return Err(Error::malformed(
                    "this row has more cells than the table's heading; a | in a cell is written \\|",
                ));
            }
            Tag::TableCell => {
                self.last_cell_end = range.end;
                if matches!(self.open.last(), Some((Open::Tag(Tag::TableHead), ..))) {
                    "th"
                } else {
                    "td"
                }
            }
            Tag::FootnoteDefinition(label) => {
                children.insert(0, Node::element("sup", vec![Node::Text(label.into_string())]));
                return Ok(Node::classed("div", "footnote", children));
            }
            Tag::Paragraph | Tag::HtmlBlock => "p",
            Tag::Heading { .. } => "h3",
            Tag::BlockQuote(_) => "blockquote",
            Tag::CodeBlock(_) => "pre",
            Tag::List(_) => "ul",
            Tag::Item => "li",
            Tag::Emphasis => "em",
            Tag::Strong => "b",
            Tag::Strikethrough => "s",
            Tag::Table(_) => "table",
            Tag::TableHead | Tag::TableRow => "tr",
            _ => "span",
        };
        Ok(Node::element(name, children))
    }

    /// Whether an item of a list waits for a click.
    fn reveals(&self, item: &str) -> bool {
        let says = |(open, ..): &(Open, _, _)| {
            if let Open::Block(info) = open { blocks::reveals(info) } else { None }
        };
        let is_starred = item
            .trim_start()
            .trim_start_matches(|sign: char| sign.is_ascii_digit())
            .starts_with(['*', ')']);
        self.open.iter().rev().find_map(says).unwrap_or(match self.setter.preamble.reveals {
            Reveals::None => false,
            Reveals::Starred => is_starred,
            Reveals::All => true,
        })
    }
}

/// The names of the pictures that a text shows.
pub fn pictures_in(text: &str, preamble: &Preamble) -> Vec<String> {
    let pieces = pieces(text);
    let (mask, mut names) = (masked(text, &pieces), Vec::new());
    let defined = |link: BrokenLink| {
        Some((CowStr::from(preamble.links.get(&link.reference.to_lowercase())?.clone()), "".into()))
    };
    for event in Parser::new_with_broken_link_callback(&mask, OPTIONS, Some(defined)) {
        if let Event::Start(Tag::Image { dest_url, .. }) = event {
            names.push(dest_url.into_string());
        }
    }
    names.extend(
        pieces
            .into_iter()
            .filter_map(|piece| if let Kind::Image(name) = piece.kind { Some(name) } else { None }),
    );
    names
}
