//! A hint on standard error, once a program has kept its user waiting with nothing to see.

use std::io::{self, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::thread;
use std::time::Duration;

use super::output::tell;

const PATIENCE: Duration = Duration::from_secs(5);

/// A stream whose silence can be watched.
pub struct Watched<W> {
    out: W,
    /// Counts the start and the end of each write. While it is odd, the reader is the slow one.
    edges: Arc<AtomicU64>,
}

impl<W> Watched<W> {
    pub fn new(out: W) -> Self {
        Self { out, edges: Arc::default() }
    }

    /// Gives the hint after the first long silence, if there is one.
    pub fn hint_at_a_silence(&self, hint: &'static str) {
        let edges = Arc::clone(&self.edges);
        let is_silent = move || {
            let before = edges.load(Ordering::Relaxed);
            thread::sleep(PATIENCE);
            before.is_multiple_of(2) && edges.load(Ordering::Relaxed) == before
        };
        // Without a thread there is no hint, and no harm.
        let _ = thread::Builder::new().spawn(move || {
            while !is_silent() {}
            tell(format_args!("Nothing has come out for {} seconds. {hint}", PATIENCE.as_secs()));
        });
    }
}

impl<W: Write> Write for Watched<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.edges.fetch_add(1, Ordering::Relaxed);
        let written = self.out.write(bytes);
        self.edges.fetch_add(1, Ordering::Relaxed);
        written
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
