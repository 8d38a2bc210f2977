//! A sentence under a picture, broken into lines.

use crate::process::CUT_SHORT;
use crate::scene::{Layer, Scene, Text};
use crate::words::{Phrase, grouped};

const SIZE: f64 = 15.0;
const LINE: f64 = 20.0;

pub fn below(scene: Scene, tick: u64, sentence: &Phrase) -> Scene {
    let Phrase(opening) = Phrase::parse(&format!("*Tick {}.* ", grouped(tick)));
    with_below(scene, "Narration", Phrase(opening.into_iter().chain(sentence.0.clone()).collect()))
}

pub fn marked_if_cut(scene: Scene, is_cut: bool) -> Scene {
    if is_cut { with_below(scene, "Cut short", Phrase::parse(CUT_SHORT)) } else { scene }
}

fn with_below(mut scene: Scene, name: &'static str, phrase: Phrase) -> Scene {
    let (mut layer, mut bottom) = (Layer::new(name), scene.height + 4.0);
    let text = Text { phrase, ..Text::new("", (0.0, 0.0)).sized(SIZE) };
    for line in text.lines(scene.width) {
        layer.write(Text { at: (0.0, bottom + LINE / 2.0), ..line });
        bottom += LINE;
    }
    scene.layers.push(layer);
    Scene { height: bottom, ..scene }
}
