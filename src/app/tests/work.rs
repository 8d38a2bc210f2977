//! Work is never lost: not by a fault in it, another scheme, another view or Undo.

use super::*;

const TYPO: &str = "p dnf 2 1\n1 y";

fn scheme(scheme: &'static crate::scheme::Scheme) -> Action {
    Action::Edit(Edit::Scheme(scheme))
}

fn with_a_typo() -> App {
    at("view=programs").after([entering(TYPO)])
}

fn log() -> App {
    at("").after(opening("log.txt", "a\n\nb"))
}

#[test]
fn a_program_with_a_typo_outlasts_schemes_settings_and_views() {
    let pace = Action::Edit(Edit::Set(settings::PACE, Some(Value::Switch(true))));
    let budget = Action::Edit(Edit::Type(Field::Setting(BUDGET), "900".to_owned()));
    let tour = View::all().map(Action::Visit);
    let later = with_a_typo().after([scheme(&catalogue::GEOMETRIC), pace, budget]).after(tour);
    let later = later.after([Action::Visit(View::Programs)]);
    assert_eq!(later.text(), TYPO);
    assert!(later.error().starts_with("line 2"), "{}", later.error());
}

#[test]
fn a_text_with_a_typo_comes_back_with_undo() {
    let example = Action::Example(Example::named("subsets").unwrap());
    let link = Action::Follow(Link::new("example=monotone"));
    for replacing in [example, link, opening("a.dnf", "p dnf 1 1\n1")[0].clone()] {
        let replaced = with_a_typo().after([replacing]);
        assert_eq!((replaced.text() == TYPO, replaced.error().as_str()), (false, ""));
        assert_eq!(replaced.after([UNDO]).text(), TYPO);
    }
    assert_eq!(at("").after([entering("x(")]).after(stroke(40, 40)).after([UNDO]).text(), "x(");
}

#[test]
fn a_pattern_keeps_the_labels_while_it_has_as_many_solutions() {
    for (keystrokes, steps) in [(vec!["x . x "], [1, 3]), (vec!["x .", "x .(", "x .4 x"], [1, 6])] {
        let typed = log().after(keystrokes.into_iter().map(entering));
        let timeline = &typed.experiment().run.timeline;
        assert_eq!((timeline.solution_steps(), typed.message()), (&steps[..], None));
        assert_eq!(timeline.labels(), ["a", "b"]);
    }
}

#[test]
fn labels_that_no_longer_fit_go_with_a_notice_and_come_back_with_undo() {
    let typed = log().after(["x . x3", "x . x34"].map(entering));
    let notice = "The labels and sizes were for 2 solutions, and this pattern has 35, so they are left out. Undo brings them back.";
    assert_eq!(typed.message(), Some(Message::Notice(notice.to_owned())));
    assert_eq!(typed.after([UNDO]).experiment().run.timeline.labels(), ["a", "b"]);
}

#[test]
fn a_space_in_place_of_a_pattern_too_long_to_show_changes_nothing() {
    let mut random = fastrand::Rng::with_seed(1);
    let lines: String = (0..40_000).map(|_| ["\n", "a\n"][random.usize(..2)]).collect();
    let long = at("").after(opening("log.txt", &lines));
    assert!(long.experiment().pattern_is_too_long());
    let typed = long.clone().after([entering(" ")]);
    assert!(typed.experiment().work.scenario == long.experiment().work.scenario);
}

#[test]
fn a_change_of_view_is_no_step_of_undo_and_each_process_has_its_own() {
    let [programs, playground] = [View::Programs, View::Playground].map(Action::Visit);
    let both = at("").after([entering("x3"), programs]);
    assert!(!both.experiment().can_undo());
    let both = both.after([entering("p dnf 1 1\n1"), UNDO, UNDO]);
    assert_eq!((both.view(), both.text()), (View::Programs, at("example=python-union").text()));
    let back = both.after([playground]);
    assert_eq!([back.text(), back.after([UNDO]).text()], ["x3", "x31 .32 x"]);
}

#[test]
fn opening_a_program_leaves_the_drawn_process_where_it_is() {
    let opened = at("pattern=x3&tick=2").after(opening("a.dnf", "p dnf 1 1\n1"));
    assert_eq!(opened.view(), View::Programs);
    let back = opened.after([Action::Visit(View::Playground)]);
    assert_eq!(back.address(), at("pattern=x3&tick=2").address());
}

#[test]
fn two_patterns_entered_in_turn_are_two_steps_of_undo() {
    let typed = at("").after([entering("x3"), Action::Edit(Edit::EndTyping), entering("x4")]);
    assert_eq!(typed.after([UNDO]).text(), "x3");
}

#[test]
fn undoing_an_example_brings_back_the_zoom_and_the_tick_but_undoing_a_stroke_leaves_them() {
    let (mine, zoom) = ("example=burst&steps=5-20&tick=9", Action::Zoom(Zoom::Both(2.0)));
    let other = at(mine).after([Action::Example(Example::named("proof").unwrap()), zoom.clone()]);
    let undone = other.clone().after([UNDO]);
    assert_eq!(undone.address().unwrap(), mine);
    assert_eq!(undone.after([REDO]).address(), other.address());
    assert!(at("").after(stroke(40, 40)).after([zoom, UNDO]).experiment().is_zoomed());
}

