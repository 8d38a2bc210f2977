//! Looking into a program: which pane stands beside the stage, and what it shows.

use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantArray};

use super::Experiment;
use crate::analysis::compare::FormulaFamily;
use crate::error::Result;
use crate::input_limits;
use crate::link::{Keys, Named, whole};
use crate::process::Rank;
use crate::program::Language;
use crate::python::{Drawing, Recording};
use crate::run::Moment;
use crate::scene::problem::Viewing;
use crate::scene::{Scene, Size, code, graph, tree};

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray, Serialize, Deserialize,
)]
#[strum(serialize_all = "kebab-case")]
#[serde(rename_all = "kebab-case")]
pub enum Pane {
    Code,
    Graph,
    Solutions,
    Search,
    Machine,
    Edit,
    Growth,
    Counter,
    Scheme,
}

impl Pane {
    pub fn title(self) -> &'static str {
        [
            "Code",
            "Graph",
            "Picture",
            "Search",
            "Machine",
            "Edit",
            "Delay against terms",
            "Gray counter",
            "Scheme",
        ][self as usize]
    }

    /// It has nothing to do with the run on the stage.
    pub fn stands_alone(self) -> bool {
        matches!(self, Self::Growth | Self::Counter)
    }
}

#[derive(Clone, Copy, Debug)]
#[cfg_attr(test, derive(strum::VariantNames))]
pub enum Inspect {
    Pane(Pane),
    /// A simulation, or whichever one moves.
    Lane(Option<usize>),
    Family(FormulaFamily),
    /// Set the Gray counter to this many increments.
    Count(u64),
    /// Show the program by itself beside the scheme.
    AsFound(bool),
    /// Show a faulty RAM by itself after so many instructions, or else a simulation again.
    Alone(Option<u64>),
    Point(Option<Rank>),
    Graph(graph::Choice),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Inspection {
    pub pane: Option<Pane>,
    pub lane: Option<usize>,
    pub family: FormulaFamily,
    pub count: u64,
    pub as_found: bool,
    pub alone: Option<u64>,
    #[serde(default)]
    pub graph: graph::Choice,
}

impl Inspection {
    pub fn read(keys: &mut Keys) -> Result<Self> {
        let whole = |text: &str| whole(text, input_limits::TICKS.most);
        let place = |text: &str| whole(text).map(|place| place.try_into().unwrap_or(0));
        Ok(Self {
            graph: graph::Choice {
                graph: keys.read("graph", place)?.unwrap_or(0),
                marked: keys.read("marked", place)?.unwrap_or(0),
            },
            pane: keys.read("pane", Pane::named)?,
            lane: keys.read("lane", whole)?.and_then(|lane| lane.try_into().ok()),
            family: keys.read("family", FormulaFamily::named)?.unwrap_or_default(),
            count: keys.read("count", whole)?.unwrap_or(0),
            as_found: keys.is_on("as-found")?,
            alone: keys.read("instruction", whole)?,
        })
    }

    pub fn write(self, keys: &mut Keys) {
        keys.add_some("pane", self.pane.map(Pane::name));
        keys.add_some("lane", self.lane);
        keys.add_some(
            "family",
            (self.family != FormulaFamily::default()).then(|| self.family.name()),
        );
        keys.add_some("count", (self.count > 0).then_some(self.count));
        keys.add_switch("as-found", self.as_found);
        keys.add_some("instruction", self.alone);
        for (key, place) in [("graph", self.graph.graph), ("marked", self.graph.marked)] {
            keys.add_some(key, (place > 0).then_some(place));
        }
    }
}

impl Experiment {
    pub fn inspection(&self) -> Inspection {
        self.extras.inspection
    }

    /// There is one exactly when the process is a program.
    pub fn pane(&self) -> Option<Pane> {
        let panes = self.panes();
        self.inspection().pane.filter(|pane| panes.contains(pane)).or(panes.first().copied())
    }

    pub fn panes(&self) -> Vec<Pane> {
        let of_the_program: &[_] = match self.program().map(|program| program.language) {
            None => return Vec::new(),
            Some(Language::Python) if self.drawings().is_empty() => &[Pane::Code],
            Some(Language::Python) => &[Pane::Code, Pane::Graph],
            Some(Language::Problem) => &[Pane::Solutions, Pane::Edit],
            Some(Language::Dnf) => &[Pane::Search, Pane::Edit, Pane::Growth],
            Some(Language::Ram) => &[Pane::Machine, Pane::Edit, Pane::Counter],
        };
        let scheme = self.work.has_its_own_scheme().then_some(Pane::Scheme);
        of_the_program.iter().copied().chain(scheme).collect()
    }

    /// The variables of a Python program that hold a graph.
    pub fn drawings(&self) -> &[Drawing] {
        self.program().and_then(Recording::of).map_or(&[], |recording| recording.journal.drawings())
    }

    /// The chosen simulation if it exists by now, or else the one that moved last or moves first.
    pub fn inspected_lane(&self, moment: &Moment) -> usize {
        let lanes = moment.after.lanes.len();
        let chosen = self.inspection().lane.filter(|&lane| lane < lanes);
        chosen.or(moment.mover().map(|(lane, _)| lane)).unwrap_or(moment.first_lane())
    }

    /// How far the program is shown by itself. That is the way to a fault, since no simulation
    /// goes past the last solution.
    pub fn step_alone(&self) -> Option<u64> {
        Some(self.inspection().alone?.min(self.run.tape.as_ref()?.fault_step()?))
    }

    pub fn inspect(&mut self, inspect: Inspect) {
        let inspection = &mut self.extras.inspection;
        match inspect {
            Inspect::Pane(pane) => inspection.pane = Some(pane),
            Inspect::Lane(lane) => inspection.lane = lane,
            Inspect::Family(family) => inspection.family = family,
            Inspect::AsFound(shown) => inspection.as_found = shown,
            Inspect::Alone(step) => {
                inspection.alone = step.map(|step| step.min(input_limits::TAPE.most))
            }
            Inspect::Graph(choice) => inspection.graph = choice,
            Inspect::Point(rank) => self.pointed = rank,
            Inspect::Count(count) => inspection.count = count.min(input_limits::TICKS.most),
        }
    }

    /// How a problem's picture is shown, in a figure too.
    pub fn viewing(&self) -> Viewing<'_> {
        Viewing {
            as_found: self.inspection().as_found,
            hides_future: self.look.fog || self.hides_future(),
            framed_as: self.problem_when_grabbed(),
            ..Viewing::default()
        }
    }

    /// Whether a program's pictures may give away what no simulation has seen.
    pub fn shows_what_is_ahead(&self) -> bool {
        !(self.look.fog || self.hides_future())
    }

    pub fn tree(&self, moment: &Moment, size: Size) -> Scene {
        tree::draw(&self.run, moment, self.inspected_lane(moment), self.shows_what_is_ahead(), size)
    }

    pub fn next_tick_on(&self, line: usize) -> Option<u64> {
        code::next_tick_on(&self.run, line, self.inspection().lane, self.clock.tick())
    }

    pub fn code(&self, moment: &Moment, size: Size) -> Scene {
        code::draw(&self.run, moment, self.inspected_lane(moment), self.shows_what_is_ahead(), size)
    }

    pub fn graph(&self, moment: &Moment, size: Size) -> Scene {
        let Inspection { lane, graph, .. } = self.inspection();
        graph::draw(&self.run, moment, lane, graph, size)
    }
}
