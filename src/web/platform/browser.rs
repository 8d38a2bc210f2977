//! The little that the page asks of the browser, without `Option`s and `Result`s in its way.

use gloo_events::{EventListener, EventListenerOptions};
use gloo_file::{Blob, ObjectUrl};
use gloo_timers::callback::Timeout;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::js_sys::{Array, Function, Math, Promise, Reflect};
use web_sys::{
    Document, Element, HtmlAnchorElement, HtmlDocument, HtmlElement, HtmlInputElement,
    HtmlSelectElement, PerformanceNavigation, ScrollIntoViewOptions, ScrollLogicalPosition,
    Storage, window,
};
use yew::TargetCast;

use crate::link;

pub fn document() -> Option<Document> {
    window()?.document()
}

/// Seconds since the page was opened.
pub fn now() -> f64 {
    window().and_then(|window| window.performance()).map_or(0.0, |clock| clock.now() / 1000.0)
}

/// A seed that is short enough to read out.
pub fn fresh_seed() -> u64 {
    random() % 1_000_000
}

pub fn random() -> u64 {
    (Math::random() * 1e15) as u64
}

pub fn was_reloaded() -> bool {
    let navigation =
        window().and_then(|window| window.performance()).map(|clock| clock.navigation());
    navigation.is_some_and(|navigation| navigation.type_() == PerformanceNavigation::TYPE_RELOAD)
}

/// What tells this site from the others on its host. All copies in files are one site, so that
/// moving or renewing the file loses nothing.
pub fn site_name() -> String {
    let path = window().and_then(|window| window.location().pathname().ok()).unwrap_or_default();
    let folder = path.rsplit_once('/').map_or("", |(folder, _)| folder);
    if file_name().is_some() { "file".to_owned() } else { format!("{folder}/") }
}

/// If the page was opened from a file on this computer.
pub fn file_name() -> Option<String> {
    let location = window()?.location();
    let name = location.pathname().ok()?.rsplit('/').next()?.to_owned();
    (location.protocol().ok()? == "file:").then_some(name)
}

/// Safari otherwise deletes it after seven days without a visit.
pub fn ask_to_keep_the_storage() {
    let manager = window().and_then(|window| member(&member(&window, "navigator")?, "storage"));
    manager.and_then(|manager| ask(&manager, "persist", &Array::new()));
}

pub fn confirm(question: &str) -> bool {
    window().is_some_and(|window| window.confirm_with_message(question) == Ok(true))
}

/// Without one, the query counts as the fragment if it names something to show.
pub fn fragment() -> String {
    let Some(location) = window().map(|window| window.location()) else { return String::new() };
    let hash = location.hash().ok().filter(|hash| !hash.is_empty());
    hash.or_else(|| link::fragment_in(&location.search().ok()?)).unwrap_or_default()
}

/// The storage that all tabs share. A sandboxed frame has none, and the page works without it.
pub fn local_storage() -> Option<Storage> {
    window()?.local_storage().ok()?
}

/// Each key of the [`local_storage`] that starts with `prefix`, without that, and its value.
pub fn stored_under(prefix: &str) -> Vec<(String, String)> {
    let Some(storage) = local_storage() else { return Vec::new() };
    let entry = |index| {
        let key = storage.key(index).ok()??;
        Some((key.strip_prefix(prefix)?.to_owned(), storage.get_item(&key).ok()??))
    };
    (0..storage.length().unwrap_or(0)).filter_map(entry).collect()
}

pub fn matches_media(query: &str) -> bool {
    window().and_then(|window| window.match_media(query).ok()?).is_some_and(|list| list.matches())
}

/// Its width over its height, for the screen that the window is on.
pub fn aspect_of_the_screen() -> Option<f64> {
    let screen = member(window()?.as_ref(), "screen")?;
    let side = |name| member(&screen, name)?.as_f64().filter(|&side| side > 0.0);
    Some(side("width")? / side("height")?)
}

pub fn prefers_stillness() -> bool {
    matches_media("(prefers-reduced-motion: reduce)")
}

/// A length of the element's style, in pixels.
pub fn length(element: &Element, property: &str) -> Option<f64> {
    let size = window()?.get_computed_style(element).ok()??.get_property_value(property).ok()?;
    size.strip_suffix("px")?.parse().ok()
}

