//! The speaker's notes: comments, `::: notes`, `<aside class="notes">`, and all after `Note:`.

use std::ops::Range;

use super::blocks;
use super::pieces::{Kind, Piece, pieces};

const ESCAPED_CLOSING: &str = "--&gt;";

/// One step's text without its notes, in which lines keep their numbers, and the notes as paragraphs.
pub fn split(text: &str) -> (String, String) {
    let (mut shown, mut notes, mut read) = (String::new(), Vec::new(), 0);
    for (whole, inside) in places(text) {
        shown.extend(
            [&text[read..whole.start]].into_iter().chain(text[whole.clone()].matches('\n')),
        );
        notes.push(text[inside].trim().replace(ESCAPED_CLOSING, "-->"));
        read = whole.end;
    }
    (shown + &text[read..], notes.join("\n\n"))
}

pub fn write(notes: &str) -> String {
    format!("<!-- {} -->", notes.replace("-->", ESCAPED_CLOSING))
}

fn is_live(piece: &Piece) -> bool {
    matches!(&piece.kind, Kind::Fenced(name, _) if name == "stage" || name == "question")
}

/// Each note as a whole, and its text.
fn places(text: &str) -> Vec<(Range<usize>, Range<usize>)> {
    let (all, mut places, mut read) = (pieces(text), Vec::new(), 0);
    for (index, piece @ Piece { range, kind }) in all.iter().enumerate() {
        let later = &all[index + 1..];
        match kind {
            _ if range.start < read => continue,
            Kind::Note(inside) => places.push((range.clone(), inside.clone())),
            Kind::NoteStart => {
                let live = later
                    .iter()
                    .find(|piece| is_live(piece))
                    .filter(|_| text[range.clone()].ends_with(':'));
                let end = live.map_or(text.len(), |live| live.range.start);
                places.push((range.start..end, range.end..end));
            }
            Kind::Open(info) if blocks::is_private(info) => {
                let close = blocks::closing(later).unwrap_or(text.len()..text.len());
                places.push((range.start..close.end, range.end..close.start));
            }
            // A comment in any other block is an example of one.
            _ if is_live(piece)
                && let Some(comments) = pattern!(r"(?s)<!--(.*?)(?:-->|\z)") =>
            {
                let moved = |part: Range<usize>| range.start + part.start..range.start + part.end;
                for comment in comments.captures_iter(&text[range.clone()]) {
                    places.extend(
                        comment.get(1).map(|inside| {
                            (moved(comment.get_match().range()), moved(inside.range()))
                        }),
                    );
                }
            }
            _ => {}
        }
        read = places.last().map_or(0, |(whole, _)| whole.end);
    }
    places
}
