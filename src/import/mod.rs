//! Reading other people's files. Page and command share all of it.

mod array;
mod bare_rows;
mod cells;
mod columns;
mod foreign;
mod guess;
mod header;
mod number;
mod options;
mod prose_log;
mod records;
mod stamp;
mod step_list;
mod table;
mod text;
mod timed_rows;
mod times;

#[cfg(test)]
mod tests;

pub use foreign::refuse_a_formula;
pub use guess::Format;
pub use options::Options;
pub use text::{decode, without_colours};

use std::fmt;

use crate::error::{Error, ErrorKind, Result};
use crate::program::Program;
use crate::saved;
use crate::scenario::Scenario;
use crate::words::{counted, excerpt};

/// A process read from a file. It displays as sentences on how the file was read.
/// A program is read, but not recorded.
#[derive(Debug)]
pub struct Reading {
    pub scenario: Scenario,
    pub format: Format,
    /// The file has a scheme and settings of its own.
    pub is_a_scenario: bool,
    /// It is neither a table nor a bare array, though it was read with their options.
    is_a_log: bool,
    /// The reading that may have been meant instead.
    pub alternative: Option<Format>,
    /// A remark says that the file may mean something else.
    pub is_doubtful: bool,
    /// How long a step lasts, if the file names the unit of its times.
    pub seconds_a_step: Option<f64>,
    /// Each choice that was made on the way, and each doubt.
    remarks: Vec<String>,
}

/// Reads the contents of the file `name`.
pub fn read(name: &str, bytes: &[u8], options: Options) -> Result<Reading> {
    if options.format.is_none() && is_a_lesson(name) {
        return Err(Error::invalid("this is a lesson, which opens in the page"));
    }
    let mut remarks = Vec::new();
    let text = text::decode_a_log(bytes, &mut remarks)?;
    let told =
        options.time_after.map(|_| Format::Table).or(options.format).or(Format::of_file(name));
    let format = match told {
        Some(format) => format,
        None => Format::of_text(&text, options),
    };
    let has_records = format == Format::Json && records::are_in(&text);
    let is_a_scenario =
        format == Format::Json && !has_records && !text.trim_start().starts_with('[');
    if options.are_for_a_log() && (is_a_scenario || !format.has_times()) {
        return Err(Error::invalid(
            "a time unit, a column or waits are only for a table, or a log in JSON",
        ));
    }
    let (mut seconds_a_step, mut is_doubtful) = (None, false);
    let scenario = match format {
        Format::Pattern => Scenario::from_pattern(&text)?,
        Format::StepList => {
            told.map_or_else(|| refuse_a_formula(&text), |_| Ok(()))?;
            Scenario::new(step_list::parse(&text)?)
        }
        Format::Json if is_a_scenario => saved::scenario::read(text.as_bytes())?,
        Format::Table | Format::Json => {
            let log = match (format, options.time_after) {
                (_, Some(marker)) => prose_log::parse(&text, marker, &mut remarks)?,
                (Format::Table, _) => (table::parse(&text, options, &mut remarks))
                    .map_err(|error| pointing_to_a_marker(error, &text, options))?,
                _ if has_records => records::parse(&text, options, &mut remarks)?,
                _ => array::parse(&text, options.time_unit.is_none())?,
            };
            let timed = log.timed(options, &mut remarks)?;
            (seconds_a_step, is_doubtful) = (timed.seconds_a_step, timed.is_doubtful);
            Scenario::new(timed.timeline)
        }
        Format::Program(language) => Scenario::untaped(Program::new(language, &text)?),
    };
    let doubt =
        (told.is_none() && format == Format::StepList).then(|| guess::doubt(&text, options));
    let (remark, alternative) = doubt.flatten().unzip();
    is_doubtful |= remark.is_some();
    remarks.extend(remark);
    let is_a_log = has_records || options.time_after.is_some();
    Ok(Reading {
        scenario,
        format,
        is_a_scenario,
        is_a_log,
        alternative: alternative.flatten(),
        is_doubtful,
        seconds_a_step,
        remarks,
    })
}

/// What is no table may be a solver's output.
fn pointing_to_a_marker(error: Error, text: &str, options: Options) -> Error {
    let marker = prose_log::likely_marker(text).filter(|_| error.kind() == ErrorKind::Malformed);
    let way_out = marker
        .map(|own| format!(". If it is a solver's output, {}", options.how_to_set_marker(own)));
    error.adding(way_out.unwrap_or_default())
}

/// The first rows of a file, for its user to pick the columns from. In JSON the first has the
/// fields' names.
pub fn preview(bytes: &[u8]) -> Vec<Vec<String>> {
    const ROWS: usize = 4;
    const COLUMNS: usize = 8;
    let text = text::glance_at(bytes).unwrap_or_default();
    let rows =
        if records::are_in(&text) { records::first_rows(&text) } else { header::first_rows(&text) };
    let shown = |row: Vec<String>| row.iter().take(COLUMNS).map(|cell| excerpt(cell, 24)).collect();
    rows.into_iter().take(ROWS).map(shown).collect()
}

pub fn is_a_lesson(name: &str) -> bool {
    name.to_lowercase().ends_with(".md")
}

impl fmt::Display for Reading {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (scenario, program) = (&self.scenario, self.scenario.program());
        let kind = match self.format {
            _ if self.is_a_log => "a log".to_owned(),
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
