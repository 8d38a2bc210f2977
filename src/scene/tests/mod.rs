//! What must hold of every picture and sentence, and the wording of a few.

mod pairs;
mod problems;
#[cfg(not(target_arch = "wasm32"))]
mod snapshots;
mod truth;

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

#[test]
fn no_two_labels_of_an_example_overlap_and_none_is_cut_off() {
    for named in &examples::ALL {
        let run = example(named.name);
        let overlays = Overlays {
            tiles: named.tiles,
            fog: false,
            exercise: false,
            chart: Chart::special_to(&run),
            ..Overlays::default()
        };
        for (size, tick) in
            [LAPTOP, PHONE].into_iter().flat_map(|size| (0..=16).map(move |part| (size, part)))
        {
            let tick = run.ticks() * tick / 16;
            let (scene, what) =
                (scene(&run, tick, size, overlays), format!("{} at {tick}, {size:?}", named.name));
            assert_within_its_frame(&scene, &what);
            assert_no_labels_overlap(&scene, &what);
        }
    }
}

#[test]
fn any_run_can_be_drawn_with_anything_on_show() {
    let mut random = fastrand::Rng::with_seed(5);
    let extremes = ["", ".9", "x", ".999999999999 x", "x3 .999999999 x"]
        .map(|text| Scenario::from_pattern(text).unwrap().timeline);
    let processes: Vec<_> = (0..40).map(|_| random_process(&mut random)).chain(extremes).collect();
    for scenario in processes.iter().flat_map(every_scheme) {
        let scenario = with_random(scenario, &settings::ALL, &mut random);
        let run = match scenario.run() {
            Ok(run) => run,
            Err(error) => {
                // Only a trillion steps may be refused, for passing the limit on ticks.
                assert_eq!(scenario.timeline.last_step(), 1_000_000_000_000, "{error}");
                assert_eq!(error.kind(), ErrorKind::TooLarge, "{error}");
                continue;
            }
        };
        for chart in Chart::all().filter(|chart| chart.suits(&run)).map(Some).chain([None]) {
            let size = [LAPTOP, PHONE][random.usize(..2)];
            let steps = Scale::of_steps(&run, Some(random.bool()), 0);
            let [steps, ticks] = [steps.clone(), Scale::of_ticks(&run, &steps)].map(|whole| {
                whole.within(whole.zoom(
                    None,
                    random.choice([1.0, 1.0, 3.0, 1e3, 1e20]).unwrap(),
                    random.f64(),
                ))
            });
            let viewport = Viewport { size, steps, ticks };
            let pointer = Some(Pointer::At((random.f64() * size.width, random.f64() * 470.0)));
            let (moment, overlays) = (
                run.moment(random.u64(..=run.ticks())),
                Overlays {
                    tiles: random.bool(),
                    fog: random.bool(),
                    exercise: random.bool(),
                    chart,
                    ..Overlays::default()
                },
            );
            let scene = Stage::new(&run, &moment, &viewport, overlays)
                .pointing(pointer)
                .in_motion(random.f64() * 2.0)
                .scene();
            let what = format!("{} with {:?}, {overlays:?}", run.scheme.id, run.chosen);
            assert_within_its_frame(&scene, &what);

            // A stage without height takes what it needs, and one without width stays finite.
            let cramped = |width| {
                let viewport =
                    Viewport { size: Size { width, height: Some(0.0) }, ..viewport.clone() };
                Stage::new(&run, &moment, &viewport, overlays).scene()
            };
            assert_within_its_frame(&cramped(size.width), &what);
            for scene in [cramped(size.width), cramped(1.0)] {
                assert!(points(&scene).iter().all(|(x, y)| (x + y).is_finite()), "{what}");
                let says = |word| texts(&scene).iter().any(|text| text.phrase.to_string() == word);
                assert!(says("step") && says("output"), "{what}");
            }
        }
    }
}

#[test]
fn a_low_plot_has_fewer_numbers() {
    for height in [200.0, 240.0, 300.0] {
        let size = Size { width: 300.0, height: Some(height) };
        let scene = raced("burst", |racers| race::growth(racers, size));
        assert_no_labels_overlap(&scene, &format!("{size:?}"));
    }
}

