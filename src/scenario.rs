//! A process, a scheme and its settings: all that decides a run.

use std::sync::Arc;

use crate::error::{Error, Result};
use crate::input_limits::SOLUTIONS;
use crate::process::{Timeline, pattern};
use crate::program::{Ending, Program, Tape, Taping};
#[cfg(feature = "tools")]
use crate::scheme::settings::{OF_THE_PROCESS, PREPROCESS};
use crate::scheme::typed::Choice;
use crate::scheme::{Scheme, Setting, Settings, Value, catalogue};
use crate::words::listed;

/// Nobody types a longer pattern, so it is not kept, but written anew when it is needed.
const LONGEST_TYPED: usize = 2 << 20;

/// A process, a scheme and its settings.
#[derive(Clone, Debug, PartialEq)]
pub struct Scenario {
    pub(crate) timeline: Timeline,
    /// The process as its author typed it, which is often shorter than a pattern made from it.
    pub(crate) typed: Option<Arc<str>>,
    /// The size that was asked for, if this is an example at another size than its own.
    pub(crate) size: Option<u64>,
    /// The program that the timeline is a recording of.
    pub(crate) tape: Option<Arc<Tape>>,
    pub(crate) scheme: &'static Scheme,
    /// Only settings that the scheme takes.
    pub(crate) settings: Settings,
}

impl Scenario {
    /// The process that a pattern such as `x31 .32 x` describes, under the `geometric` scheme.
    pub fn from_pattern(text: &str) -> Result<Self> {
        let timeline = pattern::parse(text)?;
        let typed = Some(text.trim()).filter(|text| text.len() <= LONGEST_TYPED).map(Arc::from);
        Ok(Self { typed, ..Self::new(timeline) })
    }

    /// The process with a solution on each of these steps, which increase from 1, under the
    /// `geometric` scheme.
    pub fn from_steps(steps: impl IntoIterator<Item = u64>) -> Result<Self> {
        let steps: Vec<_> = steps.into_iter().take(SOLUTIONS.most as usize + 1).collect();
        if steps.len() as u64 > SOLUTIONS.most {
            return Err(SOLUTIONS.overrun("the process has"));
        }
        Timeline::new(steps, 0).map(Self::new)
    }

    /// A recording of a program, under the `geometric` scheme. Of a program with more than
    /// 2,000,000 solutions or 10^8 steps, it has only the first part.
    pub fn from_program(program: &Program) -> Result<Self> {
        Self::untaped(program.clone()).taped(u64::MAX)
    }

    /// The same process under another scheme, with only the settings that `choice` has.
    pub fn with(self, choice: impl Choice) -> Result<Self> {
        let chosen = choice.chosen();
        Ok(Self { scheme: chosen.scheme, settings: chosen.settings()?, ..self })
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

    pub(crate) fn new(timeline: Timeline) -> Self {
        Self {
            timeline,
            typed: None,
            size: None,
            tape: None,
            scheme: &catalogue::GEOMETRIC,
            settings: Settings::default(),
        }
    }

    /// A scenario without a process, for its scheme and settings.
    pub(crate) fn empty() -> Self {
        Self::new(Timeline::default())
    }

    /// A program of which nothing is recorded yet.
    pub(crate) fn untaped(program: Program) -> Self {
        Self { tape: Some(Tape::blank(program).into()), ..Self::empty() }
    }

    /// Its program, if that has yet to be recorded to its end.
    pub(crate) fn program_to_tape(&self) -> Option<&Program> {
        self.tape.as_ref().filter(|tape| tape.ending == Ending::NotYet).map(|tape| &tape.program)
    }

    /// With its program recorded as far as `allowance` goes, unless that has been done.
    pub(crate) fn taped(self, mut allowance: u64) -> Result<Self> {
        self.taped_by(|taping| {
            taping.advance(&mut allowance);
            Ok(())
        })
    }

    /// Likewise, for as far as `advance` takes the recording.
    pub(crate) fn taped_by(self, advance: impl FnOnce(&mut Taping) -> Result<()>) -> Result<Self> {
        let Some(program) = self.program_to_tape() else { return Ok(self) };
        let mut taping = Taping::start(program)?;
        advance(&mut taping)?;
        self.with_taping(taping)
    }

    pub(crate) fn with_taping(self, taping: Taping) -> Result<Self> {
        let (tape, timeline) = taping.finish()?;
        Ok(Self { timeline, tape: Some(tape.into()), ..self })
    }

    pub(crate) fn under(self, scheme: &'static Scheme) -> Self {
        Self { scheme, settings: self.settings.filtered(|setting| scheme.takes(setting)), ..self }
    }

    pub(crate) fn set(mut self, setting: Setting, value: Option<Value>) -> Result<Self> {
        if !self.scheme.takes(setting) {
            return Err(Error::invalid(format!(
                "the scheme {} does not take the setting {}; it takes {}",
                self.scheme.id,
                setting.name,
                listed(self.scheme.all_settings().map(|setting| setting.name))
            )));
        }
        self.settings.set(setting, value);
        Ok(self)
    }
}

#[cfg(feature = "tools")]
impl Scenario {
    pub(crate) fn program(&self) -> Option<&Program> {
        self.tape.as_ref().map(|tape| &tape.program)
    }

    /// A program is the same however much of it has been recorded.
    pub(crate) fn has_the_process_of(&self, other: &Self) -> bool {
        match (self.program(), other.program()) {
            (Some(own), Some(other)) => own == other,
            (own, theirs) => own.or(theirs).is_none() && self.timeline == other.timeline,
        }
    }

    /// The same process, as a scheme sees it too, under another scheme with automatic settings.
    pub(crate) fn at_defaults_of(&self, scheme: &'static Scheme) -> Self {
        let settings = self.settings.filtered(|setting| OF_THE_PROCESS.contains(&setting));
        Self { scheme, settings, ..self.clone() }
    }

    /// What schemes are compared on. A script's set-up is left out for all of them, or for none.
    pub(crate) fn to_compare(&self) -> Self {
        let is_a_script = self.program().is_some_and(Program::is_a_script);
        let mut compared = self.clone();
        if is_a_script && self.settings.is_on(PREPROCESS) {
            compared.settings.set(PREPROCESS, None);
            (compared.timeline, compared.tape) = (self.timeline.preprocessed(), None);
        }
        compared
    }

    /// The process as a pattern, unless that would be longer than `most_bytes`.
    pub(crate) fn pattern(&self, most_bytes: usize) -> Option<String> {
        let typed = self.typed.as_deref().filter(|typed| typed.len() <= most_bytes);
        typed.map(str::to_owned).or_else(|| pattern::write(&self.timeline, most_bytes))
    }
}
