//! Loops, presentations and embeds.

use super::*;
use crate::lesson::{Node, REVEAL, Unfolding};

#[test]
fn a_loop_starts_on_its_first_tick_and_repeats_until_it_is_stopped() {
    let looping = at("loop=10-13&play=1&speed=4");
    assert_eq!((looping.tick(), looping.figure().clock().is_playing()), (10, true));
    let later = looping.after([Action::Play(Play::Elapse(1.25))]);
    assert_eq!((later.tick(), later.figure().clock().is_playing()), (11, true));
    assert!(later.address().unwrap().ends_with("&tick=11&speed=4&loop=10-13"));
    assert_eq!(
        later.after([Action::Play(Play::StopRepeating), Action::Play(Play::Elapse(1.0))]).tick(),
        15
    );
    assert_eq!(at("loop=120-end").figure().clock().repeated().unwrap().last, 126);
    assert_eq!(at("loop=10-13&tick=0").address().unwrap(), "example=burst&tick=0&loop=10-13");
    assert!(at("loop=9-3").error().contains("loop"));
}

#[test]
fn a_long_run_starts_playing_once_it_is_ready() {
    assert!(at("pattern=x1048575.1048576x&play=1").figure().clock().is_playing());
}

#[test]
fn the_clicker_walks_through_what_was_chosen() {
    let ticks = ["tick", "turn", "output"]
        .map(|by| at(&format!("present=1&clicker={by}")).after(click(true)).tick());
    assert_eq!(ticks, [1, 4, 19]);
    let lesson = at("lesson=1&present=1").after([true, true, false].map(click).concat());
    assert_eq!((lesson.lessons.study.step, lesson.mode()), (1, Mode::Presenting));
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
    let keys = [Present::Toggle, Present::Escape].map(Action::Present);
    let embed = at("embed=1").after(keys);
    assert_eq!((embed.mode(), embed.address()), (Mode::Embedded, None));
}

#[test]
fn tikz_can_set_every_sign_of_the_built_in_figures() {
    use crate::export::{Sheet, tikz};
    let exhibits = Vec::from_iter(
        Topic::all().map(|exhibit| format!("view=limits&exhibit={}&hold=1", exhibit.name())),
    );
    for link in exhibits.iter().map(String::as_str).chain([
        "",
        "view=compare",
        "view=programs",
        "example=rectangles&as-found=1",
        "example=knapsack",
        "example=maze",
        "example=queens",
    ]) {
        let (page, sheet) = (at(link), Sheet::default());
        for subject in page.figure().subjects() {
            let figure = tikz::write(&page.figure().picture(subject, sheet, 40), sheet.theme);
            assert!(!figure.contains("[U+"), "{subject:?} in {link}");
        }
    }
}

#[test]
fn an_exercise_is_shared_unsolved() {
    let blank = at("trace=1&tick=30").after([Action::Show(Show::Blank(true))]);
    for solved in [blank, at("exercise=1&tick=end")] {
        let given = at(&solved.shared(Sharing::default()).unwrap());
        assert_eq!((given.tick(), given.experiment().hides_future()), (0, true));
        assert_eq!(given.experiment().extras.blank, solved.experiment().extras.blank);
    }
    assert_eq!(at(&at("exercise=1&tick=30").shared(Sharing::default()).unwrap()).tick(), 30);
}

#[test]
fn an_exercise_exports_nothing_of_what_lies_ahead() {
    let exercise = at("exercise=1&tick=30");
    assert_eq!(exercise.figure().passage_on_offer().to_string(), "0-30");
    let to_the_end = crate::run::Passage { first: 0, last: u64::MAX };
    let refusal = exercise.figure().frames(to_the_end, Stride::Tick, 60).unwrap_err();
    assert_eq!(refusal.to_string(), "what follows tick 30 is hidden");
}

