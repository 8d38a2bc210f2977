//! Where the command gets its process: a file, standard input, a pattern or an example.

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use clap::builder::{NonEmptyStringValueParser, PossibleValue, PossibleValuesParser};
use clap::{ArgGroup, Args};

use super::output::tell;
use super::progress;
use super::python::{NO_ARGUMENTS, Python, script_in};
use crate::error::{Error, ErrorKind, Result};
use crate::examples::Example;
use crate::import::{self, Clock, Format, Numbers, Options, Reading};
use crate::input_limits;
use crate::python::Limits;
use crate::scenario::Scenario;
use crate::words::{excerpt, shell_word};

#[derive(Args)]
#[command(group = ArgGroup::new("process").required(true))]
pub struct Source {
    /// A pattern, a step list, a .csv, .tsv, .json, .py, .problem, .dnf or .ram file, or - for standard input
    #[arg(group = "process")]
    file: Option<PathBuf>,
    /// A process such as "x31 .32 x": x is a solution, a dot a silent step, a number repeats
    #[arg(long, group = "process")]
    pattern: Option<String>,
    /// A built-in example, with its own scheme and settings
    #[arg(long, group = "process", value_name = "NAME", value_parser = names_of(Example::every()))]
    example: Option<String>,
    /// The example scaled to this many solutions, or as near below as its shape allows. A problem's
    /// size is its side, items, width or queens
    #[arg(long, value_name = "N", conflicts_with_all = ["file", "pattern"])]
    size: Option<String>,
    #[command(flatten)]
    reading: ReadingArgs,
    #[command(flatten)]
    pub python: Python,
    /// The arguments of a .py file, after "--"
    #[arg(last = true, value_name = "ARGUMENTS", conflicts_with_all = ["pattern", "example"])]
    arguments: Vec<OsString>,
}

#[derive(Args)]
#[group(conflicts_with_all = ["pattern", "example"])]
struct ReadingArgs {
    /// How to read the file, instead of guessing
    #[arg(long, value_parser = PossibleValuesParser::new(Format::names().map(|(name, _)| name)))]
    format: Option<String>,
    /// Only lines that match are solutions. The group "time", or else the first group, is the
    /// time, and the group "label" the label. Without a group, it chooses a table's rows
    #[arg(long = "match", value_name = "REGEX", allow_hyphen_values = true)]
    matching: Option<String>,
    /// Each line with this text is a solution, and the next number on it is its time
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true, value_parser = NonEmptyStringValueParser::new())]
    time_after: Option<String>,
    /// The column with the times: a heading, a JSON field, or a number from 1
    #[arg(long, value_name = "C")]
    time_column: Option<String>,
    /// The column with the labels, likewise
    #[arg(long, value_name = "C")]
    label_column: Option<String>,
    /// A column to leave out, likewise. It may be given several times
    #[arg(long, value_name = "C")]
    ignore_column: Vec<String>,
    /// The numbers are the waits between solutions
    #[arg(long)]
    waits: bool,
    /// The numbers are the times of one run, in any order
    #[arg(long, conflicts_with = "waits")]
    times: bool,
    /// What kind of clock the times are from
    #[arg(long, value_name = "KIND")]
    clock: Option<Clock>,
    /// One step lasts this long, in the unit of the file's times: 0.001, say
    #[arg(long, value_name = "LENGTH", value_parser = Options::parse_time_unit)]
    time_unit: Option<f64>,
}

impl ReadingArgs {
    fn options(&self) -> Result<Options> {
        Ok(Options {
            format: self.format.as_deref().map(Format::named).transpose()?,
            matching: self.matching.clone(),
            time_after: self.time_after.clone(),
            time_column: self.time_column.clone(),
            label_column: self.label_column.clone(),
            ignored_columns: self.ignore_column.clone(),
            numbers: self.waits.then_some(Numbers::Waits).or(self.times.then_some(Numbers::Times)),
            clock: self.clock,
            time_unit: self.time_unit,
        })
    }
}

pub fn names_of(examples: impl Iterator<Item = &'static Example>) -> PossibleValuesParser {
    examples.map(|example| PossibleValue::new(example.name).help(example.title)).into()
}

impl Source {
    pub fn read(&self) -> Result<Scenario> {
        self.read_with_its_time().map(|(scenario, _)| scenario)
    }

    /// With a script's lines and variables if they are `wanted`, since they take time to record.
    pub fn read_with_a_journal(&self, wanted: bool) -> Result<Scenario> {
        let limits = if wanted { Limits::COMMAND } else { Limits::COMMAND.without_a_journal() };
        self.read_within(limits).map(|(scenario, _)| scenario)
    }

