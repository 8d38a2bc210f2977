//! `evenpace enumerate`: a program's solutions as a scheme lets them out, one a line.

use std::cell::{Cell, RefCell};
use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use clap::Args;

use super::child::ChildArgs;
use super::copies::Copies;
use super::output::tell;
use super::python::{NO_ARGUMENTS, Python, Traced, script_in};
use super::scheme_args::SchemeArgs;
use super::silence::Watched;
use super::{interrupt, pacer, source};
use crate::error::{Error, ErrorKind, Result};
use crate::examples::{self, Example};
use crate::import::{self, Document, Format, Kind, Options, Reading};
use crate::live::{Consumer, Regularizer, Summary};
use crate::program::{Ending, Language, Program};
use crate::python;
use crate::scenario::Scenario;
use crate::scheme::catalogue::ADAPTIVE_QUEUE;
use crate::words::ungrouped;

#[derive(Args)]
#[command(mut_arg("scheme", |scheme| scheme.help(
    "The scheme [default: a queue that needs no bound, and paces a command in real time]"
)))]
#[command(mut_arg("command", |command| command.conflicts_with_all(["example"])))]
#[command(mut_arg("matcher", |matcher| matcher.requires("command").conflicts_with_all(["file", "example"])))]
pub struct EnumerateArgs {
    /// FILE.py, FILE.problem, FILE.dnf, FILE.ram, or - for standard input
    #[arg(required_unless_present_any = ["example", "command"])]
    file: Option<PathBuf>,
    /// A built-in program
    #[arg(long, value_name = "NAME", conflicts_with_all = ["file", "format"], value_parser = source::names_of(examples::PROGRAMS.iter()))]
    example: Option<String>,
    /// How to read the file, instead of guessing
    #[arg(long, requires = "file", value_parser = Language::ALL.map(|language| language.definition().id))]
    format: Option<String>,
    /// Stop after this many solutions
    #[arg(long, value_name = "N", value_parser = count)]
    limit: Option<u64>,
    /// Halt the program after this many steps, and deliver what it has found
    #[arg(long, value_name = "N", value_parser = count)]
    max_steps: Option<u64>,
    #[command(flatten)]
    scheme: SchemeArgs,
    #[command(flatten)]
    child: ChildArgs,
    #[command(flatten)]
    python: Python,
}

/// What is enumerated.
enum Blackbox {
    Program(Program),
    Script(Traced),
    Command,
}

fn count(text: &str) -> std::result::Result<u64, &'static str> {
    ungrouped(text).ok_or("it must be a whole number")
}

pub fn enumerate(args: &EnumerateArgs) -> Result<bool> {
    let blackbox = args.blackbox()?;
    let out = Watched::new(io::stdout().lock());
    if args.max_steps.is_none() {
        out.hint_at_a_silence("If the program may never end, --max-steps N halts it after N steps and delivers what it has found.");
    }
    let out = BufWriter::with_capacity(1 << 16, out);
    let mut lines = Lines { out, wanted: args.limit.unwrap_or(u64::MAX), fault: None };
    let summary = match blackbox {
        Blackbox::Program(program) => {
            let regularizer = args
                .regularizer(Scenario::empty().under(program.language.definition().usual_scheme))?;
            Some(match args.scheme.is_given() {
                true => regularizer.feed(&program, &mut lines)?,
                false => regularizer.feed_gently(&program, &mut lines)?,
            })
        }
        Blackbox::Script(script) => {
            let summary = args.run_copies(&script.child, &mut lines)?;
            let fault = summary.fault.clone().map(|fault| script.fault().unwrap_or(fault));
            Some(summary.with_fault(fault))
        }
        Blackbox::Command if args.scheme.is_given() => {
            Some(args.run_copies(&args.child, &mut lines)?)
        }
        Blackbox::Command => {
            pacer::pace(&args.child, args.max_steps.unwrap_or(u64::MAX), &mut lines)?;
            None
        }
    };
    match (lines.fault, summary) {
        (Some(fault), _) if fault.kind() != io::ErrorKind::BrokenPipe => {
            Err(Error::new(ErrorKind::Io, format!("cannot write the solutions: {fault}")))
        }
        (None, Some(summary)) => {
            tell(format_args!("{summary}"));
            summary.fault.map_or(Ok(summary.held), Err)
        }
        _ => Ok(true),
    }
}

impl EnumerateArgs {
    fn regularizer(&self, choices: Scenario) -> Result<Regularizer> {
        let choices = self.scheme.apply(choices)?;
        Ok(Regularizer::choosing(choices).with_max_steps(self.max_steps.unwrap_or(u64::MAX)))
    }

