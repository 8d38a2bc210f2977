//! Long computations, done a slice at a time so that the page never freezes.
//!
//! Nothing is queued. After each action the state itself says what it still needs, so an edit
//! cancels a job just by making it needless.

use std::cell::RefCell;
use std::rc::Rc;

use super::{Message, Playground, Race, Work};
use crate::analysis::compare::Entry;
use crate::analysis::counterexample::Search;
use crate::error::{Error, Result};
use crate::format;
use crate::program::Taping;
use crate::run::{Batch, Paver, RatioPoint, Recording};
use crate::scene::Chart;
use crate::scheme::catalogue::DIRECT;

/// Jumps made within the action itself: a few milliseconds, and enough for all but large runs.
pub const AT_ONCE: u64 = 400_000;
/// Jumps between two looks at the user's input: about two frames.
pub const SLICE: u64 = 1_000_000;

/// A program's steps recorded within the action. Its first part is on show until the rest is there.
pub const STEPS_AT_ONCE: u64 = 100_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Need {
    Tape,
    Run,
    Race,
    Tiles,
    Ratios,
    Counterexample,
}

#[derive(Debug)]
enum Task {
    Tape(Box<Taping>),
    Run(Box<Recording>),
    Race(Box<Batch<Entry>>),
    Counterexample(Box<Search>),
    Tiles(Box<Paver>),
    Ratios(Box<Batch<Option<RatioPoint>>>),
}

/// Versions of the state share their job, which is too large to copy. Only the latest works on it.
#[derive(Clone, Debug)]
pub struct Job {
    need: Need,
    task: Rc<RefCell<Option<Task>>>,
    progress: f64,
}

impl Job {
    pub fn finishing(recording: Recording) -> Self {
        Self {
            need: Need::Run,
            progress: recording.progress(),
            task: Rc::new(Some(Task::Run(Box::new(recording))).into()),
        }
    }
}

impl Playground {
    /// What is being computed, and how far that has come, from 0 to 1.
    pub fn progress(&self) -> Option<(&'static str, f64)> {
        self.job.as_ref().map(|job| match job.need {
            Need::Tape => ("Recording the program", job.progress),
            Need::Run => ("Running the scheme", job.progress),
            Need::Race => ("Running every scheme", job.progress),
            Need::Counterexample => ("Searching for a counterexample", job.progress),
            Need::Tiles => ("Laying the tiles", job.progress),
            Need::Ratios => ("Trying each ratio", job.progress),
        })
    }

    pub fn is_breaking(&self) -> bool {
        self.breaking
    }

    /// The run on show is that of an earlier edit.
    pub fn is_stale(&self) -> bool {
        self.last_run_work.is_some()
    }

    fn need(&self) -> Option<Need> {
        let overlays = self.overlays();
        match &self.race {
            _ if self.is_stale() => Some(Need::Run),
            _ if self.work.scenario.program_to_tape().is_some() => Some(Need::Tape),
            _ if self.breaking => Some(Need::Counterexample),
            Some(race) => race.entries.is_empty().then_some(Need::Race),
            None if overlays.tiles && !self.run.is_paved() => Some(Need::Tiles),
            None => (overlays.chart == Some(Chart::Ratio) && !self.run.has_ratios())
                .then_some(Need::Ratios),
        }
    }

    /// After an action: drops a job that is no longer needed, and tries a new need at once.
    pub(super) fn settle(&mut self) -> Result<()> {
        let need = self.need();
        self.job.take_if(|job| Some(job.need) != need);
        if self.job.is_none() { self.compute(AT_ONCE) } else { Ok(()) }
    }

    /// Works on what is needed, for up to `allowance` jumps.
    pub(super) fn compute(&mut self, mut allowance: u64) -> Result<()> {
        while let Some(need) = self.need() {
            let begun =
                self.job.take().filter(|job| job.need == need).and_then(|job| job.task.take());
            let mut task =
                begun.map_or_else(|| self.begin(need), Ok).inspect_err(|_| self.give_up_run())?;
            let (done, progress) = match &mut task {
                Task::Tape(taping) => (taping.advance(&mut allowance), taping.progress()),
                Task::Run(recording) => (recording.advance(&mut allowance), recording.progress()),
                Task::Race(batch) => (batch.advance(&mut allowance), batch.progress()),
                Task::Counterexample(search) => (search.advance(&mut allowance), search.progress()),
                Task::Tiles(paver) => (paver.advance(&mut allowance), paver.progress()),
                Task::Ratios(batch) => (batch.advance(&mut allowance), batch.progress()),
            };
            if !done {
                self.job = Some(Job { need, progress, task: Rc::new(Some(task).into()) });
                break;
            }
            self.finish(task)?;
        }
        Ok(())
    }

    /// Goes back to the work on show. A program's first part would only be recorded and fail
    /// again, so the whole is shown without a scheme instead.
    fn give_up_run(&mut self) {
        match self.last_run_work.take_if(|shown| shown.scenario.program_to_tape().is_none()) {
            Some(shown) => self.work = shown,
            None if self.is_stale() => {
                self.work.scenario = self.work.scenario.clone().under(&DIRECT)
            }
            None => return,
        }
        self.write_out();
    }

    fn begin(&self, need: Need) -> Result<Task> {
        Ok(match need {
            Need::Tape => {
                let program =
                    self.program().ok_or_else(|| Error::invalid("there is no program"))?;
                Task::Tape(Box::new(Taping::start(program)?))
            }
            Need::Run => Task::Run(Box::new(self.work.scenario.record()?)),
            Need::Race => Task::Race(Box::new(Race::batch(&self.work))),
            Need::Counterexample => Task::Counterexample(Box::new(Search::new(&self.run))),
            Need::Tiles => Task::Tiles(Box::new(Paver::new(&self.run))),
            Need::Ratios => Task::Ratios(Box::new(self.run.ratio_batch())),
        })
    }

    fn finish(&mut self, task: Task) -> Result<()> {
        let old_last_tick = self.last_tick();
        match task {
            Task::Tape(taping) => {
                let whole = self.work.scenario.clone().with_taping(*taping)?;
                if let Some(Message::Notice(_)) = self.message {
                    self.add_notice(&format!("It has {}", format::extent(&whole)));
                }
                let first_part = std::mem::replace(&mut self.work.scenario, whole);
                self.last_run_work = Some(Work { scenario: first_part, ..self.work.clone() });
            }
            Task::Run(recording) => {
                self.run = Rc::new(recording.finish().inspect_err(|_| self.give_up_run())?);
                self.last_run_work = None;
            }
            Task::Race(batch) => self.race = Some(Rc::new(Race::new(&self.work, batch.finish()))),
            Task::Counterexample(search) => {
                self.breaking = false;
                if let Some((scenario, breach)) = search.counterexample() {
                    self.start_over(Work { scenario, example: None })?;
                    (self.options.log, self.options.windows) = (None, [None; 2]);
                    self.clock.aim_at(breach.tick, self.last_tick());
                }
                self.message = Some(Message::Notice(search.report()));
            }
            Task::Tiles(paver) => self.run.set_paving(*paver),
            Task::Ratios(batch) => self.run.set_ratios(*batch),
        }
        self.clock.keep_place(old_last_tick, self.last_tick());
        Ok(())
    }
}
