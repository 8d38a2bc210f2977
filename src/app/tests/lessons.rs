//! The Lessons view.

use super::*;
use crate::lesson::Reply;

const OWN_LESSON: &str =
    "# Mine\n## One\n```stage\nlink: pattern=x3\n```\n## Two\n```stage\nlink: example=queue\n```";

#[test]
fn every_step_of_the_course_opens_and_has_its_own_link() {
    let mut walker = at("view=lessons");
    for lesson in walker.lessons.course.clone() {
        for step in 0..lesson.steps.len() {
            walker.apply(Action::Learn(Learn::Open(Rc::clone(&lesson), step)));
            let linked = at(&walker.address().unwrap());
            assert_eq!((walker.error(), linked.title()), (String::new(), walker.title()));
            assert_eq!(linked.experiment().work, walker.experiment().work);
        }
    }
}

#[test]
fn the_core_comes_first_and_ends_on_the_front_page() {
    let (mut walker, mut seen) = (at("view=lessons"), Vec::new());
    while walker.lessons.shows_a_step() {
        seen.push(walker.lessons.study.lesson.number);
        walker.apply(Action::Learn(Learn::Next));
    }
    seen.dedup();
    assert_eq!(seen, ["1", "2", "3", "4", "5"]);
    assert_eq!(walker.lessons.study.name(), "recap");
    assert_eq!(walker.address().unwrap(), "view=lessons&lesson=contents");
}

#[test]
fn a_link_names_a_step_by_its_place_or_by_its_name() {
    for (link, title, place) in [
        ("lesson=geometric&step=2", "A second one", 2),
        ("lesson=3&step=6", "What we gained", 6),
        ("lesson=geometric&step=turns", "Taking turns", 5),
        ("lesson=geometric", "One simulation", 1),
        ("lesson=geometric&step=rules", "The rules · A closer look", 6),
        ("lesson=12&step=5", "Count", 5),
    ] {
        assert!(at(link).title().starts_with(title), "{link}");
        assert_eq!(at(link).lessons.study.step + 1, place, "{link}");
    }
    assert!(at("lesson=3&step=2").address().unwrap().ends_with("step=savings"));
    assert!(at("lesson=3&step=13").error().contains("steps 1 to 6"));
}

/// Another tab, or another day.
fn later(app: &App, link: &str) -> App {
    App::opened(Link::new(link), None, app.storage.clone()).unwrap().computed()
}

#[test]
fn an_answer_and_a_drawing_survive_a_detour_and_a_later_visit() {
    let reply = |reply| Action::Reply(reply);
    let detour = [Learn::Next, Learn::Contents, Learn::Next, Learn::Previous].map(Action::Learn);
    let is_right = |app: &App| app.lessons.study.feedback().is_some_and(|feedback| feedback.right);

    let answered = at("lesson=1&step=3").after([reply(Reply::Number("4".to_owned()))]);
    assert!(is_right(&answered.clone().after(detour.clone())));
    assert!(is_right(&later(&answered, "lesson=1&step=3")));
    assert!(!is_right(&later(&answered, "lesson=1&step=3&present=1")));

    let drawn = at("lesson=1&step=4").after([entering("x11.12x")]).after(detour);
    assert_eq!((drawn.text().as_str(), is_right(&drawn)), ("x11.12x", false));
    let checked = drawn.after([reply(Reply::Stage)]);
    assert!(is_right(&later(&checked, &checked.storage.place().unwrap().1)));
    assert_eq!(later(&checked, "lesson=1&step=4&pattern=x2").text(), "x2");
}

#[test]
fn a_step_is_done_when_it_is_read_or_answered_until_the_course_is_started_again() {
    let read = at("lesson=1").after(vec![Action::Learn(Learn::Next); 2]);
    let done = |app: &App| app.storage.steps_done(&app.lessons.course[0]);
    assert_eq!(done(&read), 2);
    assert_eq!(done(&read.clone().after([Action::ShowAnswer])), 2);
    let answered = read.after([Action::Reply(Reply::Number("4".to_owned()))]);
    assert_eq!(done(&answered), 3);
    let forgotten = answered.after([Action::Learn(Learn::StartAgain)]);
    assert_eq!((done(&forgotten), forgotten.storage.place()), (0, None));
    let again = later(&forgotten, "lesson=1")
        .after([Learn::StartAgain, Learn::BringBack].map(Action::Learn));
    assert_eq!(done(&again), 3);
    assert!(later(&again, "lesson=1&step=3").lessons.study.is_done());
}

#[test]
fn only_work_that_was_made_here_is_offered_again() {
    let made = at("example=burst").after([entering("x2.5x")]);
    let looked =
        later(&made, "pattern=x9").after([Action::Example(Example::named("queue").unwrap())]);
    assert_eq!(later(&looked, &looked.storage.link_to_the_last_work().unwrap()).text(), "x2.5x");
}

