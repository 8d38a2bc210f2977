//! Scenes as files for papers and slides. The page and the command both write them from here.

mod caption;
mod frames;
#[cfg(feature = "page")]
pub mod gif;
#[cfg(feature = "page")]
pub mod mp4;
mod palette;
pub mod svg;
pub mod tikz;

#[cfg(test)]
mod tests;

pub use caption::marked_if_cut;

#[cfg(feature = "cli")]
use std::ops::RangeInclusive;

pub use frames::Frames;
pub use palette::Theme;

use crate::scene::{Chart, Medium, Omitted, Rect, Scene, Size, Stage};
use crate::words::Phrase;

/// Strokes and labels may stick out of a scene by this much.
const MARGIN: f64 = 10.0;

/// How a figure is set, whatever it shows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sheet {
    /// In a scene's units. The narrower the sheet, the larger its type once it fills a line.
    pub width: u32,
    pub theme: Theme,
    /// The tick and its sentence stand below the picture.
    pub narrated: bool,
    pub omitted: Omitted,
    pub medium: Medium,
}

impl Default for Sheet {
    /// On a line of 15 cm, its ordinary type is 8 pt.
    fn default() -> Self {
        Self {
            width: 720,
            theme: Theme::Light,
            narrated: false,
            omitted: Omitted::default(),
            medium: Medium::Paper,
        }
    }
}

impl Sheet {
    #[cfg(feature = "cli")]
    pub const WIDTHS: RangeInclusive<u32> = 360..=2400;

    pub fn size(self) -> Size {
        Size { width: self.width.into(), height: None }
    }

    /// One of a stage's charts by itself.
    pub fn chart(self, stage: &Stage, chart: Chart) -> Scene {
        let width = f64::from(self.width);
        let height = (0.55 * width).clamp(260.0, 520.0);
        let layers = vec![stage.chart(chart, Rect::new(0.0, width, 0.0, height))];
        Scene { width, height, layers }
    }

    /// The scene as it is exported. `sentence` is what is said of its tick.
    pub fn finish(self, scene: Scene, tick: u64, sentence: &Phrase) -> Scene {
        if self.narrated { caption::below(scene, tick, sentence) } else { scene }
    }
}

/// The paper under any of `scenes`, which share their top left corner.
pub fn paper_for(scenes: &[Scene]) -> Rect {
    let most = |side: fn(&Scene) -> f64| scenes.iter().map(side).fold(0.0, f64::max).ceil();
    Rect::new(0.0, most(|scene| scene.width), 0.0, most(|scene| scene.height))
        .inset(-MARGIN, -MARGIN)
}
