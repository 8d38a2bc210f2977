//! The chosen step as the projector will show it: laid out for the whole screen, and scaled down.

use web_sys::Element;
use yew::prelude::*;

use crate::figure::{Panel, Showing};
use crate::web::Store;
use crate::web::parts::markup;
use crate::web::platform::{browser, hooks};
use crate::web::views::step::step;

/// The least width and height of a lecture's screen, in rem, as `slides.css` has them.
const SCREEN: (f64, f64) = (50.0 / 0.95, 37.0 / 0.95);
/// Above the slide, for the stage's own tools.
const HEADROOM: f64 = 2.4;

#[component]
pub fn Preview(store: &Store) -> Html {
    let node = use_node_ref();
    let room = hooks::use_room(&node);
    let aspect = browser::aspect_of_the_screen().unwrap_or(16.0 / 9.0);
    use_effect_with((node.clone(), room, aspect), |&(ref node, room, aspect)| {
        let Some((frame, room)) = node.cast::<Element>().zip(room) else { return };
        let width = SCREEN.0.max(aspect * SCREEN.1);
        let (height, in_rem) = (width / aspect, |length| length / hooks::SCENE_FONT_SIZE);
        let upright = room.height.map_or(1.0, |room| in_rem(room) / (height + HEADROOM));
        let scale = upright.min(in_rem(room.width) / width);
        for (name, value) in [("--wide", width), ("--high", height), ("--scale", scale)] {
            browser::set_style(&frame, name, &value.to_string());
        }
    });
    let slide = store.study().map(|study| step(store, study, Html::default()));
    html! {
        <div ref={node} class="wall">
            // Where the panels are stacked, a slide would be too small to read.
            if room.is_some_and(|room| room.height.is_some()) {
                <div class="projector hall lecture">{ slide }{ foot(store) }</div>
            } else if room.is_some() {
                { slide }
            }
        </div>
    }
}

/// What the transport takes of the slide. Its controls, and what is read aloud, are the page's own.
fn foot(store: &Store) -> Html {
    html! {
        <div translate="no" class="transport" aria-hidden="true" hidden={!store.shows_a_run() && store.figure().showing != Showing::Exhibit}>
            if store.shows(Panel::Narration) {
                <p class="narration"><span>{ markup::phrase(&store.figure().sentence()) }</span></p>
            }
            <div class="controls" hidden={!store.shows_a_run()} />
        </div>
    }
}
