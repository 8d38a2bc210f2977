//! `evenpace record`: the time of each line that a program prints, as a table.

use std::ffi::OsString;
use std::io::{self, BufRead, BufReader, IsTerminal, Read};
use std::path::PathBuf;
use std::process::Stdio;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};
use std::time::{Duration, Instant};

use clap::Args;
use indicatif::ProgressBar;

use super::child::{Child, Printout};
use super::every_scheme;
use super::interrupt;
use super::output::{self, print, tell};
use crate::analysis::compare::advise;
use crate::error::{Error, ErrorKind, Result};
use crate::import::without_colours;
use crate::input_limits::{BYTES, LABEL, SOLUTIONS};
use crate::process::Timeline;
use crate::saved::table;
use crate::scenario::Scenario;
use crate::words::tidy_label;
use crate::words::{counted, duration};

const SECONDS_A_STEP: f64 = 1e-6;
const GLANCE: Duration = Duration::from_millis(100);

#[derive(Args)]
pub struct RecordArgs {
    /// Write the table to FILE.csv, instead of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The program to run, after "--". Without one, standard input is stamped
    #[arg(last = true, value_name = "COMMAND")]
    command: Vec<OsString>,
}

enum News {
    Line(Instant, String),
    End,
    Interrupt,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Ending {
    ByItself,
    Interrupted,
    /// A longer table would not open again.
    Full,
}

#[derive(Default)]
struct Recorded {
    steps: Vec<u64>,
    labels: Vec<String>,
    /// At least as many as the table will have.
    bytes: u64,
}

pub fn record(args: &RecordArgs) -> Result<bool> {
    // Found out now, and not after a long run.
    args.output.iter().try_for_each(|path| output::check_writable(path))?;
    let (sender, news) = mpsc::sync_channel(1 << 16);
    let interrupts = sender.clone();
    interrupt::on_interrupt(move || interrupts.send(News::Interrupt).is_err())?;
    let start = Instant::now();
    let (mut child, printout) = if args.command.is_empty() {
        (None, Box::new(io::stdin()) as Printout)
    } else {
        // In a group of its own, a child would be stopped for reading the terminal.
        let input = if io::stdin().is_terminal() { Stdio::null() } else { Stdio::inherit() };
        Child::start(&args.command, input, true).map(|(child, printout)| (Some(child), printout))?
    };
    std::thread::spawn(move || stamp(printout, &sender));
    let (recorded, ending) = Recorded::gather(&news, start);
    let failure = child.as_mut().filter(|_| ending == Ending::ByItself).and_then(Child::failure);
    drop(child);

    let write = |out: &mut dyn io::Write| recorded.write(out);
    args.output.as_ref().map_or_else(|| print(write), |path| output::save(path, write))?;
    // From here on, Ctrl-C loses nothing, and ends the command.
    drop(news);
    let report = recorded.report(ending)?;
    match args.output {
        Some(_) => print(|out| writeln!(out, "{report}"))?,
        None => tell(format_args!("{report}")),
    }
    let failed = |status| {
        Error::new(
            ErrorKind::Fault,
            format!("the program failed ({status}), and the table has what it printed before"),
        )
    };
    failure.map(failed).map_or(Ok(true), Err)
}

/// On a thread of its own, so that nothing else delays a stamp. A terminal ends with an error.
fn stamp(printout: Printout, news: &SyncSender<News>) {
    let (mut reader, mut line) = (BufReader::with_capacity(1 << 16, printout), Vec::new());
    // Colour codes take room too.
    let most = 16 * LABEL.most;
    while reader.by_ref().take(most).read_until(b'\n', &mut line).is_ok_and(|read| read > 0)
        || !line.is_empty()
    {
        if line.len() as u64 == most && !line.ends_with(b"\n") {
            let _ = reader.skip_until(b'\n');
        }
        if news
            .send(News::Line(Instant::now(), String::from_utf8_lossy(&line).into_owned()))
            .is_err()
        {
            return;
        }
        line.clear();
    }
    let _ = news.send(News::End);
}

impl Recorded {
    fn gather(news: &Receiver<News>, start: Instant) -> (Self, Ending) {
        let (mut recorded, spinner, mut shown) =
            (Self::default(), ProgressBar::new_spinner(), start);
        let ending = loop {
            match news.recv_timeout(GLANCE) {
                Ok(News::Line(time, line)) if !recorded.add(time - start, &line) => {
                    break Ending::Full;
                }
                Ok(News::Line(..)) | Err(RecvTimeoutError::Timeout) => {}
                Ok(News::Interrupt) => break Ending::Interrupted,
                Ok(News::End) | Err(RecvTimeoutError::Disconnected) => break Ending::ByItself,
            }
            if shown.elapsed() >= GLANCE {
                let lines = counted(recorded.steps.len() as u64, "line");
                spinner.set_message(format!(
                    "{lines} in {} s. Ctrl-C stops, and keeps them.",
                    start.elapsed().as_secs()
                ));
                shown = Instant::now();
            }
        };
        spinner.finish_and_clear();
        (recorded, ending)
    }

    /// False if there is no room for it. An empty line is no solution.
    fn add(&mut self, time: Duration, line: &str) -> bool {
        let label =
            tidy_label(without_colours(line).trim().chars().take(LABEL.most as usize).collect());
        if label.is_empty() {
            return true;
        }
        self.bytes += (20 + label.len() + label.matches(['"', ';', '\t', '\n']).count()) as u64;
        if self.bytes >= BYTES.most || self.steps.len() as u64 >= SOLUTIONS.most {
            return false;
        }
        let free = self.steps.last().map_or(1, |last| last + 1);
        self.steps.push(free.max(time.as_micros() as u64));
        self.labels.push(label);
        true
    }

    fn write(&self, out: &mut dyn io::Write) -> io::Result<()> {
        let header = vec!["step (us)".to_owned(), "label".to_owned()];
        let rows = self
            .steps
            .iter()
            .zip(&self.labels)
            .map(|(step, label)| vec![step.to_string(), label.clone()]);
        table::write(
            out,
            self.labels.iter().all(|label| label.is_ascii()),
            &mut [header].into_iter().chain(rows),
        )
    }

    fn report(self, ending: Ending) -> Result<String> {
        let time = duration(self.steps.last().map_or(0.0, |&last| last as f64 * SECONDS_A_STEP));
        let how = match ending {
            Ending::ByItself => "",
            Ending::Interrupted => {
                " It was interrupted, so this is only the first part of the run."
            }
            Ending::Full => " No more fit in a table, so this is only the first part of the run.",
        };
        let opening = format!(
            "Recorded {} in {time}, with a step of 1 µs.{how}",
            counted(self.steps.len() as u64, "line")
        );
        let entries = every_scheme(&Scenario::new(Timeline::new(self.steps, 0)?));
        Ok(format!("{opening}\n\n{}", advise(entries.iter(), Some(SECONDS_A_STEP)).join("\n")))
    }
}
