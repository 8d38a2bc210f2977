//! A run's result as a short report that a person can read.

use std::io::{self, Write};

use crate::process::Rank;
use crate::run::Run;
use crate::words::{counted, duration, excerpt, fractional, grouped};

const OUTPUTS_SHOWN: usize = 16;

pub fn write(out: &mut dyn Write, run: &Run, seconds_a_step: Option<f64>) -> io::Result<()> {
    let memory = format!(
        "{}, {} buffered",
        counted(run.total.peak_simulations, "simulation"),
        counted(run.total.peak_buffer, "solution")
    );
    let time = format!("{}, {}", counted(run.ticks(), "tick"), counted(run.total.moves, "move"));
    let later = run.verdict.longest_after_first.length();
    for (heading, text) in [
        ("Process", process(run)),
        ("Scheme", run.scheme.describe(run.settings())),
        (
            "Delay",
            run.plan.promise.describe(
                run.delay(),
                later,
                run.timeline.solutions(),
                run.plan.is_safe(),
            ),
        ),
        ("Memory", memory),
        ("Time", time),
        ("Output", output(run)),
    ] {
        writeln!(out, "{heading:<9}{text}")?;
    }
    if let Some(seconds) = seconds_a_step {
        let [before, after] = [run.timeline.delays().worst.length(), run.delay()]
            .map(|wait| duration(wait as f64 * seconds));
        writeln!(out, "Waits    at most {before} as found, and {after} under the scheme")?;
    }
    writeln!(out)?;
    if run.timeline.is_cut() {
        writeln!(out, "{}", crate::process::CUT_SHORT)?;
    } else if run.timeline.solutions() == 0 {
        writeln!(out, "The process has no solution.")?;
    }
    match (run.breach(), run.bound()) {
        (Some(breach), _) if run.logged().is_some() => writeln!(out, "{}", breach.what)?,
        (Some(breach), _) => {
            writeln!(out, "The guarantee broke. {} {}", breach.what, breach.cause)?
        }
        (None, _) if run.timeline.is_cut() => {}
        (None, Some(_)) => match run.mere_survival() {
            Some(why) => writeln!(out, "The guarantee held, but the settings are unsafe. {why}")?,
            None => writeln!(out, "The guarantee held.")?,
        },
        (None, None) => writeln!(out, "Nothing was lost. This scheme promises no bound.")?,
    }
    run.worsening().iter().try_for_each(|sentence| writeln!(out, "{sentence}"))
}

pub fn process(run: &Run) -> String {
    format!(
        "{} in {}; delay {}, amortized {}, average {}",
        counted(run.timeline.solutions(), "solution"),
        counted(run.timeline.last_step(), "step"),
        grouped(run.timeline.delays().worst.length()),
        fractional(run.timeline.delays().amortized),
        fractional(run.timeline.delays().average)
    )
}

fn output(run: &Run) -> String {
    let label = |rank: u64| excerpt(&run.timeline.label(rank as Rank), 20);
    let mut labels: Vec<_> =
        run.outputs().take(OUTPUTS_SHOWN).map(|output| label(output.rank)).collect();
    labels.extend((run.outputs().len() > OUTPUTS_SHOWN).then(|| "…".to_owned()));
    let count = format!("{} of {}", grouped(run.total.outputs), grouped(run.verdict.wanted.into()));
    match run.verdict.out_of_order {
        _ if labels.is_empty() => count,
        None => format!("{count}, in order: {}", labels.join(" ")),
        Some(_) => format!("{count}, not in order: {}", labels.join(" ")),
    }
}
