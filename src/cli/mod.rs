//! The `evenpace` command. Its exit status is a [`Status`], or 2 on bad input.

mod child;
mod copies;
mod enumerate;
mod handout;
mod interrupt;
mod json;
mod listener;
mod mark;
mod output;
mod own_scheme;
mod pacer;
mod progress;
mod python;
mod record;
mod render;
mod report;
mod save;
mod scheme_args;
mod silence;
mod source;
mod table;
mod worst;

use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Args, Parser, Subcommand};

use crate::analysis::compare::{Entry, advise};
use crate::analysis::trace::{Export, Trace};
use crate::error::Result;
use crate::process::Timeline;
use crate::run::Run;
use crate::scenario::Scenario;
use output::{print, tell};
use own_scheme::{AnyScheme, SchemeFile};
use render::RenderArgs;
use source::Source;

/// See how an enumeration algorithm's amortized delay becomes a worst-case delay.
#[derive(Parser)]
#[command(name = "evenpace", version, after_help = EXIT_STATUS)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

const EXIT_STATUS: &str = "Exit status: 0 the guarantee held, 1 it did not, 2 bad input or usage, 3 the process was cut short.";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Status {
    Held = 0,
    Broke = 1,
    Cut = 3,
}

impl Status {
    /// What a first part shows is no result, whether the guarantee held on it or not.
    fn of(held: bool, timeline: &Timeline) -> Self {
        if timeline.is_cut() { Self::Cut } else { held.into() }
    }
}

impl From<bool> for Status {
    fn from(held: bool) -> Self {
        if held { Self::Held } else { Self::Broke }
    }
}

#[derive(Subcommand)]
enum Command {
    /// Run one scheme on a process, and check its guarantee
    #[command(after_help = EXIT_STATUS)]
    Run(RunArgs),
    /// Run every scheme on a process, at its default settings, and print a table
    Compare(CompareArgs),
    /// Time each line that a program prints, write a table, and say whether a scheme would help
    Record(record::RecordArgs),
    /// Search for the process on which a scheme waits longest, or stores most
    #[command(after_help = EXIT_STATUS)]
    Worst(worst::WorstArgs),
    /// Draw the stage, a chart or a race at a tick, as SVG or TikZ
    #[command(after_help = EXIT_STATUS)]
    Render(Box<RenderArgs>),
    /// Write a table with a row for each turn, filled in or blank for homework
    #[command(after_help = EXIT_STATUS)]
    Trace(TraceArgs),
    /// Save a scenario as JSON, or its process or its outputs as CSV
    Save(save::SaveArgs),
    /// List the solutions of a problem, a formula, a RAM program, a Python script or any command as they come, through a scheme
    #[command(after_help = EXIT_STATUS)]
    Enumerate(enumerate::EnumerateArgs),
    /// Write a whole lesson, with its figures, as one HTML file to print
    Handout(handout::HandoutArgs),
    /// Mark files of homework, and print a table as CSV
    Mark(mark::MarkArgs),
}

#[derive(Args)]
struct TraceArgs {
    #[command(flatten)]
    source: Source,
    /// Leave every cell empty but the turn's number
    #[arg(long)]
    blank: bool,
    /// Write to FILE.csv or FILE.tex, instead of CSV to standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    scheme: AnyScheme,
}

#[derive(Args)]
struct CompareArgs {
    #[command(flatten)]
    source: Source,
    /// Leave out the time before the first solution, such as a program's loading
    #[arg(long)]
    preprocess: bool,
    /// Print an array of results as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    scheme: SchemeFile,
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
    scheme: AnyScheme,
}

