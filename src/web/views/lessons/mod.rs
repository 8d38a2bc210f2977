//! The Lessons view: an article at the desk, and a step at a time before an audience.

mod article;
mod contents;
mod handout;

use std::rc::Rc;

use yew::prelude::*;

use super::step::{step, take_away};
use crate::app::{Action, Learn, Mode, Opened};
use crate::figure::Panel;
use crate::lesson::Lesson;
use crate::web::Store;
use crate::web::parts::caption::message_line;
use article::Article;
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
                if store.mode() == Mode::Desk {
                    <Article ..store.clone() />
                } else {
                    if store.shows(Panel::Toolbar) {
                        <div translate="no" class="toolbar">
                            <button onclick={store.send(Action::Learn(Learn::Contents))}>{ "Contents" }</button>
                            { take_away(store) }
                        </div>
                        { message_line(store) }
                    }
                    { step(store, &store.lessons.study, page_turner(store)) }
                }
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

/// The button at the end of a lesson, and where it leads.
fn onward(store: &Store) -> (String, Learn) {
    match store.lessons.sequel() {
        Some(next) => (format!("Next: {}", next.title), Learn::Open(Rc::clone(next), 0)),
        None => ("Finish".to_owned(), Learn::Contents),
    }
}

fn name_of(Lesson { id, number, title, .. }: &Lesson) -> String {
    match (id, *number) {
        (None, _) => format!("Your own: {title}"),
        (_, "") => title.clone(),
        _ => format!("{number}. {title}"),
    }
}
