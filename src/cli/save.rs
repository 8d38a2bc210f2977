//! `evenpace save`: a scenario as JSON, or its process or its outputs as a table.

use std::path::PathBuf;

use clap::Args;

use super::own_scheme::AnyScheme;
use super::source::Source;
use super::{Status, output, run_of, tell_breach};
use crate::error::{Error, Result};
use crate::saved::Keepsake;

#[derive(Args)]
pub struct SaveArgs {
    #[command(flatten)]
    source: Source,
    /// FILE.json for the scenario, or FILE.csv for the process
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// Run the scheme, and write its outputs to FILE.csv
    #[arg(long)]
    outputs: bool,
    #[command(flatten)]
    scheme: AnyScheme,
}

pub fn save(args: &SaveArgs) -> Result<Status> {
    let as_table = output::kind_of(&args.output, [("json", false), ("csv", true)])?;
    if args.outputs && !as_table {
        return Err(Error::invalid("--outputs needs a file ending in .csv"));
    }
    let scenario =
        args.scheme.apply(args.source.read_with_a_journal(!as_table)?, &args.source.python)?;
    let run = args.outputs.then(|| run_of(&scenario)).transpose()?;
    let keepsake = match &run {
        Some(run) => Keepsake::Outputs(run),
        None if as_table => Keepsake::Process(&scenario.timeline),
        None => Keepsake::Scenario(&scenario),
    };
    output::save(&args.output, |out| keepsake.write(out))?;
    let held = run.as_ref().inspect(|run| tell_breach(run)).is_none_or(|run| run.held());
    Ok(Status::of(held, &scenario.timeline))
}
