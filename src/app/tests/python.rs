//! A Python program on the page. The tests answer in the sandbox's place.

use serde_json::json;

use super::*;
use crate::figure::experiment;
use crate::python::tests::recording;

const UNION: &str = "example=python-union";

fn typed(text: &str) -> Action {
    Action::Script(Script::Type(text.to_owned()))
}

fn heard(
    report: fn(Rc<str>) -> experiment::Report,
    waits: &[u64],
    ending: serde_json::Value,
) -> Action {
    Action::Script(Script::Hear(report(recording(waits, ending).into())))
}

fn whole(waits: &[u64]) -> Action {
    heard(experiment::Report::Whole, waits, json!("halted"))
}

impl App {
    fn solutions(&self) -> u64 {
        self.experiment().run.timeline.solutions()
    }

    fn runs_code(&self) -> bool {
        self.experiment().running().is_some()
    }

    fn reopened(&self) -> Self {
        at(&self.figure().moment().unwrap().to_string())
    }
}

#[test]
fn an_edit_runs_and_undo_brings_back_the_text_with_its_recording() {
    let app = at(UNION).after([typed("print(1)")]);
    assert!(app.runs_code() && app.solutions() == 210);
    let app = app.after([whole(&[1, 2])]);
    assert!(!app.runs_code() && app.solutions() == 2);
    let app = app.after([UNDO]);
    assert!(!app.runs_code() && app.solutions() == 210 && app.text().starts_with("# SELECT"));
    let app = app.after([REDO]);
    assert!(!app.runs_code() && app.solutions() == 2 && app.text() == "print(1)");
}

#[test]
fn a_file_or_a_link_runs_nothing_and_a_link_holds_the_recording() {
    let app = at("").after(opening("mine.py", "print(1)\r\n"));
    assert!(!app.runs_code() && app.text() == "print(1)\n" && app.view() == View::Programs);
    let app = app.after([Action::Script(Script::Run), whole(&[5, 1, 1])]).reopened();
    assert!(!app.runs_code() && app.text() == "print(1)\n");
    assert_eq!(app.experiment().run.timeline.solution_steps(), [1, 2, 3]);
}

#[test]
fn a_fault_is_told_with_its_line_and_loses_no_solution() {
    let fault = |message| json!({ "fault": { "line": 2, "message": message } });
    let failing = |waits, message| {
        at(UNION).after([typed("a\nb"), heard(experiment::Report::Whole, waits, fault(message))])
    };
    let app = failing(&[], "ModuleNotFoundError: No module named 'networkx'");
    assert!(app.error().starts_with("line 2: Module") && app.error().contains("evenpace save"));
    assert_eq!((app.solutions(), app.text().as_str()), (210, "a\nb"));
    let app = failing(&[1, 1], "KeyError: 3");
    assert_eq!((app.solutions(), app.error().as_str()), (2, "line 2: KeyError: 3"));
    assert!(app.experiment().run.timeline.is_cut());
}

#[test]
fn stop_shows_what_has_come_as_cut_and_a_late_answer_is_ignored() {
    let part = heard(experiment::Report::Part, &[1, 1, 1], json!("stopped"));
    let app = at(UNION).after([typed("loop"), part, Action::Script(Script::Stop), whole(&[1])]);
    assert!(!app.runs_code() && app.solutions() == 3 && app.experiment().run.timeline.is_cut());
    let app = at(UNION).after([typed("loop"), UNDO, whole(&[1]), REDO]);
    assert!(!app.runs_code() && app.solutions() == 210);
}

#[test]
fn a_schemes_link_runs_nothing_until_run_allows_it_on_any_process() {
    let app = at("view=scheme");
    assert!(!app.runs_code() && app.experiment().run.delay() == 25);
    let changed = app.after([entering("x3")]);
    assert!(!changed.runs_code() && changed.experiment().run.is_blank());
    let code = changed.experiment().work.code().to_owned();
    let answer = r#"["3.0:l1.3m0.1.5y1.6m0.1.5y2.6m0.1.5y3.6"]"#;
    let answer = Action::Script(Script::Hear(experiment::Report::Whole(answer.into())));
    let ran = changed.after([Action::Script(Script::Allow(code.as_str().into())), answer]);
    assert!(!ran.runs_code() && ran.experiment().run.held());
    assert_eq!(ran.reopened().experiment().run.ticks(), 3);
    let other = ran.after([Action::Example(Example::named("steady").unwrap())]);
    assert!(other.runs_code() && other.experiment().work.code() == code);
}

#[test]
fn a_schemes_code_outlasts_another_scheme_and_another_example() {
    let typed =
        at("").after([Script::EditScheme, Script::TypeScheme("mine".into())].map(Action::Script));
    let back = typed.after([
        Action::Edit(Edit::Scheme(&catalogue::QUEUE)),
        Action::Example(Example::named("steady").unwrap()),
    ]);
    let back = back.reloaded().after([Action::Edit(Edit::Scheme(&catalogue::OWN))]);
    assert!(!back.runs_code() && back.experiment().work.code() == "mine");
}

#[test]
fn a_challenges_code_is_there_again_after_scrolling_back_to_it() {
    let typed = at("lesson=challenges").after([Action::Script(Script::TypeScheme("mine".into()))]);
    let back = typed.after([Learn::Next, Learn::Previous, Learn::ScrollTo(0)].map(Action::Learn));
    assert!(!back.runs_code() && back.experiment().work.code() == "mine");
}
