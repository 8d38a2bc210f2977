//! What to run, and what comes of it.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::settings::SettingsButton;
use crate::app::{Action, Dialog, Mode, Storage, View};
use crate::examples::{self, Example};
use crate::figure::experiment::{Edit, Field};
use crate::figure::{Panel, Showing};
use crate::program::Language;
use crate::scheme::{Scheme, catalogue};
use crate::web::Store;
use crate::web::platform::browser::picked;
use crate::web::platform::hooks;
use crate::web::stage::panels::Measures;

/// Those of the short course.
const USUAL_SCHEMES: [&str; 3] = ["direct", "queue", "geometric"];

#[component]
pub fn Toolbar(store: &Store) -> Html {
    let (racing, is_a_program) =
        (store.figure().showing == Showing::Race, store.experiment().program().is_some());
    let listed = store.shows(Panel::Pseudocode);
    html! {
        <div translate="no" class="toolbar bench">
            <div class="choice">
                if racing {
                    <b>{ "Schemes" }</b>
                } else {
                    <SchemeList ..store.clone() />
                }
                { " on " }
                if !racing && is_a_program {
                    <LanguageList ..store.clone() />
                }
                <ExampleList ..store.clone() />
                if racing {
                    <SizeList ..store.clone() />
                }
            </div>
            if !racing && store.mode() == Mode::Desk {
                <Measures ..store.clone() />
            }
            <div class="tools">
                if store.view().traits().is_a_laboratory && store.mode() == Mode::Desk && !store.experiment().work.has_its_own_scheme() {
                    <button class="quiet" aria-expanded={listed.to_string()} onclick={store.send(Action::ShowPseudocode(!listed))}>{ "Pseudocode" }</button>
                }
                if !racing {
                    <SettingsButton ..store.clone() />
                } else if !is_a_program {
                    { store.opener("Find the worst", Dialog::Worst) }
                }
            </div>
        </div>
    }
}

/// The example on show, if its scheme and settings are still its own.
pub fn unchanged_example(store: &Store) -> Option<&'static Example> {
    let experiment = store.experiment();
    experiment.work.example.filter(|example| example.is_unchanged_in(&experiment.work.scenario))
}

fn listed_example(store: &Store) -> Option<&'static Example> {
    unchanged_example(store).filter(|_| !store.experiment().work.has_its_own_scheme())
}

#[component]
fn LanguageList(store: &Store) -> Html {
    let list = hooks::use_selection(
        store.experiment().language().map_or("", |language| language.definition().id),
    );
    let onchange = store.on(|event: Event| {
        let is_picked = |language: &Language| language.definition().id == picked(&event);
        Language::ALL.into_iter().find(is_picked).map(Action::Language)
    });
    html! {
        <select id="language" ref={&list.node} aria-label="Kind of program" {onchange}>
            for definition in Language::ALL.map(Language::definition) {
                { list.option(definition.id, definition.name) }
            }
        </select>
    }
}

#[component]
fn ExampleList(store: &Store) -> Html {
    let experiment = store.experiment();
    let list = hooks::use_selection(listed_example(store).map_or("", |example| example.name));
    let recent = use_memo(store.storage.clone(), Storage::recent_work);
    let (storage, racing) = (store.storage.clone(), store.view() == View::Compare);
    let onchange = store.on(move |event: Event| match storage.link_to_the_work(&picked(&event)) {
        Some(link) => {
            Some(Action::paste(&format!("#{link}{}", if racing { "&view=compare" } else { "" })))
        }
        None => Example::named(&picked(&event)).ok().map(Action::Example),
    });
    // A changed example shows as an option of its own, so that picking it again restores it.
    let other = experiment.work.example.map_or("Your own".to_owned(), |example| {
        let is_changed = !experiment.work.has_its_own_scheme();
        format!("{}{}", if is_changed { "Changed: " } else { "" }, example.title)
    });
    let listed = if experiment.program().is_some() { examples::PROGRAMS } else { &examples::ALL };
    html! {
        <select id="example" aria-label="Example" ref={&list.node} {onchange}>
            <option value="" hidden=true disabled=true selected={listed_example(store).is_none()}>{ other }</option>
            if !recent.is_empty() {
                <optgroup label="Your recent work">
                    for (name, card) in recent.iter() {
                        { list.option(name, &card.title) }
                    }
                </optgroup>
            }
            for group in listed.chunk_by(|a, b| a.group == b.group) {
                <optgroup label={group.first().map(|example| example.group)}>
                    for example in group {
                        { list.option(example.name, example.title) }
                    }
                </optgroup>
            }
        </select>
    }
}

#[component]
pub fn SizeList(store: &Store) -> Html {
    let experiment = store.experiment();
    let list = hooks::use_selection(
        &experiment.work.scenario.size.map(|size| size.to_string()).unwrap_or_default(),
    );
    let onchange = store.on(|event: Event| Action::Edit(Edit::Size(picked(&event).parse().ok())));
    let example = experiment.work.example.filter(|example| !example.sizes().is_empty());
    html! {
        <select id="size" ref={&list.node} aria-label="Size" title={if experiment.program().is_some() { "The example at another size" } else { "The example at another size, in solutions" }} hidden={example.is_none()} {onchange}>
            { list.option("", "Usual size") }
            if let Some(example) = example {
                for size in example.sizes() {
                    { list.option(&size.to_string(), &example.name_of_size(size)) }
                }
            }
        </select>
    }
}

#[component]
pub fn PatternField(store: &Store) -> Html {
    let experiment = store.experiment();
    let oninput = store.on(|event: InputEvent| {
        Action::Edit(Edit::Type(
            Field::Process,
            event.target_unchecked_into::<HtmlInputElement>().value(),
        ))
    });
    let (value, placeholder) = match () {
        () if experiment.hides_the_process() && experiment.work.draft.is_none() => {
            (String::new(), "hidden in the fog")
        }
        () if experiment.pattern_is_too_long() => {
            (experiment.text_of(Field::Process), "too long to show")
        }
        () => (experiment.text_of(Field::Process), "x3 .4 x"),
    };
    html! {
        <div class="field grows">
            <label for="pattern">{ "Pattern" }</label>
            <input id="pattern" type="text" {value} {placeholder} {oninput}
                aria-invalid={experiment.fault_in(Field::Process).is_some().to_string()}
                title="x is a solution and a dot a silent step. A number repeats; parentheses group."
                autocomplete="off" autocapitalize="off" spellcheck="false" />
        </div>
    }
}

#[component]
fn SchemeList(store: &Store) -> Html {
    let list = hooks::use_selection(store.experiment().work.scenario.scheme.id);
    let onchange = store
        .on(|event: Event| Some(Action::Edit(Edit::Scheme(Scheme::named(&picked(&event)).ok()?))));
    let (usual, rarer): (Vec<_>, Vec<_>) =
        catalogue::ALL.into_iter().partition(|scheme| USUAL_SCHEMES.contains(&scheme.id));
    html! {
        <select id="scheme" aria-label="Scheme" ref={&list.node} {onchange}>
            for scheme in usual {
                { list.option(scheme.id, scheme.name) }
            }
            <optgroup label="More schemes">
                for scheme in rarer {
                    { list.option(scheme.id, scheme.name) }
                }
            </optgroup>
            { list.option(catalogue::OWN.id, catalogue::OWN.name) }
        </select>
    }
}
