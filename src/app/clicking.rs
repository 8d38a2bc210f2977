//! Giving a lesson with two buttons. Forward answers a step's question, walks through its run, and
//! goes to the next step. Back retraces that.

use std::rc::Rc;

use super::{App, Learn, Seek, View};
use crate::error::Result;
use crate::figure::job::Effort;
use crate::lesson::{Click, Lesson, Walk};

impl App {
    pub(super) fn click_forwards(&mut self) -> Result<()> {
        self.compute(Effort::Whole)?;
        if !self.lessons.shows_a_step() {
            return self.learn(Learn::Next);
        }
        if !self.lessons.study.is_done() {
            return self.learn(Learn::ShowAnswer);
        }
        match self.walk().filter(|walk| self.tick() < walk.until) {
            Some(Walk { click: Click::By(stride), until }) => {
                self.seek(Seek::To(self.target(Seek::Next(stride), self.tick()).min(until)))
            }
            Some(Walk { until, .. }) if self.clock().is_playing() => self.seek(Seek::To(until)),
            Some(Walk { until, .. }) => self.clock_mut().play_until(until),
            // A lecture's last step stays before the audience.
            None if self.lessons.study.lesson.is_a_lecture() && self.lessons.is_at_an_end() => {}
            None => self.learn(Learn::Next)?,
        }
        Ok(())
    }

    pub(super) fn click_back(&mut self) -> Result<()> {
        if !self.lessons.shows_a_step() {
            return self.learn(Learn::Previous);
        }
        let study = &self.lessons.study;
        let first = study.first_tick();
        match self.walk().filter(|_| self.tick() > first).map(|walk| walk.click) {
            Some(Click::By(stride)) => {
                self.seek(Seek::To(self.target(Seek::Previous(stride), self.tick()).max(first)))
            }
            Some(Click::Play) => self.seek(Seek::To(first)),
            None if study.shows_the_answer() => {
                self.learn(Learn::Open(Rc::clone(&study.lesson), study.step))?
            }
            None if self.lessons.neighbour(false).is_some() => {
                self.learn(Learn::Previous)?;
                self.finish_the_step()?;
            }
            None => {}
        }
        Ok(())
    }

    /// Leaves the step as its last click does.
    pub(super) fn finish_the_step(&mut self) -> Result<()> {
        self.learn(Learn::ShowAnswer)?;
        self.finish_the_walk()
    }

    pub(super) fn finish_the_walk(&mut self) -> Result<()> {
        self.compute(Effort::Whole)?;
        if let Some(Walk { until, .. }) = self.walk().filter(|walk| self.tick() < walk.until) {
            self.seek(Seek::To(until));
        }
        Ok(())
    }

    /// What the next click forwards will do, for the speaker.
    pub fn next_click(&self) -> String {
        match self.walk().filter(|walk| self.tick() < walk.until).map(|walk| walk.click) {
            _ if !self.lessons.study.is_done() => "shows the answer".to_owned(),
            Some(Click::Play) if self.clock().is_playing() => {
                "skips the rest of the playing".to_owned()
            }
            Some(Click::Play) => "plays the run".to_owned(),
            Some(click) => format!("goes on by one {}", click.name()),
            None if self.lessons.is_at_an_end() => "has no step left to go to".to_owned(),
            None => "goes to the next step".to_owned(),
        }
    }

    /// The step's walk, as far as its run goes.
    fn walk(&self) -> Option<Walk> {
        let walk = self.study()?.page.staging.as_ref()?.walk.filter(|_| self.shows_a_run())?;
        Some(Walk { until: walk.until.min(self.clock().last_tick()), ..walk })
    }

    /// The page as it would be at another step of a lesson.
    pub(super) fn at_step(&self, lesson: &Rc<Lesson>, step: usize) -> Result<Self> {
        let mut there = self.clone();
        there.lessons.open(lesson, step)?;
        there.visit(View::Lessons)?;
        there.compute(Effort::Whole)?;
        Ok(there)
    }

    pub fn at_the_next_step(&self) -> Option<Self> {
        let (lesson, step) = self.lessons.neighbour(true)?;
        self.at_step(lesson, step).ok()
    }
}
