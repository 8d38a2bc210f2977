//! The dialog that asks among which processes to search for the worst.

use wasm_bindgen::JsCast;
use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::controls;
use crate::analysis::own_search::MOST_TRIED_IN_FULL;
use crate::analysis::worst::{Cost, Family};
use crate::app::Action;
use crate::figure::experiment::Quest;
use crate::input_limits;
use crate::link::Named;
use crate::scheme::settings::DELAY_BOUND;
use crate::web::Store;
use crate::web::platform::browser;
use crate::words::grouped;

#[derive(Clone)]
struct Choices {
    solutions: String,
    amortized: String,
    cost: usize,
}

#[component]
pub fn FindTheWorst(store: &Store) -> Html {
    let run = &store.experiment().run;
    let choices = controls::use_form(|| {
        let present = run.timeline.delays().amortized.ceil() as u64;
        Choices {
            solutions: run.timeline.solutions().clamp(1, input_limits::SEARCHED.most).to_string(),
            amortized: run.plan.whole(DELAY_BOUND).unwrap_or(present.max(1)).to_string(),
            cost: 0,
        }
    });
    let (family, latest) =
        (Family::parse(&choices.solutions, &choices.amortized), choices.latest.clone());
    let disabled = family.is_err();
    let onclick = store.on(move |event: MouseEvent| {
        event.prevent_default();
        let Choices { solutions, amortized, cost } = latest.borrow().clone();
        let quest =
            Quest::Worst(Family::parse(&solutions, &amortized).ok()?, Cost::all().nth(cost)?);
        // Closed by the browser, it hands the focus back.
        browser::closest(&event, "dialog")?.unchecked_into::<HtmlDialogElement>().close();
        Some(Action::Search(Some(quest)))
    });
    let outlook = match family.map(Family::count) {
        Ok(Some(count)) if run.logged().is_none() || count <= MOST_TRIED_IN_FULL => {
            html! { <p class="note">{ format!("Every such process will be tried: {} in all.", grouped(count)) }</p> }
        }
        Ok(_) => {
            html! { <p class="note">{ "There are too many to try them all, so the search may miss the very worst." }</p> }
        }
        Err(error) => {
            html! { <p class="error" role="alert">{ format!("Cannot search: {error}.") }</p> }
        }
    };
    html! {
        <form class="sheet brief" translate="no">
            <p>{ format!("Search for the process that is hardest on “{}”, and load it. Undo brings your own back.", run.scheme.name) }</p>
            { controls::textbox(&choices, "Solutions, at most", |chosen| &mut chosen.solutions) }
            { controls::textbox(&choices, "Amortized delay, at most", |chosen| &mut chosen.amortized) }
            if run.has().buffer {
                { controls::list(&choices, "Look for", &["the longest wait", "the largest buffer"], |chosen| &mut chosen.cost) }
            }
            { outlook }
            <button type="submit" class="primary" {disabled} {onclick}>{ "Search" }</button>
        </form>
    }
}
