//! Signals. An interruption leaves no file half written, and a suspension takes no time.

use std::path::PathBuf;
use std::sync::{LazyLock, Mutex, MutexGuard, Once, PoisonError};
use std::time::{Duration, Instant};
use std::{fs, io, process};

use crate::error::{Error, ErrorKind, Result};

static LISTENING: Once = Once::new();
/// The temporary file that was made last. Once it has been renamed, there is nothing to remove.
static DRAFT: Mutex<Option<PathBuf>> = Mutex::new(None);
/// It moves on by the length of each suspension.
static START: LazyLock<Mutex<Instant>> = LazyLock::new(|| Mutex::new(Instant::now()));

/// Calls `notice` at Ctrl-C, or a request to terminate. If it returns true, the command ends.
pub fn on_interrupt(notice: impl Fn() -> bool + Send + 'static) -> Result<()> {
    LISTENING.call_once(|| {});
    let respond = move || {
        if notice() {
            end()
        }
    };
    listen(true, respond)
        .map_err(|fault| Error::new(ErrorKind::Io, format!("cannot listen for Ctrl-C: {fault}")))
}

/// Has an interruption end the command, unless something else was arranged.
pub fn end_tidily() {
    LISTENING.call_once(|| drop(listen(false, || end())));
}

pub fn end() -> ! {
    const INTERRUPTED: i32 = 130;
    // The lock is kept to the end, so that no other file is made.
    let draft = draft();
    let _ = draft.as_ref().map(fs::remove_file);
    process::exit(INTERRUPTED)
}

/// No interruption is answered while this is held.
pub fn draft() -> MutexGuard<'static, Option<PathBuf>> {
    DRAFT.lock().unwrap_or_else(PoisonError::into_inner)
}

/// A clock that stands still while the command is suspended.
pub fn running_time() -> Duration {
    START.lock().unwrap_or_else(PoisonError::into_inner).elapsed()
}

#[cfg(not(unix))]
fn listen(_has_children: bool, respond: impl Fn() + Send + 'static) -> io::Result<()> {
    ctrlc::set_handler(respond).map_err(io::Error::other)
}

/// Children have groups of their own, so the keyboard's signals are handed on to them.
#[cfg(unix)]
fn listen(has_children: bool, respond: impl Fn() + Send + 'static) -> io::Result<()> {
    use nix::sys::signal::Signal::{self, SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};
    use signal_hook::low_level::emulate_default_handler;

    use super::child::system::signal_all;

    // A child inherits what `nohup` has ignored, and asking the system itself needs `unsafe`.
    let is_ignored = |signal: Signal| {
        let script = format!("kill -{} $$", signal as i32);
        process::Command::new("/bin/sh")
            .args(["-c", &script])
            .status()
            .is_ok_and(|status| status.success())
    };
    let mut wanted = vec![SIGTERM];
    wanted.extend((has_children || !is_ignored(SIGINT)).then_some(SIGINT));
    wanted.extend((!is_ignored(SIGHUP)).then_some(SIGHUP));
    wanted.extend([SIGQUIT, SIGTSTP].into_iter().filter(|_| has_children));
    let mut signals =
        signal_hook::iterator::Signals::new(wanted.iter().map(|&signal| signal as i32))?;
    let answer = move |signal| match Signal::try_from(signal) {
        Ok(SIGTSTP) => {
            let (mut start, suspended) =
                (START.lock().unwrap_or_else(PoisonError::into_inner), Instant::now());
            signal_all(SIGTSTP);
            let _ = emulate_default_handler(signal);
            *start += suspended.elapsed();
            signal_all(SIGCONT);
        }
        Ok(SIGQUIT) if signal_all(SIGQUIT) => {}
        _ => respond(),
    };
    std::thread::Builder::new().spawn(move || signals.forever().for_each(answer)).map(drop)
}