#[test]
fn an_embed_of_programs_has_the_pane_that_was_on_show() {
    let embed = at("example=formula").shared(Sharing { embed: true, ..Sharing::default() });
    assert!(at(&embed.unwrap()).shows(Panel::Program));
    assert!(!at("example=formula&embed=1").shows(Panel::Program));
}

#[test]
fn a_link_that_mail_or_chat_has_altered_still_opens() {
    for altered in [
        "example=queue&amp;tick=9",
        "example=queue&amp;amp;tick=9.",
        "example=queue&tick=9).",
        "tick=9&example=queue%22",
        "example%3Dqueue%26tick%3D9",
    ] {
        assert_eq!(
            (at(altered).address().unwrap().as_str(), at(altered).message()),
            ("example=queue&tick=9", None)
        );
    }
    assert_eq!(["pattern=(x.)", "pattern=(x.))."].map(|link| at(link).text()), ["(x.)"; 2]);
    assert!(at("tick=soon.").error().contains("\"soon.\""));
}

fn click(forwards: bool) -> [Action; 1] {
    [Action::Present(Present::Click { forwards })]
}

#[test]
fn back_retraces_every_click_through_the_lecture() {
    let place = |app: &App| (app.lessons.study.step, app.tick(), app.lessons.study.is_done());
    let (mut talk, mut places) = (at("lesson=lecture&present=1"), Vec::new());
    while places.last() != Some(&place(&talk)) {
        places.push(place(&talk));
        talk = talk.after(click(true)).after([Action::Play(Play::Elapse(1e6))]).computed();
        assert_eq!((talk.mode(), talk.message()), (Mode::Presenting, None));
    }
    let steps = talk.lessons.study.lesson.steps.len();
    assert!(talk.lessons.study.step == steps - 1 && places.len() > 2 * steps - 1, "{places:?}");
    for expected in places.iter().rev().chain(&places[..1]) {
        assert_eq!(place(&talk), *expected);
        talk = talk.after(click(false)).computed();
    }
}

#[test]
fn a_click_plays_as_far_as_the_step_says_and_another_skips_there() {
    let playing = at("lesson=lecture&step=2").after(click(true));
    assert!(playing.figure().clock().is_playing());
    let ends =
        [playing.clone().after([Action::Play(Play::Elapse(1e6))]), playing.after(click(true))];
    assert_eq!(
        ends.map(|page| (page.tick(), page.figure().clock().is_playing())),
        [(240, false); 2]
    );
}

#[test]
fn a_clickers_other_buttons_neither_end_the_talk_nor_turn_a_page() {
    let [start, escape, blank] =
        [Present::Start, Present::Escape, Present::Blank].map(Action::Present);
    assert_eq!(at("present=1").after([escape.clone()]).mode(), Mode::Desk);
    assert_eq!(at("present=1").after([start, escape.clone()]).mode(), Mode::Presenting);
    let black = at("lesson=lecture&present=1").after([escape, blank]);
    assert!(black.presentation.is_blank);
    let back = black.after(click(true));
    assert_eq!(
        (back.presentation.is_blank, back.lessons.study.step, back.mode()),
        (false, 0, Mode::Presenting)
    );
}

/// The lecture's step with a question, as if its text had an item with another inside, and a third.
fn with_three_items(link: &str) -> App {
    let item =
        |children| Node::Element { tag: "li", attributes: vec![(REVEAL, String::new())], children };
    let mut talk = at(&format!("lesson=lecture&step=13&{link}"));
    let list = Node::element("ul", vec![item(vec![item(Vec::new())]), item(Vec::new())]);
    talk.lessons.study.unfolding = Unfolding::of(&[list]);
    talk
}

