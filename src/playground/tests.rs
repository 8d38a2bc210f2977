//! The page's behaviour, without the page.

use super::*;
use crate::run::Stride;
use crate::scene::Scale;
use crate::scheme::catalogue;
use crate::scheme::settings::BUDGET;

fn at(link: &str) -> Playground {
    let mut playground = Playground::new().unwrap();
    playground.apply(Action::Follow(link.to_owned()));
    playground.forget_history();
    playground.computed()
}

impl Playground {
    fn after(mut self, actions: impl IntoIterator<Item = Action>) -> Self {
        actions.into_iter().for_each(|action| self.apply(action));
        self
    }

    fn computed(mut self) -> Self {
        while self.progress().is_some() {
            self.apply(Action::Compute);
        }
        self
    }

    fn error(&self) -> &str {
        match &self.message {
            Some(Message::Error(error)) => error,
            _ => "",
        }
    }
}

fn typing(field: Field, text: &str) -> Vec<Action> {
    (1..=text.len())
        .map(|length| Action::Edit(Edit::Type(field, text[..length].to_owned())))
        .collect()
}

fn press(step: u64) -> Action {
    Action::Draw(Draw::Press { step, near: (step, step) })
}

fn stroke(from: u64, to: u64) -> [Action; 3] {
    [press(from), Action::Draw(Draw::DragTo(to)), Action::Draw(Draw::Release)]
}

const UNDO: Action = Action::Edit(Edit::Undo);
const REDO: Action = Action::Edit(Edit::Redo);

#[test]
fn a_stroke_paints_or_erases_by_its_first_step_and_is_one_undo() {
    let drawn = at("pattern=").after(stroke(6, 2)).after(stroke(3, 4));
    assert_eq!(drawn.text_of(Field::Pattern), ". x .2 x2");
    let undone = drawn.after([UNDO]);
    assert_eq!(undone.text_of(Field::Pattern), ". x5");
    assert!(!undone.clone().after([UNDO]).can_undo());
    assert_eq!(undone.after([REDO]).run.timeline.solution_steps(), [2, 5, 6]);
}

#[test]
fn the_axis_holds_still_until_the_process_fills_it() {
    let start = at("");
    let scale = start.scale(Along::Steps);
    assert_eq!(start.clone().after([press(72)]).scale(Along::Steps), scale);
    assert_eq!(start.clone().after(stroke(64, 64)).scale(Along::Steps), scale);
    assert_eq!(start.after(stroke(72, 72)).scale(Along::Steps), Scale::linear(108));
}

#[test]
fn a_stroke_that_turns_into_a_scroll_leaves_no_trace() {
    let cancelled = at("").after([press(40), Action::Draw(Draw::Cancel)]);
    assert_eq!((cancelled.address(), cancelled.can_undo()), (at("").address(), false));
}

#[test]
fn typing_is_one_undo_and_a_fault_keeps_the_last_good_process() {
    let typed = at("").after(typing(Field::Pattern, "x3 (.x"));
    assert_eq!(typed.error(), "Pattern: position 4: this \"(\" is never closed");
    assert_eq!(
        (typed.text_of(Field::Pattern).as_str(), typed.run.timeline.solutions()),
        ("x3 (.x", 3)
    );
    let undone = typed.after([UNDO]);
    assert_eq!((undone.address(), undone.error()), (at("").address(), ""));
}

#[test]
fn a_setting_that_cannot_run_is_refused_and_an_empty_field_is_automatic() {
    let field = Field::Setting(BUDGET);
    let huge = at("").after([Action::Edit(Edit::Type(field, "9007199254740992".to_owned()))]);
    assert!(huge.error().contains("(2^53)") && huge.is_faulty(field));
    assert_eq!(huge.address(), at("").address());
    let cleared = at("budget=2").after([Action::Edit(Edit::Type(field, String::new()))]);
    assert_eq!(cleared.address(), at("").address());
}

