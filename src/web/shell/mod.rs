//! The frame of the page, and its ties to the address, the clock, the keys and dropped files.

mod header;
mod ink;
mod notes;
mod presenter;
mod reading;
mod transport;

use yew::prelude::*;

use crate::app::{Action, Mode, Present};
use crate::figure::{Panel, Showing};
use crate::web::dialogs::OpenDialog;
use crate::web::parts::caption::{self, Caption};
use crate::web::parts::side_panel::SidePanel;
use crate::web::parts::toolbar::Toolbar;
use crate::web::platform::{address, browser, files, focus, keys, local, session, storage, timers};
use crate::web::store::use_store;
use crate::web::{State, platform, views};
use header::TopBar;
use reading::ReadingBar;
use transport::Transport;

#[derive(PartialEq, Properties)]
struct Props {
    initial: State,
    /// The one that it was opened with.
    fragment: String,
}

pub fn mount(initial: State, fragment: String) {
    yew::Renderer::<Shell>::with_props(Props { initial, fragment }).render();
}

#[component]
fn Shell(props: &Props) -> Html {
    let store = use_store(&props.initial);
    address::use_address(&store, &props.fragment);
    timers::use_playback(&store);
    timers::use_spare_time(&store);
    platform::reading::use_reading(&store);
    platform::sandbox::use_python(&store);
    focus::use_pointer_leaves_no_focus();
    focus::use_typing_breaks(&store);
    keys::use_keys(&store);
    let lacks_a_session = session::use_session(&store);
    session::use_asking_before_leaving(lacks_a_session || store.has_unkept_work());
    local::use_other_tabs(&store);
    storage::use_storage(&store);
    files::use_pasted_files(&store);
    presenter::use_full_screen(&store);
    use_effect_with(store.title(), |title| browser::set_title(title));
    let dragging = files::use_dropped_files(&store);

    let full = "The browser's storage is full, so a reload will bring back only what is on show.";
    let warning = store.storage.warning().or(lacks_a_session.then(|| full.to_owned()));
    let has_the_toolbar = store.shows(Panel::Toolbar) && store.view().has_the_toolbar();
    let has_the_panel =
        has_the_toolbar && store.shows_settings && store.figure().showing == Showing::Stage;
    let mode = match store.mode() {
        Mode::Desk => "",
        Mode::Presenting if store.shows_a_lecture() => "hall lecture",
        Mode::Presenting => "hall",
        Mode::Embedded => "hall embed",
    };
    html! {
        <>
            if store.mode() != Mode::Embedded {
                <TopBar ..store.clone() />
            }
            <main class={mode}>
                if store.mode() == Mode::Embedded {
                    <h1 class="unseen">{ "Evenpace" }</h1>
                }
                if has_the_toolbar {
                    <Toolbar ..store.clone() />
                    <Caption ..store.clone() />
                }
                <div class="work">
                    <div class="page">
                        if !store.shows(Panel::Toolbar) {
                            { caption::message_line(&store) }
                        }
                        { caption::standing_note(&store) }
                        { warning.map(|warning| html! { <p translate="no" class="standing" role="alert">{ warning }</p> }) }
                        { views::on_show(&store) }
                        // Yew loses the place of a component that shows nothing, so none is mounted then.
                        if store.file.is_some() && store.mode() != Mode::Presenting {
                            <ReadingBar ..store.clone() />
                        }
                    </div>
                    if has_the_panel {
                        <SidePanel ..store.clone() />
                    }
                </div>
                <Transport ..store.clone() />
                if store.mode() == Mode::Presenting {
                    <ink::Glass ..store.clone() />
                }
                if store.dialog.is_some() {
                    <OpenDialog ..store.clone() />
                }
                if store.presentation.is_blank {
                    <button class="blackout" aria-label="Bring the picture back" onclick={store.send(Action::Present(Present::Blank))} />
                }
                if dragging {
                    <p class="drop-hint">{ "Drop a process, a program, a lesson or homework to open it" }</p>
                }
            </main>
            <notes::NotesWindow ..store.clone() />
        </>
    }
}
