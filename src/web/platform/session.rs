//! The tab's own storage, which keeps the work that is not in the address through a reload.

use gloo_timers::callback::Timeout;
use web_sys::{Storage, window};
use yew::prelude::*;

use super::browser;
use crate::app::{App, Session};
use crate::error::Result;
use crate::web::{Store, store};

const KEY_OF_FORMAT_1: &str = "evenpace-session";
/// While changes follow each other faster than this, nothing is written.
const QUIET_MILLISECONDS: u32 = 100;

fn key() -> String {
    format!("evenpace {} session", browser::site_name())
}

/// A sandboxed frame has none, and the page works without it.
fn storage() -> Option<Storage> {
    window()?.session_storage().ok()?
}

pub fn read() -> Option<Result<Session>> {
    let get = |key: &str| storage()?.get_item(key).ok()?;
    Some(Session::read(&get(&key()).or_else(|| get(KEY_OF_FORMAT_1))?))
}

/// True unless the browser refused it.
fn write(app: &App) -> bool {
    let Some((session, storage)) = Session::of(app, &browser::fragment()).zip(storage()) else {
        return true;
    };
    let _ = storage.remove_item(KEY_OF_FORMAT_1);
    let is_written = storage.set_item(&key(), &session.write()).is_ok();
    if !is_written {
        // An earlier one would take a reload back to its own address.
        let _ = storage.remove_item(&key());
    }
    is_written
}

/// True while the browser refuses it.
#[hook]
pub fn use_session(store: &Store) -> bool {
    let is_refused = use_state_eq(|| false);
    use_effect_with((), move |()| {
        let listener = browser::listen("pagehide", move |_: &Event| {
            store::latest().as_deref().map(write);
        });
        || drop(listener)
    });

    // A tab that is duplicated or discarded gets no warning, so it is also written as it changes.
    let refuse = is_refused.setter();
    use_effect_with(store.clone(), move |store| {
        let store = store.clone();
        let pending = Timeout::new(QUIET_MILLISECONDS, move || refuse.set(!write(&store)));
        || drop(pending)
    });
    *is_refused
}

/// While `asks`, the browser asks before it leaves the page.
#[hook]
pub fn use_asking_before_leaving(asks: bool) {
    use_effect_with(asks, |&asks| {
        let listener = asks.then(|| browser::listen("beforeunload", Event::prevent_default));
        || drop(listener)
    });
}
