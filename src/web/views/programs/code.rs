//! A Python program: its editor, with the simulations in the gutter, and one of them in detail.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::{Action, Mode};
use crate::error::Error;
use crate::figure::experiment::{Field, Script};
use crate::program::Language;
use crate::python::{Recording, Variable};
use crate::scene::code::{self, Stall, State};
use crate::web::Store;
use crate::web::parts::picture::tone;
use crate::web::parts::python::{Gutter, PythonEditor};

#[component]
pub fn Code(store: &Store) -> Html {
    let experiment = store.experiment();
    let (run, moment) = (&experiment.run, experiment.run.moment(store.tick()));
    // The run is kept, so that no other can have its address.
    let stall = use_memo(Rc::as_ptr(run), |_| (Stall::of(run), Rc::clone(run)));
    let (source, lane) =
        (experiment.source().unwrap_or_default(), experiment.inspected_lane(&moment));
    let recorded = run.tape.as_ref().is_some_and(|tape| *tape.program.text == *source);
    let recording = Recording::behind(run).filter(|_| recorded);
    let markers = if recorded { code::markers(run, &moment) } else { Vec::new() };
    let stall = stall.0.as_ref().filter(|_| recorded && experiment.shows_what_is_ahead());
    let fault = experiment.fault_in(Field::Process).or(recording.and_then(|it| it.fault.as_ref()));
    let of_a_line = |line| {
        (stall.and_then(|it| it.share(line)), recording.is_some_and(|it| it.journal.has_run(line)))
    };
    let gutter = Gutter {
        chosen: markers.iter().find(|marker| marker.lane == lane).copied(),
        markers,
        are_numbered: run.has().zones,
        faulty: fault.and_then(Error::line),
        lines: (1..=source.lines().count()).map(of_a_line).collect(),
    };
    let state = State::of(run, &moment, lane).filter(|_| recorded);
    html! {
        <div class="code" role="region" aria-label="Code">
            <PythonEditor store={store.clone()} name="Program" source={source.to_owned()} {gutter}
                onedit={store.on(|text| Action::Script(Script::Type(text)))} onrun={store.on(|()| Action::Script(Script::Run))} />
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
