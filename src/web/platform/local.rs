//! The browser's local storage, which keeps the [`Storage`] from one visit to the next.

use web_sys::StorageEvent;
use yew::prelude::*;

use super::browser;
use crate::app::{Action, Build, Storage, format_1};
use crate::error::{Error, ErrorKind};
use crate::web::Store;

const PREFIX: &str = "evenpace ";
/// A tab that still runs the first release must not meet the newer format.
const PREFIX_OF_FORMAT_1: &str = "evenpace-memory ";

/// An entry of format 1 leaves once it is migrated, so any that is found is the newer of the two.
pub fn read() -> Storage {
    let mut storage = Storage::default();
    for (name, json) in browser::stored_under(PREFIX) {
        storage.set(&name, &json);
    }
    for (old_name, old_value) in browser::stored_under(PREFIX_OF_FORMAT_1) {
        let Some((name, json)) = format_1::entry(&old_name, &old_value) else { continue };
        storage.set(&name, &json);
        // There may be no room for both.
        remove(PREFIX_OF_FORMAT_1, &old_name);
        if !put(PREFIX, &name, &json) {
            put(PREFIX_OF_FORMAT_1, &old_name, &old_value);
        }
    }
    storage
}

/// True unless the browser refused it.
fn put(prefix: &str, name: &str, value: &str) -> bool {
    browser::local_storage()
        .is_some_and(|local| local.set_item(&format!("{prefix}{name}"), value).is_ok())
}

fn remove(prefix: &str, name: &str) {
    let _ = browser::local_storage().map(|local| local.remove_item(&format!("{prefix}{name}")));
}

/// Writes only the entries that this tab has changed. A lecture may be gathered from several tabs,
/// so they keep that alike.
#[hook]
pub fn use_local_storage(store: &Store) {
    let (written, warned, fail) =
        (use_mut_ref(read), use_mut_ref(|| false), store.on(Action::Fail));
    let (adopt, known) =
        (store.on(|lecture| Action::Build(Build::Stored(lecture))), written.clone());
    use_effect_with((), move |()| {
        let listener = browser::listen("storage", move |event: &StorageEvent| {
            let is_the_lecture =
                event.key().is_some_and(|key| key.strip_prefix(PREFIX) == Some(Storage::LECTURE));
            if let Some(json) = event.new_value().filter(|_| is_the_lecture) {
                // Writing it back could undo that tab's next keystroke.
                known.borrow_mut().set(Storage::LECTURE, &json);
                let lecture = known.borrow().lecture();
                adopt.emit(lecture);
            }
        });
        || drop(listener)
    });
    use_effect_with(store.storage.clone(), move |Storage(now)| {
        let Storage(before) = written.replace(Storage(now.clone()));
        for name in before.keys().filter(|name| !now.contains_key(*name)) {
            remove(PREFIX, name);
        }
        for (name, json) in now.iter().filter(|&(name, json)| before.get(name) != Some(json)) {
            if !put(PREFIX, name, json) && Storage::has_no_other_home(name) && !warned.replace(true)
            {
                let warning = "The browser's storage is full or forbidden, so a reload would lose this. Save it as a file.";
                fail.emit(Error::new(ErrorKind::Io, warning));
            }
        }
    });
}
