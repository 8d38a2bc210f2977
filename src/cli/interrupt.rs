//! Ctrl-C, or a request to terminate. It leaves no child running, and no file half written.

use std::path::PathBuf;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::{fs, process};

use super::child;
use crate::error::{Error, ErrorKind, Result};

const INTERRUPTED: i32 = 130;

/// The temporary file that was made last. Once it has been renamed, there is nothing to remove.
static DRAFT: Mutex<Option<PathBuf>> = Mutex::new(None);

/// Calls `notice` and ends every child. If `notice` returns true, the command ends too.
pub fn on_interrupt(notice: impl Fn() -> bool + Send + 'static) -> Result<()> {
    ctrlc::set_handler(move || respond(notice()))
        .map_err(|fault| Error::new(ErrorKind::Io, format!("cannot listen for Ctrl-C: {fault}")))
}

/// Has an interruption end the command, unless something else was arranged, such as `nohup`.
pub fn end_tidily() {
    let _ = ctrlc::try_set_handler(|| respond(true));
}

/// No interruption is answered while this is held.
pub fn draft() -> MutexGuard<'static, Option<PathBuf>> {
    DRAFT.lock().unwrap_or_else(PoisonError::into_inner)
}

fn respond(is_the_end: bool) {
    // Both locks are kept to the end, so that no other child starts and no other file is made.
    let (_children, draft) = (child::end_all(), draft());
    if is_the_end {
        let _ = draft.as_ref().map(fs::remove_file);
        process::exit(INTERRUPTED);
    }
}
