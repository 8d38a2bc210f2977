//! The top bar: the way home, the views, and what applies to all views.

use yew::prelude::*;

use super::presenter::PresenterBar;
use crate::app::{Action, Build, Dialog, Learn, Lessons, Mode, Present, View};
use crate::figure::{Panel, Showing};
use crate::lesson::handout::Printing;
use crate::link::Named;
use crate::web::Store;
use crate::web::parts::menu::Menu;
use crate::web::parts::settings::SettingsButton;
use crate::web::platform::files::OpenButton;

#[component]
pub fn TopBar(store: &Store) -> Html {
    let (presenting, at_start) = (store.mode() == Mode::Presenting, store.view() == View::Start);
    let present = store.send(Action::Present(Present::Toggle));
    html! {
        <header translate="no">
            <h1 class={classes!(presenting.then_some("unseen"))}>
                if presenting || at_start {
                    { "Evenpace" }
                } else {
                    <button title="The start page" onclick={store.send(Action::Visit(View::Start))}>{ "Evenpace" }</button>
                }
            </h1>
            if store.shows(Panel::Toolbar) && (presenting || !at_start) {
                { tabs(store) }
            }
            if presenting {
                <PresenterBar ..store.clone() />
                <button class="small" title="Stop presenting (s)" onclick={present}>{ "Leave" }</button>
            } else {
                if store.view().traits().showing == Showing::Stage {
                    <SettingsButton ..store.clone() />
                }
                // A newcomer has no use for it yet.
                if !at_start || store.builder.slide().is_some() {
                    { file_menu(store) }
                }
                { store.opener("Help", Dialog::Help) }
            }
        </header>
    }
}

fn file_menu(store: &Store) -> Html {
    let item = |name: String, title: &'static str, action| {
        html! { <button class="quiet" {title} onclick={store.send(action)}>{ name }</button> }
    };
    let (shows_a_step, builder) =
        (store.open_lesson().is_some_and(Lessons::shows_a_step), &store.builder);
    html! {
        <Menu name="File" class="quiet">
            <OpenButton ..store.clone() />
            if store.view() == View::Builder {
                { store.opener("Hand out", Dialog::HandOut) }
            } else {
                { store.opener("Save", Dialog::Save) }
                { store.opener("Share", Dialog::Share) }
            }
            { store.opener("Export", Dialog::Export) }
            if shows_a_step {
                { item("Handout".into(), "The whole lesson, to print", Action::Learn(Learn::Handout(Printing::default()))) }
            }
            { item("Present".into(), "In large type, for an audience (s)", Action::Present(Present::Toggle)) }
            if shows_a_step || store.view() == View::Builder {
                { item("Speaker’s notes".into(), "Your notes and the next step, in a second window", Action::Present(Present::Notes)) }
            }
            <hr />
            if store.takes(&Action::Build(Build::Add)) {
                { item("Add to my lecture".into(), "Keep this moment as a step (a)", Action::Build(Build::Add)) }
                if builder.slide().is_some() && store.figure().showing != Showing::Nothing {
                    { item(format!("Replace step {} of my lecture", builder.chosen + 1), "Its text stays", Action::Build(Build::Replace)) }
                }
            }
            if shows_a_step {
                { item("Copy all steps to my lecture".into(), "Make this lesson your own", Action::Build(Build::Adopt)) }
            }
            { item("My lecture".into(), "Write, order and hand out your steps", Action::Visit(View::Builder)) }
        </Menu>
    }
}

fn tabs(store: &Store) -> Html {
    let views = View::all();
    html! {
        <nav aria-label="Views">
            for view in views.filter(|&view| view.traits().has_a_tab && store.offers(view)) {
                <button key={view.name()} class="tab" aria-current={(store.view() == view).then_some("page")} onclick={store.send(Action::Visit(view))}>{ view.traits().title }</button>
            }
        </nav>
    }
}
