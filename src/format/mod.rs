//! Reading and writing: patterns, step lists and links. Page and command share all of it.

pub mod link;
pub mod pattern;
mod step_list;
mod text;

pub use text::decode;

use std::fmt;

use crate::error::{Error, Result};
use crate::program::{Language, Program};
use crate::scenario::Scenario;
use crate::words::counted;

/// A kind of file that holds a process.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Pattern,
    StepList,
    Program(Language),
}

/// Files that would be misread, line by line, as step lists.
const UNSUPPORTED: [(&str, &str); 4] = [
    (".md", "a lesson, which opens in the page"),
    (".csv", "a table"),
    (".tsv", "a table"),
    (".json", "a JSON file"),
];

impl Format {
    pub const NAMES: [(&str, Self); 4] = [
        ("pattern", Self::Pattern),
        ("step-list", Self::StepList),
        ("dnf", Self::Program(Language::Dnf)),
        ("ram", Self::Program(Language::Ram)),
    ];

    pub fn named(name: &str) -> Result<Self> {
        link::one_of(name, Self::NAMES)
    }

    /// The format that a file's name tells.
    pub fn of_file(name: &str) -> Option<Self> {
        match name.rsplit_once('.')?.1.to_lowercase().as_str() {
            "dnf" => Some(Self::Program(Language::Dnf)),
            "ram" => Some(Self::Program(Language::Ram)),
            _ => None,
        }
    }
}

/// A process read from a file. It displays as a sentence on how the file was read.
/// A program is read, but not recorded.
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
        return Err(Error::new(format!(
            "this is {kind}; Evenpace reads patterns, step lists and programs"
        )));
    }
    let text = text::decode(bytes)?;
    let (format, doubt) = match format.or(Format::of_file(name)) {
        Some(format) => (format, None),
        None => guess(&text),
    };
    let scenario = match format {
        Format::Pattern => Scenario::from_pattern(&text)?,
        Format::StepList => Scenario::new(step_list::parse(&text)?),
        Format::Program(language) => Scenario::untaped(Program::new(language, &text)?),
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
        Err(_) if Language::has_dnf_header(text) => {
            let doubt = "It has a formula's header: to read it as one, give it the ending .dnf.";
            (Format::StepList, Some(doubt.to_owned()))
        }
        Err(_) => (Format::StepList, None),
    }
}

impl fmt::Display for Reading {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (scenario, program) = (&self.scenario, self.scenario.program());
        let kind = match self.format {
            Format::Pattern => "a pattern".to_owned(),
            Format::StepList => "a step list".to_owned(),
            Format::Program(_) => program.map(Program::description).unwrap_or_default(),
        };
        match scenario.program_to_tape() {
            Some(_) => write!(formatter, "as {kind}.")?,
            None => write!(formatter, "as {kind}: {}", extent(scenario))?,
        }
        let mut remarks = self.doubt.iter().chain(program.into_iter().flat_map(Program::warnings));
        remarks.try_for_each(|remark| write!(formatter, " {remark}"))
    }
}

/// How many solutions and steps a process has, and what was left out of it.
pub fn extent(Scenario { timeline, tape, .. }: &Scenario) -> String {
    let (solutions, steps) = (timeline.solutions(), timeline.last_step());
    let mut text = format!("{} in {}", counted(solutions, "solution"), counted(steps, "step"));
    if timeline.length() > steps {
        text += &format!(
            ", then {} that will not run",
            counted(timeline.length() - steps, "silent step")
        );
    }
    let remark = tape.as_ref().and_then(|tape| tape.remark());
    format!("{text}.{}", remark.map(|remark| format!(" {remark}")).unwrap_or_default())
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
