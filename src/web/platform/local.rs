//! The browser's local storage, which keeps the [`Storage`] from one visit to the next.

use std::sync::Once;

use yew::prelude::*;

use super::browser;
use crate::app::{Action, Entries, Storage, checksum, format_1};
use crate::web::Store;

/// The first release kept one set of entries for all the sites on a host.
const PREFIX_OF_FORMAT_1: &str = "evenpace-memory ";
/// The checksums of those that this site has carried over.
const CARRIED: &str = "carried";

fn prefix() -> String {
    format!("evenpace {} ", browser::site_name())
}

fn entries() -> Entries {
    browser::stored_under(&prefix()).into_iter().map(|(name, json)| (name, json.into())).collect()
}

pub fn read() -> Storage {
    let unkept = carry_over();
    Storage::new(entries(), unkept, browser::random())
}

/// Copies each entry of format 1, once, and leaves it for the host's other sites. Returns those for
/// which there is no room even in the old one's place.
fn carry_over() -> Entries {
    let (prefix, present, mut unkept) = (prefix(), entries(), Entries::new());
    let mut carried = present.get(CARRIED).map_or(String::new(), |list| list.to_string());
    for (old_name, old_value) in browser::stored_under(PREFIX_OF_FORMAT_1) {
        let mark = format!("[{}]", checksum(&format!("{old_name} {old_value}")));
        let entry = format_1::entry(&old_name, &old_value).filter(|_| !carried.contains(&mark));
        let Some((name, json)) = entry else { continue };
        let copy = || put(&prefix, &name, Some(&json));
        let put_the_old = |value| put(PREFIX_OF_FORMAT_1, &old_name, value);
        if present.contains_key(&name) || copy() || (put_the_old(None) && copy()) {
            carried += &mark;
            put(&prefix, CARRIED, Some(&carried));
        } else {
            put_the_old(Some(&old_value));
            unkept.insert(name, json.into());
        }
    }
    unkept
}

/// True unless the browser refused it.
fn put(prefix: &str, name: &str, value: Option<&str>) -> bool {
    let (Some(local), key) = (browser::local_storage(), format!("{prefix}{name}")) else {
        return false;
    };
    value.map_or_else(|| local.remove_item(&key), |value| local.set_item(&key, value)).is_ok()
}

/// Writes what this tab has changed.
pub fn write(storage: &mut Storage) {
    static ASKED: Once = Once::new();
    storage.write_with(|name, json| {
        if Storage::has_no_other_home(name) {
            match json {
                Some(_) => ASKED.call_once(browser::ask_to_keep_the_storage),
                None => remove_the_original(name),
            }
        }
        put(&prefix(), name, json)
    });
}

/// A sheet that its student removes must not stay behind in format 1.
fn remove_the_original(name: &str) {
    for (old_name, old_value) in browser::stored_under(PREFIX_OF_FORMAT_1) {
        if old_name.starts_with("homework")
            && format_1::entry(&old_name, &old_value).is_some_and(|(new, _)| new == name)
        {
            put(PREFIX_OF_FORMAT_1, &old_name, None);
        }
    }
}

/// A page that comes back from the browser's cache has missed the events meanwhile.
#[hook]
pub fn use_other_tabs(store: &Store) {
    let hear = store.on(|()| Action::Hear(entries()));
    use_effect_with((), move |()| {
        let listen = |event| {
            let hear = hear.clone();
            browser::listen(event, move |_: &Event| hear.emit(()))
        };
        let listeners = ["storage", "pageshow"].map(listen);
        hear.emit(());
        || drop(listeners)
    });
}
