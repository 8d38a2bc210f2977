//! What an experiment still needs computed, and the work on it.

use std::rc::Rc;

use super::second::SecondRun;
use super::{Event, Experiment, Work};
use crate::analysis::counterexample::CounterexampleSearch;
use crate::analysis::own_search::{Finding, OwnSearch};
use crate::analysis::worst::{Cost, Family, Worst, WorstSearch};
use crate::error::{Error, Result};
use crate::figure::job::{Effort, Job, Progress};
use crate::program::Taping;
use crate::run::{Batch, Paver, RatioPoint, Recording};
use crate::scenario::Scenario;
use crate::scene::Chart;
use crate::scheme::catalogue::DIRECT;
use crate::scheme::settings::DELAY_BOUND;

/// A program's steps recorded within the action. Its first part is on show until the rest is there.
pub const STEPS_AT_ONCE: u64 = 100_000;

#[derive(Clone, Debug, Default)]
pub struct Computation {
    job: Option<(Need, Job<Underway>)>,
    /// The earlier work whose run is on show, while that of the present work is being made.
    on_show: Option<Work>,
    /// That work is something else altogether, so its run is not to be shown after all.
    is_unrelated: bool,
    quest: Option<Quest>,
}

/// A process to search for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quest {
    Counterexample,
    Worst(Family, Cost),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Need {
    Tape,
    Run,
    Second,
    Tiles,
    Ratios,
    Search(Quest),
}

#[derive(Debug)]
enum Underway {
    Tape(Box<Taping>),
    Run(Box<Recording>),
    Second(Box<Recording>),
    Tiles(Box<Paver>),
    Ratios(Box<Batch<Option<RatioPoint>>>),
    Counterexample(Box<CounterexampleSearch>),
    Worst(Box<WorstSearch>, Cost),
    Own(Box<OwnSearch>),
}

impl Need {
    fn title(self) -> &'static str {
        match self {
            Self::Tape => "Recording the program",
            Self::Run => "Running the scheme",
            Self::Second => "Running the second scheme",
            Self::Tiles => "Laying the tiles",
            Self::Ratios => "Trying each ratio",
            Self::Search(Quest::Counterexample) => "Searching for a counterexample",
            Self::Search(Quest::Worst(..)) => "Searching for the worst process",
        }
    }
}

impl Underway {
    /// Whether it is done, and how far it has come.
    fn advance(&mut self, allowance: &mut u64) -> (bool, f64) {
        match self {
            Self::Tape(taping) => (taping.advance(allowance), taping.progress()),
            Self::Run(recording) | Self::Second(recording) => {
                (recording.advance(allowance), recording.progress())
            }
            Self::Tiles(paver) => (paver.advance(allowance), paver.progress()),
            Self::Ratios(batch) => (batch.advance(allowance), batch.progress()),
            Self::Counterexample(search) => (search.advance(allowance), search.progress()),
            Self::Own(search) => (search.advance(), search.progress()),
            Self::Worst(search, _) => (search.advance(allowance), search.progress()),
        }
    }
}

impl Experiment {
    pub fn progress(&self) -> Option<Progress> {
        self.computation.job.as_ref().map(|(need, job)| (need.title(), job.progress))
    }

    pub fn is_searching(&self) -> bool {
        self.computation.quest.is_some()
    }

    /// Starts a search, or with `None` cancels it.
    pub fn search(&mut self, quest: Option<Quest>) {
        // To ask for a search is to ask for runs.
        if quest.is_some() && self.work.has_its_own_scheme() {
            self.allowed = Some(self.work.code().into());
        }
        if quest.is_some() || self.is_searching() {
            (self.computation.quest, self.event) = (quest, Some(Event::Changed));
        }
    }

    pub(super) fn quest(&self) -> Option<Quest> {
        self.computation.quest
    }

    pub(super) fn resume_the_quest(&mut self, quest: Option<Quest>) {
        self.computation.quest = quest;
    }

    /// The run on show is that of an earlier edit.
    pub fn is_stale(&self) -> bool {
        self.computation.on_show.is_some()
    }

