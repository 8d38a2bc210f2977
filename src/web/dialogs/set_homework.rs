//! The link for an assignment.

use yew::prelude::*;

use super::controls;
use super::copyable::Copyable;
use crate::practice::{Assignment, Drill};
use crate::web::Store;
use crate::web::parts::site;

#[derive(Clone)]
struct Choices {
    title: String,
    kind: usize,
    level: usize,
}

#[component]
pub fn SetHomework(store: &Store) -> Html {
    let Drill { is_queue, level } = store.practice.drill;
    let choices = controls::use_form(|| Choices {
        title: "Week 1".to_owned(),
        kind: is_queue.into(),
        level: usize::from(level) - 1,
    });
    let (is_queue, level) =
        (choices.kind == 1, Drill::LEVELS[choices.level % Drill::LEVELS.len()].1);
    let levels = Drill::LEVELS.map(|(_, level)| Drill { is_queue, level }.title());
    html! {
        <div translate="no" class="sheet assignment">
            <p>{ "Each student runs the scheme by hand, without feedback, on a variant that their name and this title give. All variants have the same number of turns, within one. They hand in a small file, and you drop the files, their folder or their zip on this page to mark them." }</p>
            <div class="row">
                { controls::textbox(&choices, "Title", |chosen| &mut chosen.title) }
                { controls::list(&choices, "Scheme", &["Geometric", "Queue"], |chosen| &mut chosen.kind) }
                { controls::list(&choices, "Level", &levels, |chosen| &mut chosen.level) }
            </div>
            { site::field(store) }
            {
                match Assignment::new(&choices.title, Drill { is_queue, level }) {
                    Ok(assignment) => html! { <Copyable name="Link" text={site::link(store, &assignment.keys().to_string())} /> },
                    Err(error) => html! { <p class="error" role="alert">{ format!("There is no link yet: {error}.") }</p> },
                }
            }
            <p>{ "This stops copying, but not a determined cheat: the playground can run any process for them." }</p>
        </div>
    }
}
