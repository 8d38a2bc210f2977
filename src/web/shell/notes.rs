//! The speaker's notes and the next step, in a window of their own.

use std::rc::Rc;

use gloo_timers::callback::Interval;
use yew::prelude::*;

use crate::app::Action;
use crate::error::{Error, ErrorKind};
use crate::export::Sheet;
use crate::lesson::Study;
use crate::web::Store;
use crate::web::parts::markup;
use crate::web::parts::picture::picture;
use crate::web::platform::second_window::SecondWindow;
use crate::web::platform::{browser, keys};

#[component]
pub fn NotesButton(store: &Store) -> Html {
    let window = use_state(|| None::<Rc<SecondWindow>>);
    let setter = window.setter();
    let onclick = store.on(move |_| {
        let opened = SecondWindow::open("Notes · Evenpace").map(Rc::new);
        let blocked = Error::new(
            ErrorKind::Io,
            "The browser has blocked the window for the notes. Allow pop-ups for this page.",
        );
        let failure = opened.is_none().then_some(Action::Fail(blocked));
        setter.set(opened);
        failure
    });
    // The clicker's keys go to whichever window has the focus.
    let (opened, handle) = ((*window).clone(), keys::handler(store));
    use_effect_with((opened.as_ref().map(Rc::as_ptr), store.clicker()), move |_| {
        let listener = opened.map(|window| window.on_keys(handle));
        || drop(listener)
    });
    let notes = window
        .as_ref()
        .map(|window| create_portal(html! { <Notes ..store.clone() /> }, window.body.clone()));
    html! {
        <span>
            <button class="small" title="Your notes and the next step, in a second window" {onclick}>{ "Notes" }</button>
            { notes }
        </span>
    }
}

#[component]
fn Notes(store: &Store) -> Html {
    let study = &store.lessons.study;
    let next = use_memo(study.opening, |_| store.lessons.next_step().as_ref().map(preview));
    html! {
        <main translate="no" class="notes">
            <section class="card scrolls" aria-label="Notes">
                <p class="note">{ format!("Step {} of {} · ", study.step + 1, study.lesson.steps.len()) }<Minutes /></p>
                { markup::heading(&study.page.title) }
                { markup::prose("", &study.page.notes) }
                <p class="note">
                    if store.presentation.is_blank {
                        { "The screen is black. The next click brings the picture back." }
                    } else {
                        { format!("The next click {}.", store.lessons.next_click(store.unfolds_the_text())) }
                    }
                </p>
            </section>
            <section class="card scrolls" aria-label="Next step">
                <p class="note">{ if next.is_some() { "Next" } else { "This is the last step." } }</p>
                { (*next).clone() }
            </section>
        </main>
    }
}

fn preview(Study { page, figure, .. }: &Study) -> Html {
    let figure = figure
        .subjects()
        .first()
        .map(|&subject| figure.picture(subject, Sheet::default(), figure.tick()));
    html! {
        <div>
            { markup::heading(&page.title) }
            { markup::prose("", &page.text) }
            { figure.map(|scene| picture(&scene, Html::default())) }
        </div>
    }
}

/// The time since the notes were opened.
#[component]
fn Minutes() -> Html {
    let (start, redraw) = (use_memo((), |()| browser::now()), use_force_update());
    use_effect_with((), |()| {
        let timer = Interval::new(10_000, move || redraw.force_update());
        || drop(timer)
    });
    html! { <span>{ format!("minute {}", ((browser::now() - *start) / 60.0) as u64) }</span> }
}
