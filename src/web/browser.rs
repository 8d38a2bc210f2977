//! The little that the page asks of the browser, without `Option`s and `Result`s in its way.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{
    Document, Element, HtmlAnchorElement, HtmlDialogElement, HtmlElement, HtmlSelectElement,
    ScrollIntoViewOptions, ScrollLogicalPosition, window,
};
use yew::TargetCast;

pub fn document() -> Option<Document> {
    window()?.document()
}

/// Seconds since the page was opened.
pub fn now() -> f64 {
    window().and_then(|window| window.performance()).map_or(0.0, |clock| clock.now() / 1000.0)
}

pub fn fragment() -> String {
    window().and_then(|window| window.location().hash().ok()).unwrap_or_default()
}

/// Changes the address without adding to the browser's history.
pub fn replace_fragment(fragment: &str) {
    if let Some(history) = window().and_then(|window| window.history().ok()) {
        // A sandboxed frame may forbid this, and the page works without it.
        let _ = history.replace_state_with_url(&JsValue::NULL, "", Some(&format!("#{fragment}")));
    }
}

pub fn matches_media(query: &str) -> bool {
    window().and_then(|window| window.match_media(query).ok()?).is_some_and(|list| list.matches())
}

/// The element's font size, in pixels.
pub fn font_size(element: &Element) -> Option<f64> {
    let size = window()?.get_computed_style(element).ok()??.get_property_value("font-size").ok()?;
    size.strip_suffix("px")?.parse().ok()
}

pub fn drop_focus() {
    if let Some(focused) =
        document().and_then(|document| document.active_element()?.dyn_into::<HtmlElement>().ok())
    {
        let _ = focused.blur();
    }
}

/// The nearest element to an event's target, itself included, that matches `selector`.
pub fn closest(event: &web_sys::Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

/// The value of the `<select>` that has changed.
pub fn picked(event: &web_sys::Event) -> String {
    event.target_unchecked_into::<HtmlSelectElement>().value()
}

/// Listens on the window for as long as the result is kept.
pub fn listen<E: JsCast>(
    name: &'static str,
    handle: impl Fn(&E) + 'static,
) -> Option<EventListener> {
    let options = EventListenerOptions::enable_prevent_default();
    Some(EventListener::new_with_options(&window()?.into(), name, options, move |event| {
        if let Some(event) = event.dyn_ref() {
            handle(event);
        }
    }))
}

pub fn replace_page(text: &str) {
    if let Some(body) = document().and_then(|document| document.body()) {
        body.set_text_content(Some(text));
    }
}

/// Scrolls as little as will bring the element into view.
pub fn reveal(element: &Element) {
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    element.scroll_into_view_with_scroll_into_view_options(&options);
}

/// Like [`reveal`], but only the element's own panel scrolls, never the page.
pub fn reveal_in_its_panel(element: &Element) {
    let Ok(Some(panel)) = element.closest(".scrolls") else { return };
    let (inner, outer) = (element.get_bounding_client_rect(), panel.get_bounding_client_rect());
    let margin = 2.0 * inner.height();
    let (above, below) =
        (inner.top() - margin - outer.top(), inner.bottom() + margin - outer.bottom());
    panel.scroll_by_with_x_and_y(0.0, above.min(below.max(0.0)));
}

pub fn download(url: &str, name: &str) {
    let link = document().and_then(|document| {
        document.create_element("a").ok()?.dyn_into::<HtmlAnchorElement>().ok()
    });
    if let Some(link) = link {
        link.set_href(url);
        link.set_download(name);
        link.click();
    }
}

pub fn open_dialog(id: &str) {
    let dialog = document()
        .and_then(|document| document.get_element_by_id(id)?.dyn_into::<HtmlDialogElement>().ok());
    if let Some(dialog) = dialog {
        let _ = dialog.show_modal();
    }
}