#[test]
fn items_appear_one_by_one_before_the_answer_and_back_hides_them_again() {
    let mut talk = with_three_items("present=1");
    let next_click = |talk: &App| talk.lessons.next_click(talk.unfolds_the_text());
    for shown in 0..3 {
        assert_eq!(talk.lessons.study.unfolding.shown, shown);
        assert_eq!(next_click(&talk), "shows the next item");
        talk = talk.after(click(true));
    }
    assert_eq!(next_click(&talk), "shows the answer");
    assert!(talk.clone().after(click(true)).lessons.study.shows_the_answer());
    for shown in [2, 1, 0] {
        talk = talk.after(click(false));
        assert_eq!((talk.lessons.study.step, talk.lessons.study.unfolding.shown), (12, shown));
    }
    assert_eq!(talk.after(click(false)).lessons.study.step, 11);
}

#[test]
fn items_take_no_click_at_the_desk_nor_while_the_text_is_hidden() {
    for link in ["present=0", "present=1&panels=narration"] {
        let talk = with_three_items(link);
        assert!(!talk.unfolds_the_text() && talk.after(click(true)).lessons.study.is_done());
    }
}

#[test]
fn a_title_slide_is_the_first_step_with_the_lessons_title_and_no_stage() {
    let stage = "```stage\nlink: example=burst\n```";
    for (steps, is_one) in
        [("## T\nAda", true), ("## Preview", false), (&format!("## T\n{stage}"), false)]
    {
        let opened = at("").after(opening("talk.md", &format!("# T\n{steps}\n## T")));
        let built = opened.clone().after([Action::Build(Build::Adopt)]);
        assert_eq!([opened.shows_a_title(), built.shows_a_title()], [is_one; 2], "{steps}");
        assert!(!opened.after([Action::Learn(Learn::Next)]).shows_a_title());
    }
}

#[test]
fn a_question_answered_at_the_desk_is_unanswered_on_the_projector() {
    let toggle = || [Action::Present(Present::Toggle)];
    let answered = at("lesson=lecture&step=13").after([Action::ShowAnswer]);
    let linked = [Action::Follow(Link::new("lesson=lecture&step=13&present=1"))];
    for talk in [answered.clone().after(toggle()), answered.clone().after(linked)] {
        let is_hidden = talk.experiment().awaits_prediction;
        assert_eq!((talk.lessons.study.is_done(), is_hidden, talk.tick()), (false, true, 23));
        assert!(talk.after(toggle()).lessons.study.is_done());
    }
    assert_eq!(at("lesson=lecture&step=12&tick=8").after(toggle()).tick(), 8);
}

#[test]
fn the_last_slide_stays() {
    let next = || vec![Action::Learn(Learn::Next); 40];
    for lesson in ["lecture", "pays"] {
        let talk = at(&format!("lesson={lesson}&present=1")).after(next());
        let talk = talk.after([true; 9].map(click).concat()).after(next());
        assert!(talk.shows_the_last_slide(), "{lesson}");
        let read = talk.after([Action::Present(Present::Toggle), Action::Learn(Learn::Next)]);
        assert_eq!(read.lessons.opened, Opened::Contents);
    }
}

#[test]
fn ink_belongs_to_its_slide_and_the_clicker_goes_on_with_the_pen_in_hand() {
    let [pen, erase, escape] =
        [Present::Tool(Tool::Pen), Present::Erase, Present::Escape].map(Action::Present);
    let dot = || Action::Ink(Stroke { anchor: Anchor::Slide, points: vec![(0.5, 0.5)] }.into());
    let next =
        at("lesson=lecture&step=3&present=1").after([pen.clone(), dot(), dot()]).after(click(true));
    assert_eq!((next.strokes().len(), next.presentation.tool), (0, Some(Tool::Pen)));
    let wiped = next.after([dot(), erase]);
    assert_eq!([wiped.strokes().len(), wiped.after(click(false)).strokes().len()], [0, 2]);
    let put_down = at("present=1").after([pen.clone(), escape]);
    assert_eq!((put_down.presentation.tool, put_down.mode()), (None, Mode::Presenting));
    assert_eq!(at("").after([pen]).presentation.tool, None);
}
