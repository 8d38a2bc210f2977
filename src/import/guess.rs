//! The kinds of file, and which of them a name or a text suggests.

use super::header::Likeness;
use super::text::{glance_at, head};
use super::{Options, foreign, header, number, records, stamp};
use crate::error::Result;
use crate::link;
use crate::process::pattern;
use crate::program::Language;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Pattern,
    StepList,
    Table,
    /// A saved scenario, or an array of steps.
    Json,
    Program(Language),
}

impl Format {
    /// Each name, and whether it is also an ending of files' names.
    fn table() -> impl Iterator<Item = (&'static str, Self, bool)> {
        let plain = [
            ("pattern", Self::Pattern, false),
            ("step-list", Self::StepList, false),
            ("csv", Self::Table, true),
            ("tsv", Self::Table, true),
            ("json", Self::Json, true),
        ];
        let programs = Language::ALL.map(|own| (own.definition().id, Self::Program(own), true));
        plain.into_iter().chain(programs)
    }

    pub fn names() -> impl Iterator<Item = (&'static str, Self)> {
        Self::table().map(|(name, format, _)| (name, format))
    }

    pub fn named(name: &str) -> Result<Self> {
        link::one_of(name, Self::names())
    }

    pub fn name(self) -> &'static str {
        link::name_of(self, Self::names())
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Pattern => "a pattern",
            Self::StepList => "a step list",
            Self::Table => "a table",
            Self::Json => "JSON",
            Self::Program(language) => language.definition().title,
        }
    }

    pub fn has_times(self) -> bool {
        matches!(self, Self::Table | Self::Json)
    }

    pub fn of_file(name: &str) -> Option<Self> {
        let (_, ending) = name.rsplit_once('.')?;
        let ending = if ["jsonl", "ndjson"].contains(&ending.to_lowercase().as_str()) {
            "json"
        } else {
            ending
        };
        Self::table()
            .find(|&(name, _, ends)| ends && name.eq_ignore_ascii_case(ending))
            .map(|(_, format, _)| format)
    }

    /// The format that a file is read in, unless another is asked for.
    pub fn of_contents(name: &str, bytes: &[u8]) -> Option<Self> {
        Self::of_file(name).or_else(|| Some(Self::of_text(&glance_at(bytes)?, Options::default())))
    }

    /// Any text is a step list, so another format must be plain to see. Blank lines alone are
    /// silent steps, not an empty pattern.
    pub fn of_text(text: &str, options: Options) -> Self {
        // Silent steps speak for a step list, whatever its labels look like.
        let is_never_silent = is_never_silent(text);
        match text.trim() {
            "" => Self::StepList,
            _ if options.time_after.is_some() => Self::Table,
            _ if pattern::check(text).is_ok() => Self::Pattern,
            trimmed if is_json(trimmed) => Self::Json,
            _ if (is_never_silent && records::are_plain_to_see(text))
                || (options.are_for_a_log() && records::are_in(text)) =>
            {
                Self::Json
            }
            _ if let Some(language) = Language::of_text(head(text)) => Self::Program(language),
            _ if options.are_for_a_log() => Self::Table,
            _ => match header::likeness(text) {
                Likeness::Certain => Self::Table,
                Likeness::Likely if is_never_silent => Self::Table,
                Likeness::Likely | Likeness::None => Self::StepList,
            },
        }
    }
}

fn is_never_silent(text: &str) -> bool {
    head(text.trim()).lines().map(str::trim).all(|line| !line.is_empty() && line != "0")
}

fn is_json(text: &str) -> bool {
    let inside = text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
    inside.is_some_and(|numbers| {
        numbers.chars().all(|c| {
            c.is_whitespace() || matches!(c, '0'..='9' | ',' | '.' | 'e' | 'E' | '+' | '-')
        })
    }) || (text.starts_with('{') && text.contains("\"format\""))
}

/// Why a text that was taken for a step list may have been meant otherwise, and as what.
pub fn doubt(text: &str, options: Options) -> Option<(String, Option<Format>)> {
    let lines = || head(text.trim()).lines().map(str::trim);
    let filled = || lines().filter(|line| !line.is_empty());
    let increasing = filled().try_fold(f64::NEG_INFINITY, |last, line| {
        number::loosely(line).filter(|&next| next > last)
    });
    let are_ranks = (1_u64..).zip(filled()).all(|(rank, line)| line.parse() == Ok(rank));
    // Nobody draws a process without a silence, and nearly any log reads as one.
    let is_a_log = is_never_silent(text)
        || header::likeness(text) == Likeness::Likely
        || records::are_plain_to_see(text);
    let is_a_row = |line: &&str| {
        line.contains(['\t', ';', ',', '|']) && line.contains(|c: char| c.is_ascii_digit())
    };
    let mostly_rows = 2 * filled().filter(is_a_row).count() > filled().count();
    let is_timed = |line: &&str| {
        line.split_whitespace()
            .take(2)
            .any(|word| stamp::is_a_clock_time(word) || (word.contains('.') && stamp::is_one(word)))
    };
    let mostly_timed = 2 * filled().filter(is_timed).count() > filled().count();
    let (remark, other) = match pattern::check(text) {
        Err(fault) if pattern::resembles(head(text)) => {
            return Some((format!("As a pattern it has a fault: {fault}."), None));
        }
        _ if are_ranks => return None,
        _ if let Some(remark) =
            foreign::doubt(text, options).filter(|_| !records::are_in(text)) =>
        {
            return Some((remark, None));
        }
        _ if increasing.is_some() => (
            "But its lines are increasing numbers, so it is probably a list of steps: if so,",
            Format::Table,
        ),
        _ if is_a_log || mostly_rows || mostly_timed => (
            "Each line was taken for one step. If it is a log of when each solution came,",
            if text.trim_start().starts_with('{')
                || records::are_in(text)
                || text.trim_end().ends_with(']')
            {
                Format::Json
            } else {
                Format::Table
            },
        ),
        _ => return None,
    };
    Some((format!("{remark} {}.", options.how_to_read_as(other)), Some(other)))
}
