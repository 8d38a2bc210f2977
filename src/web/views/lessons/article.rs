//! A lesson at the desk: its text scrolls beside a figure that follows the step being read.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::{name_of, onward};
use crate::app::{Action, Learn, Present};
use crate::figure::Showing;
use crate::lesson::{Page, naming};
use crate::web::Store;
use crate::web::parts::caption::message_line;
use crate::web::parts::markup;
use crate::web::platform::browser;
use crate::web::stage::Attending;
use crate::web::views::step::{Slider, Words, figure, take_away};

/// The step that is being read is the last to have begun above this share of the text's frame.
const READING_LINE: f64 = 0.22;

#[component]
pub fn Article(store: &Store) -> Html {
    let study = &store.lessons.study;
    html! {
        <Attending opening={study.opening}>
            <div class="column">
                { way_through(store) }
                <Steps key={format!("{:p}", study.lesson)} ..store.clone() />
            </div>
            <div translate="no" class="toolbar over-the-figure">
                <button class={classes!("quiet", (!study.has_strayed()).then_some("away"))} title="Put the stage back as this step set it"
                    onclick={store.send(Action::Learn(Learn::Open(Rc::clone(&study.lesson), study.step)))}>{ "Restore" }</button>
                { take_away(store) }
                if study.lesson.is_a_lecture() {
                    <button class="quiet" title="Your notes and the next step, in a second window" onclick={store.send(Action::Present(Present::Notes))}>{ "Notes" }</button>
                    <button class="primary" title="Full screen, for a clicker (s)" onclick={store.send(Action::Present(Present::Toggle))}>{ "Present" }</button>
                }
            </div>
            if let Some(message) = message_line(store) {
                { message }
            }
            <div class={classes!("lessons", "article", (store.figure().showing == Showing::Nothing).then_some("bare"))}>{ figure(store) }</div>
        </Attending>
    }
}

fn way_through(store: &Store) -> Html {
    let (study, learn) = (&store.lessons.study, |learn| store.send(Action::Learn(learn)));
    html! {
        <nav translate="no" class="way" aria-label="The course">
            <button class="quiet" onclick={learn(Learn::Contents)}>{ "Contents" }</button>
            <b>{ name_of(&study.lesson) }</b>
            <button class="quiet" aria-label="Previous" title="Previous (p)" disabled={store.lessons.neighbour(false).is_none()} onclick={learn(Learn::Previous)}>{ "↑" }</button>
            <span class="note">{ format!("{} of {}", study.step + 1, study.lesson.steps.len()) }</span>
            <button class="quiet" aria-label="Next" title="Next (n)" onclick={learn(Learn::Next)}>{ "↓" }</button>
        </nav>
    }
}

#[component]
fn Steps(store: &Store) -> Html {
    let (frame, study) = (use_node_ref(), &store.lessons.study);
    let pages = use_memo((), |()| study.lesson.pages());

    // Our own scrolling is reported late, perhaps once another step is open, and must not count.
    let on_the_line = use_mut_ref(|| 0);
    let (node, open, known) = (frame.clone(), study.step, on_the_line.clone());
    use_effect_with(open, move |&step| {
        if let Some(frame) = node.cast::<Element>().filter(|_| known.replace(step) != step) {
            scroll_to(&frame, step);
        }
    });
    let node = frame.clone();
    let onscroll = store.on(move |_: Event| {
        // It has no height while the lesson is printed.
        let step = being_read(&node.cast::<Element>().filter(|frame| frame.client_height() > 0)?);
        (on_the_line.replace(step) != step).then_some(Action::Learn(Learn::ScrollTo(step)))
    });

    let section = |(step, page): (usize, &Option<Page>)| {
        if step != open {
            let is_done = store.storage.progress(&study.lesson, step).is_done;
            return html! { <section key={step} class="step">{ page.as_ref().map(|page| waiting(page, is_done)) }</section> };
        }
        let slider = study.dial.filter(|dial| !naming::quotes(&study.page.text, dial.setting));
        html! {
            <section key={step} class="step lesson" aria-label="Lesson" aria-current="step">
                // Keyed, so that each opening starts with an empty answer.
                <Words key={study.opening} store={store.clone()} />
                if let Some(dial) = slider {
                    <Slider store={store.clone()} {dial} />
                }
            </section>
        }
    };
    let (next, onward) = onward(store);
    html! {
        <article ref={frame} class="scrolls" tabindex="0" aria-label="Text" {onscroll}>
            <>{ for pages.iter().enumerate().map(section) }</>
            <footer translate="no"><button class="primary" onclick={store.send(Action::Learn(onward))}>{ next }</button></footer>
        </article>
    }
}

/// A step that is not being read. It has no figure to point at, and takes no answer.
fn waiting(page: &Page, is_done: bool) -> Html {
    html! {
        <div class="words">
            { markup::heading(&page.title) }
            { markup::prose("", &page.text) }
            if let Some(question) = &page.question {
                <div class="question">
                    { markup::prose("", &question.ask) }
                    <p translate="no" class="pending">{ is_done.then_some("✓ Answered") }</p>
                </div>
            }
        </div>
    }
}

fn being_read(frame: &Element) -> usize {
    let bounds = frame.get_bounding_client_rect();
    let line = bounds.top() + READING_LINE * bounds.height();
    let has_begun = |step: &&Element| step.get_bounding_client_rect().top() <= line;
    browser::all_in(frame, ".step").iter().filter(has_begun).count().saturating_sub(1)
}

fn scroll_to(frame: &Element, step: usize) {
    if let Some(section) = browser::all_in(frame, ".step").get(step) {
        let below =
            section.get_bounding_client_rect().top() - frame.get_bounding_client_rect().top();
        frame.scroll_by_with_x_and_y(0.0, below);
    }
}
