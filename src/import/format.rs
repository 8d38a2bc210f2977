//! The formats that a user can ask for, and the endings of their files' names.

use crate::error::Result;
use crate::link;
use crate::program::Language;

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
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
        let programs =
            Language::ALL.map(|language| (language.definition().id, Self::Program(language), true));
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

    #[cfg(feature = "page")]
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
}
