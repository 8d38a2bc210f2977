//! The way of the keyboard to the stage's words: one stop of Tab, and arrows from word to word.

use wasm_bindgen::JsCast;
use web_sys::{Element, SvgElement};
use yew::prelude::*;

use crate::scene::svg::Number;
use crate::scene::{Scene, Word};
use crate::words::Phrase;

/// `focus` is told which word has the focus.
pub fn stops(scene: &Scene, focus: Callback<Option<Word>>) -> Html {
    let words = scene.words();
    let firsts =
        Word::ALL.into_iter().filter_map(|word| words.iter().find(|(shown, _)| *shown == word));
    let stops = firsts.enumerate().map(|(index, &(word, place))| {
        let [x, y, width, height] =
            [place.left, place.top, place.width(), place.height()].map(|length| Number(length).to_string());
        html! {
            <rect key={word as u8} class="word" {x} {y} {width} {height} role="img" tabindex={if index == 0 { "0" } else { "-1" }}
                aria-label={Phrase::parse(word.meaning()).to_string()} onfocus={focus.reform(move |_| Some(word))} onblur={focus.reform(|_| None)} />
        }
    });
    html! {
        <g role="group" aria-label="Words of the stage, by the arrow keys" onkeydown={move_focus}
            // Pointing at a word must not take the arrow keys from the transport.
            onmousedown={|event: MouseEvent| event.prevent_default()}>
            { for stops }
        </g>
    }
}

fn move_focus(event: KeyboardEvent) {
    let word: Element = event.target_unchecked_into();
    let next = match event.key().as_str() {
        "ArrowRight" | "ArrowDown" => word.next_element_sibling(),
        "ArrowLeft" | "ArrowUp" => word.previous_element_sibling(),
        _ => return,
    };
    event.prevent_default();
    let _ = next.map(|next| next.unchecked_into::<SvgElement>().focus());
}
