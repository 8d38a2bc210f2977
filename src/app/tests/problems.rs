//! The problems in the Programs view.

use super::*;
use crate::program::problem::Grip;

fn dragging(grip: Grip, moves: &[(i64, i64)]) -> Vec<Action> {
    let moves = moves.iter().map(|&by| Reshape::MoveTo(by));
    [Reshape::Grab(grip)].into_iter().chain(moves).map(Action::Reshape).collect()
}

#[test]
fn the_view_opens_on_python_and_its_bare_link_on_the_formula() {
    assert_eq!(
        at("").after([Action::Visit(View::Programs)]).address().unwrap(),
        "example=python-union&view=programs"
    );
    assert_eq!(at("view=programs").address().unwrap(), "example=formula&view=programs");
}

#[test]
fn a_drag_runs_at_once_and_is_one_step_of_undo() {
    let start = at("example=rectangles");
    let dragged = start.clone().after(dragging(Grip::Rectangle(1), &[(0, 3), (0, 8)]));
    assert_eq!(dragged.text(), "rectangles\n0 0 12 12\n0 10 12 12\n");
    assert_eq!(dragged.experiment().run.timeline.delays().worst.length(), 25);
    let cancelled = dragged.clone().after([Action::Reshape(Reshape::Cancel)]);
    assert_eq!((cancelled.address(), cancelled.experiment().can_undo()), (start.address(), false));
    let undone = dragged.after([Action::Reshape(Reshape::Release), UNDO]);
    assert_eq!((undone.address(), undone.experiment().can_undo()), (start.address(), false));
}

#[test]
fn a_pasted_text_is_read_in_its_own_language() {
    let typed = at("example=formula").after([entering("OUTPUT r0 r1")]);
    assert_eq!((typed.error().as_str(), typed.experiment().pane()), ("", Some(Pane::Machine)));
    assert_eq!(typed.after([entering("queens 4")]).experiment().run.timeline.solutions(), 2);
}

#[test]
fn a_large_instance_shows_its_first_part_at_once() {
    let opened =
        App::opened(Link::new("example=open-maze&size=8"), None, Storage::default()).unwrap();
    assert_eq!(opened.progress().map(|(what, _)| what), Some("Recording the program"));
    assert!(opened.experiment().run.timeline.solutions() > 0);
    assert!(at("example=queens&size=13").error().contains("from 4 to 12"));
}

#[test]
fn a_lesson_keeps_its_number_wherever_another_is_put() {
    let ids =
        ["4", "5", "6", "12"].map(|number| at(&format!("lesson={number}")).lessons.study.lesson.id);
    assert_eq!(ids.map(Option::unwrap), ["proof", "pays", "copies", "order"]);
    let last_of_the_proof = at("lesson=pays").after([Action::Learn(Learn::Previous)]);
    assert_eq!(last_of_the_proof.lessons.study.lesson.id, Some("proof"));
}

#[test]
fn a_program_is_there_again_after_a_look_at_another_kind() {
    let text = "knapsack 11\n1 2 7 4";
    let away = at("example=knapsack").after([entering(text), Action::Language(Language::Dnf)]);
    assert!(away.text().contains("p dnf"));
    assert_eq!(away.reloaded().after([Action::Language(Language::Problem)]).text(), text);
}

#[test]
fn a_change_in_the_picture_keeps_unfinished_text() {
    let text = "rectangles\n0 0 5";
    let unfinished = at("example=rectangles").after([entering(text)]);
    let grown = vec![Action::Reshape(Reshape::Grow(true))];
    for change in [dragging(Grip::Rectangle(1), &[(0, 3), (0, 8)]), grown] {
        let changed = unfinished.clone().after(change);
        assert_ne!(changed.experiment().problem(), unfinished.experiment().problem());
        assert_eq!([changed.text(), changed.reloaded().text()], [text; 2]);
    }
}

#[test]
fn the_keys_take_an_end_of_a_maze_over_its_walls() {
    let maze = at("example=maze").after([entering("maze\nS#.#.T#\n#......")]);
    for (grip, by, row) in [
        (Grip::Start, (1, 0), ".#S#.T#"),
        (Grip::Start, (10, 0), ".#.#ST#"),
        (Grip::Start, (0, 1), "S#.#.T#"),
        (Grip::Target, (1, 0), "S#.#.T#"),
        (Grip::Target, (-2, 0), "S#T#..#"),
    ] {
        let moved = maze.clone().after([Action::Reshape(Reshape::Nudge(grip, by))]);
        assert_eq!(moved.text().trim_end(), format!("maze\n{row}\n#......"));
    }
}
