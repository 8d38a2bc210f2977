//! The tick on show, and how it moves: by seeking, or by playing.

use super::Playground;
use crate::run::{Passage, Stride};
use crate::scene::race;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Seek {
    /// A tick past the last one means the last.
    To(u64),
    Next(Stride),
    Previous(Stride),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Speed {
    TicksPerSecond(f64),
    WholeRunInSeconds(f64),
}

impl Speed {
    pub const ALL: [Self; 11] = [
        Self::TicksPerSecond(0.25),
        Self::TicksPerSecond(0.5),
        Self::TicksPerSecond(1.0),
        Self::TicksPerSecond(2.0),
        Self::TicksPerSecond(4.0),
        Self::TicksPerSecond(8.0),
        Self::TicksPerSecond(16.0),
        Self::TicksPerSecond(64.0),
        Self::WholeRunInSeconds(60.0),
        Self::WholeRunInSeconds(20.0),
        Self::WholeRunInSeconds(4.0),
    ];

    pub fn title(self) -> String {
        match self {
            Self::TicksPerSecond(1.0) => "1 tick/s".to_owned(),
            Self::TicksPerSecond(rate) if rate < 1.0 => format!("1 tick in {} s", 1.0 / rate),
            Self::TicksPerSecond(rate) => format!("{rate} ticks/s"),
            Self::WholeRunInSeconds(seconds) => format!("All in {seconds} s"),
        }
    }

    /// Its value in a link: `4` ticks a second, or the whole run in `20s`.
    pub fn id(self) -> String {
        match self {
            Self::TicksPerSecond(rate) => rate.to_string(),
            Self::WholeRunInSeconds(seconds) => format!("{seconds}s"),
        }
    }

    pub fn ticks_per_second(self, last_tick: u64) -> f64 {
        match self {
            Self::TicksPerSecond(rate) => rate,
            Self::WholeRunInSeconds(seconds) => last_tick as f64 / seconds,
        }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Clock {
    pub tick: u64,
    pub playing: bool,
    pub speed: Option<Speed>,
    pub repeat: Option<Passage>,
    /// The part of a tick that has passed since the last whole one.
    owed: f64,
    /// The place from which the latest edits began. A run that was short for a keystroke or
    /// two must not move it.
    kept: Option<u64>,
}

impl Clock {
    /// Unless one was chosen, a speed at which the run ends within a minute and a half.
    pub fn speed(&self, last_tick: u64) -> Speed {
        let automatic = match last_tick {
            ..=300 => Speed::TicksPerSecond(4.0),
            301..=1_500 => Speed::TicksPerSecond(16.0),
            _ => Speed::WholeRunInSeconds(20.0),
        };
        self.speed.unwrap_or(automatic)
    }

    pub fn play_or_pause(&mut self, last_tick: u64) {
        (self.playing, self.kept) = (!self.playing, None);
        // Even at the slowest speed, Play should be seen to do something at once.
        self.owed = 1.0;
        let Passage { first, last } =
            self.repeated_within(last_tick).unwrap_or(Passage { first: 0, last: last_tick });
        if self.playing && !(first..last).contains(&self.tick) {
            (self.tick, self.owed) = (first, 0.0);
        }
    }

    /// Plays from the tick on show, which is seen for as long as any other.
    pub fn start(&mut self, last_tick: u64) {
        self.playing = false;
        self.play_or_pause(last_tick);
        self.owed = 0.0;
    }

    fn repeated_within(&self, last_tick: u64) -> Option<Passage> {
        self.repeat?.within(last_tick).ok()
    }

    /// Playing goes by the time that has passed, however many frames that took.
    pub fn elapse(&mut self, seconds: f64, last_tick: u64) {
        if self.playing {
            self.owed += seconds.max(0.0) * self.speed(last_tick).ticks_per_second(last_tick);
            let reached = self.tick.saturating_add(self.owed as u64);
            (self.owed, self.kept) = (self.owed.fract(), None);
            (self.tick, self.playing) = match self.repeated_within(last_tick) {
                Some(Passage { first, last }) => {
                    (first + reached.saturating_sub(first) % (last - first + 1), true)
                }
                None => (reached.min(last_tick), reached < last_tick),
            };
        }
    }

    pub fn stop_at(&mut self, tick: u64) {
        (self.tick, self.playing, self.kept) = (tick, false, None);
    }

    /// For another run, whose ticks have nothing to do with these.
    pub fn rewind(&mut self) {
        self.stop_at(0);
        self.repeat = None;
    }

    /// Stops at a tick that may belong to a run which is still being made.
    pub fn aim_at(&mut self, tick: u64, last_tick: u64) {
        self.stop_at(tick.min(last_tick));
        self.kept = Some(tick);
    }

    /// For a run whose last tick has changed: stays on the same tick, or at the end.
    pub fn keep_place(&mut self, old_last_tick: u64, last_tick: u64) {
        let at_end = self.tick > 0 && self.tick == old_last_tick;
        self.tick =
            last_tick.min(*self.kept.get_or_insert(if at_end { u64::MAX } else { self.tick }));
    }
}

impl Playground {
    pub fn tick(&self) -> u64 {
        self.clock.tick
    }

    /// The tick that will be on show once the runs that are being made are ready.
    pub(super) fn intended_tick(&self) -> u64 {
        self.clock.kept.filter(|_| self.job.is_some()).unwrap_or(self.clock.tick)
    }

    pub fn last_tick(&self) -> u64 {
        if self.race.is_some() { race::last_tick(&self.racers()) } else { self.run.ticks() }
    }

    pub fn is_playing(&self) -> bool {
        self.clock.playing
    }

    pub fn speed(&self) -> Speed {
        self.clock.speed(self.last_tick())
    }

    /// The ticks that playing repeats, unless the run is too short to have them.
    pub fn repeated(&self) -> Option<Passage> {
        self.clock.repeated_within(self.last_tick())
    }

    /// The ticks to offer for a loop or an animation: those that repeat, or else the rest of the run.
    pub fn passage_ahead(&self) -> Passage {
        let (tick, last) = (self.tick(), self.last_tick());
        self.repeated().unwrap_or(Passage { first: if tick < last { tick } else { 0 }, last })
    }

    /// Where a seek from `tick` leads. In a race, that is the nearest place in any of the runs.
    pub(super) fn target(&self, tick: u64, seek: Seek) -> u64 {
        let racers = self.racers();
        let runs =
            racers.iter().map(|racer| racer.run).chain(self.race.is_none().then_some(&*self.run));
        let target = match seek {
            Seek::To(target) => Some(target),
            Seek::Next(stride) => {
                runs.map(|run| stride.after(run, tick)).filter(|&found| found > tick).min()
            }
            Seek::Previous(stride) => runs.map(|run| stride.before(run, tick)).max(),
        };
        target.unwrap_or(u64::MAX).min(self.last_tick())
    }

    pub(super) fn seek(&mut self, seek: Seek) {
        self.clock.stop_at(self.target(self.tick(), seek));
    }
}
