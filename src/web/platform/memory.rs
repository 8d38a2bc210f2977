//! The browser's lasting storage, which keeps the [`Memory`] from one visit to the next.

use web_sys::StorageEvent;
use yew::prelude::*;

use super::browser;
use crate::app::{Action, Build, Memory};
use crate::error::{Error, ErrorKind};
use crate::web::Store;

const PREFIX: &str = "evenpace-memory ";

pub fn read() -> Memory {
    Memory(browser::stored_under(PREFIX).into())
}

/// Writes only the entries that this tab has changed. A lecture may be gathered from several tabs,
/// so they keep that alike.
#[hook]
pub fn use_memory(store: &Store) {
    let (written, warned, fail) =
        (use_mut_ref(read), use_mut_ref(|| false), store.on(Action::Fail));
    let (adopt, known) = (store.on(|stored| Action::Build(Build::Stored(stored))), written.clone());
    use_effect_with((), move |()| {
        let listener = browser::listen("storage", move |event: &StorageEvent| {
            let is_the_draft =
                event.key().is_some_and(|key| key.strip_prefix(PREFIX) == Some(Memory::DRAFT));
            if let Some(stored) = event.new_value().filter(|_| is_the_draft) {
                // Writing it back could undo that tab's next keystroke.
                known.borrow_mut().set(Memory::DRAFT, stored.clone());
                adopt.emit(stored);
            }
        });
        || drop(listener)
    });
    use_effect_with(store.memory.clone(), move |now| {
        let (before, storage) = (written.replace(now.clone()), browser::local_storage());
        for (name, _) in before.0.iter().filter(|(name, _)| now.get(name).is_none()) {
            let _ = storage.as_ref().map(|own| own.remove_item(&format!("{PREFIX}{name}")));
        }
        for (name, value) in now.0.iter().filter(|(name, value)| before.get(name) != Some(value)) {
            let is_kept = storage
                .as_ref()
                .is_some_and(|own| own.set_item(&format!("{PREFIX}{name}"), value).is_ok());
            if !is_kept && Memory::has_no_other_home(name) && !warned.replace(true) {
                let warning = "The browser's storage is full or forbidden, so a reload would lose this. Save it as a file.";
                fail.emit(Error::new(ErrorKind::Io, warning));
            }
        }
    });
}
