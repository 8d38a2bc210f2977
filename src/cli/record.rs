//! `evenpace record`: the time of each line that a program prints, as a table.

use std::io;
use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::Args;
use indicatif::ProgressBar;

use super::child::ChildArgs;
use super::listener::{Heard, Listener, lines_in};
use super::output::{self, print, tell};
use super::{Status, every_scheme};
use crate::analysis::compare::{Entry, advise};
use crate::error::{Error, Result};
use crate::import::{Matcher, fit_label, shape, without_colours};
use crate::input_limits::{BYTES, SOLUTIONS};
use crate::process::{Labels, Timeline};
use crate::saved::table;
use crate::scenario::Scenario;
use crate::words::{counted, duration, listed, quoted, shell_word};

const SECONDS_A_STEP: f64 = 1e-6;
const GLANCE: Duration = Duration::from_millis(100);
const MOST_ODD_LINES_NAMED: usize = 4;

#[derive(Args)]
#[command(mut_arg("command", |command| command.help(
    "The program to run, after \"--\". Without one, standard input is stamped"
)))]
pub struct RecordArgs {
    /// Write the table to FILE.csv, instead of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    child: ChildArgs,
}

enum Ending {
    ByItself(Duration),
    Failed(Error),
    Interrupted,
    /// A longer table would not open again.
    Full,
}

#[derive(Default)]
struct Recorded {
    steps: Vec<u64>,
    labels: Labels,
    /// At least as many as the table will have.
    bytes: u64,
}

pub fn record(args: &RecordArgs) -> Result<Status> {
    let named = args.child.command.iter().map(Path::new);
    named.chain([Path::new("-")]).for_each(output::note_an_input);
    // Found out now, and not after a long run.
    args.output.iter().try_for_each(|path| output::check_writable(path))?;
    let listener = Listener::start(&args.child)?;
    let (Recorded { steps, labels, .. }, ending) =
        Recorded::gather(&listener, args.child.matcher.as_ref());
    let timeline =
        Timeline::new(steps, 0)?.labelled(labels)?.cut_if(!matches!(ending, Ending::ByItself(_)));
    let path = args.keep(&timeline, matches!(ending, Ending::Failed(_)))?;
    // From here on, Ctrl-C loses nothing, and ends the command.
    drop(listener);

    let mut report = vec![opening(&timeline, &ending)];
    if let Ending::Failed(failure) = ending {
        let place = path.map(|path| format!(" The table is {}.", quoted(&path.to_string_lossy())));
        tell(format_args!("{}{}", report.concat(), place.unwrap_or_default()));
        return Err(failure);
    }
    let odd = odd_lines(timeline.labels()).filter(|_| args.child.matcher.is_none());
    report.extend(odd.as_ref().map(|(sentence, _)| sentence.clone()));
    let advice = advise(
        every_scheme(&Scenario::new(timeline.clone()), None).iter(),
        Entry::word,
        Some(SECONDS_A_STEP),
    );
    report.push(advice.text());
    let pattern = args
        .child
        .matcher
        .as_ref()
        .map(Matcher::pattern)
        .or(odd.as_ref().map(|(_, pattern)| &**pattern));
    report.extend(match path {
        _ if timeline.solutions() < 2 => None,
        _ if !args.child.command.is_empty() => Some(format!(
            "To run it at an even pace:\nevenpace enumerate {}",
            args.child.words(pattern).join(" ")
        )),
        path => path.map(|path| advice.command(&shell_word(&path.to_string_lossy()))),
    });
    match args.output {
        Some(_) => print(|out| writeln!(out, "{}", report.join("\n\n")))?,
        None => tell(format_args!("{}", report.join("\n\n"))),
    }
    Ok(Status::of(true, &timeline))
}

impl RecordArgs {
    /// Writes the table, and says to which file. That of a failed run replaces none.
    fn keep(&self, timeline: &Timeline, has_failed: bool) -> Result<Option<PathBuf>> {
        let write = |out: &mut dyn io::Write| {
            let header = vec!["step (us)".to_owned(), "label".to_owned()];
            let rows = timeline.solution_steps().iter().zip(timeline.labels().iter());
            let rows = rows.map(|(step, label)| vec![step.to_string(), label.to_owned()]);
            table::write_about(out, timeline, &mut [header].into_iter().chain(rows))
        };
        let path = match &self.output {
            None => return print(write).map(|()| None),
            Some(_) if timeline.is_cut() && timeline.solutions() == 0 => return Ok(None),
            Some(path) if has_failed && path.exists() => path.with_extension("failed.csv"),
            Some(path) => path.clone(),
        };
        output::save(&path, write).map(|()| Some(path))
    }
}

