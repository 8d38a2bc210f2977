//! The state as a link, and back.

use std::fmt::Display;

use super::{Along, Message, Options, Playground, Speed, View, Work};
use crate::compare::Entry;
use crate::error::{Error, Result};
use crate::format::link::Keys;
use crate::scene::{Chart, Window};
use crate::words::{listed, quoted};

const VIEWS: [(&str, View); 3] =
    [("playground", View::Playground), ("compare", View::Compare), ("lessons", View::Lessons)];
const SWITCH: [(&str, bool); 2] = [("0", false), ("1", true)];

impl Playground {
    /// The fragment that brings this state back, unless the process is too large for one.
    pub fn address(&self) -> Option<String> {
        let speed =
            self.clock.speed.map(|speed| format!("&speed={}", speed.id())).unwrap_or_default();
        if let Some(study) = &self.study {
            return Some(self.lesson_address(study)? + &speed);
        }
        let view = if self.view() == View::Compare { "&view=compare" } else { "" };
        let tick = Some(self.intended_tick()).filter(|&tick| tick > 0).map(|tick| {
            if tick == u64::MAX { "&tick=end".to_owned() } else { format!("&tick={tick}") }
        });
        Some(format!("{}{view}{speed}{}", self.stage_link()?, tick.unwrap_or_default()))
    }

    /// The keys for the scenario, and for how it is looked at.
    pub(super) fn stage_link(&self) -> Option<String> {
        let Options { log, tiles, fog, chart, racers, trace, exercise, windows, follow } =
            &self.options;
        let window = |along: Along| {
            windows[along as usize]
                .map(|Window { from, to }| format!("{}-{}", from.round() + 1.0, to.round()))
        };
        let switch = |on: bool| u8::from(on).to_string();
        let usual_tiles = self.work.example.is_some_and(|example| example.tiles);
        let keys = [
            ("race", racers.as_ref().map(|ids| ids.join(","))),
            ("log-axis", log.map(switch)),
            ("tiles", (*tiles != usual_tiles).then(|| switch(*tiles))),
            ("fog", fog.then(|| switch(true))),
            ("chart", chart.map(|chart| chart.map_or("none", Chart::id).to_owned())),
            ("steps", window(Along::Steps)),
            ("ticks", window(Along::Ticks)),
            ("follow", follow.then(|| switch(true))),
            ("trace", trace.then(|| switch(true))),
            ("exercise", exercise.then(|| switch(true))),
        ];
        let given = keys.into_iter().filter_map(|(key, value)| Some(format!("&{key}={}", value?)));
        Some(format!("{}{}", self.link.as_ref()?, given.collect::<String>()))
    }

    /// Follows the link on a copy, so that a fault anywhere in it changes nothing.
    pub(super) fn follow(&mut self, fragment: &str) -> Result<()> {
        let (mut keys, mut followed) = (Keys::parse(fragment), self.clone());
        let names_a_lesson = keys.unread().any(|key| key == "lesson" || key == "lesson-text");
        let usual = if names_a_lesson { View::Lessons } else { View::Playground };
        match keys.read("view", |text| one_of(text, VIEWS))?.unwrap_or(usual) {
            View::Lessons => followed.follow_to_lesson(&mut keys)?,
            view => {
                followed.leave_lessons();
                followed.race = None;
                let tick = followed.set_stage(&mut keys)?;
                followed.show_view(view)?;
                followed.clock.aim_at(tick, followed.last_tick());
            }
        }
        let speeds = Speed::ALL.map(|speed| (speed.id(), speed));
        followed.clock.speed = keys.read("speed", |text| one_of(text, speeds))?;
        let ignored = listed(keys.unread().take(5).map(quoted));
        if !ignored.is_empty() {
            let scheme = followed.work.scenario.scheme.id;
            let notice = format!(
                "Ignored in the link: {ignored}, which neither this view nor the scheme {scheme} takes."
            );
            followed.message = Some(Message::Notice(notice));
        }
        *self = followed;
        Ok(())
    }

    /// Reads the keys of [`Playground::stage_link`] and the tick, and returns the tick as given.
    pub(super) fn set_stage(&mut self, keys: &mut Keys) -> Result<u64> {
        let ((scenario, example), tick) = (keys.scenario()?, keys.tick()?);
        let charts = || {
            Chart::ALL.map(|chart| (chart.id(), Some(chart))).into_iter().chain([("none", None)])
        };
        let racer = |id: &str| one_of(id, Entry::ids().map(|id| (id, id)));
        let mut switch = |key| keys.read(key, |text| one_of(text, SWITCH));
        let options = Options {
            log: switch("log-axis")?,
            tiles: switch("tiles")?.unwrap_or(example.is_some_and(|example| example.tiles)),
            fog: switch("fog")?.unwrap_or(false),
            trace: switch("trace")?.unwrap_or(false),
            exercise: switch("exercise")?.unwrap_or(false),
            follow: switch("follow")?.unwrap_or(false),
            windows: [keys.read("steps", window)?, keys.read("ticks", window)?],
            chart: keys.read("chart", |text| one_of(text, charts()))?,
            racers: keys.read("race", |ids| ids.split_terminator(',').map(racer).collect())?,
        };
        self.start_over(Work { scenario, example })?;
        self.options = options;
        self.clock.aim_at(tick, self.last_tick());
        Ok(tick)
    }
}

/// `100-140`: the first and the last time on show.
fn window(text: &str) -> Result<Window> {
    let ends = text.split_once('-').and_then(|(first, last)| {
        Some((first.trim().parse::<u64>().ok()?, last.trim().parse::<u64>().ok()?))
    });
    match ends {
        Some((first, last)) if first <= last => {
            Ok(Window { from: first.saturating_sub(1) as f64, to: last as f64 })
        }
        _ => Err(Error::new(format!("{} is not a range such as 100-140", quoted(text)))),
    }
}

fn one_of<T>(
    text: &str,
    choices: impl IntoIterator<Item = (impl AsRef<str> + Display, T)>,
) -> Result<T> {
    let mut names = Vec::new();
    for (name, value) in choices {
        if name.as_ref() == text.trim() {
            return Ok(value);
        }
        names.push(name);
    }
    Err(Error::new(format!("{} is not one of {}", quoted(text), listed(names))))
}
