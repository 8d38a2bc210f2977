//! A process, a scheme and its settings: all that decides a run.

use std::sync::Arc;

use crate::error::{Error, Result};
use crate::examples::Example;
use crate::format::pattern;
use crate::process::Timeline;
use crate::run::{Recording, Run};
use crate::scheme::{Scheme, Setting, Settings, Value, catalogue};
use crate::words::listed;

/// A process, a scheme and its settings.
#[derive(Clone, Debug, PartialEq)]
pub struct Scenario {
    pub(crate) timeline: Timeline,
    /// The process as its author typed it, which is often shorter than a pattern made from it.
    pub(crate) typed: Option<Arc<str>>,
    /// The size that was asked for, if this is an example at another size than its own.
    pub(crate) size: Option<u64>,
    pub(crate) scheme: &'static Scheme,
    /// Only settings that the scheme takes.
    pub(crate) settings: Settings,
}

impl Scenario {
    /// The process that a pattern such as `x31 .32 x` describes, under the `geometric` scheme.
    pub fn from_pattern(text: &str) -> Result<Self> {
        Ok(Self { typed: Some(text.trim().into()), ..Self::new(pattern::parse(text)?) })
    }

    /// A built-in example, with its own scheme and settings.
    pub fn from_example(name: &str) -> Result<Self> {
        Example::named(name)?.scenario()
    }

    /// Changes the scheme, keeping the settings that the new one takes too.
    pub fn with_scheme(self, id: &str) -> Result<Self> {
        Ok(self.under(Scheme::named(id)?))
    }

    /// Chooses a setting, such as `("budget", "4")` or `("retire", "1")`.
    /// The value `auto` goes back to the automatic one.
    pub fn with_setting(self, name: &str, value: &str) -> Result<Self> {
        let setting = Setting::named(name)?;
        let value = if value.trim() == "auto" { None } else { Some(setting.parse(value)?) };
        self.set(setting, value)
    }

    /// Runs the scheme to its end. Fails if its bound or its length would pass 2^53 ticks.
    pub fn run(&self) -> Result<Run> {
        self.record()?.finish()
    }

    pub(crate) fn record(&self) -> Result<Recording> {
        Recording::start(&self.timeline, self.scheme, &self.settings)
    }

    pub(crate) fn new(timeline: Timeline) -> Self {
        Self {
            timeline,
            typed: None,
            size: None,
            scheme: &catalogue::GEOMETRIC,
            settings: Settings::default(),
        }
    }

    pub(crate) fn under(self, scheme: &'static Scheme) -> Self {
        Self { scheme, settings: self.settings.filtered(|setting| scheme.takes(setting)), ..self }
    }

    pub(crate) fn set(mut self, setting: Setting, value: Option<Value>) -> Result<Self> {
        if !self.scheme.takes(setting) {
            return Err(Error::new(format!(
                "the scheme {} does not take the setting {}; it takes {}",
                self.scheme.id,
                setting.name,
                listed(self.scheme.all_settings().map(|setting| setting.name))
            )));
        }
        self.settings.set(setting, value);
        Ok(self)
    }

    /// The process as a pattern, unless that would be longer than `most_bytes`.
    pub(crate) fn pattern(&self, most_bytes: usize) -> Option<String> {
        let typed = self.typed.as_deref().filter(|typed| typed.len() <= most_bytes);
        typed.map(str::to_owned).or_else(|| pattern::write(&self.timeline, most_bytes))
    }
}
