//! The values that a setting takes, and those that have been chosen.

mod list;

use std::fmt;
use std::sync::Arc;

pub use list::*;

use crate::error::{Error, Result};
use crate::input_limits;
use crate::words::{grouped, listed, quoted, ungrouped};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Setting {
    /// As in the command and in links. JSON has `_` for `-`.
    pub name: &'static str,
    pub title: &'static str,
    /// Its letter in the pseudocode, if it has one.
    pub symbol: &'static str,
    pub help: &'static str,
    pub kind: Kind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Whole {
        least: u64,
        most: u64,
    },
    /// 0, or from 0.01 to 8.
    Power,
    Switch,
    /// Strictly increasing steps.
    Steps,
    /// It has no flag, and no field among the others.
    Text,
}

impl Setting {
    pub fn named(name: &str) -> Result<Self> {
        let dashed = name.replace('_', "-");
        ALL.into_iter().find(|setting| setting.name == dashed).ok_or_else(|| {
            let known = listed(ALL.iter().filter(|it| !it.is_a_text()).map(|it| it.name));
            Error::invalid(format!(
                "there is no setting {}; the settings are {known}",
                quoted(name)
            ))
        })
    }

    pub fn is_a_text(self) -> bool {
        self.kind == Kind::Text
    }

    #[cfg(feature = "tools")]
    pub fn json_name(self) -> String {
        self.name.replace('-', "_")
    }

    /// Whether a report should name the value. A switch that is off goes without saying, unless it
    /// is one of the paper's rules.
    pub fn is_telling(self, value: &Value) -> bool {
        *value != Value::Switch(false) || self == RESTART
    }

    /// The setting with a value, in words: `budget 2`, `retire`, `no retire`.
    pub fn describe(self, value: Value) -> String {
        match value {
            Value::Switch(true) => self.name.to_owned(),
            Value::Switch(false) => format!("no {}", self.name),
            Value::Whole(whole) => format!("{} {}", self.name, grouped(whole)),
            Value::Text(_) => format!("its {}", self.name),
            Value::Real(_) | Value::Steps(_) => format!("{} {value}", self.name),
        }
    }

    /// The value `by` notches from `value`, if that is in range.
    #[cfg(feature = "tools")]
    pub fn nudged(self, value: Option<Value>, by: i8) -> Option<Value> {
        let next = match value.unwrap_or(Value::Whole(0)) {
            Value::Whole(whole) => Value::Whole(whole.checked_add_signed(by.into())?),
            Value::Real(real) => Value::Real(((real * 10.0).round() + f64::from(by)) / 10.0),
            Value::Switch(on) => Value::Switch(!on),
            Value::Steps(_) | Value::Text(_) => return None,
        };
        self.check(next).ok()
    }

    pub fn parse(self, text: &str) -> Result<Value> {
        let text = if self.is_a_text() { text } else { text.trim() };
        let value = match (self.kind, text) {
            (Kind::Whole { .. }, _) => ungrouped(text).map(Value::Whole),
            (Kind::Power, _) => text.replace(',', ".").parse().ok().map(Value::Real),
            (Kind::Switch, "1" | "true") => Some(Value::Switch(true)),
            (Kind::Switch, "0" | "false") => Some(Value::Switch(false)),
            (Kind::Switch, _) => None,
            (Kind::Text, _) => Some(Value::Text(text.into())),
            (Kind::Steps, _) => {
                Some(Value::Steps(parse_steps(text).map_err(|error| error.within(self.name))?))
            }
        };
        self.check(value.ok_or_else(|| self.refusal(text))?)
    }

    /// The value as the setting holds it, if it is in range.
    pub fn check(self, value: Value) -> Result<Value> {
        match (self.kind, value) {
            (Kind::Whole { least, most }, Value::Whole(whole))
                if (least..=most).contains(&whole) =>
            {
                Ok(Value::Whole(whole))
            }
            (Kind::Power, Value::Whole(whole)) => self.check(Value::Real(whole as f64)),
            (Kind::Power, Value::Real(power)) if power == 0.0 || (0.01..=8.0).contains(&power) => {
                Ok(Value::Real(power.abs()))
            }
            (Kind::Text, Value::Text(text)) => Ok(Value::Text(text)),
            (Kind::Switch, Value::Switch(on)) => Ok(Value::Switch(on)),
            (Kind::Steps, Value::Steps(steps)) => {
                check_steps(&steps).map_err(|error| error.within(self.name))?;
                Ok(Value::Steps(steps))
            }
            (_, value) => Err(self.refusal(&value.to_string())),
        }
    }

