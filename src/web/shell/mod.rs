//! The frame of the page, and its ties to the address, the clock, the keys and dropped files.

mod header;
mod presenter;
mod reading;
mod transport;

use yew::prelude::*;

use crate::app::{Mode, Panel, View};
use crate::web::dialogs::OpenDialog;
use crate::web::parts::toolbar::{self, Caption, Toolbar};
use crate::web::platform::{files, hooks, keys, storage};
use crate::web::views::compare::Compare;
use crate::web::views::lessons::Lessons;
use crate::web::views::limits::Limits;
use crate::web::views::playground::Playground;
use crate::web::views::programs::Programs;
use crate::web::{State, Store};
use header::Header;
use reading::ReadingBar;
use transport::Transport;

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
        View::Playground => html! { <Playground ..store.clone() /> },
        View::Compare => html! { <Compare ..store.clone() /> },
        View::Programs => html! { <Programs ..store.clone() /> },
        View::Limits => html! { <Limits ..store.clone() /> },
        View::Lessons => html! { <Lessons ..store.clone() /> },
    }
}
