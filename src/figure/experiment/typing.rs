//! Typing a pattern, a program or a setting. Each keystroke runs, and a fault loses nothing.

use super::history::Version;
use super::work::TypedText;
use super::{Event, Experiment, Work};
use crate::error::{Error, Result};
use crate::process::Timeline;
use crate::program::{Language, Program};
use crate::python;
use crate::scenario::Scenario;
use crate::scheme::settings::CODE;
use crate::scheme::{Setting, Value};

/// A text area slows down long before the limit on a file is reached.
pub const LONGEST_EDITED: usize = 300_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    /// The pattern, or the program.
    Process,
    Setting(Setting),
}

/// Keystrokes in one field, which make one step of undo.
#[derive(Clone, Debug)]
pub struct Typing {
    field: Field,
    /// The process before the first of them. Its labels outlast a pattern that is half typed.
    original: Timeline,
    /// The field was empty only because the pattern was hidden, or too long to show.
    began_blank: bool,
    recorded: bool,
    ended: bool,
    /// A setting's text. That of the process belongs to the work.
    setting: Option<TypedText>,
}

impl Experiment {
    /// What a field shows: the text that was typed, or else its value. An automatic value is empty.
    pub fn text_of(&self, field: Field) -> String {
        let text = match field {
            Field::Process => self.source().map(str::to_owned),
            Field::Setting(setting) => (self.draft_in(field).map(|draft| draft.text.to_string()))
                .or_else(|| Some(self.work.scenario.settings.get(setting)?.to_string())),
        };
        text.unwrap_or_default()
    }

    /// The pattern or the program as it is typed, unless the pattern is too long to show.
    pub fn source(&self) -> Option<&str> {
        let written =
            self.program().map(|program| &*program.text).or(self.written.pattern.as_deref());
        self.work.draft.as_ref().map(|draft| &*draft.text).or(written)
    }

    pub fn fault_in(&self, field: Field) -> Option<&Error> {
        self.draft_in(field)?.fault.as_ref()
    }

    /// The fault in the field that was typed in last, or else in the process's text.
    pub fn fault(&self) -> Option<&Error> {
        let latest = self.typing.as_ref().and_then(|typing| self.fault_in(typing.field));
        latest.or(self.fault_in(Field::Process))
    }

    pub fn pattern_is_too_long(&self) -> bool {
        self.program().is_none() && self.written.pattern.is_none()
    }

    /// The language of the program's text, which may have been typed over with another.
    pub fn language(&self) -> Option<Language> {
        self.language_of(self.work.draft.as_ref().map_or("", |draft| &draft.text))
    }

    pub fn language_of(&self, text: &str) -> Option<Language> {
        self.program().map(|program| Language::of_text(text).unwrap_or(program.language))
    }

    fn draft_in(&self, field: Field) -> Option<&TypedText> {
        match field {
            Field::Process => self.work.draft.as_ref(),
            Field::Setting(_) => {
                self.typing.as_ref().filter(|typing| typing.field == field)?.setting.as_ref()
            }
        }
    }

    pub(super) fn is_typing_the_scheme(&self) -> bool {
        self.typing.as_ref().is_some_and(|it| it.field == Field::Setting(CODE) && !it.ended)
    }

    pub(super) fn end_typing(&mut self) {
        self.typing.iter_mut().for_each(|typing| typing.ended = true);
    }

    pub(super) fn type_in(&mut self, field: Field, text: &str) -> Result<()> {
        let under_way = self.typing.take().filter(|typing| typing.field == field && !typing.ended);
        let mut typing = under_way.unwrap_or_else(|| Typing {
            field,
            original: self.work.scenario.timeline.clone(),
            began_blank: self.pattern_is_too_long() || self.hides_the_process(),
            recorded: false,
            ended: false,
            setting: None,
        });
        let mut before = self.version();
        match field {
            Field::Process => self.type_process(text, &typing)?,
            Field::Setting(setting) => {
                typing.setting = Some(self.type_setting(setting, text));
                before = Version { sight: None, ..before };
            }
        }
        typing.recorded = typing.recorded || self.record(before);
        self.typing = Some(typing);
        Ok(())
    }

    fn type_setting(&mut self, setting: Setting, text: &str) -> TypedText {
        let value = if text.trim().is_empty() { "auto" } else { text };
        let scenario = match value.trim() {
            _ if setting.is_a_text() => {
                self.work.scenario.clone().set(setting, Some(Value::Text(text.into())))
            }
            "auto" if self.conceals_automatic => {
                Err(Error::invalid("this field needs a number of your own"))
            }
            _ => self.work.scenario.clone().with_setting(setting.name, value),
        };
        let set = scenario.and_then(|scenario| self.replace(self.work.choosing(setting, scenario)));
        self.event = Some(Event::Changed);
        TypedText { text: text.into(), fault: set.err() }
    }

    fn type_process(&mut self, text: &str, typing: &Typing) -> Result<()> {
        let draft = |fault| Some(TypedText { text: text.into(), fault });
        let earlier = self.work.scenario.clone();
        let language = self.language_of(text);
        if language == Some(Language::Python) {
            let mut work = self.work.clone();
            if self.program().is_none_or(|program| program.language != Language::Python) {
                let unrun = Scenario::untaped(Program::new(Language::Python, text)?);
                work = Work::new(python::as_it_opens(unrun));
            }
            return self.replace(Work { draft: draft(None), ..work });
        }
        let typed = match language {
            Some(language) => Program::new(language, text).map(Scenario::untaped),
            None => typing.pattern(text),
        };
        let replaced = typed.and_then(|typed| {
            let example = self.work.example.filter(|_| typed.has_the_process_of(&earlier));
            let size = earlier.size.filter(|_| example.is_some());
            let work = self.work.on_process_of(Scenario { size, ..typed });
            self.replace(Work { example, draft: draft(None), ..work })
        });
        if let Err(fault) = replaced {
            return self.replace(Work { draft: draft(Some(fault)), ..self.work.clone() });
        }
        if !self.work.scenario.has_the_process_of(&earlier) {
            (self.look.room, self.look.windows) = (0, [None; 2]);
        }
        let (original, timeline) = (&typing.original, &self.work.scenario.timeline);
        if self.program().is_none() && original.is_named() && !timeline.is_named() {
            let (labels, solutions) = (original.solutions(), timeline.solutions());
            self.event = Some(Event::LabelsDropped { labels, solutions });
        }
        Ok(())
    }
}

impl Typing {
    /// With as many solutions as the original, each keeps its label and its size.
    fn pattern(&self, text: &str) -> Result<Scenario> {
        if self.began_blank && text.trim().is_empty() {
            return Ok(Scenario::new(self.original.clone()));
        }
        let mut typed = Scenario::from_pattern(text).map_err(|error| error.within("Pattern"))?;
        typed.timeline = self.original.moved_to(&typed.timeline).unwrap_or(typed.timeline);
        Ok(typed)
    }
}
