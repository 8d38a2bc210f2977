//! The page's behaviour, without the page.

mod builder;
mod dial;
mod files;
mod handouts;
mod keeping;
mod lessons;
mod limits;
mod migration;
mod monkey;
mod notes;
mod practice;
mod presentation;
mod problems;
mod python;
mod reloading;
mod start;
mod truth;
mod what_if;
mod work;

use std::rc::Rc;

use super::*;
use crate::error::Error;
use crate::examples::Example;
use crate::figure::exhibit::{Dial, Explore, Topic};
use crate::figure::experiment::*;
use crate::figure::{Panel, Play, Showing, Subject};
use crate::lesson::handout::Printing;
use crate::link::Named;
use crate::program::Language;
use crate::run::{Seek, Stride};
use crate::scene::Scale;
use crate::scheme::settings::{self, BUDGET};
use crate::scheme::{Value, catalogue};

/// Without a link, the playground.
fn at(link: &str) -> App {
    let link = if link.is_empty() { "view=playground" } else { link };
    App::opened(Link::new(link), None, Storage::default()).unwrap().computed()
}

impl App {
    fn after(mut self, actions: impl IntoIterator<Item = Action>) -> Self {
        actions.into_iter().for_each(|action| self.apply(action));
        self
    }

    /// With the browser's part done too, by one that has nothing stored.
    fn computed(mut self) -> Self {
        match self.reading.clone().as_ref().map(|reading| &*reading.errand) {
            Some(Errand::Read(file)) => {
                let mut file = file.clone();
                file.report = Some(file.read(&file.bytes).into());
                self.apply(Action::Open(file));
            }
            Some(Errand::Fetch(link)) => {
                let (mut link, source) = (link.clone(), link.unfetched().unwrap());
                link.fetched.0.push((source.clone(), source.load(&link.fetched)));
                self.apply(Action::Follow(link));
            }
            None => {}
        }
        while self.progress().is_some() {
            self.apply(Action::Compute);
        }
        self
    }

    /// The pattern or the program, as its field shows it.
    fn text(&self) -> String {
        self.experiment().text_of(Field::Process)
    }

    fn error(&self) -> String {
        match &self.message() {
            Some(Message::Error(error)) => error.to_string(),
            _ => String::new(),
        }
    }
}

fn typing(field: Field, text: &str) -> Vec<Action> {
    (1..=text.len())
        .map(|length| Action::Edit(Edit::Type(field, text[..length].to_owned())))
        .collect()
}

fn entering(text: &str) -> Action {
    Action::Edit(Edit::Type(Field::Process, text.to_owned()))
}

fn press(step: u64) -> Action {
    Action::Draw(Draw::Press { step, near: (step, step) })
}

fn stroke(from: u64, to: u64) -> [Action; 3] {
    [press(from), Action::Draw(Draw::DragTo(to)), Action::Draw(Draw::Release)]
}

fn opening(name: &str, text: &str) -> [Action; 1] {
    [Action::Open(File::new(name, text.as_bytes()))]
}

const UNDO: Action = Action::Edit(Edit::Undo);
const REDO: Action = Action::Edit(Edit::Redo);

#[test]
fn a_stroke_paints_or_erases_by_its_first_step_and_is_one_undo() {
    let drawn = at("pattern=").after(stroke(6, 2)).after(stroke(3, 4));
    assert_eq!(drawn.text(), ". x .2 x2");
    let undone = drawn.after([UNDO]);
    assert_eq!(undone.text(), ". x5");
    assert!(!undone.clone().after([UNDO]).experiment().can_undo());
    assert_eq!(undone.after([REDO]).experiment().run.timeline.solution_steps(), [2, 5, 6]);
}

#[test]
fn the_axis_holds_still_until_the_process_fills_it() {
    let start = at("");
    let scale = start.experiment().scale(Along::Steps);
    assert_eq!(start.clone().after([press(72)]).experiment().scale(Along::Steps), scale);
    assert_eq!(start.clone().after(stroke(64, 64)).experiment().scale(Along::Steps), scale);
    assert_eq!(start.after(stroke(72, 72)).experiment().scale(Along::Steps), Scale::linear(108));
}

#[test]
fn a_stroke_that_turns_into_a_scroll_leaves_no_trace() {
    let cancelled = at("").after([press(40), Action::Draw(Draw::Cancel)]);
    assert_eq!((cancelled.address(), cancelled.experiment().can_undo()), (at("").address(), false));
}

#[test]
fn typing_is_one_undo_and_a_fault_keeps_the_last_good_process() {
    let typed = at("").after(typing(Field::Process, "x3 (.x"));
    assert_eq!(typed.error(), "Pattern: position 4: this \"(\" is never closed");
    assert_eq!((typed.text().as_str(), typed.experiment().run.timeline.solutions()), ("x3 (.x", 3));
    let undone = typed.after([UNDO]);
    assert_eq!((undone.address(), undone.error().as_str()), (at("").address(), ""));
}

