//! `evenpace enumerate`: a program's solutions as a scheme lets them out, one a line.

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use clap::Args;

use super::output::tell;
use super::scheme_args::SchemeArgs;
use super::source;
use crate::error::{Error, ErrorKind, Result};
use crate::examples::{self, Example};
use crate::format::{self, Format, Options};
use crate::live::{Consumer, Regularizer};
use crate::program::{Language, Program};
use crate::scenario::Scenario;
use crate::words::ungrouped;

#[derive(Args)]
#[command(mut_arg("scheme", |scheme| scheme.help(
    "The scheme [default: bounded-queue for a formula, and else geometric-adaptive]"
)))]
pub struct EnumerateArgs {
    /// FILE.problem, FILE.dnf, FILE.ram, or - for standard input
    #[arg(required_unless_present = "example")]
    file: Option<PathBuf>,
    /// A built-in program
    #[arg(long, value_name = "NAME", conflicts_with_all = ["file", "format"], value_parser = source::names_of(examples::PROGRAMS.iter()))]
    example: Option<String>,
    /// How to read the file, instead of guessing
    #[arg(long, value_parser = Language::ALL.map(|language| language.definition().id))]
    format: Option<String>,
    /// Stop after this many solutions
    #[arg(long, value_name = "N", value_parser = count)]
    limit: Option<u64>,
    /// Halt the program after this many steps, and deliver what it has found
    #[arg(long, value_name = "N", value_parser = count)]
    max_steps: Option<u64>,
    #[command(flatten)]
    scheme: SchemeArgs,
}

fn count(text: &str) -> std::result::Result<u64, &'static str> {
    ungrouped(text).ok_or("it must be a whole number")
}

pub fn enumerate(args: &EnumerateArgs) -> Result<bool> {
    let program = args.program()?;
    let choices =
        args.scheme.apply(Scenario::empty().under(program.language.definition().usual_scheme))?;
    let regularizer =
        Regularizer::choosing(choices).with_max_steps(args.max_steps.unwrap_or(u64::MAX));
    let out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    let mut lines = Lines { out, wanted: args.limit.unwrap_or(u64::MAX), fault: None };
    let summary = regularizer.feed(&program, &mut lines)?;
    match lines.fault {
        Some(fault) if fault.kind() == io::ErrorKind::BrokenPipe => return Ok(true),
        Some(fault) => {
            return Err(Error::new(ErrorKind::Io, format!("cannot write the solutions: {fault}")));
        }
        None => tell(format_args!("{summary}")),
    }
    summary.fault.map_or(Ok(summary.held), Err)
}

impl EnumerateArgs {
    fn program(&self) -> Result<Program> {
        let scenario = match &self.file {
            Some(path) => source::read_file(path, |name, bytes| {
                let given = self.format.as_deref().map(Format::named).transpose()?;
                let format = given.or(Format::of_file(name)).map_or_else(|| guess(bytes), Ok)?;
                format::read(name, bytes, Options { format: Some(format), ..Options::default() })
            })?,
            None => Example::named(self.example.as_deref().unwrap_or_default())?.scenario()?,
        };
        scenario
            .program()
            .cloned()
            .ok_or_else(|| Error::invalid("enumerate needs a problem, a formula or a RAM program"))
    }
}

fn guess(bytes: &[u8]) -> Result<Format> {
    let text = format::decode(bytes)?;
    if let format @ (Format::Program(_) | Format::Json) = Format::of_text(&text, Options::default())
    {
        return Ok(format);
    }
    format::refuse_a_formula(&text)?;
    Program::from_ram(&text)
        .map(|_| Format::Program(Language::Ram))
        .map_err(|fault| fault.within("it has no formula's header, and is no RAM program either"))
}

struct Lines<W: Write> {
    out: BufWriter<W>,
    wanted: u64,
    fault: Option<io::Error>,
}

impl<W: Write> Consumer<str> for Lines<W> {
    #[inline(always)]
    fn take(&mut self, solution: &str) {
        self.wanted -= 1;
        if self.fault.is_none()
            && let Err(fault) =
                self.out.write_all(solution.as_bytes()).and_then(|()| self.out.write_all(b"\n"))
        {
            self.fault = Some(fault);
        }
    }

    fn pause(&mut self) -> u64 {
        self.fault = self.fault.take().or_else(|| self.out.flush().err());
        if self.fault.is_some() { 0 } else { self.wanted }
    }
}
