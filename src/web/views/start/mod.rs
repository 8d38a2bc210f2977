//! The start page: the problem, the method at work on it, its gain and price, and the ways on.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::{Action, View};
use crate::figure::Play;
use crate::run::{Run, Seek};
use crate::web::Store;
use crate::web::parts::caption::message_line;
use crate::web::parts::picture::picture;
use crate::web::platform::{browser, frames, hooks};
use crate::words::grouped;

/// With less room, the picture is drawn smaller, and not tighter.
const NARROWEST: f64 = 340.0;

#[component]
pub fn StartView(store: &Store) -> Html {
    // The page is drawn on every tick, and these can be long.
    let offers =
        use_memo(store.storage.clone(), |kept| (kept.place(), kept.link_to_the_last_work()));
    let (place, work) = (*offers).clone();
    html! {
        <div class="start">
            <div class="welcome">
                <h2>{ View::Start.traits().title }</h2>
                <p>{ "A program that lists solutions (an " }<b>{ "enumeration" }</b>{ " algorithm) can be fast on average and still keep you waiting. This method evens out its pace." }</p>
            </div>
            <OpeningCard ..store.clone() />
            <nav class="ways" aria-label="Ways on">
                <a class="button primary" href={store.presentation.leading_to("lesson=contents")}>{ "Take the short course" }</a>
                <button onclick={store.send(Action::Visit(View::Playground))}>{ "Open the playground" }</button>
            </nav>
            <p translate="no" class="offers">
                if let Some((title, link)) = place {
                    <a {title} href={store.presentation.leading_to(&link)}>{ "Continue your lesson" }</a>
                }
                if let Some(link) = work {
                    <a href={store.presentation.leading_to(&link)}>{ "Open your last work" }</a>
                }
            </p>
            { message_line(store) }
        </div>
    }
}

#[component]
pub fn OpeningCard(store: &Store) -> Html {
    let (node, start) = (use_node_ref(), &store.figure().opening);
    let play = store.on(Action::Play);
    // Each step of a lesson has an opening of its own.
    use_effect_with(Rc::as_ptr(&start.run), move |_| {
        if !browser::prefers_stillness() {
            play.emit(Play::Seek(Seek::To(0)));
            play.emit(Play::Toggle);
        }
    });
    let passed = frames::use_passing_time(store).unwrap_or(0.0);
    let scene = hooks::use_room(&node)
        .map(|room| start.picture(passed, room.at_least_as_wide_as(NARROWEST)));
    html! {
        <>
            <div class="show">
                <div class="card-head">
                    <p>{ format!("Two people wait for the same {} solutions.", start.run.timeline.solutions()) }</p>
                    <button translate="no" class="small quiet" onclick={store.send(Action::Play(Play::Toggle))}>{ if start.clock.is_playing() { "Pause" } else { "Play" } }</button>
                </div>
                <div translate="no" ref={node} class="picture">{ scene.map(|scene| picture(&scene, Html::default())) }</div>
            </div>
            { bargain(&start.run) }
        </>
    }
}

fn bargain(run: &Run) -> Html {
    let (wait, time) = (run.timeline.delays().worst.length(), run.timeline.last_step());
    html! {
        <div class="sides bargain">
            <p><b>{ "The gain. " }</b>{ "The longest wait falls from " }<b>{ grouped(wait) }</b>{ " steps to " }<b>{ grouped(run.delay()) }</b>{ ", and no solution is stored. " }<span class="note">{ format!("The scheme is “{}”.", run.scheme.name) }</span></p>
            <p><b>{ "The price. " }</b>{ format!("It takes {} steps in all instead of {}, and the order changes.", grouped(run.ticks()), grouped(time)) }</p>
        </div>
    }
}
