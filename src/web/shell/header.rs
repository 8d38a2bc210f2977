//! The top bar: the way home, the views, and what applies to all views.

use yew::prelude::*;

use super::presenter::PresenterBar;
use crate::app::{Action, Dialog, Learn, Mode, Panel, Present, Printing, View};
use crate::web::parts::menu::Menu;
use crate::web::parts::settings::SettingsButton;
use crate::web::platform::files::OpenButton;
use crate::web::{Store, views};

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
                if views::has_the_toolbar(store.view()) {
                    <SettingsButton ..store.clone() />
                }
                if !at_start {
                    <Menu name="File" class="quiet">
                        <OpenButton ..store.clone() />
                        { store.opener("Save", Dialog::Save) }
                        { store.opener("Share", Dialog::Share) }
                        { store.opener("Export", Dialog::Export) }
                        if store.view() == View::Lessons && store.lessons.shows_a_step() {
                            <button class="quiet" title="The whole lesson, to print" onclick={store.send(Action::Learn(Learn::Handout(Printing::default())))}>{ "Handout" }</button>
                        }
                        <button class="quiet" title="Full screen, in large type (s)" onclick={present}>{ "Present" }</button>
                    </Menu>
                }
                { store.opener("Help", Dialog::Help) }
            }
        </header>
    }
}

fn tabs(store: &Store) -> Html {
    let views = View::NAMES.map(|(_, view)| view).into_iter();
    html! {
        <nav aria-label="Views">
            for view in views.filter(|&view| view != View::Start && store.offers(view)) {
                <button key={view.id()} class="tab" aria-current={(store.view() == view).then_some("page")} onclick={store.send(Action::Visit(view))}>{ view.title() }</button>
            }
        </nav>
    }
}
