//! Every picture stays in its frame, and its labels apart, whatever is on show.

use super::*;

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
                let says =
                    |word| texts(&scene).iter().any(|text| text.phrase.to_string().ends_with(word));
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
