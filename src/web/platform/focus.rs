//! Where the keys go, and where one piece of typing ends.

use std::cell::Cell;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

use super::browser;
use crate::app::Action;
use crate::figure::experiment::Edit;
use crate::web::Store;

/// After a click on Step or a pick from a list, Space should play and not press that control
/// again. Someone who came by keyboard keeps their place.
#[hook]
pub fn use_pointer_leaves_no_focus() {
    use_effect_with((), |()| {
        let pointing = Rc::new(Cell::new(false));
        let note = |name, by_pointer| {
            let pointing = Rc::clone(&pointing);
            browser::listen(name, move |_: &Event| pointing.set(by_pointer))
        };
        let release = |name, controls| {
            let pointing = Rc::clone(&pointing);
            browser::listen(name, move |event: &Event| {
                if pointing.get()
                    && browser::closest(event, "dialog").is_none()
                    && let Some(control) = browser::closest(event, controls)
                {
                    let _ = control.unchecked_into::<HtmlElement>().blur();
                }
            })
        };
        let listeners = [
            note("pointerdown", true),
            note("keydown", false),
            release("click", "a, button:not([aria-haspopup]), [type=checkbox], [type=range]"),
            release("change", "select"),
        ];
        || drop(listeners)
    });
}

/// Leaving a field, submitting it, or typing over a selection ends a step of undo.
#[hook]
pub fn use_typing_breaks(store: &Store) {
    const FIELDS: &str = "[type=text], textarea";
    let end = store.on(|()| Action::Edit(Edit::EndTyping));
    use_effect_with((), move |()| {
        let on = |name, within, ends: fn(&HtmlInputElement) -> bool| {
            let end = end.clone();
            browser::listen(name, move |event: &Event| {
                // A text area has the same properties for its selection.
                let field = browser::closest(event, within);
                if field.is_some_and(|field| ends(field.unchecked_ref())) {
                    end.emit(());
                }
            })
        };
        let listeners = [
            on("focusout", FIELDS, |_| true),
            on("click", "[type=submit]", |_| true),
            on("beforeinput", FIELDS, |field| field.selection_start() != field.selection_end()),
        ];
        || drop(listeners)
    });
}
