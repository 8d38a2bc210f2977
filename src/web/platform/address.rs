//! The tie between the state and the browser's address.

use std::cell::Cell;

use gloo_timers::callback::Timeout;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::{browser, storage};
use crate::app::Action;
use crate::web::Store;

/// Browsers ignore, or punish, a page that rewrites its address too often. Safari is the
/// strictest, at 100 times in 30 seconds.
const ADDRESS_BURST: f64 = 20.0;
const SECONDS_PER_ADDRESS: f64 = 0.4;

/// Keeps the address and the state equal, whichever of them changes.
#[hook]
pub fn use_address(store: &Store) {
    let send = store.on(|action: Action| action);
    let follow = move |_: &Event| {
        let send = send.clone();
        spawn_local(async move {
            send.emit(Action::Follow(storage::link_to(browser::fragment(), None).await))
        });
    };
    use_effect_with((), |()| {
        let listener = browser::listen("hashchange", follow);
        || drop(listener)
    });

    // The time at which the writes so far will all have been paid for.
    let paid_at = use_memo((), |()| Cell::new(0.0_f64));
    let opened = use_mut_ref(|| false);
    use_effect_with(
        (
            store.address().unwrap_or_default(),
            store.clock().is_playing(),
            store.experiment().awaits_storage(),
        ),
        move |(address, playing, waiting)| {
            // Playing leaves the burst unspent, so that a pause is written at once.
            let burst = if *playing { 0.0 } else { ADDRESS_BURST * SECONDS_PER_ADDRESS };
            let wait = paid_at.get() - burst - browser::now();
            let address = address.clone();
            let write = move || {
                paid_at.set(paid_at.get().max(browser::now()) + SECONDS_PER_ADDRESS);
                browser::replace_fragment(&address);
            };
            // The address that the page was opened with stays, so that a typo in it can be mended.
            // So does the last one while a process is being stored, for a reload to fall back on.
            let pending = match opened.replace(true) && !waiting {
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