#[test]
fn a_setting_that_cannot_run_is_refused_and_an_empty_field_is_automatic() {
    let field = Field::Setting(BUDGET);
    let huge = at("").after([Action::Edit(Edit::Type(field, "9007199254740992".to_owned()))]);
    assert!(huge.error().contains("(2^53)") && huge.experiment().fault_in(field).is_some());
    assert_eq!(huge.address(), at("").address());
    let cleared = at("budget=2").after([Action::Edit(Edit::Type(field, String::new()))]);
    assert_eq!(cleared.address(), at("").address());
}

#[test]
fn an_edit_keeps_the_tick_or_the_end_and_another_scheme_starts_over() {
    assert_eq!(at("tick=20").after(stroke(40, 40)).tick(), 20);
    assert_eq!(at("tick=20").after(typing(Field::Process, "x15 .16 x")).tick(), 20);
    let at_end = at("tick=end").after(stroke(40, 50));
    assert_eq!(at_end.tick(), at_end.figure().clock().last_tick());
    assert_eq!(at("tick=20").after([Action::Edit(Edit::Scheme(&catalogue::QUEUE))]).tick(), 0);
}

#[test]
fn playing_goes_by_the_clock_and_starts_over_at_the_end() {
    let slow = [Action::Speed(Speed::TicksPerSecond(0.25)), Action::Play(Play::Toggle)];
    let played = at("").after(slow).after(vec![Action::Play(Play::Elapse(0.5)); 17]);
    assert_eq!((played.tick(), played.figure().clock().is_playing()), (3, true));
    let ended = played.after([Action::Play(Play::Elapse(1e9))]);
    assert_eq!((ended.tick(), ended.figure().clock().is_playing()), (126, false));
    let again = ended.after([Action::Play(Play::Toggle)]);
    assert_eq!((again.tick(), again.figure().clock().is_playing()), (0, true));
}

#[test]
fn seeking_finds_turns_and_outputs_and_stops_at_both_ends() {
    let seek = |link, seek| at(link).after([Action::Play(Play::Seek(seek))]).tick();
    assert_eq!(
        [Seek::Next(Stride::Turn), Seek::Next(Stride::Output), Seek::Previous(Stride::Tick)]
            .map(|to| seek("", to)),
        [4, 19, 0]
    );
    assert_eq!(
        [Seek::Previous(Stride::Turn), Seek::Previous(Stride::Output)]
            .map(|to| seek("tick=32", to)),
        [31, 19]
    );
    assert_eq!(
        [Seek::Next(Stride::Tick), Seek::Next(Stride::Turn), Seek::Next(Stride::Output)]
            .map(|to| seek("tick=end", to)),
        [126; 3]
    );
    assert_eq!(seek("view=compare&tick=70", Seek::Next(Stride::Output)), 75);
}

#[test]
fn the_address_holds_the_whole_state() {
    for link in [
        "example=burst",
        "example=proof&tiles=0&tick=9",
        "example=burst&size=1024&steps=101-140&ticks=1-50&follow=1",
        "pattern=x63.64x&scheme=geometric&budget=2&log-axis=0&tiles=1&fog=1&chart=order&tick=40",
        "example=queue&race=direct,geometric-adaptive&view=compare&tick=100",
        "example=queue&race=&view=compare",
        "example=queue&trace=1&exercise=1&speed=20s",
        "view=lessons&lesson=queue&step=lasting",
        "view=lessons&lesson=queue&step=lasting&tick=0",
        "view=lessons&lesson=queue&step=lasting&pattern=x3&scheme=queue&fog=1&tick=2",
    ] {
        assert_eq!((at(link).address().unwrap().as_str(), at(link).message()), (link, None));
    }
}

#[test]
fn a_broken_link_or_file_changes_nothing_but_the_message() {
    let before = at("example=queue&tick=9");
    for (action, message) in [
        (
            Action::Follow(Link::new("pattern=x&tick=soon")),
            "This link cannot be opened: tick must be",
        ),
        (
            Action::Follow(Link::new("pattern=x&view=moon")),
            "This link cannot be opened: view: \"moon\"",
        ),
        (Action::Open(File::new("a.png", b"\x89PNG\r\n\x1A\n")), "a.png: line 2"),
    ] {
        let after = before.clone().after([action]);
        assert!(after.error().starts_with(message), "{}", after.error());
        assert_eq!(after.address(), before.address());
    }
}

#[test]
fn keys_that_do_not_apply_are_named_and_the_rest_of_the_link_opens() {
    let opened = at("pattern=x3&scheme=queue&budget=2&tik=4");
    assert_eq!(opened.address().unwrap(), "pattern=x3&scheme=queue");
    assert!(
        matches!(opened.message(), Some(Message::Notice(notice)) if notice.contains("\"budget\" and \"tik\""))
    );
}

#[test]
fn each_view_keeps_its_own_tick() {
    let views = [View::Compare, View::Playground].map(Action::Visit);
    let [there, back] = views;
    assert_eq!(
        at("tick=9").after([there, Action::Play(Play::Seek(Seek::To(200))), back]).tick(),
        9
    );
}

