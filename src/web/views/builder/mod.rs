//! The view "My lecture": its steps, the fields of the chosen one, and its preview.

mod fields;
mod preview;

use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use crate::app::{Action, Build, Dialog, Present, Storage};
use crate::figure::experiment::Edit;
use crate::lesson::{Lecture, Slide, Slot};
use crate::web::Store;
use crate::web::parts::caption::message_line;
use crate::web::platform::{browser, hooks};
use fields::fields;

#[component]
pub fn BuilderView(store: &Store) -> Html {
    let builder = &store.builder;
    html! {
        <>
            { toolbar(store) }
            <div>{ message_line(store) }</div>
            <div class="builder">
                <section translate="no" class="card outline scrolls" aria-label="Steps of my lecture">
                    <Outline ..store.clone() />
                    { builder.slide().map(|slide| fields(store, slide)) }
                </section>
                <section class="preview" aria-label="Preview">
                    if builder.preview.is_some() {
                        <preview::Preview ..store.clone() />
                    } else if builder.slide().is_none() {
                        { first_steps(store) }
                    } else {
                        <p class="card first-steps">{ "The preview comes back once this step’s fault is mended." }</p>
                    }
                </section>
            </div>
        </>
    }
}

fn toolbar(store: &Store) -> Html {
    let ([can_undo, can_redo], is_empty) =
        (store.builder.can_undo(), store.builder.slide().is_none());
    let is_saved = store.storage.has_saved_lecture(store.builder.id);
    let oninput = store.on(|event: InputEvent| {
        Action::Build(Build::Title(event.target_unchecked_into::<HtmlInputElement>().value()))
    });
    html! {
        <div translate="no" class="toolbar building">
            <LectureList ..store.clone() />
            <label class="field">{ "Title" }<input type="text" placeholder="My lecture" autocomplete="off" value={store.builder.lecture.title.clone()} {oninput} /></label>
            <span class="note" hidden={is_empty}>{ if is_saved { "✓ Saved as a file" } else { "Not saved as a file" } }</span>
            <button disabled={!can_undo} onclick={store.send(Action::Edit(Edit::Undo))}>{ "Undo" }</button>
            <button disabled={!can_redo} onclick={store.send(Action::Edit(Edit::Redo))}>{ "Redo" }</button>
            <button disabled={is_empty} title="Empty this lecture. Undo and the list of lectures bring it back." onclick={store.send(Action::Build(Build::Clear))}>{ "Clear" }</button>
            <button disabled={is_empty} aria-haspopup="dialog" onclick={store.send(Action::Dialog(Some(Dialog::HandOut)))}>{ "Hand out" }</button>
            <button disabled={is_empty} class="primary" title="Full screen, from the chosen step (s)" onclick={store.send(Action::Present(Present::Toggle))}>{ "Present" }</button>
        </div>
    }
}

#[component]
fn LectureList(store: &Store) -> Html {
    let (id, cards) = (store.builder.id, use_memo(store.storage.clone(), Storage::lectures));
    let list = hooks::use_selection(&id.to_string());
    let onchange =
        store.on(|event: Event| Action::Build(Build::Switch(browser::picked(&event).parse().ok())));
    let options = |cleared: bool| {
        let others =
            cards.iter().filter(|(other, card)| card.is_cleared == cleared && *other != id);
        others
            .map(|(id, card)| list.option(&id.to_string(), &Lecture::called(&card.title)))
            .collect::<Vec<_>>()
    };
    html! {
        <select aria-label="Lecture" ref={&list.node} {onchange}>
            { list.option(&id.to_string(), &Lecture::called(&store.builder.lecture.title)) }
            { for options(false) }
            { list.option("new", "Start a new lecture") }
            if let cleared @ [_, ..] = &*options(true) {
                <optgroup label="Cleared">{ for cleared.iter().cloned() }</optgroup>
            }
        </select>
    }
}

#[component]
fn Outline(store: &Store) -> Html {
    let (slides, chosen, current) =
        (&store.builder.lecture.slides, store.builder.chosen, use_node_ref());
    use_effect_with((current.clone(), chosen), |(list, _)| {
        let row =
            list.cast::<Element>().and_then(|list| list.query_selector("[aria-current]").ok()?);
        row.iter().for_each(browser::reveal_in_its_panel)
    });
    let row = |(index, slide): (usize, &Slide)| {
        let onclick = store.send(Action::Build(Build::Choose(index)));
        html! {
            <li><button class="quiet" aria-current={(index == chosen).then_some("step")} {onclick}>
                { format!("{}. {}", index + 1, slide.get(Slot::Heading)) }
            </button></li>
        }
    };
    // Disabling a button would take the focus from it.
    let tool = |name: &'static str, is_spent: bool, build| {
        html! { <button class="small" aria-disabled={is_spent.to_string()} onclick={store.send(Action::Build(build))}>{ name }</button> }
    };
    html! {
        <>
            <ol ref={current} class="scrolls">{ for slides.iter().enumerate().map(row) }</ol>
            <div class="tools">
                { tool("Move up", chosen == 0, Build::Move { forwards: false }) }
                { tool("Move down", chosen + 1 >= slides.len(), Build::Move { forwards: true }) }
                { tool("Delete", slides.is_empty(), Build::Delete) }
                { tool("Add text", false, Build::AddText) }
            </div>
        </>
    }
}

fn first_steps(store: &Store) -> Html {
    html! {
        <div class="card prose first-steps">
            <h2>{ "Your lecture has no steps yet" }</h2>
            <p>{ "In any view, set up a moment, and choose " }<b>{ "File, Add to my lecture" }</b>{ ", or press " }<kbd>{ "a" }</kbd>{ ". Then come back here to write your remarks." }</p>
            <p>
                { "You can also start from " }<a href={store.presentation.leading_to("lesson=lecture")}>{ "our lecture" }</a>{ " or any lesson, with " }
                <b>{ "File, Copy all steps to my lecture" }</b>{ ", or drop a Markdown file here." }
            </p>
            <p>{ "This browser keeps your lectures. Hand out gives one as a link, a file or a handout." }</p>
        </div>
    }
}
