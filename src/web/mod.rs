//! The page: Yew components around one [`App`], which holds all the state and all the rules.
//!
//! Each folder knows only those before it: `platform`, `parts`, `stage`, `dialogs`, `views`, `shell`.

mod dialogs;
mod parts;
mod platform;
mod shell;
mod stage;
mod store;
mod views;

use yew::Callback;

use crate::app::{App, Arrival, Link, Session};
use crate::error::Result;
use platform::{browser, local, reading, session};
use store::{State, Store};

/// Mounts the page, in the state that its address holds.
pub fn main() {
    // In a Worker there is no page, and the loader calls `answer`.
    if web_sys::window().is_none() {
        return;
    }
    wasm_bindgen_futures::spawn_local(async {
        let fragment = browser::fragment();
        match opened(&fragment).await {
            Ok(app) => shell::mount(State::new(app), fragment),
            Err(error) => browser::replace_page(&format!("Evenpace could not start: {error}")),
        }
    });
}

async fn opened(fragment: &str) -> Result<App> {
    let session = session::read();
    let mut link = Link::new(fragment);
    if browser::was_reloaded() {
        // The address is rewritten only so often, and may have missed the last edit.
        let later = session.iter().flatten().find_map(|session| session.address.as_deref());
        link = Link { arrival: Arrival::Reload, ..later.map_or(link, Link::new) };
    }
    let named = link.unfetched();
    let kept = session.iter().flatten().flat_map(Session::sources);
    link.fetched = reading::fetch(named.iter().chain(kept), &Callback::noop()).await;
    App::opened(link, session, local::read())
}
