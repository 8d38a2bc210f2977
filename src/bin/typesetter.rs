//! The part of the page that is loaded late: Markdown, LaTeX and the course's text.

use wasm_bindgen::prelude::wasm_bindgen;

/// Answers one of the page's questions about a text, in JSON.
#[wasm_bindgen]
pub fn answer(question: &str, text: &str) -> String {
    evenpace::typesetter_answer(question, text)
}

fn main() {}
