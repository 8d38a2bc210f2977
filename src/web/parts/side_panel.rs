//! The panel beside the stage: the settings, the ways to vary a run, and the rest of its measures.

use yew::prelude::*;

use super::search::break_it;
use super::toolbar::SizeList;
use super::{markup, settings};
use crate::app::{Action, Dialog};
use crate::figure::experiment::{ChooseSecond, SecondChoice, Select};
use crate::scene;
use crate::scheme::{Scheme, catalogue};
use crate::web::Store;
use crate::web::platform::browser::picked;
use crate::web::platform::hooks;

#[component]
pub fn SidePanel(store: &Store) -> Html {
    let (experiment, (usual, rarer)) = (store.experiment(), settings::others(store));
    let field = |setting| settings::field(store, setting);
    html! {
        <aside translate="no" class="panel scrolls" aria-label="Settings">
            <section>
                <h2>{ "Settings" }</h2>
                <div class="field"><label for="size">{ "Size" }</label><SizeList ..store.clone() /></div>
                <>{ for usual.into_iter().map(field) }</>
            </section>
            <section aria-label="What if">
                <h2>{ "What if" }</h2>
                if store.view().traits().is_a_laboratory {
                    <div class="tools">
                        { break_it(store) }
                        <button class="small" aria-haspopup="dialog" onclick={store.send(Action::Dialog(Some(Dialog::Worst)))}>{ "Find the worst" }</button>
                        <button class="small" title="Move, stretch, repeat or delete a part of it. Shift and a drag do that too." disabled={!experiment.can_be_shaped()}
                            onclick={store.send(Action::Select(Select::Mode(true)))}>{ "Shape the process" }</button>
                    </div>
                }
                <div class="tools"><SecondRun ..store.clone() /></div>
            </section>
            { settings::rules(store) }
            <section aria-label="More settings">
                <h2>{ "More settings" }</h2>
                <>{ for rarer.into_iter().map(field) }</>
            </section>
            if !experiment.hides_future() && !experiment.run.is_blank() {
                <section aria-label="This run">
                    <h2>{ "This run" }</h2>
                    <p>{ scene::details(&experiment.run).join(" ") }</p>
                    if experiment.run.held() && experiment.run.plan.is_safe() {
                        <p class="note">{ markup::html(experiment.run.scheme.idea) }</p>
                    }
                </section>
            }
            <button class="primary shuts" onclick={store.send(Action::ShowSettings(false))}>{ "Done" }</button>
        </aside>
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
            <select ref={&list.node} class="small" aria-label="Beside" title={if is_pinned { "Take the pin out first" } else { "Another scheme on the same process and clock" }} disabled={is_pinned} {onchange}>
                { list.option("none", "No scheme beside it") }
                for scheme in catalogue::ALL {
                    { list.option(scheme.id, &format!("Beside {}", scheme.name)) }
                }
            </select>
            <button class="small" title="Keep this run on show, to see what an edit changes" aria-pressed={is_pinned.to_string()} onclick={store.send(choose_second(pin))}>{ "Pin" }</button>
            if experiment.second_choice().is_some() {
                <label class="field">
                    <input type="checkbox" checked={is_pale} onchange={store.on(move |_: Event| choose_second(ChooseSecond::Pale(!is_pale)))} />
                    { "As a pale stream" }
                </label>
            }
        </>
    }
}
