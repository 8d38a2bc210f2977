//! The buttons that search for a process on which the scheme fails.

use yew::prelude::*;

use crate::app::Action;
use crate::figure::experiment::Quest;
use crate::web::Store;

/// Whether an unsafe setting has yet to fail, and a search could show where it does.
pub fn offers_to_break(store: &Store) -> bool {
    let run = &store.experiment().run;
    // The search keeps within the bounds, so it cannot show what is wrong with a false one.
    let could_fail = run.held() && !run.plan.is_safe() && run.plan.has_true_bounds();
    store.view().traits().is_a_laboratory && could_fail && !store.shows_settings
}

pub fn break_it(store: &Store) -> Html {
    let experiment = store.experiment();
    html! {
        <button class="small" title="Search for a small process that respects the scheme's bounds and still breaks its guarantee"
            disabled={experiment.run.bound().is_none() && !experiment.work.has_its_own_scheme()} aria-disabled={experiment.is_searching().to_string()}
            onclick={store.send(Action::Search(Some(Quest::Counterexample)))}>{ "Break it" }</button>
    }
}

/// It stands apart from the buttons that start a search, so that a late click starts none.
pub fn cancel(store: &Store) -> Option<Html> {
    let (name, action) = match store.experiment().is_searching() {
        _ if store.reading.is_some() => ("Cancel", Action::StopReading),
        true if store.experiment().work.has_its_own_scheme() => ("Stop", Action::Search(None)),
        true => ("Cancel", Action::Search(None)),
        false => return None,
    };
    Some(html! { <button class="small" onclick={store.send(action)}>{ name }</button> })
}
