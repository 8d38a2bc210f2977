//! A child in a process group of its own, which ends when the command does, however that ends.

use std::fs::File;
use std::io::{self, Read};
use std::os::fd::{AsFd, OwnedFd};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{self, Command, ExitStatus, Stdio};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use nix::errno::Errno;
use nix::poll::{PollFd, PollFlags, poll};
use nix::pty::{OpenptyResult, Winsize, openpty};
use nix::sys::signal::{Signal, killpg};
use nix::sys::termios::{OutputFlags, SetArg, tcgetattr, tcsetattr};
use nix::sys::wait::{WaitPidFlag, WaitStatus, waitpid};
use nix::unistd::Pid;

/// It leads the group, and kills it once its input ends, as that does even after `kill -9`.
const WATCHDOG: &str = "trap '' HUP INT QUIT TERM TSTP TTIN TTOU; echo; read _; kill -9 0";
/// What a program would otherwise do on a terminal: page, colour and quote.
const PLAIN: [(&str, &str); 5] = [
    ("TERM", "dumb"),
    ("PAGER", "cat"),
    ("GIT_PAGER", "cat"),
    ("NO_COLOR", "1"),
    ("QUOTING_STYLE", "literal"),
];
/// With one column, a program that fills the width puts each item on a line of its own.
const NARROW: Winsize = Winsize { ws_row: 0, ws_col: 1, ws_xpixel: 0, ws_ypixel: 0 };
const GLANCE_MS: u8 = 5;
/// More than a pipe or a terminal holds. What comes after that is a background child's.
const MOST_LEFT_BEHIND: usize = 1 << 20;

static GROUPS: Mutex<Vec<Pid>> = Mutex::new(Vec::new());

/// It is read for what it prints, and ended when it is dropped.
pub struct Child {
    id: Pid,
    watchdog: process::Child,
    printout: File,
    /// On macOS, a terminal drops what is unread once nobody has this end open.
    _slave: Option<OwnedFd>,
    status: Option<ExitStatus>,
    last_glance: Instant,
    read_after_its_end: usize,
}

impl Child {
    pub(super) fn start(mut command: Command, on_a_terminal: bool) -> io::Result<Self> {
        let mut watchdog = Command::new("/bin/sh");
        watchdog
            .args(["-c", WATCHDOG])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::null());
        let mut watchdog = watchdog.process_group(0).spawn()?;
        // Its line says that it now ignores the signals.
        watchdog.stdout.take().map(|mut ready| ready.read(&mut [0])).transpose()?;
        let group = id_of(&watchdog);
        let (printout, output): (OwnedFd, OwnedFd) = if on_a_terminal {
            command.envs(PLAIN);
            terminal()?
        } else {
            io::pipe().map(|(reader, writer)| (reader.into(), writer.into()))?
        };
        let slave = on_a_terminal.then(|| output.try_clone()).transpose()?;
        let id = id_of(&command.process_group(group.as_raw()).stdout(output).spawn()?);
        groups().push(group);
        let (printout, last_glance) = (printout.into(), Instant::now());
        Ok(Self {
            id,
            watchdog,
            printout,
            _slave: slave,
            status: None,
            last_glance,
            read_after_its_end: 0,
        })
    }

    pub fn wait(&mut self) -> io::Result<ExitStatus> {
        loop {
            match self.status {
                Some(status) => return Ok(status),
                None => self.look(WaitPidFlag::empty())?,
            }
        }
    }

    fn look(&mut self, flags: WaitPidFlag) -> io::Result<()> {
        self.status = match waitpid(self.id, Some(flags | WaitPidFlag::WUNTRACED)) {
            Ok(WaitStatus::Exited(_, code)) => Some(ExitStatus::from_raw(code << 8)),
            Ok(WaitStatus::Signaled(_, signal, _)) => Some(ExitStatus::from_raw(signal as i32)),
            Ok(WaitStatus::Stopped(_, Signal::SIGTTIN | Signal::SIGTTOU)) => {
                return Err(io::Error::other(
                    "it wants the keyboard, as for a password, and has none here. Give it what it \
                     needs in another way, or pipe its output into \"evenpace record\"",
                ));
            }
            Ok(_) | Err(Errno::EINTR) => None,
            Err(fault) => return Err(fault.into()),
        };
        self.last_glance = Instant::now();
        Ok(())
    }
}

/// The output ends with the program, even if a background child still holds it open.
impl Read for Child {
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        while self.read_after_its_end < MOST_LEFT_BEHIND {
            if self.status.is_none()
                && self.last_glance.elapsed() >= Duration::from_millis(GLANCE_MS.into())
            {
                self.look(WaitPidFlag::WNOHANG)?;
            }
            let has_ended = self.status.is_some();
            let mut watched = [PollFd::new(self.printout.as_fd(), PollFlags::POLLIN)];
            match poll(&mut watched, if has_ended { 0 } else { GLANCE_MS }) {
                Ok(0) if has_ended => break,
                Ok(0) | Err(Errno::EINTR) => {}
                Ok(_) => {
                    let read = self.printout.read(bytes)?;
                    self.read_after_its_end += if has_ended { read } else { 0 };
                    return Ok(read);
                }
                Err(fault) => return Err(fault.into()),
            }
        }
        Ok(0)
    }
}

impl Drop for Child {
    fn drop(&mut self) {
        let group = id_of(&self.watchdog);
        groups().retain(|&other| other != group);
        let _ = killpg(group, Signal::SIGKILL);
        let _ = self.watchdog.wait();
        if self.status.is_none() {
            // It may have left its group.
            let _ = nix::sys::signal::kill(self.id, Signal::SIGKILL);
            let _ = waitpid(self.id, None);
        }
    }
}

fn id_of(child: &process::Child) -> Pid {
    Pid::from_raw(child.id().cast_signed())
}

fn groups() -> MutexGuard<'static, Vec<Pid>> {
    GROUPS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// False if there is no child.
pub fn signal_all(signal: Signal) -> bool {
    groups().iter().filter(|&&group| killpg(group, signal).is_ok()).count() > 0
}

/// One that passes every byte on as it is.
fn terminal() -> io::Result<(OwnedFd, OwnedFd)> {
    let OpenptyResult { master, slave } = openpty(&NARROW, None)?;
    let mut settings = tcgetattr(&slave)?;
    settings.output_flags.remove(OutputFlags::OPOST);
    tcsetattr(&slave, SetArg::TCSANOW, &settings)?;
    // A clone is closed in the child, which the originals would not be.
    Ok((master.try_clone()?, slave.try_clone()?))
}
