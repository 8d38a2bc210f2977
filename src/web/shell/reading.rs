//! The choices for reading the latest file again: its format, and a unit for its times.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::app::{Action, File};
use crate::format::Format;
use crate::web::Store;
use crate::web::platform::browser::picked;
use crate::web::platform::hooks;

#[component]
pub fn ReadingBar(store: &Store) -> Html {
    let file = store.file();
    let format = file.and_then(|file| file.format);
    let (list, unit) = (hooks::use_selection(format.map_or("", Format::name)), use_node_ref());
    // The field is set only for each new reading, so that playing does not wipe out what is being typed.
    use_effect_with(
        (unit.clone(), format, file.map(|file| file.time_unit.clone())),
        |(unit, _, text)| {
            unit.cast::<HtmlInputElement>()
                .zip(text.as_ref())
                .inspect(|(field, text)| field.set_value(text));
        },
    );
    let (Some(file), Some(format)) = (file.cloned(), format) else { return Html::default() };
    let open = |file: File| Action::Open(file);
    let alternative = file.alternative.map(|other| {
        html! { <button type="button" class="small primary" onclick={store.send(open(file.read_as(other)))}>{ if other == Format::Json { "Read as JSON" } else { "Read as a list of steps" } }</button> }
    });
    let (own, field) = (file.clone(), unit.clone());
    let onchange =
        store.on(move |event: Event| Some(open(own.read_as(Format::named(&picked(&event)).ok()?))));
    // A sandboxed frame submits no form, but Enter in a field still clicks its button.
    let onclick = store.on(move |event: MouseEvent| {
        event.prevent_default();
        let mut file = file.read_as(format);
        file.time_unit = field.cast::<HtmlInputElement>()?.value();
        Some(open(file))
    });
    let formats = Format::names().filter(|(name, format)| format.name() == *name);
    html! {
        <form translate="no" class="reading">
            <div class="field">
                <label for="format">{ "Read as" }</label>
                <select id="format" class="small" ref={&list.node} {onchange}>
                    for (name, format) in formats { { list.option(name, format.title()) } }
                </select>
            </div>
            { alternative }
            if format.has_times() {
                <div class="field" title="For times in seconds or from zero: how long one step lasts">
                    <label for="time-unit">{ "Time unit" }</label>
                    <input id="time-unit" ref={unit} type="text" inputmode="decimal" size="8" autocomplete="off" placeholder="none" />
                </div>
                <button class="small" {onclick}>{ "Read again" }</button>
            }
        </form>
    }
}
