//! What the browser keeps. From one visit to the next, that is the recent work, the lectures, the
//! course and the homework. Through a reload, it is the tab's [`Session`].
//!
//! All of it is JSON with a format number. The fixtures in `tests/fixtures/browser-*` hold every
//! later release to reading it.

mod course;
pub mod format_1;
mod homework;
mod lectures;
mod session;
mod work;

pub use course::{Place, Progress};
pub use homework::KeptSheet;
pub use lectures::LectureId;
pub use session::Session;

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::dice::Dice;
use crate::error::{Error, Result};
use crate::saved::json::fault;

const FORMAT: u64 = 2;
const SITE: &str = "site";

pub type Entries = BTreeMap<String, Rc<str>>;

/// Each thing has an entry of its own, and a tab writes only those that its user changes. It hears
/// of all others, so no tab undoes another's work.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Storage {
    entries: Rc<Entries>,
    /// Changed or removed here, and not yet in the browser.
    unwritten: BTreeSet<String>,
    is_refused: bool,
    /// Random, so that no two tabs or browsers make up the same name.
    tab: u64,
    names_made: u64,
}

#[derive(Serialize, Deserialize)]
struct Numbered<T> {
    format: u64,
    contents: T,
}

fn write(contents: &impl Serialize) -> String {
    serde_json::to_string(&Numbered { format: FORMAT, contents }).unwrap_or_default()
}

fn read<T: DeserializeOwned>(json: &str) -> Result<T> {
    match serde_json::from_str(json).map_err(fault)? {
        Numbered { format: FORMAT, contents } => Ok(contents),
        Numbered { format, .. } => Err(Error::malformed(format!(
            "it has format {format}, and this release reads format {FORMAT}"
        ))),
    }
}

pub fn checksum(text: &str) -> u32 {
    miniz_oxide::mz_adler32_oxide(1, text.as_bytes())
}

impl Storage {
    pub fn new(mut entries: Entries, unwritten: Entries, tab: u64) -> Self {
        entries.extend(unwritten.clone());
        Self {
            entries: entries.into(),
            unwritten: unwritten.into_keys().collect(),
            tab,
            ..Self::default()
        }
    }

    /// Takes what the browser has now, but for what this tab has yet to write.
    pub(super) fn hear(&mut self, mut entries: Entries) {
        for name in &self.unwritten {
            match self.entries.get(name) {
                Some(json) => entries.insert(name.clone(), Rc::clone(json)),
                None => entries.remove(name),
            };
        }
        self.entries = entries.into();
    }

    /// `put` writes or removes an entry, and tells if the browser took it. If not, it is tried again
    /// next time.
    pub fn write_with(&mut self, mut put: impl FnMut(&str, Option<&str>) -> bool) {
        // Removing comes first, since it makes room.
        self.unwritten.retain(|name| self.entries.contains_key(name) || !put(name, None));
        self.unwritten.retain(|name| !put(name, self.entries.get(name).map(|json| &**json)));
        self.is_refused = !self.unwritten.is_empty();
    }

    /// Whether an entry is work that no address holds.
    pub fn has_no_other_home(name: &str) -> bool {
        name.starts_with(lectures::PREFIX) || name.starts_with(homework::PREFIX)
    }

    /// Says what will be lost with this tab, since the browser has refused it and no file has it.
    pub fn warning(&self) -> Option<String> {
        let lost = |name: &String| {
            let lecture = self
                .lecture_at_risk(name)
                .then_some("your lecture. Save it as a file, with Hand out");
            let sheet =
                self.sheet_at_risk(name).then_some("your homework. Save your answers as a file");
            lecture.or(sheet).or(self.answer_at_risk(name).then_some("your answers"))
        };
        let lost = self.unwritten.iter().filter(|_| self.is_refused).find_map(lost)?;
        Some(format!("The browser's storage is full or forbidden, so a reload would lose {lost}."))
    }

    /// Where the page is on the web, for the links that a copy on this computer makes.
    pub fn site(&self) -> String {
        self.get(SITE).unwrap_or_default()
    }

    pub(super) fn keep_the_site(&mut self, site: &str) {
        self.set(SITE, &site);
    }

    fn fresh_number(&mut self) -> u64 {
        self.names_made += 1;
        Dice::of(&format!("{} {}", self.tab, self.names_made)).roll(1 << 40)
    }

    fn get<T: DeserializeOwned>(&self, name: &str) -> Option<T> {
        read(self.entries.get(name)?).ok()
    }

    /// Each entry whose name starts with `prefix`, by the rest of its name.
    fn under<T: DeserializeOwned>(&self, prefix: &'static str) -> impl Iterator<Item = (&str, T)> {
        self.entries
            .iter()
            .filter_map(move |(name, json)| Some((name.strip_prefix(prefix)?, read(json).ok()?)))
    }

    fn set(&mut self, name: &str, contents: &impl Serialize) {
        let json = write(contents);
        if self.entries.get(name).is_none_or(|kept| **kept != json) {
            Rc::make_mut(&mut self.entries).insert(name.to_owned(), json.into());
            self.unwritten.insert(name.to_owned());
        }
    }

    fn remove(&mut self, name: &str) {
        if Rc::make_mut(&mut self.entries).remove(name).is_some() {
            self.unwritten.insert(name.to_owned());
        }
    }
}