#[test]
fn an_edit_keeps_the_tick_or_the_end_and_another_scheme_starts_over() {
    assert_eq!(at("tick=20").after(stroke(40, 40)).tick(), 20);
    assert_eq!(at("tick=20").after(typing(Field::Pattern, "x15 .16 x")).tick(), 20);
    let at_end = at("tick=end").after(stroke(40, 50));
    assert_eq!(at_end.tick(), at_end.last_tick());
    assert_eq!(at("tick=20").after([Action::Edit(Edit::Scheme(&catalogue::QUEUE))]).tick(), 0);
}

#[test]
fn playing_goes_by_the_clock_and_starts_over_at_the_end() {
    let slow = [Action::SetSpeed(Speed::TicksPerSecond(0.25)), Action::PlayOrPause];
    let played = at("").after(slow).after(vec![Action::Elapse(0.5); 17]);
    assert_eq!((played.tick(), played.is_playing()), (3, true));
    let ended = played.after([Action::Elapse(1e9)]);
    assert_eq!((ended.tick(), ended.is_playing()), (126, false));
    let again = ended.after([Action::PlayOrPause]);
    assert_eq!((again.tick(), again.is_playing()), (0, true));
}

#[test]
fn seeking_finds_turns_and_outputs_and_stops_at_both_ends() {
    let seek = |link, seek| at(link).after([Action::Seek(seek)]).tick();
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
        "view=lessons&lesson=queue&step=2",
        "view=lessons&lesson=queue&step=2&tick=0",
        "view=lessons&lesson=queue&step=2&pattern=x3&scheme=queue&fog=1&tick=2",
    ] {
        assert_eq!((at(link).address().unwrap().as_str(), at(link).message), (link, None));
    }
}

#[test]
fn a_broken_link_or_file_changes_nothing_but_the_message() {
    let before = at("example=queue&tick=9");
    for (action, message) in [
        (
            Action::Follow("pattern=x&tick=soon".to_owned()),
            "This link cannot be opened: tick must be",
        ),
        (
            Action::Follow("pattern=x&view=moon".to_owned()),
            "This link cannot be opened: view: \"moon\"",
        ),
        (
            Action::Edit(Edit::Open("a.png".to_owned(), b"\x89PNG\r\n\x1A".as_slice().into())),
            "a.png: line 2",
        ),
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
        matches!(opened.message, Some(Message::Notice(notice)) if notice.contains("\"budget\" and \"tik\""))
    );
}

#[test]
fn each_view_keeps_its_own_tick() {
    let views = [View::Compare, View::Playground].map(|view| Action::Show(Show::View(view)));
    let [there, back] = views;
    assert_eq!(at("tick=9").after([there, Action::Seek(Seek::To(200)), back]).tick(), 9);
}

const OWN_LESSON: &str =
    "# Mine\n## One\n```stage\nlink: pattern=x3\n```\n## Two\n```stage\nlink: example=queue\n```";

fn opening(name: &str, text: &str) -> [Action; 1] {
    [Action::Edit(Edit::Open(name.to_owned(), text.as_bytes().into()))]
}

#[test]
fn every_step_of_the_course_opens_and_has_its_own_link() {
    let mut walker = at("view=lessons");
    loop {
        let link = walker.address().unwrap();
        assert_eq!((walker.error(), at(&link).course.step), ("", walker.course.step), "{link}");
        assert_eq!(at(&link).work, walker.work);
        if walker.course.neighbour(true).is_none() {
            break assert_eq!(walker.course.lesson.id, walker.course.lessons.last().unwrap().id);
        }
        walker.apply(Action::Learn(Learn::Next));
    }
}

#[test]
fn a_lesson_leaves_the_playground_as_it_was_unless_a_step_is_taken_there() {
    let mine = at("pattern=x.x&fog=1&tick=2");
    let learning =
        mine.clone().after([Action::Show(Show::View(View::Lessons)), Action::Learn(Learn::Next)]);
    assert_eq!(
        learning.clone().after([Action::Show(Show::View(View::Playground))]).address(),
        mine.address()
    );
    let taken = learning.after([Action::Learn(Learn::Experiment)]);
    assert_eq!(taken.address().unwrap(), "example=unregularized&chart=none&tick=65");
    assert_eq!(taken.after([UNDO]).work, mine.work);
}

