//! The Limits view: an exhibit's text and controls, beside its picture.

mod counting;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::analysis::lower_bounds::Timetable;
use crate::app::Action;
use crate::figure::Panel;
use crate::figure::exhibit::{Dial, Explore, Findings, Topic};
use crate::lesson;
use crate::link::Named;
use crate::scene::lower_bounds::Spot;
use crate::scene::svg::Number;
use crate::scheme::settings::PERIOD;
use crate::scheme::{Scheme, catalogue};
use crate::web::Store;
use crate::web::parts::caption::message_line;
use crate::web::parts::markup;
use crate::web::parts::picture::picture;
use crate::web::parts::python::RunAndStop;
use crate::web::platform::browser::picked;
use crate::web::platform::hooks;
use counting::counting;

#[component]
pub fn LimitsView(store: &Store) -> Html {
    let exhibit = store.figure().exhibit.choices.topic;
    let text = use_memo(exhibit, |&exhibit| {
        markup::nodes(&lesson::render(exhibit.text(), &Default::default()).unwrap_or_default())
    });
    let tab = |topic: Topic| {
        let onclick = store.send(Action::Explore(Explore::Topic(topic)));
        html! { <button aria-pressed={(topic == exhibit).to_string()} {onclick}>{ topic.title() }</button> }
    };
    html! {
        <>
            if store.shows(Panel::Toolbar) {
                <div translate="no" class="toolbar exhibits" role="group" aria-label="Exhibits">{ for Topic::all().map(tab) }</div>
                { message_line(store) }
            }
            <div class="lessons beside limits">
                if store.shows(Panel::Text) {
                    <section class="card lesson" aria-label="Explanation">
                        <div key={exhibit.name()} class="scrolls" tabindex="0">
                            <h2>{ exhibit.title() }</h2>
                            <div class="prose">{ (*text).clone() }</div>
                        </div>
                    </section>
                }
                <ExhibitCard ..store.clone() />
            </div>
        </>
    }
}

#[component]
pub fn ExhibitCard(store: &Store) -> Html {
    html! {
        <section translate="no" class="card stage" aria-label={store.figure().exhibit.choices.topic.title()}>
            <div class="dials">{ controls(store) }</div>
            if let Some(Findings::Counting(twins)) = store.figure().exhibit.findings.as_deref() {
                { counting(store, twins) }
            } else {
                <Board ..store.clone() />
            }
        </section>
    }
}

fn controls(store: &Store) -> Html {
    let limits = &store.figure().exhibit.choices;
    let slider =
        |dial: Dial| html! { <Slider key={dial.face().key} store={store.clone()} {dial} /> };
    match limits.topic {
        Topic::Adversary => html! {
            <>
                <PlayerList ..store.clone() />
                { slider(Dial::Saved) }
                if limits.needs_a_guess() { { slider(Dial::Guess) } }
                if let Some(code) = limits.own_player().filter(|_| store.figure().exhibit.findings.is_none()) {
                    <RunAndStop store={store.clone()} scheme={code} />
                    <p class="note">{ store.figure().sentence().to_string() }{ " Its code is in the playground." }</p>
                }
                if limits.scheme.is_none() { { moves(store) } }
            </>
        },
        Topic::Starvation => slider(Dial::Power),
        Topic::Order | Topic::Counting => {
            let next = (limits.get(Dial::Ending) + 1) % (Dial::Ending.face().range.end() + 1);
            html! {
                <>
                    { slider(Dial::Delay) }
                    { slider(Dial::Space) }
                    if limits.topic == Topic::Counting {
                        <button onclick={store.send(Action::Explore(Explore::Turn(Dial::Ending, next)))}>{ "Another ending" }</button>
                    }
                </>
            }
        }
    }
}

fn moves(store: &Store) -> Html {
    let timetable = &store.figure().exhibit.choices.timetable;
    // Disabling a button would take the focus from it.
    let over = timetable.is_final(store.figure().exhibit.choices.get(Dial::Saved));
    let button = |name: &'static str, explore: Explore| {
        let (primary, spent) = match explore {
            Explore::StartAgain => (over, timetable.now() == 1 && !over),
            Explore::Wait(_) => (false, over || timetable.now() >= Timetable::LAST_TICK),
            _ => (matches!(explore, Explore::Spend) && !over, over),
        };
        html! { <button class={classes!(primary.then_some("primary"))} aria-disabled={spent.to_string()} onclick={store.send(Action::Explore(explore))}>{ name }</button> }
    };
    html! {
        <div class="moves" role="group" aria-label="Your move">
            { button("Spend one", Explore::Spend) }
            { button("Wait 5 ticks", Explore::Wait(5)) }
            { button("Double the time", Explore::Wait(timetable.now())) }
            { button("Hold the rest", Explore::Hold) }
            { button("Start again", Explore::StartAgain) }
        </div>
    }
}

#[component]
fn PlayerList(store: &Store) -> Html {
    let list = hooks::use_selection(
        store.figure().exhibit.choices.scheme.map_or("you", |scheme| scheme.id),
    );
    let onchange = store
        .on(|event: Event| Action::Explore(Explore::Player(Scheme::named(&picked(&event)).ok())));
    html! {
        <div class="field">
            <label for="player">{ "Player" }</label>
            <select id="player" ref={&list.node} {onchange}>
                { list.option("you", "You") }
                for scheme in catalogue::ALL { { list.option(scheme.id, scheme.name) } }
                if !store.experiment().work.code().is_empty() || store.figure().exhibit.choices.own_player().is_some() {
                    { list.option(catalogue::OWN.id, catalogue::OWN.name) }
                }
            </select>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct SliderProps {
    store: Store,
    dial: Dial,
}

#[component]
fn Slider(&SliderProps { ref store, dial }: &SliderProps) -> Html {
    let (face, value) = (dial.face(), store.figure().exhibit.choices.get(dial));
    let oninput = store.on(move |event: InputEvent| {
        let value = event.target_unchecked_into::<HtmlInputElement>().value_as_number();
        Action::Explore(Explore::Turn(dial, value as u64))
    });
    let periodic = dial == Dial::Guess
        && store.figure().exhibit.choices.scheme.is_some_and(|scheme| scheme.takes(PERIOD));
    html! {
        <div class="field dial">
            <label for={face.key}>{ markup::html(if periodic { PERIOD.title } else { face.title }) }</label>
            <input id={face.key} type="range" value={value.to_string()} min={face.range.start().to_string()} max={face.range.end().to_string()}
                aria-valuetext={dial.show(value)} {oninput} />
            <b>{ dial.show(value) }</b>
        </div>
    }
}

#[component]
fn Board(store: &Store) -> Html {
    let node = use_node_ref();
    let link = |Spot { area, title, link }: Spot| {
        let [x, y, width, height] = [area.left, area.top, area.width(), area.height()]
            .map(|value| Number(value).to_string());
        html! {
            <a href={store.presentation.leading_to(&link)} aria-label={title.clone()}>
                <@{"title"}>{ title }</@>
                <rect class="spot" {x} {y} {width} {height} rx="9" />
            </a>
        }
    };
    let board = hooks::use_room(&node)
        .and_then(|size| store.figure().exhibit.findings.as_ref()?.board(size));
    let drawn = board.map(|board| {
        let (scene, spots) = board.finish();
        picture(&scene, spots.into_iter().map(link).collect())
    });
    html! { <div ref={node} class="picture">{ drawn }</div> }
}
