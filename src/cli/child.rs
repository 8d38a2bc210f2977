//! The programs that the command starts. None outlives it, nor does anything that they start.

use std::ffi::OsString;
use std::io::{self, Read};
use std::process::{self, Command, ExitStatus, Stdio};
use std::sync::{Mutex, MutexGuard, PoisonError};

use crate::error::{Error, ErrorKind, Result};
use crate::words::quoted;

/// The ids of those that are running, for a signal to end them by.
static RUNNING: Mutex<Vec<u32>> = Mutex::new(Vec::new());

/// It is ended when it is dropped.
pub struct Child(process::Child);

pub type Printout = Box<dyn Read + Send>;

impl Child {
    /// Runs a command without a shell. On a `terminal`, most programs print each line at once.
    pub fn start(words: &[OsString], input: Stdio, terminal: bool) -> Result<(Self, Printout)> {
        let (program, arguments) =
            words.split_first().ok_or_else(|| Error::invalid("the command is empty"))?;
        let started = || {
            let (printout, output) = if terminal { system::terminal()? } else { pipe()? };
            // Held meanwhile, so that no signal comes between the start and the note of it.
            let mut running = running();
            let child = system::in_its_own_group(Command::new(program).args(arguments))
                .stdin(input)
                .stdout(output)
                .spawn()?;
            running.push(child.id());
            Ok((Self(child), printout))
        };
        started().map_err(|fault: io::Error| {
            let name = program.to_string_lossy();
            let hint = if name.contains(' ') {
                "; it is run without a shell, so give its words one by one"
            } else {
                ""
            };
            Error::new(ErrorKind::Io, format!("cannot start {}: {fault}{hint}", quoted(&name)))
        })
    }

    /// Waits for its end. Returns how it failed, if it did.
    pub fn failure(&mut self) -> Option<ExitStatus> {
        self.0.wait().ok().filter(|status| !status.success())
    }
}

impl Drop for Child {
    fn drop(&mut self) {
        running().retain(|&id| id != self.0.id());
        system::end_group(self.0.id());
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

fn running() -> MutexGuard<'static, Vec<u32>> {
    RUNNING.lock().unwrap_or_else(PoisonError::into_inner)
}

/// No other child starts while the result is kept.
pub fn end_all() -> impl Sized {
    let running = running();
    running.iter().copied().for_each(system::end_group);
    running
}

fn pipe() -> io::Result<(Printout, Stdio)> {
    io::pipe().map(|(reader, writer)| (Box::new(reader) as Printout, writer.into()))
}

#[cfg(unix)]
mod system {
    use std::fs::File;
    use std::io;
    use std::os::unix::process::CommandExt;
    use std::process::{Command, Stdio};

    use nix::pty::{OpenptyResult, openpty};
    use nix::sys::signal::{Signal, killpg};
    use nix::unistd::Pid;

    pub fn terminal() -> io::Result<(super::Printout, Stdio)> {
        let OpenptyResult { master, slave } = openpty(None, None)?;
        // A clone is closed in the child, which the originals would not be.
        Ok((Box::new(File::from(master.try_clone()?)), slave.try_clone()?.into()))
    }

    pub fn in_its_own_group(command: &mut Command) -> &mut Command {
        command.process_group(0)
    }

    pub fn end_group(id: u32) {
        let _ = i32::try_from(id).map(|id| killpg(Pid::from_raw(id), Signal::SIGKILL));
    }
}

/// There a child prints into a pipe, and the console hands it Ctrl-C by itself.
#[cfg(not(unix))]
mod system {
    use std::process::Command;

    pub fn terminal() -> std::io::Result<(super::Printout, std::process::Stdio)> {
        super::pipe()
    }

    pub fn in_its_own_group(command: &mut Command) -> &mut Command {
        command
    }

    pub fn end_group(_: u32) {}
}