    /// There is no run to show, since the earlier one has nothing to do with the work.
    pub fn awaits_its_run(&self) -> bool {
        self.is_stale() && self.computation.is_unrelated
    }

    pub(super) fn disown_the_earlier_run(&mut self) {
        self.computation.is_unrelated = self.is_stale();
    }

    /// The run is there, of the whole process.
    pub fn is_ready(&self) -> bool {
        !self.is_stale() && !matches!(self.need(), Some(Need::Tape | Need::Second))
    }

    pub fn intended_tick(&self) -> u64 {
        self.clock.intended_tick(self.is_ready())
    }

    /// Makes the run of `work`, or begins it if it is long. Returns the work as it is being run.
    pub(super) fn start_running(&mut self, mut work: Work) -> Result<Work> {
        if work.scenario.has_the_process_of(&self.work.scenario) {
            let Scenario { timeline, tape, .. } = self.work.scenario.clone();
            work.scenario = Scenario { timeline, tape, ..work.scenario };
        } else {
            work.scenario = work.scenario.taped(STEPS_AT_ONCE)?;
        }
        if work.runs_as(&self.work) {
            return Ok(work);
        }
        let mut recording = work.scenario.record()?;
        let awaits_python = self.awaits_the_log_of(&work);
        if !awaits_python && recording.advance(&mut Effort::Start.jumps()) {
            self.run = Rc::new(recording.finish()?);
            self.computation = Computation::default();
        } else {
            let progress = recording.progress();
            self.computation = Computation {
                job: (!awaits_python)
                    .then(|| (Need::Run, Job::new(Underway::Run(recording.into()), progress))),
                on_show: self.computation.on_show.take().or_else(|| Some(self.work.clone())),
                is_unrelated: self.computation.is_unrelated,
                quest: None,
            };
        }
        self.fit_the_clock();
        Ok(work)
    }

    fn need(&self) -> Option<Need> {
        let overlays = self.overlays();
        let needs = [
            (Need::Run, self.is_stale() && !self.awaits_the_log_of(&self.work)),
            (Need::Tape, self.work.scenario.program_to_tape().is_some()),
            (Need::Second, self.second_to_make().is_some()),
            (
                Need::Search(self.computation.quest.unwrap_or(Quest::Counterexample)),
                self.is_searching(),
            ),
            (Need::Tiles, overlays.tiles && !self.run.is_paved()),
            (Need::Ratios, overlays.chart == Some(Chart::Ratio) && !self.run.has_ratios()),
        ];
        needs.into_iter().find_map(|(need, needed)| needed.then_some(need))
    }

    /// A job for the second run is of no use once another has been chosen.
    pub(super) fn set_the_second(&mut self, second_run: SecondRun) {
        self.second_run = second_run;
        self.computation.job.take_if(|(need, _)| *need == Need::Second);
        self.fit_the_clock();
    }

    /// Drops a job that is no longer needed, and works on what is.
    pub fn compute(&mut self, effort: Effort) -> Result<()> {
        self.look_for_the_log()?;
        let need = self.need();
        self.computation.job.take_if(|(served, _)| Some(*served) != need);
        // A search in Python takes no time here, and must say again what it waits for.
        let is_in_python = self.is_searching() && self.work.has_its_own_scheme();
        if effort == Effort::Start && self.computation.job.is_some() && !is_in_python {
            return Ok(());
        }
        let mut allowance = effort.jumps();
        while let Some(need) = self.need() {
            let begun = self.computation.job.take().and_then(|(_, job)| job.resume());
            let mut underway = begun
                .map_or_else(|| self.begin(need), Ok)
                .inspect_err(|error| self.give_up(need, error))?;
            let (done, progress) = underway.advance(&mut allowance);
            if !done {
                self.computation.job = Some((need, Job::new(underway, progress)));
                break;
            }
            self.finish(underway).inspect_err(|error| self.give_up(need, error))?;
            self.look_for_the_log()?;
        }
        Ok(())
    }