#[test]
fn an_exercise_has_no_way_to_the_comparison() {
    assert_eq!(at("exercise=1&view=compare").view(), View::Playground);
}

#[test]
fn every_view_is_in_the_tour_and_in_the_manual() {
    let tour = include_str!("../../../tests/browser/tour/places.js");
    let mut rows = include_str!("../../../docs/formats.md").lines();
    let row = rows.find(|row| row.starts_with("| `view` |")).unwrap();
    for name in View::names() {
        assert!(tour.contains(&format!("view={name}")), "the tour lacks {name}");
        assert!(row.contains(&format!("`{name}`")), "the manual lacks {name}");
    }
}

#[test]
fn every_link_in_the_manual_opens_without_a_message() {
    let manual =
        [include_str!("../../../docs/teaching.md"), include_str!("../../../docs/departures.md")]
            .concat();
    let links: Vec<_> =
        manual.split("8080/#").skip(1).filter_map(|rest| rest.split(')').next()).collect();
    assert!(links.len() > 25);
    for link in links {
        assert_eq!(at(link).message(), None, "{link}");
    }
    assert!(!at("pattern=.2x.2x2.4x4.8x&budget=4").experiment().run.held());
}

#[test]
fn a_long_run_is_made_in_slices_and_then_shown_at_the_tick_of_its_link() {
    let link = "example=million&tiles=1&tick=5000000";
    let mut opening = at("").after([Action::Follow(Link::new(link))]);
    assert_eq!(
        (opening.experiment().is_stale(), opening.address().unwrap().as_str()),
        (true, link)
    );
    let mut seen = Vec::new();
    while let Some(progress) = opening.progress() {
        seen.push(progress);
        opening.apply(Action::Compute);
    }
    assert!(
        seen.len() > 5
            && seen.windows(2).all(|pair| pair[0].0 != pair[1].0 || pair[0].1 < pair[1].1)
    );
    assert_eq!(
        (
            opening.tick(),
            opening.experiment().run.total.peak_simulations,
            opening.experiment().ready_overlays().tiles
        ),
        (5_000_000, 21, true)
    );
}

#[test]
fn a_new_edit_cancels_a_long_run() {
    let changed = at("").after([entering("x2000000"), Action::Compute, entering("x3")]);
    assert_eq!((changed.progress(), changed.experiment().run.timeline.solutions()), (None, 3));
}

#[test]
fn a_long_run_that_is_refused_in_the_end_leaves_the_last_good_one() {
    let refused = at("pattern=x500000&budget=99999999999");
    assert!(refused.error().contains("(2^53)"));
    assert_eq!(
        (refused.experiment().work.example, refused.experiment().run.ticks()),
        (Some(crate::examples::DEFAULT), 254)
    );
}

#[test]
fn following_keeps_cursor_and_clock_in_view_until_a_pan() {
    let mut zoomed = at("").after([Zoom::Both(4.0), Zoom::ToggleFollow].map(Action::Zoom));
    for _ in 0..126 {
        zoomed.apply(Action::Play(Play::Seek(Seek::Next(Stride::Tick))));
        assert!(
            Along::BOTH.into_iter().all(|along| zoomed
                .experiment()
                .scale(along)
                .shows(zoomed.experiment().now(along)))
        );
    }
    assert!(
        !zoomed.after([Action::Zoom(Zoom::Pan(Along::Steps, 0.5))]).experiment().is_following()
    );
}

#[test]
fn a_drag_over_a_trillion_steps_paints_only_where_the_pointer_is() {
    let drawn = at("pattern=.999999999999x").after(stroke(5, 400_000_000_000));
    assert_eq!(
        drawn.experiment().run.timeline.solution_steps(),
        [5, 400_000_000_000, 1_000_000_000_000]
    );
}

#[test]
fn the_playground_and_programs_each_keep_their_own_work() {
    let view = |view| [Action::Visit(view)];
    let programs = at("pattern=x3.4x&tick=5").after(view(View::Programs));
    let programs =
        programs.after([Action::Edit(Edit::Type(Field::Process, "p dnf 2 1\n1".into()))]);
    assert_eq!(programs.experiment().run.timeline.labels(), ["10", "11"]);
    let address = programs.address();
    assert_eq!(at(address.as_deref().unwrap()).address(), address);
    let back = programs.after(view(View::Playground));
    assert_eq!(back.address().unwrap(), "pattern=x3.4x&scheme=geometric&tick=5");
    assert_eq!(back.after(view(View::Programs)).address(), address);
}

#[test]
fn a_long_program_shows_its_first_part_until_the_rest_is_recorded() {
    let text = "again: ADD r0 r0 1\nOUTPUT r0 r0\nJLT r0 100000 again";
    let opened = at("").after(opening("count.ram", text));
    assert!(opened.progress().is_some() && opened.experiment().run.timeline.solutions() < 100_000);
    let whole = opened.computed();
    assert_eq!(
        (whole.view(), whole.experiment().run.timeline.solutions()),
        (View::Programs, 100_000)
    );
}
