//! An empty window with the page's styles, for the page to draw into.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent, Window, window};

use super::browser;

/// It closes when it is dropped, and when the page goes.
pub struct SecondWindow {
    window: Window,
    title: &'static str,
    _farewell: Option<EventListener>,
}

impl SecondWindow {
    /// `None` if the browser blocks it.
    pub fn open(title: &'static str) -> Option<Self> {
        let window = window()?
            .open_with_url_and_target_and_features("about:blank", "", "popup,width=960,height=600")
            .ok()??;
        let opened = window.clone();
        let _farewell = browser::listen("pagehide", move |_: &Event| drop(opened.close()));
        Some(Self { window, title, _farewell })
    }

    pub fn is_open(&self) -> bool {
        self.window.closed() == Ok(false)
    }

    pub fn raise(&self) {
        let _ = self.window.focus();
    }

    /// After a reload this is another one, which gets the title and the styles anew. There is none
    /// once the window is closed, or shows another site.
    pub fn body(&self) -> Option<Element> {
        // Asked in this way, another site's refusal is no exception.
        let document = browser::member(&self.window, "document").filter(|_| self.is_open())?;
        let document =
            document.is_object().then(|| document.unchecked_into::<web_sys::Document>())?;
        let body =
            document.body().filter(|_| document.url().is_ok_and(|url| url == "about:blank"))?;
        // Writing a doctype would give it the page's address, and a reload would open the page.
        if document.title() != self.title {
            document.set_title(self.title);
            document.document_element()?.set_attribute("lang", "en").ok()?;
            let sheet =
                browser::document()?.query_selector("link[rel=stylesheet], style").ok()??;
            let copy: Element = sheet.clone_node_with_deep(true).ok()?.unchecked_into();
            if let Some(address) = browser::member(&sheet, "href").and_then(|href| href.as_string())
            {
                copy.set_attribute("href", &address).ok()?;
            }
            document.query_selector("head").ok()??.append_child(&copy).ok()?;
        }
        Some(body.into())
    }
}

/// The events of a second window are of its own types, which a checked cast would refuse.
pub fn on_keys(body: &Element, handle: impl Fn(&KeyboardEvent) + 'static) -> EventListener {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(body, "keydown", options, move |event| {
        let event: &KeyboardEvent = event.unchecked_ref();
        // A page that came from a file would lose the window, and there is nothing to load.
        let is_held = event.ctrl_key() || event.meta_key();
        if is_held && matches!(event.key().as_str(), "r" | "R" | "F5") {
            return event.prevent_default();
        }
        handle(event)
    })
}

impl Drop for SecondWindow {
    fn drop(&mut self) {
        let _ = self.window.close();
    }
}
