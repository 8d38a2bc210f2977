//! Links: an address's fragment, such as `pattern=x63.64x&budget=2&tick=40`.
//!
//! A link is a way to write state down. Each type that has a part in one has a `write` and a `read`
//! for its own [`Keys`].

mod packing;
mod reference;
mod repair;
mod values;

pub use packing::{pack, unpack};
pub use reference::{Fetched, Reference, Source, write};
pub use repair::fragment_in;
#[cfg(feature = "page")]
pub use repair::{unescaped, without_punctuation};
pub use values::{Named, list_of, name_of, one_of, switch, whole};

use std::fmt;

use crate::error::Result;
use reference::PROCESS_KEYS;

/// Firefox takes an address of up to 1,048,576 characters, and the site's own part needs some.
#[cfg(feature = "page")]
const LONGEST_FRAGMENT: usize = 1_040_000;

/// The keys of a fragment. Reading one takes it out. Of a repeated key, the last value counts.
#[derive(Debug, Default, PartialEq)]
pub struct Keys {
    pairs: Vec<(String, String)>,
    fetched: Fetched,
}

impl Keys {
    pub fn parse(fragment: &str) -> Self {
        let pairs = form_urlencoded::parse(fragment.trim_start_matches('#').as_bytes());
        Self { pairs: pairs.into_owned().collect(), ..Self::default() }
    }

    pub fn with_fetched(self, fetched: Fetched) -> Self {
        Self { fetched, ..self }
    }

    pub fn add(&mut self, key: &str, value: impl fmt::Display) {
        self.pairs.push((key.to_owned(), value.to_string()));
    }

    pub fn add_some(&mut self, key: &str, value: Option<impl fmt::Display>) {
        if let Some(value) = value {
            self.add(key, value);
        }
    }

    /// A switch that is off goes without saying.
    pub fn add_switch(&mut self, key: &str, is_on: bool) {
        self.add_some(key, is_on.then_some(1));
    }

    pub fn add_list(&mut self, key: &str, items: impl IntoIterator<Item = impl ToString>) {
        self.add(key, Vec::from_iter(items.into_iter().map(|item| item.to_string())).join(","));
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

    pub fn is_on(&mut self, key: &str) -> Result<bool> {
        Ok(self.read(key, switch)? == Some(true))
    }

    /// These keys with `changes` made. A new process takes the place of the old, however given.
    pub fn changed(mut self, changes: Self) -> Self {
        if changes.has_process() {
            self.pairs.retain(|(key, _)| key != "size" && !PROCESS_KEYS.contains(&key.as_str()));
        }
        self.pairs.extend(changes.pairs);
        self
    }

    /// As text, unless a browser would refuse an address so long.
    #[cfg(feature = "page")]
    pub fn fragment(&self) -> Option<String> {
        Some(self.to_string()).filter(|fragment| fragment.len() <= LONGEST_FRAGMENT)
    }

    pub fn has_process(&self) -> bool {
        self.unread().any(|key| PROCESS_KEYS.contains(&key))
    }

    pub fn unread(&self) -> impl Iterator<Item = &str> {
        self.pairs.iter().map(|(key, _)| key.as_str())
    }
}

/// The signs of patterns and lists need no escape in a fragment, and are left as they are.
impl fmt::Display for Keys {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut escaped = form_urlencoded::Serializer::new(String::new());
        let escaped = escaped.extend_pairs(&self.pairs).finish();
        out.write_str(&escaped.replace("%2C", ",").replace("%28", "(").replace("%29", ")"))
    }
}
