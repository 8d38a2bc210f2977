//! Getting what an action waits for: a large file's contents, or a link's process.

use std::rc::Rc;

use yew::prelude::*;

use super::storage;
use super::worker::{self, Request};
use crate::app::{Action, Errand, Report};
use crate::link::{Fetched, Source};
use crate::saved::compact::Compact;
use crate::web::Store;

#[hook]
pub fn use_reading(store: &Store) {
    let (send, warn) = (store.on(|action: Action| action), store.on(|()| Action::ReadInPlace));
    let errand = store.reading.as_ref().map(|reading| Rc::clone(&reading.errand));
    use_effect_with(errand.as_ref().map(Rc::as_ptr), move |_| {
        let task = errand
            .clone()
            .map(|errand| worker::spawn(async move { send.emit(run(&errand, &warn).await) }));
        // While the errand is kept, no other can have its address.
        || drop((task, errand))
    });
}

async fn run(errand: &Errand, warn: &Callback<()>) -> Action {
    match errand {
        Errand::Read(file) => {
            let report =
                worker::ask(Request::Read(Box::new(file.clone()), &file.bytes), warn).await;
            let mut file = file.clone();
            file.report = Some(report.unwrap_or_else(Report::failure).into());
            Action::Open(file)
        }
        Errand::Fetch(link) => {
            let mut link = link.clone();
            link.fetched = fetch(link.unfetched().iter(), warn).await;
            Action::Follow(link)
        }
    }
}

/// Gets those of the processes that are slow to get.
pub async fn fetch(sources: impl Iterator<Item = &Source>, warn: &Callback<()>) -> Fetched {
    let mut fetched = Fetched::default();
    for source in sources.filter(|source| source.is_slow()) {
        let process = match source {
            _ if fetched.get(source).is_some() => continue,
            Source::Data(packed) => worker::ask(Request::Unpack(packed), warn).await,
            Source::Stored(name) if let Ok(json) = storage::get(name).await => {
                worker::ask(Request::Parse(&json), warn).await
            }
            _ => source.load(&fetched).map(|process| Compact(process.into())),
        };
        fetched.0.push((source.clone(), process.map(|Compact(process)| *process)));
    }
    fetched
}
