//! The link for an assignment.

use yew::prelude::*;

use super::controls;
use super::copyable::Copyable;
use crate::app::{Quiz, View};
use crate::practice::{Assignment, Drill};
use crate::web::Store;
use crate::web::parts::site;

#[derive(Clone)]
struct Choices {
    title: String,
    task: usize,
    kind: usize,
    level: usize,
}

#[component]
pub fn SetHomework(store: &Store) -> Html {
    let Drill { is_queue, level } = store.practice.drill;
    let lessons = use_memo((), |()| {
        let lecture = store
            .builder
            .slide()
            .map(|_| ("The questions of my lecture", store.builder.lecture.markdown()));
        let opened = store.lessons.own().filter(|_| store.lessons.own_lecture().is_none());
        Vec::from_iter(lecture.into_iter().chain(
            opened.map(|own| ("The questions of the lesson that I opened", own.source.clone())),
        ))
    });
    let choices = controls::use_form(|| Choices {
        title: "Week 1".to_owned(),
        task: (store.view() == View::Builder).into(),
        kind: is_queue.into(),
        level: usize::from(level) - 1,
    });
    let (is_queue, level) =
        (choices.kind == 1, Drill::LEVELS[choices.level % Drill::LEVELS.len()].1);
    let levels = Drill::LEVELS.map(|(_, level)| Drill { is_queue, level }.title());
    let tasks: Vec<_> =
        ["Run a scheme by hand"].into_iter().chain(lessons.iter().map(|&(task, _)| task)).collect();
    let lesson = choices.task.checked_sub(1).and_then(|index| lessons.get(index));
    let link = match lesson {
        Some((_, source)) => Quiz::link(&choices.title, source),
        None => Assignment::new(&choices.title, Drill { is_queue, level })
            .map(|assignment| assignment.keys().to_string()),
    };
    let (task, caution) = match lesson {
        Some(_) => (
            "Each student gets the steps that have a question, without feedback, hints or notes.",
            "All students get the same questions, and the playground can work them out.",
        ),
        None => (
            "Each student runs the scheme by hand, without feedback, on a variant that their name and this title give. All variants have the same number of turns, within one.",
            "This stops copying, but not a determined cheat: the playground can run any process for them.",
        ),
    };
    html! {
        <div translate="no" class="sheet assignment">
            <p>{ task }{ " They hand in a small file, and you drop the files, their folder or their zip on this page to mark them." }</p>
            <div class="row">
                { controls::textbox(&choices, "Title", |chosen| &mut chosen.title) }
                if tasks.len() > 1 {
                    { controls::list(&choices, "Task", &tasks, |chosen| &mut chosen.task) }
                }
                if lesson.is_none() {
                    { controls::list(&choices, "Scheme", &["Geometric", "Queue"], |chosen| &mut chosen.kind) }
                    { controls::list(&choices, "Level", &levels, |chosen| &mut chosen.level) }
                }
            </div>
            { site::field(store) }
            {
                match link {
                    Ok(link) => html! { <Copyable name="Link" text={site::link(store, &link)} /> },
                    Err(error) => html! { <p class="error" role="alert">{ format!("There is no link yet: {error}.") }</p> },
                }
            }
            <p>{ caution }</p>
        </div>
    }
}
