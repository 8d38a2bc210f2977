//! The print view: a whole lesson as one document.

use std::rc::Rc;

use gloo_file::Blob;
use yew::prelude::*;

use crate::app::{Action, Learn, Message, View};
use crate::error::Result;
use crate::lesson::handout::{self, Printing};
use crate::web::Store;
use crate::web::parts::caption::message_line;
use crate::web::parts::site;
use crate::web::platform::browser;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub printing: Printing,
}

#[component]
pub fn PrintView(&Props { ref store, printing }: &Props) -> Html {
    let lesson = &store.lessons.study.lesson;
    let body = use_memo((Rc::as_ptr(lesson), printing, site::address(store)), |_| {
        handout(store, printing)
    });
    let switch = |name: &'static str, checked: bool, changed: Printing| {
        let onchange = store.on(move |_: Event| Action::Learn(Learn::Handout(changed)));
        html! { <label class="field"><input type="checkbox" {checked} {onchange} />{ name }</label> }
    };
    let (title, saved) = (lesson.title.clone(), Rc::clone(&body));
    let name = if printing.slides { "slides.html" } else { "handout.html" };
    let save = move |_| {
        let file = saved.iter().map(|body| handout::document(&title, body, None));
        file.for_each(|file| browser::download(name, Blob::new(file.as_str())));
    };
    let Printing { answers, grey, slides } = printing;
    // Or the earlier lesson would be printed for the one that has just been refused.
    let has_failed = matches!(store.message(), Some(Message::Error(_)));
    html! {
        <>
            <div translate="no" class="toolbar printing">
                <button onclick={store.send(Action::Learn(Learn::Next))}>{ "Back to the lesson" }</button>
                if lesson.id.is_none() && store.builder.slide().is_some() {
                    <button onclick={store.send(Action::Visit(View::Builder))}>{ "My lecture" }</button>
                }
                { switch("As slides", slides, Printing { slides: !slides, ..printing }) }
                { switch("With answers", answers, Printing { answers: !answers, ..printing }) }
                { switch("In grey", grey, Printing { grey: !grey, ..printing }) }
                <button disabled={has_failed} onclick={save}>{ "Save as HTML" }</button>
                <button class="primary" disabled={has_failed} onclick={|_| browser::print()}>{ "Print" }</button>
                { site::field(store) }
            </div>
            <div>{ message_line(store) }</div>
            <div class="pages scrolls" tabindex="0" role="region" aria-label="Handout">{ (!has_failed).then(|| shown(&body)) }</div>
        </>
    }
}

/// While the browser prints a step, its whole lesson takes its place.
#[component]
pub fn WhenPrinted(store: &Store) -> Html {
    let is_printing = use_state_eq(|| false);
    let setter = is_printing.setter();
    use_effect_with((), move |()| {
        let listen = |(name, now)| {
            let setter = setter.clone();
            browser::listen(name, move |_: &Event| setter.set(now))
        };
        let listeners = [("beforeprint", true), ("afterprint", false)].map(listen);
        || drop(listeners)
    });
    html! { <div class="pages on-paper">{ is_printing.then(|| shown(&handout(store, Printing::default()))) }</div> }
}

fn handout(store: &Store, printing: Printing) -> Result<String> {
    handout::article(&store.lessons.study.lesson, printing, &site::address(store))
}

fn shown(handout: &Result<String>) -> Html {
    match handout {
        // Its writer escapes all text, as it must for the file.
        Ok(html) => Html::from_html_unchecked(html.clone().into()),
        Err(error) => html! { <p class="error" role="alert">{ error.to_string() }</p> },
    }
}
