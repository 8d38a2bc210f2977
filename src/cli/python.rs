//! Running Python: a script under the tracer, or a scheme of one's own.

use std::ffi::OsString;
use std::fs;
use std::io::{self, Read};
use std::path::PathBuf;

use clap::Args;
use serde_json::json;
use tempfile::TempDir;

use super::child::{ChildArgs, Role};
use crate::error::{Error, ErrorKind, Result};
use crate::import::{Format, Kind, Reading};
use crate::input_limits::BYTES;
use crate::program::{Language, Program};
use crate::python::{self, Fault, Lab, Limits, Recording};
use crate::words::shell_word;

pub const NO_ARGUMENTS: &str = "only a Python script takes arguments after \"--\"";
const COMMAND: (&str, &str) = ("command.py", include_str!("../python/command.py"));

#[derive(Args, Default)]
pub struct Python {
    /// The Python that runs a .py file [default: python3]
    #[arg(long, value_name = "PATH")]
    python: Option<PathBuf>,
}

/// A script that is ready to be started, any number of times.
pub struct Traced {
    pub child: ChildArgs,
    folder: TempDir,
}

/// The script that a file is. One within a saved scenario is never run, nor is a text that only
/// looks like one.
pub fn script_in<'a>(
    reading: &'a Reading,
    name: &str,
    format: Option<Format>,
) -> Result<Option<&'a Program>> {
    if reading.kind != Kind::Program(Language::Python) {
        return Ok(None);
    }
    let unasked = "it looks like Python. To run it, name it .py or add --format py. To read its lines as steps, add --format step-list";
    format.or(Format::of_file(name)).ok_or_else(|| Error::invalid(unasked))?;
    Ok(reading.scenario.program())
}

impl Python {
    /// As it is typed.
    pub fn flag(&self) -> Option<String> {
        Some(format!("--python {}", shell_word(&self.python.as_ref()?.to_string_lossy())))
    }

    /// With `limits` it prints a recording, and without them a line for each step.
    pub fn traced(
        &self,
        script: &Program,
        name: &str,
        arguments: &[OsString],
        limits: Option<Limits>,
    ) -> Result<Traced> {
        self.prepared(&json!({ "text": script.text, "name": name, "limits": limits }), arguments)
    }

    fn prepared(&self, order: &serde_json::Value, arguments: &[OsString]) -> Result<Traced> {
        let order = order.to_string();
        let unpack = || {
            let folder = TempDir::new()?;
            for (name, text) in python::FILES.into_iter().chain([COMMAND, ("order.json", &order)]) {
                fs::write(folder.path().join(name), text)?;
            }
            io::Result::Ok(folder)
        };
        let folder =
            unpack().map_err(|fault| io_error("cannot write the tracer's files", fault))?;
        let python = self.python.clone().unwrap_or_else(|| "python3".into());
        let words = [python, folder.path().join(COMMAND.0), folder.path().join("order.json")];
        let command = words.into_iter().map(OsString::from).chain(arguments.iter().cloned());
        Ok(Traced { child: ChildArgs::of_python(command.collect()), folder })
    }

    /// Tries `work` again and again, and in between makes the logs that it has asked for.
    pub fn serve<T>(
        &self,
        code: &str,
        lab: &Lab,
        mut work: impl FnMut() -> Option<T>,
    ) -> Result<T> {
        loop {
            lab.forget_the_wishes();
            if let Some(done) = work() {
                return Ok(done);
            }
            let order =
                lab.order(code).ok_or_else(|| Error::invalid("there is no scheme to run"))?;
            lab.hear(&order, &self.prepared(&order.to_json(), &[])?.answer()?)?;
        }
    }

    /// The script with its recording. A fault before any solution leaves nothing to show.
    pub fn record(
        &self,
        script: &Program,
        name: &str,
        arguments: &[OsString],
        limits: Limits,
    ) -> Result<Program> {
        let json = self.traced(script, name, arguments, Some(limits))?.answer()?;
        let recorded = python::recorded(script.clone(), &json)?;
        match Recording::fault_before_any_solution(&recorded) {
            Some(fault) => Err(fault.clone()),
            None => Ok(recorded),
        }
    }
}

impl Traced {
    /// Runs it to its end.
    fn answer(&self) -> Result<String> {
        let (mut child, mut json) = (self.child.start(Role::Counted)?, String::new());
        let read = child.by_ref().take(BYTES.most + 1).read_to_string(&mut json);
        read.map_err(|fault| io_error("cannot read the recording", fault))?;
        BYTES.check("its recording has", json.len() as u64)?;
        let status = child.wait().map_err(|fault| io_error("cannot wait for Python", fault))?;
        if json.is_empty() {
            let cause = format!(
                "Python ended without a recording ({status}). It must be 3.9 or later, and the script must not end by os._exit"
            );
            return Err(Error::new(ErrorKind::Fault, cause));
        }
        Ok(json)
    }

    /// The fault that ended a copy, if one did.
    pub fn fault(&self) -> Option<Error> {
        let json = fs::read(self.folder.path().join("fault.json")).ok()?;
        Some(serde_json::from_slice::<Fault>(&json).ok()?.error())
    }
}

fn io_error(what: &str, fault: io::Error) -> Error {
    Error::new(ErrorKind::Io, format!("{what}: {fault}"))
}
