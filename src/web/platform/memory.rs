//! The browser's lasting storage, which keeps the [`Memory`] from one visit to the next.

use yew::prelude::*;

use super::browser;
use crate::app::Memory;
use crate::web::Store;

const PREFIX: &str = "evenpace-memory ";

pub fn read() -> Memory {
    Memory(browser::stored_under(PREFIX).into())
}

/// Writes only the entries that this tab has changed.
#[hook]
pub fn use_memory(store: &Store) {
    let written = use_mut_ref(read);
    use_effect_with(store.memory.clone(), move |now| {
        let before = written.replace(now.clone());
        let Some(storage) = browser::local_storage() else { return };
        for (name, _) in before.0.iter().filter(|(name, _)| now.get(name).is_none()) {
            let _ = storage.remove_item(&format!("{PREFIX}{name}"));
        }
        for (name, value) in now.0.iter().filter(|(name, value)| before.get(name) != Some(value)) {
            let _ = storage.set_item(&format!("{PREFIX}{name}"), value);
        }
    });
}
