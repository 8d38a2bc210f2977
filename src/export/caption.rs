//! A tick's sentence under its picture, broken into lines.

use crate::scene::{Layer, Scene, Text};
use crate::words::{Phrase, grouped};

const SIZE: f64 = 15.0;
const LINE: f64 = 20.0;

pub fn below(mut scene: Scene, tick: u64, sentence: &Phrase) -> Scene {
    let Phrase(opening) = Phrase::parse(&format!("*Tick {}.* ", grouped(tick)));
    let (mut layer, mut bottom) = (Layer::new("Narration"), scene.height + 4.0);
    let phrase = Phrase(opening.into_iter().chain(sentence.0.clone()).collect());
    let text = Text { phrase, ..Text::new("", (0.0, 0.0)).sized(SIZE) };
    for line in text.lines(scene.width) {
        layer.write(Text { at: (0.0, bottom + LINE / 2.0), ..line });
        bottom += LINE;
    }
    scene.layers.push(layer);
    Scene { height: bottom, ..scene }
}
