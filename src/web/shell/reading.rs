//! The choices for reading the latest file again, over its first rows if it raises a doubt.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::app::{Action, File, LogChoices};
use crate::import::Format;
use crate::web::Store;
use crate::web::platform::browser::picked;
use crate::web::platform::hooks;

#[component]
pub fn ReadingBar(store: &Store) -> Html {
    let format = store.file.as_ref().and_then(|file| file.format);
    let (list, fields) = (
        hooks::use_selection(format.map_or("", Format::name)),
        use_memo((), |()| Fields::default()),
    );
    // The fields are set only for each new reading, so that playing does not wipe out what is being typed.
    let (shown, reading) = (
        fields.clone(),
        store.file.as_ref().map(|file| (file.choices.clone(), file.first_rows.clone())),
    );
    use_effect_with((format, reading), move |(_, reading)| {
        reading.iter().for_each(|(choices, _)| shown.show(choices))
    });
    let (Some(file), Some(format)) = (store.file.as_ref().cloned(), format) else {
        return Html::default();
    };
    let alternative = file.alternative.map(|other| {
        html! { <button type="button" class="small primary" onclick={store.send(Action::Open(file.read_as(other)))}>{ if other == Format::Json { "Read as JSON" } else { "Read as a list of steps" } }</button> }
    });
    let (read, has_a_preview) = (file.clone(), !file.first_rows.is_empty());
    let onchange = store.on(move |event: Event| {
        Some(Action::Open(read.read_as(Format::named(&picked(&event)).ok()?)))
    });
    // A sandboxed frame submits no form, but Enter in a field still clicks its button.
    let (read, typed) = (file.clone(), fields.clone());
    let onclick = store.on(move |event: MouseEvent| {
        event.prevent_default();
        Action::Open(read.read_with(typed.choices()))
    });
    let field = |name: &'static str,
                 node: &NodeRef,
                 placeholder: &'static str,
                 title: &'static str| {
        html! { <label class="field" {title}>{ name }<input ref={node} type="text" size="6" autocomplete="off" {placeholder} /></label> }
    };
    let formats = Format::names().filter(|(name, format)| format.name() == *name);
    html! {
        <form translate="no" class="reading">
            { has_a_preview.then(|| preview(store, &file, &fields)) }
            <div class="field">
                <label for="format">{ "Read as" }</label>
                <select id="format" class="small" ref={&list.node} {onchange}>
                    for (name, format) in formats { { list.option(name, format.title()) } }
                </select>
            </div>
            { alternative }
            if format.has_times() || has_a_preview {
                { field("Time unit", &fields.time_unit, "none", "For times in seconds or from zero: how long one step lasts") }
                { field("Time column", &fields.time_column, "auto", "A heading, a JSON field, or a column’s number") }
                { field("Label column", &fields.label_column, "auto", "A heading, a JSON field, or a column’s number") }
                { field("Time after", &fields.time_after, "none", "Each line with this text is a solution, and the next number on it is its time") }
                <label class="field" title="The numbers are the waits between solutions"><input ref={&fields.waits} type="checkbox" />{ "Waits" }</label>
                <button class="small" {onclick}>{ "Read again" }</button>
            }
        </form>
    }
}

fn preview(store: &Store, file: &File, fields: &Fields) -> Html {
    let pick = |column: usize, name: &'static str, slot: fn(&mut LogChoices) -> &mut String| {
        let (read, typed, number) = (file.clone(), fields.clone(), (column + 1).to_string());
        let is_picked = *slot(&mut file.choices.clone()) == number;
        let label = format!("{name} in column {number}");
        let onclick = store.on(move |_| {
            let mut choices = typed.choices();
            *slot(&mut choices) = if is_picked { String::new() } else { number.clone() };
            Action::Open(read.read_with(choices))
        });
        html! { <button type="button" class="small" aria-label={label} aria-pressed={is_picked.to_string()} {onclick}>{ name }</button> }
    };
    html! {
        <div class="first-rows scrolls" role="region" aria-label="First rows" tabindex="0">
            <table>
                <thead><tr>
                    for column in 0..file.first_rows.iter().map(Vec::len).max().unwrap_or(0) {
                        <th scope="col">{ pick(column, "Times", |choices| &mut choices.time_column) }{ pick(column, "Labels", |choices| &mut choices.label_column) }</th>
                    }
                </tr></thead>
                <tbody>for row in file.first_rows.iter() { <tr>for cell in row { <td>{ cell }</td> }</tr> }</tbody>
            </table>
        </div>
    }
}

#[derive(Clone, Default)]
struct Fields {
    time_unit: NodeRef,
    time_column: NodeRef,
    label_column: NodeRef,
    time_after: NodeRef,
    waits: NodeRef,
}

impl Fields {
    fn texts(&self) -> [Option<HtmlInputElement>; 4] {
        [&self.time_unit, &self.time_column, &self.label_column, &self.time_after]
            .map(NodeRef::cast)
    }

    fn choices(&self) -> LogChoices {
        let [time_unit, time_column, label_column, time_after] =
            self.texts().map(|field| field.map(|input| input.value()).unwrap_or_default());
        let waits = self.waits.cast::<HtmlInputElement>().is_some_and(|input| input.checked());
        LogChoices { time_unit, time_column, label_column, time_after, waits }
    }

    fn show(&self, choices: &LogChoices) {
        let texts =
            [&choices.time_unit, &choices.time_column, &choices.label_column, &choices.time_after];
        for (field, text) in self.texts().iter().zip(texts) {
            field.iter().for_each(|field| field.set_value(text));
        }
        self.waits
            .cast::<HtmlInputElement>()
            .iter()
            .for_each(|input| input.set_checked(choices.waits));
    }
}