/// The page's policy forbids a style in markup, but not one that is set like this. Empty removes it.
pub fn set_style(element: &Element, property: &str, value: &str) {
    // A formula has a style too.
    let _ = element.unchecked_ref::<HtmlElement>().style().set_property(property, value);
}

pub fn all_in(element: &Element, selector: &str) -> Vec<Element> {
    let Ok(found) = element.query_selector_all(selector) else { return Vec::new() };
    (0..found.length()).filter_map(|index| Some(found.get(index)?.unchecked_into())).collect()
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

pub fn set_title(title: &str) {
    document().inspect(|document| document.set_title(title));
}

pub fn print() {
    let _ = window().map(|window| window.print());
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

/// Saves `contents` among the browser's downloads.
pub fn download(name: &str, contents: Blob) {
    const KEPT_MILLISECONDS: u32 = 60_000;
    let url = ObjectUrl::from(contents);
    if let Some(link) = create::<HtmlAnchorElement>("a") {
        link.set_href(&url);
        link.set_download(name);
        link.click();
    }
    // Nothing tells when the browser has read it.
    Timeout::new(KEPT_MILLISECONDS, || drop(url)).forget();
}

pub fn create<E: JsCast>(tag: &str) -> Option<E> {
    document()?.create_element(tag).ok()?.dyn_into().ok()
}

/// The page's address with another fragment.
pub fn address_with(fragment: &str) -> String {
    let address = window().and_then(|window| window.location().href().ok()).unwrap_or_default();
    let page = address.split('#').next().unwrap_or_default();
    // A query that stood for a fragment is dropped. Any other may be the host's.
    let page = page
        .split_once('?')
        .filter(|_| link::fragment_in(page).is_some())
        .map_or(page, |(path, _)| path);
    format!("{page}#{fragment}")
}

/// Copies a field's text. Unlike the newer clipboard interface, this also works over plain HTTP.
pub fn copy(field: &HtmlInputElement) -> bool {
    field.select();
    let document = document().map(JsCast::unchecked_into::<HtmlDocument>);
    document.is_some_and(|document| document.exec_command("copy").unwrap_or(false))
}

/// Types over the selection in the focused field, as a step of the field's own undo.
pub fn type_over(text: &str) {
    if let Some(document) = document().map(JsCast::unchecked_into::<HtmlDocument>) {
        let _ = document.exec_command_with_show_ui_and_value("insertText", false, text);
    }
}

/// An iPhone has none, nor has a frame that was not allowed it.
pub fn has_full_screen() -> bool {
    document().is_some_and(|document| document.fullscreen_enabled())
}

pub fn is_full_screen() -> bool {
    document().is_some_and(|document| document.fullscreen_element().is_some())
}

/// A browser grants full screen only just after a click or a key, and to few frames.
pub fn set_full_screen(full: bool) {
    match document() {
        Some(document) if is_full_screen() && !full => document.exit_fullscreen(),
        Some(document) if full && has_full_screen() => {
            document
                .document_element()
                .and_then(|root| ask(&root, "requestFullscreen", &Array::new()));
            // Where the browser allows it, Escape goes to the page, and only a long press leaves.
            let keyboard =
                window().and_then(|window| member(&member(&window, "navigator")?, "keyboard"));
            keyboard.and_then(|keyboard| {
                ask(&keyboard, "lock", &Array::of1(&Array::of1(&"Escape".into())))
            });
        }
        _ => {}
    }
}

pub fn member(of: &JsValue, name: &str) -> Option<JsValue> {
    Reflect::get(of, &name.into()).ok()
}

/// Calls a method that the browser may lack, and whose promise it may refuse. Neither is a fault.
fn ask(of: &JsValue, method: &str, arguments: &Array) -> Option<()> {
    let method: Function = member(of, method)?.dyn_into().ok()?;
    let promise: Promise = method.apply(of, arguments).ok()?.dyn_into().ok()?;
    spawn_local(async { drop(JsFuture::from(promise).await) });
    Some(())
}

/// Hands the keys back to the page around this frame.
pub fn focus_parent() {
    let _ = window().and_then(|window| window.parent().ok()?).map(|parent| parent.focus());
}
