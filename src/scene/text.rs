//! Text in a scene, with its width in the page's fonts, so that labels can keep out of each other's way.

use super::shape::{Point, Rect};
use super::{Color, Word, advances};
use crate::words::{Level, Phrase, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    pub phrase: Phrase,
    /// Where the anchor is, at half the height of a capital.
    pub at: Point,
    pub anchor: Anchor,
    pub size: f64,
    pub color: Color,
    /// Set on a rim of paper, to be read over lines.
    pub halo: bool,
    /// What is explained when it is pointed at.
    pub word: Option<Word>,
}

impl Text {
    pub const SMALL: f64 = 13.0;
    /// The size of subscripts and superscripts, as a share of their text's.
    pub const SCRIPT: f64 = 0.75;

    /// Ordinary text, in the markup of [`Phrase`], starting at a point.
    pub fn new(markup: &str, at: Point) -> Self {
        Self {
            phrase: Phrase::parse(markup),
            at,
            anchor: Anchor::Start,
            size: 14.0,
            color: Color::Ink,
            halo: false,
            word: None,
        }
    }

    /// Small, quiet text.
    pub fn note(markup: &str, at: Point) -> Self {
        Self::new(markup, at).sized(Self::SMALL).colored(Color::Muted)
    }

    /// The title of a part of the scene, at the left of `row`.
    pub fn heading(title: &str, row: Rect) -> Self {
        Self::note(&format!("*{title}*"), (row.left, row.center().1))
    }

    /// The name of a row, in the gutter to its left.
    pub fn beside(markup: &str, row: Rect) -> Self {
        Self::new(markup, (row.left - 10.0, row.center().1)).anchored(Anchor::End)
    }

    pub fn anchored(self, anchor: Anchor) -> Self {
        Self { anchor, ..self }
    }

    pub fn centered(self) -> Self {
        self.anchored(Anchor::Middle)
    }

    pub fn sized(self, size: f64) -> Self {
        Self { size, ..self }
    }

    pub fn colored(self, color: Color) -> Self {
        Self { color, ..self }
    }

    pub fn haloed(self) -> Self {
        Self { halo: true, ..self }
    }

    pub fn explained(self, word: impl Into<Option<Word>>) -> Self {
        Self { word: word.into(), ..self }
    }

    /// The text moved sideways, if need be, to lie between `left` and `right`.
    pub fn kept_within(mut self, left: f64, right: f64) -> Self {
        let bounds = self.bounds();
        self.at.0 += (left - bounds.left).max((right - bounds.right).min(0.0));
        self
    }

    /// A line breaks only after a space, so a subscript stays with its letter.
    pub fn lines(&self, width: f64) -> Vec<Self> {
        let set = |phrase| Self { phrase, ..*self };
        let mut words = vec![Phrase::default()];
        for span in &self.phrase.0 {
            for piece in span.text.split_inclusive(' ') {
                if let Some(word) = words.last_mut() {
                    word.push(Span { text: piece.to_owned(), ..span.clone() });
                }
                words.extend(piece.ends_with(' ').then(Phrase::default));
            }
        }
        let (mut lines, mut room) = (Vec::new(), f64::NEG_INFINITY);
        for word in words.into_iter().filter(|word| !word.0.is_empty()) {
            let needed = set(word.clone()).width();
            if needed > room {
                lines.push(Phrase::default());
                room = width;
            }
            room -= needed;
            if let Some(line) = lines.last_mut() {
                word.0.into_iter().for_each(|span| line.push(span));
            }
        }
        lines.into_iter().map(set).collect()
    }

    pub fn baseline(&self) -> f64 {
        self.at.1 + 0.36 * self.size
    }

    /// A span's size, as a share of its text's. The italics for mathematics run small.
    pub fn scale_of(span: &Span) -> f64 {
        match span.level {
            Level::Base if span.math => 1.12,
            Level::Base => 1.0,
            _ => Self::SCRIPT,
        }
    }

    /// Exact for ASCII, and on the wide side for the rest.
    pub fn width(&self) -> f64 {
        let width_of = |span: &Span| {
            let advances = span.text.chars().map(|character| advance(character, span));
            advances.sum::<f64>() * Self::scale_of(span)
        };
        self.phrase.0.iter().map(width_of).sum::<f64>() * self.size
    }

    pub fn bounds(&self) -> Rect {
        let width = self.width();
        let shift = match self.anchor {
            Anchor::Start => width / 2.0,
            Anchor::Middle => 0.0,
            Anchor::End => -width / 2.0,
        };
        Rect::around((self.at.0 + shift, self.at.1), width, self.size)
    }
}

/// A character's width, as a share of its span's size.
fn advance(character: char, span: &Span) -> f64 {
    let table = match span {
        Span { math: true, .. } => &advances::MATH,
        Span { strong: true, .. } => &advances::STRONG,
        _ => &advances::PLAIN,
    };
    match (table.get((character as usize).wrapping_sub(0x20)), character) {
        (Some(&thousandths), _) => f64::from(thousandths) / 1000.0,
        (_, '·' | '‘' | '’' | '\u{A0}') => 0.3,
        (_, '…' | '←' | '→' | '—') => 1.0,
        (_, '\u{1100}'..) if !matches!(character, '\u{2000}'..='\u{22FF}') => 1.1,
        _ => 0.68,
    }
}
