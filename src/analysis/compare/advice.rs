//! Which row of the table to choose, in up to three lines that are worked out from its runs.

use std::cmp::Ordering;

use super::Entry;
use crate::process::Timeline;
use crate::run::Run;
use crate::scheme::catalogue::{DIRECT, QUEUE};
use crate::scheme::settings::{PREPROCESS, TOP};
use crate::words::{counted, duration};

/// A scheme that does not halve the longest wait is not worth its trouble.
const WORTHWHILE_GAIN: u64 = 2;
/// Fewer solutions than this are seldom any trouble to store.
const MANY_SOLUTIONS: u64 = 1_000_000;

#[cfg_attr(not(feature = "cli"), expect(dead_code))]
pub struct Advice {
    pub lines: Vec<String>,
    /// The runs are of only the first part of the process.
    pub is_cut: bool,
    scheme: &'static str,
    /// The choice is for what follows the first solution.
    pub after_loading: bool,
}

#[cfg(feature = "cli")]
impl Advice {
    /// Its lines, and how far they can be trusted.
    pub fn text(&self) -> String {
        let one_run = "This rests on one run, and another input may call for another choice.";
        let caveat = if self.is_cut {
            Some(crate::process::CUT_SHORT)
        } else {
            (self.lines.len() > 1).then_some(one_run)
        };
        Vec::from_iter(self.lines.iter().map(String::as_str).chain(caveat)).join("\n")
    }

    /// For the words by which the command is given the process.
    pub fn command(&self, source: &str) -> String {
        let preprocess = if self.after_loading { " --preprocess" } else { "" };
        format!("To try that:\nevenpace run {source} --scheme {}{preprocess}", self.scheme)
    }
}

/// A row of the table, under the name that it has there.
struct Row<'a> {
    name: String,
    run: &'a Run,
}

impl Row<'_> {
    fn is_sound(&self) -> bool {
        self.run.held() && self.run.plan.is_safe()
    }

    /// Only for a scheme whose promise leaves its first wait out.
    fn wait_once_started(&self) -> Option<u64> {
        let Run { plan, verdict, .. } = self.run;
        (!plan.promise.covers_first_wait()).then(|| verdict.longest_after_first.length())
    }
}

/// What the rows are judged against.
struct Process<'a> {
    timeline: &'a Timeline,
    seconds_a_step: Option<f64>,
}

/// With `seconds_a_step`, each wait is given in real time too. The process is then a real
/// program's, which cannot be copied in mid-run.
pub fn advise<'a>(
    entries: impl Iterator<Item = &'a Entry>,
    name: fn(&Entry) -> String,
    seconds_a_step: Option<f64>,
) -> Advice {
    let mut rows: Vec<_> = entries
        // One that promises nothing cannot be advised.
        .filter(|entry| !entry.is_own())
        .filter_map(|entry| Some(Row { name: name(entry), run: entry.run.as_ref().ok()? }))
        .collect();
    let mut advice =
        Advice { lines: Vec::new(), is_cut: false, scheme: DIRECT.id, after_loading: false };
    let Some(timeline) = rows.first().map(|row| &row.run.given) else { return advice };
    advice.is_cut = timeline.is_cut();
    if timeline.solutions() < 2 {
        let nothing = "With fewer than two solutions, there is nothing to even out.";
        advice.lines.extend((!advice.is_cut).then(|| nothing.to_owned()));
        return advice;
    }
    rows.retain(|row| !(row.run.has().copies && seconds_a_step.is_some()));
    // Of rows that wait alike, the first in the table is the simplest.
    rows.sort_by_key(|row| (!row.is_sound(), row.run.delay()));
    let process = Process { timeline, seconds_a_step };
    let best =
        [rows.iter().find(|row| row.run.has().buffer), rows.iter().find(|row| row.run.has().zones)];
    let worthwhile =
        best.map(|row| row.filter(|row| row.is_sound() && process.gains(row.run.delay())));

    let plain_queue =
        rows.iter().find(|row| *row.run.scheme == QUEUE && row.run.chosen.iter().next().is_none());
    if let [None, None] = worthwhile
        && let Some(lines) = plain_queue.and_then(|queue| process.after_loading(&queue.name))
    {
        return Advice { lines, scheme: QUEUE.id, after_loading: true, ..advice };
    }
    let gains_later = |row: &&Row| {
        row.is_sound() && row.wait_once_started().is_some_and(|wait| process.gains(wait))
    };
    let (chosen, choice) = match (worthwhile, best[0].filter(gains_later)) {
        ([None, None], Some(row)) => {
            (Some(row), format!("Choose {}, if the wait for its start does not matter.", row.name))
        }
        _ => process.choose(worthwhile),
    };
    let lines =
        best.into_iter().flatten().map(|row| process.describe(row)).chain([choice]).collect();
    Advice { lines, scheme: chosen.map_or(DIRECT.id, |row| row.run.scheme.id), ..advice }
}

