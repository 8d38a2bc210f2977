//! Which scheme to choose for a process, in a few sentences that are worked out from the runs.

use super::{CUSTOM, Entry};
use crate::process::CUT_SHORT;
use crate::run::Run;
use crate::scheme::catalogue::{DIRECT, QUEUE};
use crate::words::{counted, decimal, duration};

/// A scheme that does not halve the longest wait is not worth its trouble.
const WORTHWHILE_GAIN: u64 = 2;
/// Fewer solutions than this are seldom any trouble to store.
const MANY_SOLUTIONS: u64 = 1_000_000;

#[cfg_attr(not(feature = "cli"), expect(dead_code))]
pub struct Advice {
    pub sentences: Vec<String>,
    scheme: &'static str,
    /// The choice is for what follows the first solution.
    pub after_loading: bool,
}

impl Advice {
    fn of(sentences: Vec<String>, scheme: &'static str) -> Self {
        Self { sentences, scheme, after_loading: false }
    }

    /// For the words by which the command is given the process.
    #[cfg(feature = "cli")]
    pub fn command(&self, source: &str) -> String {
        let preprocess = if self.after_loading { " --preprocess" } else { "" };
        format!("To try that:\nevenpace run {source} --scheme {}{preprocess}", self.scheme)
    }
}

/// With `seconds_a_step`, each wait is given in real time too. The process is then a real
/// program's, which cannot be copied in mid-run.
pub fn advise<'a>(entries: impl Iterator<Item = &'a Entry>, seconds_a_step: Option<f64>) -> Advice {
    let runs: Vec<&Run> = entries
        .filter(|entry| entry.id() != CUSTOM)
        .flat_map(|entry| &entry.run)
        .filter(|run| run.held())
        .collect();
    let Some(queue) = runs.iter().find(|run| *run.scheme == QUEUE) else {
        return Advice::of(Vec::new(), DIRECT.id);
    };
    let (delays, solutions) = (queue.timeline.delays(), queue.timeline.solutions());
    if solutions < 2 && queue.timeline.is_cut() {
        return Advice::of(vec![CUT_SHORT.to_owned()], DIRECT.id);
    } else if solutions < 2 {
        return Advice::of(
            vec!["With fewer than two solutions, there is nothing to even out.".to_owned()],
            DIRECT.id,
        );
    }
    let time = |steps: u64, unit: &str| match seconds_a_step {
        Some(seconds) => format!("{} ({})", counted(steps, unit), duration(steps as f64 * seconds)),
        None => counted(steps, unit),
    };
    let one_run = "This rests on one run, and another input may call for another choice.";
    let caveat = if queue.timeline.is_cut() { CUT_SHORT } else { one_run }.to_owned();
    let later = queue.timeline.preprocessed().delays();
    let (silence, beat) = (later.worst.length(), later.amortized.ceil() as u64);
    if delays.amortized_at == 1
        && beat.saturating_mul(WORTHWHILE_GAIN) <= silence.min(queue.timeline.step_of(1))
    {
        let sentences = vec![
            format!(
                "The first solution takes {}. That may be the program's loading, and no scheme can shorten it.",
                time(queue.timeline.step_of(1), "step")
            ),
            format!(
                "After it, the waits can be evened out: a queue would cut the longest from {} to {}, and keep the order.",
                time(silence, "step"),
                time(beat, "tick")
            ),
            "Choose a queue.".to_owned(),
            caveat,
        ];
        return Advice { after_loading: true, ..Advice::of(sentences, QUEUE.id) };
    }
    let (longest, floor) = (delays.worst.length(), delays.amortized.ceil() as u64);
    let gains = |wait: u64| wait.saturating_mul(WORTHWHILE_GAIN) <= longest;
    let why = if delays.amortized_at == 1 {
        "the wait for the first solution"
    } else {
        "the amortized delay"
    };
    let geometric = runs
        .iter()
        .filter(|run| run.has().zones && !(run.has().copies && seconds_a_step.is_some()))
        .min_by_key(|run| (run.delay(), run.ticks()));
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
    let (scheme, choice) = match geometric.filter(|run| gains(run.delay())).map(|run| run.scheme.id)
    {
        _ if !gains(queue.delay()) => {
            (DIRECT.id, "Choose nothing: leave the program as it is.".to_owned())
        }
        None => (
            QUEUE.id,
            "Choose a queue, since no geometric scheme would even halve the wait.".to_owned(),
        ),
        Some(id) if queue.total.peak_buffer < MANY_SOLUTIONS => (
            QUEUE.id,
            format!("Choose a queue, and {id} only if a larger input would fill the memory."),
        ),
        Some(id) => {
            (id, format!("Choose {id}, unless there is room for {held} and the order matters."))
        }
    };
    sentences.extend([choice, caveat]);
    Advice::of(sentences, scheme)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scenario::Scenario;

    fn advice(pattern: &str, seconds: Option<f64>) -> Vec<String> {
        let mut batch = Entry::every_scheme(&Scenario::from_pattern(pattern).unwrap(), None);
        batch.advance(&mut { u64::MAX });
        advise(batch.finish().iter(), seconds).sentences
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
    fn loading_is_set_apart() {
        let advice = advice(".899 x19 .399 x", Some(0.001));
        assert!(advice[0].starts_with("The first solution takes 900 steps (900 ms)."));
        assert!(advice[1].contains("from 400 steps (400 ms) to 21 ticks (21 ms)"), "{advice:?}");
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
