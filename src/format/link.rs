//! Links: the page's state as an address's fragment, such as `pattern=x63.64x&budget=2&tick=40`.

use std::fmt;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD as BASE64;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};
use serde::{Deserialize, Serialize};

use super::pattern;
use crate::caps;
use crate::error::{Error, Result};
use crate::examples::{self, Example};
use crate::program::{Language, Program};
use crate::run::parse_tick;
use crate::scenario::Scenario;
use crate::scheme::Setting;
use crate::words::{listed, quoted};

/// A longer pattern is compressed.
const LONGEST_PLAIN_PATTERN: usize = 2_000;
/// Browsers drop an address of about twice this length.
const LONGEST_DATA: usize = 1_000_000;
/// More than this would seldom fit, and would take a noticeable time to find that out.
const MOST_PACKED: usize = 2 << 20;
const DATA_FORMAT: u64 = 1;
const PROCESS_KEYS: [&str; 3] = ["example", "pattern", "data"];

/// The keys of a fragment that have yet to be read. Of a repeated key, the last value counts.
pub struct Keys(Vec<(String, String)>);

impl Keys {
    pub fn parse(fragment: &str) -> Self {
        let pairs = form_urlencoded::parse(fragment.trim_start_matches('#').as_bytes());
        Self(pairs.into_owned().collect())
    }

    pub fn take(&mut self, key: &str) -> Option<String> {
        self.0.extract_if(.., |(name, _)| name == key).last().map(|(_, value)| value)
    }

    /// The value of `key` as `read` understands it. A fault is reported with the key's name.
    pub fn read<T>(
        &mut self,
        key: &str,
        read: impl FnOnce(&str) -> Result<T>,
    ) -> Result<Option<T>> {
        self.take(key).map(|value| read(&value).map_err(|error| error.at(key))).transpose()
    }

    /// These keys with `changes` made. A new process takes the place of the old, however given.
    pub fn changed(mut self, changes: Self) -> Self {
        let new_process = changes.has_process();
        self.0.retain(|(key, _)| {
            !(new_process && (key == "size" || PROCESS_KEYS.contains(&key.as_str())))
        });
        self.0.extend(changes.0);
        self
    }

    pub fn has_process(&self) -> bool {
        self.unread().any(|key| PROCESS_KEYS.contains(&key))
    }

    pub fn unread(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(key, _)| key.as_str())
    }

    /// Reads the process, the scheme and its settings. Settings of other schemes stay unread.
    pub fn scenario(&mut self) -> Result<(Scenario, Option<&'static Example>)> {
        let given: Vec<_> =
            PROCESS_KEYS.iter().filter(|&key| self.unread().any(|k| k == *key)).collect();
        if let [first, second, ..] = given[..] {
            return Err(Error::new(format!(
                "it has both {first} and {second}, and can only show one"
            )));
        }
        let typed = self.read("pattern", Scenario::from_pattern)?;
        let (mut scenario, example) = match typed.or(self.read("data", read_data)?) {
            Some(scenario) => (scenario, None),
            None => {
                let example = self
                    .take("example")
                    .map_or(Ok(examples::DEFAULT), |name| Example::named(&name))?;
                (example.sized(self.take("size").as_deref())?, Some(example))
            }
        };
        if let Some(id) = self.take("scheme") {
            scenario = scenario.with_scheme(&id)?;
        }
        for Setting { name, .. } in scenario.scheme.all_settings() {
            if let Some(value) = self.take(name) {
                scenario = scenario.with_setting(name, &value)?;
            }
        }
        Ok((scenario, example))
    }

    /// The tick, with `u64::MAX` for `end`.
    pub fn tick(&mut self) -> Result<u64> {
        self.take("tick").map_or(Ok(0), |text| parse_tick(&text))
    }
}

impl fmt::Display for Keys {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(
            &form_urlencoded::Serializer::new(String::new()).extend_pairs(&self.0).finish(),
        )
    }
}

/// The value that goes by a name.
pub fn one_of<T>(text: &str, choices: impl IntoIterator<Item = (impl AsRef<str>, T)>) -> Result<T> {
    let mut names = Vec::new();
    for (name, value) in choices {
        if name.as_ref() == text.trim() {
            return Ok(value);
        }
        names.push(name.as_ref().to_owned());
    }
    Err(Error::new(format!("{} is not one of {}", quoted(text), listed(names))))
}

