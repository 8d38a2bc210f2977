//! The choices for reading the latest file again, with its rows or its lines to pick from.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::app::{Action, File};
use crate::error::Result;
use crate::import::{Format, Line, Numbers, Options, Preview, Way};
use crate::web::Store;
use crate::web::platform::browser::picked;
use crate::web::platform::hooks;
use crate::words::{counted, grouped};

#[component]
pub fn ReadingBar(store: &Store) -> Html {
    let format = store.file.as_ref().and_then(|file| file.format);
    let list = hooks::use_selection(format.map_or("", Format::name));
    let (fields, bar) = (use_memo((), |()| Fields::default()), use_node_ref());
    // The fields are set only for each new reading, so that playing does not wipe out what is being typed.
    let reading = store.file.as_ref().map(|file| (file.options.clone(), file.preview.clone()));
    let (shown, node) = (fields.clone(), bar.clone());
    use_effect_with((format, reading), move |(_, reading)| {
        let Some((options, preview)) = reading else { return };
        shown.show(options);
        if let Some(bar) = node.cast::<web_sys::Element>().filter(|_| **preview != Preview::Nothing)
        {
            let nearest = web_sys::ScrollIntoViewOptions::new();
            nearest.set_block(web_sys::ScrollLogicalPosition::Nearest);
            bar.scroll_into_view_with_scroll_into_view_options(&nearest);
        }
    });
    let (Some(file), Some(format)) = (store.file.as_ref(), format) else {
        return Html::default();
    };
    let read = file.clone();
    let onchange = store.on(move |event: Event| {
        Some(Action::Open(read.read_as(Format::named(&picked(&event)).ok()?)))
    });
    let field = |name: &'static str,
                 node: &NodeRef,
                 placeholder: &'static str,
                 title: &'static str| {
        html! { <label class="field" {title}>{ name }<input ref={node} type="text" size="6" autocomplete="off" spellcheck="false" {placeholder} /></label> }
    };
    let way = |Way { name, options, outcome }: &Way| {
        html! {
            <li>
                <button type="button" class="small" onclick={store.send(Action::Open(file.read_with(options.clone())))}>{ format!("Read as {name}") }</button>
                <span class="note">{ outcome }</span>
            </li>
        }
    };
    let (picker, has_lines, again) = match &*file.preview {
        Preview::Nothing => (None, false, None),
        Preview::Rows(rows) => (Some(columns(store, file, &fields, rows)), false, None),
        Preview::Lines { shown, taken, total } => {
            let again = (*taken > 0).then(|| format!("Read {}", counted(*taken, "line")));
            (Some(lines(store, file, shown, *taken, *total)), true, again)
        }
    };
    let formats = Format::names().filter(|(name, format)| format.name() == *name);
    html! {
        <form translate="no" ref={bar} class={classes!("reading", picker.is_some().then_some("picking"))}>
            if !file.ways.is_empty() {
                <ul class="readings">for each in &file.ways { { way(each) } }</ul>
            }
            { picker }
            <div class="field">
                <label for="format">{ "Read as" }</label>
                <select id="format" class="small" ref={&list.node} {onchange}>
                    for (name, format) in formats { { list.option(name, format.title()) } }
                </select>
            </div>
            if format.has_times() || has_lines {
                { field("Match", &fields.matching, "all", "A regular expression: only lines that match are solutions, and its first group is the time") }
                { field("Time unit", &fields.time_unit, "auto", "How long one step lasts, in the unit of the file’s times") }
                if !has_lines {
                    { field("Time column", &fields.time_column, "auto", "A heading, a JSON field, or a column’s number") }
                    { field("Label column", &fields.label_column, "auto", "A heading, a JSON field, or a column’s number") }
                }
                <label class="field" title="The numbers are the waits between solutions"><input ref={&fields.waits} type="checkbox" />{ "Waits" }</label>
                // A sandboxed frame submits no form, but Enter in a field still clicks its button.
                <button class={classes!("small", again.is_some().then_some("primary"))} onclick={read_again(store, file, &fields, |_| {})}>
                    { again.unwrap_or_else(|| "Read again".to_owned()) }
                </button>
            }
        </form>
    }
}

/// With what is in the fields, and one more change.
fn read_again(
    store: &Store,
    file: &File,
    fields: &Fields,
    change: impl Fn(&mut Options) + 'static,
) -> Callback<MouseEvent> {
    let (file, fields) = (file.clone(), fields.clone());
    store.on(move |event: MouseEvent| {
        event.prevent_default();
        let options = fields.options(&file.options).map(|options| options.and(&change));
        options.map_or_else(Action::Fail, |options| Action::Open(file.read_with(options)))
    })
}

