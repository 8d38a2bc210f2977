//! What a run gains and what it costs, beside the process by itself.

use crate::run::{Moment, Run};
use crate::scheme::Budget;
use crate::words::{counted, grouped};

#[derive(Clone, Debug, PartialEq)]
pub struct Measure {
    pub title: &'static str,
    pub value: String,
    /// Its unit, or what it was without a scheme.
    pub aside: String,
}

/// Of the whole run, or only `so_far` where the rest is hidden.
pub fn measures(run: &Run, so_far: Option<&Moment>) -> [Measure; 3] {
    let with_first = run.plan.promise.covers_first_wait();
    let (wait, tally, ticks) = match so_far {
        Some(moment) => (run.longest_wait_by(moment, with_first), moment.tally, moment.tick),
        None if with_first => (run.verdict.longest, run.total, run.ticks()),
        None => (run.verdict.longest_after_first, run.total, run.ticks()),
    };
    let was = |before: u64| match so_far {
        Some(_) => "so far".to_owned(),
        None if run.bound().is_none() && run.logged().is_none() => String::new(),
        None => format!("was {}", grouped(before)),
    };
    let (held, unit) = match run.has().buffer && !run.has().zones {
        true => (tally.peak_buffer, "solution"),
        false => (tally.peak_simulations, "simulation"),
    };
    let besides = (run.has().buffer && run.has().zones)
        .then(|| format!(", {}", counted(tally.peak_buffer, "solution")));
    let measure = |title, value, aside| match run.is_blank() {
        true => Measure { title, value: "–".to_owned(), aside: String::new() },
        false => Measure { title, value: grouped(value), aside },
    };
    let longest = if with_first { "Longest wait" } else { "Longest wait once started" };
    [
        measure(longest, wait.length(), was(run.timeline.delays().worst.length())),
        measure(
            "Memory",
            held,
            format!("{unit}{}{}", if held == 1 { "" } else { "s" }, besides.unwrap_or_default()),
        ),
        measure("Total time", ticks, was(run.timeline.last_step())),
    ]
}

/// The rest of what was promised and measured, as sentences.
pub fn details(run: &Run) -> Vec<String> {
    let promise = run.bound().map(|bound| match run.plan.is_safe() {
        true => format!("The scheme promises a wait of at most {}.", grouped(bound)),
        false => format!("Its usual bound of {} is unproved for these settings.", grouped(bound)),
    });
    let all_wanted = u64::from(run.verdict.wanted) == run.timeline.solutions();
    let queue = (all_wanted && run.has().zones)
        .then(|| format!("A queue would hold {}.", counted(run.queue_peak(), "solution")));
    [promise, queue, Some(output(run)), moves(run)].into_iter().flatten().collect()
}

fn output(run: &Run) -> String {
    let (outputs, wanted) = (grouped(run.total.outputs), run.verdict.wanted.into());
    let twice = if run.verdict.stray.is_some() { "some of them twice" } else { "none twice" };
    let order = if run.verdict.out_of_order.is_some() { "another" } else { "the same" };
    format!("It outputs {outputs} of {}, {twice}, in {order} order.", counted(wanted, "solution"))
}

/// Copies on demand keep the total work within `2T + 2`, if zones double and simulations retire.
fn moves(run: &Run) -> Option<String> {
    let has = run.has();
    if !has.copies || !matches!(has.budget, Some(Budget::Fixed(_))) {
        return None;
    }
    let is_promised =
        has.retirement && run.last.zones.as_ref().is_some_and(|zones| zones.ratio() == Some(2));
    let claim = if is_promised { "promises at most" } else { "is not held to" };
    let (moves, bound) = (counted(run.total.moves, "move"), 2 * run.timeline.last_step() + 2);
    Some(format!("It makes {moves}, and {claim} 2T + 2 = {}.", grouped(bound)))
}
