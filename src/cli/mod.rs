//! The `evenpace` command. It exits with 0 if the guarantee held, 1 if not, and 2 on bad input.

mod json;
mod report;
mod scheme_args;
mod source;
mod table;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::{Args, Parser, Subcommand};

use crate::compare::Entry;
use crate::error::{Error, Result};
use scheme_args::SchemeArgs;
use source::Source;

/// See how an enumeration algorithm's amortized delay becomes a worst-case delay.
#[derive(Parser)]
#[command(name = "evenpace", version, after_help = EXIT_STATUS)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

const EXIT_STATUS: &str = "Exit status: 0 the guarantee held, 1 it did not, 2 bad input or usage.";

#[derive(Subcommand)]
enum Command {
    /// Run one scheme on a process, and check its guarantee
    #[command(after_help = EXIT_STATUS)]
    Run(RunArgs),
    /// Run every scheme on a process, at its default settings, and print a table
    Compare(CompareArgs),
}

#[derive(Args)]
struct CompareArgs {
    #[command(flatten)]
    source: Source,
    /// Print an array of results as JSON
    #[arg(long)]
    json: bool,
}

#[derive(Args)]
struct RunArgs {
    #[command(flatten)]
    source: Source,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
    /// Leave the list of outputs out of the JSON
    #[arg(long, requires = "json")]
    no_outputs: bool,
    #[command(flatten)]
    scheme: SchemeArgs,
}

/// Runs the command on the process's arguments.
pub fn main() -> ExitCode {
    let held = match Cli::parse().command {
        Command::Run(args) => run(&args),
        Command::Compare(args) => compare(&args),
    };
    match held {
        Ok(held) => ExitCode::from(u8::from(!held)),
        Err(error) => {
            tell(format_args!("error: {error}"));
            ExitCode::from(2)
        }
    }
}

fn run(args: &RunArgs) -> Result<bool> {
    let run = args.scheme.apply(args.source.read()?)?.run()?;
    if args.json {
        print(|out| json::write(out, &json::Outcome::of(&run, !args.no_outputs)))?;
        if let Some(breach) = run.breach() {
            tell(format_args!("{} {}", breach.what, breach.cause));
        }
    } else {
        print(|out| report::write(out, &run))?;
    }
    Ok(run.held())
}

/// A scheme that is refused made no promise to break, so it does not change the exit status.
fn compare(args: &CompareArgs) -> Result<bool> {
    let entries: Vec<_> = Entry::every_scheme(&args.source.read()?).collect();
    if args.json {
        print(|out| json::write(out, &entries.iter().map(json::Compared::of).collect::<Vec<_>>()))?;
    } else {
        print(|out| table::write(out, &entries))?;
    }
    Ok(entries.iter().flat_map(|entry| &entry.run).all(|run| run.held()))
}

/// Writes to standard output. A reader that leaves early, as `head` does, is no fault.
fn print(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    let mut out = BufWriter::new(io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(fault) if fault.kind() != io::ErrorKind::BrokenPipe => {
            Err(Error::new(format!("cannot write the result: {fault}")))
        }
        _ => Ok(()),
    }
}

/// Writes a line to standard error. Unlike `eprintln!`, it does not panic if that is closed.
fn tell(line: std::fmt::Arguments) {
    let _ = writeln!(io::stderr(), "{line}");
}
