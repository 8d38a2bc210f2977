//! Moving through whatever is on show: one run, two, or a race.

use super::{Clock, Figure, Showing, Speed, opening};
use crate::run::{Run, Seek};

#[derive(Clone, Copy, Debug)]
#[cfg_attr(test, derive(strum::VariantNames))]
pub enum Play {
    Seek(Seek),
    Toggle,
    /// This many seconds of playing have passed.
    Elapse(f64),
    StopRepeating,
}

impl Figure {
    pub fn play(&mut self, play: Play, chosen_speed: Option<Speed>) {
        let speed = self.speed(chosen_speed);
        match play {
            Play::Seek(seek) => self.seek(seek),
            Play::Toggle => self.clock_mut().play_or_pause(),
            Play::Elapse(seconds) => self.clock_mut().elapse(seconds, speed),
            // The opening always repeats.
            Play::StopRepeating if self.showing == Showing::Opening => {}
            Play::StopRepeating => self.clock_mut().repeat = None,
        }
    }

    pub fn speed(&self, chosen: Option<Speed>) -> Speed {
        match self.showing {
            Showing::Opening => opening::SPEED,
            _ => chosen.unwrap_or(Speed::suiting(self.clock().last_tick())),
        }
    }

    pub fn clock(&self) -> &Clock {
        match self.showing {
            Showing::Opening => &self.opening.clock,
            Showing::Race => &self.race.clock,
            _ => &self.experiment.clock,
        }
    }

    pub fn clock_mut(&mut self) -> &mut Clock {
        match self.showing {
            Showing::Opening => &mut self.opening.clock,
            Showing::Race => &mut self.race.clock,
            _ => &mut self.experiment.clock,
        }
    }

    pub fn tick(&self) -> u64 {
        self.clock().tick()
    }

    /// The tick that a link gives: that of the stage or the race, once its run is ready.
    pub fn intended_tick(&self) -> u64 {
        match self.showing {
            Showing::Race => self.race.tick_for(&self.experiment),
            _ => self.experiment.intended_tick(),
        }
    }

    pub fn seek(&mut self, seek: Seek) {
        let target = self.target(seek, self.tick());
        self.clock_mut().stop_at(target);
    }

    /// Where a seek leads from `tick`, among the runs that go by that clock.
    pub fn target(&self, seek: Seek, tick: u64) -> u64 {
        let first: &Run = &self.experiment.run;
        let runs = match (self.showing, self.experiment.second()) {
            (Showing::Opening, _) => vec![&*self.opening.run],
            (Showing::Race, _) => self.race.racers().iter().map(|racer| racer.run).collect(),
            // The sentence is about the first of two stages, so its turns set the pace while it has any.
            (_, Some(second)) if tick >= first.ticks() || matches!(seek, Seek::To(_)) => {
                vec![first, second.run]
            }
            _ => vec![first],
        };
        seek.target(tick, &runs)
    }
}
