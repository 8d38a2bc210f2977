//! Reading and writing: patterns, step lists and links. Page and command share all of it.

pub mod link;
pub mod pattern;
mod step_list;
mod text;

pub use text::decode;

use std::fmt;

use crate::error::{Error, Result};
use crate::scenario::Scenario;
use crate::words::{counted, listed, quoted};

/// A kind of file that holds a process.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Pattern,
    StepList,
}

/// Files that would be misread, line by line, as step lists.
const UNSUPPORTED: [(&str, &str); 6] = [
    (".md", "a lesson, which opens in the page"),
    (".csv", "a table"),
    (".tsv", "a table"),
    (".json", "a JSON file"),
    (".dnf", "a DNF formula"),
    (".ram", "a RAM program"),
];

impl Format {
    pub const NAMES: [(&str, Self); 2] =
        [("pattern", Self::Pattern), ("step-list", Self::StepList)];

    pub fn named(name: &str) -> Result<Self> {
        let named = Self::NAMES.into_iter().find(|&(known, _)| known == name);
        named.map(|(_, format)| format).ok_or_else(|| {
            let known = listed(Self::NAMES.map(|(name, _)| name));
            Error::new(format!("there is no format {}; the formats are {known}", quoted(name)))
        })
    }
}

/// A process read from a file. It displays as a sentence on how the file was read.
#[derive(Debug)]
pub struct Reading {
    pub scenario: Scenario,
    format: Format,
    /// Why the other reading may have been meant.
    doubt: Option<String>,
}

/// Reads the contents of the file `name`, in the given format or else in the one it seems to have.
pub fn read(name: &str, bytes: &[u8], format: Option<Format>) -> Result<Reading> {
    let lower_case = name.to_lowercase();
    let unsupported = UNSUPPORTED.iter().find(|(extension, _)| lower_case.ends_with(extension));
    if let (None, Some((_, kind))) = (format, unsupported) {
        return Err(Error::new(format!("this is {kind}; Evenpace reads patterns and step lists")));
    }
    let text = text::decode(bytes)?;
    let (format, doubt) = match format {
        Some(format) => (format, None),
        None => guess(&text),
    };
    let scenario = match format {
        Format::Pattern => Scenario::from_pattern(&text)?,
        Format::StepList => Scenario::new(step_list::parse(&text)?),
    };
    Ok(Reading { scenario, format, doubt })
}

/// A pattern if the whole text is one. Blank lines alone are silent steps, not an empty pattern.
fn guess(text: &str) -> (Format, Option<String>) {
    match pattern::check(text) {
        _ if text.trim().is_empty() => (Format::StepList, None),
        Ok(()) => (Format::Pattern, None),
        Err(fault) if pattern::resembles(text) => {
            (Format::StepList, Some(format!("As a pattern it has a fault: {fault}.")))
        }
        Err(_) => (Format::StepList, None),
    }
}

impl fmt::Display for Reading {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let timeline = &self.scenario.timeline;
        let kind = match self.format {
            Format::Pattern => "a pattern",
            Format::StepList => "a step list",
        };
        let (solutions, steps) = (timeline.solutions(), timeline.last_step());
        write!(
            formatter,
            "as {kind}: {} in {}",
            counted(solutions, "solution"),
            counted(steps, "step")
        )?;
        if timeline.length() > steps {
            let tail = counted(timeline.length() - steps, "silent step");
            write!(formatter, ", then {tail} that will not run")?;
        }
        write!(formatter, ".")?;
        self.doubt.iter().try_for_each(|doubt| write!(formatter, " {doubt}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sentence(text: &str) -> String {
        read("file.txt", text.as_bytes(), None).unwrap().to_string()
    }

    #[test]
    fn the_whole_text_decides_between_pattern_and_step_list() {
        assert_eq!(sentence("x3 .4\nx\n"), "as a pattern: 4 solutions in 8 steps.");
        assert_eq!(sentence("a\n\nb\n"), "as a step list: 2 solutions in 3 steps.");
        assert_eq!(sentence(""), "as a step list: 0 solutions in 0 steps.");
    }

    #[test]
    fn zero_lines_after_an_x_are_silent_steps_and_not_a_count() {
        assert_eq!(sentence("x\n0\nx\n"), "as a step list: 2 solutions in 3 steps.");
    }

    #[test]
    fn a_mistyped_pattern_is_not_taken_for_a_label_in_silence() {
        assert!(sentence("(x31 .32 x").contains("As a pattern it has a fault: position 1"));
    }

    #[test]
    fn a_pattern_past_a_limit_is_refused_and_not_read_as_a_label() {
        let deep = format!("{}x{}", "(".repeat(33), ")".repeat(33));
        for text in ["x3000000", ".99999999999999999999999 x", &deep] {
            let error = read("file.txt", text.as_bytes(), None).unwrap_err();
            assert!(error.to_string().contains("the limit is"), "{error}");
        }
    }

    #[test]
    fn other_formats_are_refused_by_name_unless_overridden() {
        assert!(read("LOG.CSV", b"step\n1\n", None).unwrap_err().to_string().contains("a table"));
        assert!(read("log.csv", b"a\n", Some(Format::StepList)).is_ok());
    }
}
