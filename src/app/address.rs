//! The state as a link, and back.

use std::rc::Rc;

use super::drawing::MOST_ROOM;
use super::{
    Along, Hall, Inspection, Limits, Message, Mode, Options, Playground, Speed, Stored, View, Work,
};
use crate::analysis::compare::Entry;
use crate::error::Result;
use crate::examples::DEFAULT_PROGRAM;
use crate::format::link::{Keys, given_keys, list_of, one_of, switch, whole};
use crate::run::Passage;
use crate::scene::{Chart, Scale, Window};
use crate::words::{listed, quoted};

const VIEWS: [(&str, View); 5] = [
    ("playground", View::Playground),
    ("compare", View::Compare),
    ("programs", View::Programs),
    ("limits", View::Limits),
    ("lessons", View::Lessons),
];

/// What a shared link does besides showing the moment.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Sharing {
    pub embed: bool,
    pub play: bool,
    pub repeat: Option<Passage>,
}

impl Playground {
    /// The fragment that brings this state back, unless the process is too large for one.
    /// An embed keeps the address that it was given, so that its slide always starts alike.
    pub fn address(&self) -> Option<String> {
        let link = self.link_with(Sharing { repeat: self.clock.repeat, ..Sharing::default() })?;
        (self.mode() != Mode::Embedded).then(|| link + &self.hall.link())
    }

    /// The fragment that shows this moment to someone else.
    pub fn shared(&self, sharing: Sharing) -> Option<String> {
        self.link_with(sharing).filter(|_| !self.too_large)
    }

    fn link_with(&self, Sharing { embed, play, repeat }: Sharing) -> Option<String> {
        let mut link = self.moment_link()?;
        link.extend(repeat.map(|passage| format!("&loop={passage}")));
        link.extend(play.then_some("&play=1"));
        link.extend(embed.then_some("&embed=1"));
        Some(link)
    }

    /// Where a link to a run leads from here: a presentation or an embed stays one.
    pub fn leading_to(&self, link: &str) -> String {
        let embed = if self.mode() == Mode::Embedded { "&embed=1" } else { "" };
        format!("#{link}{}{embed}", self.hall.link())
    }

    fn moment_link(&self) -> Option<String> {
        let speed =
            self.clock.speed.map(|speed| format!("&speed={}", speed.id())).unwrap_or_default();
        if let Some(study) = &self.study {
            return Some(self.lesson_address(study)? + &speed);
        }
        let view = VIEWS.iter().skip(1).find(|&&(_, view)| view == self.view());
        let mut view = view.map(|(name, _)| format!("&view={name}")).unwrap_or_default();
        view.extend(self.findings.as_ref().map(|_| self.limits.link()));
        let tick = Some(self.intended_tick()).filter(|&tick| tick > 0).map(|tick| {
            if tick == u64::MAX { "&tick=end".to_owned() } else { format!("&tick={tick}") }
        });
        Some(format!("{}{view}{speed}{}", self.stage_link()?, tick.unwrap_or_default()))
    }

    /// The keys for the scenario, and for how it is looked at.
    pub(super) fn stage_link(&self) -> Option<String> {
        let Options {
            log,
            tiles,
            fog,
            chart,
            racers,
            trace,
            exercise,
            windows,
            follow,
            inspection,
        } = &self.options;
        let window = |along: Along| {
            windows[along as usize]
                .map(|Window { from, to }| format!("{}-{}", from.round() + 1.0, to.round()))
        };
        let switch = |on: bool| u8::from(on).to_string();
        let usual_room = Scale::of_steps(&self.run, Some(false), 0).extent();
        let usual_tiles = self.work.example.is_some_and(|example| example.tiles);
        let keys = [
            ("race", racers.as_ref().map(|ids| ids.join(","))),
            ("log-axis", log.map(switch)),
            ("tiles", (*tiles != usual_tiles).then(|| switch(*tiles))),
            ("fog", fog.then(|| switch(true))),
            ("chart", chart.map(|chart| chart.map_or("none", Chart::id).to_owned())),
            ("steps", window(Along::Steps)),
            ("ticks", window(Along::Ticks)),
            ("room", (self.room_to_draw > usual_room).then(|| self.room_to_draw.to_string())),
            ("follow", follow.then(|| switch(true))),
            ("trace", trace.then(|| switch(true))),
            ("exercise", exercise.then(|| switch(true))),
        ];
        let given = given_keys(keys.into_iter().chain(inspection.keys()));
        Some(format!("{}{given}", self.link.as_ref()?))
    }

