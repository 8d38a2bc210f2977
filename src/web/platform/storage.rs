//! The browser's database, which keeps a process that is too large for the address.

use std::rc::Rc;

use gloo_timers::future::TimeoutFuture;
use idb::{Database, ObjectStore, TransactionMode};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::spawn_local;
use web_sys::js_sys::{Date, Uint8Array};
use yew::prelude::*;

use super::claims;
use super::worker::{self, Request};
use crate::app::Action;
use crate::figure::experiment::{Experiment, Stored};
use crate::saved::compact::Compact;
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

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

#[hook]
pub fn use_storage(store: &Store) {
    claims::use_claim(store);
    let own_names = use_mut_ref(Vec::<Rc<str>>::new);
    let tell = store.on(|stored| Action::Stored(Rc::new(stored)));
    let wanted = store.experiments().into_iter().find_map(Experiment::to_be_stored);
    use_effect_with(wanted.cloned(), move |wanted| {
        let write = |process: Scenario| async move {
            TimeoutFuture::new(QUIET_MILLISECONDS).await;
            let request = Request::Write(Compact(process.clone().into()));
            let json = worker::ask(request, &Callback::noop()).await;
            // A name is never used twice, so an address never comes to mean another process.
            let name: Rc<str> = (Date::now() as u64).to_string().into();
            let retired = own_names.borrow().iter().nth_back(MOST_OWN - 1).cloned();
            // An edit from here on does not stop it, so that its name is known and can be retired.
            spawn_local(async move {
                let name = put(&name, json, retired).await.ok().map(|()| name);
                own_names.borrow_mut().extend(name.clone());
                tell.emit(Stored { process, name });
            });
        };
        let pending = wanted.clone().map(|process| worker::spawn(write(process)));
        || drop(pending)
    });
}

/// The JSON of a process.
pub async fn get(name: &str) -> Result<Vec<u8>> {
    let transaction = database().await?.transaction(&[TABLE], TransactionMode::ReadOnly)?;
    let json = transaction.object_store(TABLE)?.get(JsValue::from(name))?.await?;
    let json = json.and_then(|json| json.dyn_into::<Uint8Array>().ok()).ok_or("it is gone")?;
    Ok(json.to_vec())
}

async fn put(
    name: &str,
    json: crate::error::Result<String>,
    retired: Option<Rc<str>>,
) -> Result<()> {
    let transaction = database().await?.transaction(&[TABLE], TransactionMode::ReadWrite)?;
    let (table, claimed) = (transaction.object_store(TABLE)?, claims::claimed());
    let names = table.get_all_keys(None, None)?.await?;
    let spare = names.iter().filter_map(JsValue::as_string).filter(|name| !claimed.contains(name));
    let (retired, others): (Vec<_>, Vec<_>) =
        spare.partition(|name| Some(&**name) == retired.as_deref());
    for name in retired.iter().chain(others.iter().rev().skip(MOST_KEPT - 1)) {
        table.delete(JsValue::from(name))?.await?;
    }
    table.put(&Uint8Array::from(json?.as_bytes()), Some(&name.into()))?.await?;
    // A full disk shows only when the transaction ends.
    if transaction.await?.is_committed() { Ok(()) } else { Err("it was refused".into()) }
}

async fn database() -> Result<Database> {
    let table = ObjectStore::builder(TABLE);
    Ok(Database::builder(DATABASE).version(1).add_object_store(table).build().await?)
}
