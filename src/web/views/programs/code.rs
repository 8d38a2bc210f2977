//! A Python program: its editor, with the simulations in the gutter, and one of them in detail.

use std::rc::Rc;

use web_sys::{Element, HtmlTextAreaElement};
use yew::prelude::*;

use crate::web::parts::indenting;
use crate::app::{Action, Mode};
use crate::error::Error;
use crate::figure::experiment::{Field, LONGEST_EDITED, Script};
use crate::lesson::tokens;
use crate::program::Language;
use crate::python::{Recording, Variable};
use crate::scene::code::{self, Marker, Stall, State};
use crate::web::Store;
use crate::web::parts::picture::tone;
use crate::web::platform::browser;

#[component]
pub fn Code(store: &Store) -> Html {
    let experiment = store.experiment();
    let (run, moment) = (&experiment.run, experiment.run.moment(store.tick()));
    // The run is kept, so that no other can have its address.
    let stall = use_memo(Rc::as_ptr(run), |_| (Stall::of(run), Rc::clone(run)));
    let (rows, send) = (use_node_ref(), use_memo((), |()| store.on(|action: Action| action)));
    let (source, lane) =
        (experiment.source().unwrap_or_default(), experiment.inspected_lane(&moment));
    let lines = use_memo(source.to_owned(), |source| coloured_lines(source));
    let recorded = run.tape.as_ref().is_some_and(|tape| *tape.program.text == *source);
    let recording = Recording::behind(run).filter(|_| recorded);
    let markers = if recorded { code::markers(run, &moment) } else { Vec::new() };
    let stall = stall.0.as_ref().filter(|_| recorded && experiment.shows_what_is_ahead());
    let chosen = markers.iter().find(|marker| marker.lane == lane);
    let fault = experiment.fault_in(Field::Process).or(recording.and_then(|it| it.fault.as_ref()));
    let faulty = fault.and_then(Error::line);
    use_effect_with(
        (rows.clone(), faulty, chosen.map(|chosen| chosen.line)),
        |(rows, faulty, line)| {
            reveal(rows, line.or(*faulty));
        },
    );
    if source.len() > LONGEST_EDITED {
        return html! { <p class="note">{ "This file is too long to show here. Run it with the command." }</p> };
    }
    let row = |(number, code): (usize, &Html)| {
        let here = markers.iter().filter(|marker| marker.line == number);
        html! {
            <Row {number} code={code.clone()} markers={here.copied().collect::<Vec<_>>()} are_numbered={run.has().zones}
                chosen={chosen.filter(|chosen| chosen.line == number).copied()} is_faulty={faulty == Some(number)}
                share={stall.and_then(|stall| stall.share(number))}
                send={recording.is_some_and(|it| it.journal.has_run(number)).then(|| Callback::clone(&send))} />
        }
    };
    let oninput = store.on(|event: InputEvent| {
        Action::Script(Script::Type(event.target_unchecked_into::<HtmlTextAreaElement>().value()))
    });
    let state = State::of(run, &moment, lane).filter(|_| recorded);
    html! {
        <div class="code" role="region" aria-label="Code">
            <div class="listed scrolls">
                <textarea aria-label="Program" aria-invalid={fault.is_some().to_string()} value={source.to_owned()}
                    {oninput} onkeydown={store.on(press)} autocomplete="off" autocapitalize="off" spellcheck="false" />
                <ol ref={rows}>{ for (1..).zip(lines.iter()).map(row) }</ol>
            </div>
            <p class="note key">{ stall.map(Stall::key) }</p>
            <div class={classes!("state", "scrolls", state.as_ref().map(|state| tone(state.color)))} role="group" aria-label="Variables" tabindex="0">
                if let Some(fault) = fault.filter(|_| !recorded) {
                    <p class="error">{ fault.to_string() }</p>
                }
                if let Some(State { name, place, variables, .. }) = &state {
                    <p><b>{ name }</b>{ place }</p>
                    <ul>{ for variables.iter().map(variable) }</ul>
                }
                if store.study().is_none() && store.mode() == Mode::Desk {
                    <p class="note">{ Language::Python.definition().help }{ recording.map(|it| format!(" This is Python {}.", it.python)) }</p>
                }
            </div>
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

fn press(event: KeyboardEvent) -> Option<Action> {
    let field = event.target_unchecked_into::<HtmlTextAreaElement>();
    if event.ctrl_key() || event.meta_key() || event.alt_key() || event.is_composing() {
        return (event.key() == "Enter" && !event.is_composing())
            .then_some(Action::Script(Script::Run));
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

#[component]
pub fn RunAndStop(store: &Store) -> Html {
    let send = |script| store.send(Action::Script(script));
    html! {
        <div class="tools running">
            <button class="small" title="Ctrl Enter" onclick={send(Script::Run)}>{ "Run" }</button>
            if let Some(running) = store.experiment().running() {
                <button class="small" onclick={send(Script::Stop)}>{ "Stop" }</button>
                if let Some(share) = running.loaded {
                    <progress aria-label="Loading Python" value={(share < 1.0).then(|| format!("{share:.3}"))} />
                }
                <span class="note">{ if running.loaded.is_some() { "Loading Python…" } else { "Running…" } }</span>
            }
        </div>
    }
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

fn variable(&Variable { name, value, is_changed }: &Variable) -> Html {
    html! {
        <li class={is_changed.then_some("changed")}>
            <span>{ name }{ " = " }</span>{ &value.text }
            if is_changed {
                <span class="unseen">{ ", just changed" }</span>
            }
        </li>
    }
}
