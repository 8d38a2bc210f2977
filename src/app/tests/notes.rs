//! The speaker's notes reach nobody else.

use super::*;
use crate::lesson::handout::article;
use crate::lesson::{Slot, words};
use crate::link::unpack;

const PLANTED: &str = "zanzibar";

/// In the text itself, or in anything packed in it, at any depth.
fn leaks(text: &str) -> bool {
    let runs = text.split(|c: char| !c.is_ascii_alphanumeric() && c != '-' && c != '_');
    let mut unpacked = runs.filter_map(|run| unpack(run.trim_start_matches("3D")).ok());
    text.contains(PLANTED) || unpacked.any(|bytes| leaks(&String::from_utf8_lossy(&bytes)))
}

fn outputs(app: &App) -> Vec<String> {
    let shared =
        [false, true].map(|embed| app.shared(Sharing { embed, ..Sharing::default() }).unwrap());
    let printing = Printing { answers: true, ..Printing::default() };
    let handout = article(&app.lessons.study.lesson, printing, "site").unwrap();
    let place = app.storage.place().unwrap_or_default().1;
    [app.address().unwrap(), handout, place].into_iter().chain(shared).collect()
}

fn notes(app: &App) -> String {
    words(&app.lessons.study.page.notes)
}

#[test]
fn those_of_a_file_are_in_no_output_and_come_back_in_this_browser() {
    let file = format!(
        "<!-- {PLANTED} -->\n# T <!-- {PLANTED} -->\n## A <!-- {PLANTED} -->\n```stage\nlink: example=burst\n\
         <!-- {PLANTED} -->\n```\nText <!-- a\n---\n{PLANTED} -->\n::: notes\n## {PLANTED}\n:::\nNote: {PLANTED}\n## B\n\
<aside class=\"notes\">{PLANTED}</aside>\nThe end <!-- {PLANTED}"
    );
    let opened = at("").after(opening("talk.md", &file));
    let presented = opened.clone().after([Action::Present(Present::Toggle)]);
    for app in [&opened, &presented] {
        assert!(!outputs(app).iter().any(|output| leaks(output)));
        let address = app.address().unwrap();
        let another_tab = App::opened(Link::new(&address), None, app.storage.clone()).unwrap();
        assert!(notes(&app.reloaded()).contains(PLANTED) && notes(&another_tab).contains(PLANTED));
        let elsewhere = at(&address);
        assert_eq!(
            (notes(&elsewhere), elsewhere.lessons.study.lesson.steps.len()),
            (String::new(), 2)
        );
    }
}

#[test]
fn those_of_a_lecture_are_only_in_the_link_that_asks_for_them() {
    let typed = |slot, text: &str| Action::Build(Build::Type(slot, text.to_owned()));
    let mut app = at("").after([
        Action::Build(Build::Add),
        Action::Visit(View::Builder),
        typed(Slot::Notes, PLANTED),
    ]);
    for _ in 0..3 {
        let with_notes = format!("https://example.org/#{}", app.builder.handed_out(true).unwrap());
        assert!(leaks(&with_notes));
        let remarks = format!("[Again]({})", with_notes.replace('=', "%3D"));
        app = app.after([
            Action::Build(Build::AddText),
            typed(Slot::Link, &with_notes),
            typed(Slot::Remarks, &remarks),
        ]);
    }
    let handed_out = app.builder.handed_out(false).unwrap();
    assert!(!leaks(&handed_out) && at(&handed_out).lessons.study.lesson.steps.len() == 4);
    for build in [Build::Read, Build::Handout] {
        let shown = app.clone().after([Action::Build(build)]);
        assert!(
            shown.view() == View::Lessons && !outputs(&shown).iter().any(|output| leaks(output))
        );
    }
}
