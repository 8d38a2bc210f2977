//! What is on show, as figures to export.

use super::{Exhibit, Playground, Seek, View};
use crate::error::Result;
use crate::export::{Frames, Sheet};
use crate::program::Program;
use crate::run::{Moment, Passage, Stride};
use crate::scene::{self, Chart, Scene, Size, Stage, corollary, race, tree};
use crate::words::Phrase;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    Stage,
    Chart(Chart),
    Race,
    Growth,
    Search,
    Corollary,
    Exhibit(Exhibit),
}

impl Subject {
    /// Its name in a file's, and its title.
    pub fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Stage => ("stage", "The stage"),
            Self::Chart(chart) => (chart.id(), chart.title()),
            Self::Race => ("race", "The race"),
            Self::Growth => ("growth", "As the process grows"),
            Self::Search => ("search", "The tree of partial solutions"),
            Self::Exhibit(exhibit) => (exhibit.id(), exhibit.title()),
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

impl Playground {
    pub fn subjects(&self) -> Vec<Subject> {
        match (self.view(), self.limits.exhibit) {
            (View::Compare, _) => return vec![Subject::Race, Subject::Growth],
            (View::Limits, Exhibit::Counting) => return Vec::new(),
            (View::Limits, exhibit) => return vec![Subject::Exhibit(exhibit)],
            _ => {}
        }
        let charts = Chart::ALL.into_iter().filter(|chart| chart.suits(&self.run));
        let formula = self.program().and_then(Program::formula);
        let of_formula =
            formula.map(|_| [Subject::Search, Subject::Corollary]).into_iter().flatten();
        [Subject::Stage].into_iter().chain(of_formula).chain(charts.map(Subject::Chart)).collect()
    }

    /// What is said of the tick on show.
    pub fn sentence(&self) -> Phrase {
        match (self.view(), &self.findings) {
            (_, Some(findings)) => Phrase::parse(&findings.narrate()),
            (View::Compare, _) => race::narrate(&self.racers(), self.tick()),
            _ => scene::narrate(&self.run, &self.run.moment(self.tick())),
        }
    }

    /// The subject as it would be shown at `tick`.
    pub fn figure(&self, subject: Subject, sheet: Sheet, tick: u64) -> Scene {
        let mut then = self.clone();
        then.seek(Seek::To(tick));
        let moment = then.run.moment(tick);
        let stage = Stage::new(&then.run, &moment, &then.viewport(sheet.size()), then.overlays())
            .highlighting(then.highlights())
            .without_hints();
        let scene = match subject {
            Subject::Stage => stage.scene(),
            Subject::Chart(chart) => sheet.chart(&stage, chart),
            Subject::Search => then.tree(&moment, sheet.size()),
            Subject::Corollary => corollary::draw(self.inspection().family, sheet.size()),
            Subject::Exhibit(_) => {
                let board =
                    self.findings.as_ref().and_then(|findings| findings.board(sheet.size()));
                board.map_or_else(|| stage.scene(), |board| board.finish().0)
            }
            Subject::Race => race::streams(&then.racers(), then.tick(), sheet.size()),
            Subject::Growth => race::keyed_growth(&then.racers(), sheet.size()),
        };
        if subject.moves() { sheet.finish(scene, then.tick(), &then.sentence()) } else { scene }
    }

    pub fn tree(&self, moment: &Moment, size: Size) -> Scene {
        let future = !(self.overlays().fog || self.hides_future());
        tree::draw(&self.run, moment, self.inspected_lane(moment), future, size)
    }

    pub fn frames(&self, passage: Passage, stride: Stride, most: u64) -> Result<Frames> {
        let next = |tick| self.target(tick, Seek::Next(stride));
        Ok(Frames::over(passage.within(self.last_tick())?, most, next))
    }
}
