//! The values of keys: names, numbers and switches. A flag or a lesson's field takes the same.

use strum::VariantArray;

use crate::error::{Error, Result};
use crate::words::{grouped, listed, quoted, ungrouped};

/// An enum whose variants go by their names.
pub trait Named: Copy + Into<&'static str> + VariantArray {
    fn name(self) -> &'static str {
        self.into()
    }

    fn all() -> impl Iterator<Item = Self> + Clone {
        Self::VARIANTS.iter().copied()
    }

    fn names() -> Vec<&'static str> {
        Self::all().map(Self::name).collect()
    }

    fn named(text: &str) -> Result<Self> {
        one_of(text, Self::all().map(|variant| (variant.name(), variant)))
    }
}

impl<T: Copy + Into<&'static str> + VariantArray> Named for T {}

/// The value that goes by a name.
pub fn one_of<T>(text: &str, choices: impl IntoIterator<Item = (impl AsRef<str>, T)>) -> Result<T> {
    let mut names = Vec::new();
    for (name, value) in choices {
        if name.as_ref() == text.trim() {
            return Ok(value);
        }
        names.push(name.as_ref().to_owned());
    }
    Err(Error::invalid(format!("{} is not one of {}", quoted(text), listed(names))))
}

/// The reverse of [`one_of`]: the first name that a value goes by.
pub fn name_of<T: PartialEq>(
    value: T,
    choices: impl IntoIterator<Item = (&'static str, T)>,
) -> &'static str {
    choices.into_iter().find(|(_, named)| *named == value).map_or("", |(name, _)| name)
}

/// The values for some names with commas between.
pub fn list_of<T>(text: &str, named: impl Fn(&str) -> Result<T>) -> Result<Vec<T>> {
    text.split_terminator(',').map(named).collect()
}

pub fn whole(text: &str, most: u64) -> Result<u64> {
    let fault = || format!("{} is not a whole number from 0 to {}", quoted(text), grouped(most));
    ungrouped(text.trim()).filter(|&number| number <= most).ok_or_else(|| Error::invalid(fault()))
}

pub fn switch(text: &str) -> Result<bool> {
    one_of(text, [("0", false), ("1", true)])
}
