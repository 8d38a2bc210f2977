//! The tick on show, and how it moves: by seeking, or by playing.

use serde::{Deserialize, Serialize};

use crate::error::Result;
use crate::link::one_of;
use crate::run::Passage;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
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

    /// A speed at which the run ends within a minute and a half.
    pub fn suiting(last_tick: u64) -> Self {
        match last_tick {
            ..=300 => Self::TicksPerSecond(4.0),
            301..=1_500 => Self::TicksPerSecond(16.0),
            _ => Self::WholeRunInSeconds(20.0),
        }
    }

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

    pub fn parse(id: &str) -> Result<Self> {
        one_of(id, Self::ALL.map(|speed| (speed.id(), speed)))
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
    tick: u64,
    last: u64,
    playing: bool,
    /// A link has asked to play, as soon as its run is ready.
    pub asked_to_play: bool,
    pub repeat: Option<Passage>,
    /// Playing stops here, this once.
    until: Option<u64>,
    /// The part of a tick that has passed since the last whole one.
    owed: f64,
    /// The tick that is wanted, in a run that may not be there yet. A run that was short for a
    /// keystroke or two must not move it.
    aim: Option<u64>,
}

impl Clock {
    pub fn tick(&self) -> u64 {
        self.tick
    }

    pub fn last_tick(&self) -> u64 {
        self.last
    }

    /// The tick that will be on show once the run is ready. `u64::MAX` is its end.
    pub fn intended_tick(&self, ready: bool) -> u64 {
        self.aim.filter(|_| !ready).unwrap_or(self.tick)
    }

    pub fn is_playing(&self) -> bool {
        self.playing
    }

    /// While playing, how much of the tick on show has passed, from 0 to 1.
    pub fn passed(&self) -> f64 {
        self.owed
    }

    /// The ticks that playing repeats, unless the run is too short to have them.
    pub fn repeated(&self) -> Option<Passage> {
        self.repeat?.within(self.last).ok()
    }

    /// The ticks to offer for a loop or an animation: those that repeat, or else the rest of the run.
    pub fn passage_ahead(&self) -> Passage {
        let first = if self.tick < self.last { self.tick } else { 0 };
        self.repeated().unwrap_or(Passage { first, last: self.last })
    }

    pub fn play_or_pause(&mut self) {
        (self.playing, self.aim, self.until) = (!self.playing, None, None);
        // Even at the slowest speed, Play should be seen to do something at once.
        self.owed = 1.0;
        let Passage { first, last } =
            self.repeated().unwrap_or(Passage { first: 0, last: self.last });
        if self.playing && !(first..last).contains(&self.tick) {
            (self.tick, self.owed) = (first, 0.0);
        }
    }

    pub fn play_until(&mut self, tick: u64) {
        (self.playing, self.aim, self.until, self.owed) = (true, None, Some(tick), 1.0);
    }

    pub fn pause(&mut self) {
        (self.playing, self.asked_to_play) = (false, false);
    }

    /// Plays from the tick on show, which is seen for as long as any other.
    pub fn start_if_asked(&mut self) {
        if self.asked_to_play {
            self.pause();
            self.play_or_pause();
            self.owed = 0.0;
        }
    }

    /// Playing goes by the time that has passed, however many frames that took.
    pub fn elapse(&mut self, seconds: f64, speed: Speed) {
        if self.playing {
            self.owed += seconds.max(0.0) * speed.ticks_per_second(self.last);
            let reached = self.tick.saturating_add(self.owed as u64);
            (self.owed, self.aim) = (self.owed.fract(), None);
            (self.tick, self.playing) = match (self.until, self.repeated()) {
                (None, Some(Passage { first, last })) => {
                    (first + reached.saturating_sub(first) % (last - first + 1), true)
                }
                (until, _) => {
                    let last = until.map_or(self.last, |until| until.min(self.last));
                    (reached.min(last), reached < last)
                }
            };
        }
    }

    pub fn stop_at(&mut self, tick: u64) {
        (self.tick, self.playing, self.aim) = (tick.min(self.last), false, None);
    }

    /// Stops at a tick that may belong to a run which is still being made.
    pub fn aim_at(&mut self, tick: u64) {
        self.stop_at(tick);
        self.aim = Some(tick);
    }

    /// Likewise for another run, whose ticks have nothing to do with these.
    pub fn restart_at(&mut self, tick: u64) {
        *self = Self { last: self.last, ..Self::default() };
        self.aim_at(tick);
    }

    /// For a run whose last tick has changed: stays on the same tick, or at the end.
    pub fn fit(&mut self, last: u64) {
        let at_end = self.tick > 0 && self.tick == self.last;
        let aim = *self.aim.get_or_insert(if at_end { u64::MAX } else { self.tick });
        (self.tick, self.last) = (aim.min(last), last);
    }
}
