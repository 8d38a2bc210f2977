//! What the search for the worst case finds.

use super::*;
use crate::scheme::tests::every_process;

fn worst(scheme: &str, solutions: u64, amortized: u64, cost: Cost) -> Worst {
    let scenario = Scenario::empty().with_scheme(scheme).unwrap();
    let mut search = WorstSearch::new(&scenario, Family { solutions, amortized }, cost).unwrap();
    assert!(search.advance(&mut { u64::MAX }));
    let worst = search.finish().unwrap();
    let timeline = &worst.run.timeline;
    assert!(timeline.solutions() <= solutions && timeline.delays().amortized <= amortized as f64);
    worst
}

#[test]
fn a_small_family_is_tried_in_full() {
    for (solutions, amortized, delay, bound) in [(8, 2, 14, 16), (5, 3, 21, 24)] {
        let Worst { run, is_exhaustive, .. } =
            worst("geometric", solutions, amortized, Cost::Delay);
        assert_eq!((run.delay(), run.bound(), is_exhaustive), (delay, Some(bound), true));
    }
    assert_eq!(worst("queue", 8, 2, Cost::Buffer).run.total.peak_buffer, 4);
}

#[test]
fn a_large_family_is_searched_and_said_to_be() {
    let Worst { run, is_exhaustive, report, .. } = worst("geometric", 32, 3, Cost::Delay);
    assert!(run.delay() >= 33 && run.bound() == Some(36), "{report}");
    assert!(!is_exhaustive && report.contains("not exhaustive"));
}

#[test]
fn every_process_of_a_family_comes_once() {
    let family = Family { solutions: 4, amortized: 3 };
    let is_in_it = |process: &crate::process::Timeline| {
        (1..=4).contains(&process.solutions()) && process.delays().amortized <= 3.0
    };
    let mut all: Vec<_> = every_process(12)
        .filter(is_in_it)
        .map(|process| process.solution_steps().to_vec())
        .collect();
    all.sort();
    let mut steps = Vec::new();
    assert_eq!(Vec::from_iter((0..family.count().unwrap()).map(|_| family.next(&mut steps))), all);
}

#[test]
fn with_pace_it_finds_the_worst_of_all_that_pace_leaves_within_the_bounds() {
    let family = Family { solutions: 4, amortized: 3 };
    let paced = Scenario::empty().with_setting("pace", "1").unwrap();
    let mut search = WorstSearch::new(&paced, family, Cost::Delay).unwrap();
    assert!(search.advance(&mut { u64::MAX }));
    let runs = every_process(12)
        .map(|timeline| Scenario { timeline, ..search.choices.clone() }.run().unwrap())
        .filter(|run| run.timeline.solutions() <= 4 && run.timeline.delays().amortized <= 3.0);
    let longest = runs.map(|run| run.delay()).max();
    assert_eq!(Some(search.finish().unwrap().run.delay()), longest);
}
