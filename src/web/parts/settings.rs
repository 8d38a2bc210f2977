//! The scheme's settings, which come folded.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::app::{Action, Edit, Field};
use crate::scheme::settings::Kind;
use crate::scheme::{Setting, Value};
use crate::web::Store;

/// The button that unfolds them. It counts those that the user has changed.
#[component]
pub fn SettingsButton(store: &Store) -> Html {
    let (unfolded, changed) = (store.shows_settings, store.experiment().changed_settings());
    html! {
        <button class="quiet unfolds settings" aria-expanded={unfolded.to_string()} onclick={store.send(Action::ShowSettings(!unfolded))}>
            { "Settings" }
            if changed > 0 {
                <span class="count" aria-hidden="true" title={format!("{changed} changed")}>{ changed }</span>
            }
        </button>
    }
}

pub fn field(store: &Store, setting: Setting) -> Html {
    let resolved =
        store.experiment().run.plan.settings.iter().find(|resolved| resolved.setting == setting);
    let automatic = resolved.and_then(|resolved| resolved.automatic.clone());
    let control = match setting.kind {
        Kind::Switch => switch(store, setting, automatic == Some(Value::Switch(true))),
        _ => number(store, setting, automatic),
    };
    html! { <div key={setting.name} class="field" title={setting.help}>{ control }</div> }
}

/// A switch that is put back in its automatic position counts as automatic again.
fn switch(store: &Store, setting: Setting, automatic: bool) -> Html {
    let checked = store
        .experiment()
        .work
        .scenario
        .settings
        .get(setting)
        .map_or(automatic, |value| value == Value::Switch(true));
    let choice = (checked == automatic).then_some(Value::Switch(!checked));
    let onchange = store.on(move |_: Event| Action::Edit(Edit::Set(setting, choice.clone())));
    html! {
        <>
            <input id={setting.name} type="checkbox" {checked} {onchange} />
            <label for={setting.name}>{ setting.title }</label>
            if checked != automatic {
                { reset(store, setting, if automatic { "back to on" } else { "back to off" }) }
            }
        </>
    }
}

fn number(store: &Store, setting: Setting, automatic: Option<Value>) -> Html {
    let experiment = store.experiment();
    let field = Field::Setting(setting);
    let text = experiment.text_of(field);
    let shown = automatic.as_ref().map_or("all".to_owned(), |value| value.to_string());
    let shown = if experiment.conceals_automatic { String::new() } else { shown };
    let size = text.len().max(shown.len()).clamp(2, 9).to_string();
    let oninput = store.on(move |event: InputEvent| {
        Action::Edit(Edit::Type(field, event.target_unchecked_into::<HtmlInputElement>().value()))
    });
    let current = experiment.work.scenario.settings.get(setting).or(automatic);
    let onkeydown = store.on(move |event: KeyboardEvent| {
        let by =
            [("ArrowUp", 1), ("ArrowDown", -1)].into_iter().find(|(key, _)| *key == event.key())?.1;
        event.prevent_default();
        Some(Action::Edit(Edit::Type(field, setting.nudged(current.clone(), by)?.to_string())))
    });
    html! {
        <>
            <label for={setting.name}>{ setting.title }</label>
            if !setting.symbol.is_empty() {
                <var>{ setting.symbol }</var>
            }
            <span class="number">
                <input id={setting.name} type="text" inputmode="decimal" autocomplete="off" {size} value={text.clone()}
                    placeholder={shown.clone()} aria-invalid={experiment.fault_in(field).is_some().to_string()} {oninput} {onkeydown} />
                if !experiment.conceals_automatic {
                    if text.is_empty() {
                        <span class="auto">{ "auto" }</span>
                    } else {
                        { reset(store, setting, &format!("auto {shown}")) }
                    }
                }
            </span>
        </>
    }
}

fn reset(store: &Store, setting: Setting, name: &str) -> Html {
    let onclick = store.send(Action::Edit(Edit::Set(setting, None)));
    html! { <button type="button" class="auto" title="Back to the automatic value" {onclick}>{ name }</button> }
}
