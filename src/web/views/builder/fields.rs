//! The fields of the chosen step.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::app::{Action, Build, Dialog, panels_on_offer};
use crate::figure::{Panel, Showing};
use crate::lesson::{Click, Dial, Slide, Slot};
use crate::link::Named;
use crate::web::Store;
use crate::web::platform::{browser, hooks};
use crate::web::views::step::take_away;

pub fn fields(store: &Store, slide: &Slide) -> Html {
    // A text area has its value in the same property.
    let typing = |slot| {
        store.on(move |event: InputEvent| {
            Action::Build(Build::Type(
                slot,
                event.target_unchecked_into::<HtmlInputElement>().value(),
            ))
        })
    };
    let line = |name: &'static str, slot: Slot, placeholder: &'static str| {
        html! {
            <>
                <label for={slot.name()}>{ name }</label>
                <input id={slot.name()} type="text" autocomplete="off" {placeholder} value={slide.get(slot).to_owned()} oninput={typing(slot)} />
            </>
        }
    };
    let area = |name: &'static str, slot: Slot, rows: &'static str, placeholder: &'static str| {
        html! {
            <>
                <label for={slot.name()}>{ name }</label>
                <textarea id={slot.name()} {rows} {placeholder} value={slide.get(slot).to_owned()} oninput={typing(slot)} />
            </>
        }
    };
    let dials = match store.figure().showing {
        Showing::Stage => Dial::on_offer(store.experiment()),
        _ => Vec::new(),
    };
    let has_strayed = store.study().is_some_and(|study| study.has_strayed());
    html! {
        <div class="slide">
            { line("Heading", Slot::Heading, "") }
            { area("Remarks", Slot::Remarks, "4", "Markdown, with $formulas$ and figures such as {{delay}}") }
            <div class="fault">
                if let Some(fault) = &store.builder.fault {
                    <p class="error" role="alert">{ fault.to_string() }</p>
                }
            </div>
            { area("Notes", Slot::Notes, "2", "For you alone. They are never projected.") }
            { line("Address", Slot::Link, "Paste one, or leave it empty for text alone") }
            if store.shows_a_run() || !slide.get(Slot::Until).is_empty() {
                <label for="each-click">{ "A click" }</label>
                <div class="tools">
                    <ClickList ..store.clone() />
                    if store.study().and_then(|study| study.page.staging.as_ref()?.walk).is_some() || !slide.get(Slot::Until).is_empty() {
                        { line("until tick", Slot::Until, "end") }
                    }
                </div>
            }
            if store.figure().showing == Showing::Stage || !slide.get(Slot::Highlight).is_empty() {
                { line("Highlight", Slot::Highlight, "such as buffer, zone 2 or lane 3") }
            }
            if !dials.is_empty() || !slide.get(Slot::Dial).is_empty() {
                <label for={Slot::Dial.name()}>{ "Dial" }</label>
                <input id={Slot::Dial.name()} type="text" list="dials" autocomplete="off" value={slide.get(Slot::Dial).to_owned()} oninput={typing(Slot::Dial)}
                    placeholder={dials.first().map(|first| format!("A slider for a setting, such as {}", first.name))} />
                <datalist id="dials">
                    for setting in &dials {
                        <option value={setting.name} />
                    }
                </datalist>
            }
            <div class="tools" role="group" aria-label="Panels">{ for panels_on_offer(store.figure()).iter().map(|&panel| switch(store, panel)) }</div>
            <div class="tools">
                if store.figure().showing != Showing::Nothing {
                    <button class="small" disabled={!has_strayed} title="Start the step as the preview is now" onclick={store.send(Action::Build(Build::Replace))}>{ "Keep this moment" }</button>
                }
                { take_away(store) }
                { store.opener("How to write", Dialog::WritingALesson) }
            </div>
        </div>
    }
}

fn switch(store: &Store, panel: Panel) -> Html {
    let checked = store.shows(panel);
    let onchange = store.on(move |_: Event| Action::Build(Build::Panel(panel, !checked)));
    html! { <label key={panel.name()} class="field"><input type="checkbox" {checked} {onchange} />{ panel.title() }</label> }
}

#[component]
fn ClickList(store: &Store) -> Html {
    let walk = store.study().and_then(|study| study.page.staging.as_ref()?.walk);
    let list = hooks::use_selection(walk.map_or("step", |walk| walk.click.name()));
    let onchange =
        store.on(|event: Event| Action::Build(Build::Type(Slot::Clicker, browser::picked(&event))));
    html! {
        <select id="each-click" ref={&list.node} {onchange}>
            { list.option("step", "goes to the next step") }
            for (name, click) in Click::names() {
                { list.option(name, &if click == Click::Play { "plays the run".to_owned() } else { format!("goes on one {name}") }) }
            }
        </select>
    }
}