fn columns(store: &Store, file: &File, fields: &Fields, rows: &[Vec<String>]) -> Html {
    const ROLES: [&str; 3] = ["Times", "Labels", "Leave out"];
    let pick = |column: usize, role: usize| {
        let (number, chosen) = ((column + 1).to_string(), &file.options);
        let holders = [
            chosen.time_column.as_slice(),
            chosen.label_column.as_slice(),
            &chosen.ignored_columns,
        ];
        let is_picked = holders[role].contains(&number);
        let label = format!("{} in column {number}", ROLES[role]).replace("out in", "out");
        let onclick = read_again(store, file, fields, move |options| {
            // A column has one role at a time.
            options.time_column.take_if(|given| *given == number);
            options.label_column.take_if(|given| *given == number);
            options.ignored_columns.retain(|given| *given != number);
            match role {
                _ if is_picked => {}
                0 => options.time_column = Some(number.clone()),
                1 => options.label_column = Some(number.clone()),
                _ => options.ignored_columns.push(number.clone()),
            }
        });
        html! { <button type="button" class="small" aria-label={label} aria-pressed={is_picked.to_string()} {onclick}>{ ROLES[role] }</button> }
    };
    html! {
        <div class="first-rows scrolls" role="region" aria-label="First rows" tabindex="0">
            <table>
                <thead><tr>
                    for column in 0..rows.iter().map(Vec::len).max().unwrap_or(0) {
                        <th scope="col">for role in 0..ROLES.len() { { pick(column, role) } }</th>
                    }
                </tr></thead>
                <tbody>for row in rows { <tr>for cell in row { <td>{ cell }</td> }</tr> }</tbody>
            </table>
        </div>
    }
}

fn lines(store: &Store, file: &File, shown: &[Line], taken: u64, total: u64) -> Html {
    let line = |line: &Line| {
        let (file, number) = (file.clone(), line.number);
        html! {
            <li>
                <button type="button" aria-pressed={line.is_taken.to_string()} disabled={line.text.trim().is_empty()}
                    onclick={store.on(move |_| Action::Open(file.picking(number)))}>
                    <span class="note">{ number }</span>{ &line.text }
                </button>
                if line.folded > 0 {
                    <span class="note">{ format!("and {}", counted(line.folded, "more line")) }</span>
                }
            </li>
        }
    };
    let heading = match file.options.matching {
        Some(_) => {
            format!("{} taken, and {} left out.", counted(taken, "line"), grouped(total - taken))
        }
        None => "If this is a solver’s log, click a line that tells of a solution and its time."
            .to_owned(),
    };
    html! {
        <div class="lines">
            <p role="status">{ heading }</p>
            <ol class="scrolls" aria-label="Lines">for each in shown { { line(each) } }</ol>
        </div>
    }
}

#[derive(Clone, Default)]
struct Fields {
    matching: NodeRef,
    time_unit: NodeRef,
    time_column: NodeRef,
    label_column: NodeRef,
    waits: NodeRef,
}

impl Fields {
    fn texts(&self) -> [Option<HtmlInputElement>; 4] {
        [&self.matching, &self.time_unit, &self.time_column, &self.label_column].map(NodeRef::cast)
    }

    /// What has no field stays as it was, but a step list has no such choices.
    fn options(&self, before: &Options) -> Result<Options> {
        let [matching, time_unit, time_column, label_column] = self
            .texts()
            .map(|field| field.map(|input| input.value()).filter(|text| !text.trim().is_empty()));
        let waits = self.waits.cast::<HtmlInputElement>().is_some_and(|input| input.checked());
        Ok(Options {
            format: before.format.filter(|format| format.has_times()),
            matching,
            time_unit: time_unit.as_deref().map(Options::parse_time_unit).transpose()?,
            time_column,
            label_column,
            numbers: waits
                .then_some(Numbers::Waits)
                .or(before.numbers.filter(|&numbers| numbers == Numbers::Times)),
            ..before.clone()
        })
    }

    fn show(&self, options: &Options) {
        let unit = options.time_unit.map(|unit| unit.to_string());
        let texts = [&options.matching, &unit, &options.time_column, &options.label_column];
        for (field, text) in self.texts().iter().zip(texts) {
            field.iter().for_each(|field| field.set_value(text.as_deref().unwrap_or_default()));
        }
        let waits = self.waits.cast::<HtmlInputElement>();
        waits.iter().for_each(|input| input.set_checked(options.numbers == Some(Numbers::Waits)));
    }
}
