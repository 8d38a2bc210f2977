//! The lower bounds' figures, from the engine.

use super::*;
use crate::link::Keys;
use crate::scheme::catalogue;

fn opened(link: &str) -> Run {
    Keys::parse(link).scenario().unwrap().0.run().unwrap()
}

fn families() -> impl Iterator<Item = Family> {
    (1..=8).flat_map(|delay| (1..=8).map(move |space| Family { delay, space }))
}

#[test]
fn the_adaptive_queue_comes_close_to_s_plus_one() {
    let duel = Duel::new(20, Player::Scheme(&catalogue::ADAPTIVE_QUEUE, 1)).unwrap();
    let [_, late] = duel.twins.unwrap();
    assert_eq!((late.end, format!("{:.3}", late.ratio()).as_str()), (1_000_000, "20.997"));
    let ratios: Vec<_> =
        duel.curve.iter().filter(|point| point.end >= 500).map(Outcome::ratio).collect();
    assert!(ratios.is_sorted() && ratios.iter().all(|&ratio| ratio < 21.0));
}

#[test]
fn the_adversary_beats_every_player_who_cannot_tell_its_two_processes_apart() {
    let mut random = fastrand::Rng::with_seed(9);
    for saved in [1, 2, 20, 64] {
        let schemes = catalogue::ALL
            .into_iter()
            .flat_map(|scheme| [1, 7, 1024].map(|guess| Player::Scheme(scheme, guess)));
        let students = (0..50).map(|_| {
            let mut timetable = Timetable::default();
            while !timetable.is_final(saved) {
                match random.u8(..40) {
                    0 => timetable.hold(),
                    1..12 => timetable.spend(),
                    _ => timetable.wait(timetable.now()),
                }
            }
            Player::Student(timetable)
        });
        for player in schemes.chain(students) {
            let [early, late] = Duel::new(saved, player.clone()).unwrap().twins.unwrap();
            assert!(late.ratio() > saved as f64 && early.end < late.end, "{saved} {player:?}");
            let before = |outcome: &Outcome| {
                outcome.outputs.iter().copied().filter(|&tick| tick < early.end).collect::<Vec<_>>()
            };
            assert_eq!(before(&early), before(&late), "{saved} {player:?}");
        }
    }
}

#[test]
fn every_point_opens_as_its_own_run_and_no_bound_peeks() {
    for scheme in catalogue::ALL {
        let duel = Duel::new(20, Player::Scheme(scheme, 4)).unwrap();
        let rule = opened(&duel.curve[0].link).plan.rule;
        for point in &duel.curve {
            let run = opened(&point.link);
            assert_eq!((run.delay(), &run.plan.rule), (point.longest.length(), &rule));
            assert_eq!(scheme.bounds_missing(&run.chosen).count(), 0);
        }
    }
    for (_, trial) in WaysOut::new(Family { delay: 3, space: 3 }, 0).unwrap().frontier {
        assert!(opened(&trial.link).outputs().eq(trial.run.outputs()));
    }
}

#[test]
fn a_student_is_judged_by_the_longest_wait() {
    let player = Player::Student(Timetable::new(vec![1, 10], 11, true, 3).unwrap());
    assert_eq!(player.meet(3, 8).unwrap().outputs, [1, 8, 9, 10]);
    assert_eq!(player.meet(3, 40).unwrap().ratio(), 3.0);
    assert!(Timetable::new(vec![2, 2], 3, false, 3).is_err());
}

#[test]
fn a_log_power_of_one_starves_and_just_above_it_the_beat_jumps() {
    let [at_one, above, usual] =
        [100, 101, 200].map(|power| Starvation::new(power).unwrap().chosen);
    assert_eq!([&at_one, &above, &usual].map(|trial| trial.run.total.missed_beats), [1, 0, 0]);
    assert_eq!([&at_one, &above, &usual].map(Trial::first_beat), [24, 2427, 72]);
    // The missed beat is a broken promise, and yet the wait is far shorter.
    assert!(at_one.run.delay() < usual.run.delay() / 2);
}

#[test]
fn the_family_is_the_papers() {
    for family @ Family { delay, space } in families() {
        let timeline = family.process(&family.ending(0)).unwrap().timeline;
        assert_eq!(timeline.last_step(), 18 * delay * space * space - 6 * space);
        assert_eq!(timeline.solutions(), 9 * delay * space * space - 3 * space);
        assert_eq!(
            (timeline.delays().amortized, timeline.delays().worst.length()),
            (2.0, family.gap())
        );
    }
}

#[test]
fn each_way_out_fails_and_no_measured_point_is_ruled_out() {
    for family in families() {
        let WaysOut { queue, bounded, geometric, frontier, .. } = WaysOut::new(family, 0).unwrap();
        assert!(queue.run.held() && queue.run.total.peak_buffer >= family.space, "{family:?}");
        assert!(bounded.run.total.missed_beats > 0, "{family:?}");
        assert!(geometric.run.held() && geometric.run.verdict.out_of_order.is_some(), "{family:?}");
        for (capacity, Trial { run, link }) in frontier {
            let period = run.bound().unwrap();
            assert!(
                run.held()
                    && (period == 1 || !opened(&format!("{link}&period={}", period - 1)).held())
            );
            let delay = run.verdict.longest_after_first.length();
            assert!(
                9 * delay * (capacity + 1).pow(2) >= family.solution_bound(),
                "{family:?} {capacity}"
            );
        }
    }
}

#[test]
fn endings_outnumber_footprints_only_past_sixteen_steps() {
    let [tiny, small, usual] =
        [(1, 1), (2, 1), (3, 3)].map(|(delay, space)| Family { delay, space });
    let counts = |family: Family| [family.endings(), family.footprints()].map(Power::value);
    assert_eq!(counts(tiny), ["= 1,728", "= 2,304"]);
    assert_eq!(counts(small), ["= 27,000", "= 14,400"]);
    assert_eq!(counts(usual), ["≈ 1.08 × 10^{24}", "≈ 4.3 × 10^{19}"]);
    assert_eq!([tiny, small].map(Family::has_more_endings_than_footprints), [false, true]);
}

#[test]
fn two_endings_share_a_footprint_wherever_the_simulations_stand() {
    for family in families() {
        let watched: Vec<_> = (0..family.space).map(|place| 3 * place + 2).collect();
        let Twins { endings: [first, second], sights: [seen, also_seen], .. } =
            Twins::new(family, 1, &watched).unwrap();
        assert_eq!((seen.len(), &seen), (watched.len(), &also_seen));
        assert_eq!(first.iter().zip(&second).filter(|(a, b)| a != b).count(), 2 * watched.len());
    }
}

#[test]
fn the_other_ending_is_one_that_the_student_has_not_ruled_out() {
    let timetable = Timetable::new(vec![1, 7], 40, true, 20).unwrap();
    let [early, _] = Duel::new(20, Player::Student(timetable)).unwrap().twins.unwrap();
    assert_eq!(early.end, 40);
}
