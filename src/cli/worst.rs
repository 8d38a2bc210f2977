//! `evenpace worst`: the process within two bounds on which a scheme waits longest, or stores most.

use clap::Args;

use super::output::{print, tell};
use super::scheme_args::SchemeArgs;
use super::{json, progress, report, tell_breach};
use crate::analysis::worst::{Cost, Family, Worst, WorstSearch};
use crate::error::Result;
use crate::link::Named;
use crate::scenario::Scenario;

#[derive(Args)]
#[command(mut_arg("scheme", |scheme| scheme.help("The scheme [default: geometric]")))]
pub struct WorstArgs {
    /// The most solutions that the process may have
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    solutions: String,
    /// The most that its amortized delay may be. A scheme that takes a delay bound is told this
    #[arg(long, value_name = "D", allow_negative_numbers = true)]
    amortized: String,
    /// What should be as large as it can be
    #[arg(long, default_value = "delay", value_parser = Cost::names())]
    of: String,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    scheme: SchemeArgs,
}

pub fn worst(args: &WorstArgs) -> Result<bool> {
    let (family, cost) = (Family::parse(&args.solutions, &args.amortized)?, Cost::named(&args.of)?);
    let mut search = WorstSearch::new(&args.scheme.apply(Scenario::empty())?, family, cost)?;
    progress::watch(|allowance| (!search.advance(allowance)).then(|| search.progress()));
    let Worst { scenario, run, is_exhaustive, report: finding, losses } = search.finish()?;
    let pattern = scenario.pattern(usize::MAX).unwrap_or_default();
    if args.json {
        let run_itself = json::JsonOutcome::of(&run, true);
        print(|out| {
            json::write(out, &json::Found { run: run_itself, pattern, exhaustive: is_exhaustive })
        })?;
        tell_breach(&run);
        losses.iter().for_each(|losses| tell(format_args!("{losses}")));
    } else {
        print(|out| {
            writeln!(out, "{finding}\n\nPattern  {pattern}")
                .and_then(|()| report::write(out, &run, None))
        })?;
    }
    Ok(run.held() && losses.is_none())
}
