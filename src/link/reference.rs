//! A scenario as a link or the browser's storage holds it: where its process is from, its scheme
//! and its settings.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::packing::LONGEST;
use super::{Keys, pack, unpack};
use crate::error::{Error, Result};
use crate::examples::{self, Example};
use crate::saved;
use crate::scenario::Scenario;
use crate::scheme::settings::LOG;
use crate::scheme::{Scheme, Setting, Settings};

pub(super) const PROCESS_KEYS: [&str; 4] = ["example", "pattern", "data", "stored"];
/// A longer pattern is compressed.
const LONGEST_PLAIN_PATTERN: usize = 2_000;
/// A link, and the browser's storage, leave out a longer log. Run makes it again.
const LONGEST_LOG: usize = 200_000;
/// More than this would seldom fit, and would take a noticeable time to find that out.
const MOST_PACKED: usize = 2 << 20;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Source {
    Example {
        name: String,
        size: Option<u64>,
    },
    Pattern(Rc<str>),
    /// Its JSON, packed.
    Data(Rc<str>),
    /// The name under which this browser keeps it.
    Stored(Rc<str>),
}

/// Processes that have been got beforehand, since they are stored or take long to read.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Fetched(pub Vec<(Source, Result<Scenario>)>);

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Reference {
    /// There is none for a process that is too large for a link, until it has been stored.
    pub source: Option<Source>,
    scheme: &'static Scheme,
    settings: Settings,
    /// The process, if it is at hand.
    #[serde(skip)]
    process: Option<Scenario>,
}

impl Fetched {
    pub fn get(&self, source: &Source) -> Option<&Result<Scenario>> {
        self.0.iter().find(|(fetched, _)| fetched == source).map(|(_, process)| process)
    }
}

impl Source {
    /// `example` is the one whose process the scenario has.
    pub fn of(scenario: &Scenario, example: Option<&Example>) -> Option<Self> {
        if let Some(example) = example {
            return Some(Self::Example { name: example.name.to_owned(), size: scenario.size });
        }
        let (labels, sizes) = (scenario.timeline.labels(), scenario.timeline.sizes());
        let bytes = match scenario.program() {
            Some(program) => program.text.len() + program.recording().len(),
            None => labels.text_bytes() + 3 * labels.len() + 2 * sizes.len(),
        };
        if bytes > MOST_PACKED {
            return None;
        }
        if scenario.program().is_none() {
            let pattern: String = scenario.pattern(MOST_PACKED)?.split_whitespace().collect();
            if !scenario.timeline.is_named()
                && !scenario.timeline.is_cut()
                && pattern.len() <= LONGEST_PLAIN_PATTERN
            {
                return Some(Self::Pattern(pattern.into()));
            }
        }
        Some(Self::Data(pack(saved::scenario::write_process(scenario).ok()?.as_bytes())?.into()))
    }

    /// The one that some keys give, unless that is an example. They stay unread.
    pub fn peek(keys: &Keys) -> Option<Self> {
        let given =
            |key, source: fn(Rc<str>) -> Self| keys.peek(key).map(|text| source(text.into()));
        given("pattern", Self::Pattern)
            .or(given("data", Self::Data))
            .or(given("stored", Self::Stored))
    }

    /// Whether one link has room for both.
    pub fn fits_beside(&self, other: &Self) -> bool {
        let length = |source: &Self| if let Self::Data(packed) = source { packed.len() } else { 0 };
        length(self) + length(other) <= LONGEST
    }

    /// Only the browser has it, or it may unpack to megabytes.
    pub fn is_slow(&self) -> bool {
        match self {
            Self::Example { .. } | Self::Pattern(_) => false,
            Self::Data(packed) => packed.len() > 4_000,
            Self::Stored(_) => true,
        }
    }

    pub fn load(&self, fetched: &Fetched) -> Result<Scenario> {
        if let Some(process) = fetched.get(self) {
            return process.clone();
        }
        match self {
            Self::Example { name, size: None } => Example::named(name)?.scenario(),
            Self::Example { name, size: Some(size) } => Example::named(name)?.at_size(*size),
            Self::Pattern(text) => {
                Scenario::from_pattern(text).map_err(|error| error.within("pattern"))
            }
            Self::Data(packed) => unpack(packed)
                .and_then(|json| saved::scenario::read(&json))
                .map_err(|error| error.within("data")),
            Self::Stored(_) => Err(not_here()),
        }
    }
}

fn not_here() -> Error {
    Error::invalid("its process was kept in one browser, and is not here; open its file instead")
}

impl Reference {
    pub fn new(scenario: Scenario, source: Option<Source>) -> Self {
        let fits = scenario.settings.text(LOG).len() <= LONGEST_LOG;
        let (scheme, settings) =
            (scenario.scheme, scenario.settings.filtered(|it| fits || it != LOG));
        Self { source, scheme, settings, process: Some(scenario) }
    }

