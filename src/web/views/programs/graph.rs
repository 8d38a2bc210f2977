//! A graph in a Python program, and the lists that choose it and what is marked on it.

use yew::prelude::*;

use crate::app::Action;
use crate::figure::experiment::Inspect;
use crate::scene::graph::Choice;
use crate::web::Store;
use crate::web::parts::picture::picture;
use crate::web::platform::browser::picked;
use crate::web::platform::hooks;

#[component]
pub fn Graph(store: &Store) -> Html {
    let (node, experiment) = (use_node_ref(), store.experiment());
    let moment = experiment.run.moment(store.tick());
    let drawn = hooks::use_room(&node)
        .map(|size| picture(&experiment.graph(&moment, size), Html::default()));
    html! { <div ref={node} class="picture">{ drawn }</div> }
}

#[component]
pub fn GraphLists(store: &Store) -> Html {
    let (choice, drawings) = (store.experiment().inspection().graph, store.experiment().drawings());
    let markers = choice.among(drawings).map_or(&[][..], |(drawing, _)| &drawing.markers);
    let selection = |place: usize, count| if place < count { place } else { 0 }.to_string();
    let graphs = hooks::use_selection(&selection(choice.graph, drawings.len()));
    let marks = hooks::use_selection(&selection(choice.marked, markers.len()));
    let choosing = |choose: fn(Choice, usize) -> Choice| {
        store.on(move |event: Event| {
            Some(Action::Inspect(Inspect::Graph(choose(choice, picked(&event).parse().ok()?))))
        })
    };
    html! {
        <>
            <select ref={&graphs.node} class="small" aria-label="Graph" hidden={drawings.len() < 2} onchange={choosing(|_, graph| Choice { graph, marked: 0 })}>
                for (place, drawing) in drawings.iter().enumerate() {
                    { graphs.option(&place.to_string(), &format!("Draw {}", drawing.name)) }
                }
            </select>
            <select ref={&marks.node} class="small" aria-label="Marked" hidden={markers.is_empty()} onchange={choosing(|choice, marked| Choice { marked, ..choice })}>
                for (place, name) in markers.iter().enumerate() {
                    { marks.option(&place.to_string(), &format!("Mark {name}")) }
                }
            </select>
        </>
    }
}
