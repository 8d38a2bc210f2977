//! A race: every scheme on an experiment's process, and which of them are on show.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::clock::Clock;
use super::experiment::{Experiment, Work};
use super::job::{Effort, Job, Progress};
use crate::analysis::compare::{CUSTOM, Entry, Growth, GrowthPoint, Origin};
use crate::error::Result;
use crate::link::{Keys, list_of, one_of};
use crate::run::Batch;
use crate::scenario::Scenario;
use crate::scene::race::{self, Racer};
use crate::scheme::Scheme;
use crate::words::Phrase;

/// The ids of the entries that race. `None` leaves the choice to the work.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Lineup(Option<Vec<String>>);

impl Lineup {
    pub fn read(keys: &mut Keys) -> Result<Self> {
        let entry = |id: &str| one_of(id, Entry::ids().map(|id| (id, id.to_owned())));
        keys.read("race", |ids| list_of(ids, entry)).map(Self)
    }

    pub fn write(&self, keys: &mut Keys) {
        if let Self(Some(ids)) = self {
            keys.add_list("race", ids);
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Race {
    pub clock: Clock,
    pub lineup: Lineup,
    /// The scheme that the entry with settings of its own had, when the lineup was last on show.
    pub custom: Option<&'static Scheme>,
    /// Which work the clock's ticks are about: whether it is the program, and which beginning of it.
    timed: Option<(bool, u64)>,
    /// It takes much memory, so there is none while another view is on show.
    heat: Option<Rc<Heat>>,
    job: Option<Job<Batch<Entry>>>,
    /// The points of a scheme of one's own, which come later than the others.
    own_growth: Option<Vec<GrowthPoint>>,
}

/// The runs of every scheme on one piece of work.
#[derive(Debug)]
struct Heat {
    work: Work,
    /// Those that race unless others are chosen.
    usual: [&'static str; 3],
    /// Each scheme at its defaults, then the work's own if it has settings. There are none until
    /// all their runs have been made.
    entries: Vec<(Entry, Vec<GrowthPoint>)>,
    growth: Option<Growth>,
}

impl Heat {
    /// No scheme, a queue and a geometric scheme. The experiment's own run stands for its kind.
    fn on(experiment: &Experiment) -> Self {
        let (own, has) =
            (Entry::id_of(&experiment.work.scenario.to_compare()), experiment.run.has());
        let usual = match (has.buffer, has.zones) {
            _ if experiment.work.has_its_own_scheme() => ["direct", "geometric", own],
            (true, _) => ["direct", own, "geometric"],
            (_, true) => ["direct", "queue", own],
            _ => [own, "queue", "geometric"],
        };
        Self { work: experiment.work.clone(), usual, entries: Vec::new(), growth: None }
    }

    fn batch(&self) -> Batch<Entry> {
        let scenario = &self.work.scenario.to_compare();
        let own = (Entry::id_of(scenario) != scenario.scheme.id).then(|| scenario.clone());
        Entry::every_scheme(scenario, own)
    }

    fn with_entries(&self, entries: Vec<Entry>) -> Self {
        let growth = Growth::of(&self.work.scenario.to_compare(), self.work.example);
        let measured = entries.into_iter().map(|entry| {
            let points = growth.measure(&entry.scenario);
            (entry, points)
        });
        Self {
            work: self.work.clone(),
            usual: self.usual,
            entries: measured.collect(),
            growth: Some(growth),
        }
    }

    fn is_of(&self, experiment: &Experiment) -> bool {
        let Self { work, usual, .. } = Self::on(experiment);
        (&self.work.scenario, self.work.example, self.usual)
            == (&work.scenario, work.example, usual)
    }
}

impl Race {
    pub fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.heat.iter().flat_map(|heat| &heat.entries).map(|(entry, _)| entry)
    }

    /// How the plots came by their sizes.
    pub fn origin(&self) -> &'static str {
        self.heat
            .as_ref()
            .and_then(|heat| Some(heat.growth.as_ref()?.origin))
            .map_or("", Origin::sentence)
    }

    pub fn is_racing(&self, id: &str) -> bool {
        match &self.lineup.0 {
            Some(chosen) => chosen.iter().any(|chosen| chosen == id),
            None => self.heat.as_ref().is_some_and(|heat| heat.usual.contains(&id)),
        }
    }

    /// The chosen schemes that could be run.
    pub fn racers(&self) -> Vec<Racer<'_>> {
        let entries = self.heat.iter().flat_map(|heat| &heat.entries);
        let chosen = entries.filter(|(entry, _)| self.is_racing(entry.id()));
        let own = self.own_growth.as_deref().unwrap_or_default();
        let racers =
            chosen.map(|(entry, growth)| (entry, if entry.is_own() { own } else { growth }));
        racers.filter_map(|(entry, growth)| Racer::of(entry, growth)).collect()
    }

    pub fn enter(&mut self, id: &str, racing: bool) {
        let chosen =
            Entry::ids().filter(|&other| if other == id { racing } else { self.is_racing(other) });
        self.line_up(Lineup(Some(chosen.map(str::to_owned).collect())));
    }

    pub fn line_up(&mut self, lineup: Lineup) {
        (self.lineup, self.custom) = (lineup, None);
        self.fit_clock();
    }

    pub fn sentence(&self) -> Phrase {
        race::narrate(&self.racers(), self.clock.tick())
    }

    /// The tick at which the race on an experiment's work is shown, or will be.
    pub fn tick_for(&self, experiment: &Experiment) -> u64 {
        let ready = self.entries().next().is_some();
        if self.timed == Some(beginning_of(experiment)) {
            self.clock.intended_tick(ready)
        } else {
            0
        }
    }

    /// Shows the race on an experiment's work at `tick`, once it is ready.
    pub fn start_at(&mut self, tick: u64, experiment: &Experiment) {
        self.timed = Some(beginning_of(experiment));
        self.clock.restart_at(tick);
    }

    pub fn put_aside(&mut self) {
        self.clock.pause();
        self.set_heat(None);
    }

    pub fn progress(&self) -> Option<Progress> {
        self.job.as_ref().map(|job| ("Running every scheme", job.progress))
    }

    /// The race follows the experiment, and waits until that has all that it needs.
    pub fn compute(&mut self, experiment: &mut Experiment, effort: Effort) -> Result<()> {
        let computed = experiment.compute(effort);
        if self.timed != Some(beginning_of(experiment)) {
            self.start_at(0, experiment);
        }
        self.keep_the_racers(&experiment.work.scenario.to_compare());
        if !self.heat.as_ref().is_some_and(|heat| heat.is_of(experiment)) {
            self.set_heat(Some(Heat::on(experiment)));
        }
        if experiment.progress().is_none() && (effort != Effort::Start || self.job.is_none()) {
            self.run_entries(effort);
        }
        if self.lacks_its_own_growth()
            && let Some(Heat { work, growth: Some(growth), .. }) = self.heat.as_deref()
        {
            self.own_growth = growth.measure_own(&work.scenario.to_compare(), &experiment.lab);
        }
        computed
    }

    pub fn lacks_its_own_growth(&self) -> bool {
        self.own_growth.is_none() && self.entries().any(Entry::is_own)
    }

    /// When a racer's own settings go with the work, its scheme races on at the defaults.
    fn keep_the_racers(&mut self, scenario: &Scenario) {
        let custom = (Entry::id_of(scenario) == CUSTOM).then_some(scenario.scheme);
        if let Some(gone) = self.custom.filter(|&earlier| Some(earlier) != custom)
            && self.lineup.0.is_some()
            && self.is_racing(CUSTOM)
        {
            self.enter(CUSTOM, false);
            self.enter(gone.id, true);
        }
        self.custom = custom;
    }

    fn run_entries(&mut self, effort: Effort) {
        let Some(heat) = self.heat.clone().filter(|heat| heat.entries.is_empty()) else { return };
        let mut batch = self.job.take().and_then(Job::resume).unwrap_or_else(|| heat.batch());
        if batch.advance(&mut effort.jumps()) {
            self.set_heat(Some(heat.with_entries(batch.finish())));
        } else {
            let progress = batch.progress();
            self.job = Some(Job::new(batch, progress));
        }
    }

    fn set_heat(&mut self, heat: Option<Heat>) {
        (self.heat, self.job, self.own_growth) = (heat.map(Rc::new), None, None);
        self.fit_clock();
    }

    fn fit_clock(&mut self) {
        self.clock.fit(race::last_tick(&self.racers()));
    }
}

fn beginning_of(experiment: &Experiment) -> (bool, u64) {
    (experiment.work.is_a_program(), experiment.beginnings)
}
