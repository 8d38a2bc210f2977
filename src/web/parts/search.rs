//! The buttons that search for a process on which the scheme fails.

use yew::prelude::*;

use crate::app::{Action, Mode};
use crate::figure::Panel;
use crate::figure::experiment::Quest;
use crate::web::Store;

/// The verdict has the button, in place of the caption, while an unsafe setting has yet to fail.
pub fn offers_to_break(store: &Store) -> bool {
    let experiment = store.experiment();
    let (run, traced) = (&experiment.run, experiment.extras.trace && store.mode() == Mode::Desk);
    let has_a_verdict = store.shows(Panel::Measures) && !traced && !experiment.hides_future();
    // The search keeps within the bounds, so it cannot show what is wrong with a false one.
    let could_fail = run.held() && !run.plan.is_safe() && run.plan.has_true_bounds();
    store.view().traits().is_a_laboratory && has_a_verdict && could_fail
}

pub fn break_it(store: &Store) -> Html {
    let experiment = store.experiment();
    html! {
        <button class="small" title="Search for a small process that respects the scheme's bounds and still breaks its guarantee"
            disabled={experiment.run.bound().is_none()} aria-disabled={experiment.is_searching().to_string()}
            onclick={store.send(Action::Search(Some(Quest::Counterexample)))}>{ "Break it" }</button>
    }
}

/// It stands apart from the buttons that start a search, so that a late click starts none.
pub fn cancel(store: &Store) -> Option<Html> {
    let searching = store.experiment().is_searching().then_some(Action::Search(None));
    let onclick = store.send(store.reading.as_ref().map(|_| Action::StopReading).or(searching)?);
    Some(html! { <button class="small" {onclick}>{ "Cancel" }</button> })
}
