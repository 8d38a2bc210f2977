//! Two stages on one clock.

use super::*;
use crate::scheme::catalogue;

pub fn paired(run: &Run, second: Second, tick: u64, size: Size) -> Scene {
    let [steps, ticks] = Viewport::whole_scales(run, Some(second.run), None, 0);
    let overlays = Overlays { pale: second.is_pale, ..Overlays::default() };
    let (moment, viewport) = (run.moment(tick), Viewport { size, steps, ticks });
    Stage::new(run, &moment, &viewport, overlays).beside(Some(second), tick).scene()
}

#[test]
fn any_two_schemes_are_legible_together_and_the_usual_two_fit_a_laptop() {
    let burst = Scenario::from_example("burst").unwrap();
    let runs = catalogue::ALL.map(|scheme| burst.at_defaults_of(scheme).run().unwrap());
    for (run, other) in runs.iter().flat_map(|run| runs.iter().map(move |other| (run, other))) {
        for (size, tick, is_pale) in [(LAPTOP, 40, false), (PHONE, 90, false), (LAPTOP, 0, true)] {
            let scene = paired(run, Second { run: other, is_pinned: false, is_pale }, tick, size);
            let what = format!("{} beside {} in {size:?}", run.scheme.id, other.scheme.id);
            assert_within_its_frame(&scene, &what);
            assert_no_labels_overlap(&scene, &what);
        }
    }
    let queue = Second { run: &runs[1], is_pinned: false, is_pale: false };
    assert_eq!(Some(paired(&example("burst"), queue, 40, LAPTOP).height), LAPTOP.height);
}
