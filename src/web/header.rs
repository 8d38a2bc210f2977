//! The top bar: the views, the goal in one line, Open and Help.

use yew::prelude::*;

use super::files::OpenButton;
use super::{Store, help};
use crate::playground::{Action, Show, View};

#[component]
pub fn Header(store: &Store) -> Html {
    let tab = |name: &'static str, view: View| {
        let current = (store.view() == view).then_some("page");
        let onclick = store.send(Action::Show(Show::View(view)));
        html! { <button class="tab" aria-current={current} {onclick}>{ name }</button> }
    };
    html! {
        <header>
            <h1>{ "Evenpace" }</h1>
            <nav aria-label="Views">
                { tab("Playground", View::Playground) }
                if !store.is_exercise() {
                    { tab("Compare", View::Compare) }
                }
                { tab("Lessons", View::Lessons) }
            </nav>
            <p class="goal">
                { "The goal: the same solutions, no long wait, little memory. " }
                if store.view() != View::Lessons {
                    <a href="#view=lessons&lesson=1">{ "New here? Start with lesson\u{A0}1." }</a>
                }
            </p>
            <button class="quiet" aria-haspopup="dialog" onclick={|_| help::open_notation()}>{ "Notation" }</button>
            <OpenButton ..store.clone() />
            <button class="quiet" aria-haspopup="dialog" onclick={|_| help::open()}>{ "Help" }</button>
        </header>
    }
}
