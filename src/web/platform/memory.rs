//! The browser's lasting storage, which keeps the [`Memory`] from one visit to the next.

use web_sys::{Storage, window};
use yew::prelude::*;

use crate::app::Memory;
use crate::web::Store;

const PREFIX: &str = "evenpace-memory ";

/// A sandboxed frame has none, and the page works without it.
fn storage() -> Option<Storage> {
    window()?.local_storage().ok()?
}

pub fn read() -> Memory {
    let Some(storage) = storage() else { return Memory::default() };
    let entry = |index| {
        let key = storage.key(index).ok()??;
        Some((key.strip_prefix(PREFIX)?.to_owned(), storage.get_item(&key).ok()??))
    };
    let entries: Vec<_> = (0..storage.length().unwrap_or(0)).filter_map(entry).collect();
    Memory(entries.into())
}

/// Writes only the entries that this tab has changed.
#[hook]
pub fn use_memory(store: &Store) {
    let written = use_mut_ref(read);
    use_effect_with(store.memory.clone(), move |now| {
        let before = written.replace(now.clone());
        let Some(storage) = storage() else { return };
        for (name, _) in before.0.iter().filter(|(name, _)| now.get(name).is_none()) {
            let _ = storage.remove_item(&format!("{PREFIX}{name}"));
        }
        for (name, value) in now.0.iter().filter(|(name, value)| before.get(name) != Some(value)) {
            let _ = storage.set_item(&format!("{PREFIX}{name}"), value);
        }
    });
}
