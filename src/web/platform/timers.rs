//! The timers that play a run and compute a long one.

use gloo_timers::callback::Interval;
use yew::prelude::*;

use super::browser;
use crate::app::{Action, Play};
use crate::web::Store;

pub const FRAME_MILLISECONDS: u32 = 16;

/// While playing, tells the state how much time has passed.
#[hook]
pub fn use_playback(store: &Store) {
    let elapse = store.on(|seconds| Action::Play(Play::Elapse(seconds)));
    use_effect_with(store.clock().is_playing(), |&playing| {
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
