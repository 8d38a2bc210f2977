//! The help: what the picture shows, how to write a pattern, and the keys; and the key to the notation.

use yew::prelude::*;

use super::{browser, keys, markup};
use crate::lesson;

const WORDS: [(&str, &str); 8] = [
    (
        "Process",
        "A program that finds solutions. The timeline shows its *steps*, and a mark on each step with a solution.",
    ),
    (
        "Delay",
        "The longest wait for the next solution. The *amortized delay* is the least $p$ such that, for every $k$, the first $k$ solutions take at most $k$·$p$ steps.",
    ),
    (
        "Scheme",
        "A way to run the process so that its worst wait is near its amortized delay. Its clock counts *ticks*: one for each move.",
    ),
    (
        "M[$j$], $Z$_{$j$}",
        "A simulation of the process, and the zone of steps whose solutions it alone outputs.",
    ),
    (
        "Turn",
        "Moves in a row by one simulation, at most its *budget*. Its *cursor*, the flag, shows its step. A queue has a *beat* instead: the moves between outputs.",
    ),
    (
        "Tiles, Fog",
        "Tiles show the moves that each output has paid for. Fog hides the steps that no simulation has visited.",
    ),
    (
        "Marks",
        "A solution is hollow until it is output, tinted while it is buffered, and solid after. A red cross is a lost solution or a missed beat.",
    ),
    (
        "Pattern",
        "*x* is a solution and a dot a silent step. A number repeats, and parentheses group: *x31 .32 x* or *(x..)3*.",
    ),
];

pub fn open() {
    browser::open_dialog("help");
}

pub fn open_notation() {
    browser::open_dialog("notation");
}

fn dialog(id: &'static str, title: &'static str, body: Html) -> Html {
    let title_id = format!("{id}-title");
    html! {
        <dialog {id} aria-labelledby={title_id.clone()}>
            <form method="dialog" class="card-head">
                <h2 id={title_id}>{ title }</h2>
                <button>{ "Close" }</button>
            </form>
            { body }
        </dialog>
    }
}

#[component]
pub fn Notation() -> Html {
    let key = use_memo((), |()| lesson::render(lesson::NOTATION, 1).unwrap_or_default());
    let body = html! { <div class="help-columns prose">{ markup::nodes(&key) }</div> };
    dialog("notation", "Notation", body)
}

#[component]
pub fn Help() -> Html {
    let body = html! {
        <>
            <div class="help-columns">
                <dl>
                    for (word, meaning) in WORDS {
                        <dt>{ markup::html(word) }</dt>
                        <dd>{ markup::html(meaning) }</dd>
                    }
                </dl>
                <dl>
                    for (keys, effect) in keys::LIST {
                        <dt>for key in keys { <kbd>{ *key }</kbd> }</dt>
                        <dd>{ effect }</dd>
                    }
                </dl>
            </div>
            <p class="note">
                { "The schemes are from Florent Capelli and Yann Strozecki, " }
                <cite>{ "From Amortized to Worst Case Delay in Enumeration Algorithms" }</cite>
                { "." }
            </p>
        </>
    };
    dialog("help", "Help", body)
}
