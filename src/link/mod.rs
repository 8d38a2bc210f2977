//! Links: the page's state as an address's fragment, such as `pattern=x63.64x&budget=2&tick=40`.

mod packing;
mod values;

pub use packing::{pack, unpack};
pub use values::{Named, list_of, name_of, one_of, switch, whole};

use std::fmt;

use crate::error::{Error, Result};
use crate::examples::{self, Example};
use crate::run::parse_tick;
use crate::saved;
use crate::scenario::Scenario;
use crate::scheme::{Setting, Settings};

/// A longer pattern is compressed.
const LONGEST_PLAIN_PATTERN: usize = 2_000;
/// More than this would seldom fit, and would take a noticeable time to find that out.
const MOST_PACKED: usize = 2 << 20;
const PROCESS_KEYS: [&str; 4] = ["example", "pattern", "data", "stored"];

/// The keys of a fragment that have yet to be read. Of a repeated key, the last value counts.
#[derive(Default)]
pub struct Keys {
    pairs: Vec<(String, String)>,
    /// What the browser keeps under the key `stored`.
    stored: Option<Scenario>,
}

impl Keys {
    pub fn parse(fragment: &str) -> Self {
        let pairs = form_urlencoded::parse(fragment.trim_start_matches('#').as_bytes());
        Self { pairs: pairs.into_owned().collect(), ..Self::default() }
    }

    pub fn with_stored(self, stored: Option<Scenario>) -> Self {
        Self { stored, ..self }
    }

    pub fn add(&mut self, key: &str, value: Option<&str>) {
        self.pairs.extend(value.map(|value| (key.to_owned(), value.to_owned())));
    }

    /// The value of a key, which stays unread.
    pub fn peek(&self, key: &str) -> Option<&str> {
        self.pairs.iter().rfind(|(name, _)| name == key).map(|(_, value)| value.as_str())
    }

    pub fn take(&mut self, key: &str) -> Option<String> {
        self.pairs.extract_if(.., |(name, _)| name == key).last().map(|(_, value)| value)
    }

    /// The value of `key` as `read` understands it. A fault is reported with the key's name.
    pub fn read<T>(
        &mut self,
        key: &str,
        read: impl FnOnce(&str) -> Result<T>,
    ) -> Result<Option<T>> {
        self.take(key).map(|value| read(&value).map_err(|error| error.within(key))).transpose()
    }

    /// These keys with `changes` made. A new process takes the place of the old, however given.
    pub fn changed(mut self, changes: Self) -> Self {
        let new_process = changes.has_process();
        self.pairs.retain(|(key, _)| {
            !(new_process && (key == "size" || PROCESS_KEYS.contains(&key.as_str())))
        });
        self.pairs.extend(changes.pairs);
        self
    }

    /// As it is written, but with the signs that need no escape in a fragment left as they are.
    pub fn readable(&self) -> String {
        let signs = [("%2C", ","), ("%28", "("), ("%29", ")")];
        signs.into_iter().fold(self.to_string(), |text, (escape, sign)| text.replace(escape, sign))
    }

    pub fn has_process(&self) -> bool {
        self.unread().any(|key| PROCESS_KEYS.contains(&key))
    }

    pub fn unread(&self) -> impl Iterator<Item = &str> {
        self.pairs.iter().map(|(key, _)| key.as_str())
    }

    /// Reads the process, the scheme and its settings. Settings of other schemes stay unread.
    pub fn scenario(&mut self) -> Result<(Scenario, Option<&'static Example>)> {
        let given: Vec<_> = PROCESS_KEYS.iter().filter(|&key| self.peek(key).is_some()).collect();
        if let [first, second, ..] = given[..] {
            return Err(Error::invalid(format!(
                "it has both {first} and {second}, and can only show one"
            )));
        }
        let typed = self.read("pattern", Scenario::from_pattern)?;
        let packed = self.read("data", |packed| saved::scenario::read(&unpack(packed)?))?;
        let gone = || {
            Error::invalid(
                "its process was kept in one browser, and is not here; open its file instead",
            )
        };
        let stored = self.take("stored").map(|_| self.stored.take().ok_or_else(gone));
        let (mut scenario, example) = match typed.or(packed).or(stored.transpose()?) {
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
            &form_urlencoded::Serializer::new(String::new()).extend_pairs(&self.pairs).finish(),
        )
    }
}