#[test]
fn a_setting_waits_while_a_scheme_does_not_take_it() {
    let there_and_back = [scheme(&catalogue::QUEUE), scheme(&catalogue::GEOMETRIC)];
    assert_eq!(at("").after(there_and_back.clone()).address().unwrap(), "example=burst");
    let automatic = at("").after(there_and_back.clone());
    let automatic = automatic.after([Action::Edit(Edit::Set(settings::RETIRE, None))]);
    assert!(automatic.after(there_and_back).address().unwrap().ends_with("retire=auto"));
}

#[test]
fn a_lessons_step_is_found_as_it_was_left() {
    let strayed = at("lesson=queue&step=2").after(stroke(40, 40));
    let back = strayed.clone().after([View::Playground, View::Lessons].map(Action::Visit));
    assert_eq!((back.address(), back.experiment().can_undo()), (strayed.address(), true));
}

#[test]
fn a_pattern_whose_run_is_refused_in_the_end_stays_in_its_field() {
    let refused = at("pattern=x&budget=99999999999").after([entering("x500000")]).computed();
    assert_eq!(
        (refused.text().as_str(), refused.experiment().run.timeline.solutions()),
        ("x500000", 1)
    );
    assert!(refused.experiment().fault_in(Field::Process).is_some());
}

#[test]
fn a_link_opens_however_it_was_copied() {
    for text in [
        "https://example.org/evenpace/#example=queue&tick=3",
        "example.org/evenpace/#example=queue&tick=3\n",
        "#example=queue&tick=3",
        "example=queue&tick=3",
        "<iframe src=\"a.html#example=queue&amp;tick=3&amp;embed=1\"\n title=\"Evenpace\"></iframe>",
    ] {
        let pasted = log().after([Action::paste(text)]);
        assert_eq!(pasted.address().as_deref(), Some("example=queue&tick=3"), "{text}");
    }
}

#[test]
fn a_stray_line_or_an_empty_file_changes_nothing() {
    let lines = ["https://example.org/", "https://example.org/#page=2", "view", "Dear all,"];
    let files = [("a.txt", ""), ("a.ram", "\u{FEFF}\r\n"), ("a", " ")];
    let pastes = lines.map(Action::paste);
    for action in
        pastes.into_iter().chain(files.into_iter().flat_map(|(name, text)| opening(name, text)))
    {
        let after = log().after([action]);
        assert_eq!(after.address(), log().address());
        assert!(after.error().ends_with("Nothing was changed.") || after.error().contains("empty"));
    }
    assert_eq!(log().after([Action::paste("x3 .x")]).text(), "x3 .x");
}

#[test]
fn a_program_that_was_saved_with_a_typo_opens_in_the_editor() {
    let opened = at("").after(opening("a.dnf", TYPO));
    assert_eq!((opened.text().as_str(), opened.experiment().pane()), (TYPO, Some(Pane::Edit)));
    assert!(opened.error().starts_with("a.dnf: line 2"), "{}", opened.error());
}

#[test]
fn only_another_view_or_step_is_an_entry_for_back() {
    let visits = |actions: Vec<Action>| at("").after(actions).visits;
    let [lessons, next] = [Action::Visit(View::Lessons), Action::Learn(Learn::Next)];
    assert_eq!(visits(vec![entering("x3"), Action::Play(Play::Seek(Seek::To(2))), UNDO]), 0);
    assert_eq!(visits(vec![lessons.clone(), lessons, next, entering("x3")]), 2);
    assert_eq!(visits(vec![Action::Follow(Link::new("view=limits"))]), 0);
}

#[test]
fn back_to_another_view_finds_its_latest_work() {
    let old = Link::new("example=burst");
    let newer = at("").after([entering("x3"), Action::Visit(View::Limits)]);
    assert_eq!(
        newer
            .after([Action::Follow(Link { arrival: Arrival::Return(View::Playground), ..old })])
            .text(),
        "x3"
    );
}

#[test]
fn clearing_keeps_the_scheme_and_can_be_undone() {
    let before = at("example=queue&delay-bound=3&tick=9");
    let cleared = before.clone().after([Action::Edit(Edit::Clear)]);
    assert_eq!(cleared.address().unwrap(), "pattern=&scheme=queue&delay-bound=3");
    assert_eq!(cleared.after([UNDO]).address(), before.address());
}

#[test]
fn only_settings_that_the_user_chose_count_as_changed() {
    let changed = |app: App| app.experiment().changed_settings();
    assert_eq!(["example=burst", "example=top", "pattern=x3"].map(at).map(changed), [0; 3]);
    assert_eq!(changed(at("example=burst").after(stroke(40, 41))), 0);
    assert_eq!(["example=burst&retire=0", "pattern=x3&budget=2"].map(at).map(changed), [1; 2]);
}

#[test]
fn an_earlier_run_stands_in_for_an_edit_but_never_for_other_work() {
    let linked = at("").after([Action::Follow(Link::new("example=million&tick=3000000"))]);
    assert_eq!(linked.figure().sentence().to_string(), "The run is being worked out.");
    let million = linked.after([Action::Play(Play::Seek(Seek::To(9)))]).computed();
    assert_eq!((million.figure().awaits_its_run(), million.tick()), (false, 3_000_000));
    let edited = million.clone().after([press(1_500_000)]);
    assert!(edited.experiment().is_stale() && !edited.figure().awaits_its_run());
    assert!(
        million.after([Action::Edit(Edit::Scheme(&catalogue::QUEUE))]).figure().awaits_its_run()
    );
}