    pub fn example(&self) -> Option<&'static Example> {
        let Some(Source::Example { name, .. }) = &self.source else { return None };
        Example::named(name).ok()
    }

    pub fn is_a_program(&self) -> Option<bool> {
        self.process.as_ref().map(|process| process.program().is_some())
    }

    /// Gets its process, so that [`Reference::scenario`] has nothing left to read.
    pub fn load(&mut self, fetched: &Fetched) -> Result<()> {
        if self.process.is_none() {
            self.process = Some(self.source.as_ref().ok_or_else(not_here)?.load(fetched)?);
        }
        Ok(())
    }

    /// A program's recording is large, and can be made again.
    #[cfg(feature = "page")]
    pub fn unload(&mut self) {
        self.process.take_if(|_| self.source.is_some());
    }

    pub fn scenario(&self) -> Result<Scenario> {
        let mut loaded = self.clone();
        loaded.load(&Fetched::default())?;
        let Self { scheme, settings, process, .. } = loaded;
        Ok(Scenario { settings, ..process.ok_or_else(not_here)? }.under(scheme))
    }

    /// Settings of other schemes stay unread.
    pub fn read(keys: &mut Keys) -> Result<Self> {
        let given: Vec<_> =
            PROCESS_KEYS.into_iter().filter(|key| keys.peek(key).is_some()).collect();
        if let [first, second, ..] = given[..] {
            return Err(Error::invalid(format!(
                "it has both {first} and {second}, and can only show one"
            )));
        }
        let (source, process) = match Source::peek(keys) {
            // Only the browser has it, and it brings no scheme of its own.
            Some(source @ Source::Stored(_)) => (source.clone(), source.load(&keys.fetched).ok()),
            Some(source) => (source.clone(), Some(source.load(&keys.fetched)?)),
            None => {
                let example = keys.peek("example").map_or(Ok(examples::DEFAULT), Example::named)?;
                let sized = example.sized(keys.take("size").as_deref())?;
                (Source::Example { name: example.name.to_owned(), size: sized.size }, Some(sized))
            }
        };
        keys.pairs.retain(|(key, _)| !PROCESS_KEYS.contains(&key.as_str()));

        let chosen = keys.choose(process.clone().unwrap_or_else(Scenario::empty))?;
        Ok(Self { source: Some(source), scheme: chosen.scheme, settings: chosen.settings, process })
    }

    /// Fails if it has no source. An example brings its scheme and settings along.
    pub fn write(&self, keys: &mut Keys) -> Option<()> {
        match self.source.as_ref()? {
            Source::Example { name, size } => {
                keys.add("example", name);
                keys.add_some("size", *size);
            }
            Source::Pattern(text) => keys.add("pattern", text),
            Source::Data(packed) => keys.add("data", packed),
            Source::Stored(name) => keys.add("stored", name),
        }
        let brought = self.example().and_then(|example| example.choices().ok());
        if brought
            .as_ref()
            .is_some_and(|it| (it.scheme, &it.settings) == (self.scheme, &self.settings))
        {
            return Some(());
        }
        let inherited = brought.map(|choices| choices.settings).unwrap_or_default();
        keys.add("scheme", self.scheme.id);
        for setting in self.scheme.all_settings() {
            match self.settings.get(setting) {
                same if same == inherited.get(setting) => {}
                Some(value) => keys.add(setting.name, value),
                None => keys.add(setting.name, "auto"),
            }
        }
        Some(())
    }
}

impl Keys {
    /// The scenario under the scheme and settings that these name.
    pub fn choose(&mut self, mut scenario: Scenario) -> Result<Scenario> {
        if let Some(id) = self.take("scheme") {
            scenario = scenario.with_scheme(&id)?;
        }
        for Setting { name, .. } in scenario.scheme.all_settings() {
            if let Some(value) = self.take(name) {
                scenario = scenario.with_setting(name, &value)?;
            }
        }
        Ok(scenario)
    }

    /// Reads a [`Reference`], for its scenario and the example whose process that has.
    pub fn scenario(&mut self) -> Result<(Scenario, Option<&'static Example>)> {
        let reference = Reference::read(self)?;
        Ok((reference.scenario()?, reference.example()))
    }
}

/// The link to a scenario, unless it is too large for one.
pub fn write(scenario: &Scenario, example: Option<&Example>) -> Option<String> {
    let mut keys = Keys::default();
    Reference::new(scenario.clone(), Source::of(scenario, example)).write(&mut keys)?;
    Some(keys.to_string())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::import;
    use crate::link::pack;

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
        let scenario = import::read("-", "<b>&=#%+\n\n\"é\"\n0".as_bytes(), &Default::default())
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