/// The fragment of a link as people pass one on: an address with or without its `http://`, the
/// fragment alone, or an embed snippet. It must name something to show.
pub fn fragment_in(text: &str) -> Option<String> {
    let address = match text.split_once("<iframe") {
        Some((_, tag)) => tag.split_once("src=")?.1.split(['"', '\'']).nth(1)?,
        None => Some(text.trim()).filter(|line| !line.contains(char::is_whitespace))?,
    };
    let parts = address.split_once('#').or(address.split_once('?'));
    let fragment = unescaped(parts.map_or(address, |(_, fragment)| fragment));
    let keys = Keys::parse(&fragment);
    let mut naming = PROCESS_KEYS.into_iter().chain(["scheme", "view", "lesson", "lesson-text"]);
    (fragment.contains('=') && naming.any(|key| keys.peek(key).is_some())).then_some(fragment)
}

/// A fragment without the escapes that mail and chat put in, once or several times over.
pub fn unescaped(fragment: &str) -> String {
    let is_all_escaped = !fragment.contains('=');
    let escapes = [("%3D", "="), ("%26", "&")].into_iter().filter(|_| is_all_escaped);
    let fragment =
        escapes.fold(fragment.to_owned(), |text, (escape, sign)| text.replace(escape, sign));
    let keys =
        fragment.split('&').map(|key| key.trim_start_matches("amp;").trim_start_matches("amp%3B"));
    keys.collect::<Vec<_>>().join("&")
}

/// The fragment without its last sign, if that could belong to the sentence around the link.
pub fn without_punctuation(fragment: &str) -> Option<&str> {
    let escaped = || ["%22", "%3E"].into_iter().find_map(|sign| fragment.strip_suffix(sign));
    fragment.strip_suffix(['.', ',', ';', ':', '!', '?', ')', ']', '>', '"', '\'']).or_else(escaped)
}

/// The keys that have a value, each after an `&`.
pub fn given_keys(keys: impl Iterator<Item = (&'static str, Option<String>)>) -> String {
    keys.filter_map(|(key, value)| Some(format!("&{key}={}", value?))).collect()
}

/// The keys that [`Keys::scenario`] reads back as `scenario`, unless it is too large for a link.
/// `example` is the one whose process the scenario has.
pub fn write(scenario: &Scenario, example: Option<&Example>) -> Option<String> {
    let Some(example) = example else {
        return Some(write_process(scenario)? + &write_scheme(scenario, &Settings::default()));
    };
    let mut link = format!("example={}", example.name);
    link.extend(scenario.size.map(|size| format!("&size={size}")));
    if !example.is_unchanged_in(scenario) {
        link += &write_scheme(scenario, &example.choices().ok()?.settings);
    }
    Some(link)
}

/// Like [`write`], for a process that the browser keeps under `name`.
pub fn write_stored(scenario: &Scenario, name: &str) -> String {
    format!("stored={name}{}", write_scheme(scenario, &Settings::default()))
}

/// The scheme, and the settings that differ from those which the process brings along.
fn write_scheme(scenario: &Scenario, inherited: &Settings) -> String {
    let mut link = format!("&scheme={}", scenario.scheme.id);
    for setting in scenario.scheme.all_settings() {
        match scenario.settings.get(setting) {
            same if same == inherited.get(setting) => {}
            Some(value) => link += &format!("&{}={value}", setting.name),
            None => link += &format!("&{}=auto", setting.name),
        }
    }
    link
}

fn write_process(scenario: &Scenario) -> Option<String> {
    let (labels, sizes) = (scenario.timeline.labels(), scenario.timeline.sizes());
    let bytes = match scenario.program() {
        Some(program) => program.text.len(),
        None => labels.text_bytes() + 3 * labels.len() + 2 * sizes.len(),
    };
    (bytes <= MOST_PACKED).then_some(())?;
    if scenario.program().is_none() {
        let pattern: String = scenario.pattern(MOST_PACKED)?.split_whitespace().collect();
        if !scenario.timeline.is_named() && pattern.len() <= LONGEST_PLAIN_PATTERN {
            return Some(format!("pattern={pattern}"));
        }
    }
    let json = saved::scenario::write_process(scenario);
    Some(format!("data={}", pack(&json.ok()?)?))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::import;

    fn read(fragment: &str) -> Result<(Scenario, Option<&'static Example>)> {
        Keys::parse(fragment).scenario()
    }

    fn packed(json: &[u8]) -> String {
        format!("data={}", pack(json).unwrap())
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
        let scenario = import::read("-", "<b>&=#%+\n\n\"é\"\n0".as_bytes(), Default::default())
            .unwrap()
            .scenario;
        assert_eq!(read(&write(&scenario, None).unwrap()).unwrap().0.timeline, scenario.timeline);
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
            ("stored=1", "is not here"),
        ] {
            let error = read(fragment).unwrap_err().to_string();
            assert!(error.contains(message), "{error}");
        }
    }
}
