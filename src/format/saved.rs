//! A scenario as versioned JSON: a saved file, or without its scheme the `data` of a link.
//!
//! Every later version must read every format here. `tests/fixtures/format-1` holds it to that.

use std::borrow::Cow;
use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::array::{capped, fault};
use super::text::tidy_label;
use crate::error::{Error, Result};
use crate::input_limits;
use crate::process::{Labels, pattern};
use crate::program::{Language, Program};
use crate::scenario::Scenario;
use crate::scheme::Value;

const FORMAT: u64 = 1;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Saved<'a> {
    format: u64,
    #[serde(skip_serializing_if = "Option::is_none")]
    scheme: Option<String>,
    /// Only those that were chosen, so that the others stay automatic.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    settings: BTreeMap<String, Value>,
    process: Process<'a>,
}

/// Either a pattern, perhaps with labels and sizes, or a language and a text.
#[derive(Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Process<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    pattern: Option<String>,
    #[serde(default, with = "labels", skip_serializing_if = "Labels::is_empty")]
    labels: Cow<'a, Labels>,
    #[serde(default, deserialize_with = "owned", skip_serializing_if = "<[_]>::is_empty")]
    sizes: Cow<'a, [Option<u64>]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    language: Option<Language>,
    #[serde(skip_serializing_if = "Option::is_none")]
    text: Option<Cow<'a, str>>,
}

fn owned<'de, 'a, T: Deserialize<'de> + Clone, D: serde::Deserializer<'de>>(
    json: D,
) -> std::result::Result<Cow<'a, [T]>, D::Error> {
    capped(json).map(Cow::Owned)
}

mod labels {
    use super::*;

    pub fn serialize<S: serde::Serializer>(
        labels: &Labels,
        json: S,
    ) -> std::result::Result<S::Ok, S::Error> {
        json.collect_seq(labels.iter())
    }

    pub fn deserialize<'de, 'a, D: serde::Deserializer<'de>>(
        json: D,
    ) -> std::result::Result<Cow<'a, Labels>, D::Error> {
        Ok(Cow::Owned(capped(json)?.into_iter().map(tidy_label).collect()))
    }
}

pub fn read(json: &[u8]) -> Result<Scenario> {
    // The version is read by itself first, since a later one may have changed all the rest.
    #[derive(Deserialize)]
    struct Version {
        format: Option<u64>,
    }
    match serde_json::from_slice::<Version>(json).map_err(fault)?.format {
        Some(FORMAT) => {}
        Some(newer @ 2..) => {
            return Err(Error::malformed(format!(
                "it has format {newer}, from a newer Evenpace; this one reads format {FORMAT}"
            )));
        }
        _ => {
            return Err(Error::malformed(format!(
                "a saved scenario has \"format\": {FORMAT}, and this does not; steps alone go in a bare array, such as [1, 2, 8]"
            )));
        }
    }
    let Saved { scheme, settings, process, .. } = serde_json::from_slice(json).map_err(fault)?;
    let scenario = match process {
        Process { pattern: Some(text), labels, sizes, language: None, text: None } => {
            let timeline = pattern::parse(&text).map_err(|error| error.within("pattern"))?;
            Scenario {
                typed: Some(text.trim().into()),
                ..Scenario::new(timeline.labelled(labels.into_owned())?.sized(sizes.into_owned())?)
            }
        }
        Process { pattern: None, language: Some(language), text: Some(text), .. } => {
            Scenario::untaped(Program::new(language, &text).map_err(|error| error.within("text"))?)
        }
        _ => {
            return Err(Error::malformed(
                "its process needs either a pattern, or a language and a text",
            ));
        }
    };
    let scenario = scheme.iter().try_fold(scenario, |scenario, id| scenario.with_scheme(id))?;
    settings.iter().try_fold(scenario, |scenario, (name, value)| {
        scenario.with_setting(name, &value.to_string())
    })
}

pub fn write(scenario: &Scenario) -> Result<Vec<u8>> {
    let settings = scenario.settings.iter().map(|(setting, value)| (setting.json_name(), value));
    let mut json = to_json(scenario, Some(scenario.scheme.id.to_owned()), settings.collect())?;
    json.push(b'\n');
    // A file that could not be opened again would be worse than none.
    input_limits::BYTES.check("the file would have", json.len() as u64).map(|()| json)
}

pub fn write_process(scenario: &Scenario) -> Result<Vec<u8>> {
    to_json(scenario, None, BTreeMap::new())
}

fn to_json(
    scenario: &Scenario,
    scheme: Option<String>,
    settings: BTreeMap<String, Value>,
) -> Result<Vec<u8>> {
    let process = match scenario.program() {
        Some(program) => Process {
            language: Some(program.language),
            text: Some(Cow::Borrowed(&program.text)),
            ..Process::default()
        },
        None => Process {
            pattern: scenario.pattern(usize::MAX),
            labels: Cow::Borrowed(scenario.timeline.labels()),
            sizes: scenario.timeline.sizes().into(),
            ..Process::default()
        },
    };
    serde_json::to_vec(&Saved { format: FORMAT, scheme, settings, process }).map_err(fault)
}