#[test]
fn a_lesson_leaves_the_playground_as_it_was_unless_a_step_is_taken_there() {
    let mine = at("pattern=x.x&fog=1&tick=2");
    let learning = mine.clone().after([
        Action::Visit(View::Lessons),
        Action::Learn(Learn::Next),
        Action::Learn(Learn::Next),
    ]);
    assert_eq!(learning.clone().after([Action::Visit(View::Playground)]).address(), mine.address());
    let taken = learning.after([Action::TakeAway]);
    assert_eq!(taken.address().unwrap(), "pattern=x31.32x&scheme=direct&chart=none&tick=65");
    assert_eq!(taken.after([UNDO]).experiment().work, mine.experiment().work);
}

#[test]
fn a_prediction_hides_the_future_until_it_is_right() {
    let reply = |lane| [Action::Reply(Reply::Lane(lane))];
    let wrong = at("lesson=details&step=who-is-next").after(reply(0));
    assert_eq!((wrong.experiment().hides_future(), wrong.tick()), (true, 15));
    let right = wrong.after(reply(2));
    assert_eq!((right.experiment().hides_future(), right.tick()), (false, 24));
}

#[test]
fn a_users_own_lesson_opens_and_travels_in_its_link() {
    let opened = at("").after(opening("mine.MD", OWN_LESSON)).after([Action::Learn(Learn::Next)]);
    let followed = at(&opened.address().unwrap());
    assert_eq!(
        (followed.lessons.study.lesson.source.as_str(), followed.lessons.study.step),
        (OWN_LESSON, 1)
    );
}

#[test]
fn a_lesson_saved_on_windows_is_the_same_lesson() {
    let saved = format!("\u{FEFF}{}", OWN_LESSON.replace('\n', "\r\n"));
    assert_eq!(at("").after(opening("mine.md", &saved)).lessons.study.lesson.source, OWN_LESSON);
}

#[test]
fn a_lesson_of_endless_work_is_refused() {
    let step = "## Step\n```stage\nlink: pattern=x2000000&scheme=direct\n```\n{{delay}}\n";
    let refused =
        at("").after(opening("own.md", &format!("# Title\n{}", step.repeat(3000)))).computed();
    assert!(
        refused.error().contains("runs take more than 200,000,000 steps"),
        "{}",
        refused.error()
    );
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
        assert_eq!((refused.error().as_str(), refused.address()), (message, at("").address()));
    }
}

const CHECK: Action = Action::Reply(Reply::Stage);

fn finding(app: &App) -> (bool, &str) {
    app.lessons.study.feedback().map_or((false, ""), |feedback| (feedback.right, &feedback.finding))
}

#[test]
fn a_decimal_comma_is_a_decimal_point() {
    let typed = at("lesson=7&step=5").after(typing(Field::Setting(settings::LOG_POWER), "0,8"));
    assert_eq!(
        typed.experiment().work.scenario.settings.get(settings::LOG_POWER),
        Some(Value::Real(0.8))
    );
}

#[test]
fn a_refused_text_or_a_changed_process_is_never_right() {
    let right = at("lesson=1&step=4").after([entering("x10 .9 x"), CHECK]);
    let refused = right.clone().after([entering("x10 .9 x y")]);
    assert_eq!((finding(&right).0, finding(&refused)), (true, (false, "")));
    assert!(finding(&refused.after([CHECK])).1.starts_with("What you typed has a fault"));

    let predict = Action::Reply(Reply::Lane(2));
    let changed = at("lesson=details&step=who-is-next").after(stroke(5, 8)).after([predict]);
    assert!(finding(&changed).1.starts_with("The process has been changed"));
    let shown = changed.after([Action::ShowAnswer]);
    assert!(finding(&shown).0 && shown.lessons.study.shows_the_answer());
}

#[test]
fn every_answer_of_the_course_can_be_shown() {
    for lesson in at("").lessons.course.clone() {
        for step in 0..lesson.steps.len() {
            let learning =
                [Action::Learn(Learn::Open(Rc::clone(&lesson), step)), Action::ShowAnswer];
            let shown = at("view=lessons").after(learning);
            assert!(shown.lessons.study.is_done(), "{}", shown.title());
        }
    }
}

#[test]
fn no_chart_automatic_value_or_feedback_gives_an_answer_away() {
    for link in ["lesson=1&step=3", "lesson=details&step=true-bound", "lesson=11&step=2"] {
        let asked =
            at(link).after([Action::Show(Show::Chart(Some(crate::scene::Chart::Staircase)))]);
        assert_eq!(
            (asked.experiment().overlays().chart, asked.figure().subjects()),
            (None, vec![Subject::Stage])
        );
    }
    let capacity = |link, text: &str| {
        at(link).after([
            Action::Edit(Edit::Type(Field::Setting(settings::CAPACITY), text.to_owned())),
            CHECK,
        ])
    };
    assert!(finding(&capacity("lesson=9&step=5", "")).1.contains("a number of your own"));
    assert_eq!(
        finding(&capacity("lesson=12&step=2", "40")).1,
        "The capacity is *40*, which is too high."
    );
}

