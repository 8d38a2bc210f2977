//! The tie between the state and the browser's address and history.
//!
//! Each entry of the history is marked with the view that it showed. One without a mark is new: it
//! was typed, or reached by a link.

use std::cell::Cell;

use gloo_timers::callback::Timeout;
use web_sys::{History, window};
use yew::prelude::*;

use super::browser;
use crate::app::{Action, App, Arrival, Link, Mode, View};
use crate::link::Named;
use crate::web::Store;

/// Browsers ignore, or punish, a page that rewrites its address too often. Safari is the
/// strictest, at 100 times in 30 seconds.
const ADDRESS_BURST: f64 = 20.0;
const SECONDS_PER_ADDRESS: f64 = 0.4;

thread_local! {
    /// The time at which the writes so far will all have been paid for.
    static PAID_AT: Cell<f64> = const { Cell::new(0.0) };
}

/// The seconds until the address may be written, with a burst of so many writes.
fn wait(burst: f64) -> f64 {
    PAID_AT.get() - burst * SECONDS_PER_ADDRESS - browser::now()
}

fn pay() {
    PAID_AT.set(PAID_AT.get().max(browser::now()) + SECONDS_PER_ADDRESS);
}

/// Adds an entry to the history, for a place that is about to be shown.
///
/// An effect would be too late: after a slow render, Yew lets the browser paint and take input
/// before it runs them, and Back would then skip the place that was just left.
pub fn enter(app: &App) {
    // An embed must not take Back from the slides around it. Steps that fly by share one entry.
    if app.mode() != Mode::Embedded && wait(ADDRESS_BURST) <= 0.0 {
        pay();
        let url = app.address().map(|address| browser::address_with(&address));
        with_history(|history| {
            history.push_state_with_url(&app.view().name().into(), "", url.as_deref())
        });
    }
}

/// Keeps the address and the state equal, whichever of them changes.
#[hook]
pub fn use_address(store: &Store, opened_with: &str) {
    let arrivals = use_arrivals(store, opened_with);
    let (view, address) = (store.view(), store.address());

    use_effect_with((view, arrivals), |&(view, _)| {
        // Any other mark is mended with the address.
        if mark().is_none() {
            with_history(|history| history.replace_state(&view.name().into(), ""));
        }
    });

    let opened = use_mut_ref(browser::was_reloaded);
    let bare = address.as_deref() == Some("view=start") && browser::fragment().is_empty();
    let waiting = store.experiment().awaits_storage()
        || store.reading.is_some()
        || store.mode() == Mode::Embedded
        || bare;
    use_effect_with(
        (address.unwrap_or_default(), store.figure().clock().is_playing(), waiting),
        move |(address, playing, waiting)| {
            // Playing leaves the burst unspent, so that a pause is written at once.
            let wait = wait(if *playing { 0.0 } else { ADDRESS_BURST });
            let url = browser::address_with(address);
            let is_there =
                browser::fragment().strip_prefix('#') == Some(address) && mark() == Some(view);
            let write = move || {
                pay();
                with_history(|history| {
                    history.replace_state_with_url(&view.name().into(), "", Some(&url))
                });
            };
            // The address that the page was opened with stays, so that a typo in it can be mended.
            // So does the last one while a process is being read or stored, for a reload to fall back on.
            let pending = match opened.replace(true) && !waiting && !is_there {
                true if wait > 0.0 => Some(Timeout::new((wait * 1000.0) as u32, write)),
                true => {
                    write();
                    None
                }
                false => None,
            };
            || drop(pending)
        },
    );
}

/// Follows the browser to another entry of its history, and counts how often it has.
#[hook]
fn use_arrivals(store: &Store, opened_with: &str) -> u64 {
    let (send, arrivals) = (store.on(|action: Action| action), use_state(|| 0));
    let (count, counted) = (Cell::new(0), arrivals.setter());
    let arrive = move || {
        let arrival = mark().map_or(Arrival::New, Arrival::Return);
        send.emit(Action::Follow(Link { arrival, ..Link::new(&browser::fragment()) }));
        count.set(count.get() + 1);
        counted.set(count.get());
    };
    let opened_with = opened_with.to_owned();
    use_effect_with((), move |()| {
        // It may have changed while the page was loading.
        if browser::fragment() != opened_with {
            arrive();
        }
        let listener = browser::listen("popstate", move |_: &Event| arrive());
        || drop(listener)
    });
    *arrivals
}

fn mark() -> Option<View> {
    View::named(&window()?.history().ok()?.state().ok()?.as_string()?).ok()
}

/// A sandboxed frame may forbid any of it, and the page works without it.
fn with_history<T>(change: impl FnOnce(History) -> T) {
    window().and_then(|window| window.history().ok()).map(change);
}
