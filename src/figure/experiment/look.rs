//! How the run is looked at, and what is drawn over it or shown beside it.

use serde::{Deserialize, Deserializer, Serialize};

use super::Experiment;
use super::drawing::MOST_ROOM;
use super::inspection::Inspection;
use crate::error::Result;
use crate::examples::Example;
use crate::link::{Keys, Named, list_of, one_of, switch, whole};
use crate::scene::{Chart, Omitted, Overlays, Window};

/// What suits one piece of work, and so comes and goes with it. `None` leaves the choice to the run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Look {
    pub log: Option<bool>,
    pub tiles: bool,
    pub fog: bool,
    #[serde(default, skip_serializing_if = "Option::is_none", deserialize_with = "given")]
    pub chart: Option<Option<Chart>>,
    /// By [`Along`](super::Along).
    pub windows: [Option<Window>; 2],
    pub follow: bool,
    /// The steps on the axis while the process is being drawn, however short it gets.
    pub room: u64,
    pub omitted: Omitted,
}

/// What stays as it is from one piece of work to the next.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Extras {
    pub trace: bool,
    /// The trace has only its turns' numbers.
    pub blank: bool,
    /// What lies ahead is hidden.
    pub exercise: bool,
    pub inspection: Inspection,
}

#[derive(Clone, Copy, Debug)]
#[cfg_attr(test, derive(strum::VariantNames))]
pub enum Show {
    LogAxis(bool),
    Tiles(bool),
    Fog(bool),
    Chart(Option<Chart>),
    Trace(bool),
    Blank(bool),
    Exercise(bool),
}

/// Tells `null`, which is no chart, from a field that is left out.
fn given<'de, D: Deserializer<'de>>(
    json: D,
) -> std::result::Result<Option<Option<Chart>>, D::Error> {
    Option::deserialize(json).map(Some)
}

impl Extras {
    pub fn read(keys: &mut Keys, is_a_program: bool) -> Result<Self> {
        Ok(Self {
            inspection: if is_a_program { Inspection::read(keys)? } else { Inspection::default() },
            trace: keys.is_on("trace")?,
            blank: keys.is_on("blank")?,
            exercise: keys.is_on("exercise")?,
        })
    }

    pub fn write(self, keys: &mut Keys) {
        keys.add_switch("trace", self.trace);
        keys.add_switch("blank", self.blank);
        keys.add_switch("exercise", self.exercise);
        self.inspection.write(keys);
    }
}

impl Look {
    pub fn usual_for(example: Option<&Example>) -> Self {
        Self { tiles: example.is_some_and(|example| example.tiles), ..Self::default() }
    }

    pub fn read(keys: &mut Keys, usual: Self) -> Result<Self> {
        let row = |name: &str| one_of(name, Omitted::NAMES.map(|name| (name, name)));
        let without = keys.read("without", |names| list_of(names, row))?.unwrap_or_default();
        Ok(Self {
            omitted: Omitted::those(|name| without.contains(&name)),
            log: keys.read("log-axis", switch)?,
            tiles: keys.read("tiles", switch)?.unwrap_or(usual.tiles),
            fog: keys.is_on("fog")?,
            follow: keys.is_on("follow")?,
            windows: [keys.read("steps", Window::parse)?, keys.read("ticks", Window::parse)?],
            chart: keys.read("chart", |text| one_of(text, Chart::choices()))?,
            room: keys.read("room", |text| whole(text, MOST_ROOM))?.unwrap_or(0),
        })
    }

    pub fn write(self, keys: &mut Keys, usual: Self) {
        keys.add_some("log-axis", self.log.map(u8::from));
        keys.add_some("tiles", (self.tiles != usual.tiles).then_some(u8::from(self.tiles)));
        keys.add_switch("fog", self.fog);
        keys.add_some("chart", self.chart.map(|chart| chart.map_or("none", Chart::name)));
        keys.add_some("steps", self.windows[0]);
        keys.add_some("ticks", self.windows[1]);
        keys.add_some("room", (self.room > 0).then_some(self.room));
        if self.omitted != usual.omitted {
            keys.add_list("without", self.omitted.names());
        }
        keys.add_switch("follow", self.follow);
    }

    /// The same overlays, on axes that suit whatever process comes.
    pub fn unframed(self) -> Self {
        Self { log: None, windows: [None; 2], follow: false, room: 0, ..self }
    }
}

impl Experiment {
    pub fn show(&mut self, show: Show) {
        match show {
            Show::LogAxis(log) => self.look.log = Some(log),
            Show::Tiles(tiles) => self.look.tiles = tiles,
            Show::Fog(fog) => self.look.fog = fog,
            Show::Chart(_) if self.awaits_prediction => {}
            Show::Chart(chart) => self.look.chart = Some(chart),
            Show::Trace(trace) => self.extras.trace = trace,
            Show::Blank(blank) => self.extras.blank = blank,
            Show::Exercise(exercise) => {
                self.extras.exercise = exercise;
                // At the end nothing lies ahead.
                if exercise && !self.hides_future() {
                    self.clock.stop_at(0);
                }
            }
        }
    }

    /// Whether later outputs, final measures and the verdict are to be kept from the reader.
    pub fn hides_future(&self) -> bool {
        (self.extras.exercise || self.awaits_prediction)
            && self.clock.tick() < self.clock.last_tick()
    }

    /// An exercise in the fog also keeps the process itself from the reader.
    pub fn hides_the_process(&self) -> bool {
        self.look.fog && self.hides_future()
    }

    /// Whether someone who was given this moment would see the key to an exercise.
    pub fn shows_a_key(&self) -> bool {
        let Extras { trace, blank, exercise, .. } = self.extras;
        (exercise || (trace && blank)) && !self.hides_future()
    }

    /// They leave no room for a chart.
    pub fn has_two_stages(&self) -> bool {
        self.second().is_some_and(|second| !second.is_pale)
    }

    /// The charts on offer. Their keys have figures that a prediction may be about.
    pub fn charts(&self) -> impl Iterator<Item = Chart> {
        let on_show = self.overlays().chart;
        let is_open = move |chart: &Chart| !self.awaits_prediction || Some(*chart) == on_show;
        Chart::all().filter(|chart| chart.suits(&self.run)).filter(is_open)
    }

    /// The overlays that can be drawn without a long computation.
    pub fn ready_overlays(&self) -> Overlays {
        let chosen = self.overlays();
        let chart = chosen.chart.filter(|&chart| chart != Chart::Ratio || self.run.has_ratios());
        Overlays { tiles: chosen.tiles && self.run.is_paved(), chart, ..chosen }
    }

    pub fn overlays(&self) -> Overlays {
        let Look { tiles, fog, chart, omitted, .. } = self.look;
        let chosen = chart.filter(|chart| chart.is_none_or(|chart| chart.suits(&self.run)));
        let second = self.second();
        Overlays {
            tiles,
            fog,
            pale: second.is_some_and(|second| second.is_pale),
            exercise: self.hides_future(),
            chart: chosen
                .unwrap_or_else(|| Chart::special_to(&self.run))
                .filter(|_| !self.has_two_stages()),
            omitted,
        }
    }
}
