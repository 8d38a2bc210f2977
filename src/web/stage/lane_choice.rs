//! The lanes as buttons, while a question asks which simulation outputs next.

use yew::prelude::*;

use super::overlay::area;
use crate::app::Action;
use crate::lesson::{QuestionKind, Reply};
use crate::scene::Stage;
use crate::web::Store;

pub fn buttons(store: &Store, stage: &Stage) -> Html {
    let study = store.study().filter(|study| !study.is_done() && store.shows_the_text());
    let lanes = match study.and_then(|study| study.page.question.as_ref()).map(|asked| &asked.kind)
    {
        Some(&QuestionKind::NextOutput { lanes }) => {
            lanes.min(store.experiment().run.last.lanes.len())
        }
        _ => 0,
    };
    let button = |lane: usize| {
        let onkeydown = store.on(move |event: KeyboardEvent| {
            matches!(event.key().as_str(), "Enter" | " ").then(|| {
                event.prevent_default();
                Action::Reply(Reply::Lane(lane))
            })
        });
        html! {
            <g key={lane} class="lane-choice" role="button" tabindex="0" aria-label={format!("M[{lane}]")}
                onclick={store.send(Action::Reply(Reply::Lane(lane)))} {onkeydown}>
                { area("", stage.row_of_lane(lane)) }
            </g>
        }
    };
    // The keys of the transport must not go to a lane that was clicked.
    html! { <g onmousedown={|event: MouseEvent| event.prevent_default()}>{ for (0..lanes).rev().map(button) }</g> }
}