    fn run_copies(&self, child: &ChildArgs, lines: &mut Lines<impl Write>) -> Result<Summary> {
        let mut choices = Scenario::empty();
        if child.is_python {
            choices = python::as_it_opens(choices);
        }
        let regularizer = self.regularizer(choices.under(&ADAPTIVE_QUEUE))?;
        let zones = regularizer.zones_without_copying()?;
        interrupt::on_interrupt(|| true)?;
        let (lines, is_broken) = (RefCell::new(lines), Cell::new(false));
        let before_waiting = || lines.borrow_mut().flush() > 0;
        let copies = Copies::new(child, zones, &before_waiting, &is_broken);
        let mut consumer = SharedLines { lines: &lines, is_broken: &is_broken };
        let summary = match self.scheme.is_given() {
            true => regularizer.feed_on(copies.halted(), || copies.start(), &mut consumer)?,
            false => regularizer.feed_gently_on(copies.start(), &mut consumer)?,
        };
        // After a crash, what came before is whole, and is reported as after a RAM's fault.
        match copies.outcome() {
            Err(fault) if copies.is_broken() => Err(fault),
            outcome => Ok(summary.with_fault(outcome.err())),
        }
    }

    fn blackbox(&self) -> Result<Blackbox> {
        let (mut script, arguments) = (None, &self.child.command);
        let scenario = match (&self.file, &self.example) {
            (Some(path), _) => {
                let format = self.format.as_deref().map(Format::named).transpose()?;
                source::read_file(path, |name, bytes| {
                    let reading = read_a_program(name, bytes, format)?;
                    let traced = |text| self.python.traced(text, name, arguments, None);
                    script = script_in(&reading, name, format)?.map(traced).transpose()?;
                    Ok(reading)
                })?
            }
            (None, Some(name)) => Example::named(name)?.scenario()?,
            (None, None) => return Ok(Blackbox::Command),
        };
        match (script, scenario.program()) {
            (Some(script), _) => Ok(Blackbox::Script(script)),
            (None, _) if !arguments.is_empty() => Err(Error::invalid(NO_ARGUMENTS)),
            (None, Some(program)) => match program.playback().map(|playback| &playback.ending) {
                Some(Ending::Told(why)) => {
                    Err(Error::invalid(format!("its recording lacks solutions. {why}")))
                }
                _ => Ok(Blackbox::Program(program.clone())),
            },
            (None, None) => Err(Error::invalid(
                "enumerate needs a Python script, a problem, a formula or a RAM program",
            )),
        }
    }
}

/// Any text that shows no other kind has to be a RAM program.
fn read_a_program(name: &str, bytes: &[u8], format: Option<Format>) -> Result<Reading> {
    let mut document = Document::open(name, bytes, &Options { format, ..Options::default() })?;
    if document.kind != Kind::Unknown {
        return document.read().map_err(import::Refusal::with_flags);
    }
    import::refuse_a_formula(&document.text)?;
    document.kind = Kind::Program(Language::Ram);
    let neither = "it has no formula's header, and is no RAM program either";
    document.read().map_err(|refusal| refusal.error.within(neither))
}

struct Lines<W: Write> {
    out: BufWriter<W>,
    wanted: u64,
    fault: Option<io::Error>,
}

impl<W: Write> Lines<W> {
    fn write(&mut self, solution: &[u8]) {
        self.wanted -= 1;
        if self.fault.is_none()
            && let Err(fault) =
                self.out.write_all(solution).and_then(|()| self.out.write_all(b"\n"))
        {
            self.fault = Some(fault);
        }
    }

    /// Returns how many more solutions are wanted.
    fn flush(&mut self) -> u64 {
        self.fault = self.fault.take().or_else(|| self.out.flush().err());
        if self.fault.is_some() { 0 } else { self.wanted }
    }
}

impl<W: Write, S: AsRef<[u8]> + ?Sized> Consumer<S> for Lines<W> {
    fn take(&mut self, solution: &S) {
        self.write(solution.as_ref());
    }

    fn pause(&mut self) -> u64 {
        self.flush()
    }

    fn hear_of_a_missed_beat(&mut self) {
        tell(format_args!(
            "The guarantee broke: the queue was empty when an output fell due. The run goes on."
        ));
    }
}

/// The copies of a program flush them too, so that no output lingers while one of them is silent.
struct SharedLines<'a, 'b, W: Write> {
    lines: &'a RefCell<&'b mut Lines<W>>,
    is_broken: &'a Cell<bool>,
}

impl<W: Write> Consumer<[u8]> for SharedLines<'_, '_, W> {
    fn take(&mut self, solution: &[u8]) {
        if !self.is_broken.get() {
            self.lines.borrow_mut().write(solution);
        }
    }

    fn pause(&mut self) -> u64 {
        let wanted = self.lines.borrow_mut().flush();
        if self.is_broken.get() { 0 } else { wanted }
    }

    fn hear_of_a_missed_beat(&mut self) {
        Consumer::<[u8]>::hear_of_a_missed_beat(&mut *self.lines.borrow_mut());
    }
}
