//! The Lessons view: a step's text beside the live stage, and the way through the course.

mod contents;
mod question;

use std::rc::Rc;

use web_sys::HtmlSelectElement;
use yew::prelude::*;

use super::programs::ProgramCard;
use crate::app::{Action, Dialog, Learn, Lessons, Panel};
use crate::lesson::Lesson;
use crate::web::Store;
use crate::web::parts::caption::message_line;
use crate::web::parts::markup;
use crate::web::platform::hooks;
use crate::web::stage::StageCard;
use contents::Contents;
use question::QuestionBox;

#[component]
pub fn LessonsView(store: &Store) -> Html {
    let experiment = store.experiment();
    let (lessons, study) = (&store.lessons, &store.lessons.study);
    if lessons.shows_contents {
        return html! { <>{ message_line(store).filter(|_| store.shows(Panel::Toolbar)) }<Contents key={store.memory.place().is_some().to_string()} ..store.clone() /></> };
    }
    let title = study.lesson.steps.get(study.step).map(|step| step.title.clone());
    let next = match lessons.neighbour(true) {
        _ if lessons.is_at_an_end() => "Finish",
        Some((_, 0)) => "Next lesson",
        _ => "Next",
    };
    let learn = |learn| store.send(Action::Learn(learn));
    let text = html! {
        <section class="card lesson" aria-label="Lesson">
            // Keyed, so that each step starts scrolled to its top, with an empty answer.
            <div key={study.opening} class="scrolls" tabindex="0">
                <h2>{ title }</h2>
                { markup::prose("", &study.page.text) }
                if study.page.question.is_some() {
                    <QuestionBox ..store.clone() />
                }
            </div>
            <div translate="no" class="turn-page">
                <button title="Previous (p)" disabled={lessons.neighbour(false).is_none()} onclick={learn(Learn::Previous)}>{ "Previous" }</button>
                <span class="note">{ format!("{} of {}", study.step + 1, study.lesson.steps.len()) }</span>
                <button class="primary" title="Next (n)" onclick={learn(Learn::Next)}>{ next }</button>
            </div>
        </section>
    };
    html! {
        <>
            if store.shows(Panel::Toolbar) {
                <CourseBar ..store.clone() />
            }
            <div class="lessons">
                { store.shows(Panel::Text).then_some(text) }
                if experiment.inspection().pane.and(experiment.pane()).is_some() {
                    <div translate="no" class="programs">
                        <ProgramCard ..store.clone() />
                        if study.shows_its_stage() {
                            <StageCard ..store.clone() />
                        }
                    </div>
                } else {
                    <StageCard ..store.clone() />
                }
            </div>
        </>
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
    let is_done = |step| store.memory.is_done(&study.lesson, step);
    let open = |step| store.send(Action::Learn(Learn::Open(Rc::clone(&study.lesson), step)));
    html! {
        <>
            <div translate="no" class="toolbar course">
                <select id="lesson" aria-label="Lesson" ref={&list.node} {onchange}>
                    for group in course.chunk_by(|a, b| Lessons::is_core(a) == Lessons::is_core(b)) {
                        <optgroup label={if group.iter().any(|own| Lessons::is_core(own)) { "The short course" } else { "Further reading" }}>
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
                <button onclick={store.send(Action::Learn(Learn::TakeAway))}>{ "Open in the playground" }</button>
                { store.opener("Notation", Dialog::Notation) }
            </div>
            { message_line(store) }
        </>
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
