//! A scenario on its way to or from a Worker. It is never stored, and unlike the saved form it has
//! no pattern to write or to parse.

use std::borrow::Cow;

use serde::de::Error as _;
use serde::ser::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::scenario::labels;
use crate::process::{Labels, Timeline};
use crate::program::{Language, Program};
use crate::python;
use crate::scenario::Scenario;

#[derive(Clone, Debug)]
pub struct Compact(pub Box<Scenario>);

#[derive(Serialize, Deserialize)]
struct Parts<'a> {
    /// The scheme and its settings, as JSON.
    choices: String,
    program: Option<(Language, &'a str, &'a str)>,
    typed: Option<&'a str>,
    steps: Cow<'a, [u64]>,
    length: u64,
    is_cut: bool,
    #[serde(deserialize_with = "labels")]
    labels: Cow<'a, Labels>,
    sizes: Cow<'a, [Option<u64>]>,
}

impl Serialize for Compact {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        let (Scenario { timeline, typed, scheme, settings, .. }, program) =
            (&*self.0, self.0.program());
        let parts = Parts {
            choices: serde_json::to_string(&(scheme, settings)).map_err(S::Error::custom)?,
            program: program.map(|program| (program.language, &*program.text, program.recording())),
            typed: typed.as_deref(),
            steps: timeline.solution_steps().into(),
            length: timeline.length(),
            is_cut: timeline.is_cut(),
            labels: Cow::Borrowed(timeline.labels()),
            sizes: timeline.sizes().into(),
        };
        parts.serialize(out)
    }
}

impl<'de> Deserialize<'de> for Compact {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        let Parts { choices, program, typed, steps, length, is_cut, labels, sizes } =
            Parts::deserialize(input)?;
        let (scheme, settings) = serde_json::from_str(&choices).map_err(D::Error::custom)?;
        let process = match program {
            Some((language, text, recording)) => Program::stored(language, text)
                .and_then(|program| python::recorded(program, recording))
                .map(Scenario::untaped),
            None => Timeline::new(steps.into_owned(), length)
                .and_then(|timeline| {
                    timeline.cut_if(is_cut).labelled(labels.into_owned())?.sized(sizes.into_owned())
                })
                .map(Scenario::new),
        };
        let process = process.map_err(D::Error::custom)?;
        Ok(Self(Box::new(Scenario { scheme, settings, typed: typed.map(Into::into), ..process })))
    }
}
