//! A button that unfolds a panel of controls over the page.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, Node};
use yew::prelude::*;

use crate::web::platform::browser;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub name: &'static str,
    pub class: &'static str,
    /// Its items are switches, of which several may be tried, so it stays open after a click.
    #[prop_or_default]
    pub stays_open: bool,
    pub children: Html,
}

#[component]
pub fn Menu(&Props { name, class, stays_open, ref children }: &Props) -> Html {
    let (open, menu, button) = (use_state_eq(|| false), use_node_ref(), use_node_ref());
    // The focus goes back to the button, and so a dialog that opens next will return it there.
    let (setter, opener) = (open.setter(), button.clone());
    let close = Callback::from(move |refocus: bool| {
        setter.set(false);
        let _ = opener.cast::<HtmlElement>().filter(|_| refocus).map(|button| button.focus());
    });
    use_dismissal(*open, &menu, close.clone());
    let items = use_node_ref();
    use_effect_with((*open, items.clone()), |(open, items)| {
        items.cast::<Element>().iter().filter(|_| *open).for_each(browser::reveal)
    });
    // A list or a switch is seen to change, and so leaves the menu open.
    let onclick = move |event: MouseEvent| {
        if browser::closest(&event, "select, label, [aria-pressed]").is_none() && !stays_open {
            close.emit(event.detail() == 0);
        }
    };
    let toggle = open.clone();
    html! {
        <div ref={menu} class="menu">
            <button ref={button} class={classes!("unfolds", class)} aria-expanded={open.to_string()} onclick={move |_| toggle.set(!*toggle)}>{ name }</button>
            <div ref={items} class="items" role="group" aria-label={name} hidden={!*open} {onclick}>{ children }</div>
        </div>
    }
}

/// Escape closes an open menu, and so does a pointer or the focus that goes elsewhere.
#[hook]
fn use_dismissal(open: bool, menu: &NodeRef, close: Callback<bool>) {
    let menu = menu.clone();
    use_effect_with(open, move |&open| {
        let dismiss = move |event: &Event| {
            let target = event.target().and_then(|target| target.dyn_into::<Node>().ok());
            let inside = menu.get().is_some_and(|menu| menu.contains(target.as_ref()));
            match event.dyn_ref::<KeyboardEvent>() {
                Some(pressed) if pressed.key() == "Escape" => {
                    pressed.prevent_default();
                    close.emit(inside);
                }
                None if !inside => close.emit(false),
                _ => {}
            }
        };
        // On the document, so that it has Escape before the keys of the whole page do.
        let listeners = browser::document().filter(|_| open).map(|document| {
            let options = EventListenerOptions::enable_prevent_default();
            ["pointerdown", "focusin", "keydown"].map(|name| {
                EventListener::new_with_options(&document, name, options, dismiss.clone())
            })
        });
        || drop(listeners)
    });
}
