//! The Limits view, and "Break it".

use super::*;

fn exploring(moves: impl IntoIterator<Item = Explore>) -> App {
    at("pattern=x2.x&view=limits").after(moves.into_iter().map(Action::Explore))
}

#[test]
fn a_game_has_a_link_and_leaves_the_playground_as_it_was() {
    let moves = [
        Explore::Turn(Dial::Saved, 3),
        Explore::Spend,
        Explore::Wait(5),
        Explore::Spend,
        Explore::Hold,
        Explore::Spend,
    ];
    let played =
        exploring(moves).after([Action::Play(Play::Seek(Seek::To(3))), Action::Play(Play::Toggle)]);
    let address = played.address().unwrap();
    assert_eq!(
        address,
        "pattern=x2.x&scheme=geometric&view=limits&exhibit=adversary&saved=3&spent=1,7&now=8&hold=1"
    );
    assert_eq!(
        (at(&address).figure().moment(), at(&address).figure().sentence()),
        (played.figure().moment(), played.figure().sentence())
    );
    assert!(
        played.figure().sentence().to_string().contains("3.999 times"),
        "{}",
        played.figure().sentence()
    );
    let back = played.after([Action::Visit(View::Playground)]);
    assert_eq!(
        (back.text().as_str(), back.tick(), back.figure().clock().is_playing()),
        ("x2.x", 0, false)
    );
}

#[test]
fn only_as_many_simulations_can_be_placed_as_there_is_space() {
    let placed = exploring([Explore::Topic(Topic::Counting), Explore::Watch(8), Explore::Watch(3)]);
    assert_eq!(placed.figure().exhibit.choices.watched(), [6, 8]);
    assert_eq!(at(&placed.address().unwrap()).figure().exhibit.choices.watched(), [6, 8]);
}

#[test]
fn a_faulty_link_to_the_limits_names_its_key() {
    for (keys, message) in [
        ("power=1.005", "power: \"1.005\" is not a number from 0 to 3, in steps of 0.01"),
        ("space=0", "space: \"0\" is not a number from 1 to 8"),
        ("spent=5,4", "spent must be at most 20 rising ticks"),
        ("watch=10", "watch: it must be at most 3 places from 1 to 9"),
    ] {
        let opened = at(&format!("view=limits&{keys}"));
        assert!(opened.error().contains(message), "{}", opened.error());
    }
}

#[test]
fn a_counterexample_is_loaded_at_its_failing_tick_and_can_be_undone() {
    let broken = at("scheme=adaptive-queue&log-power=1")
        .after([Action::Search(Some(Quest::Counterexample))])
        .computed();
    assert!(broken.experiment().run.log.missed_ticks.contains(&broken.tick()));
    assert!(!broken.experiment().is_searching());
    assert_eq!(broken.after([UNDO]).text(), "x31 .32 x");
}

#[test]
fn a_search_ends_with_a_cancel_an_edit_or_another_view() {
    let searching = at("").after([Action::Search(Some(Quest::Counterexample)), Action::Compute]);
    assert!(searching.progress().is_some_and(|(_, share)| 0.0 < share && share < 1.0));
    let other_scheme = Action::Edit(Edit::Scheme(&catalogue::QUEUE));
    for action in [Action::Search(None), other_scheme, Action::Visit(View::Limits)] {
        let ended = searching.clone().after([action]);
        assert_eq!((ended.progress(), ended.message()), (None, None));
    }
}

#[test]
fn going_to_a_breach_brings_it_into_a_zoomed_view() {
    for (link, step) in [("solution-bound=16", 64), ("example=hasty-queue", 32)] {
        let gone =
            at(&format!("{link}&steps=1-12&ticks=1-12")).after([Action::Zoom(Zoom::ToBreach)]);
        let (opened, breach) = (gone.experiment(), gone.experiment().run.breach().unwrap());
        assert!(
            opened.scale(Along::Steps).shows(step) && opened.scale(Along::Ticks).shows(breach.tick)
        );
        assert_eq!((gone.tick(), opened.is_zoomed()), (breach.tick, true), "{link}");
    }
}

#[test]
fn save_writes_the_process_of_the_exhibit() {
    let steps = |link| Some(at(link).figure().to_be_saved()?.run.timeline.last_step());
    assert_eq!(steps("view=limits&exhibit=starvation"), Some(15_482));
    assert_eq!(steps("view=limits&player=adaptive-queue"), Some(1_000_000));
    assert_eq!([steps("view=limits"), steps("lesson=contents")], [None; 2]);
}
