//! The `key: value` lines of a lesson's `stage` and `question` blocks.

use crate::error::{Error, Faults, Result};
use crate::words::{listed, quoted};

pub struct Fields {
    /// Each key with its value and its line in the file.
    entries: Vec<(String, String, usize)>,
    /// The line of the block's opening fence.
    pub line: usize,
}

impl Fields {
    /// An indented line continues the value above it.
    pub fn parse(block: &str, line: usize, known: &[&str]) -> Result<Self> {
        let mut entries: Vec<(String, String, usize)> = Vec::new();
        let mut faults = Faults::default();
        for (at, text) in
            (line + 1..).zip(block.lines()).filter(|(_, text)| !text.trim().is_empty())
        {
            if let Some((_, value, _)) =
                entries.last_mut().filter(|_| text.starts_with(char::is_whitespace))
            {
                *value += &format!("\n{}", text.trim());
                continue;
            }
            let (key, value) = text.split_once(':').unwrap_or((text, ""));
            let key = key.trim().to_lowercase();
            let fault = match () {
                () if !known.contains(&key.as_str()) => {
                    format!("{} is not one of the keys {}", quoted(&key), listed(known))
                }
                () if entries.iter().any(|(other, _, _)| *other == key) => {
                    format!("{key} is given twice")
                }
                () => {
                    entries.push((key, value.trim().to_owned(), at));
                    continue;
                }
            };
            faults.note::<()>(Err(Error::malformed(fault).on_line(at)))?;
        }
        faults.or(Self { entries, line })
    }

    /// The value of `key` and its line.
    pub fn get(&self, key: &str) -> Option<(&str, usize)> {
        self.entries
            .iter()
            .find(|(name, _, _)| name == key)
            .map(|(_, value, line)| (value.as_str(), *line))
    }

    /// The value of `key` as `read` understands it. A fault is reported with its line.
    pub fn read<T>(&self, key: &str, read: impl FnOnce(&str) -> Result<T>) -> Result<Option<T>> {
        self.get(key)
            .map(|(value, line)| read(value).map_err(|error| error.on_line(line)))
            .transpose()
    }

    /// Like [`Fields::read`], for each item of a list with commas.
    pub fn read_list<T>(&self, key: &str, read: impl Fn(&str) -> Result<T>) -> Result<Vec<T>> {
        let items =
            |value: &str| Faults::gather(value.split_terminator(',').map(|item| read(item.trim())));
        Ok(self.read(key, items)?.unwrap_or_default())
    }

    pub fn lacks(&self, what: &str) -> Error {
        Error::malformed(format!("this block needs {what}")).on_line(self.line)
    }
}
