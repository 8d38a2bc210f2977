//! Homework: a student's sheet, and the lecturer's table of marks.

use gloo_file::Blob;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::scheduling::scheduling;
use crate::app::{Action, Activity, PracticeAction};
use crate::practice::Marks;
use crate::web::Store;
use crate::web::parts::caption::message_line;
use crate::web::platform::{browser, files};

#[component]
pub fn Homework(store: &Store) -> Html {
    let typed = use_node_ref();
    let Activity::Homework(assignment, student) = &store.practice.activity else {
        return Html::default();
    };
    let title = format!("Homework: {}", assignment.title);
    let Some(((name, attempt), answers)) = student.as_ref().zip(store.practice.answers()) else {
        let field = typed.clone();
        let onclick = store.on(move |event: MouseEvent| {
            let field =
                field.cast::<HtmlInputElement>().filter(HtmlInputElement::check_validity)?;
            event.prevent_default();
            Some(Action::Practice(PracticeAction::Name(field.value())))
        });
        return html! {
            <form translate="no" class="card lesson signing">
                <h2>{ title }</h2>
                <p class="prose">{ "You will run a scheme by hand, on a process of your own, which your name or number gives. Nothing tells you whether a move is right. This browser keeps your answers under that name, and you hand them in as a file." }</p>
                <label class="field">{ "Your name or number" }<input ref={typed} type="text" required=true pattern=".*\\S.*" autocomplete="off" /></label>
                <button type="submit" class="primary" {onclick}>{ "Begin" }</button>
                { message_line(store) }
            </form>
        };
    };
    let is_saved = store.storage.has_saved(&answers);
    let state = match (is_saved, attempt.is_over()) {
        (true, true) => "✓ Saved as a file",
        (true, false) => "Saved as a file, but not finished. Go on, and save it again.",
        (false, _) => "Not saved as a file",
    };
    let save = store.on(move |_| {
        browser::download(&answers.file_name(), Blob::new(answers.write().as_str()));
        Action::Practice(PracticeAction::Saved)
    });
    let remove = store.on(move |_| {
        let is_meant =
            is_saved || browser::confirm("Your answers are in no file. Remove them for good?");
        is_meant.then_some(Action::Practice(PracticeAction::Remove))
    });
    html! {
        <>
            <div translate="no" class="toolbar tasks">
                <p class="field"><b>{ name }</b><span class="note" aria-live="polite">{ state }</span></p>
                <button title="Your answers under this name are kept" onclick={store.send(Action::Practice(PracticeAction::Name(String::new())))}>{ "Change the name" }</button>
                <button title="For a computer that others use too" disabled={attempt.moves.is_empty()} onclick={remove}>{ "Remove my work" }</button>
                <button disabled={attempt.moves.is_empty()} onclick={store.send(Action::Practice(PracticeAction::TakeBack))}>{ "Take back a move" }</button>
                <button class={classes!(attempt.is_over().then_some("primary"))} onclick={save}>{ "Save my answers" }</button>
            </div>
            { scheduling(store, attempt, &title) }
        </>
    }
}

#[component]
pub fn MarksTable(store: &Store) -> Html {
    let chooser = files::use_chooser(
        store,
        "Choose files",
        "primary",
        "The files that your students have saved, or a zip of them",
        false,
    );
    let folder = files::use_chooser(
        store,
        "Choose a folder",
        "",
        "It may have a folder for each student",
        true,
    );
    let marks = store.practice.marks.clone();
    let rows = use_memo(marks.files(), |_| marks.rows());
    let save = move |_| {
        let mut table = Vec::new();
        if marks.write(&mut table).is_ok() {
            browser::download("marks.csv", Blob::new(table.as_slice()));
        }
    };
    html! {
        <section translate="no" class="card marks scrolls" aria-label="Marks" tabindex="0">
            <div class="prose">
                <p>{ "Drop your students’ files here, or their folder or zip. Each variant is worked out again from its name, and each slip costs one point. Nothing leaves this browser, and a reload empties the table." }</p>
                { message_line(store) }
                <div class="tools">{ chooser }{ folder }<button disabled={rows.is_empty()} onclick={save}>{ "Save as CSV" }</button></div>
                <table hidden={rows.is_empty()}>
                    <thead><tr>for heading in Marks::HEADINGS { <th scope="col">{ heading }</th> }</tr></thead>
                    <tbody>for row in rows.iter() { <tr>for cell in row { <td>{ cell }</td> }</tr> }</tbody>
                </table>
            </div>
        </section>
    }
}
