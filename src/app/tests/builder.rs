//! Building a lecture.

use super::*;
use crate::lesson::Slot;

const ADD: Action = Action::Build(Build::Add);
const EDITOR: Action = Action::Visit(View::Builder);

fn typed(slot: Slot, text: &str) -> Action {
    Action::Build(Build::Type(slot, text.to_owned()))
}

fn headings(app: &App) -> Vec<&str> {
    app.builder.lecture.slides.iter().map(|slide| slide.get(Slot::Heading)).collect()
}

#[test]
fn a_moment_of_any_view_comes_back_for_whoever_has_the_link() {
    let links = [
        "view=start",
        "example=by-hand&beside=queue&tick=9&speed=2",
        "example=queue&view=compare&race=queue&tick=20",
        "example=formula&view=programs&tick=5",
        "view=limits&spent=1,7&now=40",
        "lesson=details&step=who-is-next",
        "lesson=details&step=who-is-next&tick=4",
        "lesson=lecture",
    ];
    let mut lecturer = at("");
    for link in links {
        lecturer = lecturer.after([Action::Follow(Link::new(link))]).computed().after([ADD]);
    }
    let handed_out = lecturer.builder.handed_out(false).unwrap();
    for (link, step) in links.into_iter().zip(1..) {
        let (theirs, linked) = (at(&format!("{handed_out}&step={step}")), at(link));
        assert_eq!(
            (theirs.figure().showing, theirs.figure().sentence(), theirs.speed()),
            (linked.figure().showing, linked.figure().sentence(), linked.speed()),
            "{link}"
        );
    }
    assert!(at(&format!("{handed_out}&step=4")).shows(Panel::Program));
    assert!(!at(&handed_out).lessons.study.lesson.source.contains("Minute"));
    assert!(
        at(&lecturer.builder.handed_out(true).unwrap())
            .lessons
            .study
            .lesson
            .source
            .contains("Minute")
    );
}

#[test]
fn every_edit_is_undone_and_a_reload_keeps_even_a_fault() {
    let two = at("example=queue").after([ADD, EDITOR, Action::Build(Build::AddText)]);
    let edited = two.clone().after([
        typed(Slot::Heading, "A"),
        typed(Slot::Heading, "Ab"),
        Action::Build(Build::Move { forwards: false }),
        typed(Slot::Remarks, "## {{"),
    ]);
    assert_eq!(headings(&edited), ["Ab", "Saving up in a queue"]);
    assert!(edited.builder.fault.is_some() && edited.builder.preview.is_some());
    assert_eq!(edited.reloaded().builder.lecture, edited.builder.lecture);
    let refused = edited.clone().after([Action::Present(Present::Toggle)]);
    assert!(refused.error().starts_with("Step 1: a heading") && refused.mode() == Mode::Desk);
    let cleared = edited.after([Action::Build(Build::Delete), Action::Build(Build::Clear)]);
    assert_eq!(cleared.after(vec![UNDO; 5]).builder.lecture, two.builder.lecture);
}

#[test]
fn the_preview_keeps_its_tick_while_remarks_are_typed_and_can_replace_the_moment() {
    let moved = at("example=queue").after([ADD, EDITOR, Action::Play(Play::Seek(Seek::To(12)))]);
    let kept = moved.after([typed(Slot::Remarks, "{{buffered}}"), Action::Build(Build::Replace)]);
    let shown = kept.after([
        Action::Build(Build::Panel(Panel::Pseudocode, true)),
        Action::Present(Present::Toggle),
    ]);
    assert_eq!(
        (shown.tick(), shown.shows(Panel::Pseudocode), shown.mode()),
        (12, true, Mode::Presenting)
    );
    assert_eq!(crate::lesson::words(&shown.lessons.study.page.text), "6");
}

#[test]
fn a_lesson_or_a_faulty_file_is_added_and_replaces_nothing() {
    let adopted =
        at("").after([ADD, Action::Follow(Link::new("lesson=queue")), Action::Build(Build::Adopt)]);
    assert_eq!(headings(&adopted).len(), 1 + adopted.lessons.study.lesson.steps.len());
    let opened = at("view=my-lecture")
        .after(opening("a.md", "<!-- n -->\n# T\n## S\n```stage\nlnik: a\n```"));
    assert!(opened.builder.fault.is_some());
    assert_eq!(
        opened.builder.lecture.markdown(),
        "# T\n\n## S\n\n```stage\nlnik: a\n```\n\n<!-- n -->\n"
    );
}

#[test]
fn a_new_moment_keeps_only_the_highlights_that_it_has() {
    let marked = at("example=queue").after([ADD, EDITOR, typed(Slot::Highlight, "buffer, stream")]);
    assert_eq!(marked.builder.fault, None);
    let replaced = marked.after([
        Action::Follow(Link::new("example=burst")),
        Action::Build(Build::Replace),
        EDITOR,
    ]);
    assert_eq!(
        (replaced.builder.slide().unwrap().get(Slot::Highlight), &replaced.builder.fault),
        ("stream", &None)
    );
}

#[test]
fn the_presented_copy_follows_the_lecture() {
    let read = at("").after([ADD, EDITOR, typed(Slot::Notes, "first"), Action::Build(Build::Read)]);
    let back =
        Link { arrival: Arrival::Return(View::Lessons), ..Link::new(&read.address().unwrap()) };
    let edited = read.after([EDITOR, typed(Slot::Remarks, "new"), typed(Slot::Notes, "second")]);
    let handout = [Action::Build(Build::Handout), Action::Learn(Learn::Next)];
    for shown in [
        edited.clone().after([Action::Visit(View::Lessons)]),
        edited.reloaded().after([Action::Visit(View::Lessons)]),
        edited.clone().after([Action::Follow(back.clone())]),
        edited.clone().after(handout),
        App::opened(Link::new(&back.fragment), None, edited.storage.clone()).unwrap(),
    ] {
        let page = &shown.lessons.study.page;
        assert_eq!(
            [&page.text, &page.notes].map(|nodes| crate::lesson::words(nodes)),
            ["new", "second"]
        );
    }
    let broken = edited.after([typed(Slot::Remarks, "{{"), Action::Visit(View::Lessons)]);
    assert!(broken.error().starts_with("This is an earlier version of your lecture"));
}
