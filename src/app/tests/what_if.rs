//! The room's questions: other zones, another shape, a second stage, and the worst case.

use super::*;

fn rezoned(link: &str, rezonings: impl IntoIterator<Item = Rezone>) -> App {
    at(link).after(rezonings.into_iter().map(Action::Rezone))
}

#[test]
fn an_edge_is_dragged_in_one_step_of_undo_and_vanishes_on_its_neighbour() {
    let dragged = rezoned(
        "ratio=2",
        [Rezone::Grab(3), Rezone::MoveTo(40), Rezone::MoveTo(20), Rezone::Release],
    );
    assert_eq!(dragged.address().unwrap(), "example=burst&scheme=geometric&zones=2,4,8,20,32,64");
    assert_eq!(dragged.after([UNDO]).address(), at("ratio=2").address());
    assert_eq!(
        rezoned("", [Rezone::Grab(3), Rezone::MoveTo(40)]).experiment().zone_ends(),
        [2, 4, 8, 32, 64]
    );
    assert!(
        !rezoned("", [Rezone::Grab(3), Rezone::MoveTo(16), Rezone::Release])
            .experiment()
            .can_undo()
    );
    let keyed = rezoned("", [Rezone::Remove(0), Rezone::Add(48), Rezone::Nudge(0, 10)]);
    assert_eq!(keyed.experiment().zone_ends(), [7, 8, 16, 32, 48, 64]);
}

#[test]
fn the_presets_cover_the_process() {
    let measured = Preset::TITLES.map(|(_, preset)| {
        let page = rezoned("pattern=x31.32x&zones=9", [Rezone::Preset(preset)]);
        assert!(page.experiment().is_on_preset(preset));
        (page.experiment().run.delay(), page.experiment().zone_ends().len())
    });
    assert_eq!(measured, [(21, 6), (29, 8), (125, 32)]);
    assert!(
        rezoned("pattern=x999.999x", [Rezone::Preset(Preset::EqualWidth)]).experiment().run.held()
    );
}

fn dragging(press: Select, to: u64) -> [Action; 3] {
    [Action::Select(press), Action::Draw(Draw::DragTo(to)), Action::Draw(Draw::Release)]
}

#[test]
fn a_burst_is_moved_and_a_silence_lengthened_by_one_drag_each() {
    let selected = at("").after(dragging(Select::Press(9), 9));
    assert!(!selected.experiment().can_undo());
    let moved = selected.after(dragging(Select::Press(9), 19));
    assert_eq!(moved.text(), ".10 x31 .22 x");
    let lengthened =
        moved.after(dragging(Select::Press(50), 50)).after(dragging(Select::PressEnd(63), 68));
    assert_eq!(lengthened.text(), ".10 x31 .27 x");
    let undone = lengthened.after([UNDO, UNDO]);
    assert_eq!((undone.text(), undone.experiment().selected()), (at("").text(), None));
}

#[test]
fn the_keys_select_ever_more_and_repeat_it() {
    let keys = [Select::AtCaret, Select::AtCaret, Select::Repeat].map(Action::Select);
    assert_eq!(at("pattern=x3.4x").after(keys).text(), "x3 .4 x3 .4 x");
}

const PIN: Action = Action::ChooseSecond(ChooseSecond::Pin);

#[test]
fn a_second_scheme_follows_the_process_and_the_clock_goes_to_the_later_end() {
    let paired = at("example=queue&beside=geometric&tick=end");
    assert_eq!(
        (paired.tick(), paired.address().unwrap().as_str()),
        (305, "example=queue&beside=geometric&tick=305")
    );
    assert!(paired.figure().sentence().to_string().starts_with("In the second run: M[0]"));
    let edited = paired.after([entering("x3.4x")]);
    assert_eq!((edited.experiment().second().unwrap().run.ticks(), edited.tick()), (41, 41));
    assert_eq!(
        at("example=million&beside=queue").experiment().second().unwrap().run.total.peak_buffer,
        524_288
    );
}

#[test]
fn a_pinned_run_stays_through_edits_and_holds_d_unless_that_would_be_false() {
    let d = |app: &App| app.experiment().run.plan.whole(settings::DELAY_BOUND).unwrap();
    let shorter = at("").after([PIN, entering("x32")]);
    assert_eq!((d(&shorter), shorter.experiment().second().unwrap().run.delay()), (2, 19));
    let linked = at(&shorter.address().unwrap());
    assert_eq!((d(&linked), linked.experiment().second().unwrap().run.delay()), (2, 19));
    let later = shorter.clone().after([entering(".4 x31")]);
    assert!(
        d(&later) == 5
            && matches!(later.message(), Some(Message::Notice(told)) if told.contains("would be false"))
    );
    assert_eq!(d(&later.after([entering("x9")])), 2);
    assert_eq!(d(&shorter.after([Action::ChooseSecond(ChooseSecond::With(None))])), 1);
}

#[test]
fn the_worst_process_is_loaded_at_the_end_of_its_longest_wait() {
    use crate::analysis::worst::{Cost, Family};
    let quest = |solutions| {
        [Action::Search(Some(Quest::Worst(Family { solutions, amortized: 2 }, Cost::Delay)))]
    };
    let found =
        at("pattern=x3&delay-bound=9").after(quest(8)).computed().after([Action::Search(None)]);
    let Some(Message::Notice(report)) = found.message() else { unreachable!() };
    assert!(report.starts_with("The longest wait is 14, against a bound of 16."), "{report}");
    assert_eq!(found.tick(), found.experiment().run.verdict.longest.to);
    assert_eq!(found.after([UNDO]).text(), "x3");

    let searching = at("").after(quest(32)).after([Action::Compute]);
    assert!(searching.progress().is_some_and(|(_, share)| share > 0.0));
    let cancelled = searching.after([Action::Search(None)]);
    assert_eq!((cancelled.progress(), cancelled.address()), (None, at("").address()));
}
