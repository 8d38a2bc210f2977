//! The browser's lasting storage, which keeps the [`Memory`] from one visit to the next.

use std::collections::BTreeMap;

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
    let entries: BTreeMap<_, _> = (0..storage.length().unwrap_or(0)).filter_map(entry).collect();
    Memory(entries.into())
}

/// Writes only the entries that this tab has changed.
#[hook]
pub fn use_memory(store: &Store) {
    let written = use_mut_ref(read);
    use_effect_with(store.memory.clone(), move |memory| {
        let (Memory(before), Memory(now)) = (written.replace(memory.clone()), memory);
        let Some(storage) = storage() else { return };
        for name in before.keys().filter(|&name| !now.contains_key(name)) {
            let _ = storage.remove_item(&format!("{PREFIX}{name}"));
        }
        for (name, value) in now.iter().filter(|&(name, value)| before.get(name) != Some(value)) {
            let _ = storage.set_item(&format!("{PREFIX}{name}"), value);
        }
    });
}
