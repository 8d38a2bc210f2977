//! The dialog that saves the scenario, the process or the outputs as a file.

use gloo_file::Blob;
use yew::prelude::*;

use crate::format::Keepsake;
use crate::web::Store;
use crate::web::platform::browser;

type Choose = fn(&Store) -> Keepsake<'_>;

/// Each file's button, name and purpose.
const FILES: [(&str, &str, &str, Choose); 3] = [
    (
        "Scenario",
        "scenario.json",
        "The process, the scheme and its settings, to open again here or in the command.",
        |store| Keepsake::Scenario(&store.experiment().work.scenario),
    ),
    (
        "Process",
        "process.csv",
        "A row for each solution, with its step, for a spreadsheet. It opens again too.",
        |store| Keepsake::Process(&store.experiment().work.scenario.timeline),
    ),
    ("Outputs", "outputs.csv", "A row for each output of the whole run, with its tick.", |store| {
        Keepsake::Outputs(&store.experiment().run)
    }),
];

#[component]
pub fn Save(store: &Store) -> Html {
    let experiment = store.experiment();
    let outcome = use_state(String::new);
    let row = |(button, name, purpose, choose): (
        &'static str,
        &'static str,
        &'static str,
        Choose,
    )| {
        let (own, outcome) = (store.clone(), outcome.setter());
        let onclick = move |_| {
            let mut bytes = Vec::new();
            let saved = choose(&own)
                .write(&mut bytes)
                .map(|()| browser::download(name, Blob::new(bytes.as_slice())));
            outcome.set(saved.map_or_else(
                |fault| format!("Not saved: {fault}."),
                |()| format!("✓ Saved {name}"),
            ));
        };
        // The run may be unfinished, or be the answer to an exercise.
        let disabled = match choose(store) {
            Keepsake::Scenario(_) => false,
            Keepsake::Process(_) => experiment.work.scenario.program_to_tape().is_some(),
            Keepsake::Outputs(_) => store.progress().is_some() || experiment.hides_future(),
        };
        html! { <div class="copyable"><button {disabled} {onclick}>{ button }</button><code>{ name }</code><p>{ purpose }</p></div> }
    };
    html! {
        <div class="sheet">
            { for FILES.map(row) }
            <p class="outcome" aria-live="polite">{ outcome.as_str() }</p>
        </div>
    }
}
