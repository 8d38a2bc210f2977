//! A second run on the same clock: another scheme on the same process, or a run that was pinned.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{Event, Experiment, Keeping, Work};
use crate::error::{Error, Result};
use crate::link::{Fetched, Keys, Reference, Source};
use crate::run::Run;
use crate::scenario::Scenario;
use crate::scene::Second;
use crate::scheme::settings::DELAY_BOUND;
use crate::scheme::{Scheme, Value};

#[derive(Clone, Copy, Debug)]
#[cfg_attr(test, derive(strum::VariantNames))]
pub enum ChooseSecond {
    /// A scheme, or no second run at all.
    With(Option<&'static Scheme>),
    Pin,
    /// Show only its outputs.
    Pale(bool),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum SecondChoice {
    Scheme(&'static Scheme),
    Pinned(Box<Reference>),
}

/// The second run as it is chosen, and as far as it has been made.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct SecondRun {
    pub choice: Option<SecondChoice>,
    pub is_pale: bool,
    #[serde(skip)]
    made: Option<(Scenario, Rc<Run>)>,
}

impl SecondRun {
    pub fn read(keys: &mut Keys) -> Result<Self> {
        let pinned = keys.read("pin", |link| {
            let mut pinned = Reference::read(&mut Keys::parse(link))?;
            pinned.load(&Fetched::default()).map(|()| SecondChoice::Pinned(pinned.into()))
        })?;
        let beside = keys.read("beside", Scheme::named)?.map(SecondChoice::Scheme);
        if beside.is_some() && pinned.is_some() {
            return Err(Error::invalid("it has both beside and pin, and can only show one"));
        }
        let choice = beside.or(pinned);
        Ok(Self { is_pale: choice.is_some() && keys.is_on("pale")?, choice, made: None })
    }

    pub fn write(&self, keys: &mut Keys) -> Option<()> {
        match &self.choice {
            None => {}
            Some(SecondChoice::Scheme(scheme)) => keys.add("beside", scheme.id),
            Some(SecondChoice::Pinned(pinned)) => {
                let mut link = Keys::default();
                pinned.write(&mut link)?;
                keys.add("pin", link);
            }
        }
        keys.add_switch("pale", self.is_pale);
        Some(())
    }

    /// Whether one link has room for it and for the process.
    pub fn fits_beside(&self, process: &Source) -> bool {
        let Some(SecondChoice::Pinned(pinned)) = &self.choice else { return true };
        pinned.source.as_ref().is_none_or(|pinned| pinned.fits_beside(process))
    }

    pub fn load(&mut self, fetched: &Fetched) -> Result<()> {
        match &mut self.choice {
            Some(SecondChoice::Pinned(pinned)) => pinned.load(fetched),
            _ => Ok(()),
        }
    }
}

impl Experiment {
    pub fn second_choice(&self) -> Option<&SecondChoice> {
        self.second_run.choice.as_ref()
    }

    pub fn is_pinned(&self) -> bool {
        matches!(self.second_choice(), Some(SecondChoice::Pinned(_)))
    }

    pub fn links_without_its_pin(&self) -> bool {
        matches!(self.keeping(), Keeping::InTheLink(own) if !self.second_run.fits_beside(own))
    }

    /// After an edit of a large process, it is the earlier one's until the new one is ready.
    pub fn second(&self) -> Option<Second<'_>> {
        let (_, run) = self.second_run.made.as_ref()?;
        Some(Second { run, is_pinned: self.is_pinned(), is_pale: self.second_run.is_pale })
    }

    pub fn choose_second(&mut self, chosen: ChooseSecond) -> Result<()> {
        let (choice, made) = match chosen {
            ChooseSecond::Pale(is_pale) => {
                self.second_run.is_pale = is_pale && self.second_choice().is_some();
                return Ok(());
            }
            ChooseSecond::With(scheme) => (scheme.map(SecondChoice::Scheme), None),
            ChooseSecond::Pin => {
                if !self.can_be_shared() {
                    return Err(Error::invalid(
                        "This process is too large to pin, since no link can hold it.",
                    ));
                }
                let made =
                    self.is_ready().then(|| (self.work.scenario.clone(), Rc::clone(&self.run)));
                (Some(SecondChoice::Pinned(self.reference().into())), made)
            }
        };
        if self.work.loan.is_the_pins && !matches!(chosen, ChooseSecond::Pin) {
            self.replace(self.work.repaid())?;
        }
        self.set_the_second(SecondRun {
            is_pale: self.second_run.is_pale && choice.is_some(),
            choice,
            made,
        });
        Ok(())
    }

    /// What the second run should be of, if that has yet to be made.
    pub(super) fn second_to_make(&self) -> Option<Scenario> {
        let wanted = match self.second_choice()? {
            SecondChoice::Scheme(scheme) => self.work.scenario.at_defaults_of(scheme),
            SecondChoice::Pinned(pinned) => pinned.scenario().ok()?,
        };
        self.second_run.made.as_ref().is_none_or(|(made, _)| *made != wanted).then_some(wanted)
    }

    pub(super) fn take_the_second(&mut self, run: Run) {
        self.second_run.made = self.second_to_make().map(|scenario| (scenario, Rc::new(run)));
        self.fit_the_clock();
    }

    pub(super) fn fit_the_clock(&mut self) {
        self.clock.fit(self.run.ticks().max(self.second().map_or(0, |second| second.run.ticks())));
    }

    /// The pinned run's `d`, if that was true of its process.
    fn pinned_delay_bound(&self) -> Option<u64> {
        let plan = &self.second().filter(|second| second.is_pinned)?.run.plan;
        plan.whole(DELAY_BOUND).filter(|_| plan.has_true_bounds())
    }

    /// While a run is pinned, its `d` stands in for the automatic one unless that would be false,
    /// so that the room sees one change at a time. Says so if it cannot.
    pub(super) fn hold_the_delay_bound(&self, work: &mut Work) -> Option<Event> {
        let Scenario { scheme, settings, .. } = &work.scenario;
        let is_automatic = scheme.takes(DELAY_BOUND) && settings.get(DELAY_BOUND).is_none();
        let held = self.pinned_delay_bound().filter(|_| is_automatic)?;
        let needed = work.scenario.plan().ok()?.1.whole(DELAY_BOUND)?;
        if needed < held {
            let scenario = work.scenario.clone().set(DELAY_BOUND, Some(Value::Whole(held))).ok()?;
            *work = Work {
                example: work.example,
                draft: work.draft.take(),
                ..work.borrowing(scenario)
            };
            work.loan.is_the_pins = true;
        }
        (needed > held).then_some(Event::BoundRaised { pinned: held, needed })
    }
}
