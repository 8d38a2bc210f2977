//! Under a zoomed stage: an overview of each axis, with buttons to move along it.

use web_sys::Element;
use yew::prelude::*;

use crate::app::Action;
use crate::figure::experiment::{Along, Zoom};
use crate::scene;
use crate::web::Store;
use crate::web::parts::picture::picture;
use crate::web::platform::hooks;

#[component]
pub fn ZoomBar(store: &Store) -> Html {
    let following = store.experiment().is_following();
    html! {
        <div class="zoom-bar">
            for along in Along::BOTH {
                <Overview store={store.clone()} {along} />
            }
            <button class="small" title="Keep the moving cursor and the clock in view (f)" aria-pressed={following.to_string()}
                onclick={store.send(Action::Zoom(Zoom::ToggleFollow))}>{ "Follow" }</button>
            <button class="small" title="Show the whole run (0)" onclick={store.send(Action::Zoom(Zoom::Fit))}>{ "Fit" }</button>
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
    let experiment = store.experiment();
    let (node, along, run) = (use_node_ref(), *along, &experiment.run);
    let overlays = experiment.overlays();
    let now = experiment.now(along);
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
                &experiment.whole_scale(along),
                experiment.window(along),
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
        Some(Action::Zoom(Zoom::Center(
            along,
            (f64::from(event.client_x()) - bounds.left()) / bounds.width(),
        )))
    });
    let button = |sign: &'static str, name: &str, zoom| {
        let name = format!("{name} the {}", along.name());
        html! { <button class="small sign" title={name.clone()} aria-label={name} onclick={store.send(Action::Zoom(zoom))}>{ sign }</button> }
    };
    html! {
        <div class="overview" role="group" aria-label={format!("Overview of the {}", along.name())}>
            <span class="note">{ along.name() }</span>
            { button("‹", "Left along", Zoom::Pan(along, -Zoom::SHARE)) }
            <div ref={node} class="picture" onpointerdown={center.clone()} onpointermove={center}>{ strip }</div>
            { button("›", "Right along", Zoom::Pan(along, Zoom::SHARE)) }
            { button("−", "Further from", Zoom::Axis(along, 1.0 / Zoom::FACTOR, None)) }
            { button("+", "Closer to", Zoom::Axis(along, Zoom::FACTOR, None)) }
        </div>
    }
}
