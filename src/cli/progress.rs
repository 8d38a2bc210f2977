//! A progress bar for a long computation. It shows only on a terminal, and only after a while.

use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

const PATIENCE: Duration = Duration::from_millis(300);
const SLICE: u64 = 1_000_000;

/// Calls `advance` with one allowance of jumps after another. It returns the share that is done,
/// or `None` once all is.
pub fn watch(mut advance: impl FnMut(&mut u64) -> Option<f64>) {
    let (start, mut bar) = (Instant::now(), None);
    while let Some(share) = advance(&mut { SLICE }) {
        if start.elapsed() > PATIENCE {
            bar.get_or_insert_with(new_bar).set_position((1000.0 * share) as u64);
        }
    }
    bar.inspect(ProgressBar::finish_and_clear);
}

fn new_bar() -> ProgressBar {
    let style = ProgressStyle::with_template("Running {wide_bar} {percent:>3}%");
    ProgressBar::new(1000).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
}
