//! The opening picture: one process, playing over and over, as found and regularized.

use std::rc::Rc;

use super::clock::{Clock, Speed};
use crate::error::Result;
use crate::link::Keys;
use crate::run::{Passage, Run};
use crate::scene::{Scene, Size, opening};

/// Copies on demand gain the most on a process this small.
const LINK: &str = "pattern=x63.64x&scheme=geometric-dynamic";
/// Slow enough that the long wait lasts some seconds.
pub const SPEED: Speed = Speed::TicksPerSecond(16.0);
/// The last picture stays for this many ticks, before it all starts again.
const REST: u64 = 48;

#[derive(Clone, Debug)]
pub struct Opening {
    pub run: Rc<Run>,
    pub clock: Clock,
}

impl Opening {
    /// Until it is played, it stands near the end of the long wait, which tells the most.
    pub fn new() -> Result<Self> {
        let (scenario, _) = Keys::parse(LINK).scenario()?;
        let (run, mut clock) = (scenario.run()?, Clock::default());
        let silence = run.timeline.delays().worst;
        clock.fit(run.ticks() + REST);
        clock.stop_at(silence.to - silence.length() / 8);
        clock.repeat = Some(Passage { first: 0, last: clock.last_tick() });
        Ok(Self { run: Rc::new(run), clock })
    }

    /// `passed` is how much of the tick is over, from 0 to 1.
    pub fn picture(&self, passed: f64, size: Size) -> Scene {
        opening::draw(&self.run, self.clock.tick(), passed, size)
    }
}
