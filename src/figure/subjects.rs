//! What is on show, as pictures to export.

use super::exhibit::Topic;
use super::{Figure, Showing};
use crate::error::{Error, Result};
use crate::export::{Frames, Sheet};
use crate::link::Named;
use crate::program::Language;
use crate::run::{Passage, Seek, Stride};
use crate::scene::problem::{self, Viewing};
use crate::scene::{Chart, Omitted, Overlays, Part, Scene, Stage, corollary, race};
use crate::words::grouped;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    Stage,
    Chart(Chart),
    Race,
    Growth,
    Solutions,
    Search,
    Code,
    Graph,
    Corollary,
    Exhibit(Topic),
}

impl Subject {
    /// Its name in a file's, and its title.
    pub fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Stage => ("stage", "The stage"),
            Self::Chart(chart) => (chart.name(), chart.title()),
            Self::Race => ("race", "The race"),
            Self::Growth => ("growth", "As the process grows"),
            Self::Solutions => ("solutions", "The problem's picture"),
            Self::Search => ("search", "The tree of partial solutions"),
            Self::Code => ("code", "The code"),
            Self::Graph => ("graph", "The graph"),
            Self::Exhibit(topic) => (topic.name(), topic.title()),
            Self::Corollary => ("delay", "Delay against terms"),
        }
    }

    /// Whether it changes from tick to tick.
    pub fn moves(self) -> bool {
        !matches!(
            self,
            Self::Growth | Self::Corollary | Self::Exhibit(_) | Self::Chart(Chart::Ratio)
        )
    }
}
impl Figure {
    /// The pictures that can be exported. A program's own come straight after the stage.
    pub fn subjects(&self) -> Vec<Subject> {
        match (self.showing, self.exhibit.choices.topic) {
            // The counting argument is a table.
            (Showing::Nothing | Showing::Opening, _) | (Showing::Exhibit, Topic::Counting) => {
                Vec::new()
            }
            (Showing::Exhibit, topic) => vec![Subject::Exhibit(topic)],
            (Showing::Race, _) => vec![Subject::Race, Subject::Growth],
            (Showing::Stage, _) => {
                let mut subjects = match self.experiment.program().map(|program| program.language) {
                    Some(Language::Dnf) => {
                        vec![Subject::Stage, Subject::Search, Subject::Corollary]
                    }
                    Some(Language::Python) if self.experiment.drawings().is_empty() => {
                        vec![Subject::Stage, Subject::Code]
                    }
                    Some(Language::Python) => vec![Subject::Stage, Subject::Code, Subject::Graph],
                    Some(Language::Problem) => vec![Subject::Stage, Subject::Solutions],
                    Some(Language::Ram) | None => vec![Subject::Stage],
                };
                subjects.extend(self.experiment.charts().map(Subject::Chart));
                subjects
            }
        }
    }

    /// Whether a stage with that part is on show.
    pub fn has(&self, part: Part) -> bool {
        let experiment = &self.experiment;
        let viewport = experiment.viewport(Sheet::default().size());
        let moment = experiment.run.moment(0);
        // The fog hides a part only for a while.
        let overlays = Overlays { fog: false, ..experiment.overlays() };
        let stage = Stage::new(&experiment.run, &moment, &viewport, overlays);
        self.showing == Showing::Stage && stage.beside(experiment.second(), 0).has(part)
    }

    /// The subject as it would be shown at `tick`.
    pub fn picture(&self, subject: Subject, sheet: Sheet, tick: u64) -> Scene {
        let mut then = self.clone();
        then.seek(Seek::To(tick));
        let is_cut = then.shows_the_experiment() && then.experiment.run.timeline.is_cut();
        let scene = crate::export::marked_if_cut(then.scene(subject, sheet), is_cut);
        if subject.moves() { sheet.finish(scene, then.tick(), &then.sentence()) } else { scene }
    }

    fn scene(&self, subject: Subject, sheet: Sheet) -> Scene {
        let (experiment, size) = (&self.experiment, sheet.size());
        let moment = experiment.run.moment(experiment.clock.tick());
        let names = [sheet.omitted.names(), experiment.overlays().omitted.names()].concat();
        let omitted = Omitted::those(|name| names.contains(&name));
        let overlays = Overlays { omitted, ..experiment.overlays() };
        let stage = || {
            Stage::new(&experiment.run, &moment, &experiment.viewport(size), overlays)
                .beside(experiment.second(), self.tick())
                .highlighting(&self.highlights)
                .on(sheet.medium)
        };
        match subject {
            Subject::Stage => stage().scene(),
            Subject::Chart(chart) => sheet.chart(&stage(), chart),
            Subject::Solutions => {
                let viewing = Viewing { medium: sheet.medium, ..experiment.viewing() };
                problem::draw(&experiment.run, &moment, size, viewing)
                    .map_or_else(|| stage().scene(), |picture| picture.scene)
            }
            Subject::Search => experiment.tree(&moment, size),
            Subject::Code => experiment.code(&moment, size),
            Subject::Graph => experiment.graph(&moment, size),
            Subject::Corollary => corollary::draw(experiment.inspection().family, size),
            Subject::Exhibit(_) => {
                let board =
                    self.exhibit.findings.as_ref().and_then(|findings| findings.board(size));
                board.map_or_else(|| stage().scene(), |board| board.finish().0)
            }
            Subject::Race => race::streams(&self.race.racers(), self.tick(), size),
            Subject::Growth => race::keyed_growth(&self.race.racers(), self.race.origin(), size),
        }
    }

    /// The ticks to offer for a loop or an animation. An exercise does not tell where its run ends.
    pub fn passage_on_offer(&self) -> Passage {
        let ahead = self.clock().passage_ahead();
        if self.experiment.hides_future() {
            Passage { first: 0, last: self.tick().max(1) }
        } else {
            ahead
        }
    }

    /// As much of a passage as the run has, and as may be shown.
    pub fn passage_within_reach(&self, passage: Passage) -> Result<Passage> {
        if self.experiment.hides_future() && passage.last > self.tick() {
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
