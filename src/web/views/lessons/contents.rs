//! The course's front page: the core, then the further reading, with ticks for what is done.

use std::collections::BTreeMap;
use std::rc::Rc;

use yew::prelude::*;

use super::name_of;
use crate::app::{Action, Dialog, KeptSheet, Learn, Lessons, Task, View};
use crate::lesson::Lesson;
use crate::web::Store;
use crate::web::views::practice::starting;
use crate::words::counted;

#[component]
pub fn Contents(store: &Store) -> Html {
    let (lectures, course): (Vec<_>, Vec<_>) =
        store.lessons.course.iter().partition(|lesson| lesson.is_a_lecture());
    let (core, further): (Vec<_>, Vec<_>) =
        course.into_iter().partition(|lesson| Lessons::is_core(lesson));
    let place = store.storage.place();
    html! {
        <div class="contents">
            <section class="card" aria-labelledby="core">
                <h2 id="core">{ "The short course" }</h2>
                <p>{ "The whole idea, in about twenty minutes. This browser keeps your place and your answers." }</p>
                { list(store, &core) }
                <div class="tools">
                    if let Some((title, link)) = &place {
                        <a class="button primary" title={title.clone()} href={store.presentation.leading_to(link)}>{ "Continue" }</a>
                        <button class="quiet" onclick={store.send(Action::Learn(Learn::StartAgain))}>{ "Forget my answers" }</button>
                    } else {
                        <a class="button primary" href={store.presentation.leading_to("lesson=1")}>{ "Begin" }</a>
                    }
                    if store.storage.has_a_forgotten_course() {
                        <button class="quiet" onclick={store.send(Action::Learn(Learn::BringBack))}>{ "Bring my answers back" }</button>
                    }
                </div>
            </section>
            <section class="card" aria-labelledby="further">
                <h2 id="further">{ "Further reading" }</h2>
                <p>{ "The rest of Capelli and Strozecki’s paper." }</p>
                { list(store, &further) }
            </section>
            <section class="card" aria-labelledby="practice">
                <h2 id="practice">{ "Practice" }</h2>
                <p>{ "Run a scheme by hand on a fresh process, or draw a process to order." }</p>
                <div class="tools">
                    <button onclick={starting(store, Task::Schedule)}>{ "Be the scheduler" }</button>
                    <button onclick={starting(store, Task::Draw)}>{ "Draw a process" }</button>
                </div>
                { homework(store) }
            </section>
            <section class="card" aria-labelledby="lecturers">
                <h2 id="lecturers">{ "For lecturers" }</h2>
                <div class="tools">
                    for lesson in lectures {
                        <button onclick={store.send(Action::Learn(Learn::Open(Rc::clone(lesson), 0)))}>
                            { if lesson.id.is_some() { "The 50-minute lecture".to_owned() } else { name_of(lesson) } }
                        </button>
                    }
                    <button onclick={store.send(Action::Visit(View::Builder))}>{ "My lecture" }</button>
                    <button aria-haspopup="dialog" onclick={store.send(Action::Dialog(Some(Dialog::SetHomework)))}>{ "Set homework" }</button>
                    <button onclick={starting(store, Task::Mark)}>{ "Mark homework" }</button>
                </div>
            </section>
        </div>
    }
}

/// The assignments that have been begun in this browser. Their links ask who is there.
fn homework(store: &Store) -> Html {
    let mut begun = BTreeMap::<_, (String, &str)>::new();
    for KeptSheet { link, title, is_finished, is_saved, .. } in store.storage.sheets() {
        let (_, state) = begun.entry(link).or_insert((title, "saved as a file"));
        if !is_finished {
            *state = "not finished";
        } else if !is_saved {
            *state = "not saved as a file";
        }
    }
    html! {
        for (link, (title, state)) in begun {
            <p translate="no"><a href={store.presentation.leading_to(&link)}>{ format!("Homework: {title}") }</a>{ format!(" ({state})") }</p>
        }
    }
}

fn list(store: &Store, lessons: &[&Rc<Lesson>]) -> Html {
    let row = |&lesson: &&Rc<Lesson>| {
        let (done, steps) = (store.storage.steps_done(lesson), lesson.steps.len());
        let next =
            (0..steps).find(|&step| !store.storage.progress(lesson, step).is_done).unwrap_or(0);
        html! {
            <li>
                <button class="quiet" onclick={store.send(Action::Learn(Learn::Open(Rc::clone(lesson), next)))}>
                    <span>{ name_of(lesson) }</span>
                    if done == steps {
                        <b translate="no" class="held">{ "✓ done" }</b>
                    } else if done > 0 {
                        <span translate="no" class="note">{ format!("{done} of {steps} done") }</span>
                    } else {
                        <span translate="no" class="note">{ counted(steps as u64, "step") }</span>
                    }
                </button>
            </li>
        }
    };
    html! { <ol>{ for lessons.iter().map(row) }</ol> }
}
