//! What a release left in a browser opens whole. Never edit the fixtures.
//!
//! Each was taken from Chromium after the same visit: a lecture of two steps, a move of homework,
//! some steps of the course, a lesson from a file, two programs, and a drawn process.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::*;
use crate::lesson::Reply;
use crate::practice::Move;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Browser {
    address: String,
    local_storage: BTreeMap<String, String>,
    session_storage: BTreeMap<String, String>,
}

fn storage_of(entries: impl Iterator<Item = (String, String)>) -> Storage {
    Storage::new(entries.map(|(name, json)| (name, json.into())).collect(), Entries::new(), 0)
}

fn tabs() -> impl Iterator<Item = App> {
    let fixtures = [include_str!("../../../tests/fixtures/browser-1/browser.json")];
    fixtures.into_iter().map(|json| {
        let browser: Browser = serde_json::from_str(json).unwrap();
        let entry = |(key, value): (&String, &String)| {
            format_1::entry(key.strip_prefix("evenpace-memory ").unwrap(), value)
        };
        let storage = storage_of(browser.local_storage.iter().filter_map(entry));
        let session = Session::read(&browser.session_storage["evenpace-session"]);
        let tab = App::opened(Link::new(&browser.address), Some(session), storage).unwrap();
        assert_eq!((tab.message(), tab.address()), (None, Some(browser.address)));
        tab
    })
}

#[test]
fn every_view_of_the_tab_comes_back() {
    for tab in tabs() {
        let there = |view| tab.clone().after([Action::Visit(view)]).computed();
        let work = "pattern=x3.9x&scheme=adaptive-queue&fog=1&beside=queue&race=direct,queue";
        for (view, address) in [
            (View::Playground, format!("{work}&tick=2").as_str()),
            (View::Compare, &format!("{work}&view=compare&tick=1")),
            (View::Lessons, "view=lessons&lesson=proof&step=tiles&tick=5"),
            (View::Builder, "view=my-lecture&step=2"),
            (
                View::Practice,
                "view=practice&task=schedule&practice=geometric&level=2&seed=5&turns=3&slips=1",
            ),
        ] {
            assert_eq!(there(view).address().unwrap(), address);
        }
        let geometric =
            there(View::Playground).after([Action::Edit(Edit::Scheme(&catalogue::GEOMETRIC))]);
        assert_eq!(geometric.experiment().work.scenario.settings.whole(BUDGET), Some(5));
        let programs = there(View::Programs);
        assert_eq!(programs.text(), "p dnf 2 1\n1 y");
        assert_eq!(programs.experiment().run.timeline.labels(), ["10", "11"]);
        let shelved = programs.after([Action::Language(Language::Ram)]);
        assert_eq!(shelved.experiment().work.example.unwrap().name, "subsets");
        assert_eq!(tab.lessons.own().unwrap().title, "Mine");
    }
}

#[test]
fn the_lecture_the_homework_and_the_last_work_come_back() {
    for tab in tabs() {
        assert_eq!(
            tab.builder.lecture.markdown(),
            "# Delay & é\n\n## Saving up in a queue\n\n```stage\nlink: example=queue&tick=12\n```\n\n\
             ## The unknown delay\n\n```stage\nlink: view=limits&exhibit=adversary&spent=1,7&now=40\n```\n\n\
             <!-- Ask them first.\n100% = all -->\n"
        );
        assert_eq!(
            tab.storage.link_to_the_last_work().unwrap(),
            "pattern=x3.9x&scheme=adaptive-queue&fog=1&beside=queue&race=direct,queue&tick=2"
        );
        let link = Link::new("view=practice&homework=Week+3%2C+part+1&practice=queue&level=2");
        let name = Action::Practice(PracticeAction::Name("student 7".to_owned()));
        let answers = tab.after([Action::Follow(link), name]).practice.answers().unwrap();
        assert_eq!(answers.name, "Student 7");
        assert_eq!(
            answers.moves,
            [Move { simulation: 0, stop: 9, output: false, buffered: Some(7) }]
        );
    }
}

#[test]
fn the_place_and_the_answers_in_the_course_come_back() {
    for tab in tabs() {
        let (title, link) = tab.storage.place().unwrap();
        assert_eq!(
            [title, link],
            ["Why nothing is lost", "view=lessons&lesson=proof&step=tiles&tick=5"]
        );
        let done = |lesson: &Rc<_>| tab.storage.steps_done(lesson);
        assert_eq!([done(&tab.lessons.course[0]), done(tab.lessons.own().unwrap())], [3, 1]);
        let step = |link| tab.clone().after([Action::Follow(Link::new(link))]);
        let (number, drawing) = (step("lesson=1&step=3"), step("lesson=1&step=4"));
        assert_eq!(number.lessons.study.given_reply(), Some(&Reply::Number("4".to_owned())));
        assert_eq!((drawing.text().as_str(), drawing.lessons.study.is_done()), ("x11.12x", true));
    }
}

#[test]
fn a_step_of_format_1_is_found_where_it_is_now() {
    let migrated = |name, value| format_1::entry(name, value).unwrap();
    assert_eq!(migrated("step geometric 3", "lane=2&done=1").0, "step details who-is-next");
    assert_eq!(migrated("step geometric rules", "done=1").0, "step details rules");
    let entries = [
        ("place", "title=T&link=view%3Dlessons%26lesson%3Dproof%26step%3D8"),
        (
            "lecture",
            "heading=A&link=https://example.org/%23lesson%3Dgeometric%26step%3D2%26tick%3D5",
        ),
    ];
    let storage = storage_of(entries.into_iter().map(|(name, value)| migrated(name, value)));
    assert!(at(&storage.place().unwrap().1).title().starts_with("Break it yourself"));
    let lecture = storage.lecture(storage.lectures()[0].0).markdown();
    let slide = at(lecture.lines().find_map(|line| line.strip_prefix("link: ")).unwrap());
    assert_eq!((slide.text().as_str(), slide.tick()), ("x15 .16 x", 5));
}

#[test]
fn every_step_of_the_first_course_has_a_step_that_opens() {
    for line in include_str!("../storage/format_1_stages.txt").lines() {
        let [lesson, step, _] = line.splitn(3, ' ').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let (name, _) = format_1::entry(&format!("step {lesson} {step}"), "done=1").unwrap();
        let (lesson, step) = name.strip_prefix("step ").unwrap().split_once(' ').unwrap();
        let opened = at(&format!("lesson={lesson}&step={step}"));
        let study = &opened.lessons.study;
        assert_eq!((study.lesson.id, study.name()), (Some(lesson), step), "{line}");
    }
}
