//! The editor of Python, with a gutter for what a run has to say of each line.

use std::sync::Arc;

use web_sys::{Element, HtmlTextAreaElement};
use yew::prelude::*;

use super::indenting;
use super::picture::tone;
use crate::app::Action;
use crate::figure::experiment::{LONGEST_EDITED, Script};
use crate::lesson::tokens;
use crate::scene::code::Marker;
use crate::web::Store;
use crate::web::platform::browser;

#[derive(Clone, Default, PartialEq)]
pub struct Gutter {
    pub markers: Vec<Marker>,
    /// The one whose line is lit.
    pub chosen: Option<Marker>,
    pub are_numbered: bool,
    pub faulty: Option<usize>,
    /// From the first line on: its share of the longest wait, and whether a click can run to it.
    pub lines: Vec<(Option<(f64, String)>, bool)>,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    /// The text area's name.
    pub name: &'static str,
    pub source: AttrValue,
    pub gutter: Gutter,
    pub onedit: Callback<String>,
    pub onrun: Callback<()>,
}

#[component]
pub fn PythonEditor(Props { store, name, source, gutter, onedit, onrun }: &Props) -> Html {
    let (rows, send) = (use_node_ref(), use_memo((), |()| store.on(|action: Action| action)));
    let is_too_long = source.len() > LONGEST_EDITED;
    let lines =
        use_memo(source.clone(), |source| coloured_lines(if is_too_long { "" } else { source }));
    let Gutter { markers, chosen, are_numbered, faulty, .. } = gutter;
    use_effect_with((rows.clone(), chosen.map(|it| it.line).or(*faulty)), |(rows, line)| {
        reveal(rows, *line);
    });
    if is_too_long {
        return html! { <p class="note">{ "This file is too long to show here. Run it with the command." }</p> };
    }
    let row = |(number, code): (usize, &Html)| {
        let here = markers.iter().filter(|marker| marker.line == number);
        let (share, has_run) = gutter.lines.get(number - 1).cloned().unwrap_or_default();
        html! {
            <Row {number} code={code.clone()} markers={here.copied().collect::<Vec<_>>()} are_numbered={*are_numbered}
                chosen={chosen.filter(|chosen| chosen.line == number)} is_faulty={*faulty == Some(number)}
                {share} send={has_run.then(|| Callback::clone(&send))} />
        }
    };
    let onrun = onrun.clone();
    let onkeydown = move |event| press(&event).into_iter().for_each(|()| onrun.emit(()));
    let oninput = onedit
        .reform(|event: InputEvent| event.target_unchecked_into::<HtmlTextAreaElement>().value());
    html! {
        <div class="listed scrolls">
            <textarea aria-label={*name} aria-invalid={faulty.is_some().to_string()} value={source}
                {oninput} {onkeydown} autocomplete="off" autocapitalize="off" spellcheck="false" />
            <ol ref={rows}>{ for (1..).zip(lines.iter()).map(row) }</ol>
        </div>
    }
}

/// Scrolls to a line, but never away from what is being typed.
fn reveal(rows: &NodeRef, line: Option<usize>) -> Option<()> {
    let rows = rows.cast::<Element>()?;
    let is_typing = rows.parent_element()?.query_selector("textarea:focus").ok()?.is_some();
    let row = rows.query_selector(&format!(":scope > :nth-child({})", line?)).ok()??;
    (!is_typing).then(|| browser::reveal_in_its_panel(&row))
}

/// Indents, and tells whether the key asks to run the code.
fn press(event: &KeyboardEvent) -> Option<()> {
    let field = event.target_unchecked_into::<HtmlTextAreaElement>();
    if event.ctrl_key() || event.meta_key() || event.alt_key() || event.is_composing() {
        return (event.key() == "Enter" && !event.is_composing()).then_some(());
    }
    let selected = field.selection_start().ok()?? as usize..field.selection_end().ok()?? as usize;
    let (range, text) =
        indenting::change(&field.value(), selected.clone(), &event.key(), event.shift_key())?;
    event.prevent_default();
    let start = range.start as u32;
    field.set_selection_range(start, range.end as u32).ok()?;
    browser::type_over(&text);
    if event.key() == "Tab" && !selected.is_empty() {
        field.set_selection_start(Some(start)).ok()?;
    }
    None
}

