//! `evenpace worst`: the process within two bounds on which a scheme waits longest, or stores most.

use clap::Args;

use super::output::{print, tell};
use super::own_scheme::{self, AnyScheme};
use super::python::Python;
use super::{json, progress, report, run_of, tell_breach};
use crate::analysis::own_search::Finding;
use crate::analysis::worst::{Cost, Family, Worst, WorstSearch};
use crate::error::{Error, Result};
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
    scheme: AnyScheme,
    #[command(flatten)]
    python: Python,
}

pub fn worst(args: &WorstArgs) -> Result<bool> {
    let (family, cost) = (Family::parse(&args.solutions, &args.amortized)?, Cost::named(&args.of)?);
    let Worst { scenario, run, is_exhaustive, report: finding, losses } =
        search(args, family, cost)?;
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

fn search(args: &WorstArgs, family: Family, cost: Cost) -> Result<Worst> {
    let choices = args.scheme.chosen(Scenario::empty())?;
    if args.scheme.file.is_given() {
        let Finding { found, is_exhaustive, report, .. } =
            own_scheme::search(&choices, Some((family, cost)), &args.python)?;
        let (scenario, _) = found.ok_or_else(|| Error::invalid("the search found no process"))?;
        return Ok(Worst {
            run: run_of(&scenario)?,
            scenario,
            is_exhaustive,
            report,
            losses: None,
        });
    }
    let mut search = WorstSearch::new(&choices, family, cost)?;
    progress::watch(|allowance| (!search.advance(allowance)).then(|| search.progress()));
    search.finish()
}