#[test]
fn a_prediction_hides_the_future_until_it_is_right() {
    let reply = |lane| [Action::Learn(Learn::Reply(crate::lesson::Reply::Lane(lane)))];
    let wrong = at("lesson=geometric&step=3").after(reply(0));
    assert_eq!((wrong.hides_future(), wrong.tick()), (true, 15));
    let right = wrong.after(reply(2));
    assert_eq!((right.hides_future(), right.tick()), (false, 24));
}

#[test]
fn a_users_own_lesson_opens_and_travels_in_its_link() {
    let opened = at("").after(opening("mine.MD", OWN_LESSON)).after([Action::Learn(Learn::Next)]);
    let followed = at(&opened.address().unwrap());
    assert_eq!((followed.course.lesson.source.as_str(), followed.course.step), (OWN_LESSON, 1));
}

#[test]
fn a_lesson_saved_on_windows_is_the_same_lesson() {
    let saved = format!("\u{FEFF}{}", OWN_LESSON.replace('\n', "\r\n"));
    assert_eq!(at("").after(opening("mine.md", &saved)).course.lesson.source, OWN_LESSON);
}

#[test]
fn a_fault_in_any_step_refuses_the_whole_lesson() {
    for (link, message) in [
        ("example=queue&tik=3", "mine.md: line 8: the key \"tik\" does not apply to this stage"),
        (
            "example=queue\nhighlight: zone 1",
            "mine.md: line 8: this stage has no zone 1 to highlight",
        ),
    ] {
        let refused = at("").after(opening("mine.md", &OWN_LESSON.replace("example=queue", link)));
        assert_eq!((refused.error(), refused.address()), (message, at("").address()));
    }
}

#[test]
fn an_exercise_has_no_way_to_the_comparison() {
    assert_eq!(at("exercise=1&view=compare").view(), View::Playground);
}

#[test]
fn every_link_in_the_manual_opens_without_a_message() {
    let manual =
        [include_str!("../../docs/teaching.md"), include_str!("../../docs/departures.md")].concat();
    let links: Vec<_> =
        manual.split("8080/#").skip(1).filter_map(|rest| rest.split(')').next()).collect();
    assert!(links.len() > 25);
    for link in links {
        assert_eq!(at(link).message, None, "{link}");
    }
    assert!(!at("pattern=.2x.2x2.4x4.8x&budget=4").run.held());
}

#[test]
fn a_long_run_is_made_in_slices_and_then_shown_at_the_tick_of_its_link() {
    let link = "example=million&tiles=1&tick=5000000";
    let mut opening = at("").after([Action::Follow(link.to_owned())]);
    assert_eq!((opening.is_stale(), opening.address().unwrap().as_str()), (true, link));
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
        (opening.tick(), opening.run.total.peak_simulations, opening.ready_overlays().tiles),
        (5_000_000, 21, true)
    );
}

#[test]
fn a_new_edit_cancels_a_long_run() {
    let pattern = |text: &str| Action::Edit(Edit::Type(Field::Pattern, text.to_owned()));
    let changed = at("").after([pattern("x2000000"), Action::Compute, pattern("x3")]);
    assert_eq!((changed.progress(), changed.run.timeline.solutions()), (None, 3));
}

#[test]
fn a_long_run_that_is_refused_in_the_end_leaves_the_last_good_one() {
    let refused = at("pattern=x500000&budget=99999999999");
    assert!(refused.error().contains("(2^53)"));
    assert_eq!((refused.work.example, refused.run.ticks()), (Some(examples::DEFAULT), 126));
}

#[test]
fn following_keeps_cursor_and_clock_in_view_until_a_pan() {
    let mut zoomed = at("").after([Look::ZoomBoth(4.0), Look::ToggleFollow].map(Action::Look));
    for _ in 0..126 {
        zoomed.apply(Action::Seek(Seek::Next(Stride::Tick)));
        assert!(Along::BOTH.into_iter().all(|along| zoomed.scale(along).shows(zoomed.now(along))));
    }
    assert!(!zoomed.after([Action::Look(Look::Pan(Along::Steps, 0.5))]).is_following());
}

