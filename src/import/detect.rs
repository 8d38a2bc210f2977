//! What a file is: as its user says, or else as its name does, or else as its text shows.

use super::doubts::is_never_silent;
use super::header::{self, Likeness};
use super::text::head;
use super::{Format, Matcher, Options, records};
use crate::process::pattern;
use crate::program::Language;

/// Each has one reader.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Pattern,
    StepList,
    /// Nothing shows what it is, and any text can be read as a step list.
    Unknown,
    Table,
    /// A solver's own output, of which only some lines are solutions.
    Lines,
    /// These three are JSON.
    Array,
    Records,
    Scenario,
    Program(Language),
    Lesson,
}

/// By its name.
pub fn is_a_lesson(name: &str) -> bool {
    [".md", ".qmd", ".rmd", ".markdown"].iter().any(|ending| name.to_lowercase().ends_with(ending))
}

pub fn detect(name: &str, text: &str, options: &Options) -> Kind {
    if options.format.is_none() && is_a_lesson(name) {
        return Kind::Lesson;
    }
    let matcher = options.matching.as_deref().map(Matcher::new);
    if options.time_after.is_some()
        || matcher.is_some_and(|built| built.is_ok_and(|matcher| matcher.has_a_time()))
    {
        return Kind::Lines;
    }
    match options.format.or(Format::of_file(name)).or_else(|| plain_to_see(text, options)) {
        None => Kind::Unknown,
        Some(Format::Pattern) => Kind::Pattern,
        Some(Format::StepList) => Kind::StepList,
        Some(Format::Table) => Kind::Table,
        Some(Format::Json) if records::are_in(text) => Kind::Records,
        Some(Format::Json) if text.trim_start().starts_with('[') => Kind::Array,
        Some(Format::Json) => Kind::Scenario,
        Some(Format::Program(language)) => Kind::Program(language),
    }
}

fn plain_to_see(text: &str, options: &Options) -> Option<Format> {
    if pattern::check(text).is_ok() {
        return Some(Format::Pattern);
    }
    // Silent steps speak for a step list, whatever its labels look like.
    let (is_never_silent, is_a_log) = (is_never_silent(text), options.are_for_a_log());
    if is_json(text.trim())
        || (is_never_silent && records::are_plain_to_see(text))
        || (is_a_log && records::are_in(text))
    {
        return Some(Format::Json);
    }
    if let Some(language) = Language::of_text(head(text)) {
        return Some(Format::Program(language));
    }
    let is_a_table = is_a_log
        || match header::likeness(text) {
            Likeness::Certain => true,
            Likeness::Likely => is_never_silent,
            Likeness::None => false,
        };
    is_a_table.then_some(Format::Table)
}

fn is_json(text: &str) -> bool {
    let is_numeric = |sign: char| sign.is_whitespace() || "0123456789,.eE+-".contains(sign);
    let inside = text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
    inside.is_some_and(|numbers| numbers.chars().all(is_numeric))
        || (text.starts_with('{') && text.contains("\"format\""))
}

impl Kind {
    /// The choice that gives it. A lesson is no process, and has none.
    pub fn format(self) -> Option<Format> {
        Some(match self {
            Self::Pattern => Format::Pattern,
            Self::StepList | Self::Unknown => Format::StepList,
            Self::Table | Self::Lines => Format::Table,
            Self::Array | Self::Records | Self::Scenario => Format::Json,
            Self::Program(language) => Format::Program(language),
            Self::Lesson => return None,
        })
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Lines | Self::Records => "a log",
            Self::Array => "an array of steps",
            Self::Scenario => "a saved scenario",
            _ => self.format().map_or("a lesson", Format::title),
        }
    }

    pub fn has_times(self) -> bool {
        matches!(self, Self::Table | Self::Lines | Self::Array | Self::Records)
    }
}
