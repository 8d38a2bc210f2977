//! Homework: a student's sheet, and the lecturer's table of marks.

use gloo_file::Blob;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::scheduling::scheduling;
use crate::app::{Action, Activity, KeptSheet, PracticeAction, Quiz};
use crate::marking::Marks;
use crate::practice::file_name_for;
use crate::web::Store;
use crate::web::parts::caption::message_line;
use crate::web::platform::{browser, files};
use crate::web::views::step::step;

#[component]
pub fn Homework(store: &Store) -> Html {
    let typed = use_node_ref();
    let (title, task) = match &store.practice.activity {
        Activity::Homework(assignment, _) => (
            &assignment.title,
            "You will run a scheme by hand, on a process of your own, which your name or number gives. Nothing tells you whether a move is right.",
        ),
        Activity::Quiz(quiz) => (
            &quiz.title,
            "You will answer some questions. Nothing tells you whether an answer is right.",
        ),
        _ => return Html::default(),
    };
    let title = format!("Homework: {title}");
    let Some(sheet) = store.practice.sheet() else {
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
                <p class="prose">{ task }{ " This browser keeps your answers under your name, and you hand them in as a file." }</p>
                <label class="field">{ "Your name or number" }<input ref={typed} type="text" required=true pattern=".*\\S.*" autocomplete="off" /></label>
                <button type="submit" class="primary" {onclick}>{ "Begin" }</button>
                { message_line(store) }
            </form>
        };
    };
    match &store.practice.activity {
        Activity::Homework(_, Some((_, attempt))) => {
            let take_back = html! { <button disabled={attempt.moves.is_empty()} onclick={store.send(Action::Practice(PracticeAction::TakeBack))}>{ "Take back a move" }</button> };
            html! { <>{ bar(store, sheet, take_back) }{ scheduling(store, attempt, &title) }</> }
        }
        Activity::Quiz(quiz) => {
            html! { <>{ bar(store, sheet, Html::default()) }<div>{ message_line(store) }</div>{ step(store, &quiz.study, turner(store, quiz)) }</> }
        }
        _ => Html::default(),
    }
}

fn bar(store: &Store, sheet: KeptSheet, tool: Html) -> Html {
    let KeptSheet { student, is_finished, .. } = sheet.clone();
    let kept = store.storage.kept(&sheet);
    let is_saved = kept.as_ref().is_some_and(|kept| kept.is_saved);
    let state = match (is_saved, is_finished) {
        (true, true) => "✓ Saved as a file",
        (true, false) => "Saved as a file, but not finished. Go on, and save it again.",
        (false, _) => "Not saved as a file",
    };
    let save = store.on(move |_| {
        browser::download(&file_name_for(&sheet.student), Blob::new(sheet.file.as_str()));
        Action::Practice(PracticeAction::Saved)
    });
    let remove = store.on(move |_| {
        let is_meant =
            is_saved || browser::confirm("Your answers are in no file. Remove them for good?");
        is_meant.then_some(Action::Practice(PracticeAction::Remove))
    });
    html! {
        <div translate="no" class="toolbar tasks">
            <p class="field"><b>{ student }</b><span class="note" aria-live="polite">{ state }</span></p>
            <button title="Your answers under this name are kept" onclick={store.send(Action::Practice(PracticeAction::Name(String::new())))}>{ "Change the name" }</button>
            <button title="For a computer that others use too" disabled={kept.is_none()} onclick={remove}>{ "Remove my work" }</button>
            { tool }
            <button class={classes!(is_finished.then_some("primary"))} onclick={save}>{ "Save my answers" }</button>
        </div>
    }
}

fn turner(store: &Store, quiz: &Quiz) -> Html {
    let (at, count) = (quiz.study.step, quiz.study.lesson.steps.len());
    let to = |question| store.send(Action::Practice(PracticeAction::TurnTo(question)));
    let given = quiz.given().map_or("You have not answered this yet.".to_owned(), |given| {
        format!("Your answer is {}.", given.describe())
    });
    html! {
        <div translate="no">
            <p class="prose" aria-live="polite">{ given }</p>
            <div class="turn-page">
                <button disabled={at == 0} onclick={to(at.saturating_sub(1))}>{ "Previous" }</button>
                <span class="note">{ format!("{} of {count}", at + 1) }</span>
                <button disabled={at + 1 == count} onclick={to(at + 1)}>{ "Next" }</button>
            </div>
        </div>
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
                <p>{ "Drop your students’ files here, or their folder or zip. Each is worked out again here, and each slip costs one point. Nothing leaves this browser, and a reload empties the table." }</p>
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
