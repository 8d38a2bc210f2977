//! Buttons with which a finger can draw a single step, however thin the steps are.

use yew::prelude::*;

use crate::app::Action;
use crate::figure::experiment::Draw;
use crate::web::Store;
use crate::words::grouped;

#[component]
pub fn StepPad(store: &Store) -> Html {
    let (experiment, draw) = (store.experiment(), |draw| store.send(Action::Draw(draw)));
    let is_a_solution = experiment.work.scenario.timeline.rank_at(experiment.caret).is_some();
    let verb = if is_a_solution { "Erase" } else { "Mark" };
    html! {
        <div class="step-pad" role="group" aria-label="Draw by step">
            <button class="small" aria-label="One step to the left" onclick={draw(Draw::MoveCaret(-1))}>{ "‹" }</button>
            <button class="small" onclick={draw(Draw::ToggleCaret)}>{ format!("{verb} step {}", grouped(experiment.caret)) }</button>
            <button class="small" aria-label="One step to the right" onclick={draw(Draw::MoveCaret(1))}>{ "›" }</button>
        </div>
    }
}
