//! The frame of the page, and its ties to the address, the clock, the keys and dropped files.

use yew::prelude::*;

use super::compare::Compare;
use super::dialog::OpenDialog;
use super::header::Header;
use super::lessons::Lessons;
use super::limits::Limits;
use super::panels::{Measures, Pseudocode};
use super::programs::Programs;
use super::reading::ReadingBar;
use super::stage::StageCard;
use super::toolbar::{self, Caption, Toolbar};
use super::trace::TraceCard;
use super::transport::Transport;
use super::{State, Store, files, hooks, keys, presenter, storage};
use crate::app::{Mode, Panel, View};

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
    keys::use_keys(&store);
    storage::use_storage(&store);
    files::use_pasted_files(&store);
    presenter::use_full_screen(&store);
    let dragging = files::use_dropped_files(&store);

    let mode = match store.mode() {
        Mode::Desk => "",
        Mode::Presenting => "hall",
        Mode::Embedded => "hall embed",
    };
    html! {
        <>
            if store.mode() != Mode::Embedded {
                <Header ..store.clone() />
            }
            <main class={mode}>
                if store.mode() == Mode::Embedded {
                    <h1 class="unseen">{ "Evenpace" }</h1>
                }
                if !store.shows(Panel::Toolbar) {
                    { toolbar::message_line(&store) }
                } else if !matches!(store.view(), View::Limits | View::Lessons) {
                    <Toolbar ..store.clone() />
                    <Caption ..store.clone() />
                }
                // Yew loses the place of a component that shows nothing, so none is mounted then.
                if store.file.is_some() && store.message.is_some() {
                    <ReadingBar ..store.clone() />
                }
                { view(&store) }
                <Transport ..store.clone() />
                if store.dialog.is_some() {
                    <OpenDialog ..store.clone() />
                }
                if dragging {
                    <p class="drop-hint">{ "Drop a process, a program or a lesson to open it" }</p>
                }
            </main>
        </>
    }
}

fn view(store: &Store) -> Html {
    match store.view() {
        View::Playground => playground(store),
        View::Compare => html! { <Compare ..store.clone() /> },
        View::Programs => html! { <Programs ..store.clone() /> },
        View::Limits => html! { <Limits ..store.clone() /> },
        View::Lessons => html! { <Lessons ..store.clone() /> },
    }
}

/// At a desk the measures are beside the stage, and before an audience above it.
fn playground(store: &Store) -> Html {
    let at_desk = store.mode() == Mode::Desk;
    let traced = store.shows_trace() && store.mode() != Mode::Embedded;
    html! {
        <>
            if !at_desk && store.shows(Panel::Measures) {
                <Measures ..store.clone() />
            }
            <div class={classes!("playground", traced.then_some("traced"))}>
                <StageCard ..store.clone() />
                if traced || store.shows(Panel::Pseudocode) {
                    <div class="side">
                        if store.shows(Panel::Pseudocode) {
                            <Pseudocode ..store.clone() />
                        }
                        if traced {
                            <TraceCard ..store.clone() />
                        } else if at_desk {
                            <Measures ..store.clone() />
                        }
                    </div>
                }
            </div>
        </>
    }
}
