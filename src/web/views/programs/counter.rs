//! A Gray counter to step by hand: its latest states, as the paper tables them.

use yew::prelude::*;

use crate::app::Action;
use crate::figure::experiment::Inspect;
use crate::program::GrayCounter;
use crate::web::Store;
use crate::web::parts::markup;
use crate::words::grouped;

/// The paper's table starts with three bits, and has eight rows.
const WIDTH: usize = 3;
const ROWS: u64 = 8;

#[component]
pub fn Counter(store: &Store) -> Html {
    let count = store.experiment().inspection().count;
    let first = count.saturating_sub(ROWS - 1);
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
                    for heading in ["Count", "Bits", "Stack", "Parity", "mbit"] {
                        <th scope="col">{ heading }</th>
                    }
                </tr></thead>
                <tbody>{ for (first..=count).map(|value| row(value, value == count)) }</tbody>
            </table>
        </div>
    }
}

/// The counter after `count` increments, and the bit that the last of them flipped.
fn after(count: u64) -> (GrayCounter, Option<usize>) {
    let mut counter = GrayCounter::at(count.saturating_sub(1), WIDTH);
    let flipped = (count > 0).then(|| counter.inc());
    (counter, flipped)
}

fn row(count: u64, current: bool) -> Html {
    let (counter, flipped) = after(count);
    let stack: Vec<_> = counter.stack().map(|place| place.to_string()).collect();
    html! {
        <tr key={count} aria-current={current.then_some("step")}>
            <th scope="row">{ grouped(count) }</th>
            <td>{ bits(&counter, flipped) }</td>
            <td>{ format!("[{}]", stack.join(", ")) }</td>
            <td>{ if counter.is_odd() { "odd" } else { "even" } }</td>
            <td>{ counter.mbit().to_string().replace('-', "−") }</td>
        </tr>
    }
}

pub fn bits(counter: &GrayCounter, flipped: Option<usize>) -> Html {
    let bit = |(place, &bit): (usize, &bool)| {
        html! { <@{if flipped == Some(place) { "mark" } else { "span" }}>{ u8::from(bit) }</@> }
    };
    html! { <code class="bits">{ for counter.bits().iter().enumerate().rev().map(bit) }</code> }
}

fn narrate(count: u64) -> String {
    match after(count).1 {
        None => "No bit is set, and the stack of one-bits is empty.".to_owned(),
        Some(0) => "The parity was even, so *bit 0* flips.".to_owned(),
        Some(place) => format!(
            "The parity was odd, and the stack had bit {} on top, so *bit {place}* flips.{}",
            place - 1,
            if count.is_power_of_two() && place >= WIDTH {
                " To make room, it first moved to a longer array."
            } else {
                ""
            }
        ),
    }
}
