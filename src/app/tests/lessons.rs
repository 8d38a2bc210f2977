//! The Lessons view.

use super::*;

const OWN_LESSON: &str =
    "# Mine\n## One\n```stage\nlink: pattern=x3\n```\n## Two\n```stage\nlink: example=queue\n```";

#[test]
fn every_step_of_the_course_opens_and_has_its_own_link() {
    let mut walker = at("view=lessons");
    loop {
        let link = walker.address().unwrap();
        assert_eq!(
            (walker.error().as_str(), at(&link).lessons.study.step),
            ("", walker.lessons.study.step),
            "{link}"
        );
        assert_eq!(at(&link).experiment().work, walker.experiment().work);
        if walker.lessons.neighbour(true).is_none() {
            break assert_eq!(
                walker.lessons.study.lesson.id,
                walker.lessons.course.last().unwrap().id
            );
        }
        walker.apply(Action::Learn(Learn::Next));
    }
}

#[test]
fn a_lesson_leaves_the_playground_as_it_was_unless_a_step_is_taken_there() {
    let mine = at("pattern=x.x&fog=1&tick=2");
    let learning = mine.clone().after([Action::Visit(View::Lessons), Action::Learn(Learn::Next)]);
    assert_eq!(learning.clone().after([Action::Visit(View::Playground)]).address(), mine.address());
    let taken = learning.after([Action::Learn(Learn::TakeAway)]);
    assert_eq!(taken.address().unwrap(), "example=unregularized&chart=none&tick=65");
    assert_eq!(taken.after([UNDO]).experiment().work, mine.experiment().work);
}

#[test]
fn a_prediction_hides_the_future_until_it_is_right() {
    let reply = |lane| [Action::Learn(Learn::Reply(crate::lesson::Reply::Lane(lane)))];
    let wrong = at("lesson=geometric&step=3").after(reply(0));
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
    let refused = at("").after(opening("own.md", &format!("# Title\n{}", step.repeat(3000))));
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
