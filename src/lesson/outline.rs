//! Cutting a file into its title and its steps.

use std::ops::Range;

use pulldown_cmark::{Event, HeadingLevel, Parser, Tag};

use super::front::FrontMatter;
use super::pieces::{Kind, Piece, masked, pieces};
use super::{blocks, notes};

pub struct Outline {
    pub front: FrontMatter,
    /// They cover all the text after the front matter.
    pub sections: Vec<Section>,
}

#[derive(Clone, Default)]
pub struct Section {
    pub range: Range<usize>,
    pub heading: Option<Heading>,
    pub ends_at_a_rule: bool,
}

#[derive(Clone)]
pub struct Heading {
    pub range: Range<usize>,
    pub level: HeadingLevel,
    /// As it is written, without its marks.
    pub text: String,
}

enum Cut {
    Heading(Heading),
    Rule(Range<usize>),
}

/// Whether a text shows nothing on a slide.
pub fn is_blank(text: &str) -> bool {
    let (shown, _) = notes::split(text);
    let (mut read, mut is_blank) = (0, true);
    for piece in pieces(&shown).iter().filter(|piece| piece.shows_nothing()) {
        is_blank &= shown[read..piece.range.start].trim().is_empty();
        read = piece.range.end;
    }
    is_blank && shown[read..].trim().is_empty()
}

impl Outline {
    pub fn of(source: &str) -> Self {
        let front = FrontMatter::of(source);
        let cuts = cuts(source, front.length);
        let only_by_rules = front.is_a_deck && cuts.iter().any(|cut| matches!(cut, Cut::Rule(_)));
        let mut sections = Vec::new();
        let (mut open, mut may_be_headed) =
            (Section { range: front.length..source.len(), ..Section::default() }, true);
        for cut in cuts {
            let (end, start, heading) = match cut {
                Cut::Rule(rule) => (rule.start, rule.end, None),
                Cut::Heading(heading)
                    if std::mem::take(&mut may_be_headed)
                        && is_blank(&source[open.range.start..heading.range.start]) =>
                {
                    open.heading = Some(heading);
                    continue;
                }
                Cut::Heading(heading) if only_by_rules || heading.level > HeadingLevel::H2 => {
                    continue;
                }
                Cut::Heading(heading) => (heading.range.start, heading.range.start, Some(heading)),
            };
            may_be_headed = heading.is_none();
            sections.push(Section {
                range: open.range.start..end,
                ends_at_a_rule: may_be_headed,
                ..open
            });
            open = Section { range: start..source.len(), heading, ends_at_a_rule: false };
        }
        sections.push(open);
        Self { front, sections }
    }
}

/// The headings that are in no list, quotation or block.
pub fn headings(text: &str) -> impl Iterator<Item = Heading> {
    cuts(text, 0)
        .into_iter()
        .filter_map(|cut| if let Cut::Heading(heading) = cut { Some(heading) } else { None })
}

pub fn rules(text: &str) -> impl Iterator<Item = Range<usize>> {
    cuts(text, 0)
        .into_iter()
        .filter_map(|cut| if let Cut::Rule(rule) = cut { Some(rule) } else { None })
}

fn cuts(source: &str, from: usize) -> Vec<Cut> {
    let text = "\n".repeat(from) + &source[from..];
    let all = pieces(&text);
    let (mut cuts, mut blocks): (_, Vec<Range<usize>>) = (Vec::new(), Vec::new());
    for (index, Piece { range, kind }) in all.iter().enumerate() {
        match kind {
            _ if blocks.last().is_some_and(|block| range.start < block.end) => {}
            Kind::Open(_) => blocks
                .extend(blocks::closing(&all[index + 1..]).map(|close| range.start..close.end)),
            Kind::Rule => cuts.push(Cut::Rule(range.clone())),
            _ => {}
        }
    }
    let is_in_a_block = |at: usize| {
        blocks
            .get(blocks.partition_point(|block| block.end <= at))
            .is_some_and(|block| block.contains(&at))
    };
    let (mask, mut depth) = (masked(&text, &all), 0_usize);
    for (event, range) in Parser::new(&mask).into_offset_iter() {
        match event {
            _ if depth > 0 || is_in_a_block(range.start) => {}
            Event::Rule
                if text
                    .get(range.clone())
                    .is_some_and(|rule| rule.trim_start().starts_with("--")) =>
            {
                cuts.push(Cut::Rule(range))
            }
            Event::Start(Tag::Heading { level, .. }) => {
                // A comment at its end may go on over several lines.
                let last = all[..all.partition_point(|piece| piece.range.start < range.end)].last();
                let overrun = last
                    .filter(|piece| piece.range.end > range.end && piece.range.start > range.start);
                let range = range.start..overrun.map_or(range.end, |piece| piece.range.start);
                let written = text.get(range.clone()).unwrap_or_default().trim();
                // It is either after its marks, or underlined.
                let marked = written.strip_prefix('#').map(|text| text.trim_start_matches('#'));
                let text =
                    marked.or(written.rsplit_once('\n').map(|(text, _)| text)).unwrap_or_default();
                cuts.push(Cut::Heading(Heading {
                    range,
                    level,
                    text: text.trim().replace('\n', " "),
                }));
            }
            _ => {}
        }
        depth += usize::from(matches!(event, Event::Start(_)));
        depth -= usize::from(matches!(event, Event::End(_)));
    }
    cuts.sort_by_key(|(Cut::Rule(range) | Cut::Heading(Heading { range, .. }))| range.start);
    cuts
}
