//! Files saved in format 1, which every later version must open whole. Never edit the fixtures.

use super::*;
#[cfg(feature = "app")]
use crate::app::{App, Link, Memory};

macro_rules! fixture {
    ($name:literal) => {
        include_str!(concat!("../../../tests/fixtures/format-1/", $name))
    };
}

fn described(scenario: &Scenario) -> String {
    scenario.scheme.describe(scenario.settings.iter())
}

#[test]
fn a_saved_scenario_and_its_table_open_whole() {
    let saved = reading("a.json", fixture!("scenario.json")).unwrap().scenario;
    assert_eq!(
        (described(&saved).as_str(), saved.timeline.length()),
        ("geometric, budget 9, retire, pace", 8)
    );
    for timeline in
        [&saved.timeline, &reading("a.csv", fixture!("process.csv")).unwrap().scenario.timeline]
    {
        assert_eq!(timeline.solution_steps(), [1, 2, 5]);
        assert_eq!(timeline.labels(), ["=1+1", "", "é \"b\""]);
        assert_eq!(timeline.sizes(), [Some(2), None, Some(0)]);
    }
    assert_eq!(saved::write(&saved).unwrap(), fixture!("scenario.json").as_bytes());
    assert_eq!(
        reading("a.csv", fixture!("outputs.csv")).unwrap().scenario.timeline.labels(),
        ["a", "b"]
    );
}

#[test]
fn saved_programs_open_whole() {
    for (text, scheme, labels) in [
        (fixture!("formula.json"), "adaptive-queue, log-power 1.5", "10 11"),
        (fixture!("problem.json"), "geometric", "RD DR"),
        (fixture!("ram.json"), "direct", "7"),
    ] {
        let saved = reading("a.json", text).unwrap().scenario.taped(u64::MAX).unwrap();
        assert_eq!(
            (
                described(&saved).as_str(),
                saved.timeline.labels().iter().collect::<Vec<_>>().join(" ").as_str()
            ),
            (scheme, labels)
        );
    }
}

#[cfg(feature = "app")]
#[test]
fn a_link_of_each_kind_opens_without_a_message() {
    for row in fixture!("links.tsv").lines().skip(1) {
        let (expected, link) = row.rsplit_once('\t').unwrap();
        let page = App::opened(Link::new(link), None, Memory::default()).unwrap();
        assert_eq!(page.message(), None, "{link}");
        assert_eq!(
            format!(
                "{:?}\t{}\t{}",
                page.view(),
                page.experiment().run.timeline.solutions(),
                page.tick()
            ),
            expected,
            "{link}"
        );
    }
}
