//! A tick's sentence under its picture, broken into lines.

use crate::scene::{Layer, Scene, Text};
use crate::words::{Phrase, Span, grouped};

const SIZE: f64 = 15.0;
const LINE: f64 = 20.0;

pub fn below(mut scene: Scene, tick: u64, sentence: &Phrase) -> Scene {
    let Phrase(opening) = Phrase::parse(&format!("*Tick {}.* ", grouped(tick)));
    let (mut layer, mut bottom) = (Layer::new("Narration"), scene.height + 4.0);
    for phrase in lines(opening.iter().chain(&sentence.0), scene.width) {
        layer.write(set(phrase, bottom + LINE / 2.0));
        bottom += LINE;
    }
    scene.layers.push(layer);
    Scene { height: bottom, ..scene }
}

fn set(phrase: Phrase, y: f64) -> Text {
    Text { phrase, ..Text::new("", (0.0, y)).sized(SIZE) }
}

/// A line breaks only after a space, so a subscript stays with its letter.
fn lines<'a>(spans: impl Iterator<Item = &'a Span>, width: f64) -> Vec<Phrase> {
    let mut words = vec![Phrase::default()];
    for span in spans {
        for piece in span.text.split_inclusive(' ') {
            if let Some(word) = words.last_mut() {
                word.push(Span { text: piece.to_owned(), ..span.clone() });
            }
            words.extend(piece.ends_with(' ').then(Phrase::default));
        }
    }
    let (mut lines, mut room) = (Vec::new(), f64::NEG_INFINITY);
    for word in words.into_iter().filter(|word| !word.0.is_empty()) {
        let needed = set(word.clone(), 0.0).width();
        if needed > room {
            lines.push(Phrase::default());
            room = width;
        }
        room -= needed;
        if let Some(line) = lines.last_mut() {
            word.0.into_iter().for_each(|span| line.push(span));
        }
    }
    lines
}
