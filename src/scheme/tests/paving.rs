//! What the tiles claim: no cursor is behind them, and with true bounds they pave every zone.

use super::*;

fn assert_tiles(scenario: &Scenario, true_bounds: bool) {
    let run = scenario.run().unwrap();
    let Some(zones) = &run.last.zones else { return };
    for (j, tiles) in run.paving().iter().enumerate() {
        for tile in tiles {
            // A copy that has yet to be born will have the moves of the newest simulation.
            let lanes = run.moment(tile.tick).after.lanes;
            assert!(lanes[j.min(lanes.len() - 1)].steps >= tile.to, "{tile:?} in {scenario:?}");
        }
        let last_step = run.timeline.last_step();
        if true_bounds && j > 0 && zones.before(j) < last_step {
            let paved = tiles.last().map_or(0, |tile| tile.to);
            assert!(paved >= zones.end(j).min(last_step), "M[{j}] in {scenario:?}");
        }
    }
}

#[test]
fn tiles_pave_every_zone_of_every_small_process() {
    for scenario in every_process(10).flat_map(|timeline| every_scheme(&timeline)) {
        assert_tiles(&scenario, true);
    }
}

#[test]
fn no_cursor_is_behind_its_tiles_whatever_the_settings() {
    let mut random = fastrand::Rng::with_seed(4);
    for _ in 0..100 {
        for scenario in every_scheme(&random_process(&mut random)) {
            assert_tiles(&scenario, true);
            assert_tiles(&with_random(scenario, &settings::ALL, &mut random), false);
        }
    }
}

#[test]
fn tiles_stay_true_under_other_rules() {
    for scenario in every_process(9).flat_map(|timeline| other_rules_on(&timeline)) {
        let run = scenario.run().unwrap();
        // A first zone of fewer than d steps may have no output. The last round then does its work.
        let pays = run.last.zones.as_ref().map(|zones| zones.end(0))
            >= run.plan.whole(settings::DELAY_BOUND);
        assert_tiles(&scenario, run.plan.is_safe() && pays);
    }
}
