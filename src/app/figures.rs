//! What is on show, as figures to export.

use super::{App, Seek, Subject};
use crate::error::{Error, Result};
use crate::export::{Frames, Sheet};
use crate::link::Named;
use crate::run::{Passage, Stride};
use crate::scene::{Omitted, Overlays, Scene, Stage, corollary, problem, race};
use crate::words::grouped;

impl App {
    /// The subject as it would be shown at `tick`.
    pub fn figure(&self, subject: Subject, sheet: Sheet, tick: u64) -> Scene {
        let mut then = self.clone();
        then.seek(Seek::To(tick));
        let scene = then.scene(subject, sheet);
        if subject.moves() { sheet.finish(scene, then.tick(), &then.sentence()) } else { scene }
    }

    fn scene(&self, subject: Subject, sheet: Sheet) -> Scene {
        let (experiment, size) = (self.experiment(), sheet.size());
        let moment = experiment.run.moment(experiment.clock.tick());
        let names = [sheet.omitted.names(), experiment.overlays().omitted.names()].concat();
        let omitted = Omitted::those(|name| names.contains(&name));
        let overlays = Overlays { omitted, ..experiment.overlays() };
        let stage = || {
            Stage::new(&experiment.run, &moment, &experiment.viewport(size), overlays)
                .beside(experiment.second(), self.tick())
                .highlighting(self.highlights())
                .without_hints()
        };
        match subject {
            Subject::Stage => stage().scene(),
            Subject::Chart(chart) => sheet.chart(&stage(), chart),
            Subject::Solutions => {
                problem::draw(&experiment.run, &moment, size, experiment.viewing())
                    .map_or_else(|| stage().scene(), |picture| picture.scene)
            }
            Subject::Search => experiment.tree(&moment, size),
            Subject::Corollary => corollary::draw(experiment.inspection().family, size),
            Subject::Exhibit(_) => {
                let board =
                    self.limits().findings.as_ref().and_then(|findings| findings.board(size));
                board.map_or_else(|| stage().scene(), |board| board.finish().0)
            }
            Subject::Race => race::streams(&self.compare().racers(), self.tick(), size),
            Subject::Growth => {
                race::keyed_growth(&self.compare().racers(), self.compare().origin(), size)
            }
        }
    }

    /// The ticks to offer for a loop or an animation. An exercise does not tell where its run ends.
    pub fn passage_on_offer(&self) -> Passage {
        let ahead = self.clock().passage_ahead();
        if self.experiment().hides_future() {
            Passage { first: 0, last: self.tick().max(1) }
        } else {
            ahead
        }
    }

    /// As much of a passage as the run has, and as may be shown.
    pub fn passage_within_reach(&self, passage: Passage) -> Result<Passage> {
        if self.experiment().hides_future() && passage.last > self.tick() {
            return Err(Error::invalid(format!(
                "what follows tick {} is hidden",
                grouped(self.tick())
            )));
        }
        passage.within(self.clock().last_tick())
    }

    pub fn frames(&self, passage: Passage, stride: Stride, most: u64) -> Result<Frames> {
        let next = |tick| self.target(Seek::Next(stride), tick);
        Ok(Frames::over(self.passage_within_reach(passage)?, most, next))
    }
}
