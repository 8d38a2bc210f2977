//! A program's lines, each with the time at which it came.

use std::io::{self, Read};
use std::sync::mpsc::{self, Receiver, SyncSender};
use std::time::Duration;

use super::child::{ChildArgs, Role};
use super::interrupt::{self, running_time};
use crate::error::{Error, ErrorKind, Result};
use crate::input_limits::BYTES;

const CHUNK: usize = 1 << 16;
/// With so many waiting, the program is held up, as by any slow reader.
const MOST_CHUNKS_WAITING: usize = 1 << 10;

enum News {
    Lines(Duration, Vec<u8>),
    End(Duration, io::Result<Option<std::process::ExitStatus>>),
    Interrupt,
}

pub enum Heard {
    /// Whole lines that came together.
    Lines(Duration, Vec<u8>),
    Nothing,
    /// With the way in which the program failed, if it did.
    End(Duration, Option<Error>),
    Interrupt,
}

/// Once it is dropped, an interruption ends the command.
pub struct Listener<'a> {
    args: &'a ChildArgs,
    news: Receiver<News>,
    start: Duration,
}

impl<'a> Listener<'a> {
    /// Without a command, it listens to standard input.
    pub fn start(args: &'a ChildArgs) -> Result<Self> {
        let (sender, news) = mpsc::sync_channel(MOST_CHUNKS_WAITING);
        let (interrupts, has_come) = (sender.clone(), std::cell::Cell::new(false));
        // A second one ends the command even if its reader has stalled.
        interrupt::on_interrupt(move || {
            has_come.replace(true) || interrupts.send(News::Interrupt).is_err()
        })?;
        let child = (!args.command.is_empty()).then(|| args.start(Role::Timed)).transpose()?;
        let start = running_time();
        // On a thread of its own, so that nothing else delays a stamp.
        let listen = move || {
            let end = match child {
                Some(mut child) => stamp(&mut child, &sender).and_then(|()| child.wait().map(Some)),
                None => stamp(&mut io::stdin(), &sender).map(|()| None),
            };
            let _ = sender.send(News::End(running_time(), end));
        };
        let started = std::thread::Builder::new().spawn(listen);
        started.map_err(|fault| Error::new(ErrorKind::Io, format!("cannot listen: {fault}")))?;
        Ok(Self { args, news, start })
    }

    /// Since the program's start.
    pub fn now(&self) -> Duration {
        running_time().saturating_sub(self.start)
    }

    pub fn next(&self, patience: Duration) -> Heard {
        match self.news.recv_timeout(patience) {
            Ok(News::Lines(time, bytes)) => Heard::Lines(time.saturating_sub(self.start), bytes),
            Ok(News::End(time, end)) => {
                let failure = match end {
                    Ok(status) => status.and_then(|status| self.args.failure(status)),
                    Err(fault) => Some(format!("to go on: {fault}")),
                };
                let failed =
                    |how| Error::new(ErrorKind::Fault, format!("the program failed {how}"));
                Heard::End(time.saturating_sub(self.start), failure.map(failed))
            }
            Ok(News::Interrupt) => Heard::Interrupt,
            Err(_) => Heard::Nothing,
        }
    }
}

fn stamp(printout: &mut impl Read, news: &SyncSender<News>) -> io::Result<()> {
    let (mut chunk, mut unfinished) = (vec![0; CHUNK], Vec::new());
    loop {
        let read = match printout.read(&mut chunk) {
            Err(fault) if fault.kind() == io::ErrorKind::Interrupted => continue,
            read => &chunk[..read?],
        };
        let whole = read.iter().rposition(|&byte| byte == b'\n').map_or(0, |end| end + 1);
        if whole > 0 || read.is_empty() {
            let lines = [&std::mem::take(&mut unfinished), &read[..whole]].concat();
            news.send(News::Lines(running_time(), lines)).map_err(|_| io::ErrorKind::BrokenPipe)?;
        }
        unfinished.extend(&read[whole..]);
        if read.is_empty() {
            return Ok(());
        } else if unfinished.len() as u64 > BYTES.most {
            return Err(io::Error::other(BYTES.overrun("a line has")));
        }
    }
}

/// Each line as it is left on a screen, where a carriage return wipes out a progress report.
pub fn lines_in(bytes: &[u8]) -> impl Iterator<Item = &[u8]> {
    let has_returns = bytes.contains(&b'\r');
    bytes.split(|&byte| byte == b'\n').map(move |line| match has_returns {
        true => {
            line.rsplit(|&byte| byte == b'\r').find(|part| !part.is_empty()).unwrap_or_default()
        }
        false => line,
    })
}