    pub(super) fn follow(&mut self, fragment: &str, stored: Option<Rc<[u8]>>) -> Result<()> {
        let keys = Keys::parse(fragment).with_stored(stored);
        *self = self.followed(keys).map_err(|error| error.within("This link cannot be opened"))?;
        if let Some(name) = Keys::parse(fragment).take("stored") {
            self.note_stored(Stored {
                process: self.work.scenario.clone(),
                name: Some(name.into()),
            });
        }
        Ok(())
    }

    /// A copy, so that a fault anywhere in the link changes nothing.
    fn followed(&self, mut keys: Keys) -> Result<Self> {
        let mut followed = self.clone();
        let names_a_lesson = keys.unread().any(|key| key == "lesson" || key == "lesson-text");
        let names_a_tick = keys.unread().any(|key| key == "tick");
        let usual = if names_a_lesson { View::Lessons } else { View::Playground };
        match keys.read("view", |text| one_of(text, VIEWS))?.unwrap_or(usual) {
            View::Lessons => followed.follow_to_lesson(&mut keys)?,
            view => {
                followed.leave_lessons();
                (followed.race, followed.findings) = (None, None);
                if view == View::Limits {
                    followed.limits = Limits::read(&mut keys)?;
                }
                if view == View::Programs && !keys.has_process() {
                    keys = keys.changed(Keys::parse(&format!("example={}", DEFAULT_PROGRAM.name)));
                }
                let tick = followed.set_stage(&mut keys)?;
                // Whether the playground or Programs is on show is for the process to say.
                followed.show_view(if matches!(view, View::Compare | View::Limits) {
                    view
                } else {
                    followed.view()
                })?;
                followed.clock.aim_at(tick, followed.last_tick());
            }
        }
        let speeds = Speed::ALL.map(|speed| (speed.id(), speed));
        followed.clock.speed = keys.read("speed", |text| one_of(text, speeds))?;
        followed.hall = Hall::read(&mut keys)?;
        followed.clock.repeat = keys.read("loop", Passage::parse)?;
        followed.starts_playing =
            keys.read("play", switch)? == Some(true) && followed.findings.is_none();
        if let Some(passage) = followed.clock.repeat.filter(|_| !names_a_tick) {
            followed.clock.aim_at(passage.first, followed.last_tick());
        }
        let ignored = listed(keys.unread().take(5).map(quoted));
        if !ignored.is_empty() {
            let scheme = followed.work.scenario.scheme.id;
            let notice = format!(
                "Ignored in the link: {ignored}, which neither this view nor the scheme {scheme} takes."
            );
            followed.message = Some(Message::Notice(notice));
        }
        Ok(followed)
    }

    /// Reads the keys of [`Playground::stage_link`] and the tick, and returns the tick as given.
    pub(super) fn set_stage(&mut self, keys: &mut Keys) -> Result<u64> {
        let ((scenario, example), tick) = (keys.scenario()?, keys.tick()?);
        let inspection = if scenario.program().is_some() {
            Inspection::read(keys)?
        } else {
            Inspection::default()
        };
        let mut switch = |key| keys.read(key, switch);
        let options = Options {
            inspection,
            log: switch("log-axis")?,
            tiles: switch("tiles")?.unwrap_or(example.is_some_and(|example| example.tiles)),
            fog: switch("fog")?.unwrap_or(false),
            trace: switch("trace")?.unwrap_or(false),
            exercise: switch("exercise")?.unwrap_or(false),
            follow: switch("follow")?.unwrap_or(false),
            windows: [keys.read("steps", Window::parse)?, keys.read("ticks", Window::parse)?],
            chart: keys.read("chart", |text| one_of(text, Chart::choices()))?,
            racers: keys.read("race", |ids| list_of(ids, Entry::ids().map(|id| (id, id))))?,
        };
        let room = keys.read("room", |text| whole(text, MOST_ROOM))?;
        self.start_over(Work { scenario, example })?;
        self.room_to_draw = room.unwrap_or(0);
        self.options = options;
        self.clock.aim_at(tick, self.last_tick());
        Ok(tick)
    }
}
