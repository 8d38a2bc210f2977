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
