//! Loading the page's second wasm file. `www/loader.js` knows where it is.

use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::js_sys::{Function, Promise, Reflect, global};
use yew::prelude::*;

use super::browser;
use crate::app::Action;
use crate::error::{Error, ErrorKind, Result};
use crate::lesson::typesetter;
use crate::web::Store;

pub async fn load() -> Result<()> {
    let loaded = async {
        let load: Function = Reflect::get(&global(), &"loadTypesetter".into())?.dyn_into()?;
        let promise: Promise = load.call0(&JsValue::NULL)?.dyn_into()?;
        JsFuture::from(promise).await?.dyn_into::<Function>()
    };
    let answer = loaded.await.map_err(|_| {
        Error::new(
            ErrorKind::Io,
            "The lessons and other texts could not be loaded. Check the connection, and try again.",
        )
    })?;
    typesetter::connect(Box::new(move |question, text| {
        // A trap in the other file is a fault like one in this, and ends on the same page.
        let answered = answer.call2(&JsValue::NULL, &question.into(), &text.into());
        answered.unwrap_or_else(|trap| wasm_bindgen::throw_val(trap)).as_string()
    }));
    Ok(())
}

/// Loads it when an action waits for it. It is also fetched at the first click or key, so that
/// there is seldom a wait, and a network that fails later takes nothing away.
#[hook]
pub fn use_typesetter(store: &Store) {
    let tell = store.on(Action::Typesetter);
    use_effect_with(store.awaits_the_typesetter(), |&awaited| {
        if awaited {
            spawn_local(async move { tell.emit(load().await) });
        }
    });
    use_effect_with((), |()| {
        let listeners = ["pointerdown", "keydown"].map(|name| {
            browser::listen(name, |_: &Event| {
                if !typesetter::is_here() {
                    spawn_local(async { drop(load().await) });
                }
            })
        });
        || drop(listeners)
    });
}
