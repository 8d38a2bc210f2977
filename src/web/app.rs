//! The frame of the page, and its ties to the address, the clock, the keys and dropped files.

use yew::prelude::*;

use super::compare::Compare;
use super::header::Header;
use super::help::{self, Help, Notation};
use super::lessons::Lessons;
use super::panels::{Measures, Pseudocode};
use super::stage::StageCard;
use super::toolbar::{Caption, Toolbar};
use super::trace::TraceCard;
use super::transport::Transport;
use super::{State, Store, files, hooks, keys};
use crate::playground::View;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub initial: State,
}

#[component]
pub fn App(props: &Props) -> Html {
    let state = use_reducer_eq(|| props.initial.clone());
    let store = Store { state: (*state).clone(), dispatcher: state.dispatcher() };
    hooks::use_address(&store);
    hooks::use_playback(&store);
    hooks::use_spare_time(&store);
    hooks::use_pointer_leaves_no_focus();
    keys::use_keys(&store, help::open);
    let dragging = files::use_dropped_files(&store);

    let view = match store.view() {
        View::Playground => html! {
            <div class={classes!("playground", store.shows_trace().then_some("traced"))}>
                <StageCard ..store.clone() />
                <div class="side">
                    <Pseudocode ..store.clone() />
                    if store.shows_trace() {
                        <TraceCard ..store.clone() />
                    } else {
                        <Measures ..store.clone() />
                    }
                </div>
            </div>
        },
        View::Compare => html! { <Compare ..store.clone() /> },
        View::Lessons => html! { <Lessons ..store.clone() /> },
    };
    html! {
        <>
            <Header ..store.clone() />
            <main>
                if store.view() != View::Lessons {
                    <Toolbar ..store.clone() />
                    <Caption ..store.clone() />
                }
                { view }
                <Transport ..store.clone() />
                <Help />
                <Notation />
                if dragging {
                    <p class="drop-hint">{ "Drop a pattern, a step list or a lesson to open it" }</p>
                }
            </main>
        </>
    }
}
