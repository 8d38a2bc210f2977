//! Evening out a command's lines in real time, with nothing known of it beforehand.
//!
//! Lines leave at a beat that nobody minds, so a burst leaves some saved for the next silence.

use std::time::Duration;

use super::child::ChildArgs;
use super::interrupt;
use super::listener::{Heard, Listener, lines_in};
use super::output::tell;
use crate::error::Result;
use crate::live::{Consumer, Ring};
use crate::words::{counted, duration};

/// A little under a tenth of a second, since a timer is never early.
const BEAT: Duration = Duration::from_millis(90);
/// However few lines are saved, the beat is at most this share of the longest silence.
const LEAST_SHARES: usize = 12;
const MOST_LINES: usize = 1_000;
const MOST_BYTES: usize = 16 << 20;

/// When each of some events came.
#[derive(Default)]
struct Waits {
    count: u64,
    last: Duration,
    first: Duration,
    /// After the first.
    longest: Duration,
}

impl Waits {
    fn count(&mut self, now: Duration) {
        match self.count {
            0 => self.first = now,
            _ => self.longest = self.longest.max(now.saturating_sub(self.last)),
        }
        (self.count, self.last) = (self.count + 1, now);
    }
}

struct Pacer<C> {
    saved: Ring<[u8]>,
    before: Waits,
    after: Waits,
    peak: usize,
    out: C,
}

/// Stops after `most_lines`, solutions or not.
pub fn pace(args: &ChildArgs, mut most_lines: u64, mut out: impl Consumer<[u8]>) -> Result<()> {
    let (wanted, listener) = (out.pause(), Listener::start(args)?);
    let mut pacer = Pacer {
        saved: Ring::new(),
        before: Waits::default(),
        after: Waits::default(),
        peak: 0,
        out,
    };
    let last = loop {
        if pacer.before.count == wanted || most_lines == 0 {
            break Heard::Nothing;
        }
        let now = listener.now();
        if pacer.due(now).is_some_and(|due| due <= now) {
            pacer.let_out(now);
        }
        if pacer.out.pause() == 0 {
            return Ok(());
        }
        match listener.next(pacer.due(now).map_or(BEAT, |due| due.saturating_sub(now))) {
            Heard::Lines(time, bytes) => {
                let (lines, now) = (bytes.strip_suffix(b"\n").unwrap_or(&bytes), listener.now());
                for line in lines_in(lines) {
                    if pacer.before.count < wanted && most_lines > 0 && args.takes(line) {
                        pacer.save(line, time, now);
                    }
                    most_lines = most_lines.saturating_sub(1);
                }
            }
            Heard::Nothing => {}
            end => break end,
        }
    };
    while pacer.saved.len() > 0 {
        pacer.let_out(listener.now());
    }
    pacer.out.pause();
    tell(format_args!("{}", pacer.summary()));
    match last {
        Heard::Interrupt => interrupt::end(),
        Heard::End(_, Some(failure)) => Err(failure),
        _ => Ok(()),
    }
}

impl<C: Consumer<[u8]>> Pacer<C> {
    /// When the next line leaves. In a long silence, the beat slows down to make the lines last.
    fn due(&self, now: Duration) -> Option<Duration> {
        let silence = self.before.longest.max(now.saturating_sub(self.before.last));
        let beat = BEAT.max(silence / self.saved.len().max(LEAST_SHARES) as u32);
        (self.saved.len() > 0)
            .then(|| if self.after.count == 0 { now } else { self.after.last + beat })
    }

    fn save(&mut self, line: &[u8], time: Duration, now: Duration) {
        self.before.count(time);
        self.saved.push(line);
        while self.saved.len() > MOST_LINES || self.saved.bytes() > MOST_BYTES {
            self.let_out(now);
        }
        self.peak = self.peak.max(self.saved.len());
    }

    fn let_out(&mut self, now: Duration) {
        if let Some(line) = self.saved.pop() {
            self.out.take(line);
            self.after.count(now);
        }
    }

    fn summary(&self) -> String {
        let time = |time: Duration| duration(time.as_secs_f64());
        if self.before.count == 0 {
            return "The program printed no solution.".to_owned();
        }
        format!(
            "Process  {} in {}, the first after {}\n\
             Scheme   pacing in real time\n\
             Before   longest wait {} between solutions\n\
             After    longest wait {}\n\
             Memory   {} buffered",
            counted(self.before.count, "solution"),
            time(self.before.last),
            time(self.before.first),
            time(self.before.longest),
            time(self.after.longest),
            counted(self.peak as u64, "solution"),
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    struct Nowhere;

    impl Consumer<[u8]> for Nowhere {
        fn take(&mut self, _: &[u8]) {}

        fn pause(&mut self) -> u64 {
            u64::MAX
        }
    }

    /// On a clock that is only counted, in milliseconds: the longest wait, and the most lines saved.
    fn paced(times: impl IntoIterator<Item = u64>) -> (u128, usize) {
        let (before, after) = Default::default();
        let mut pacer = Pacer { saved: Ring::new(), before, after, peak: 0, out: Nowhere };
        let mut clock = 0;
        for time in times {
            for now in (clock..=time).map(Duration::from_millis) {
                if pacer.due(now).is_some_and(|due| due <= now) {
                    pacer.let_out(now);
                }
            }
            let now = Duration::from_millis(time);
            pacer.save(b"a", now, now);
            clock = time;
        }
        pacer.let_out(Duration::from_millis(clock));
        (pacer.after.longest.as_millis(), pacer.peak)
    }

    #[test]
    fn a_burst_bridges_a_pause_of_three_seconds() {
        for burst in [30, 50, 5_000] {
            let (longest, peak) = paced(std::iter::repeat_n(20, burst).chain([3_020]));
            assert!(longest <= 300 && peak <= MOST_LINES, "{burst}: {longest} ms");
        }
    }

    #[test]
    fn a_steady_program_waits_no_longer_than_it_did_or_a_tenth_of_a_second() {
        for gap in [1, 50, 100, 250, 4_000] {
            assert!(paced((1..50).map(|line| line * gap)).0 <= u128::from(gap.max(100)), "{gap}");
        }
    }
}
