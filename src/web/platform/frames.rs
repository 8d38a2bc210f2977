//! The browser's animation frames, by which a run plays and its picture moves.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_render::{AnimationFrame, request_animation_frame};
use yew::prelude::*;

use super::browser;
use crate::web::Store;

const LONGEST_MOTION_SECONDS: f64 = 0.6;
/// In ticks a second. The eye cannot follow the solutions of faster ticks.
const FASTEST_FOLLOWED: f64 = 8.0;
/// Likewise. From here on each frame has a new tick, and there is nothing between two to draw.
const FASTEST_GLIDING: f64 = 60.0;

/// Calls a function before each frame, until it is dropped.
pub struct EachFrame {
    _next: Rc<RefCell<Option<AnimationFrame>>>,
}

impl EachFrame {
    pub fn new(call: impl FnMut() + 'static) -> Self {
        let next = Rc::default();
        Self::request(&next, Box::new(call));
        Self { _next: next }
    }

    fn request(next: &Rc<RefCell<Option<AnimationFrame>>>, mut call: Box<dyn FnMut()>) {
        let owner = Rc::downgrade(next);
        next.replace(Some(request_animation_frame(move |_| {
            call();
            owner.upgrade().inspect(|next| Self::request(next, call));
        })));
    }
}

/// There are none while it is paused.
fn ticks_per_second(store: &Store) -> Option<f64> {
    let clock = store.figure().clock();
    clock.is_playing().then(|| store.speed().ticks_per_second(clock.last_tick()))
}

/// While playing, how much of the tick on show has passed, from 0 to 1. The component is drawn
/// again on every frame, and the rest of the page only on a new tick.
#[hook]
pub fn use_passing_time(store: &Store) -> Option<f64> {
    let rate = ticks_per_second(store);
    let began = *use_memo((store.tick(), rate), |_| {
        rate.map(|rate| browser::now() - store.figure().clock().passed() / rate)
    });
    let gliding = rate.filter(|&rate| rate < FASTEST_GLIDING && !browser::prefers_stillness());
    use_next_frame(gliding.is_some());
    Some(((browser::now() - began?) * gliding?).min(1.0))
}

/// How far the motion into the current tick has come, from 0 to 1. Only a single tick forwards,
/// slow enough to be followed, has any.
#[hook]
pub fn use_motion(store: &Store) -> f64 {
    let (tick, rate) = (store.tick(), ticks_per_second(store).unwrap_or(0.0));
    let shown = use_mut_ref(|| (tick, f64::NEG_INFINITY));
    let (last_tick, mut started) = *shown.borrow();
    if tick != last_tick {
        let followed = tick == last_tick + 1 && rate <= FASTEST_FOLLOWED;
        let moving = followed && !browser::prefers_stillness();
        started = if moving { browser::now() } else { f64::NEG_INFINITY };
        *shown.borrow_mut() = (tick, started);
    }
    let phase = ((browser::now() - started) / LONGEST_MOTION_SECONDS.min(0.9 / rate)).min(1.0);
    use_next_frame(phase < 1.0);
    phase
}

/// Draws the component again before the next frame. Being drawn sooner cancels that.
#[hook]
fn use_next_frame(wanted: bool) {
    let redraw = use_force_update();
    use_effect(move || {
        let frame = wanted.then(|| request_animation_frame(move |_| redraw.force_update()));
        || drop(frame)
    });
}
