//! Which scheme to choose for a process, in a few sentences that are worked out from the runs.

use super::{CUSTOM, Entry};
use crate::process::CUT_SHORT;
use crate::run::Run;
use crate::scheme::catalogue::QUEUE;
use crate::words::{counted, decimal, duration};

/// A scheme that does not halve the longest wait is not worth its trouble.
const WORTHWHILE_GAIN: u64 = 2;
/// Fewer solutions than this are seldom any trouble to store.
const MANY_SOLUTIONS: u64 = 1_000_000;

/// With `seconds_a_step`, each wait is given in real time too.
pub fn advise<'a>(
    entries: impl Iterator<Item = &'a Entry>,
    seconds_a_step: Option<f64>,
) -> Vec<String> {
    let runs: Vec<&Run> = entries
        .filter(|entry| entry.id() != CUSTOM)
        .flat_map(|entry| &entry.run)
        .filter(|run| run.held())
        .collect();
    let Some(queue) = runs.iter().find(|run| *run.scheme == QUEUE) else { return Vec::new() };
    let (delays, solutions) = (queue.timeline.delays(), queue.timeline.solutions());
    if solutions < 2 && queue.timeline.is_cut() {
        return vec![CUT_SHORT.to_owned()];
    } else if solutions < 2 {
        return vec!["With fewer than two solutions, there is nothing to even out.".to_owned()];
    }
    let time = |steps: u64, unit: &str| match seconds_a_step {
        Some(seconds) => format!("{} ({})", counted(steps, unit), duration(steps as f64 * seconds)),
        None => counted(steps, unit),
    };
    let (longest, floor) = (delays.worst.length(), delays.amortized.ceil() as u64);
    let gains = |wait: u64| wait.saturating_mul(WORTHWHILE_GAIN) <= longest;
    let why = if delays.amortized_at == 1 {
        "the wait for the first solution"
    } else {
        "the amortized delay"
    };
    let geometric =
        runs.iter().filter(|run| run.has().zones).min_by_key(|run| (run.delay(), run.ticks()));
    let held = counted(queue.total.peak_buffer, "solution");
    let mut sentences = vec![
        format!(
            "The waits {} be evened out{}: the longest is {}, and no scheme can bring it below {}, which is {why}.",
            if gains(floor) { "can" } else { "cannot" },
            if gains(floor) { "" } else { " much" },
            time(longest, "step"),
            time(floor, "step"),
        ),
        format!(
            "A queue would wait at most {}, keep the order, and hold up to {held}.",
            time(queue.delay(), "tick")
        ),
    ];
    sentences.extend(geometric.map(|run| {
        format!(
            "The best geometric scheme, {}, would wait at most {} and store nothing, but run {} and take {} times as long.",
            run.scheme.id,
            time(run.delay(), "tick"),
            counted(run.total.peak_simulations, "simulation"),
            decimal(run.ticks() as f64 / queue.timeline.last_step() as f64),
        )
    }));
    sentences.push(match geometric.filter(|run| gains(run.delay())).map(|run| run.scheme.id) {
        _ if !gains(queue.delay()) => "Choose nothing: leave the program as it is.".to_owned(),
        None => "Choose a queue, since no geometric scheme would even halve the wait.".to_owned(),
        Some(id) if queue.total.peak_buffer < MANY_SOLUTIONS => {
            format!("Choose a queue, and {id} only if a larger input would fill the memory.")
        }
        Some(id) => format!("Choose {id}, unless there is room for {held} and the order matters."),
    });
    let one_run = "This rests on one run, and another input may call for another choice.";
    sentences.push(if queue.timeline.is_cut() { CUT_SHORT } else { one_run }.to_owned());
    sentences
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scenario::Scenario;

    fn advice(pattern: &str, seconds: Option<f64>) -> Vec<String> {
        let mut batch = Entry::every_scheme(&Scenario::from_pattern(pattern).unwrap(), None);
        batch.advance(&mut { u64::MAX });
        advise(batch.finish().iter(), seconds)
    }

    #[test]
    fn the_choice_follows_the_process() {
        for (pattern, opening, choice) in [
            ("(..x)20", "The waits cannot", "Choose nothing"),
            (".500 x20", "The waits cannot", "Choose nothing"),
            ("x7 .8 x", "The waits can be", "Choose a queue, since"),
            ("x999 .1000 x", "The waits can be", "Choose a queue, and geometric"),
        ] {
            let advice = advice(pattern, None);
            assert!(advice[0].starts_with(opening) && advice[3].starts_with(choice), "{advice:?}");
        }
        assert_eq!(advice("x", None).len(), 1);
    }

    #[test]
    fn its_figures_are_those_of_the_runs() {
        let advice = advice("x31 .32 x", Some(0.001));
        assert!(
            advice[0].contains("33 steps (33 ms), and no scheme can bring it below 2 steps (2 ms)")
        );
        assert!(
            advice[1].ends_with("2 ticks (2 ms), keep the order, and hold up to 16 solutions.")
        );
    }
}