#[test]
fn a_drag_over_a_trillion_steps_paints_only_where_the_pointer_is() {
    let drawn = at("pattern=.999999999999x").after(stroke(5, 400_000_000_000));
    assert_eq!(drawn.run.timeline.solution_steps(), [5, 400_000_000_000, 1_000_000_000_000]);
}

#[test]
fn a_loop_starts_on_its_first_tick_and_repeats_until_it_is_stopped() {
    let looping = at("loop=10-13&play=1&speed=4");
    assert_eq!((looping.tick(), looping.is_playing()), (10, true));
    let later = looping.after([Action::Elapse(1.25)]);
    assert_eq!((later.tick(), later.is_playing()), (11, true));
    assert!(later.address().unwrap().ends_with("&tick=11&loop=10-13"));
    assert_eq!(later.after([Action::StopRepeating, Action::Elapse(1.0)]).tick(), 15);
    assert_eq!(at("loop=120-end").repeated().unwrap().last, 126);
    assert!(at("loop=9-3").error().contains("loop"));
}

#[test]
fn a_long_run_starts_playing_once_it_is_ready() {
    assert!(at("pattern=x1048575.1048576x&play=1").is_playing());
}

#[test]
fn the_clicker_walks_through_what_was_chosen() {
    let click = |forwards| Action::Present(Present::Click { forwards });
    let ticks = ["tick", "turn", "output"]
        .map(|by| at(&format!("present=1&clicker={by}")).after([click(true)]).tick());
    assert_eq!(ticks, [1, 4, 19]);
    let lesson = at("lesson=1&present=1").after([click(true), click(true), click(false)]);
    assert_eq!((lesson.course.step, lesson.mode()), (1, Mode::Presenting));
}

#[test]
fn a_presentation_is_in_the_address_but_not_in_a_shared_link() {
    let hidden = Action::Present(Present::Panel(Panel::Measures, false));
    let shown = at("tick=5").after([Action::Present(Present::Toggle), hidden]);
    assert!(shown.address().unwrap().ends_with("&tick=5&present=1&panels=program,text,narration"));
    assert_eq!(shown.shared(Sharing::default()), at("tick=5").address());
    assert!(!at(&shown.address().unwrap()).shows(Panel::Measures));
}

#[test]
fn an_embed_keeps_its_address_and_cannot_be_left() {
    let keys = [Present::Toggle, Present::Leave].map(Action::Present);
    let embed = at("embed=1").after(keys);
    assert_eq!((embed.mode(), embed.address()), (Mode::Embedded, None));
}

#[test]
fn the_playground_and_programs_each_keep_their_own_work() {
    let view = |view| [Action::Show(Show::View(view))];
    let programs = at("pattern=x3.4x&tick=5").after(view(View::Programs));
    let programs =
        programs.after([Action::Edit(Edit::Type(Field::Program, "p dnf 2 1\n1".into()))]);
    assert_eq!(programs.run.timeline.labels(), ["10", "11"]);
    let address = programs.address();
    assert_eq!(at(address.as_deref().unwrap()).address(), address);
    let back = programs.after(view(View::Playground));
    assert_eq!(back.address().unwrap(), "pattern=x3.4x&scheme=geometric&tick=5");
    assert_eq!(back.after(view(View::Programs)).address(), address);
}

#[test]
fn a_long_program_shows_its_first_part_until_the_rest_is_recorded() {
    let text = "again: ADD r0 r0 1\nOUTPUT r0 r0\nJLT r0 100000 again";
    let opened =
        at("").after([Action::Edit(Edit::Open("count.ram".into(), text.as_bytes().into()))]);
    assert!(opened.progress().is_some() && opened.run.timeline.solutions() < 100_000);
    let whole = opened.computed();
    assert_eq!((whole.view(), whole.run.timeline.solutions()), (View::Programs, 100_000));
}
