//! A row of solutions, each shown by its label.

use super::Stage;
use crate::process::Rank;
use crate::scene::{Color, Layer, Rect, Style, Text};
use crate::words::{Phrase, excerpt};

pub const HEIGHT: f64 = 26.0;
const GAP: f64 = 4.0;
/// A longer label is never shown whole.
const LONGEST_LABEL: usize = 24;
const WIDEST_LABEL: f64 = 112.0;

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
        let widest = sampled
            .map(|rank| text(&excerpt(&timeline.label(rank), LONGEST_LABEL), true).width())
            .fold(20.0, f64::max);
        Self { row, pitch: widest.min(WIDEST_LABEL) + 12.0 + GAP }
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

fn text(words: &str, strong: bool) -> Text {
    let markup = Phrase::escape(words);
    Text::new(&if strong { format!("*{markup}*") } else { markup }, (0.0, 0.0)).centered()
}

/// The label, and then ever shorter forms of it. Long labels often start alike, so those forms have
/// the solution's rank, which tells it from any other, and the label's end.
fn forms(label: &str, rank: Rank) -> impl Iterator<Item = String> {
    let starts = label.char_indices().rev().take(LONGEST_LABEL).map(|(start, _)| start);
    let starts: Vec<_> = starts.collect();
    let cut = move |start| match start {
        0 => excerpt(label, LONGEST_LABEL),
        _ => format!("#{rank} …{}", excerpt(&label[start..], LONGEST_LABEL)),
    };
    starts.into_iter().rev().map(cut).chain([format!("#{rank}")])
}

/// A chip in `style`. On a solid colour its label is bold and light.
pub fn draw(layer: &mut Layer, stage: &Stage, rank: Rank, slot: Rect, style: Style) {
    let solid = style.fill.is_some_and(|(_, opacity)| opacity == 1.0);
    layer.draw(style, slot.rounded(5.0));
    let label = stage.run.timeline.label(rank);
    let mut texts = forms(&label, rank).map(|form| text(&form, solid));
    if let Some(text) = texts.find(|text| text.width() <= slot.width() - 2.0) {
        layer.write(Text { at: slot.center(), ..text }.colored(if solid {
            Color::Paper
        } else {
            Color::Ink
        }));
    }
}
