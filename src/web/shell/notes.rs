//! The speaker's notes and the next step, in a window of their own.

use gloo_timers::callback::Interval;
use web_sys::Element;
use yew::prelude::*;

use crate::app::{Action, Clicker, Lessons, Mode};
use crate::error::{Error, ErrorKind};
use crate::export::Sheet;
use crate::lesson::Study;
use crate::web::Store;
use crate::web::parts::markup;
use crate::web::parts::picture::picture;
use crate::web::platform::browser;
use crate::web::platform::keys::{self, Bearing};
use crate::web::platform::second_window::{self, SecondWindow};

/// Nothing tells the page that the window has been reloaded, so it looks this often.
const LOOK_MILLISECONDS: u32 = 250;

/// It opens the window whenever the notes are asked for, and outlasts every view and mode.
#[component]
pub fn NotesWindow(store: &Store) -> Html {
    let (window, body) = (use_mut_ref(|| None::<SecondWindow>), use_state_eq(|| None::<Element>));
    let (shown, fail) = (body.setter(), store.on(Action::Fail));
    use_effect_with(store.presentation.calls_for_notes, move |&calls| {
        if calls > 0 && !open_or_raise(&mut window.borrow_mut()) {
            let blocked =
                "The browser has blocked the window for the notes. Allow pop-ups for this page.";
            fail.emit(Error::new(ErrorKind::Io, blocked));
        }
        let is_open = window.borrow().is_some();
        let look = move || {
            let body = window.borrow().as_ref().and_then(SecondWindow::body);
            shown.set(body);
        };
        look();
        let timer = is_open.then(|| Interval::new(LOOK_MILLISECONDS, look));
        || drop(timer)
    });
    // The clicker's keys go to whichever window has the focus.
    let (bearing, send) = (Bearing::of(store), store.on(|action: Action| action));
    use_effect_with(((*body).clone(), bearing), move |(body, _)| {
        let handle = keys::handler(Bearing { can_start: true, ..bearing }, send);
        let listener = body.as_ref().map(|body| second_window::on_keys(body, handle));
        || drop(listener)
    });
    let since = *use_memo(store.mode(), |_| browser::now());
    let notes = html! { <Notes store={store.clone()} {since} /> };
    let waiting = html! {
        <main class="notes"><p class="card note">{ "Your notes will appear here when a lesson or a lecture is on show." }</p></main>
    };
    let has_a_step = store.open_lesson().is_some_and(Lessons::shows_a_step);
    let contents = if has_a_step { notes } else { waiting };
    html! { <span hidden=true>{ (*body).clone().map(|body| create_portal(contents, body)) }</span> }
}

/// False if the browser blocks it.
fn open_or_raise(window: &mut Option<SecondWindow>) -> bool {
    match window.as_ref().filter(|window| window.body().is_some()) {
        Some(open) => open.raise(),
        None => *window = SecondWindow::open("Notes · Evenpace"),
    }
    window.is_some()
}

#[derive(PartialEq, Properties)]
struct Props {
    store: Store,
    /// When the talk began.
    since: f64,
}

#[component]
fn Notes(&Props { ref store, since }: &Props) -> Html {
    let is_presenting = store.mode() == Mode::Presenting;
    let is_full_screen = use_is_full_screen();
    let study = &store.lessons.study;
    let next = use_memo(study.opening, |_| store.lessons.next_step().as_ref().map(preview));
    html! {
        <main translate="no" class="notes">
            <section class="card scrolls" aria-label="Notes">
                <p class="note">
                    { format!("Step {} of {} · ", study.step + 1, study.lesson.steps.len()) }
                    if is_presenting { <Minutes {since} /> } else { { "F5 starts the talk." } }
                </p>
                { markup::heading(&study.page.title) }
                { markup::prose("", &study.page.notes) }
                <p class="note">
                    if store.presentation.is_blank {
                        { "The screen is black. The next click brings the picture back." }
                    } else if store.clicker() == Clicker::Lesson {
                        { format!("The next click {}.", store.lessons.next_click(store.unfolds_the_text())) }
                    }
                </p>
                // A browser grants it only after a key or a click in that window itself.
                if is_presenting && browser::has_full_screen() && !is_full_screen {
                    <p class="note">{ "To fill the screen, press F5 in the window of the slides." }</p>
                }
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

#[hook]
fn use_is_full_screen() -> bool {
    let redraw = use_force_update();
    use_effect_with((), |()| {
        let listener = browser::listen("fullscreenchange", move |_: &Event| redraw.force_update());
        || drop(listener)
    });
    browser::is_full_screen()
}

#[derive(PartialEq, Properties)]
struct Start {
    since: f64,
}

#[component]
fn Minutes(Start { since }: &Start) -> Html {
    let redraw = use_force_update();
    use_effect_with((), |()| {
        let timer = Interval::new(10_000, move || redraw.force_update());
        || drop(timer)
    });
    html! { <span>{ format!("minute {}", ((browser::now() - since) / 60.0) as u64) }</span> }
}
