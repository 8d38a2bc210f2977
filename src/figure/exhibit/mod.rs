//! An exhibit on the limits of the method: what has been chosen, and what came of it.

mod choices;
mod dials;
mod topics;

pub use choices::Choices;
pub use dials::Dial;
pub use topics::{Findings, Topic};

use std::rc::Rc;

use crate::analysis::lower_bounds::{Duel, Player, Starvation, Twins, WaysOut};
use crate::error::Result;
use crate::scheme::Scheme;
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
}

impl Exhibit {
    pub fn find(&mut self) -> Result<()> {
        if self.findings.is_none() {
            self.findings = Some(run(&self.choices)?.into());
        }
        Ok(())
    }

    pub fn explore(&mut self, explore: Explore) -> Result<()> {
        let mut choices = self.choices.clone();
        choices.choose(explore);
        *self = Self { findings: Some(run(&choices)?.into()), choices };
        Ok(())
    }

    pub fn sentence(&self) -> Phrase {
        Phrase::parse(&self.findings.as_deref().map(Findings::narrate).unwrap_or_default())
    }
}

fn run(choices: &Choices) -> Result<Findings> {
    let (family, seed) = (choices.family(), choices.get(Dial::Ending));
    Ok(match choices.topic {
        Topic::Adversary => {
            let player = match choices.scheme {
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
