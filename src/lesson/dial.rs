//! A step's dial: one of the scheme's settings, as a slider on the slide.

use crate::error::{Error, Result};
use crate::figure::experiment::{Edit, Experiment, Field};
use crate::figure::{Figure, Showing};
use crate::scheme::settings::{Kind, REPLACED_BY_ZONES, ZONES};
use crate::scheme::{Setting, Value};
use crate::words::{listed, quoted};

/// A dial as a `stage` block asks for it: `budget`, or `budget 1 to 8`.
#[derive(Debug, PartialEq)]
pub struct Wish {
    setting: Setting,
    range: Option<(f64, f64)>,
    pub line: usize,
}

/// A setting is at most 2^53, so these numbers are exact.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Dial {
    pub setting: Setting,
    pub least: f64,
    pub most: f64,
}

impl Wish {
    pub fn parse(text: &str, line: usize) -> Result<Self> {
        let (name, ends) = match text.split_whitespace().collect::<Vec<_>>()[..] {
            [name] => (name, None),
            [name, least, "to", most] => (name, Some([least, most])),
            _ => {
                return Err(Error::malformed(format!(
                    "a dial is written as \"budget\" or \"budget 1 to 8\", not as {}",
                    quoted(text)
                )));
            }
        };
        let setting = Setting::named(&name.to_lowercase())?;
        if limits_of(setting).is_none() {
            return Err(Error::invalid(format!("a dial needs a number, and {name} is not one")));
        }
        let Some([least, most]) = ends else { return Ok(Self { setting, range: None, line }) };
        match number(&setting.parse(least)?).zip(number(&setting.parse(most)?)) {
            Some((from, to)) if from < to => Ok(Self { setting, range: Some((from, to)), line }),
            _ => {
                Err(Error::invalid(format!("a dial goes upwards, and {least} to {most} does not")))
            }
        }
    }

    /// The dial for this stage. Without a range, it goes up to twice the stage's value.
    pub fn on(&self, Figure { showing, experiment, .. }: &Figure) -> Result<Dial> {
        const FEWEST_NOTCHES: f64 = 7.0;
        let (setting, name) = (self.setting, self.setting.name);
        if *showing != Showing::Stage {
            return Err(Error::invalid("a dial needs a stage with one scheme"));
        }
        let offered = Dial::on_offer(experiment);
        let Some((lowest, highest)) = limits_of(setting).filter(|_| offered.contains(&setting))
        else {
            let others = match offered.as_slice() {
                [] => "its scheme has no number to set".to_owned(),
                others => format!("it has {}", listed(others.iter().map(|other| other.name))),
            };
            return Err(Error::invalid(format!("this stage has no {name} for a dial; {others}")));
        };
        let value = value_of(setting, experiment).as_ref().and_then(number);
        let (least, most) = match (self.range, value) {
            (Some((least, most)), Some(value)) if !(least..=most).contains(&value) => {
                return Err(Error::invalid(format!(
                    "this stage has {name} {value}, and the dial only goes from {least} to {most}"
                )));
            }
            (Some(range), _) => range,
            (None, value) => {
                let far = value.map_or(experiment.run.timeline.solutions() as f64, |now| 2.0 * now);
                (lowest, far.ceil().max(lowest + FEWEST_NOTCHES).min(highest))
            }
        };
        Ok(Dial { setting, least, most })
    }
}

impl Dial {
    /// The settings of a stage that are numbers, but for those that listed zones have replaced.
    pub fn on_offer(experiment: &Experiment) -> Vec<Setting> {
        let is_replaced = |setting: &Setting| {
            experiment.run.chosen.get(ZONES).is_some() && REPLACED_BY_ZONES.contains(setting)
        };
        let settings = experiment.work.scenario.scheme.all_settings();
        settings.filter(|setting| limits_of(*setting).is_some() && !is_replaced(setting)).collect()
    }

    /// `top` has none until it is chosen.
    pub fn value(self, experiment: &Experiment) -> Option<f64> {
        number(&value_of(self.setting, experiment)?)
    }

    pub fn notch(self) -> f64 {
        if self.setting.kind == Kind::Power { 0.1 } else { 1.0 }
    }

    /// It goes as typing does, so that a whole drag is one step of undo.
    pub fn turned_to(self, value: f64) -> Edit {
        let value = value.max(self.least).min(self.most);
        let text = match self.setting.kind {
            Kind::Power => format!("{value:.2}"),
            _ => format!("{value:.0}"),
        };
        Edit::Type(Field::Setting(self.setting), text)
    }

    /// One press of a key. A long dial takes no more of them than a short one.
    pub fn nudged(self, experiment: &Experiment, up: bool) -> Edit {
        const MOST_PRESSES: f64 = 80.0;
        let by = ((self.most - self.least) / self.notch() / MOST_PRESSES).ceil() * self.notch();
        self.turned_to(self.value(experiment).unwrap_or(self.most) + if up { by } else { -by })
    }
}

fn limits_of(setting: Setting) -> Option<(f64, f64)> {
    match setting.kind {
        Kind::Whole { least, most } => Some((least as f64, most as f64)),
        Kind::Power => Some((0.0, 8.0)),
        Kind::Switch | Kind::Steps | Kind::Text => None,
    }
}

/// The chosen value comes first, since the run may still be that of the one before.
fn value_of(setting: Setting, experiment: &Experiment) -> Option<Value> {
    let resolved = experiment.run.plan.settings.iter().find(|known| known.setting == setting);
    experiment.work.scenario.settings.get(setting).or_else(|| resolved?.value.clone())
}

fn number(value: &Value) -> Option<f64> {
    match *value {
        Value::Whole(whole) => Some(whole as f64),
        Value::Real(real) => Some(real),
        Value::Switch(_) | Value::Steps(_) | Value::Text(_) => None,
    }
}