#[test]
fn a_million_solutions_make_a_small_scene() {
    let run = example("million");
    let scene = scene(
        &run,
        run.ticks() / 2,
        LAPTOP,
        Overlays {
            tiles: true,
            fog: false,
            exercise: false,
            chart: Some(Chart::Order),
            ..Overlays::default()
        },
    );
    assert!(scene.shapes().len() < 600, "{} shapes", scene.shapes().len());
    let count = figures(&scene, |_| true).len();
    assert!(count < 5 * LAPTOP.width as usize, "{count} figures");
}

#[test]
fn red_is_for_broken_guarantees_alone() {
    let red = |style: &Style| {
        [style.fill, style.stroke].into_iter().flatten().any(|(color, _)| color == Color::Alarm)
    };
    for named in &examples::ALL {
        let run = example(named.name);
        let scene = scene(&run, u64::MAX, LAPTOP, Overlays { tiles: true, ..Overlays::default() });
        assert_eq!(figures(&scene, red).is_empty(), run.held(), "{}", named.name);
    }
}

#[test]
fn under_the_fog_two_processes_look_alike_until_they_differ() {
    let timeline = |pattern: &str, tick| {
        let scenario =
            Scenario::from_pattern(pattern).unwrap().with_setting("delay-bound", "2").unwrap();
        let fog = Overlays { fog: true, ..Overlays::default() };
        scene(&scenario.run().unwrap(), tick, LAPTOP, fog).layers.swap_remove(0)
    };
    assert_eq!(timeline("x6 .2 x .6 x", 11), timeline("x6 .2 . x .5 x", 11));
    assert_ne!(timeline("x6 .2 x .6 x", 17), timeline("x6 .2 . x .5 x", 17));
}

#[test]
fn every_tick_has_one_sentence_and_one_marked_line() {
    for scenario in every_process(5).flat_map(|timeline| every_scheme(&timeline)) {
        let run = scenario.run().unwrap();
        for moment in (0..=run.ticks().min(400)).map(|tick| run.moment(tick)) {
            let sentence = narrate(&run, &moment).to_string();
            assert!(
                sentence.ends_with('.') && !sentence.contains(". ") && sentence.len() < 160,
                "{sentence}"
            );
            assert_eq!(pseudocode(&run, &moment).iter().filter(|(_, marked)| *marked).count(), 1);
        }
    }
}

#[test]
fn sentences_and_lines_say_what_happened() {
    for (name, tick, sentence, line) in [
        (
            "burst",
            19,
            "M[1] finds solution 3 at step 3, in its zone, and outputs it; the round restarts at M[5].",
            "solution in",
        ),
        (
            "burst",
            4,
            "M[5] passes solution 4 at step 4, which belongs to M[1]; its budget is spent, so the turn passes to M[4].",
            "*round:*",
        ),
        (
            "copies",
            2,
            "M[1] reaches step 2, the last before its zone, and is copied to M[2] to go on beyond it; the round restarts at M[2].",
            "M[$N$] at",
        ),
        (
            "proof",
            76,
            "M[0] passes solution 6 at step 6, which belongs to M[2]; a whole round gave no output, so the run is over.",
            "stop",
        ),
        (
            "queue",
            40,
            "Step 40 is silent; an output is due, so solution 20 leaves, with 11 still saved.",
            "output the oldest",
        ),
        (
            "small-buffer",
            12,
            "Step 12 puts solution 6 in the buffer, which overflows: solution 1 leaves at once to make room.",
            "if Q overflows",
        ),
        (
            "hasty-queue",
            32,
            "Step 32 is silent; an output is due but the buffer is empty: a missed beat.",
            "output the oldest",
        ),
        (
            "rising-budget",
            1,
            "M[1] meets the first solution at step 1, and leaves it to M[0]: that fixes the zones, and d = 16.",
            "M[1] scouts",
        ),
    ] {
        let run = example(name);
        assert_eq!(narrate(&run, &run.moment(tick)).to_string(), sentence);
        let marked =
            pseudocode(&run, &run.moment(tick)).into_iter().find(|(_, marked)| *marked).unwrap().0;
        assert!(marked.text.starts_with(line), "{name} at {tick}: {}", marked.text);
    }
}

