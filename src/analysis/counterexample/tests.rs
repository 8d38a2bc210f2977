//! What Break it finds.

use super::*;
use crate::link::Keys;
use crate::scheme::catalogue;

fn searched(link: &str) -> CounterexampleSearch {
    let mut search =
        CounterexampleSearch::new(&Keys::parse(link).scenario().unwrap().0.run().unwrap());
    assert!(search.advance(&mut { u64::MAX }));
    search
}

#[test]
fn the_search_finds_small_counterexamples_within_the_bounds() {
    for (link, most_solutions, what) in [
        ("pattern=x&delay-bound=2&budget=2", 4, "is lost"),
        ("example=burst&budget=2", 4, "is lost"),
        ("pattern=x&delay-bound=3&budget=4", 8, "is lost"),
        ("pattern=x&delay-bound=1000&budget=1500", 16, "is lost"),
        ("pattern=x&delay-bound=4&budget=4&pace=1", 8, "is lost"),
        ("example=burst&lowest-first=1", 3, "lost"),
        ("example=burst&restart=0", 23, "is lost"),
        ("pattern=x31.32x&restart=0", 23, "is lost"),
        ("pattern=x&scheme=adaptive-queue&log-power=1", 33, "A beat is missed"),
        ("pattern=x&scheme=bounded-queue&period=2&capacity=5", 12, "A beat is missed"),
    ] {
        let search = searched(link);
        let (found, breach) = search.counterexample().unwrap_or_else(|| panic!("{link}"));
        println!("{link} {:?} {}", found.pattern(99), search.report());
        assert!(
            found.timeline.solutions() <= most_solutions && breach.what.contains(what),
            "{link}: {}",
            search.report()
        );
        let bound = found.settings.whole(crate::scheme::settings::DELAY_BOUND).unwrap_or(u64::MAX);
        assert!(found.run().unwrap().timeline.delays().amortized <= bound as f64);
    }
}

#[test]
fn the_search_breaks_no_scheme_at_its_defaults_and_claims_no_proof() {
    let defaults = catalogue::ALL.map(|scheme| format!("pattern=x3.4x&scheme={}", scheme.id));
    // These two break on their own process, but only because that does not respect their bounds.
    for link in
        defaults.iter().map(String::as_str).chain(["example=hasty-queue", "solution-bound=4"])
    {
        let search = searched(link);
        assert!(
            search.counterexample().is_none() && search.report().contains("no proof"),
            "{link}: {}",
            search.report()
        );
    }
}

#[test]
fn a_process_outside_the_bounds_is_said_to_be() {
    let report = searched("example=hasty-queue").report();
    assert!(report.starts_with("The process on show is not within delay-bound 1,"), "{report}");
}