    /// Goes back to the work on show, and keeps the text that could not be run. A program's first
    /// part would only be recorded and fail again, so the whole is shown without a scheme instead.
    fn give_up(&mut self, need: Need, error: &Error) {
        match need {
            Need::Second => return self.set_the_second(SecondRun::default()),
            Need::Search(_) => return self.computation.quest = None,
            _ => {}
        }
        let shown =
            self.computation.on_show.take_if(|shown| shown.scenario.program_to_tape().is_none());
        let mut work = match shown {
            Some(shown) => Work { draft: self.work.draft.clone(), ..shown },
            None if self.is_stale() => self.work.under(&DIRECT),
            None => return,
        };
        if !work.scenario.has_the_process_of(&self.work.scenario) {
            work.draft.iter_mut().for_each(|draft| draft.fault = Some(error.clone()));
        }
        self.computation.is_unrelated &= self.is_stale();
        let refused = std::mem::replace(&mut self.work, work);
        self.written.follow(&self.work, &refused);
    }

    fn begin(&self, need: Need) -> Result<Underway> {
        Ok(match need {
            Need::Tape => {
                let program =
                    self.program().ok_or_else(|| Error::invalid("there is no program"))?;
                Underway::Tape(Taping::start(program)?.into())
            }
            Need::Run => Underway::Run(self.work.scenario.record()?.into()),
            Need::Second => {
                let scenario = self
                    .second_to_make()
                    .ok_or_else(|| Error::invalid("there is no second run"))?;
                Underway::Second(scenario.taped(u64::MAX)?.record()?.into())
            }
            Need::Tiles => Underway::Tiles(Paver::new(&self.run).into()),
            Need::Ratios => Underway::Ratios(self.run.ratio_batch().into()),
            Need::Search(quest) if self.work.has_its_own_scheme() => {
                let sought = if let Quest::Worst(family, cost) = quest {
                    Some((family, cost))
                } else {
                    None
                };
                Underway::Own(OwnSearch::new(&self.work.scenario, sought, &self.lab).into())
            }
            Need::Search(Quest::Counterexample) => {
                Underway::Counterexample(CounterexampleSearch::new(&self.run).into())
            }
            Need::Search(Quest::Worst(family, cost)) => {
                let mut untold = self.work.scenario.clone();
                untold.settings.set(DELAY_BOUND, None);
                Underway::Worst(WorstSearch::new(&untold, family, cost)?.into(), cost)
            }
        })
    }

    fn finish(&mut self, underway: Underway) -> Result<()> {
        match underway {
            Underway::Tape(taping) => {
                let whole = self.work.scenario.clone().with_taping(*taping)?;
                self.event = Some(Event::Recorded);
                self.computation.on_show = Some(self.work.clone());
                self.work.scenario = whole;
            }
            Underway::Run(recording) => {
                self.run = Rc::new(recording.finish()?);
                (self.computation.on_show, self.computation.is_unrelated) = (None, false);
                self.fit_the_clock();
            }
            Underway::Second(recording) => self.take_the_second(recording.finish()?),
            Underway::Tiles(paver) => self.run.set_paving(*paver),
            Underway::Ratios(batch) => self.run.set_ratios(*batch),
            Underway::Counterexample(search) => {
                self.end_the_search(
                    search.counterexample().map(|(found, breach)| (found, breach.tick)),
                    search.report(),
                )?;
            }
            Underway::Own(search) => {
                let Finding { found, survived, report, .. } = search.finish()?;
                if found.is_none() {
                    self.note_survival(survived)?;
                }
                self.end_the_search(found, report)?;
            }
            Underway::Worst(search, cost) => {
                let Worst { scenario, run, report, .. } = search.finish()?;
                self.end_the_search(Some((scenario, cost.of(&run).1)), report)?;
            }
        }
        Ok(())
    }

    /// Loads what was found, at the tick that shows why.
    fn end_the_search(&mut self, found: Option<(Scenario, u64)>, report: String) -> Result<()> {
        self.computation.quest = None;
        if let Some((scenario, tick)) = found {
            self.take_work(self.work.borrowing(scenario), tick)?;
        }
        self.event = Some(Event::Searched(report));
        Ok(())
    }
}