#[test]
fn the_wait_under_way_counts_but_the_time_after_the_last_output_does_not() {
    let wait = |run: &Run, tick| measures(run, &run.moment(tick))[0].value.clone();
    assert_eq!(
        [31, 40, 64, 65].map(|tick| wait(&example("unregularized"), tick)),
        ["1", "9", "33", "33"]
    );
    assert_eq!(wait(&example("proof"), 76), "13");
}

#[test]
fn an_exercise_shows_a_loss_only_at_the_end() {
    let run = example("half-budget");
    let red = |tick| {
        let scene = scene(
            &run,
            tick,
            LAPTOP,
            Overlays { tiles: true, exercise: true, ..Overlays::default() },
        );
        figures(&scene, |style| style.stroke.is_some_and(|(color, _)| color == Color::Alarm)).len()
    };
    assert!(red(run.ticks() - 1) == 0 && red(run.ticks()) > 0);
}

#[test]
fn each_of_forty_lanes_has_its_name() {
    let scenario = Scenario::from_pattern("x2")
        .unwrap()
        .with_setting("solution-bound", &(1_u64 << 39).to_string());
    let scene = scene(&scenario.unwrap().run().unwrap(), 9, LAPTOP, Overlays::default());
    let names: Vec<_> = texts(&scene)
        .into_iter()
        .filter(|text| text.phrase.to_string().starts_with("M["))
        .collect();
    assert_eq!(names.len(), 40);
    assert!(names.iter().all(|name| name.size >= 10.0));
}

#[test]
fn any_search_can_be_drawn_at_any_tick() {
    let odd = ["p dnf 0 0", "p dnf 0 1\n0", "p dnf 3 0", "p dnf 900 1\n900 0"].map(String::from);
    for text in crate::program::dnf::tests::random_formulas(40).chain(odd) {
        let program = crate::Program::from_dnf(&text).unwrap();
        let run = Scenario::untaped(program).taped(20_000).unwrap().run().unwrap();
        for moment in (0..=8).map(|part| run.moment(run.ticks() * part / 8)) {
            let lane = moment.after.lanes.len() - 1;
            assert_within_its_frame(&tree::draw(&run, &moment, lane, true, PHONE), &text);
            assert!(!tree::narrate(&run, &moment, lane).is_empty());
        }
    }
}

#[test]
fn the_lower_bounds_are_legible_at_any_setting() {
    use crate::analysis::lower_bounds::{Duel, Family, Player, Starvation, Timetable, WaysOut};
    let students = [(1, false), (900, false), (900, true)].map(|(now, holding)| {
        Player::Student(Timetable::new(Vec::new(), now, holding, 1).unwrap())
    });
    let players = crate::scheme::catalogue::ALL.map(|scheme| Player::Scheme(scheme, 100));
    for size in [LAPTOP, PHONE] {
        let mut boards = Vec::new();
        for (player, saved) in players
            .iter()
            .chain(&students)
            .flat_map(|player| [1, 20, 64].map(|saved| (player, saved)))
        {
            boards.push((
                format!("{player:?} {saved}"),
                lower_bounds::adversary::draw(&Duel::new(saved, player.clone()).unwrap(), size),
            ));
        }
        for power in [0, 100, 101, 300] {
            boards.push((
                format!("{power}"),
                lower_bounds::starvation::draw(&Starvation::new(power).unwrap(), size),
            ));
        }
        for family in [(1, 1), (3, 3), (8, 8)].map(|(delay, space)| Family { delay, space }) {
            boards.push((
                format!("{family:?}"),
                lower_bounds::order::draw(&WaysOut::new(family, 0).unwrap(), size),
            ));
        }
        for (what, board) in boards {
            let (scene, spots) = board.finish();
            assert_within_its_frame(&scene, &what);
            assert_no_labels_overlap(&scene, &what);
            assert!(spots.len() > 3);
            for (index, spot) in spots.iter().enumerate() {
                let covers = |later: &lower_bounds::Spot| later.area.contains(spot.area.center());
                assert!(!spots[index + 1..].iter().any(covers), "{} in {what}", spot.title);
            }
        }
    }
}
