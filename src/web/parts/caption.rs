//! The line about the work: its point or the latest message, and the buttons that take edits back.

use yew::prelude::*;

use super::search::cancel;
use super::toolbar::{PatternField, unchanged_example};
use crate::analysis::compare::Entry;
use crate::app::{Action, Message, Reading};
use crate::figure::Showing;
use crate::figure::experiment::Edit;
use crate::process::CUT_SHORT;
use crate::program::Ending;
use crate::web::Store;

/// The latest error or notice, or the progress of a long computation.
fn message(store: &Store) -> Option<Html> {
    match &store.reading {
        Some(Reading { is_in_place: true, .. }) => {
            return Some(
                html! { <p key="in-place" class="notice" aria-live="polite">{ "Reading… The page will not answer until that is done." }</p> },
            );
        }
        Some(_) => {
            return Some(
                html! { <p key="reading"><progress aria-label="Reading" />{ " Reading… " }{ cancel(store) }</p> },
            );
        }
        None => {}
    }
    if let Some((what, share)) =
        store.progress().filter(|_| !matches!(store.message(), Some(Message::Error(_))))
    {
        return Some(html! {
            <p key="progress"><progress aria-label={what} value={format!("{share:.3}")} />{ format!(" {what}… ") }{ cancel(store) }</p>
        });
    }
    Some(match store.message()? {
        Message::Error(error) => {
            let text = error.to_string();
            let is_a_list = text.contains('\n');
            html! { <p key="error" class={classes!("error", is_a_list.then_some("faults"))} tabindex={is_a_list.then_some("0")} role="alert">{ text }</p> }
        }
        Message::Notice(notice) => {
            html! { <p key="notice" class="notice" aria-live="polite">{ notice }</p> }
        }
    })
}

/// The message on a line of its own, where there is no caption to hold it.
pub fn message_line(store: &Store) -> Option<Html> {
    message(store).map(|line| html! { <div translate="no" class="caption">{ line }</div> })
}

/// What must not be missed about the process on show, whatever message comes and goes.
pub fn standing_note(store: &Store) -> Option<Html> {
    let run = &store.experiment().run;
    let has_no_solution = run.timeline.solutions() == 0
        && run.tape.as_ref().is_some_and(|tape| tape.ending == Ending::Halted);
    let reason = match run.tape.as_ref().map(|tape| &tape.ending) {
        Some(Ending::Told(reason)) => reason,
        _ => CUT_SHORT,
    };
    let note = run
        .timeline
        .is_cut()
        .then_some(reason)
        .or(has_no_solution.then_some("This program has no solution."));
    let note = note.filter(|_| !store.experiment().is_ahead_of_its_run() || run.is_blank());
    let experiment = store.experiment();
    let awaits_a_press = run.logged().is_some_and(|logged| !logged.is_there)
        && !experiment.may_run(experiment.work.code());
    let unrun =
        "Your scheme has not run on this process. Press Run, and it will on any from then on.";
    let note = note
        .or(awaits_a_press.then_some(unrun))
        .filter(|_| store.figure().shows_the_experiment())?;
    Some(html! { <p class="standing" role="note">{ note }</p> })
}

/// One line that is always there, so that a message never pushes the stage around.
#[component]
pub fn Caption(store: &Store) -> Html {
    let experiment = store.experiment();
    let has_a_history = experiment.can_undo() || experiment.can_redo();
    let history = if has_a_history { "small quiet" } else { "small quiet away" };
    let usual = || match store.figure().showing {
        Showing::Race => {
            let as_set = store
                .figure()
                .race
                .entries()
                .filter(|entry| !entry.is_own())
                .map(Entry::choices)
                .find(|choices| !choices.is_empty());
            let as_set = as_set.map(|choices| {
                format!(" The row “as set” has the playground's settings: {choices}.")
            });
            html! { <p>{ "Several schemes on one process. Under “All schemes”, choose which of them race." }{ as_set }</p> }
        }
        _ if experiment.hides_future() => {
            html! { <p>{ "An exercise: what lies ahead is hidden. Predict it, then step." }</p> }
        }
        _ => html! {
            <p>
                { unchanged_example(store).filter(|_| experiment.work.scenario.size.is_none()).map(|example| example.point) }
                if let Some(program) = experiment.program() {
                    { program.warnings().join(" ") }
                } else if !experiment.is_selecting() {
                    <span class="note">{ " Draw on the row “process”." }</span>
                }
            </p>
        },
    };
    html! {
        <div translate="no" class="caption of-the-work">
            if experiment.program().is_none() {
                <PatternField ..store.clone() />
            }
            { message(store).unwrap_or_else(usual) }
            <button class={history} disabled={!experiment.can_undo()} onclick={store.send(Action::Edit(Edit::Undo))}>{ "Undo" }</button>
            <button class={history} disabled={!experiment.can_redo()} onclick={store.send(Action::Edit(Edit::Redo))}>{ "Redo" }</button>
            if store.view().traits().is_a_laboratory {
                <button class="small quiet" title="Empty the process, to draw your own" disabled={experiment.work.scenario.timeline.length() == 0}
                    onclick={store.send(Action::Edit(Edit::Clear))}>{ "Clear" }</button>
            }
        </div>
    }
}
