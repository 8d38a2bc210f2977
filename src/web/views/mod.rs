//! One folder a view.

mod builder;
mod compare;
mod lessons;
mod limits;
mod playground;
mod practice;
mod programs;
mod start;
mod step;

use yew::prelude::*;

use crate::app::View;
use crate::web::Store;

pub fn on_show(store: &Store) -> Html {
    match store.view() {
        _ if store.figure().awaits_its_run() => {
            html! { <p translate="no" class="card awaited">{ "The stage will appear when its run is ready." }</p> }
        }
        View::Start => html! { <start::StartView ..store.clone() /> },
        View::Playground => html! { <playground::PlaygroundView ..store.clone() /> },
        View::Compare => html! { <compare::CompareView ..store.clone() /> },
        View::Programs => html! { <programs::ProgramsView ..store.clone() /> },
        View::Limits => html! { <limits::LimitsView ..store.clone() /> },
        View::Lessons => html! { <lessons::LessonsView ..store.clone() /> },
        View::Builder => html! { <builder::BuilderView ..store.clone() /> },
        View::Practice => html! { <practice::PracticeView ..store.clone() /> },
    }
}
