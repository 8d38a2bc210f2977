//! A program that has run somewhere else. Its solutions can only be played back.

use std::any::Any;
use std::sync::Arc;

use super::Ending;
use crate::process::{Cursor, Fork, Simulation, Stop, Timeline};

#[derive(Debug)]
#[cfg_attr(not(feature = "tools"), expect(dead_code))]
pub struct Playback {
    pub timeline: Timeline,
    pub ending: Ending,
    /// The recording as it is saved, which decides all the rest. It is empty if there is none.
    pub written: Box<str>,
    /// Whatever else its recorder knows.
    pub details: Box<dyn Any + Send + Sync>,
}

impl Playback {
    /// Of a program that has yet to run.
    pub fn blank() -> Self {
        Self {
            timeline: Timeline::default(),
            ending: Ending::Told("This program has not been run yet.".to_owned()),
            written: Box::default(),
            details: Box::new(()),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Replayer {
    pub playback: Arc<Playback>,
    cursor: Cursor,
}

impl Replayer {
    pub fn new(playback: &Arc<Playback>) -> Self {
        Self { playback: Arc::clone(playback), cursor: playback.timeline.load() }
    }
}

impl Simulation for Replayer {
    type Solution = str;

    fn advance(&mut self, limit: u64) -> Stop {
        self.cursor.advance(limit)
    }

    fn steps(&self) -> u64 {
        self.cursor.steps()
    }

    fn solution(&self) -> &str {
        self.playback.timeline.labels().at((*self.cursor.solution() as usize).saturating_sub(1))
    }
}

impl Fork for Replayer {
    fn fork(&mut self) -> Self {
        self.clone()
    }
}
