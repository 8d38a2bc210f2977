//! Opening files, and keeping what does not fit in the address.

use super::*;
use crate::link::{Fetched, Source};
use crate::saved;

fn too_large() -> App {
    let labels: String = (0..3_000).map(|rank| format!("{rank:0999}a\n")).collect();
    at("scheme=queue").after(opening("log.txt", &labels)).computed()
}

fn storing(page: &App, name: Option<&str>) -> [Action; 1] {
    let process = page.experiment().to_be_stored().unwrap().clone();
    [Action::Stored(Stored { process, name: name.map(Rc::from) }.into())]
}

#[test]
fn a_refused_file_stays_at_hand_to_be_read_in_a_way_that_is_offered() {
    let refused = at("").after(opening("log.csv", "time\n3\n1"));
    assert!(refused.error().ends_with("waits between solutions, or as the times of one run."));
    let file = refused.file.clone().unwrap();
    let opened = refused.after([Action::Open(file.read_with(file.ways[0].options.clone()))]);
    assert_eq!(opened.text(), ".2 x2");
    let undone = opened.after([UNDO]);
    assert_eq!((undone.text().as_str(), undone.file.as_ref().is_none()), ("x31 .32 x", true));
}

#[test]
fn a_saved_scenario_brings_its_scheme_and_any_opening_can_be_undone() {
    let saved =
        r#"{"format":1,"scheme":"queue","settings":{"delay_bound":7},"process":{"pattern":"x.x"}}"#;
    let drawn = at("pattern=x5&budget=3");
    let [file] = opening("a.json", saved);
    assert_eq!(
        drawn.clone().after([file.clone()]).address().unwrap(),
        "pattern=x.x&scheme=queue&delay-bound=7"
    );
    for action in [
        file,
        Action::Example(crate::examples::DEFAULT),
        Action::Follow(Link::new("example=proof")),
    ] {
        assert_eq!(drawn.clone().after([action, UNDO]).experiment().work, drawn.experiment().work);
    }
}

#[test]
fn a_large_process_comes_back_from_storage_but_is_not_shared() {
    let opened = too_large();
    assert_eq!(opened.address(), None);
    let kept = opened.clone().after(storing(&opened, Some("17"))).after([
        Action::Edit(Edit::Scheme(&catalogue::DIRECT)),
        Action::Play(Play::Seek(Seek::To(9))),
    ]);
    let address = kept.address().unwrap();
    assert_eq!(
        (address.as_str(), kept.shared(Sharing::default())),
        ("stored=17&scheme=direct&tick=9", None)
    );
    let bytes = saved::scenario::write_process(&kept.experiment().work.scenario).unwrap();
    let fetched =
        Fetched(vec![(Source::Stored("17".into()), saved::scenario::read(bytes.as_bytes()))]);
    let reloaded = at("").after([Action::Follow(Link { fetched, ..Link::new(&address) })]);
    assert!(
        reloaded.experiment().work.scenario.timeline == kept.experiment().work.scenario.timeline
            && reloaded.experiment().to_be_stored().is_none()
    );
    assert_eq!(reloaded.address().unwrap(), address);
    assert!(reloaded.after(stroke(2, 2)).experiment().to_be_stored().is_some());
    assert!(at(&address).error().contains("open its file instead"));
}

#[test]
fn storage_that_fails_costs_only_a_notice() {
    let opened = too_large();
    let refused = opened.clone().after(storing(&opened, None));
    assert!(
        matches!(&refused.message(), Some(Message::Notice(notice)) if notice.contains("full or forbidden"))
    );
    assert!(
        refused.experiment().work == opened.experiment().work
            && refused.experiment().to_be_stored().is_none()
    );
}

#[test]
fn a_second_file_is_said_to_be_left_out() {
    let opened = at("").after([Action::Open(File::new("a.txt", b"x3").among(1))]);
    let Some(Message::Notice(notice)) = opened.message() else { unreachable!() };
    assert!(
        notice.starts_with("Read a.txt") && notice.contains("leaves out 1 other file"),
        "{notice}"
    );
}

/// Too long to be read within its action.
fn long_table() -> [Action; 1] {
    let rows: String = (1..=60_000).map(|row| format!("{},s{row}\n", 2 * row)).collect();
    opening("log.csv", &format!("step,label\n{rows}"))
}

#[test]
fn while_a_long_file_is_read_the_earlier_work_stays_and_can_be_used() {
    let reading =
        at("pattern=x3").after(long_table()).after([Action::Play(Play::Seek(Seek::To(2)))]);
    assert_eq!(
        (reading.reading.is_some(), reading.text().as_str(), reading.tick()),
        (true, "x3", 2)
    );
    let read = reading.computed();
    assert_eq!(read.experiment().run.timeline.label(60_000), "s60000");
    assert_eq!(read.after([UNDO]).text(), "x3");
}

#[test]
fn a_reading_gives_way_to_cancel_and_to_other_work() {
    let stopped = at("pattern=x3").after(long_table()).after([Action::StopReading]).computed();
    assert_eq!(stopped.text(), "x3");
    let replaced = at("").after(long_table()).after(opening("a.txt", "x.x")).computed();
    assert_eq!(replaced.text(), "x.x");
}

#[test]
fn a_link_to_millions_of_dots_waits_and_keeps_its_other_keys() {
    let json = format!(r#"{{"format":1,"process":{{"pattern":"{}x"}}}}"#, ".".repeat(9_000_000));
    let link = format!("data={}&scheme=queue&tick=7", crate::link::pack(json.as_bytes()).unwrap());
    let reading = at("").after([Action::Follow(Link::new(&link))]);
    assert!(reading.reading.is_some());
    let read = reading.computed();
    assert_eq!(read.address().unwrap(), "pattern=.9000000x&scheme=queue&tick=7");
    assert_eq!(read.visits, 0);
}

#[test]
fn a_picked_line_shows_what_it_takes_before_anything_is_read() {
    use crate::import::Preview;

    let log = include_str!("../../../tests/fixtures/solvers/clingo.log");
    let refused = at("pattern=x3").after(opening("clingo.log", log));
    let picking = |line| [Action::Open(refused.file.as_ref().unwrap().picking(line))];
    assert!(refused.clone().after(picking(1)).error().contains("it has no time"));
    let picked = refused.clone().after(picking(6));
    let file = picked.file.clone().unwrap();
    assert!(matches!(*file.preview, Preview::Lines { taken: 12, total: 33, .. }));
    assert_eq!(picked.text(), "x3");
    assert_eq!(picked.after([Action::Open(file)]).experiment().run.timeline.solutions(), 12);
}

#[test]
fn a_program_with_a_fault_opens_in_the_editor_whatever_was_there() {
    for link in ["", "example=formula", "example=subsets", "example=maze"] {
        for (name, text, language) in [
            ("a.ram", "SET r0", Language::Ram),
            ("a.ram", "SET r0\nOUTPUT r0 r0", Language::Ram),
            ("a.problem", "quens 8", Language::Problem),
            ("a.problem", "knapsack\n3 4 5", Language::Problem),
            ("a.dnf", "1 2 x", Language::Dnf),
        ] {
            let opened = at(link).after(opening(name, text));
            let editor = opened.experiment();
            assert_eq!((opened.text().as_str(), editor.language()), (text, Some(language)));
            assert_eq!(editor.pane(), Some(Pane::Edit));
            assert!(opened.error().starts_with(name), "{}", opened.error());
        }
    }
}
