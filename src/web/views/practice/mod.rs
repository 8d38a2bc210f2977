//! The Practice view: its choice of task, and the task on show.

mod homework;
mod scheduling;

use yew::prelude::*;

use super::step::step;
use crate::app::{Action, Activity, Dialog, PracticeAction, Task};
use crate::figure::Panel;
use crate::practice::Drill;
use crate::web::Store;
use crate::web::parts::caption::message_line;
use crate::web::parts::menu::Menu;
use crate::web::platform::{browser, hooks};
use homework::{Homework, MarksTable};
use scheduling::scheduling;

#[component]
pub fn PracticeView(store: &Store) -> Html {
    let activity = match &store.practice.activity {
        Activity::Homework(..) | Activity::Quiz(_) => return html! { <Homework ..store.clone() /> },
        Activity::None => Html::default(),
        Activity::Scheduling(attempt) => scheduling(store, attempt, "Be the scheduler"),
        Activity::Drawing(study) => {
            html! { <><div>{ message_line(store) }</div>{ step(store, study, Html::default()) }</> }
        }
        Activity::Marking => html! { <MarksTable ..store.clone() /> },
    };
    html! {
        <>
            if store.shows(Panel::Toolbar) {
                <Choices ..store.clone() />
            }
            { activity }
        </>
    }
}

/// A click handler that starts a task on a fresh process.
pub fn starting(store: &Store, task: Task) -> Callback<MouseEvent> {
    let drill = store.practice.drill;
    store.on(move |_| Action::Practice(PracticeAction::Start(task, drill, browser::fresh_seed())))
}

#[component]
fn Choices(store: &Store) -> Html {
    let (task, drill) = (store.practice.task(), store.practice.drill);
    let value = |choice: Drill| format!("{} {}", choice.kind(), choice.level);
    let list = hooks::use_selection(&value(drill));
    let onchange = store.on(move |event: Event| {
        let picked = browser::picked(&event);
        let (kind, level) = picked.split_once(' ')?;
        Some(Action::Practice(PracticeAction::Start(
            task,
            Drill::parse(kind, level).ok()?,
            browser::fresh_seed(),
        )))
    });
    let option = |is_queue, (_, level)| {
        let offered = Drill { is_queue, level };
        let scheme = if is_queue { "Queue" } else { "Geometric" };
        list.option(
            &value(offered),
            &format!("{scheme}, level {level}: {}", offered.title().to_lowercase()),
        )
    };
    let tab = |name: &'static str, wanted| html! { <button aria-pressed={(wanted == task).to_string()} onclick={(wanted != task).then(|| starting(store, wanted))}>{ name }</button> };
    html! {
        <div translate="no" class="toolbar tasks">
            { tab("Be the scheduler", Task::Schedule) }
            { tab("Draw a process", Task::Draw) }
            <select aria-label="Level" hidden={task == Task::Mark} ref={&list.node} {onchange}>
                for is_queue in [false, true] {
                    for level in Drill::LEVELS { { option(is_queue, level) } }
                }
            </select>
            <button hidden={task == Task::Mark} onclick={starting(store, task)}>{ "Another one" }</button>
            <Menu name="For lecturers" class="quiet">
                { store.opener("Set homework", Dialog::SetHomework) }
                <button class="quiet" onclick={starting(store, Task::Mark)}>{ "Mark homework" }</button>
            </Menu>
        </div>
    }
}
