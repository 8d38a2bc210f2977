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
                <p class="prose">{ "You will run a scheme by hand, on a process of your own, which your name or number gives. Nothing tells you whether a move is right. This browser keeps your answers, and you hand them in as a file." }</p>
                <label class="field">{ "Your name or number" }<input ref={typed} type="text" required=true pattern=".*\\S.*" autocomplete="off" /></label>
                <button type="submit" class="primary" {onclick}>{ "Begin" }</button>
                { message_line(store) }
            </form>
        };
    };
    let save =
        move |_| browser::download(&answers.file_name(), Blob::new(answers.write().as_str()));
    html! {
        <>
            <div translate="no" class="toolbar tasks">
                <p class="field"><b>{ name }</b></p>
                <button title="Your answers under this name are kept" onclick={store.send(Action::Practice(PracticeAction::Name(String::new())))}>{ "Change the name" }</button>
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
        "The files that your students have saved",
    );
    let (marks, rows) = (store.practice.marks.clone(), store.practice.marks.rows());
    let save = move |_| {
        let mut table = Vec::new();
        if marks.write(&mut table).is_ok() {
            browser::download("marks.csv", Blob::new(table.as_slice()));
        }
    };
    html! {
        <section translate="no" class="card marks scrolls" aria-label="Marks" tabindex="0">
            <div class="prose">
                <p>{ "Drop your students’ files here. Each variant is worked out again from its name, and each right turn in the right order scores a point. Nothing leaves this browser, and a reload empties the table." }</p>
                <div class="tools">{ chooser }<button disabled={rows.is_empty()} onclick={save}>{ "Save as CSV" }</button></div>
                <table hidden={rows.is_empty()}>
                    <thead><tr>for heading in Marks::HEADINGS { <th scope="col">{ heading }</th> }</tr></thead>
                    <tbody>for row in rows.iter() { <tr>for cell in row { <td>{ cell }</td> }</tr> }</tbody>
                </table>
            </div>
        </section>
    }
}
