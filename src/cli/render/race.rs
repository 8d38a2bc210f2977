//! `evenpace render --race`: several schemes on one clock, or their costs as the process grows.

use crate::analysis::compare::{Entry, Growth, GrowthPoint, Origin};
use crate::cli::python::Python;
use crate::cli::{own_scheme, run_of};
use crate::error::Result;
use crate::examples::Example;
use crate::export::Sheet;
use crate::run::Run;
use crate::scenario::Scenario;
use crate::scene::Scene;
use crate::scene::race::{self, Racer};

pub struct Race {
    entries: Vec<(Entry, Vec<GrowthPoint>)>,
    origin: Origin,
}

impl Race {
    /// `ids` are those of [`Entry::ids`]. The one that is no scheme's stands for `own`.
    /// With a `python`, a scheme of one's own is run at each size.
    pub fn of(
        own: &Scenario,
        example: Option<&Example>,
        ids: &[String],
        python: Option<&Python>,
    ) -> Result<Self> {
        let growth = Growth::of(own, example);
        let entry = |id: &str| {
            let plain = Scenario::new(own.timeline.clone()).with_scheme(id);
            let scenario = plain.unwrap_or_else(|_| own.clone());
            let (run, mut points) = (run_of(&scenario)?, growth.measure(&scenario));
            if let Some(python) = python.filter(|_| run.logged().is_some()) {
                points = own_scheme::points(&growth, &scenario, python)?;
            }
            Ok((Entry { scenario, run: Ok(run) }, points))
        };
        let chosen = Entry::ids().filter(|id| ids.iter().any(|asked| asked == id));
        Ok(Self { entries: chosen.map(entry).collect::<Result<_>>()?, origin: growth.origin })
    }

    pub fn runs(&self) -> Vec<&Run> {
        self.racers().iter().map(|racer| racer.run).collect()
    }

    pub fn streams(&self, sheet: Sheet, tick: u64) -> Scene {
        let racers = self.racers();
        sheet.finish(
            race::streams(&racers, tick, sheet.size()),
            tick,
            &race::narrate(&racers, tick),
        )
    }

    pub fn growth(&self, sheet: Sheet) -> Scene {
        race::keyed_growth(&self.racers(), self.origin.sentence(), sheet.size())
    }

    fn racers(&self) -> Vec<Racer<'_>> {
        self.entries.iter().filter_map(|(entry, growth)| Racer::of(entry, growth)).collect()
    }
}
