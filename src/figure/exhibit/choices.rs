//! What has been chosen in an exhibit, and its keys in a link.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Dial, Explore, Topic};
use crate::analysis::lower_bounds::{Family, Timetable};
use crate::error::{Error, Result};
use crate::input_limits;
use crate::link::{Keys, Named, list_of, whole};
use crate::scheme::catalogue::OWN;
use crate::scheme::{Scheme, Settings};

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Choices {
    pub topic: Topic,
    /// Those that have been turned.
    dials: BTreeMap<Dial, u64>,
    /// The one that plays the adversary, or else the student does.
    pub scheme: Option<&'static Scheme>,
    /// If that is a scheme of one's own.
    #[serde(default)]
    pub(super) code: Option<Arc<str>>,
    pub timetable: Timetable,
    /// The places that have a simulation, the longest-standing first. `None` spreads them evenly.
    watched: Option<Vec<u64>>,
}

impl Choices {
    pub fn get(&self, dial: Dial) -> u64 {
        self.dials.get(&dial).copied().unwrap_or(dial.face().usual)
    }

    /// The code of the scheme that is playing, if it is the user's own.
    pub fn own_player(&self) -> Option<Arc<str>> {
        let is_playing = self.topic == Topic::Adversary && self.scheme == Some(&OWN);
        is_playing.then(|| self.code.clone().unwrap_or_default())
    }

    /// The scheme that plays has to be told a bound.
    pub fn needs_a_guess(&self) -> bool {
        self.scheme
            .filter(|&scheme| *scheme != OWN)
            .is_some_and(|scheme| scheme.bounds_missing(&Settings::default()).next().is_some())
    }

    pub fn watched(&self) -> Vec<u64> {
        self.watched.clone().unwrap_or_else(|| (0..self.family().tail()).step_by(3).collect())
    }

    pub(super) fn family(&self) -> Family {
        Family { delay: self.get(Dial::Delay), space: self.get(Dial::Space) }
    }

    pub(super) fn choose(&mut self, explore: Explore) {
        match explore {
            Explore::Topic(topic) => self.topic = topic,
            Explore::Turn(dial, value) => {
                let range = dial.face().range;
                self.dials.insert(dial, value.clamp(*range.start(), *range.end()));
                match dial {
                    Dial::Saved => self.timetable = Timetable::default(),
                    Dial::Space => self.watched = None,
                    _ => {}
                }
            }
            Explore::Player(scheme) => self.scheme = scheme,
            Explore::StartAgain => self.timetable = Timetable::default(),
            Explore::Watch(place) => {
                let mut watched = self.watched();
                if watched.extract_if(.., |watched| *watched == place).count() == 0 {
                    watched.push(place);
                }
                watched.drain(..watched.len().saturating_sub(self.get(Dial::Space) as usize));
                self.watched = Some(watched);
            }
            _ if self.timetable.is_final(self.get(Dial::Saved)) => {}
            Explore::Spend => self.timetable.spend(),
            Explore::Wait(ticks) => self.timetable.wait(ticks),
            Explore::Hold => self.timetable.hold(),
        }
    }

    pub fn read(keys: &mut Keys) -> Result<Self> {
        let mut choices = Self {
            topic: keys.read("exhibit", Topic::named)?.unwrap_or_default(),
            scheme: keys.read("player", Scheme::named)?,
            code: keys.take("player-code").map(Arc::from),
            ..Self::default()
        };
        for dial in Dial::ALL {
            if let Some(value) = keys.read(dial.face().key, |text| dial.parse(text))? {
                choices.dials.insert(dial, value);
            }
        }
        let spent = keys.read("spent", |text| list_of(text, number))?.unwrap_or_default();
        let earliest = spent.last().map_or(1, |tick| tick.saturating_add(1));
        let now = keys.read("now", number)?.unwrap_or(earliest);
        choices.timetable =
            Timetable::new(spent, now, keys.is_on("hold")?, choices.get(Dial::Saved))?;
        choices.watched = keys.read("watch", |text| places(text, choices.family()))?;
        Ok(choices)
    }

    pub fn write(&self, keys: &mut Keys) {
        keys.add("exhibit", self.topic.name());
        for (dial, &value) in &self.dials {
            keys.add_some(dial.face().key, (value != dial.face().usual).then(|| dial.show(value)));
        }
        keys.add_some("player", self.scheme.map(|scheme| scheme.id));
        keys.add_some("player-code", self.code.as_ref());
        if !self.timetable.spent().is_empty() {
            keys.add_list("spent", self.timetable.spent());
        }
        keys.add_some("now", Some(self.timetable.now()).filter(|&now| now > 1));
        keys.add_switch("hold", self.timetable.is_holding());
        if let Some(watched) = &self.watched {
            keys.add_list("watch", watched.iter().map(|place| place + 1));
        }
    }
}

fn number(text: &str) -> Result<u64> {
    whole(text, input_limits::TICKS.most)
}

/// A link counts them from 1.
fn places(text: &str, family: Family) -> Result<Vec<u64>> {
    let (places, most, last) = (list_of(text, number)?, family.space, family.tail());
    if places.len() as u64 > most || !places.iter().all(|place| (1..=last).contains(place)) {
        return Err(Error::invalid(format!("it must be at most {most} places from 1 to {last}")));
    }
    Ok(places.iter().map(|place| place - 1).collect())
}
