//! The Lessons view: a step's text beside the live stage, and the way through the course.

mod contents;
mod handout;

use std::rc::Rc;

use web_sys::HtmlSelectElement;
use yew::prelude::*;

use super::step::{step, take_away};
use crate::app::{Action, Dialog, Learn, Lessons, Mode, Opened, Present};
use crate::figure::Panel;
use crate::lesson::Lesson;
use crate::web::Store;
use crate::web::parts::caption::message_line;
use crate::web::platform::hooks;
use contents::Contents;
use handout::{PrintView, WhenPrinted};

#[component]
pub fn LessonsView(store: &Store) -> Html {
    match store.lessons.opened {
        Opened::Contents => html! {
            <>
                { message_line(store).filter(|_| store.shows(Panel::Toolbar)) }
                <Contents key={store.storage.place().is_some().to_string()} ..store.clone() />
            </>
        },
        Opened::Step => html! {
            <>
                if store.shows(Panel::Toolbar) {
                    <CourseBar ..store.clone() />
                }
                { step(store, &store.lessons.study, page_turner(store)) }
                <WhenPrinted ..store.clone() />
            </>
        },
        Opened::Handout(printing) => html! { <PrintView store={store.clone()} {printing} /> },
    }
}

fn page_turner(store: &Store) -> Html {
    let (lessons, study) = (&store.lessons, &store.lessons.study);
    let next = match lessons.neighbour(true) {
        _ if store.shows_the_last_slide() => "Next",
        _ if lessons.is_at_an_end() => "Finish",
        Some((_, 0)) => "Next lesson",
        _ => "Next",
    };
    let learn = |learn| store.send(Action::Learn(learn));
    html! {
        <div translate="no" class="turn-page">
            <button title="Previous (p)" disabled={lessons.neighbour(false).is_none()} onclick={learn(Learn::Previous)}>{ "Previous" }</button>
            <span class="note">{ format!("{} of {}", study.step + 1, study.lesson.steps.len()) }</span>
            <button class="primary" title="Next (n)" disabled={store.shows_the_last_slide()} onclick={learn(Learn::Next)}>{ next }</button>
        </div>
    }
}

#[component]
fn CourseBar(store: &Store) -> Html {
    let Lessons { course, study, .. } = &store.lessons;
    let list = hooks::use_selection(value_of(&study.lesson));
    let lessons = course.clone();
    let onchange = store.on(move |event: Event| {
        let index =
            usize::try_from(event.target_unchecked_into::<HtmlSelectElement>().selected_index())
                .ok()?;
        Some(Action::Learn(Learn::Open(Rc::clone(lessons.get(index)?), 0)))
    });
    let is_done = |step| store.storage.progress(&study.lesson, step).is_done;
    let open = |step| store.send(Action::Learn(Learn::Open(Rc::clone(&study.lesson), step)));
    html! {
        <>
            <div translate="no" class="toolbar course">
                <select id="lesson" aria-label="Lesson" ref={&list.node} {onchange}>
                    for group in course.chunk_by(|a, b| shelf_of(a) == shelf_of(b)) {
                        <optgroup label={group.first().map(|first| shelf_of(first))}>
                            for lesson in group {
                                { list.option(value_of(lesson), &name_of(lesson)) }
                            }
                        </optgroup>
                    }
                </select>
                <button onclick={store.send(Action::Learn(Learn::Contents))}>{ "Contents" }</button>
                <nav aria-label="Steps of the lesson">
                    for (index, step) in study.lesson.steps.iter().enumerate() {
                        <button class={classes!("dot", is_done(index).then_some("done"))} value={step.name.clone()}
                            title={format!("{}{}", step.title, if is_done(index) { " (done)" } else { "" })} aria-current={(index == study.step).then_some("step")} onclick={open(index)}>
                            { index + 1 }
                        </button>
                    }
                </nav>
                <button disabled={!study.has_strayed()} title="Put the stage back as this step set it" onclick={open(study.step)}>{ "Restore" }</button>
                { take_away(store) }
                if study.lesson.is_a_lecture() && store.mode() == Mode::Desk {
                    <button title="Your notes and the next step, in a second window" onclick={store.send(Action::Present(Present::Notes))}>{ "Notes" }</button>
                    <button class="primary" title="Full screen, for a clicker (s)" onclick={store.send(Action::Present(Present::Toggle))}>{ "Present" }</button>
                } else {
                    { store.opener("Notation", Dialog::Notation) }
                }
            </div>
            { message_line(store) }
        </>
    }
}

fn shelf_of(lesson: &Lesson) -> &'static str {
    match lesson {
        _ if Lessons::is_core(lesson) => "The short course",
        _ if lesson.is_a_lecture() => "Lectures",
        _ => "Further reading",
    }
}

fn value_of(lesson: &Lesson) -> &'static str {
    if lesson.number.is_empty() { lesson.id.unwrap_or("own") } else { lesson.number }
}

fn name_of(Lesson { id, number, title, .. }: &Lesson) -> String {
    match (id, *number) {
        (None, _) => format!("Your own: {title}"),
        (_, "") => title.clone(),
        _ => format!("{number}. {title}"),
    }
}
