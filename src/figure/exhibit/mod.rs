//! An exhibit on the limits of the method: what has been chosen, and what came of it.

mod choices;
mod dials;
mod topics;

pub use choices::Choices;
pub use dials::Dial;
pub use topics::{Findings, Topic};

use std::rc::Rc;

use super::experiment::Experiment;
use crate::analysis::lower_bounds::{Duel, Player, Starvation, Twins, WaysOut};
use crate::error::{Error, Result};
use crate::python::Lab;
use crate::scheme::Scheme;
use crate::scheme::catalogue::OWN;
use crate::words::Phrase;

#[derive(Clone, Copy, Debug)]
#[cfg_attr(test, derive(strum::VariantNames))]
pub enum Explore {
    Topic(Topic),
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

#[derive(Clone, Debug, Default)]
pub struct Exhibit {
    pub choices: Choices,
    /// Worked out when it is first on show.
    pub findings: Option<Rc<Findings>>,
    /// Why there are none, when the player is a scheme of one's own.
    pub hitch: Option<Error>,
}

impl Exhibit {
    pub fn find(&mut self, lab: &Lab) -> Result<()> {
        if self.findings.is_none() {
            match run(&self.choices, lab) {
                Err(hitch) if self.choices.own_player().is_some() => self.hitch = Some(hitch),
                found => (self.findings, self.hitch) = (Some(found?.into()), None),
            }
        }
        Ok(())
    }

    pub fn explore(&mut self, explore: Explore, experiment: &Experiment) -> Result<()> {
        let mut explored = Self { choices: self.choices.clone(), ..Self::default() };
        explored.choices.choose(explore);
        if let Explore::Player(player) = explore {
            explored.choices.code = (player == Some(&OWN)).then(|| experiment.work.code().into());
        }
        explored.find(&experiment.lab).map(|()| *self = explored)
    }

    pub fn sentence(&self) -> Phrase {
        if let Some(hitch) = &self.hitch {
            return Phrase::parse(&Phrase::escape(&format!(
                "Your scheme has not played: {hitch}."
            )));
        }
        Phrase::parse(&self.findings.as_deref().map(Findings::narrate).unwrap_or_default())
    }
}

fn run(choices: &Choices, lab: &Lab) -> Result<Findings> {
    let (family, seed) = (choices.family(), choices.get(Dial::Ending));
    Ok(match choices.topic {
        Topic::Adversary => {
            let player = match choices.scheme {
                _ if let Some(code) = choices.own_player() => Player::Own(code, lab.clone()),
                Some(scheme) => Player::Scheme(scheme, choices.get(Dial::Guess)),
                None => Player::Student(choices.timetable.clone()),
            };
            Findings::Adversary(Duel::new(choices.get(Dial::Saved), player)?)
        }
        Topic::Starvation => {
            Findings::Starvation(Starvation::new(choices.get(Dial::Power))?.into())
        }
        Topic::Order => Findings::Order(WaysOut::new(family, seed)?.into()),
        Topic::Counting => Findings::Counting(Twins::new(family, seed, &choices.watched())?),
    })
}
