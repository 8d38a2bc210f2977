//! The scheme's settings.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::app::Action;
use crate::figure::experiment::{Edit, Field, Preset, Rezone};
use crate::scheme::settings::{
    APPROXIMATE, Kind, OF_THE_PROCESS, OF_THE_RULES, RATIO, REPLACED_BY_ZONES, SOLUTION_BOUND, TOP,
    ZONES,
};
use crate::scheme::{Setting, Value};
use crate::web::Store;

const RARER: [Setting; 4] = [SOLUTION_BOUND, RATIO, TOP, APPROXIMATE];

/// The button that opens their panel. It counts those that the user has changed.
#[component]
pub fn SettingsButton(store: &Store) -> Html {
    let (unfolded, changed) = (store.shows_settings, store.experiment().changed_settings());
    html! {
        <button class="quiet settings" aria-expanded={unfolded.to_string()} onclick={store.send(Action::ShowSettings(!unfolded))}>
            { "Settings" }
            if changed > 0 {
                <span class="count" aria-hidden="true" title={format!("{changed} changed")}>{ changed }</span>
            }
        </button>
    }
}

/// The settings that change the algorithm itself, if the scheme has them.
pub fn rules(store: &Store) -> Option<Html> {
    let experiment = store.experiment();
    let preset = |(title, preset): (&'static str, Preset)| {
        let onclick = store.send(Action::Rezone(Rezone::Preset(preset)));
        html! { <button class="small" aria-pressed={experiment.is_on_preset(preset).to_string()} {onclick}>{ title }</button> }
    };
    experiment.work.scenario.scheme.takes(ZONES).then(|| html! {
        <section aria-label="Change the rules">
            <h2>{ "Change the rules" }</h2>
            <>{ for OF_THE_RULES.map(|setting| field(store, setting)) }</>
            <div class="tools">{ for Preset::TITLES.map(preset) }</div>
            <p class="note">{ "Drag a ▼ to move a zone's edge, or onto the next to remove it. Click between two to add one." }</p>
        </section>
    })
}

/// The scheme's other settings, but for those that listed zones have replaced: the usual ones, and
/// the rarer.
pub fn others(store: &Store) -> (Vec<Setting>, Vec<Setting>) {
    let experiment = store.experiment();
    let is_replaced = |setting: &Setting| {
        experiment.run.chosen.get(ZONES).is_some() && REPLACED_BY_ZONES.contains(setting)
    };
    let settings = experiment.work.scenario.scheme.all_settings();
    settings
        .filter(|setting| {
            !OF_THE_RULES.contains(setting) && !setting.is_a_text() && !is_replaced(setting)
        })
        .partition(|setting| !RARER.contains(setting) && !OF_THE_PROCESS.contains(setting))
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
            // A lesson's question has its Check beside it, which must not move.
            if checked != automatic && store.study().is_none() {
                { reset(store, setting, "auto") }
            }
        </>
    }
}

fn number(store: &Store, setting: Setting, automatic: Option<Value>) -> Html {
    let experiment = store.experiment();
    let field = Field::Setting(setting);
    let text = experiment.text_of(field);
    let is_a_list = setting.kind == Kind::Steps;
    let unset = if is_a_list { "by ratio" } else { "all" };
    let shown = automatic.as_ref().map_or(unset.to_owned(), Value::to_string);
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
                <input id={setting.name} type="text" inputmode={(!is_a_list).then_some("decimal")} autocomplete="off" {size} value={text.clone()}
                    placeholder={shown.clone()} aria-invalid={experiment.fault_in(field).is_some().to_string()} {oninput} {onkeydown} />
                if !experiment.conceals_automatic {
                    if text.is_empty() {
                        <span class="auto">{ "auto" }</span>
                    } else {
                        { reset(store, setting, &if is_a_list { "auto".to_owned() } else { format!("auto {shown}") }) }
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
