//! The browser's database, which keeps a process that is too large for the address.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::js_sys::{Array, Date, Promise, Uint8Array};
use web_sys::{IdbDatabase, IdbObjectStore, IdbRequest, IdbTransactionMode, window};
use yew::prelude::*;

use super::claims;
use crate::app::{Action, Experiment, Link, Stored, stored_names};
use crate::saved;
use crate::scenario::Scenario;
use crate::web::Store;

const DATABASE: &str = "evenpace";
const TABLE: &str = "processes";
/// Of the processes that no tab claims, so many are kept for their old addresses: in all, and of
/// those that one page has stored.
const MOST_KEPT: usize = 12;
const MOST_OWN: usize = 3;
/// While edits follow each other faster than this, nothing is written.
const QUIET_MILLISECONDS: u32 = 200;

type Result<T> = std::result::Result<T, JsValue>;

/// A link, with the stored processes that it names, and those that a session does.
pub async fn link_to(fragment: String, session: Option<&str>) -> Link {
    let mut link = Link::new(&fragment);
    for name in [&fragment, session.unwrap_or_default()].into_iter().flat_map(stored_names) {
        if link.stored.iter().all(|known| known.name.as_deref() != Some(&name))
            && let Ok(process) = get(&name).await
        {
            link.stored.push(Stored { process, name: Some(name.into()) });
        }
    }
    link
}

#[hook]
pub fn use_storage(store: &Store) {
    claims::use_claim(store);
    let own_names = use_mut_ref(Vec::<Rc<str>>::new);
    let tell = store.on(|stored| Action::Stored(Rc::new(stored)));
    let wanted = store.experiments().into_iter().find_map(Experiment::to_be_stored);
    use_effect_with(wanted.cloned(), move |wanted| {
        let write = |process: Scenario| async move {
            let json = saved::scenario::write_process(&process);
            // A name is never used twice, so an address never comes to mean another process.
            let name: Rc<str> = (Date::now() as u64).to_string().into();
            let retired = own_names.borrow().iter().nth_back(MOST_OWN - 1).cloned();
            let name = put(&name, json, retired).await.ok().map(|()| name);
            own_names.borrow_mut().extend(name.clone());
            tell.emit(Stored { process, name });
        };
        let pending = wanted
            .clone()
            .map(|process| Timeout::new(QUIET_MILLISECONDS, || spawn_local(write(process))));
        || drop(pending)
    });
}

async fn get(name: &str) -> Result<Scenario> {
    let table = table(IdbTransactionMode::Readonly).await?;
    let bytes = answer(&table.get(&name.into())?).await?.dyn_into::<Uint8Array>()?.to_vec();
    Ok(saved::scenario::read(&bytes).map_err(|error| error.to_string())?)
}

async fn put(
    name: &str,
    json: crate::error::Result<Vec<u8>>,
    retired: Option<Rc<str>>,
) -> Result<()> {
    let bytes = Uint8Array::from(json.map_err(|error| error.to_string())?.as_slice());
    let table = table(IdbTransactionMode::Readwrite).await?;
    // A full disk shows only when the transaction ends.
    let committed = Promise::new(&mut |resolve, reject| {
        table.transaction().set_oncomplete(Some(&resolve));
        table.transaction().set_onabort(Some(&reject));
    });
    let committed = JsFuture::from(committed);
    let names: Array = answer(&table.get_all_keys()?).await?.unchecked_into();
    let claimed = claims::claimed();
    let spare =
        names.iter().filter_map(|name| name.as_string()).filter(|own| !claimed.contains(own));
    let (retired, others): (Vec<_>, Vec<_>) =
        spare.partition(|own| Some(&**own) == retired.as_deref());
    for name in retired.iter().chain(others.iter().rev().skip(MOST_KEPT - 1)) {
        table.delete(&name.into())?;
    }
    table.put_with_key(&bytes, &name.into())?;
    committed.await.map(drop)
}

async fn table(mode: IdbTransactionMode) -> Result<IdbObjectStore> {
    let opening =
        window().ok_or(JsValue::NULL)?.indexed_db()?.ok_or(JsValue::NULL)?.open(DATABASE)?;
    let request = opening.clone();
    let _on_first_use = gloo_events::EventListener::once(&opening, "upgradeneeded", move |_| {
        let _ = request.result().and_then(|database| {
            database.unchecked_into::<IdbDatabase>().create_object_store(TABLE)
        });
    });
    let database: IdbDatabase = answer(&opening).await?.unchecked_into();
    database.transaction_with_str_and_mode(TABLE, mode)?.object_store(TABLE)
}

async fn answer(request: &IdbRequest) -> Result<JsValue> {
    let answered = Promise::new(&mut |resolve, reject| {
        request.set_onsuccess(Some(&resolve));
        request.set_onerror(Some(&reject));
    });
    JsFuture::from(answered).await?;
    request.result()
}
