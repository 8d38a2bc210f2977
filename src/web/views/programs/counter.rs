//! A Gray counter to step by hand.

use yew::prelude::*;

use crate::app::Action;
use crate::figure::experiment::Inspect;
use crate::program::GrayCounter;
use crate::scene::counter::{HEADINGS, Row, narrate, rows};
use crate::web::Store;
use crate::web::parts::markup;
use crate::words::grouped;

#[component]
pub fn Counter(store: &Store) -> Html {
    let count = store.experiment().inspection().count;
    let set = |count| store.send(Action::Inspect(Inspect::Count(count)));
    html! {
        <div class="counter scrolls" role="group" aria-label="Gray counter" tabindex="0">
            <div class="tools">
                <button class="primary" onclick={set(count + 1)}>{ "Increment" }</button>
                <button disabled={count == 0} onclick={set(count.saturating_sub(1))}>{ "Back" }</button>
                <button disabled={count == 0} onclick={set(0)}>{ "Zero" }</button>
            </div>
            <p class="doing" aria-live="polite">{ markup::html(&narrate(count)) }</p>
            <table>
                <thead><tr>
                    for heading in HEADINGS {
                        <th scope="col">{ heading }</th>
                    }
                </tr></thead>
                <tbody>{ for rows(count).map(|state| row(&state, state.count == count)) }</tbody>
            </table>
        </div>
    }
}

fn row(row: &Row, current: bool) -> Html {
    html! {
        <tr key={row.count} aria-current={current.then_some("step")}>
            <th scope="row">{ grouped(row.count) }</th>
            <td>{ bits(&row.counter, row.flipped) }</td>
            for cell in row.cells() {
                <td>{ cell }</td>
            }
        </tr>
    }
}

pub fn bits(counter: &GrayCounter, flipped: Option<usize>) -> Html {
    let bit = |(place, &bit): (usize, &bool)| {
        html! { <@{if flipped == Some(place) { "mark" } else { "span" }}>{ u8::from(bit) }</@> }
    };
    html! { <code class="bits">{ for counter.bits().iter().enumerate().rev().map(bit) }</code> }
}
