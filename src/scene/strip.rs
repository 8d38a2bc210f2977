//! A stream of outputs along an axis of ticks, with the waits that matter.

use super::marks::{self, Crowd, Disc};
use super::{Axis, Color, Figure, Layer, Rect, Text};
use crate::process::{Rank, Wait};
use crate::words::grouped;

/// The room that a wait's label takes above a strip, if it does not fit its band.
pub const LABEL_HEIGHT: f64 = 15.0;
const BAND: f64 = 26.0;
/// More outputs than this are too close for any but the smallest discs.
const MOST_SPACED: usize = 256;

pub struct Strip<'a> {
    pub axis: &'a Axis,
    pub row: Rect,
    times: &'a [u64],
    /// All its discs have one size, so that their size means nothing.
    radius: f64,
}

/// A wait, and what is written on its band.
pub struct Band(pub Wait, pub String);

impl Band {
    pub fn of(wait: Wait) -> Self {
        Self(wait, format!("waits *{}*", grouped(wait.length())))
    }
}

impl<'a> Strip<'a> {
    pub fn new(axis: &'a Axis, row: Rect, times: &'a [u64]) -> Self {
        let [first, last] = [axis.scale.start(), axis.scale.extent()]
            .map(|end| times.partition_point(|&time| time <= end));
        let gaps = times[first..last].windows(2).map(|pair| axis.x(pair[1]) - axis.x(pair[0]));
        let pitch = if last - first > MOST_SPACED { 0.0 } else { gaps.fold(22.0, f64::min) };
        let row = Rect::around(row.center(), row.width(), row.height().min(BAND));
        let row = row.across(axis.left, axis.right);
        Self { axis, row, times, radius: Disc::radius_for(pitch, row.height()) }
    }

    /// The line, with a band on it for each wait and a cross for each `missed` beat.
    pub fn ground(&self, layer: &mut Layer, bands: &[Band], missed: &[u64]) {
        marks::line(layer, self.row);
        layer.raise();
        let mut free_from = f64::NEG_INFINITY;
        for Band(wait, label) in bands.iter().filter(|Band(wait, _)| wait.length() > 0) {
            let band = self.place_of(*wait);
            layer.draw(Color::Line.fill(), band.rounded(5.0));
            let label = match &self.axis.scale {
                scale if wait.to <= scale.start() => format!("← {label}"),
                scale if wait.from >= scale.extent() => format!("{label} →"),
                _ => label.to_owned(),
            };
            let mut text = Text::new(&label, band.center()).centered();
            if text.width() + 2.0 * self.radius + 4.0 > band.width() || !missed.is_empty() {
                text.at.1 = band.top - LABEL_HEIGHT / 2.0;
                text = text.sized(Text::SMALL).kept_within(self.axis.left, self.axis.right);
            }
            if !label.is_empty() && text.bounds().left > free_from {
                free_from = text.bounds().right + 6.0;
                layer.write(text);
            }
        }
        layer.raise();
        for mark in self.axis.marks(missed) {
            let at = (self.axis.x(missed[mark.index]), self.row.center().1);
            layer.cross(at, (self.row.height() / 2.0).min(6.0));
        }
        layer.raise();
    }

    pub fn place_of(&self, wait: Wait) -> Rect {
        self.row.across(self.axis.x(wait.from), self.axis.x(wait.to))
    }

    /// The output in a place, from 0.
    pub fn disc(&self, place: usize, color: Color, rank: Option<Rank>) -> Disc {
        let center = (self.axis.x(self.times[place]), self.row.center().1);
        Disc { center, radius: self.radius, color, rank }
    }

    /// Draws the first `past` outputs. `look` gives the colour and rank of the one in a place.
    pub fn outputs(
        &self,
        layer: &mut Layer,
        past: usize,
        look: impl Fn(usize) -> (Color, Option<Rank>),
    ) {
        let crowds = Crowd::gather(&self.axis.marks(&self.times[..past]), |mark| {
            let (color, rank) = look(mark.index);
            Some(self.disc(mark.index, color, rank))
        });
        crowds.into_iter().for_each(|crowd| crowd.draw(layer));
    }
}

/// The present tick, through the height of `rows`.
pub fn playhead(layer: &mut Layer, x: f64, rows: Rect) {
    let tip = rows.bottom;
    layer.draw(Color::Ink.stroke(1.0), Figure::segment((x, rows.top), (x, tip)));
    let head = vec![(x, tip - 2.0), (x + 4.5, tip + 4.0), (x - 4.5, tip + 4.0)];
    layer.draw(Color::Ink.fill(), Figure::Polygon(head));
}
