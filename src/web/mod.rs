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

use crate::app::App;
use crate::error::Result;
use platform::{browser, local, session, storage};
use store::{State, Store};

/// Mounts the page, in the state that its address holds.
pub fn main() {
    wasm_bindgen_futures::spawn_local(async {
        match opened().await {
            Ok(app) => shell::mount(State::new(app)),
            Err(error) => browser::replace_page(&format!("Evenpace could not start: {error}")),
        }
    });
}

async fn opened() -> Result<App> {
    let session = session::read();
    let link =
        storage::link_to(browser::fragment(), session.as_ref().and_then(|read| read.as_ref().ok()))
            .await;
    App::opened(link, session, local::read())
}
