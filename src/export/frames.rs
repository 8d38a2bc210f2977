//! The ticks that an animation shows.

use crate::run::Passage;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frames {
    /// From the first tick of the passage to its last.
    pub ticks: Vec<u64>,
    /// There would have been too many, so they are evenly spaced instead.
    pub thinned: bool,
}

impl Frames {
    #[cfg(feature = "page")]
    pub const MOST_IN_A_GIF: u64 = 300;
    /// Two minutes at the quickest pace.
    #[cfg(feature = "page")]
    pub const MOST_IN_A_VIDEO: u64 = 3000;
    /// TeX reads the whole picture again for each overlay, and must hold all of it in memory.
    pub const MOST_OVERLAYS: u64 = 60;

    /// At most `most` frames, which is 2 or more. `next` finds the tick to show after a tick.
    pub fn over(Passage { first, last }: Passage, most: u64, next: impl Fn(u64) -> u64) -> Self {
        let following = |&tick: &u64| (tick < last).then(|| next(tick).clamp(tick + 1, last));
        let mut ticks: Vec<_> =
            std::iter::successors(Some(first), following).take(most as usize + 1).collect();
        let thinned = ticks.len() as u64 > most;
        if thinned {
            ticks = (0..most).map(|frame| first + frame * (last - first) / (most - 1)).collect();
        }
        Self { ticks, thinned }
    }
}
