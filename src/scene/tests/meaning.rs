//! What colour, the fog and an exercise give away, and what they keep back.

use super::*;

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

/// The ranks written in the discs of a layer.
fn numbered(layer: &Layer) -> Vec<String> {
    let scene = Scene { width: 0.0, height: 0.0, layers: vec![layer.clone()] };
    let numbers = texts(&scene).into_iter().filter(|text| text.color == Color::Paper);
    numbers.map(|text| text.phrase.to_string()).collect()
}

#[test]
fn a_solution_is_on_its_lane_or_in_the_buffer_or_output_and_never_in_two_of_them() {
    for scheme in ["geometric", "queue"] {
        let run = Scenario::from_pattern("x4 .2 x").unwrap().with_scheme(scheme).unwrap();
        let run = run.run().unwrap();
        let omitted = Omitted::those(|name| name == "as-found");
        for tick in 0..=run.ticks() {
            let scene = scene(&run, tick, LAPTOP, Overlays { omitted, ..Overlays::default() });
            let mut ranks: Vec<_> = scene.layers.iter().flat_map(numbered).collect();
            ranks.sort();
            // Each is in the process's row too.
            assert_eq!(ranks.concat(), "1122334455", "{scheme} at {tick}");
        }
    }
}

#[test]
fn a_lit_lane_dims_the_other_lanes_and_nothing_else() {
    let run = example("by-hand");
    let [steps, ticks] = Viewport::whole_scales(&run, None, None, 0);
    let (moment, viewport) = (run.moment(9), Viewport { size: LAPTOP, steps, ticks });
    let stage = Stage::new(&run, &moment, &viewport, Overlays::default());
    let stage = stage.highlighting(&[Part::Lane(2)]);
    let mut veil = stage.scene();
    veil.layers.retain(|layer| layer.name == "Highlight");
    let is_dimmed = |row: Rect| {
        let covers = |figure: &&Figure| matches!(figure, Figure::Box(piece, _) if piece.contains(row.center()));
        figures(&veil, |_| true).iter().any(covers)
    };
    assert_eq!([1, 2, 3].map(|j| is_dimmed(stage.row_of_lane(j))), [true, false, true]);
    assert!(!is_dimmed(stage.canvas()));
}
