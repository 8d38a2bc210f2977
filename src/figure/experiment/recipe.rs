//! All that it takes to make an experiment again, and putting other work in an experiment's place.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::inspection::Inspection;
use super::loan::Loan;
use super::look::Extras;
use super::second::SecondRun;
use super::{Edit, Experiment, Field, Look, Stored, Work};
use crate::error::Result;
use crate::link::{Fetched, Keys, Reference, Source};
use crate::scene::Scale;
use crate::scheme::{Setting, Settings};

/// What a link says of an experiment, but for the tick.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Recipe {
    pub scenario: Reference,
    look: Look,
    pub extras: Extras,
    second: SecondRun,
}

/// What no link says of it.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Unfinished {
    pub dormant: Settings,
    #[serde(default, skip_serializing_if = "Loan::is_empty")]
    pub loan: Loan,
    /// Or one that has yet to run.
    pub faulty_text: Option<Rc<str>>,
}

impl Recipe {
    pub fn show_every_part(&mut self) {
        self.look.omitted = Default::default();
    }

    pub fn read(keys: &mut Keys) -> Result<Self> {
        let scenario = Reference::read(keys)?;
        Ok(Self {
            extras: Extras::read(keys, scenario.is_a_program() != Some(false))?,
            look: Look::read(keys, Look::usual_for(scenario.example()))?,
            second: SecondRun::read(keys)?,
            scenario,
        })
    }

    /// Fails if the process is too large for a link, and has not been stored.
    pub fn write(&self, keys: &mut Keys) -> Option<()> {
        self.scenario.write(keys)?;
        self.look.write(keys, Look::usual_for(self.scenario.example()));
        self.extras.write(keys);
        if self.second.fits_beside(self.scenario.source.as_ref()?) {
            self.second.write(keys)?;
        }
        Some(())
    }

    pub fn load(&mut self, fetched: &Fetched) -> Result<()> {
        self.scenario.load(fetched).and_then(|()| self.second.load(fetched))
    }

    pub fn work(&self) -> Result<Work> {
        Ok(Work { example: self.scenario.example(), ..Work::new(self.scenario.scenario()?) })
    }
}

impl Experiment {
    pub fn recipe(&self) -> Recipe {
        let usual_room = Scale::of_steps(&self.run, Some(false), 0).extent();
        let room = if self.look.room > usual_room { self.look.room } else { 0 };
        let look = Look { room, ..self.look };
        Recipe {
            scenario: self.reference(),
            look,
            extras: self.extras,
            second: self.second_run.clone(),
        }
    }

    pub fn unfinished(&self) -> Unfinished {
        let faulty = self
            .work
            .draft
            .as_ref()
            .filter(|draft| draft.fault.is_some() || self.is_ahead_of_its_run());
        let faulty_text = faulty.map(|draft| Rc::clone(&draft.text));
        Unfinished { dormant: self.work.dormant.clone(), loan: self.work.loan.clone(), faulty_text }
    }

    /// Starts over with `work`, and all else as the recipe has it.
    pub fn set_up(&mut self, work: Work, recipe: &Recipe, tick: u64) -> Result<()> {
        // An earlier pin has no say in the new work's settings.
        let earlier = std::mem::take(&mut self.second_run);
        self.start_over(work, recipe.look, tick).inspect_err(|_| self.second_run = earlier)?;
        self.set_the_second(recipe.second.clone());
        (self.extras, self.preset) = (recipe.extras, preset_of(&self.work).unwrap_or_default());
        if let Some(Source::Stored(name)) = &recipe.scenario.source {
            self.note_stored(&Stored {
                process: recipe.scenario.scenario()?,
                name: Some(Rc::clone(name)),
            });
        }
        Ok(())
    }

    /// A recipe for the work that is here already only changes the look, and so leaves what is
    /// unfinished, and a pin that no link has room for. Without a tick, such work keeps its own.
    pub fn follow(&mut self, recipe: &Recipe, tick: Option<u64>) -> Result<()> {
        let (work, named) = (recipe.work()?, |work: &Work| (work.example, work.scenario.size));
        if named(&work) == named(&self.work) && work.runs_as(&self.work) {
            let mut recipe = recipe.clone();
            if recipe.second.choice.is_none() && self.links_without_its_pin() {
                recipe.second = self.second_run.clone();
            }
            self.set_up(self.work.clone(), &recipe, tick.unwrap_or(self.intended_tick()))
        } else {
            self.set_up(work, recipe, tick.unwrap_or(0))
        }
    }

    pub fn resume(&mut self, Unfinished { dormant, loan, faulty_text }: &Unfinished) -> Result<()> {
        for (setting, value) in dormant.iter() {
            self.work.dormant.set(setting, Some(value));
        }
        if !loan.is_empty() {
            self.work.loan = loan.clone();
        }
        if let Some(text) = faulty_text {
            self.edit(Edit::Type(Field::Process, text.to_string()))?;
            self.end_typing();
        }
        Ok(())
    }

    /// Other work in this one's place, as its example is usually shown.
    pub fn take_example(&mut self, work: Work) -> Result<()> {
        let look = Look::usual_for(work.example);
        self.take_as(work.keeping_the_code_of(&self.work), look, 0)
    }

    /// Other work in this one's place, under the same overlays.
    pub fn take_work(&mut self, work: Work, tick: u64) -> Result<()> {
        self.take_as(work.keeping_the_code_of(&self.work), self.look.unframed(), tick)
    }

    /// The same things stay beside it.
    fn take_as(&mut self, work: Work, look: Look, tick: u64) -> Result<()> {
        let inspection = Inspection { lane: None, alone: None, ..self.extras.inspection };
        let (extras, second) = (Extras { inspection, ..self.extras }, self.second_run.clone());
        let scenario = Reference::new(work.scenario.clone(), None);
        self.set_up(work, &Recipe { scenario, look, extras, second }, tick)
    }

    /// How many of the scheme's settings are no longer as they came.
    pub fn changed_settings(&self) -> usize {
        let (scenario, preset) = (&self.work.scenario, preset_of(&self.work));
        let preset = preset.as_ref().unwrap_or(&self.preset);
        let is_changed = |&setting: &Setting| scenario.settings.get(setting) != preset.get(setting);
        scenario.scheme.all_settings().filter(is_changed).filter(|it| !it.is_a_text()).count()
    }
}

fn preset_of(work: &Work) -> Option<Settings> {
    Some(work.example?.choices().ok()?.settings)
}
