//! Giving a lesson with two buttons. Forward unfolds a step's text, answers its question, walks
//! through its run, and goes to the next step. Back retraces that.

use std::rc::Rc;

use super::Lessons;
use crate::error::Result;
use crate::figure::Effort;
use crate::lesson::{Click, Study, Walk};
use crate::run::Seek;

impl Lessons {
    /// Unless it `unfolds`, the text is on show as a whole, or not at all, and takes no clicks.
    pub fn click(&mut self, forwards: bool, unfolds: bool) -> Result<()> {
        match (self.shows_a_step(), forwards) {
            (false, _) => self.turn_the_page(forwards),
            (true, true) if unfolds && self.study.unfolding.click(true) => Ok(()),
            (true, true) => self.click_forwards(),
            (true, false) => self.click_back(unfolds),
        }
    }

    fn click_forwards(&mut self) -> Result<()> {
        self.study.figure.compute(Effort::Whole)?;
        if !self.study.is_done() {
            // The answer makes the text longer.
            self.study.unfolding.finish();
            return self.study.show_answer();
        }
        let Some(Walk { click, until }) = self.study.walk_ahead() else {
            // The last step stays before the audience.
            return if self.is_at_an_end() { Ok(()) } else { self.turn_the_page(true) };
        };
        let figure = &mut self.study.figure;
        match click {
            Click::By(stride) => {
                figure.seek(Seek::To(figure.target(Seek::Next(stride), figure.tick()).min(until)))
            }
            Click::Play if figure.clock().is_playing() => figure.seek(Seek::To(until)),
            Click::Play => figure.clock_mut().play_until(until),
        }
        Ok(())
    }

    fn click_back(&mut self, unfolds: bool) -> Result<()> {
        let (first, tick) = (self.study.first_tick(), self.study.figure.tick());
        match self.study.walk().filter(|_| tick > first).map(|walk| walk.click) {
            Some(Click::By(stride)) => {
                let figure = &mut self.study.figure;
                figure.seek(Seek::To(figure.target(Seek::Previous(stride), tick).max(first)));
            }
            Some(Click::Play) => self.study.figure.seek(Seek::To(first)),
            None if self.study.shows_the_answer() => {
                self.open(&Rc::clone(&self.study.lesson), self.study.step)?;
                self.study.unfolding.finish();
            }
            None if unfolds && self.study.unfolding.click(false) => {}
            None if self.neighbour(false).is_some() => {
                // The step before is found as its last click left it.
                self.turn_the_page(false)?;
                self.study.unfolding.finish();
                self.study.show_answer()?;
                self.study.finish_the_walk()?;
            }
            None => {}
        }
        Ok(())
    }

    /// What the next click forwards will do, for the speaker.
    pub fn next_click(&self, unfolds: bool) -> String {
        if let Some(effect) = self.study.unfolding.ahead().filter(|_| unfolds) {
            return effect.to_owned();
        }
        match self.study.walk_ahead().map(|walk| walk.click) {
            _ if !self.study.is_done() => "shows the answer".to_owned(),
            Some(Click::Play) if self.study.figure.clock().is_playing() => {
                "skips the rest of the playing".to_owned()
            }
            Some(Click::Play) => "plays the run".to_owned(),
            Some(click) => format!("goes on by one {}", click.name()),
            None if self.is_at_an_end() => "has no step left to go to".to_owned(),
            None => "goes to the next step".to_owned(),
        }
    }

    pub fn next_step(&self) -> Option<Study> {
        let (lesson, step) = self.neighbour(true)?;
        let mut next = Study::open(lesson, step).ok()?;
        next.figure.compute(Effort::Whole).ok().map(|()| next)
    }
}
