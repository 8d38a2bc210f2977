//! The state as a link, and back.

use super::{Message, Options, Playground, Show, View, Work};
use crate::compare::Entry;
use crate::error::{Error, Result};
use crate::format::link::Keys;
use crate::scene::Chart;
use crate::words::{listed, quoted};

const VIEWS: [(&str, View); 2] = [("playground", View::Playground), ("compare", View::Compare)];
const SWITCH: [(&str, bool); 2] = [("0", false), ("1", true)];

impl Playground {
    /// The fragment that brings this state back, unless the process is too large for one.
    pub fn address(&self) -> Option<String> {
        let Options { log, tiles, fog, chart, racers } = &self.options;
        let switch = |on: bool| u8::from(on).to_string();
        let usual_tiles = self.work.example.is_some_and(|example| example.tiles);
        let keys = [
            ("view", (self.view() == View::Compare).then(|| "compare".to_owned())),
            ("race", racers.as_ref().map(|ids| ids.join(","))),
            ("log-axis", log.map(switch)),
            ("tiles", (*tiles != usual_tiles).then(|| switch(*tiles))),
            ("fog", fog.then(|| switch(true))),
            ("chart", chart.map(|chart| chart.map_or("none", Chart::id).to_owned())),
            ("tick", (self.tick() > 0).then(|| self.tick().to_string())),
        ];
        let given = keys.into_iter().filter_map(|(key, value)| Some(format!("&{key}={}", value?)));
        Some(format!("{}{}", self.link.as_ref()?, given.collect::<String>()))
    }

    /// Reads the whole link before it changes anything.
    pub(super) fn follow(&mut self, fragment: &str) -> Result<()> {
        let mut keys = Keys::parse(fragment);
        let (scenario, example) = keys.scenario()?;
        let tick = keys.tick()?;
        let view = keys.read("view", |text| one_of(text, VIEWS))?;
        let charts = || {
            Chart::ALL.map(|chart| (chart.id(), Some(chart))).into_iter().chain([("none", None)])
        };
        let racer = |id: &str| one_of(id, Entry::ids().map(|id| (id, id)));
        let options = Options {
            log: keys.read("log-axis", |text| one_of(text, SWITCH))?,
            tiles: keys
                .read("tiles", |text| one_of(text, SWITCH))?
                .unwrap_or(example.is_some_and(|example| example.tiles)),
            fog: keys.read("fog", |text| one_of(text, SWITCH))?.unwrap_or(false),
            chart: keys.read("chart", |text| one_of(text, charts()))?,
            racers: keys.read("race", |ids| ids.split_terminator(',').map(racer).collect())?,
        };

        self.start_over(Work { scenario, example })?;
        self.options = options;
        self.show(Show::View(view.unwrap_or(View::Playground)));
        self.clock.stop_at(tick.min(self.last_tick()));
        let ignored = listed(keys.unread().take(5).map(quoted));
        if !ignored.is_empty() {
            let scheme = self.work.scenario.scheme.id;
            let notice = format!(
                "Ignored in the link: {ignored}, which neither the page nor the scheme {scheme} takes."
            );
            self.message = Some(Message::Notice(notice));
        }
        Ok(())
    }
}

fn one_of<T>(text: &str, choices: impl IntoIterator<Item = (&'static str, T)>) -> Result<T> {
    let mut names = Vec::new();
    for (name, value) in choices {
        if name == text.trim() {
            return Ok(value);
        }
        names.push(name);
    }
    Err(Error::new(format!("{} is not one of {}", quoted(text), listed(names))))
}
