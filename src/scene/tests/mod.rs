//! What the tests of pictures and sentences share.

mod legibility;
mod meaning;
mod pairs;
mod problems;
#[cfg(not(target_arch = "wasm32"))]
mod snapshots;
mod truth;
mod wording;

use super::shape::Figure;
use super::*;
use crate::analysis::compare::{Entry, Growth};
use crate::error::ErrorKind;
use crate::examples;
use crate::link::Named;
use crate::run::Run;
use crate::scenario::Scenario;
use crate::scheme::settings;
use crate::scheme::tests::{every_process, every_scheme, random_process, with_random};

const LAPTOP: Size = Size { width: 892.0, height: Some(470.0) };
const PHONE: Size = Size { width: 354.0, height: None };

fn example(name: &str) -> Run {
    Scenario::from_example(name).unwrap().run().unwrap()
}

fn scene(run: &Run, tick: u64, size: Size, overlays: Overlays) -> Scene {
    let steps = Scale::of_steps(run, None, 0);
    let viewport = Viewport { size, ticks: Scale::of_ticks(run, &steps), steps };
    Stage::new(run, &run.moment(tick), &viewport, overlays).scene()
}

/// What `draw` makes of three schemes on an example's process.
fn raced(name: &str, draw: impl Fn(&[race::Racer]) -> Scene) -> Scene {
    let example = Scenario::from_example(name).unwrap();
    let timeline = &example.timeline;
    let growth = Growth::of(&example, examples::Example::named(name).ok());
    let entries = ["direct", "queue", "geometric"].map(|id| {
        let scenario = Scenario::new(timeline.clone()).with_scheme(id).unwrap();
        (growth.measure(&scenario), Entry { run: scenario.run(), scenario })
    });
    draw(&entries.each_ref().map(|(growth, entry)| race::Racer {
        entry,
        run: entry.run.as_ref().unwrap(),
        growth,
    }))
}

fn texts(scene: &Scene) -> Vec<&Text> {
    scene
        .shapes()
        .into_iter()
        .filter_map(|shape| if let Shape::Text(text) = shape { Some(text) } else { None })
        .collect()
}

fn figures(scene: &Scene, chosen: impl Fn(&Style) -> bool) -> Vec<&Figure> {
    let figures = scene.shapes().into_iter().filter_map(|shape| match shape {
        Shape::Figures(style, figures) if chosen(style) => Some(figures),
        _ => None,
    });
    figures.flatten().collect()
}

/// The corners of every figure and text.
fn points(scene: &Scene) -> Vec<Point> {
    let corners = |rect: Rect| vec![(rect.left, rect.top), (rect.right, rect.bottom)];
    let drawn = figures(scene, |_| true).into_iter().flat_map(|figure| match figure {
        Figure::Box(rect, _) => corners(*rect),
        Figure::Line(points) | Figure::Polygon(points) => points.clone(),
    });
    drawn.chain(texts(scene).into_iter().flat_map(|text| corners(text.bounds()))).collect()
}

fn assert_within_its_frame(scene: &Scene, what: &str) {
    let points = points(scene);
    assert!(!points.is_empty(), "nothing is drawn in {what}");
    for (x, y) in points {
        // The card's padding allows a little overhang.
        let inside =
            (-8.0..=scene.width + 8.0).contains(&x) && (-4.0..=scene.height + 4.0).contains(&y);
        assert!(inside, "({x}, {y}) in {what}");
    }
}

fn assert_no_labels_overlap(scene: &Scene, what: &str) {
    let texts = texts(scene);
    for (index, one) in texts.iter().enumerate() {
        for other in &texts[..index] {
            let (a, b) = (one.bounds().inset(1.0, 2.0), other.bounds().inset(1.0, 2.0));
            let apart =
                a.right <= b.left || b.right <= a.left || a.bottom <= b.top || b.bottom <= a.top;
            assert!(
                apart || one.phrase.0.is_empty(),
                "\"{}\" on \"{}\" in {what}",
                one.phrase,
                other.phrase
            );
        }
    }
}
