//! A scenario as versioned JSON: a saved file, or without its scheme the `data` of a link.
//!
//! Every later version must read every format here. `tests/fixtures/format-1` holds it to that.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::result::Result as StdResult;

use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::value::RawValue;

use super::json::{capped, fault};
use crate::error::{Error, Result};
use crate::input_limits;
use crate::process::Labels;
use crate::program::{Language, Program};
use crate::python;
use crate::scenario::Scenario;
use crate::scheme::Value;
use crate::words::tidy_label;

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
    #[serde(borrow)]
    process: Process<'a>,
}

/// Either a pattern, perhaps with labels and sizes, or a language and a text.
#[derive(Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Process<'a> {
    #[serde(borrow, skip_serializing_if = "Option::is_none")]
    pattern: Option<Text<'a>>,
    #[serde(default, deserialize_with = "labels", skip_serializing_if = "Labels::is_empty")]
    labels: Cow<'a, Labels>,
    #[serde(default, deserialize_with = "sizes", skip_serializing_if = "<[_]>::is_empty")]
    sizes: Cow<'a, [Option<u64>]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    language: Option<Language>,
    #[serde(borrow, skip_serializing_if = "Option::is_none")]
    text: Option<Text<'a>>,
    /// Of a Python program, which must open without being run.
    #[serde(borrow, skip_serializing_if = "Option::is_none")]
    recording: Option<&'a RawValue>,
    /// Written only when it is false. A program is recorded anew, and shows it again by itself.
    #[serde(skip_serializing_if = "Option::is_none")]
    complete: Option<bool>,
}

/// A string that is copied only if it has an escape.
#[derive(Serialize, Deserialize)]
struct Text<'a>(#[serde(borrow)] Cow<'a, str>);

pub(super) fn labels<'de, 'a, D: Deserializer<'de>>(
    json: D,
) -> StdResult<Cow<'a, Labels>, D::Error> {
    let mut labels = Labels::default();
    capped(json, &mut |label| labels.push(&tidy_label(label))).map(|()| Cow::Owned(labels))
}

fn sizes<'de, 'a, D: Deserializer<'de>>(json: D) -> StdResult<Cow<'a, [Option<u64>]>, D::Error> {
    let mut sizes = Vec::new();
    capped(json, &mut |size| sizes.push(size)).map(|()| sizes.into())
}

impl Serialize for Labels {
    fn serialize<S: Serializer>(&self, json: S) -> StdResult<S::Ok, S::Error> {
        json.collect_seq(self.iter())
    }
}

/// The version is read by itself, since a later one may have changed all the rest.
fn check_version(json: &str) -> Result<()> {
    #[derive(Deserialize)]
    struct Version {
        format: Option<u64>,
    }
    match serde_json::from_str::<Version>(json).map_err(fault)?.format {
        Some(FORMAT) => Ok(()),
        Some(newer @ 2..) => Err(Error::malformed(format!(
            "it has format {newer}, from a newer Evenpace; this one reads format {FORMAT}"
        ))),
        _ => Err(Error::malformed(format!(
            "a saved scenario has \"format\": {FORMAT}, and this does not; steps alone go in a bare array, such as [1, 2, 8]"
        ))),
    }
}

pub fn read(json: &[u8]) -> Result<Scenario> {
    let json = str::from_utf8(json).map_err(|_| Error::malformed("this is not valid UTF-8"))?;
    let saved = serde_json::from_str::<Saved>(json);
    if !saved.as_ref().is_ok_and(|saved| saved.format == FORMAT) {
        check_version(json)?;
    }
    let Saved { scheme, settings, process, .. } = saved.map_err(fault)?;
    let scenario = match process {
        Process {
            pattern: Some(Text(text)),
            labels,
            sizes,
            language: None,
            text: None,
            recording: None,
            complete,
        } => {
            let drawn = Scenario::from_pattern(&text);
            let drawn = drawn.map_err(|error| error.within("pattern"))?;
            Scenario {
                timeline: drawn
                    .timeline
                    .cut_if(complete == Some(false))
                    .labelled(labels.into_owned())?
                    .sized(sizes.into_owned())?,
                ..drawn
            }
        }
        Process {
            pattern: None,
            language: Some(language),
            text: Some(Text(text)),
            recording,
            ..
        } => {
            let program = Program::stored(language, &text).map_err(|error| error.within("text"))?;
            Scenario::untaped(python::recorded(program, recording.map_or("", RawValue::get))?)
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
    let scheme = Some(scenario.scheme.id.to_owned());
    let mut json = to_json(scenario, scheme, settings.collect())?.into_bytes();
    json.push(b'\n');
    // A file that could not be opened again would be worse than none.
    input_limits::BYTES.check("the file would have", json.len() as u64).map(|()| json)
}

pub fn write_process(scenario: &Scenario) -> Result<String> {
    to_json(scenario, None, BTreeMap::new())
}

fn to_json(
    scenario: &Scenario,
    scheme: Option<String>,
    settings: BTreeMap<String, Value>,
) -> Result<String> {
    let process = match scenario.program() {
        Some(program) => Process {
            language: Some(program.language),
            text: Some(Text((*program.text).into())),
            recording: serde_json::from_str(program.recording()).ok(),
            ..Process::default()
        },
        None => Process {
            pattern: scenario.pattern(usize::MAX).map(|pattern| Text(pattern.into())),
            labels: Cow::Borrowed(scenario.timeline.labels()),
            sizes: scenario.timeline.sizes().into(),
            ..Process::default()
        },
    };
    let process = Process { complete: scenario.timeline.is_cut().then_some(false), ..process };
    serde_json::to_string(&Saved { format: FORMAT, scheme, settings, process }).map_err(fault)
}