#[test]
fn all_the_faults_of_a_file_are_reported_together() {
    let source = "# T\n## A\n```stage\nlink: tik=3&fgo=1\n```\n{{dealy}}\n\n$\\nope$\n## B\n```stage\nlink: pattern=y\n```\n{{delay}} $\\no$";
    let told = at("").after(opening("a.md", source)).error();
    let lines: Vec<_> = told.lines().map(|fault| fault.split(": ").nth(1).unwrap()).collect();
    assert_eq!(lines, [4, 4, 6, 8, 11, 13].map(|line| format!("line {line}")), "{told}");
}

fn as_a_step(address: &str) -> App {
    at("").after(opening("a.md", &format!("# T\n## S\n```stage\nlink: {address}\n```"))).computed()
}

#[test]
fn any_address_that_the_page_gives_is_a_step() {
    for link in [
        "view=start",
        "example=by-hand&trace=1&speed=16&tick=9&loop=3-12&present=1&panels=pseudocode&clicker=turn",
        "example=burst&beside=queue&race=queue&tick=31",
        "example=queue&without=latest,size",
        "example=queue&view=compare&race=direct,queue&tick=20",
        "example=formula&pane=search&view=programs&tick=5",
        "view=limits&spent=1,7&now=40",
        "view=limits&exhibit=counting&watch=1,2",
        "lesson=details&step=8&tick=30",
        "lesson=queue&step=2&pattern=x5.3x",
    ] {
        let page = at(link);
        let step = as_a_step(&format!("https://example.org/a/#{}", page.address().unwrap()));
        let figure = |app: &App| {
            Some(app.figure().picture(
                *app.figure().subjects().first()?,
                Default::default(),
                app.tick(),
            ))
        };
        assert_eq!(
            (step.error(), step.figure().showing, step.speed()),
            (String::new(), page.figure().showing, page.speed()),
            "{link}"
        );
        assert_eq!(step.figure().sentence(), page.figure().sentence(), "{link}");
        assert!(page.study().is_some() || figure(&step) == figure(&page), "{link}");
    }
    assert_eq!(as_a_step("https://example.org/").figure().showing, Showing::Opening);
    assert!(as_a_step("lesson=contents").error().contains("shows no figure"));
}

#[test]
fn a_race_or_an_exhibit_in_a_step_has_its_own_state_and_link() {
    let played = as_a_step("view=limits").after([Action::Explore(Explore::Spend)]);
    let raced = as_a_step("view=compare")
        .after([Action::Race("queue", false), Action::Play(Play::Seek(Seek::To(9)))]);
    for (changed, view, link) in [
        (played, View::Limits, "view=limits&exhibit=adversary&spent=1&now=2"),
        (raced, View::Compare, "example=burst&race=direct,custom&view=compare&tick=9"),
    ] {
        let moment = |app: &App| app.figure().moment().unwrap().to_string();
        assert_eq!((changed.view(), moment(&changed).as_str()), (View::Lessons, link));
        assert_eq!(moment(&at(&changed.address().unwrap())), link);
        let taken = changed.clone().after([Action::TakeAway]);
        assert_eq!((taken.view(), moment(&taken).as_str()), (view, link));
        let left = changed.after([Action::Visit(view)]);
        assert_eq!(moment(&left), moment(&at(&format!("view={}", view.name()))));
    }
}

#[test]
fn a_look_at_a_lecture_leaves_the_students_place() {
    let looked =
        at("lesson=queue&step=2").after([Action::Follow(Link::new("lesson=lecture&step=3"))]);
    let looked = looked.after(opening("mine.md", OWN_LESSON));
    assert_eq!(looked.storage.place().unwrap().1, "view=lessons&lesson=queue&step=lasting");
}

#[test]
fn a_saved_lesson_has_the_headings_and_the_names_of_the_built_in_one() {
    let built_in = at("lesson=geometric&step=rules");
    let saved = at("").after(opening("lesson.md", &built_in.lessons.study.lesson.source));
    assert_eq!(saved.lessons.study.lesson.steps, built_in.lessons.study.lesson.steps);
    let twice = at("").after(opening("a.md", "# T\n## A {#a}\n## B {#a}\n## C {#1}"));
    let steps = &twice.lessons.study.lesson.steps;
    assert!(steps.iter().map(|step| (&*step.title, &*step.name)).eq([
        ("A", "a"),
        ("B", "2"),
        ("C", "3")
    ]));
}