/// The values for some names with commas between.
pub fn list_of<T>(
    text: &str,
    choices: impl Iterator<Item = (&'static str, T)> + Clone,
) -> Result<Vec<T>> {
    text.split_terminator(',').map(|name| one_of(name, choices.clone())).collect()
}

pub fn switch(text: &str) -> Result<bool> {
    one_of(text, [("0", false), ("1", true)])
}

/// The keys that [`Keys::scenario`] reads back as `scenario`, unless it is too large for a link.
/// `example` is the one whose process the scenario has.
pub fn write(scenario: &Scenario, example: Option<&Example>) -> Option<String> {
    let size = scenario.size.map(|size| format!("&size={size}")).unwrap_or_default();
    let (mut link, inherited) = match example {
        Some(example) if example.is_unchanged_in(scenario) => {
            return Some(format!("example={}{size}", example.name));
        }
        Some(example) => {
            let own = example.choices().ok()?;
            (format!("example={}{size}", example.name), own.settings)
        }
        None => (write_process(scenario)?, Default::default()),
    };
    link += &format!("&scheme={}", scenario.scheme.id);
    for setting in scenario.scheme.all_settings() {
        match scenario.settings.get(setting) {
            same if same == inherited.get(setting) => {}
            Some(value) => link += &format!("&{}={value}", setting.name),
            None => link += &format!("&{}=auto", setting.name),
        }
    }
    Some(link)
}

fn write_process(scenario: &Scenario) -> Option<String> {
    let packed = |process| {
        Some(format!(
            "data={}",
            pack(&serde_json::to_vec(&Data { format: DATA_FORMAT, process }).ok()?)?
        ))
    };
    if let Some(program) = scenario.program() {
        let text = Some(&program.text).filter(|text| text.len() <= MOST_PACKED)?.to_string();
        return packed(Process::Program { language: program.language(), text });
    }
    let labels = scenario.timeline.labels();
    (labels.iter().map(|label| label.len() + 3).sum::<usize>() <= MOST_PACKED).then_some(())?;
    let pattern = scenario.pattern(MOST_PACKED)?.split_whitespace().collect::<String>();
    if labels.is_empty() && pattern.len() <= LONGEST_PLAIN_PATTERN {
        return Some(format!("pattern={pattern}"));
    }
    packed(Process::Drawn { pattern, labels: labels.to_vec() })
}

/// Bytes as a link's value: deflated, in URL-safe base64. Too many for an address give `None`.
pub fn pack(bytes: &[u8]) -> Option<String> {
    Some(BASE64.encode(miniz_oxide::deflate::compress_to_vec(
        bytes,
        if bytes.len() < 1 << 16 { 6 } else { 2 },
    )))
    .filter(|packed| packed.len() <= LONGEST_DATA)
}

pub fn unpack(packed: &str) -> Result<Vec<u8>> {
    let deflated = BASE64.decode(packed.trim_end_matches('=')).map_err(|_| damaged())?;
    decompress_to_vec_with_limit(&deflated, caps::BYTES.most as usize).map_err(|fault| match fault
        .status
    {
        TINFLStatus::HasMoreOutput => caps::BYTES.overrun("it unpacks to"),
        _ => damaged(),
    })
}

fn damaged() -> Error {
    Error::new("it is damaged, or was cut short when the link was copied")
}

/// What `data` holds, as packed JSON.
#[derive(Serialize, Deserialize)]
struct Data {
    format: u64,
    process: Process,
}

#[derive(Serialize, Deserialize)]
#[serde(untagged)]
enum Process {
    Drawn {
        pattern: String,
        #[serde(default)]
        labels: Vec<String>,
    },
    Program {
        language: Language,
        text: String,
    },
}

fn read_data(packed: &str) -> Result<Scenario> {
    #[derive(Deserialize)]
    struct Version {
        format: u64,
    }
    let json = unpack(packed)?;
    let Version { format } = serde_json::from_slice(&json).map_err(|_| damaged())?;
    if format != DATA_FORMAT {
        return Err(Error::new(format!(
            "it has format {format}, and this Evenpace reads format {DATA_FORMAT}"
        )));
    }
    let Data { process, .. } = serde_json::from_slice(&json).map_err(|_| damaged())?;
    Ok(match process {
        Process::Drawn { pattern, labels } => {
            Scenario::new(pattern::parse(&pattern)?.labelled(labels)?)
        }
        Process::Program { language, text } => Scenario::untaped(Program::new(language, &text)?),
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format;

    fn read(fragment: &str) -> Result<(Scenario, Option<&'static Example>)> {
        Keys::parse(fragment).scenario()
    }

    fn packed(json: &[u8]) -> String {
        format!("data={}", BASE64.encode(miniz_oxide::deflate::compress_to_vec(json, 1)))
    }

    #[test]
    fn links_are_written_as_they_are_read() {
        for fragment in [
            "example=burst",
            "example=proof&size=64",
            "example=burst&scheme=queue",
            "example=burst&scheme=geometric&budget=2&retire=auto",
            "pattern=(x..)3&scheme=adaptive-queue&log-power=1.5&approximate=1&pace=0",
            "pattern=&scheme=direct",
        ] {
            let (scenario, example) = read(fragment).unwrap();
            assert_eq!(write(&scenario, example).unwrap(), fragment);
        }
    }

    #[test]
    fn labels_travel_whole() {
        let scenario = format::read("-", "<b>&=#%+\n\n\"é\"\n0".as_bytes(), None).unwrap().scenario;
        assert_eq!(read(&write(&scenario, None).unwrap()).unwrap().0, scenario);
    }

    #[test]
    fn a_broken_link_names_its_fault() {
        for (fragment, message) in [
            ("pattern=x3y", "pattern: position 3"),
            ("example=nope", "no example \"nope\""),
            ("scheme=fast", "no scheme \"fast\""),
            ("ratio=1", "ratio must be a whole number from 2"),
            ("pattern=x&example=burst", "both example and pattern"),
            ("data=AAAA", "data: it is damaged"),
            (&packed(br#"{"format":2}"#), "it has format 2"),
            (
                &packed(br#"{"format":1,"process":{"pattern":"x2","labels":["a"]}}"#),
                "1 labels for 2",
            ),
            (&packed(&vec![b' '; (64 << 20) + 1]), "the limit is 67,108,864 bytes (64 MiB)"),
        ] {
            let error = read(fragment).unwrap_err().to_string();
            assert!(error.contains(message), "{error}");
        }
    }
}
