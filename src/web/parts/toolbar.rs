//! What to run: the example or pattern, the scheme and its settings, and a line about them.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::settings::SettingsForm;
use crate::analysis::compare::Entry;
use crate::app::{Action, Edit, Field, Message, View};
use crate::examples::{self, Example};
use crate::program::Language;
use crate::scheme::{Scheme, catalogue};
use crate::web::Store;
use crate::web::platform::browser::picked;
use crate::web::platform::hooks;

#[component]
pub fn Toolbar(store: &Store) -> Html {
    html! {
        <div class="toolbar">
            if store.view() == View::Programs {
                <LanguageList ..store.clone() />
            }
            <ExampleList ..store.clone() />
            <SizeList ..store.clone() />
            if store.experiment().program().is_none() {
                <PatternField ..store.clone() />
            }
            if store.view() != View::Compare {
                <SchemeList ..store.clone() />
                <SettingsForm ..store.clone() />
            }
        </div>
    }
}

/// The example on show, if its scheme and settings are still its own.
fn unchanged_example(store: &Store) -> Option<&'static Example> {
    let experiment = store.experiment();
    experiment.work.example.filter(|example| example.is_unchanged_in(&experiment.work.scenario))
}

#[component]
fn LanguageList(store: &Store) -> Html {
    let list =
        hooks::use_selection(store.experiment().language().map_or("", |own| own.definition().id));
    let onchange = store.on(|event: Event| {
        let is_picked = |own: &Language| own.definition().id == picked(&event);
        Language::ALL.into_iter().find(is_picked).map(Action::Language)
    });
    html! {
        <select id="language" ref={list} aria-label="Kind of program" {onchange}>
            for definition in Language::ALL.map(Language::definition) {
                <option value={definition.id}>{ definition.name }</option>
            }
        </select>
    }
}

#[component]
fn ExampleList(store: &Store) -> Html {
    let experiment = store.experiment();
    let list = hooks::use_selection(unchanged_example(store).map_or("", |example| example.name));
    let onchange =
        store.on(|event: Event| Some(Action::Example(Example::named(&picked(&event)).ok()?)));
    // A changed example shows as an option of its own, so that picking it again restores it.
    let other = experiment
        .work
        .example
        .map_or("Your own".to_owned(), |example| format!("Changed: {}", example.title));
    let listed =
        if experiment.program().is_some() { &examples::PROGRAMS[..] } else { &examples::ALL };
    html! {
        <div class="field">
            <label for="example">{ "Example" }</label>
            <select id="example" ref={list} {onchange}>
                <option value="" hidden=true disabled=true>{ other }</option>
                for group in listed.chunk_by(|a, b| a.group == b.group) {
                    <optgroup label={group.first().map(|example| example.group)}>
                        for example in group {
                            <option value={example.name}>{ example.title }</option>
                        }
                    </optgroup>
                }
            </select>
        </div>
    }
}

#[component]
fn SizeList(store: &Store) -> Html {
    let experiment = store.experiment();
    let list = hooks::use_selection(
        &experiment.work.scenario.size.map(|size| size.to_string()).unwrap_or_default(),
    );
    let onchange = store.on(|event: Event| Action::Edit(Edit::Size(picked(&event).parse().ok())));
    let example = experiment.work.example.filter(|example| !example.sizes().is_empty());
    html! {
        <select id="size" ref={list} aria-label="Size" title={if experiment.program().is_some() { "The example at another size" } else { "The example at another size, in solutions" }} hidden={example.is_none()} {onchange}>
            <option value="">{ "Size" }</option>
            if let Some(example) = example {
                for size in example.sizes() {
                    <option value={size.to_string()}>{ example.name_of_size(size) }</option>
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
    let placeholder = if experiment.pattern_is_too_long() { "too long to show" } else { "x3 .4 x" };
    html! {
        <div class="field grows">
            <label for="pattern">{ "Pattern" }</label>
            <input id="pattern" type="text" value={experiment.text_of(Field::Process)} {placeholder} {oninput}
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
    html! {
        <div class="field">
            <label for="scheme">{ "Scheme" }</label>
            <select id="scheme" ref={list} {onchange}>
                for scheme in catalogue::ALL {
                    <option value={scheme.id}>{ scheme.name }</option>
                }
            </select>
        </div>
    }
}

/// The latest error or notice, or the progress of a long computation.
fn message(store: &Store) -> Option<Html> {
    if let Some((what, share)) =
        store.progress().filter(|_| !matches!(store.message(), Some(Message::Error(_))))
    {
        return Some(html! {
            <p key="progress"><progress aria-label={what} value={format!("{share:.3}")} />{ format!(" {what}…") }</p>
        });
    }
    Some(match store.message()? {
        Message::Error(error) => {
            html! { <p key="error" class="error" role="alert">{ error.to_string() }</p> }
        }
        Message::Notice(notice) => {
            html! { <p key="notice" class="notice" aria-live="polite">{ notice }</p> }
        }
    })
}

/// The message on a line of its own, where there is no caption to hold it.
pub fn message_line(store: &Store) -> Option<Html> {
    message(store).map(|line| html! { <div class="caption">{ line }</div> })
}

/// One line that is always there, so that a message never pushes the stage around.
#[component]
pub fn Caption(store: &Store) -> Html {
    let experiment = store.experiment();
    let usual = || match store.view() {
        View::Compare => {
            let own =
                store.compare.entries().map(Entry::choices).find(|choices| !choices.is_empty());
            let own = own.map(|choices| {
                format!(" The row “as set” has the playground's settings: {choices}.")
            });
            html! { <p>{ "Every scheme at its default settings. Choose in the table which of them race." }{ own }</p> }
        }
        _ if experiment.hides_future() => {
            html! { <p>{ "An exercise: what lies ahead is hidden. Predict it, then step." }</p> }
        }
        _ => html! {
            <p>
                { unchanged_example(store).filter(|_| experiment.work.scenario.size.is_none()).map(|example| example.point) }
                if let Some(program) = experiment.program() {
                    { program.warnings().join(" ") }
                } else {
                    <span class="note">{ " Click or drag on the top row to draw." }</span>
                }
            </p>
        },
    };
    html! {
        <div class="caption">
            { message(store).unwrap_or_else(usual) }
            <button class="small" disabled={!experiment.can_undo()} onclick={store.send(Action::Edit(Edit::Undo))}>{ "Undo" }</button>
            <button class="small" disabled={!experiment.can_redo()} onclick={store.send(Action::Edit(Edit::Redo))}>{ "Redo" }</button>
            if store.view() == View::Playground {
                <button class="small" title="Search for a small process that respects the scheme's bounds and still breaks its guarantee"
                    disabled={experiment.run.bound().is_none()} onclick={store.send(Action::BreakIt(!experiment.is_breaking()))}>{ if experiment.is_breaking() { "Cancel" } else { "Break it" } }</button>
            }
        </div>
    }
}