    fn refusal(self, given: &str) -> Error {
        let range = match self.kind {
            Kind::Whole { least, most } => {
                format!("a whole number from {least} to {}", grouped(most))
            }
            Kind::Power => "0, or a number from 0.01 to 8".to_owned(),
            Kind::Switch => "1 (on) or 0 (off)".to_owned(),
            Kind::Steps => "a list of steps".to_owned(),
            Kind::Text => "a text".to_owned(),
        };
        Error::invalid(format!("{} must be {range}, not {}", self.name, quoted(given)))
    }
}

/// Reads `2,4,6,10`, with commas or spaces between the steps.
fn parse_steps(text: &str) -> Result<Vec<u64>> {
    let words = text.split([',', ' ']).filter(|word| !word.is_empty());
    words.map(|word| word.parse().map_err(|_| no_step(word))).collect()
}

fn check_steps(steps: &[u64]) -> Result<()> {
    input_limits::ZONES.check("there are", steps.len() as u64)?;
    if steps.is_empty() {
        return Err(Error::invalid("give the last step of at least one zone, as in 2,4,6,10"));
    }
    if let Some(step) = steps.iter().find(|step| !(1..=input_limits::TICKS.most).contains(*step)) {
        return Err(no_step(&step.to_string()));
    }
    if let Some([earlier, step]) = steps.array_windows().find(|[earlier, step]| earlier >= step) {
        return Err(Error::invalid(format!(
            "each zone must end after the one before, but {step} follows {earlier}"
        )));
    }
    Ok(())
}

fn no_step(word: &str) -> Error {
    let most = grouped(input_limits::TICKS.most);
    Error::invalid(format!("{} is not a whole number from 1 to {most}", quoted(word)))
}

#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
#[serde(
    untagged,
    expecting = "a setting is a number, true, false, a list of whole numbers or a text"
)]
pub enum Value {
    Whole(u64),
    Real(f64),
    Switch(bool),
    Steps(Vec<u64>),
    Text(Arc<str>),
}

impl Value {
    pub fn whole(&self) -> Option<u64> {
        if let Self::Whole(whole) = *self { Some(whole) } else { None }
    }
}

/// The text that [`Setting::parse`] reads back.
impl fmt::Display for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Whole(whole) => whole.fmt(formatter),
            Self::Real(real) => real.fmt(formatter),
            Self::Switch(on) => u8::from(*on).fmt(formatter),
            Self::Text(text) => text.fmt(formatter),
            Self::Steps(steps) => {
                Vec::from_iter(steps.iter().map(u64::to_string)).join(",").fmt(formatter)
            }
        }
    }
}

/// The values that someone chose. Every other setting is automatic.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Settings([Option<Value>; ALL.len()]);

impl Settings {
    pub fn get(&self, setting: Setting) -> Option<Value> {
        self.0[Self::place_of(setting)?].clone()
    }

    /// Chooses a value, or with `None` goes back to the automatic one.
    pub fn set(&mut self, setting: Setting, value: Option<Value>) {
        if let Some(place) = Self::place_of(setting) {
            self.0[place] = value;
        }
    }

    fn place_of(setting: Setting) -> Option<usize> {
        ALL.iter().position(|known| known.name == setting.name)
    }

    pub fn whole(&self, setting: Setting) -> Option<u64> {
        self.get(setting)?.whole()
    }

    /// It is empty unless one was chosen.
    pub fn text(&self, setting: Setting) -> &str {
        match Self::place_of(setting).and_then(|place| self.0[place].as_ref()) {
            Some(Value::Text(text)) => text,
            _ => "",
        }
    }

    pub fn is_on(&self, setting: Setting) -> bool {
        self.get(setting) == Some(Value::Switch(true))
    }

    /// Only the choices for which `keep` holds.
    pub fn filtered(&self, keep: impl Fn(Setting) -> bool) -> Self {
        Self(std::array::from_fn(|index| self.0[index].clone().filter(|_| keep(ALL[index]))))
    }

    #[cfg(feature = "tools")]
    pub fn iter(&self) -> impl Iterator<Item = (Setting, Value)> {
        ALL.iter().zip(&self.0).filter_map(|(setting, value)| Some((*setting, value.clone()?)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bad_zones_name_their_fault() {
        assert_eq!(ZONES.parse(" 2, 4 6,").unwrap().to_string(), "2,4,6");
        let many = Value::Steps((1..=65).collect()).to_string();
        for (text, fault) in [
            ("", "at least one zone"),
            ("0,2", "\"0\" is not a whole number from 1"),
            ("2,4.5", "\"4.5\" is not a whole number"),
            ("2,8,8", "8 follows 8"),
            (&many, "65 zones; the limit is 64"),
        ] {
            let error = ZONES.parse(text).unwrap_err().to_string();
            assert!(error.starts_with("zones: ") && error.contains(fault), "{error}");
        }
    }
}