    /// With how many seconds a step lasts, if the file says so.
    pub fn read_with_its_time(&self) -> Result<(Scenario, Option<f64>)> {
        self.read_within(Limits::COMMAND.without_a_journal())
    }

    fn read_within(&self, limits: Limits) -> Result<(Scenario, Option<f64>)> {
        let mut seconds_a_step = None;
        let read = |name: &str, bytes: &[u8]| {
            self.read_and_tape(name, bytes, limits)
                .inspect(|reading| seconds_a_step = reading.seconds_a_step)
        };
        let scenario = match (&self.file, &self.pattern, &self.example) {
            (Some(path), _, _) => read_file(path, read),
            (_, Some(text), _) => {
                Scenario::from_pattern(text).map_err(|error| error.within("--pattern"))
            }
            (_, _, name) => {
                let example = Example::named(name.as_deref().unwrap_or_default())?;
                taped(example.sized(self.size.as_deref())?).inspect(|scenario| {
                    let remark = scenario.tape.as_ref().and_then(|tape| tape.remark());
                    remark.iter().for_each(|remark| tell(format_args!("{remark}")));
                })
            }
        };
        Ok((scenario?, seconds_a_step))
    }

    /// As it is typed.
    pub fn words(&self) -> Result<String> {
        let valued =
            [("--pattern", &self.pattern), ("--example", &self.example), ("--size", &self.size)];
        let valued = valued
            .into_iter()
            .filter_map(|(flag, value)| Some(format!("{flag} {}", shell_word(value.as_ref()?))));
        let file = self.file.iter().map(|path| shell_word(&path.to_string_lossy()));
        Ok(file
            .chain(valued)
            .chain(self.python.flag())
            .chain(self.reading.options()?.flags())
            .collect::<Vec<_>>()
            .join(" "))
    }

    /// What ends a command line, after all its flags.
    pub fn words_for_the_script(&self) -> String {
        let words =
            self.arguments.iter().map(|word| format!(" {}", shell_word(&word.to_string_lossy())));
        if self.arguments.is_empty() {
            String::new()
        } else {
            format!(" --{}", words.collect::<String>())
        }
    }

    pub fn example(&self) -> Option<&'static Example> {
        Example::named(self.example.as_deref()?).ok()
    }

    fn read_and_tape(&self, name: &str, bytes: &[u8], limits: Limits) -> Result<Reading> {
        let mut reading = import::read(name, bytes, &self.reading.options()?)
            .map_err(import::Refusal::with_flags)?;
        if let Some(script) = script_in(&reading, name, self.reading.options()?.format)? {
            let recorded = self.python.record(script, name, &self.arguments, limits)?;
            reading.scenario.tape = Scenario::untaped(recorded).tape;
        } else if !self.arguments.is_empty() {
            return Err(Error::invalid(NO_ARGUMENTS));
        }
        reading.scenario = taped(reading.scenario)?;
        Ok(reading)
    }
}

fn taped(scenario: Scenario) -> Result<Scenario> {
    scenario.taped_by(|taping| {
        progress::watch(|allowance| (!taping.advance(allowance)).then(|| taping.progress()));
        Ok(())
    })
}

/// Hands a file's name and contents to `read`, and says on standard error how they were read.
pub fn read_file(
    path: &Path,
    read: impl FnOnce(&str, &[u8]) -> Result<Reading>,
) -> Result<Scenario> {
    let (name, bytes) = read_bytes(path);
    let reading =
        bytes.and_then(|bytes| read(&name, &bytes)).map_err(|error| error.within(&name))?;
    tell(format_args!("Read {name} {}", reading.told()));
    Ok(reading.scenario)
}

/// A file's name for messages, and its contents.
pub fn read_bytes(path: &Path) -> (String, Result<Vec<u8>>) {
    super::output::note_an_input(path);
    match path.to_string_lossy() {
        name if name == "-" => ("standard input".to_owned(), read_capped(io::stdin())),
        name => (excerpt(&name, 4096), read_path(path)),
    }
}

fn read_path(path: &Path) -> Result<Vec<u8>> {
    let file = File::open(path).map_err(unreadable)?;
    input_limits::BYTES.check("the file has", file.metadata().map_err(unreadable)?.len())?;
    read_capped(file)
}

/// A pipe has no length to check beforehand, and may never end.
fn read_capped(reader: impl Read) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    reader.take(input_limits::BYTES.most + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    if bytes.len() as u64 > input_limits::BYTES.most {
        Err(input_limits::BYTES.overrun("it has"))
    } else {
        Ok(bytes)
    }
}

fn unreadable(fault: io::Error) -> Error {
    Error::new(ErrorKind::Io, format!("cannot be read: {fault}"))
}
