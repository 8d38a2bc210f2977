//! Hooks that tie the state to the browser's address, clock, focus and layout.

use std::cell::Cell;
use std::rc::Rc;

use gloo_timers::callback::{Interval, Timeout};
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use wasm_bindgen_futures::spawn_local;
use web_sys::{Element, HtmlInputElement, HtmlSelectElement, ResizeObserver};
use yew::prelude::*;

use super::{browser, storage};
use crate::app::Action;
use crate::scene::Size;
use crate::web::Store;

const FRAME_MILLISECONDS: u32 = 16;
/// The size of ordinary text in a scene's units.
const SCENE_FONT_SIZE: f64 = 14.0;
/// Where the style sheet stacks the panels, and each takes the height that it needs.
const STACKED: &str = "(max-width: 899px)";

/// Browsers ignore, or punish, a page that rewrites its address too often. Safari is the
/// strictest, at 100 times in 30 seconds.
const ADDRESS_BURST: f64 = 20.0;
const SECONDS_PER_ADDRESS: f64 = 0.4;

/// Keeps the address and the state equal, whichever of them changes.
#[hook]
pub fn use_address(store: &Store) {
    let send = store.on(|action: Action| action);
    let follow = move |_: &Event| {
        let send = send.clone();
        spawn_local(async move { send.emit(storage::following(browser::fragment()).await) });
    };
    use_effect_with((), |()| {
        let listener = browser::listen("hashchange", follow);
        || drop(listener)
    });

    // The time at which the writes so far will all have been paid for.
    let paid_at = use_memo((), |()| Cell::new(0.0_f64));
    let opened = use_mut_ref(|| false);
    use_effect_with(
        (store.address().unwrap_or_default(), store.is_playing(), store.awaits_storage()),
        move |(address, playing, waiting)| {
            // Playing leaves the burst unspent, so that a pause is written at once.
            let burst = if *playing { 0.0 } else { ADDRESS_BURST * SECONDS_PER_ADDRESS };
            let wait = paid_at.get() - burst - browser::now();
            let address = address.clone();
            let write = move || {
                paid_at.set(paid_at.get().max(browser::now()) + SECONDS_PER_ADDRESS);
                browser::replace_fragment(&address);
            };
            // The address that the page was opened with stays, so that a typo in it can be mended.
            // So does the last one while a process is being stored, for a reload to fall back on.
            let pending = match opened.replace(true) && !waiting {
                true if wait > 0.0 => Some(Timeout::new((wait * 1000.0) as u32, write)),
                true => {
                    write();
                    None
                }
                false => None,
            };
            || drop(pending)
        },
    );
}

/// While playing, tells the state how much time has passed.
#[hook]
pub fn use_playback(store: &Store) {
    let elapse = store.on(Action::Elapse);
    use_effect_with(store.is_playing(), |&playing| {
        let mut last = browser::now();
        let frame = move || {
            let now = browser::now();
            elapse.emit(now - std::mem::replace(&mut last, now));
        };
        let timer = playing.then(|| Interval::new(FRAME_MILLISECONDS, frame));
        || drop(timer)
    });
}

/// While something is being computed, asks for another slice as soon as the browser has had its turn.
#[hook]
pub fn use_spare_time(store: &Store) {
    let compute = store.on(|()| Action::Compute);
    use_effect_with(store.progress().is_some(), |&busy| {
        let timer = busy.then(|| Interval::new(0, move || compute.emit(())));
        || drop(timer)
    });
}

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
                    && browser::closest(event, controls).is_some()
                    && browser::closest(event, "dialog").is_none()
                {
                    browser::drop_focus();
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

/// The room in an element, in a scene's units, once it is known. Scenes scale with the text.
#[hook]
pub fn use_room(node: &NodeRef) -> Option<Size> {
    let room = use_state_eq(|| None);
    let (node, setter) = (node.clone(), room.setter());
    use_effect_with((), move |()| {
        let element = node.cast::<Element>();
        let measure = move || setter.set(node.cast::<Element>().as_ref().and_then(room_in));
        measure();
        let callback = Closure::<dyn Fn()>::new(measure);
        let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok();
        if let (Some(observer), Some(element)) = (&observer, &element) {
            observer.observe(element);
        }
        move || {
            observer.inspect(ResizeObserver::disconnect);
            drop(callback);
        }
    });
    *room
}

fn room_in(element: &Element) -> Option<Size> {
    let (bounds, scale) =
        (element.get_bounding_client_rect(), browser::font_size(element)? / SCENE_FONT_SIZE);
    let stacked =
        browser::matches_media(STACKED) && !matches!(element.closest(".hall"), Ok(Some(_)));
    let height = (!stacked).then(|| bounds.height() / scale);
    (bounds.width() > 0.0).then(|| Size { width: bounds.width() / scale, height })
}

/// How far the motion into the current tick has come, from 0 to 1. Only a single tick forwards,
/// slow enough to be followed, has any.
#[hook]
pub fn use_motion(store: &Store) -> f64 {
    const LONGEST_SECONDS: f64 = 0.6;
    const FASTEST_TICKS_PER_SECOND: f64 = 8.0;
    let tick = store.tick();
    let rate =
        if store.is_playing() { store.speed().ticks_per_second(store.last_tick()) } else { 0.0 };
    let shown = use_mut_ref(|| (tick, f64::NEG_INFINITY));
    let (last_tick, mut started) = *shown.borrow();
    if tick != last_tick {
        let followed = tick == last_tick + 1 && rate <= FASTEST_TICKS_PER_SECOND;
        let moving = followed && !browser::matches_media("(prefers-reduced-motion: reduce)");
        started = if moving { browser::now() } else { f64::NEG_INFINITY };
        *shown.borrow_mut() = (tick, started);
    }
    let phase = ((browser::now() - started) / LONGEST_SECONDS.min(0.9 / rate)).min(1.0);
    let redraw = use_force_update();
    use_effect(move || {
        let frame =
            (phase < 1.0).then(|| Timeout::new(FRAME_MILLISECONDS, move || redraw.force_update()));
        || drop(frame)
    });
    phase
}

/// Keeps a `<select>` on `value`. Once a user has picked an option, attributes no longer move it.
#[hook]
pub fn use_selection(value: &str) -> NodeRef {
    let node = use_node_ref();
    let (list, value) = (node.clone(), value.to_owned());
    use_effect(move || {
        if let Some(list) = list.cast::<HtmlSelectElement>().filter(|list| list.value() != value) {
            list.set_value(&value);
        }
    });
    node
}

/// Keeps a slider on `value`. That is set after its maximum has been, or the browser would clamp it.
#[hook]
pub fn use_slider_at(value: u64, most: u64) -> NodeRef {
    let node = use_node_ref();
    use_effect_with((node.clone(), value, most), |(node, value, _)| {
        node.cast::<HtmlInputElement>()
            .iter()
            .for_each(|slider| slider.set_value(&value.to_string()));
    });
    node
}
