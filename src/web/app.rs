//! The frame of the page, and its ties to the address, the clock, the keys and dropped files.

use yew::prelude::*;

use super::compare::Compare;
use super::header::Header;
use super::help::{self, Help};
use super::panels::{Measures, Pseudocode};
use super::stage::StageCard;
use super::toolbar::{Caption, Toolbar};
use super::transport::Transport;
use super::{State, Store, files, hooks, keys};
use crate::playground::View;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub initial: State,
}

#[component]
pub fn App(props: &Props) -> Html {
    let state = use_reducer(|| props.initial.clone());
    let store = Store { state: (*state).clone(), dispatcher: state.dispatcher() };
    hooks::use_address(&store);
    hooks::use_playback(&store);
    hooks::use_pointer_leaves_no_focus();
    keys::use_keys(&store, help::open);
    let dragging = files::use_dropped_files(&store);

    let view = match store.view() {
        View::Playground => html! {
            <div class="playground">
                <StageCard ..store.clone() />
                <div class="side">
                    <Pseudocode ..store.clone() />
                    <Measures ..store.clone() />
                </div>
            </div>
        },
        View::Compare => html! { <Compare ..store.clone() /> },
    };
    html! {
        <>
            <Header ..store.clone() />
            <main>
                <Toolbar ..store.clone() />
                <Caption ..store.clone() />
                { view }
                <Transport ..store.clone() />
                <Help />
                if dragging {
                    <p class="drop-hint">{ "Drop a pattern or a step list to open it" }</p>
                }
            </main>
        </>
    }
}