/// Runs the command on the process's arguments.
pub fn main() -> ExitCode {
    let status = match Cli::parse().command {
        Command::Run(args) => run(&args),
        Command::Compare(args) => compare(&args),
        Command::Record(args) => record::record(&args),
        Command::Worst(args) => worst::worst(&args).map(Status::from),
        Command::Render(args) => render::render(&args),
        Command::Trace(args) => trace(&args),
        Command::Save(args) => save::save(&args),
        Command::Enumerate(args) => enumerate::enumerate(&args).map(Status::from),
        Command::Handout(args) => handout::handout(&args).map(Status::from),
        Command::Mark(args) => mark::mark(&args).map(Status::from),
    };
    match status {
        Ok(status) => ExitCode::from(status as u8),
        Err(error) => {
            tell(format_args!("error: {error}"));
            ExitCode::from(2)
        }
    }
}

fn run(args: &RunArgs) -> Result<Status> {
    let (scenario, seconds_a_step) = args.source.read_with_its_time()?;
    let run = run_of(&args.scheme.apply(scenario, &args.source.python)?)?;
    if args.json {
        print(|out| json::write(out, &json::JsonOutcome::of(&run, !args.no_outputs)))?;
        tell_breach(&run);
    } else {
        print(|out| report::write(out, &run, seconds_a_step))?;
    }
    Ok(Status::of(run.held(), &run.timeline))
}

/// A scheme that is refused made no promise to break, so it does not change the exit status.
fn compare(args: &CompareArgs) -> Result<Status> {
    let (scenario, seconds_a_step) = args.source.read_with_its_time()?;
    let mut scenario = scenario.to_compare();
    if args.preprocess {
        scenario = Scenario::new(scenario.timeline.preprocessed());
    }
    let own = args.scheme.is_given().then(|| {
        let own = args.scheme.chosen(Scenario::new(scenario.timeline.clone()))?;
        own_scheme::logged(&own, &args.source.python)
    });
    let own = own.transpose()?;
    // A fault in the file is bad input, and no row of the table.
    own.as_ref().map(run_of).transpose()?;
    let entries = every_scheme(&scenario, own);
    if args.json {
        print(|out| json::write(out, &entries.iter().map(json::Compared::of).collect::<Vec<_>>()))?;
    } else {
        let mut advice = advise(entries.iter(), Entry::word, seconds_a_step);
        advice.after_loading |= args.preprocess;
        let command = advice.command(&args.source.words()?) + &args.source.words_for_the_script();
        print(|out| {
            table::write(out, &entries)?;
            writeln!(out, "\n{}\n\n{command}", advice.text())
        })?;
    }
    Ok(Status::of(
        entries.iter().flat_map(|entry| &entry.run).all(|run| run.held()),
        &scenario.timeline,
    ))
}

fn every_scheme(scenario: &Scenario, own: Option<Scenario>) -> Vec<Entry> {
    let mut batch = Entry::every_scheme(scenario, own);
    progress::watch(|allowance| (!batch.advance(allowance)).then(|| batch.progress()));
    batch.finish()
}

fn trace(args: &TraceArgs) -> Result<Status> {
    let export = match &args.output {
        Some(path) => {
            output::kind_of(path, Export::ALL.map(|export| (export.extension(), export)))?
        }
        None => Export::Csv,
    };
    let run = run_of(&args.scheme.apply(args.source.read()?, &args.source.python)?)?;
    let write = |out: &mut dyn Write| Trace::of(&run).write(out, export, args.blank);
    match &args.output {
        Some(path) => output::save(path, write)?,
        None => print(write)?,
    }
    tell_breach(&run);
    Ok(Status::of(run.held(), &run.timeline))
}

fn run_of(scenario: &Scenario) -> Result<Run> {
    let mut recording = scenario.record()?;
    progress::watch(|allowance| (!recording.advance(allowance)).then(|| recording.progress()));
    recording.finish()?.if_made()
}

/// Where standard output is data, the reason for an exit status of 1 goes to standard error.
/// So does a warning that the settings are unsafe.
fn tell_breach(run: &Run) {
    if let Some(breach) = run.breach() {
        tell(format_args!("{} {}", breach.what, breach.cause));
    }
    run.mere_survival().iter().for_each(|why| tell(format_args!("{why}")));
}