/// Each line in its colours. They show through the text area, whose own letters are clear.
fn coloured_lines(source: &str) -> Vec<Html> {
    let (mut lines, mut line) = (Vec::new(), Vec::new());
    for (class, text) in tokens("python", source) {
        for (place, piece) in text.split('\n').enumerate() {
            if place > 0 {
                lines.push(line.drain(..).collect());
            }
            line.push(html! { <span {class}>{ piece }</span> });
        }
    }
    lines.push(line.into_iter().collect());
    lines
}

#[derive(PartialEq, Properties)]
struct Line {
    number: usize,
    code: Html,
    markers: Vec<Marker>,
    are_numbered: bool,
    chosen: Option<Marker>,
    is_faulty: bool,
    share: Option<(f64, String)>,
    /// Only for a line that runs.
    send: Option<Callback<Action>>,
}

#[component]
fn Row(line: &Line) -> Html {
    let &Line { number, chosen, is_faulty, .. } = line;
    let marker = |marker: &Marker| {
        let name = if line.are_numbered { format!("M[{}]", marker.lane) } else { "M".to_owned() };
        html! { <b class={tone(marker.color)} role="img" aria-label={name}>{ line.are_numbered.then_some(marker.lane) }</b> }
    };
    let class = classes!(chosen.map(|chosen| tone(chosen.color)), is_faulty.then_some("faulty"));
    html! {
        <li {class} aria-current={chosen.map(|_| "step")}>
            <span class="share">
                if let Some((share, percent)) = &line.share {
                    <svg aria-hidden="true"><rect width={format!("{:.1}%", 100.0 * share)} height="100%" /></svg>{ percent }
                }
            </span>
            <span class="markers">{ for line.markers.iter().map(marker) }</span>
            if let Some(send) = &line.send {
                <button class="line" aria-label={format!("Run to line {number}")} title="Go to the next tick on which this line runs"
                    onclick={send.reform(move |_| Action::RunTo(number))}>{ number }</button>
            } else {
                <span class="line">{ number }</span>
            }
            <pre aria-hidden="true">{ line.code.clone() }</pre>
        </li>
    }
}

#[derive(PartialEq, Properties)]
pub struct Runnable {
    pub store: Store,
    /// Without a scheme's code, it is the program that runs.
    #[prop_or_default]
    pub scheme: Option<Arc<str>>,
}

/// A scheme that is allowed runs by itself, and has no use for Run.
#[component]
pub fn RunAndStop(Runnable { store, scheme }: &Runnable) -> Html {
    let (experiment, send) = (store.experiment(), |script| store.send(Action::Script(script)));
    let is_allowed = scheme.as_ref().is_some_and(|code| experiment.may_run(code));
    html! {
        <div class="tools running">
            <button class="small" aria-disabled={is_allowed.to_string()} title={if is_allowed { "It runs by itself after each change" } else { "Ctrl Enter" }}
                onclick={send(scheme.clone().map_or(Script::Run, Script::Allow))}>{ "Run" }</button>
            if let Some(running) = experiment.running().filter(|running| running.loaded.is_some() || !experiment.is_searching()) {
                if !experiment.is_searching() {
                    <button class="small" onclick={send(Script::Stop)}>{ "Stop" }</button>
                }
                if let Some(share) = running.loaded {
                    <progress aria-label="Loading Python" value={(share < 1.0).then(|| format!("{share:.3}"))} />
                }
                <span class="note">{ if running.loaded.is_some() { "Loading Python…" } else { "Running…" } }</span>
            }
        </div>
    }
}
