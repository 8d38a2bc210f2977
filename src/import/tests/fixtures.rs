//! Files saved in format 1, which every later version must open whole. Never edit the fixtures.

use super::*;
use crate::app::{App, Link, Storage};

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
    assert_eq!(saved::scenario::write(&saved).unwrap(), fixture!("scenario.json").as_bytes());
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

#[test]
fn a_link_of_each_kind_opens_without_a_message() {
    for row in fixture!("links.tsv").lines().skip(1) {
        let (expected, link) = row.rsplit_once('\t').unwrap();
        let page = App::opened(Link::new(link), None, Storage::default()).unwrap();
        assert_eq!(page.message(), None, "{link}");
        // A handout shows no figure, and goes back to that of its step.
        let figure = page.open_lesson().map_or(page.figure(), |lessons| &lessons.study.figure);
        // The run behind a page that shows none is no part of the promise, nor are the lecture's.
        if !page.shows_a_run() && page.open_lesson().is_none() || link.contains("lesson=lecture") {
            assert!(expected.starts_with(&format!("{:?}\t", page.view())), "{link}");
            continue;
        }
        assert_eq!(
            format!(
                "{:?}\t{}\t{}",
                page.view(),
                figure.experiment.run.timeline.solutions(),
                figure.tick()
            ),
            expected,
            "{link}"
        );
    }
}

#[test]
fn a_recording_opens_with_its_real_time() {
    let read = reading("a.csv", fixture!("recorded.csv")).unwrap();
    assert_eq!(read.scenario.timeline.solution_steps(), [1221, 1228, 52973]);
    assert_eq!(read.scenario.timeline.labels(), ["a", "=b, c", "d"]);
    assert_eq!(read.seconds_a_step, Some(1e-6));
}

#[test]
fn a_lecture_opens_whole_from_its_file_its_link_and_the_browsers_storage() {
    use crate::app::{Action, File};
    use crate::figure::Showing;
    use crate::lesson::words;

    let (name, json) =
        crate::app::format_1::entry("lecture", fixture!("lecture-in-storage.txt")).unwrap();
    let storage = crate::app::Storage::new([(name, json.into())].into(), Default::default(), 0);
    let stored = storage.lecture(storage.lectures()[0].0).markdown();
    let opened = |link| App::opened(Link::new(link), None, Storage::default()).unwrap();
    let from_files = [fixture!("lecture.md"), &stored].map(|text| {
        let mut page = opened("");
        page.apply(Action::Open(File::new("lecture.md", text)));
        page
    });
    for mut page in from_files.into_iter().chain([opened(fixture!("lecture-link.txt"))]) {
        let lesson = page.lessons.study.lesson.clone();
        let figures = [0, 1, 2, 3].map(|step| {
            page.lessons.open(&lesson, step).unwrap();
            page.figure().showing
        });
        assert_eq!(figures, [Showing::Stage, Showing::Race, Showing::Exhibit, Showing::Nothing]);
        let last = &page.lessons.study.page;
        assert_eq!(
            [&last.text, &last.notes].map(|nodes| words(nodes)),
            ["Zones double & more, é.", "Ask --> them"]
        );
    }
}