impl Recorded {
    fn gather(listener: &Listener, matcher: Option<&Matcher>) -> (Self, Ending) {
        let (mut recorded, spinner, mut shown) =
            (Self::default(), ProgressBar::new_spinner(), Duration::ZERO);
        let ending = loop {
            match listener.next(GLANCE) {
                Heard::Lines(time, bytes)
                    if !lines_in(&bytes).all(|line| recorded.add(time, line, matcher)) =>
                {
                    break Ending::Full;
                }
                Heard::Lines(..) | Heard::Nothing => {}
                Heard::Interrupt => break Ending::Interrupted,
                Heard::End(time, failure) => {
                    break failure.map_or(Ending::ByItself(time), Ending::Failed);
                }
            }
            if listener.now() >= shown + GLANCE {
                shown = listener.now();
                let lines = counted(recorded.steps.len() as u64, "line");
                spinner.set_message(format!(
                    "{lines} in {} s. Ctrl-C stops, and keeps them.",
                    shown.as_secs()
                ));
            }
        };
        spinner.finish_and_clear();
        (recorded, ending)
    }

    /// False if there is no room for it. An empty line is no solution.
    fn add(&mut self, time: Duration, line: &[u8], matcher: Option<&Matcher>) -> bool {
        let line = without_colours(&String::from_utf8_lossy(line));
        let label = match matcher.map(|matcher| matcher.take(&line)) {
            _ if line.trim().is_empty() => return true,
            Some(None) => return true,
            taken => fit_label(taken.flatten().and_then(|taken| taken.label).unwrap_or(&line)),
        };
        self.bytes += (20 + label.len() + label.matches(['"', ';', '\t', '\n']).count()) as u64;
        if self.bytes >= BYTES.most || self.steps.len() as u64 >= SOLUTIONS.most {
            return false;
        }
        let free = self.steps.last().map_or(1, |last| last + 1);
        self.steps.push(free.max(time.as_micros() as u64));
        self.labels.push(&label);
        true
    }
}

fn opening(timeline: &Timeline, ending: &Ending) -> String {
    let last = timeline.last_step() as f64 * SECONDS_A_STEP;
    let how = match ending {
        Ending::ByItself(time) if timeline.solutions() == 0 => {
            return format!(
                "The program ran {}, and printed no solution.",
                duration(time.as_secs_f64())
            );
        }
        Ending::ByItself(time) => {
            format!(
                "It ran {} more after the last.",
                duration((time.as_secs_f64() - last).max(0.0))
            )
        }
        Ending::Failed(_) => "It failed, so this is only the first part of the run.".to_owned(),
        Ending::Interrupted => {
            "It was interrupted, so this is only the first part of the run.".to_owned()
        }
        Ending::Full => {
            "No more fit in a table, so this is only the first part of the run.".to_owned()
        }
    };
    format!(
        "Recorded {} in {}, with a step of 1 µs. {how}",
        counted(timeline.solutions(), "line"),
        duration(last)
    )
}

/// A sentence on the lines that are unlike most, and a pattern that takes just the rest.
fn odd_lines(labels: &Labels) -> Option<(String, String)> {
    let usual = shape::usual(labels.iter().step_by(1 + labels.len() / 1_000))?;
    let opening = shape::opening(usual);
    let pattern = shape::with_the_opening(&opening, usual);
    let matcher = Matcher::new(&pattern).ok()?;
    let odd: Vec<_> = labels.iter().filter(|label| !matcher.takes(label)).collect();
    let named = odd.iter().take(MOST_ODD_LINES_NAMED).map(|line| quoted(line));
    let named =
        listed(named.chain((odd.len() > MOST_ODD_LINES_NAMED).then(|| "others".to_owned())));
    let sentence = format!(
        "The advice counts {} unlike the rest: {named}. To leave such lines out, add --match {}",
        counted(odd.len() as u64, "line"),
        shell_word(&pattern)
    );
    (!odd.is_empty() && 4 * odd.len() < labels.len()).then_some((sentence, pattern))
}
