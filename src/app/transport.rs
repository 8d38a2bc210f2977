//! Moving through whatever is on show: one run, or a race.

use super::{App, Seek, Showing, Speed};
use crate::figure::opening;

#[derive(Clone, Copy, Debug)]
#[cfg_attr(test, derive(strum::VariantNames))]
pub enum Play {
    Seek(Seek),
    Toggle,
    Speed(Speed),
    /// This many seconds of playing have passed.
    Elapse(f64),
    StopRepeating,
}

impl App {
    pub(super) fn play(&mut self, play: Play) {
        match play {
            Play::Seek(seek) => self.seek(seek),
            Play::Toggle => self.clock_mut().play_or_pause(),
            Play::Speed(speed) => match self.study_mut().and_then(|own| own.set.speed.as_mut()) {
                Some(own) => *own = speed,
                None => self.speed = Some(speed),
            },
            Play::Elapse(seconds) => {
                let speed = self.speed();
                self.clock_mut().elapse(seconds, speed);
            }
            Play::StopRepeating => self.clock_mut().repeat = None,
        }
    }

    pub(super) fn seek(&mut self, seek: Seek) {
        let target = self.target(seek, self.tick());
        self.clock_mut().stop_at(target);
    }

    pub fn tick(&self) -> u64 {
        self.clock().tick()
    }

    /// There are none while it is paused.
    pub fn ticks_per_second(&self) -> Option<f64> {
        self.clock().is_playing().then(|| self.speed().ticks_per_second(self.clock().last_tick()))
    }

    pub fn speed(&self) -> Speed {
        let opening = (self.showing() == Showing::Opening).then_some(opening::SPEED);
        let chosen = opening.or(self.study().and_then(|own| own.set.speed)).or(self.speed);
        chosen.unwrap_or_else(|| Speed::suiting(self.clock().last_tick()))
    }
}
