//! The menu of the room's questions. Each entry unfolds the tool that answers one.

use yew::prelude::*;

use super::menu::Menu;
use crate::app::{Action, Dialog};
use crate::figure::experiment::{ChooseSecond, SecondChoice, Select};
use crate::scheme::settings::ZONES;
use crate::scheme::{Scheme, catalogue};
use crate::web::Store;
use crate::web::platform::browser::picked;
use crate::web::platform::hooks;

#[component]
pub fn WhatIf(store: &Store) -> Html {
    let experiment = store.experiment();
    html! {
        <Menu name="What if" class="small">
            if store.view().traits().is_a_laboratory {
                { store.opener("Find the worst", Dialog::Worst) }
            }
            if experiment.work.scenario.scheme.takes(ZONES) {
                <button class="quiet" title="The lowest first, no restart, or other zones" onclick={store.send(Action::ShowSettings(true))}>{ "Change the rules" }</button>
            }
            if store.view().traits().is_a_laboratory {
                <button class="quiet" title="Move, stretch, repeat or delete a part of it. Shift and a drag do that too." disabled={!experiment.can_be_shaped()} onclick={store.send(Action::Select(Select::Mode(true)))}>{ "Shape the process" }</button>
            }
            <SecondRun ..store.clone() />
        </Menu>
    }
}

#[component]
fn SecondRun(store: &Store) -> Html {
    let (experiment, choose_second) = (store.experiment(), Action::ChooseSecond);
    let list = hooks::use_selection(match experiment.second_choice() {
        Some(SecondChoice::Scheme(scheme)) => scheme.id,
        _ => "none",
    });
    let onchange = store.on(move |event: Event| {
        choose_second(ChooseSecond::With(Scheme::named(&picked(&event)).ok()))
    });
    let (is_pinned, is_pale) =
        (experiment.is_pinned(), experiment.second().is_some_and(|second| second.is_pale));
    let pin = if is_pinned { ChooseSecond::With(None) } else { ChooseSecond::Pin };
    html! {
        <>
            <select ref={&list.node} aria-label="Beside" title={if is_pinned { "Take the pin out first" } else { "Another scheme on the same process and clock" }} disabled={is_pinned} {onchange}>
                { list.option("none", "No scheme beside it") }
                for scheme in catalogue::ALL {
                    { list.option(scheme.id, &format!("Beside {}", scheme.name)) }
                }
            </select>
            <button title="Keep this run on show, to see what an edit changes" aria-pressed={is_pinned.to_string()} onclick={store.send(choose_second(pin))}>{ "Pin" }</button>
            if experiment.second_choice().is_some() {
                <label class="field">
                    <input type="checkbox" checked={is_pale} onchange={store.on(move |_: Event| choose_second(ChooseSecond::Pale(!is_pale)))} />
                    { "As a pale stream" }
                </label>
            }
        </>
    }
}
