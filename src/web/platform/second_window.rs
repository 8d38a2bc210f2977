//! An empty window with the page's styles, for the page to draw into.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlDocument, KeyboardEvent, Window, window};

use super::browser;

/// It closes when it is dropped, and when the page goes.
pub struct SecondWindow {
    window: Window,
    pub body: Element,
    _farewell: Option<EventListener>,
}

impl SecondWindow {
    /// `None` if the browser blocks it.
    pub fn open(title: &str) -> Option<Self> {
        let window = window()?
            .open_with_url_and_target_and_features("", "", "popup,width=960,height=600")
            .ok()??;
        let document = window.document()?;
        // Without a doctype it would be laid out by old rules.
        let written = document.unchecked_ref::<HtmlDocument>();
        written.write_1("<!doctype html><html lang=\"en\"><body>").and(written.close()).ok()?;
        document.set_title(title);
        let sheet = browser::document()?.query_selector("link[rel=stylesheet], style").ok()??;
        let copy: Element = sheet.clone_node_with_deep(true).ok()?.unchecked_into();
        document.query_selector("head").ok()??.append_child(&copy).ok()?;
        let opened = window.clone();
        let _farewell = browser::listen("pagehide", move |_: &Event| drop(opened.close()));
        Some(Self { body: document.body()?.into(), window, _farewell })
    }

    /// Its events are of its own window's types, which a checked cast would refuse.
    pub fn on_keys(&self, handle: impl Fn(&KeyboardEvent) + 'static) -> EventListener {
        let options = EventListenerOptions::enable_prevent_default();
        EventListener::new_with_options(&self.window, "keydown", options, move |event| {
            handle(event.unchecked_ref())
        })
    }
}

impl Drop for SecondWindow {
    fn drop(&mut self) {
        let _ = self.window.close();
    }
}
