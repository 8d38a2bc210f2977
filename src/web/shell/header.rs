//! The top bar: the views, the goal in one line, and what applies to all views.

use yew::prelude::*;

use super::presenter::PresenterBar;
use crate::app::{Action, Dialog, Mode, Panel, Present, View};
use crate::web::Store;
use crate::web::platform::files::OpenButton;

#[component]
pub fn TopBar(store: &Store) -> Html {
    let tab = |view: View| {
        let current = (store.view() == view).then_some("page");
        let onclick = store.send(Action::Visit(view));
        html! { <button key={view.id()} class="tab" aria-current={current} {onclick}>{ view.title() }</button> }
    };
    let presenting = store.mode() == Mode::Presenting;
    let (name, help) = if presenting {
        ("Leave", "Stop presenting (Escape)")
    } else {
        ("Present", "Full screen, in large type (s)")
    };
    html! {
        <header>
            <h1 class={classes!(presenting.then_some("unseen"))}>{ "Evenpace" }</h1>
            if store.shows(Panel::Toolbar) {
                <nav aria-label="Views">
                    { for View::NAMES.into_iter().map(|(_, view)| view).filter(|&view| store.offers(view)).map(tab) }
                </nav>
            }
            if presenting {
                <PresenterBar ..store.clone() />
            } else {
                <p class="goal">
                    { "The goal: the same solutions, no long wait, little memory. " }
                    if store.view() != View::Lessons {
                        <a href="#view=lessons&lesson=1">{ "New here? Start with lesson\u{A0}1." }</a>
                    }
                </p>
                <OpenButton ..store.clone() />
                { store.opener("Save", Dialog::Save) }
                { store.opener("Share", Dialog::Share) }
                { store.opener("Export", Dialog::Export) }
                { store.opener("Notation", Dialog::Notation) }
                { store.opener("Help", Dialog::Help) }
            }
            <button class="small present" title={help} onclick={store.send(Action::Present(Present::Toggle))}>{ name }</button>
        </header>
    }
}
