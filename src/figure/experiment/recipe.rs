//! All that a link says of an experiment: reading it, putting it in place, and writing it.

use super::drawing::MOST_ROOM;
use super::inspection::Inspection;
use super::look::Extras;
use super::second::SecondRun;
use super::{Along, Experiment, Look, Stored, Work};
use crate::error::Result;
use crate::link::{Keys, Named, given_keys, list_of, one_of, switch, whole};
use crate::scene::{Chart, Omitted, Scale, Window};
use crate::scheme::{Setting, Settings};

#[derive(Clone, Debug)]
pub struct Recipe {
    pub work: Work,
    pub look: Look,
    pub extras: Extras,
    second_run: SecondRun,
    /// `u64::MAX` is the end.
    pub tick: u64,
    /// The browser keeps its process already.
    stored: Option<Stored>,
}

impl Recipe {
    /// The work from its first tick, as it looks unless something else is chosen.
    pub fn of(work: Work) -> Self {
        let look = Look { tiles: usual_tiles(&work), ..Look::default() };
        Self {
            work,
            look,
            extras: Extras::default(),
            second_run: SecondRun::default(),
            tick: 0,
            stored: None,
        }
    }

    /// Reads the keys of [`Experiment::link`], and the tick.
    pub fn read(keys: &mut Keys) -> Result<Self> {
        let name = keys.peek("stored").map(Into::into);
        let ((scenario, example), tick) = (keys.scenario()?, keys.tick()?);
        let stored = name.map(|name| Stored { process: scenario.clone(), name: Some(name) });
        let work = Work { example, ..Work::new(scenario) };
        let inspection =
            if work.is_a_program() { Inspection::read(keys)? } else { Inspection::default() };
        let row = |name: &str| one_of(name, Omitted::NAMES.map(|name| (name, name)));
        let without = keys.read("without", |names| list_of(names, row))?.unwrap_or_default();
        let omitted = Omitted::those(|name| without.contains(&name));
        let mut switch = |key| keys.read(key, switch);
        let extras = Extras {
            trace: switch("trace")?.unwrap_or(false),
            blank: switch("blank")?.unwrap_or(false),
            exercise: switch("exercise")?.unwrap_or(false),
            inspection,
        };
        let look = Look {
            omitted,
            log: switch("log-axis")?,
            tiles: switch("tiles")?.unwrap_or(usual_tiles(&work)),
            fog: switch("fog")?.unwrap_or(false),
            follow: switch("follow")?.unwrap_or(false),
            windows: [keys.read("steps", Window::parse)?, keys.read("ticks", Window::parse)?],
            chart: keys.read("chart", |text| one_of(text, Chart::choices()))?,
            room: keys.read("room", |text| whole(text, MOST_ROOM))?.unwrap_or(0),
        };
        Ok(Self { work, look, extras, second_run: SecondRun::read(keys)?, tick, stored })
    }
}

fn preset_of(work: &Work) -> Option<Settings> {
    Some(work.example?.choices().ok()?.settings)
}

fn usual_tiles(work: &Work) -> bool {
    work.example.is_some_and(|example| example.tiles)
}

/// The key for a tick, after an `&`, unless it is the first.
pub fn tick_key(tick: u64) -> String {
    match tick {
        0 => String::new(),
        u64::MAX => "&tick=end".to_owned(),
        _ => format!("&tick={tick}"),
    }
}

impl Experiment {
    pub fn set_up(
        &mut self,
        Recipe { work, look, extras, second_run, tick, stored }: Recipe,
    ) -> Result<()> {
        // An earlier pin has no say in the new work's settings.
        let earlier = std::mem::take(&mut self.second_run);
        self.start_over(work, look, tick).inspect_err(|_| self.second_run = earlier)?;
        self.set_the_second(second_run);
        (self.extras, self.preset) = (extras, preset_of(&self.work).unwrap_or_default());
        stored.iter().for_each(|stored| self.note_stored(stored));
        Ok(())
    }

    /// How many of the scheme's settings are no longer as they came.
    pub fn changed_settings(&self) -> usize {
        let (scenario, preset) = (&self.work.scenario, preset_of(&self.work));
        let preset = preset.as_ref().unwrap_or(&self.preset);
        let is_changed = |&own: &Setting| scenario.settings.get(own) != preset.get(own);
        scenario.scheme.all_settings().filter(is_changed).count()
    }

    /// The way to set up another experiment like this one.
    pub fn setup(&self) -> Recipe {
        Recipe {
            work: self.work.clone(),
            look: self.look,
            extras: self.extras,
            second_run: self.second_run.clone(),
            tick: self.intended_tick(),
            stored: self.written.stored.clone(),
        }
    }

    /// Other work in this one's place, with the same things beside it.
    pub fn setup_for(&self, work: Work) -> Recipe {
        let inspection = Inspection { lane: None, alone: None, ..self.extras.inspection };
        Recipe {
            extras: Extras { inspection, ..self.extras },
            second_run: self.second_run.clone(),
            ..Recipe::of(work)
        }
    }

    /// A link to the work that is here already only changes the look. So it does not wipe out what
    /// no link holds, such as a text with a fault. True if it is such a link.
    pub fn recognize(&self, setup: &mut Recipe) -> bool {
        let named = |work: &Work| (work.example, work.scenario.size);
        let known = named(&setup.work) == named(&self.work) && setup.work.runs_as(&self.work);
        if known {
            setup.work = self.work.clone();
        }
        known
    }

    /// The keys for the work and how it is looked at, unless the process is too large for them.
    pub fn link(&self) -> Option<String> {
        let Look { log, tiles, fog, chart, windows, follow, room, omitted } = self.look;
        let Extras { trace, blank, exercise, inspection } = self.extras;
        let window = |along: Along| {
            windows[along as usize]
                .map(|Window { from, to }| format!("{}-{}", from.round() + 1.0, to.round()))
        };
        let switch = |on: bool| u8::from(on).to_string();
        let usual_room = Scale::of_steps(&self.run, Some(false), 0).extent();
        let keys = [
            ("log-axis", log.map(switch)),
            ("tiles", (tiles != usual_tiles(&self.work)).then(|| switch(tiles))),
            ("fog", fog.then(|| switch(true))),
            ("chart", chart.map(|chart| chart.map_or("none", Chart::name).to_owned())),
            ("steps", window(Along::Steps)),
            ("ticks", window(Along::Ticks)),
            ("room", (room > usual_room).then(|| room.to_string())),
            ("without", Some(omitted.names().join(",")).filter(|names| !names.is_empty())),
            ("follow", follow.then(|| switch(true))),
            ("trace", trace.then(|| switch(true))),
            ("blank", blank.then(|| switch(true))),
            ("exercise", exercise.then(|| switch(true))),
        ];
        let given = given_keys(keys.into_iter().chain(inspection.keys()));
        Some(format!("{}{given}{}", self.written.link.as_ref()?, self.second_run.link()))
    }
}
