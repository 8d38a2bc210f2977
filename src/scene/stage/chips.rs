//! A row of solutions, each shown by its label.

use super::Stage;
use crate::process::Rank;
use crate::scene::{Color, Layer, Rect, Style, Text};
use crate::words::{Phrase, excerpt};

pub const HEIGHT: f64 = 26.0;
const GAP: f64 = 4.0;
const LONGEST_LABEL: usize = 10;

/// Slots of one width, which stays the same for the whole run.
pub struct Chips {
    row: Rect,
    pitch: f64,
}

impl Chips {
    pub fn new(stage: &Stage, row: Rect) -> Self {
        let timeline = &stage.run.timeline;
        let last = timeline.solutions() as Rank;
        let sampled = (1..=last.min(64)).chain([last]);
        let widest = sampled.map(|rank| label(stage, rank, true).width()).fold(20.0, f64::max);
        Self { row, pitch: widest + 12.0 + GAP }
    }

    pub fn count(&self) -> usize {
        ((self.row.width() + GAP) / self.pitch).max(1.0) as usize
    }

    pub fn slot(&self, index: usize) -> Rect {
        self.sliding_into(index, 0.0)
    }

    /// A chip that is still `lag` slots to the right of its own, but within the row.
    pub fn sliding_into(&self, index: usize, lag: f64) -> Rect {
        let left = self.row.left + self.pitch * (index as f64 + lag).min(self.count() as f64 - 1.0);
        self.row.across(left, left + self.pitch - GAP)
    }
}

fn label(stage: &Stage, rank: Rank, strong: bool) -> Text {
    cut_label(stage, rank, strong, LONGEST_LABEL)
}

fn cut_label(stage: &Stage, rank: Rank, strong: bool, characters: usize) -> Text {
    let markup = Phrase::escape(&excerpt(&stage.run.timeline.label(rank), characters));
    Text::new(&if strong { format!("*{markup}*") } else { markup }, (0.0, 0.0)).centered()
}

/// A chip in `style`. On a solid colour its label is bold and light.
pub fn draw(layer: &mut Layer, stage: &Stage, rank: Rank, slot: Rect, style: Style) {
    let solid = style.fill.is_some_and(|(_, opacity)| opacity == 1.0);
    layer.draw(style, slot.rounded(5.0));
    let cuts =
        (1..=LONGEST_LABEL).rev().map(|characters| cut_label(stage, rank, solid, characters));
    if let Some(text) = cuts.into_iter().find(|text| text.width() <= slot.width()) {
        layer.write(Text { at: slot.center(), ..text }.colored(if solid {
            Color::Paper
        } else {
            Color::Ink
        }));
    }
}
