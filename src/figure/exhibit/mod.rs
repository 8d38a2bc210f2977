//! The Limits view's state: which exhibit is on show, what has been chosen, and what came of it.

mod dials;
mod topics;

pub use dials::Dial;
pub use topics::{Exhibit, Findings};

use std::rc::Rc;

use crate::analysis::lower_bounds::{Duel, Family, Player, Starvation, Timetable, Twins, WaysOut};
use crate::error::{Error, Result};
use crate::figure::Subject;
use crate::input_limits;
use crate::link::{Keys, Named, given_keys, switch, whole};
use crate::scheme::{Scheme, Settings};
use crate::words::Phrase;

#[derive(Clone, Copy, Debug)]
#[cfg_attr(test, derive(strum::VariantNames))]
pub enum Explore {
    Exhibit(Exhibit),
    Turn(Dial, u64),
    /// A built-in scheme, or else the student.
    Player(Option<&'static Scheme>),
    Spend,
    Wait(u64),
    Hold,
    StartAgain,
    /// Put a simulation before a place of the ending, or take it away.
    Watch(u64),
}

#[derive(Clone, Debug)]
pub struct Limits {
    pub exhibit: Exhibit,
    dials: [u64; Dial::ALL.len()],
    pub scheme: Option<&'static Scheme>,
    pub timetable: Timetable,
    /// The places that have a simulation, the longest-standing first. `None` spreads them evenly.
    watched: Option<Vec<u64>>,
    /// Worked out when the view is first visited.
    pub findings: Option<Rc<Findings>>,
}

impl Default for Limits {
    fn default() -> Self {
        let dials = Dial::ALL.map(|dial| dial.face().usual);
        Self {
            exhibit: Exhibit::default(),
            dials,
            scheme: None,
            timetable: Timetable::default(),
            watched: None,
            findings: None,
        }
    }
}

impl Limits {
    pub fn get(&self, dial: Dial) -> u64 {
        self.dials[dial as usize]
    }

    /// The scheme that plays has to be told a bound.
    pub fn needs_a_guess(&self) -> bool {
        self.scheme
            .is_some_and(|scheme| scheme.bounds_missing(&Settings::default()).next().is_some())
    }

    pub fn watched(&self) -> Vec<u64> {
        self.watched.clone().unwrap_or_else(|| (0..self.family().tail()).step_by(3).collect())
    }

    fn family(&self) -> Family {
        Family { delay: self.get(Dial::Delay), space: self.get(Dial::Space) }
    }

    fn run_exhibit(&self) -> Result<Findings> {
        let (family, seed) = (self.family(), self.get(Dial::Ending));
        Ok(match self.exhibit {
            Exhibit::Adversary => {
                let built_in =
                    self.scheme.map(|scheme| Player::Scheme(scheme, self.get(Dial::Guess)));
                let player = built_in.unwrap_or_else(|| Player::Student(self.timetable.clone()));
                Findings::Adversary(Duel::new(self.get(Dial::Saved), player)?)
            }
            Exhibit::Starvation => {
                Findings::Starvation(Starvation::new(self.get(Dial::Power))?.into())
            }
            Exhibit::Order => Findings::Order(WaysOut::new(family, seed)?.into()),
            Exhibit::Counting => Findings::Counting(Twins::new(family, seed, &self.watched())?),
        })
    }

    pub fn find(&mut self) -> Result<()> {
        if self.findings.is_none() {
            self.findings = Some(self.run_exhibit()?.into());
        }
        Ok(())
    }

    pub fn explore(&mut self, explore: Explore) -> Result<()> {
        let mut explored = Self { findings: None, ..self.clone() };
        explored.choose(explore);
        explored.find()?;
        *self = explored;
        Ok(())
    }

    pub fn sentence(&self) -> Phrase {
        Phrase::parse(&self.findings.as_deref().map(Findings::narrate).unwrap_or_default())
    }

    /// The counting argument is a table, and has no figure.
    pub fn subjects(&self) -> Vec<Subject> {
        let drawn = Some(self.exhibit).filter(|&exhibit| exhibit != Exhibit::Counting);
        drawn.map(Subject::Exhibit).into_iter().collect()
    }

    fn choose(&mut self, explore: Explore) {
        match explore {
            Explore::Exhibit(exhibit) => self.exhibit = exhibit,
            Explore::Turn(dial, value) => {
                let range = dial.face().range;
                self.dials[dial as usize] = value.clamp(*range.start(), *range.end());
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
                if watched.extract_if(.., |own| *own == place).count() == 0 {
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
        let mut limits = Self {
            exhibit: keys.read("exhibit", Exhibit::named)?.unwrap_or_default(),
            scheme: keys.read("player", Scheme::named)?,
            ..Self::default()
        };
        for dial in Dial::ALL {
            if let Some(value) = keys.read(dial.face().key, |text| dial.parse(text))? {
                limits.dials[dial as usize] = value;
            }
        }
        let spent = keys.read("spent", numbers)?.unwrap_or_default();
        let earliest = spent.last().map_or(1, |tick| tick.saturating_add(1));
        let now = keys.read("now", number)?.unwrap_or(earliest);
        let holding = keys.read("hold", switch)?.unwrap_or(false);
        limits.timetable = Timetable::new(spent, now, holding, limits.get(Dial::Saved))?;
        let family = limits.family();
        limits.watched = keys.read("watch", |text| match numbers(text)? {
            places
                if places.len() as u64 <= family.space
                    && places.iter().all(|place| (1..=family.tail()).contains(place)) =>
            {
                Ok(places.iter().map(|place| place - 1).collect())
            }
            _ => Err(Error::invalid(format!(
                "it must be at most {} places from 1 to {}",
                family.space,
                family.tail()
            ))),
        })?;
        Ok(limits)
    }

    /// The keys that [`Limits::read`] reads back, each after an `&`.
    pub fn link(&self) -> String {
        let list = |numbers: &[u64], first: u64| {
            numbers.iter().map(|number| (number + first).to_string()).collect::<Vec<_>>().join(",")
        };
        let dials = Dial::ALL.map(|dial| {
            (
                dial.face().key,
                (self.get(dial) != dial.face().usual).then(|| dial.show(self.get(dial))),
            )
        });
        let (spent, now) = (self.timetable.spent(), self.timetable.now());
        let others = [
            ("player", self.scheme.map(|scheme| scheme.id.to_owned())),
            ("spent", (!spent.is_empty()).then(|| list(spent, 0))),
            ("now", (now > 1).then(|| now.to_string())),
            ("hold", self.timetable.is_holding().then(|| "1".to_owned())),
            ("watch", self.watched.as_ref().map(|watched| list(watched, 1))),
        ];
        format!("&exhibit={}{}", self.exhibit.name(), given_keys(dials.into_iter().chain(others)))
    }
}

fn number(text: &str) -> Result<u64> {
    whole(text, input_limits::TICKS.most)
}

fn numbers(text: &str) -> Result<Vec<u64>> {
    text.split_terminator(',').map(number).collect()
}
