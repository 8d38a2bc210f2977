//! Reading and writing files and links. Page and command share all of it.

mod array;
pub mod cells;
mod guess;
pub mod link;
mod number;
mod options;
mod packing;
pub mod saved;
mod step_list;
mod table;
mod text;
mod times;
mod writing;

#[cfg(test)]
mod tests;

pub use guess::Format;
pub use options::Options;
pub use packing::{pack, unpack};
pub use text::decode;
pub use writing::Keepsake;

use std::fmt;

use crate::error::{Error, Result};
use crate::program::Program;
use crate::scenario::Scenario;
use crate::words::counted;

/// A process read from a file. It displays as sentences on how the file was read.
/// A program is read, but not recorded.
#[derive(Debug)]
pub struct Reading {
    pub scenario: Scenario,
    pub format: Format,
    /// The file has a scheme and settings of its own.
    pub is_a_scenario: bool,
    /// The reading that may have been meant instead.
    pub alternative: Option<Format>,
    /// Each choice that was made on the way, and each doubt.
    remarks: Vec<String>,
}

/// Reads the contents of the file `name`.
pub fn read(name: &str, bytes: &[u8], options: Options) -> Result<Reading> {
    if options.format.is_none() && is_a_lesson(name) {
        return Err(Error::invalid("this is a lesson, which opens in the page"));
    }
    let mut remarks = Vec::new();
    let text = text::decode_with_remarks(bytes, &mut remarks)?;
    let told = options.format.or(Format::of_file(name));
    let format = told.unwrap_or_else(|| Format::of_text(&text, options));
    let is_a_scenario = format == Format::Json && !text.trim_start().starts_with('[');
    if options.time_unit.is_some() && (is_a_scenario || !format.has_times()) {
        return Err(Error::invalid("a time unit is only for a table, or a JSON array of times"));
    }
    let scenario = match format {
        Format::Pattern => Scenario::from_pattern(&text)?,
        Format::StepList => Scenario::new(step_list::parse(&text)?),
        Format::Table => Scenario::new(table::parse(&text, options, &mut remarks)?),
        Format::Json if is_a_scenario => saved::read(text.as_bytes())?,
        Format::Json => Scenario::new(array::parse(&text, options, &mut remarks)?),
        Format::Program(language) => Scenario::untaped(Program::new(language, &text)?),
    };
    let doubt =
        (told.is_none() && format == Format::StepList).then(|| guess::doubt(&text, options));
    let (remark, alternative) = doubt.flatten().unzip();
    remarks.extend(remark);
    Ok(Reading { scenario, format, is_a_scenario, alternative: alternative.flatten(), remarks })
}

pub fn is_a_lesson(name: &str) -> bool {
    name.to_lowercase().ends_with(".md")
}

impl fmt::Display for Reading {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (scenario, program) = (&self.scenario, self.scenario.program());
        let kind = match self.format {
            Format::Json if self.is_a_scenario => "a saved scenario".to_owned(),
            Format::Json => "an array of steps".to_owned(),
            format => program.map_or_else(|| format.title().to_owned(), Program::description),
        };
        match scenario.program_to_tape() {
            Some(_) => write!(formatter, "as {kind}.")?,
            None => write!(formatter, "as {kind}: {}", extent(scenario))?,
        }
        let mut remarks =
            self.remarks.iter().chain(program.into_iter().flat_map(Program::warnings));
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
