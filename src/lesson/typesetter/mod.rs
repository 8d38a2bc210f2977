//! The way to the Markdown and LaTeX parsers, and to the texts of the course and of Help.
//!
//! They are a sixth of the page, and its first views need none of them. So in a browser they are a
//! wasm file of their own, which is loaded late and asked in JSON. Until it is here, each answer
//! is empty and [`was_missed`] says so: whoever asked must then try again later.

mod wire;

use std::cell::{Cell, OnceCell};

use serde_json::Value;

use super::markdown::{self, Landmark};
use super::{FILES, GUIDES, Node};
use crate::error::Error;

const IS_APART: bool = cfg!(all(feature = "page", target_arch = "wasm32"));

/// Takes a question and a text to the other file's [`answer`].
type Line = Box<dyn Fn(&str, &str) -> Option<String>>;

thread_local! {
    static LINE: OnceCell<Line> = const { OnceCell::new() };
    static MISSED: Cell<bool> = const { Cell::new(false) };
}

pub fn connect(line: Line) {
    LINE.with(|own| drop(own.set(line)));
}

pub fn is_here() -> bool {
    !IS_APART || LINE.with(|line| line.get().is_some())
}

/// Whether it has been asked in vain since the last call.
pub fn was_missed() -> bool {
    MISSED.take()
}

pub(super) fn typeset(text: &str) -> (Vec<Node>, Vec<(usize, Error)>) {
    if IS_APART { ask("typeset", text, wire::read_typeset) } else { markdown::typeset(text) }
}

pub(super) fn landmarks(text: &str) -> Vec<Landmark> {
    if IS_APART { ask("landmarks", text, wire::read_landmarks) } else { markdown::landmarks(text) }
}

/// The name and the text of each lesson's file.
pub(super) fn course() -> Vec<(&'static str, String)> {
    if IS_APART { ask("course", "", wire::read_pairs) } else { owned(FILES) }
}

pub(super) fn guides() -> Vec<(&'static str, String)> {
    if IS_APART { ask("guides", "", wire::read_pairs) } else { owned(&GUIDES) }
}

fn owned(texts: &[(&'static str, &str)]) -> Vec<(&'static str, String)> {
    texts.iter().map(|&(name, text)| (name, text.to_owned())).collect()
}

/// What the other file does.
pub fn answer(question: &str, text: &str) -> String {
    let answer = match question {
        "typeset" => wire::typeset(markdown::typeset(text)),
        "landmarks" => wire::landmarks(markdown::landmarks(text)),
        "guides" => wire::pairs(GUIDES.into_iter()),
        _ => wire::pairs(FILES.iter().copied()),
    };
    answer.to_string()
}

fn ask<T: Default>(question: &str, text: &str, read: fn(&Value) -> Option<T>) -> T {
    MISSED.set(MISSED.get() || !is_here());
    let json = LINE.with(|line| line.get()?(question, text));
    json.and_then(|json| read(&wire::parse(&json)?)).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_answer_from_the_other_file_is_the_same() {
        connect(Box::new(|question, text| Some(answer(question, text))));
        let deep = format!("{}${}x{}$", "> ".repeat(30), "{".repeat(149), "}".repeat(149));
        let faulty = format!("é $\\nope$ [a](#b)\n\n${}$", "x".repeat(301));
        for text in FILES.iter().map(|&(_, text)| text).chain([&*deep, &faulty, &"> ".repeat(40)]) {
            assert_eq!(ask("typeset", text, wire::read_typeset), markdown::typeset(text));
            assert_eq!(ask("landmarks", text, wire::read_landmarks), markdown::landmarks(text));
        }
        assert_eq!(ask("course", "", wire::read_pairs), course());
    }
}
