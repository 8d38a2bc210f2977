//! The problems' own pictures.

use super::*;
use crate::Program;
use crate::program::problem::tests::random_problems;
use crate::scene::problem::{self, Picture, Viewing};

const PANE: Size = Size { width: 490.0, height: Some(350.0) };

fn picture(run: &Run, tick: u64, viewing: Viewing) -> Picture {
    problem::draw(run, &run.moment(tick), PANE, viewing).unwrap()
}

fn words(scene: &Scene) -> Vec<String> {
    texts(scene).into_iter().map(|text| text.phrase.to_string()).collect()
}

#[test]
fn any_problem_is_legible_at_any_tick_and_in_any_room() {
    let extremes = [
        "rectangles\n-1000000 -1000000 1000000 1000000\n1000000 1000000 1 1".to_owned(),
        format!("rectangles{}", "\n0 0 1 1".repeat(32)),
        format!("knapsack 1000000000000{}", " 999999999999".repeat(40)),
        "knapsack 0 0".to_owned(),
        format!("maze\nST{}{}", ".".repeat(28), format!("\n{}", ".".repeat(30)).repeat(29)),
        "queens 32".to_owned(),
    ];
    let mut random = fastrand::Rng::with_seed(8);
    for text in random_problems(12).into_iter().chain(extremes) {
        let scenario =
            Scenario::untaped(Program::from_problem(&text).unwrap()).taped(5_000).unwrap();
        for scheme in crate::scheme::catalogue::ALL {
            let run = with_random(scenario.clone().under(scheme), &settings::ALL, &mut random)
                .run()
                .unwrap();
            let moment = run.moment(random.u64(..=run.ticks() + run.ticks() / 4));
            let viewing = Viewing {
                medium: Medium::Page,
                as_found: random.bool(),
                hides_future: random.bool(),
                marked: Some(random.u32(..4)),
                editable: true,
                caret: Some((random.i64(-9..99), 0)),
                framed_as: None,
            };
            let size = problem::fitted(random.choice([PANE, PHONE, LAPTOP]).unwrap());
            let scene = problem::draw(&run, &moment, size, viewing).unwrap().scene;
            let what = format!("{text} under {} at {}, {size:?}", scheme.id, moment.tick);
            assert_within_its_frame(&scene, &what);
            assert_no_labels_overlap(&scene, &what);
            assert!(figures(&scene, |_| true).len() < 12_000, "{what}");
            assert!(problem::narrate(&run, &moment).ends_with('.'), "{what}");
        }
    }
}

#[test]
fn as_found_stalls_while_regularized_goes_on() {
    let (run, viewing) = (example("rectangles"), Viewing { as_found: true, ..Viewing::default() });
    let headings = |tick| {
        let words = words(&picture(&run, tick, viewing).scene);
        words
            .into_iter()
            .filter(|text| text.contains(" of ") || text.starts_with("wait"))
            .collect::<Vec<_>>()
    };
    assert_eq!(headings(250), ["144 of 168", "wait 106", "14 of 168", "wait 6"]);
    assert_eq!(headings(150)[..2], ["144 of 168", "wait 6"]);
}

#[test]
fn each_output_point_has_its_zones_colour_and_can_be_pointed_at() {
    let run = example("rectangles");
    let Picture { scene, marks, .. } = picture(&run, 400, Viewing::default());
    let mut lit = Vec::new();
    for hue in (0..run.last.lanes.len()).map(|j| color_of_lane(&run, j)) {
        for figure in figures(&scene, |style| *style == hue.fill()) {
            let Figure::Box(square, _) = figure else { continue };
            let rank = marks.solution_at(square.center());
            lit.extend(
                rank.inspect(|&rank| assert_eq!(stage::color_of(&run, rank).fill(), hue.fill())),
            );
        }
    }
    lit.sort_unstable();
    let mut output = run.log.output_ranks[..run.outputs_by(400)].to_vec();
    output.sort_unstable();
    assert_eq!(lit, output);
}

#[test]
fn a_silence_is_told_with_its_reason() {
    for (name, tick, sentence) in [
        (
            "rectangles",
            145,
            "It is in rectangle 2, at the point 0,2, which was *seen before*, in rectangle 1.",
        ),
        ("knapsack", 1_000, "It packs a bag that weighs 58, which is *too heavy*."),
        ("maze", 2_500, "It is in a *dead end*: it cannot reach T from here, and does not know."),
        ("queens", 2, "It tries row 2, column 1, which the queen of row 1 *attacks*."),
    ] {
        let run =
            Scenario::from_example(name).unwrap().with_scheme("direct").unwrap().run().unwrap();
        assert_eq!(problem::narrate(&run, &run.moment(tick)), sentence);
    }
}

#[test]
fn the_latest_outputs_all_read_differently() {
    for name in ["knapsack", "maze", "queens"] {
        let run = example(name);
        for tick in (1..=20).map(|part| run.ticks() * part / 20) {
            let mut stream = scene(&run, tick, LAPTOP, Overlays::default());
            stream.layers = stream.layers.swap_remove(3).parts;
            let chips = words(&stream);
            assert_eq!(
                chips.len(),
                std::collections::BTreeSet::from_iter(&chips).len(),
                "{chips:?}"
            );
            assert_eq!(chips.is_empty(), run.outputs_by(tick) == 0);
        }
    }
}

#[test]
fn the_terms_that_the_path_has_made_false_are_struck_out() {
    let run = Scenario::from_example("formula").unwrap().run().unwrap();
    let alive = |tick| {
        let mut scene = tree::draw(&run, &run.moment(tick), 0, true, PANE);
        scene.layers.remove(0);
        texts(&scene).into_iter().filter(|text| text.color == Color::Ink).count()
    };
    assert_eq!([alive(0), alive(24)], [6, 1]);
}
