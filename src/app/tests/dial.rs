//! A step's dial.

use super::*;
use crate::lesson::{Lecture, Lesson, Slot, words};

fn source(link: &str, dial: &str) -> String {
    format!("# T\n## A\n```stage\nlink: {link}\ndial: {dial}\n```\nIt loses {{{{lost}}}}.\n## B")
}

fn dialled(link: &str, dial: &str) -> App {
    at("").after(opening("talk.md", &source(link, dial)))
}

#[test]
fn the_stage_and_the_text_follow_it_and_the_clicker_goes_on() {
    let mut talk = dialled("example=half-budget&tick=end", "budget 1 to 3")
        .after([Action::Present(Present::Toggle)]);
    for (up, text) in [(false, "2"), (false, "2"), (true, "1"), (true, "0"), (true, "0")] {
        talk = talk.after([Action::Nudge(up)]).computed();
        assert_eq!(words(&talk.lessons.study.wording().text), format!("It loses {text}."));
        assert_eq!(talk.tick(), talk.figure().clock().last_tick());
    }
    assert_eq!(talk.experiment().run.plan.whole(BUDGET), Some(3));
    let next = talk.after([Action::Present(Present::Click { forwards: true })]);
    assert_eq!(next.lessons.study.step, 1);
}

#[test]
fn every_number_of_every_scheme_can_be_turned_from_end_to_end() {
    for scheme in catalogue::ALL {
        let link = format!("example=by-hand&scheme={}", scheme.id);
        for setting in crate::lesson::Dial::on_offer(at(&link).experiment()) {
            let mut page = dialled(&link, setting.name);
            let dial = page.lessons.study.dial.unwrap();
            assert!(dial.least < dial.most, "{dial:?}");
            for end in [dial.least, dial.most] {
                page = page.after([Action::Edit(dial.turned_to(end))]).computed();
                let found = (dial.value(page.experiment()), page.error());
                assert_eq!(found, (Some(end), String::new()), "{link} {dial:?}");
            }
        }
    }
}

#[test]
fn a_fault_in_it_is_told_with_its_line() {
    for (link, dial, fault) in [
        ("example=burst", "", "is written as"),
        ("example=burst", "budget 1-8", "is written as"),
        ("example=burst", "budgets", "there is no setting"),
        ("example=burst", "retire", "needs a number"),
        ("example=burst", "budget 0 to 8", "a whole number from 1"),
        ("example=burst", "budget 1 to 99999999999999999999", "a whole number from 1"),
        ("example=burst", "budget 8 to 8", "goes upwards"),
        ("example=burst", "budget 5 to 8", "this stage has budget 4"),
        ("example=queue", "budget", "has no budget for a dial; it has"),
        ("example=burst&zones=2,64", "ratio", "has no ratio"),
        ("example=burst&scheme=direct", "budget", "no number to set"),
        ("example=burst&view=compare", "budget", "needs a stage"),
    ] {
        let error = Lesson::checked(&source(link, dial)).unwrap_err().to_string();
        assert!(error.starts_with("line 5: ") && error.contains(fault), "{dial}: {error}");
    }
}

#[test]
fn the_builder_keeps_it_until_the_stage_has_no_such_setting() {
    let typed = Action::Build(Build::Type(Slot::Dial, "budget 1 to 8".to_owned()));
    let built = at("").after([Action::Build(Build::Add), Action::Visit(View::Builder), typed]);
    assert!(built.study().unwrap().dial.is_some());
    let mut again = Lecture::of(&Lesson::parse(&built.builder.lecture.markdown()).unwrap());
    assert_eq!(again.slides[0].get(Slot::Dial), "budget 1 to 8");
    again.slides[0].show("example=queue");
    assert_eq!(again.slides[0].get(Slot::Dial), "");
}
