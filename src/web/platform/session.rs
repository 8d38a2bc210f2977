//! The tab's own storage, which keeps the work that is not in the address through a reload.

use gloo_timers::callback::Timeout;
use web_sys::{Storage, window};
use yew::prelude::*;

use super::browser;
use crate::app::{Action, Session};
use crate::error::{Error, ErrorKind, Result};
use crate::web::Store;

const KEY: &str = "evenpace-session";
/// While changes follow each other faster than this, nothing is written.
const QUIET_MILLISECONDS: u32 = 100;

/// A sandboxed frame has none, and the page works without it.
fn storage() -> Option<Storage> {
    window()?.session_storage().ok()?
}

pub fn read() -> Option<Result<Session>> {
    Some(Session::read(&storage()?.get_item(KEY).ok()??))
}

/// True unless the browser refused it.
fn write(store: &Store) -> bool {
    Session::of(store).is_none_or(|session| {
        storage().is_none_or(|storage| storage.set_item(KEY, &session.write()).is_ok())
    })
}

#[hook]
pub fn use_session(store: &Store) {
    let (latest, warned) = (use_mut_ref(|| store.clone()), use_mut_ref(|| false));
    latest.replace(store.clone());
    use_effect_with((), move |()| {
        let listener = browser::listen("pagehide", move |_: &Event| {
            write(&latest.borrow());
        });
        || drop(listener)
    });
    // A tab that is duplicated or discarded gets no warning, so it is also written as it changes.
    let fail = store.on(Action::Fail);
    use_effect_with(store.clone(), move |store| {
        let store = store.clone();
        let pending = Timeout::new(QUIET_MILLISECONDS, move || {
            if !write(&store) && !warned.replace(true) {
                fail.emit(Error::new(
                    ErrorKind::Io,
                    "The browser's storage is full, so a reload will bring back only what is on show.",
                ));
            }
        });
        || drop(pending)
    });
}
