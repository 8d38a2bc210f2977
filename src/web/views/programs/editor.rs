//! The text of a formula or a RAM program, with line numbers. Every keystroke runs it.

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::app::Action;
use crate::error::Error;
use crate::figure::experiment::{Edit, Field, LONGEST_EDITED};
use crate::program::Definition;
use crate::web::Store;

#[component]
pub fn Editor(store: &Store) -> Html {
    let experiment = store.experiment();
    let Some((source, language)) = experiment.source().zip(experiment.language()) else {
        return Html::default();
    };
    if source.len() > LONGEST_EDITED {
        return html! { <p class="note">{ "This file is too long to edit here. Change it elsewhere, and open it again." }</p> };
    }
    let (text, faulty) = (
        experiment.text_of(Field::Process),
        experiment.fault_in(Field::Process).and_then(Error::line).filter(|&line| line > 0),
    );
    let lines = text.split('\n').count();
    let numbers = |lines: std::ops::RangeInclusive<usize>| {
        lines.map(|line| format!("{line}\n")).collect::<String>()
    };
    let oninput = store.on(|event: InputEvent| {
        let text = event.target_unchecked_into::<HtmlTextAreaElement>().value();
        Action::Edit(Edit::Type(Field::Process, text))
    });
    let &Definition { help, .. } = language.definition();
    html! {
        <>
            <div class="editor scrolls">
                <pre aria-hidden="true">
                    if let Some(line) = faulty.filter(|&line| line <= lines) {
                        { numbers(1..=line - 1) }<mark>{ line }</mark>{ "\n" }{ numbers(line + 1..=lines) }
                    } else {
                        { numbers(1..=lines) }
                    }
                </pre>
                <textarea aria-label="Program" aria-invalid={experiment.fault_in(Field::Process).is_some().to_string()} rows={(lines + 1).to_string()}
                    value={text} {oninput} wrap="off" autocomplete="off" autocapitalize="off" spellcheck="false" />
            </div>
            <p class="note">{ help }</p>
        </>
    }
}
