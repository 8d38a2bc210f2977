//! What pictures and reports look up in a finished run.

use std::sync::OnceLock;

use super::{Moment, RatioPoint, Run, Sample, Tile};
use crate::error::{Error, Result};
use crate::process::Rank;
use crate::scheme::settings::{OF_THE_PROCESS, PACE};
use crate::scheme::{Equipment, Logged, Setting, Value};

/// Only some pictures need these, so each is worked out on first use.
#[derive(Debug, Default)]
pub struct Derived {
    /// For each rank, its place in the log plus 1, or 0.
    pub places: OnceLock<Vec<u32>>,
    pub paving: OnceLock<Vec<Vec<Tile>>>,
    pub samples: OnceLock<Vec<Sample>>,
    pub queue_peak: OnceLock<u64>,
    pub by_ratio: OnceLock<Vec<RatioPoint>>,
}

impl Run {
    /// Whether it has zones, a buffer, copies and so on.
    pub(crate) fn has(&self) -> Equipment {
        self.plan.rule.has()
    }

    /// The log, if the scheme is of one's own.
    pub(crate) fn logged(&self) -> Option<&Logged> {
        self.plan.rule.logged()
    }

    /// A script or a scheme in Python has yet to run, so there are no figures.
    pub(crate) fn is_blank(&self) -> bool {
        let script = self.tape.as_ref().and_then(|tape| tape.program.playback());
        self.logged().is_some_and(Logged::has_no_run)
            || script.is_some_and(|it| it.written.is_empty())
    }

    /// The run, unless it is of a scheme that has yet to run, or could not start.
    pub(crate) fn if_made(self) -> Result<Self> {
        match self.logged().filter(|logged| logged.has_no_run()) {
            None => Ok(self),
            Some(Logged { fault: Some(fault), .. }) => Err(fault.clone().within("the scheme")),
            Some(_) => Err(Error::invalid("the scheme's code has not been run on this process")),
        }
    }

    /// The simulation that `M[j]` is a copy of, and the step on which it is born.
    pub(crate) fn birth_of(&self, j: usize) -> Option<(usize, u64)> {
        match self.logged() {
            Some(logged) => logged.births.get(j).and_then(|it| Some((it.parent?, it.step))),
            None if j < self.has().loaded => None,
            None => Some((j - 1, self.last.zones.as_ref()?.before(j - 1))),
        }
    }

    pub(crate) fn settings(&self) -> impl Iterator<Item = (Setting, Value)> {
        self.plan.settings_with(&self.chosen)
    }

    /// Whether `pace` or `preprocess` stands between the given process and the scheme.
    pub(crate) fn is_transformed(&self) -> bool {
        OF_THE_PROCESS.into_iter().any(|setting| self.chosen.is_on(setting))
    }

    /// Whether the stage shows the given process too. A script's set-up is always left out, and
    /// needs no row to say so.
    pub(crate) fn shows_the_given(&self) -> bool {
        let is_a_script = self.tape.as_ref().is_some_and(|tape| tape.program.is_a_script());
        if is_a_script { self.chosen.is_on(PACE) } else { self.is_transformed() }
    }

    /// Where in the log a solution is output, from 0.
    pub(crate) fn place_of(&self, rank: Rank) -> Option<usize> {
        let places = self.derived.places.get_or_init(|| {
            let mut places = vec![0; self.timeline.solution_steps().len() + 1];
            for (place, &rank) in (1..).zip(&self.log.output_ranks) {
                places.get_mut(rank as usize).into_iter().for_each(|slot| *slot = place);
            }
            places
        });
        (*places.get(rank as usize)? as usize).checked_sub(1)
    }

    /// The tick on which a solution is output, unless it never is.
    pub(crate) fn output_tick(&self, rank: Rank) -> Option<u64> {
        self.log.output_ticks.get(self.place_of(rank)?).copied()
    }

    /// How many of the outputs up to a moment are solutions on the steps after `after`, up to `last`.
    pub(crate) fn outputs_from(&self, moment: &Moment, after: u64, last: u64) -> u64 {
        let ranks = self.timeline.found_by(after) + 1..=self.timeline.found_by(last);
        let outputs = &self.log.output_ranks[..moment.tally.outputs as usize];
        outputs.iter().filter(|rank| ranks.contains(rank)).count() as u64
    }

    /// How many outputs come at or before `tick`.
    pub(crate) fn outputs_by(&self, tick: u64) -> usize {
        self.log.output_ticks.partition_point(|&at| at <= tick)
    }
}