impl Process<'_> {
    fn longest(&self) -> u64 {
        self.timeline.delays().worst.length()
    }

    fn gains(&self, wait: u64) -> bool {
        wait.saturating_mul(WORTHWHILE_GAIN) <= self.longest()
    }

    fn time(&self, steps: u64, unit: &str) -> String {
        match self.seconds_a_step {
            Some(seconds) => {
                format!("{} ({})", counted(steps, unit), duration(steps as f64 * seconds))
            }
            None => counted(steps, unit),
        }
    }

    fn describe(&self, row @ Row { name, run }: &Row) -> String {
        if !row.is_sound() {
            return format!("{name} has no guarantee with these settings.");
        }
        let [from, to] = [self.longest(), run.delay()].map(|wait| self.time(wait, "tick"));
        let change = match run.delay().cmp(&self.longest()) {
            _ if let Some(later) = row.wait_once_started() => {
                let first = run.log.output_ticks.first().copied().unwrap_or(0);
                let [first, later] = [first, later].map(|wait| self.time(wait, "tick"));
                format!("takes {first} to start, then waits at most {later}")
            }
            Ordering::Less => format!("cuts the longest wait from {from} to {to}"),
            Ordering::Equal => format!("leaves the longest wait at {to}"),
            Ordering::Greater => format!("raises the longest wait from {from} to {to}"),
        };
        let price = if run.has().buffer {
            format!("buffers {}", counted(run.total.peak_buffer, "solution"))
        } else {
            format!("runs {}", counted(run.total.peak_simulations, "simulation"))
        };
        let uncounted = match (run.chosen.is_on(PREPROCESS), run.chosen.get(TOP)) {
            (_, Some(_)) => ", for the first solutions only",
            (true, None) => ", with the set-up not counted",
            (false, None) => "",
        };
        format!("{name} {change}{uncounted}, and {price}.")
    }

    /// Between the queue and the geometric scheme that are worth their trouble.
    fn choose<'a>(&self, worthwhile: [Option<&'a Row<'a>>; 2]) -> (Option<&'a Row<'a>>, String) {
        match worthwhile {
            [Some(queue), Some(geometric)] if queue.run.delay() <= geometric.run.delay() => {
                let (first, second) = (&queue.name, &geometric.name);
                if queue.run.total.peak_buffer < MANY_SOLUTIONS {
                    (
                        Some(queue),
                        format!(
                            "Choose {first}, and {second} only if a larger input would fill the memory."
                        ),
                    )
                } else {
                    (
                        Some(geometric),
                        format!(
                            "Choose {second}, unless there is room for the buffer and the order matters."
                        ),
                    )
                }
            }
            [_, Some(row)] | [Some(row), None] => {
                (Some(row), format!("Choose {}, which at least halves the wait.", row.name))
            }
            // A queue's wait is the amortized delay, rounded up, and none can be shorter.
            [None, None] if self.gains(self.timeline.delays().amortized.ceil() as u64) => (
                None,
                "None of these is sure to halve the wait, but a queue at its defaults is."
                    .to_owned(),
            ),
            [None, None] => {
                (None, "Choose nothing: no scheme can halve the wait of this process.".to_owned())
            }
        }
    }

    /// The advice, if the wait for the first solution hides what a queue could do after it.
    fn after_loading(&self, queue: &str) -> Option<Vec<String>> {
        let (first, later) = (self.timeline.step_of(1), self.timeline.preprocessed().delays());
        let (silence, beat) = (later.worst.length(), later.amortized.ceil() as u64);
        let is_hidden = self.timeline.delays().amortized_at == 1
            && beat.saturating_mul(WORTHWHILE_GAIN) <= silence.min(first);
        is_hidden.then(|| {
            let [silence, beat] = [silence, beat].map(|wait| self.time(wait, "tick"));
            vec![
                format!("The first solution takes {}. That may be loading, which no scheme can shorten.", self.time(first, "step")),
                format!("After it, {queue} would cut the longest wait from {silence} to {beat}."),
                format!("Choose {queue}, with the setting preprocess."),
            ]
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::examples::Example;
    use crate::scenario::Scenario;
    use crate::words::grouped;

    fn advice(pattern: &str, seconds: Option<f64>) -> Vec<String> {
        let entries = Entry::every_scheme(&Scenario::from_pattern(pattern).unwrap(), None).finish();
        advise(entries.iter(), Entry::name, seconds).lines
    }

    #[test]
    fn the_choice_follows_the_process() {
        for (pattern, opening, choice) in [
            ("(..x)20", "Queue leaves", "Choose nothing"),
            (".500 x20", "Queue leaves", "Choose nothing"),
            ("x7 .8 x", "Queue cuts", "Choose Queue, which"),
            ("x999 .1000 x", "Queue cuts", "Choose Queue, and Geometric"),
        ] {
            let advice = advice(pattern, None);
            assert!(advice[0].starts_with(opening) && advice[2].starts_with(choice), "{advice:?}");
        }
        assert_eq!(advice("x", None).len(), 1);
    }

    #[test]
    fn loading_is_set_apart() {
        let advice = advice(".899 x19 .399 x", Some(0.001));
        assert!(advice[0].starts_with("The first solution takes 900 steps (900 ms)."));
        assert!(advice[1].contains("from 400 ticks (400 ms) to 21 ticks (21 ms)"), "{advice:?}");
    }

    #[test]
    fn on_every_example_it_quotes_the_rows_that_it_is_given() {
        for example in Example::every().filter(|example| example.name != "million") {
            let scenario = example.scenario().unwrap().taped(u64::MAX).unwrap();
            let own = Entry::id_of(&scenario);
            let custom = Some(scenario.clone()).filter(|_| own != scenario.scheme.id);
            let entries = Entry::every_scheme(&scenario, custom).finish();
            let few = |other| vec!["direct", other, own];
            for ids in [Entry::ids().collect(), few("queue"), few("geometric")] {
                let rows = || entries.iter().filter(|entry| ids.contains(&entry.id()));
                let lines = advise(rows(), |entry| format!("<{}>", entry.id()), None).lines;
                assert!(lines.len() <= 3);
                for line in &lines {
                    let mut named = line.split(['<', '>']).skip(1).step_by(2);
                    assert!(named.all(|id| ids.contains(&id)), "{line}");
                    let about = rows().find(|row| line.starts_with(&format!("<{}>", row.id())));
                    let Some(run) = about.map(|row| row.run.as_ref().unwrap()) else { continue };
                    if line.contains("no guarantee") {
                        assert!(!run.held() || !run.plan.is_safe());
                        continue;
                    }
                    let memory = if run.has().buffer {
                        run.total.peak_buffer
                    } else {
                        run.total.peak_simulations
                    };
                    let waits = match run.plan.promise.covers_first_wait() {
                        true => [entries[0].run.as_ref().unwrap().delay(), run.delay()],
                        false => {
                            [run.log.output_ticks[0], run.verdict.longest_after_first.length()]
                        }
                    };
                    let figures = [waits[0], waits[1], memory];
                    assert!(
                        figures.iter().all(|&it| line.contains(&format!(" {} ", grouped(it)))),
                        "{line}"
                    );
                    let mut rivals = rows().flat_map(|row| &row.run).filter(|rival| {
                        rival.held()
                            && rival.plan.is_safe()
                            && rival.bound().is_some()
                            && rival.has().buffer == run.has().buffer
                    });
                    assert!(rivals.all(|rival| rival.delay() >= run.delay()), "{line}");
                }
            }
        }
    }
}
