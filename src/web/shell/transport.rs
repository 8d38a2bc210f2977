//! The tick's sentence, and the controls that move through the run.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::app::{Action, Mode, Sharing};
use crate::figure::{Panel, Play, Showing, Speed};
use crate::run::{Seek, Stride};
use crate::web::Store;
use crate::web::parts::markup;
use crate::web::platform::browser::{self, picked};
use crate::web::platform::hooks;
use crate::words::grouped;

// Icons, as paths in a box of 12 by 12.
const RESET: &str = "M1 1h2v10H1zM11 1v10L4 6z";
const STEP_BACK: &str = "M8 1l1.4 1.4L5.8 6l3.6 3.6L8 11 3 6z";
const PLAY: &str = "M2 0v12l10-6z";
const PAUSE: &str = "M2 1h3v10H2zM7 1h3v10H7z";
const STEP: &str = "M4 1L2.6 2.4 6.2 6 2.6 9.6 4 11l5-5z";

#[component]
pub fn Transport(store: &Store) -> Html {
    let (tick, last_tick, playing) =
        (store.tick(), store.figure().clock().last_tick(), store.figure().clock().is_playing());

    let seek = |name, key, icon, seek| {
        button(name, key, icon, "quiet", store.send(Action::Play(Play::Seek(seek))))
    };
    let widest = format!("tick {0} of {0}", grouped(last_tick));
    let (name, icon) = if playing { ("Pause", PAUSE) } else { ("Play", PLAY) };
    html! {
        <div translate="no" class="transport" hidden={!store.shows_a_run() && store.figure().showing != Showing::Exhibit}>
            <p class={if store.shows(Panel::Narration) { "narration" } else { "unseen" }} role="status" aria-label="Narration" aria-live={if playing { "off" } else { "polite" }}>
                <span>{ markup::naming(&store.figure().sentence(), &store.experiment().run) }</span>
            </p>
            <div class={classes!("controls", store.figure().awaits_its_run().then_some("away"))} hidden={!store.shows_a_run() || store.quiz().is_some_and(|quiz| quiz.holds_the_run_still())}>
                { seek("Reset", "Home", Some(RESET), Seek::To(0)) }
                { seek("Step back", "←", Some(STEP_BACK), Seek::Previous(Stride::Tick)) }
                { button(name, "Space", Some(icon), "primary", store.send(Action::Play(Play::Toggle))) }
                { seek("Step", "→", Some(STEP), Seek::Next(Stride::Tick)) }
                { seek("Next turn", "↓", None, Seek::Next(Stride::Turn)) }
                { seek("Next output", "Shift →", None, Seek::Next(Stride::Output)) }
                <Scrubber ..store.clone() />
                <span class="clock" data-widest={widest}>{ "tick " }<b>{ grouped(tick) }</b>{ (!store.experiment().hides_future()).then(|| format!(" of {}", grouped(last_tick))) }</span>
                if let Some(passage) = store.figure().clock().repeated() {
                    <button class="small repeats" title="Stop repeating these ticks" onclick={store.send(Action::Play(Play::StopRepeating))}>
                        { format!("Repeat {}–{} ✕", grouped(passage.first), if passage.last == last_tick && store.experiment().hides_future() { "end".to_owned() } else { grouped(passage.last) }) }
                    </button>
                }
                <SpeedList ..store.clone() />
                if let Some(link) = (store.mode() == Mode::Embedded).then(|| store.shared(Sharing::default())).flatten() {
                    <a href={browser::address_with(&link)} target="_blank" rel="noopener" title="Open this moment in a tab of its own">{ "Open" }</a>
                }
            </div>
        </div>
    }
}

fn button(
    name: &'static str,
    key: &str,
    icon: Option<&'static str>,
    class: &'static str,
    onclick: Callback<MouseEvent>,
) -> Html {
    html! {
        <button {class} title={format!("{name} ({key})")} {onclick}>
            if let Some(icon) = icon {
                <svg class="icon" viewBox="0 0 12 12" aria-hidden="true"><path d={icon} /></svg>
            }
            <span class={classes!((icon.is_some() && class == "quiet").then_some("unseen"))}>{ name }</span>
        </button>
    }
}

#[component]
fn Scrubber(store: &Store) -> Html {
    let oninput = store.on(|event: InputEvent| {
        Action::Play(Play::Seek(Seek::To(
            event.target_unchecked_into::<HtmlInputElement>().value_as_number() as u64,
        )))
    });
    html! { <input type="range" value={store.tick().to_string()} aria-label="Tick" min="0" max={store.figure().clock().last_tick().to_string()} {oninput} /> }
}

#[component]
fn SpeedList(store: &Store) -> Html {
    let list = hooks::use_selection(&store.speed().title());
    let onchange = store.on(|event: Event| {
        let title = picked(&event);
        Speed::ALL.into_iter().find(|speed| speed.title() == title).map(Action::Speed)
    });
    html! {
        <select ref={&list.node} class="quiet" aria-label="Speed" {onchange}>
            for speed in Speed::ALL {
                { list.option(&speed.title(), &speed.title()) }
            }
        </select>
    }
}
