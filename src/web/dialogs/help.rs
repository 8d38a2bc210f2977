//! The help: what the picture shows, how to write a pattern, and the keys; and the guides.

use yew::prelude::*;

use crate::app::{Action, Dialog};
use crate::lesson;
use crate::web::Store;
use crate::web::parts::markup;
use crate::web::platform::keys;

const WORDS: [(&str, &str); 8] = [
    (
        "Process",
        "A program that finds solutions. The timeline shows its *steps*, and a dot on each step with a solution.",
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
        "Moves in a row by one simulation, at most its *budget*. Its *cursor*, the arrowhead, shows its step. A queue has a *beat* instead: the moves between outputs.",
    ),
    (
        "Tiles, Fog",
        "Tiles show the moves that each output has paid for: dashed ones are still to come, and pale ones are spare. Fog hides the steps that no simulation has visited.",
    ),
    (
        "Marks",
        "A dot is a solution. It waits on the row of its simulation, or in the buffer, until it is output. A grey band is a wait. A red cross is a lost solution or a missed beat.",
    ),
    (
        "Pattern",
        "*x* is a solution and a dot a silent step. A number repeats, and parentheses group: *x31 .32 x* or *(x..)3*.",
    ),
];

pub fn notation() -> Html {
    markup::prose("help-columns", &lesson::guide("notation"))
}

pub fn guide(name: &str) -> Html {
    markup::prose("guide", &lesson::guide(name))
}

pub fn help(store: &Store) -> Html {
    let link = |name: &'static str, dialog| {
        html! { <button class="small" onclick={store.send(Action::Dialog(Some(dialog)))}>{ name }</button> }
    };
    html! {
        <>
            <div class="tools guides">
                { link("Notation", Dialog::Notation) }
                { link("How to write a lesson", Dialog::WritingALesson) }
                { link("How to bring a log", Dialog::BringingALog) }
            </div>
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
                { ", computational complexity 35(2), 2026; arXiv:2108.10208." }
            </p>
        </>
    }
}
