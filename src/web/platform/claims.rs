//! Which stored processes the open tabs still need, so that no tab deletes another's.
//!
//! Each page leaves a claim in the storage that all tabs share: when it lapses, and the names.

use std::rc::Rc;

use web_sys::js_sys::Date;
use yew::prelude::*;

use super::browser;
use crate::web::Store;

const PREFIX: &str = "evenpace-claim-";
const MINUTE: f64 = 60_000.0;
/// A tab that crashes never gives up its claim.
const WHILE_OPEN: f64 = 30.0 * 24.0 * 60.0 * MINUTE;
/// Long enough for a reload, or to reopen a tab that was closed by mistake.
const ONCE_CLOSED: f64 = 10.0 * MINUTE;

#[hook]
pub fn use_claim(store: &Store) {
    let key = use_memo((), |()| format!("{PREFIX}{}", browser::random()));
    let names: Vec<_> =
        store.experiments().iter().filter_map(|experiment| experiment.stored_name()).collect();
    use_effect_with(names.join(" "), move |names| {
        let names: Rc<str> = names.as_str().into();
        let renewing = |event, time| {
            let (key, names) = (Rc::clone(&key), Rc::clone(&names));
            browser::listen(event, move |_: &Event| claim(&key, &names, time))
        };
        claim(&key, &names, WHILE_OPEN);
        let listeners = [renewing("pagehide", ONCE_CLOSED), renewing("pageshow", WHILE_OPEN)];
        || drop(listeners)
    });
}

fn claim(key: &str, names: &str, time: f64) {
    // If this is refused, the process is still kept until others push it out.
    let _ = browser::local_storage().map(|storage| match names {
        "" => storage.remove_item(key),
        _ => storage.set_item(key, &format!("{} {names}", (Date::now() + time) as u64)),
    });
}

/// The names that some tab claims. Claims that have lapsed are cleared away.
pub fn claimed() -> Vec<String> {
    let Some(storage) = browser::local_storage() else { return Vec::new() };
    let mut names = Vec::new();
    for (tab, claim) in browser::stored_under(PREFIX) {
        let mut words = claim.split(' ');
        if words.next().and_then(|time| time.parse().ok()) > Some(Date::now() as u64) {
            names.extend(words.map(str::to_owned));
        } else {
            let _ = storage.remove_item(&format!("{PREFIX}{tab}"));
        }
    }
    names
}
