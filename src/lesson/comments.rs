//! Comments, which are the speaker's notes.

use std::ops::Range;

use super::markdown::{self, Kind, Landmark};

const OPENING: &str = "<!--";
const CLOSING: &str = "-->";
const ESCAPED_CLOSING: &str = "--&gt;";

/// The text without its comments, in which lines keep their numbers, and the comments as
/// paragraphs. Markdown would show one that has an empty line or is never closed, and this does not.
pub fn split(text: &str) -> (String, String) {
    let code = if text.contains(OPENING) { code_in(text) } else { Vec::new() };
    let is_shown = |at: usize| {
        let around = code.get(code.partition_point(|range| range.end <= at));
        around.is_some_and(|range| range.contains(&at)) || text[..at].ends_with('\\')
    };
    let (mut shown, mut comments, mut read) = (String::new(), Vec::new(), 0);
    for (at, _) in text.match_indices(OPENING).filter(|&(at, _)| !is_shown(at)) {
        let Some(before) = text.get(read..at) else { continue };
        let inside = &text[at + OPENING.len()..];
        let (comment, rest) = inside.split_once(CLOSING).unwrap_or((inside, ""));
        shown.extend([before].into_iter().chain(comment.matches('\n')));
        comments.push(comment.trim().replace(ESCAPED_CLOSING, CLOSING));
        read = text.len() - rest.len();
    }
    (shown + &text[read..], comments.join("\n\n"))
}

pub fn write(notes: &str) -> String {
    format!("{OPENING} {} {CLOSING}", notes.replace(CLOSING, ESCAPED_CLOSING))
}

/// Where a comment is an example of one. The blocks that a lesson reads are no such place.
fn code_in(text: &str) -> Vec<Range<usize>> {
    let code = |Landmark(range, kind)| match kind {
        Kind::Block(name, _) => (name != "stage" && name != "question").then_some(range),
        Kind::Code => Some(range),
        Kind::Title | Kind::Heading => None,
    };
    markdown::landmarks(text).into_iter().filter_map(code).collect()
}
