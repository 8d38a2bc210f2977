//! The menu of the room's questions. Each entry unfolds the tool that answers one.

use yew::prelude::*;

use super::menu::Menu;
use crate::app::{Action, Select, View};
use crate::scheme::settings::ZONES;
use crate::web::Store;

#[component]
pub fn WhatIf(store: &Store) -> Html {
    let experiment = store.experiment();
    html! {
        <Menu name="What if" class="small">
            if experiment.work.scenario.scheme.takes(ZONES) {
                <button class="quiet" title="The lowest first, no restart, or other zones" onclick={store.send(Action::ShowSettings(true))}>{ "Change the rules" }</button>
            }
            if store.view() == View::Playground {
                <button class="quiet" title="Move, stretch, repeat or delete a part of it. Shift and a drag do that too." onclick={store.send(Action::Select(Select::Mode(true)))}>{ "Shape the process" }</button>
            }
        </Menu>
    }
}
