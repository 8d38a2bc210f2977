//! The dialog that saves the scenario, the process, the outputs or a typed text as a file.

use std::rc::Rc;

use gloo_file::Blob;
use yew::prelude::*;

use crate::figure::experiment::{Experiment, Field};
use crate::program::Language;
use crate::saved::Keepsake;
use crate::web::Store;
use crate::web::platform::browser;

type Choose = fn(&Experiment) -> Option<Keepsake<'_>>;

/// Each file's button, name and purpose, and its contents if they can be had now.
const FILES: [(&str, &str, &str, Choose); 3] = [
    (
        "Scenario",
        "scenario.json",
        "The process, the scheme and its settings, to open again here or in the command.",
        |work| Some(Keepsake::Scenario(&work.work.scenario)),
    ),
    (
        "Process",
        "process.csv",
        "A row for each solution, with its step, for a spreadsheet. It opens again too.",
        |work| {
            let scenario = &work.work.scenario;
            scenario.program_to_tape().is_none().then_some(Keepsake::Process(&scenario.timeline))
        },
    ),
    ("Outputs", "outputs.csv", "A row for each output of the whole run, with its tick.", |work| {
        // The run may be unfinished, or be the answer to an exercise.
        (work.is_ready() && !work.hides_future()).then_some(Keepsake::Outputs(&work.run))
    }),
];

const TYPED: Choose = |work| Some(Keepsake::Text(work.source()?));

#[component]
pub fn Save(store: &Store) -> Html {
    let outcome = use_state(String::new);
    let Some(work) = store.figure().to_be_saved().map(Rc::new) else {
        let nothing = || html! { <p>{ "There is no process on show to save." }</p> };
        return html! { <div class="sheet">{ lesson(store).unwrap_or_else(nothing) }</div> };
    };
    let row = |button: &'static str, name: String, purpose: &'static str, choose: Choose| {
        let (saved, outcome, file) = (Rc::clone(&work), outcome.setter(), name.clone());
        let onclick = move |_| {
            let mut bytes = Vec::new();
            let Some(keepsake) = choose(&saved) else { return };
            outcome.set(match keepsake.write(&mut bytes) {
                Ok(()) => {
                    browser::download(&file, Blob::new(bytes.as_slice()));
                    format!("✓ Saved {file}")
                }
                Err(fault) => format!("Not saved: {fault}."),
            });
        };
        let disabled = choose(&work).is_none();
        html! { <div class="copyable"><button {disabled} {onclick}>{ button }</button><code>{ name }</code><p>{ purpose }</p></div> }
    };
    let text = work.language().map(|language| {
        let name = format!("program.{}", language.definition().id);
        row(
            "Text",
            name,
            "The program as it is typed, even with a fault. It opens again too.",
            TYPED,
        )
    });
    html! {
        <div translate="no" class="sheet">
            { fault_warning(&work, if text.is_some() { "Only “Text” saves it. The other files have" } else { "These files have" }) }
            { lesson(store) }
            { text }
            { for FILES.map(|(button, name, purpose, choose)| row(button, name.to_owned(), purpose, choose)) }
            <p class="outcome" aria-live="polite">{ outcome.as_str() }</p>
        </div>
    }
}

fn lesson(store: &Store) -> Option<Html> {
    let lesson = Rc::clone(&store.open_lesson()?.study.lesson);
    let onclick = move |_| browser::download("lesson.md", Blob::new(lesson.source.as_str()));
    Some(
        html! { <div class="copyable"><button {onclick}>{ "Lesson" }</button><code>{ "lesson.md" }</code><p>{ "The source of the whole lesson, with any speaker’s notes. It opens again too." }</p></div> },
    )
}

/// Says that what is being handed out is not what is typed. `subject` begins that sentence.
pub fn fault_warning(work: &Experiment, subject: &str) -> Option<Html> {
    let has_run = work.language() == Some(Language::Python) && !work.is_ahead_of_its_run();
    let state = match work.fault_in(Field::Process) {
        Some(fault) if !has_run => format!("has a fault ({fault})"),
        _ => work.is_ahead_of_its_run().then(|| "has not run yet".to_owned())?,
    };
    let warning = format!("What you typed {state}. {subject} the last version that ran.");
    Some(html! { <p class="error" role="alert">{ warning }</p> })
}
