//! What the tracer returns. A script can make it say anything, so it is read like any other input.

use serde::Deserialize;

use super::Journal;
use crate::error::{Error, ErrorKind, Result};
use crate::input_limits::{BYTES, SOLUTIONS, TAPE};
use crate::process::{Labels, Timeline};
use crate::program::{self, Playback, Program};
use crate::run::Run;
use crate::words::{excerpt, grouped, tidy_label};

/// A saved scenario holds this, so every later version must read it.
#[derive(Deserialize)]
struct Written {
    python: String,
    steps: u64,
    ending: Ending,
    waits: Vec<u64>,
    labels: Vec<String>,
    #[serde(default)]
    journal: Journal,
}

#[derive(Debug, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Ending {
    Halted,
    Stopped,
    Cut { most: u64, unit: String },
    Fault(Fault),
}

/// An exception, or an error of syntax.
#[derive(Debug, Deserialize)]
pub struct Fault {
    line: Option<usize>,
    message: String,
}

/// What a recording has besides the solutions.
#[derive(Debug)]
pub struct Recording {
    /// The version of Python, on which the counts depend.
    pub python: String,
    pub journal: Journal,
    pub fault: Option<Error>,
}

impl Fault {
    pub fn error(&self) -> Error {
        let error = Error::new(ErrorKind::Fault, excerpt(&self.message, 300));
        self.line.into_iter().fold(error, Error::on_line)
    }
}

impl Recording {
    pub fn of(program: &Program) -> Option<&Self> {
        program.playback()?.details.downcast_ref()
    }

    pub fn behind(run: &Run) -> Option<&Self> {
        Self::of(&run.tape.as_ref()?.program)
    }

    pub fn fault_before_any_solution(program: &Program) -> Option<&Error> {
        let is_empty = program.playback()?.timeline.solutions() == 0;
        Self::of(program)?.fault.as_ref().filter(|_| is_empty)
    }
}

/// The program with a recording of it, unless `json` is empty.
pub fn recorded(program: Program, json: &str) -> Result<Program> {
    if json.is_empty() {
        Ok(program)
    } else if !program.is_a_script() {
        Err(Error::malformed("only a Python program has a recording"))
    } else {
        Ok(program.playing(playback(json).map_err(|error| error.within("the recording"))?))
    }
}

fn playback(json: &str) -> Result<Playback> {
    BYTES.check("it has", json.len() as u64)?;
    let Written { python, steps, ending, waits, labels: texts, journal } =
        serde_json::from_str(json)
            .map_err(|fault| Error::malformed(excerpt(&fault.to_string(), 200)))?;
    SOLUTIONS.check("it has", waits.len() as u64)?;
    let mut last = 0;
    let add = |wait| {
        last = u64::saturating_add(last, wait);
        last
    };
    let solution_steps = waits.into_iter().map(add).collect();
    TAPE.check("it has", steps.max(last))?;
    if texts.len() != Vec::len(&solution_steps) {
        return Err(Error::malformed("each solution needs one label"));
    }
    let mut labels = Labels::default();
    texts.into_iter().for_each(|text| labels.push(&tidy_label(text)));
    journal.check()?;

    let fault = if let Ending::Fault(fault) = &ending { Some(fault.error()) } else { None };
    let reason = match ending {
        Ending::Halted => None,
        Ending::Stopped => Some("it was stopped".to_owned()),
        Ending::Cut { most, unit } => {
            let line =
                journal.line_of(steps).map(|line| format!(", which it reached on line {line}"));
            let (most, unit) = (grouped(most), excerpt(&unit, 20));
            Some(format!("a recording stops at {most} {unit}{}", line.unwrap_or_default()))
        }
        Ending::Fault(fault) => Some(format!("the program failed ({})", fault.error())),
    };
    let told =
        |reason| format!("This is only its first part, since {reason}. A longer wait may follow.");
    Ok(Playback {
        timeline: Timeline::new(solution_steps, 0)?.labelled(labels)?,
        ending: reason.map(told).map_or(program::Ending::Halted, program::Ending::Told),
        written: json.into(),
        details: Box::new(Recording { python: excerpt(&python, 20), journal, fault }),
    })
}
