//! The timers that play a run and compute a long one.

use gloo_timers::callback::Interval;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::js_sys::Array;
use web_sys::{IntersectionObserver, IntersectionObserverEntry};
use yew::prelude::*;

use super::browser;
use super::frames::EachFrame;
use crate::app::{Action, Mode};
use crate::figure::Play;
use crate::web::Store;

/// One item for each slice of work that may be done before the browser has its turn. Their number
/// is limited too, since a browser may coarsen its clock, or stop it.
pub fn spell() -> impl Iterator {
    const SECONDS: f64 = 0.025;
    const MOST_SLICES: usize = 10;
    let end = browser::now() + SECONDS;
    (0..MOST_SLICES).take_while(move |_| browser::now() < end)
}

/// While playing, tells the state how much time has passed.
#[hook]
pub fn use_playback(store: &Store) {
    let elapse = store.on(|seconds| Action::Play(Play::Elapse(seconds)));
    // An embed waits for its slide.
    let waits = !use_is_in_sight() && store.mode() == Mode::Embedded;
    use_effect_with(store.figure().clock().is_playing() && !waits, |&playing| {
        let mut last = browser::now();
        let frame = move || {
            let now = browser::now();
            elapse.emit(now - std::mem::replace(&mut last, now));
        };
        let frames = playing.then(|| EachFrame::new(frame));
        || drop(frames)
    });
}

/// Whether any of the page is on the screen, which in a frame it may not be.
#[hook]
fn use_is_in_sight() -> bool {
    let in_sight = use_state_eq(|| false);
    let setter = in_sight.setter();
    use_effect_with((), move |()| {
        let callback = Closure::<dyn Fn(Array)>::new(move |entries: Array| {
            let latest: IntersectionObserverEntry = entries.at(-1).unchecked_into();
            if latest.target().is_connected() {
                setter.set(latest.is_intersecting());
            }
        });
        let observer = IntersectionObserver::new(callback.as_ref().unchecked_ref()).ok();
        if let (Some(observer), Some(body)) =
            (&observer, browser::document().and_then(|document| document.body()))
        {
            observer.observe(&body);
        }
        move || {
            observer.inspect(IntersectionObserver::disconnect);
            drop(callback);
        }
    });
    *in_sight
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
