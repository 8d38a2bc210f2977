//! The user's lecture as a link, a file or a handout.

use gloo_file::Blob;
use yew::prelude::*;

use super::controls;
use super::copyable::Copyable;
use crate::app::{Action, Build, Dialog};
use crate::web::Store;
use crate::web::parts::site;
use crate::web::platform::browser;
use crate::words::file_stem;

#[component]
pub fn HandOut(store: &Store) -> Html {
    let with_notes = controls::use_form(|| false);
    let link = use_memo((*with_notes, store.builder.lecture.clone()), |&(notes, _)| {
        store.builder.handed_out(notes)
    });
    let lecture = store.builder.lecture.clone();
    let save = store.on(move |_| {
        let name = format!("{}.md", file_stem(&lecture.title, "lecture"));
        browser::download(&name, Blob::new(lecture.markdown().as_str()));
        Action::Build(Build::Saved)
    });
    html! {
        <div translate="no" class="sheet">
            <h3>{ "As a link" }</h3>
            <p>{ "The link holds the whole lecture. Whoever has it can present it, save its source, and make it their own." }</p>
            { controls::checkbox(&with_notes, "Include my notes", |is_on| is_on) }
            { site::field(store) }
            {
                match &*link {
                    Ok(link) => html! { <Copyable name="Link" text={site::link(store, link)} /> },
                    Err(error) => html! { <p class="error" role="alert">{ error.to_string() }</p> },
                }
            }
            <h3>{ "As a file" }</h3>
            <div class="copyable">
                <button onclick={save}>{ "Markdown" }</button>
                <p>{ "The source, with your notes. It opens again here, and in any text editor." }</p>
            </div>
            <div class="copyable">
                <button disabled={link.is_err()} onclick={store.send(Action::Build(Build::Handout))}>{ "Handout" }</button>
                <p>{ "Every step with its figure, to print. It has no notes." }</p>
            </div>
            <div class="copyable">
                <button aria-haspopup="dialog" onclick={store.send(Action::Dialog(Some(Dialog::SetHomework)))}>{ "Homework" }</button>
                <p>{ "Its questions, for students to answer and hand in." }</p>
            </div>
        </div>
    }
}
