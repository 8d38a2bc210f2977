//! Under a zoomed stage: an overview of each axis, with buttons to move along it.

use web_sys::Element;
use yew::prelude::*;

use crate::app::{Action, Along, Look};
use crate::scene;
use crate::web::Store;
use crate::web::parts::picture::picture;
use crate::web::platform::hooks;

pub const ZOOM: f64 = 2.0;
pub const PAN: f64 = 0.5;

#[component]
pub fn ZoomBar(store: &Store) -> Html {
    let following = store.is_following();
    html! {
        <div class="zoom-bar">
            for along in Along::BOTH {
                <Overview store={store.clone()} {along} />
            }
            <button class="small" title="Keep the moving cursor and the clock in view (f)" aria-pressed={following.to_string()}
                onclick={store.send(Action::Look(Look::ToggleFollow))}>{ "Follow" }</button>
            <button class="small" title="Show the whole run (0)" onclick={store.send(Action::Look(Look::Fit))}>{ "Fit" }</button>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    store: Store,
    along: Along,
}

#[component]
fn Overview(Props { store, along }: &Props) -> Html {
    let (node, along, run) = (use_node_ref(), *along, &store.run);
    let overlays = store.overlays();
    let now = store.now(along);
    let times = match along {
        Along::Steps if overlays.fog => &[],
        Along::Steps => run.timeline.solution_steps(),
        Along::Ticks if overlays.fog || overlays.exercise => {
            &run.log.output_ticks[..run.outputs_by(now)]
        }
        Along::Ticks => &run.log.output_ticks,
    };
    let strip = hooks::use_room(&node).map(|size| {
        picture(
            &scene::overview(
                &store.whole_scale(along),
                store.window(along),
                times,
                now,
                size.width,
            ),
            Html::default(),
        )
    });
    let element = node.clone();
    let center = store.on(move |event: PointerEvent| {
        let strip = element.cast::<Element>().filter(|_| event.buttons() & 1 == 1)?;
        let bounds = strip.get_bounding_client_rect();
        Some(Action::Look(Look::Center(
            along,
            (f64::from(event.client_x()) - bounds.left()) / bounds.width(),
        )))
    });
    let button = |sign: &'static str, name: &str, look| {
        let name = format!("{name} the {}", along.name());
        html! { <button class="small sign" title={name.clone()} aria-label={name} onclick={store.send(Action::Look(look))}>{ sign }</button> }
    };
    html! {
        <div class="overview" role="group" aria-label={format!("Overview of the {}", along.name())}>
            <span class="note">{ along.name() }</span>
            { button("‹", "Left along", Look::Pan(along, -PAN)) }
            <div ref={node} class="picture" onpointerdown={center.clone()} onpointermove={center}>{ strip }</div>
            { button("›", "Right along", Look::Pan(along, PAN)) }
            { button("−", "Further from", Look::Zoom(along, 1.0 / ZOOM, None)) }
            { button("+", "Closer to", Look::Zoom(along, ZOOM, None)) }
        </div>
    }
}
