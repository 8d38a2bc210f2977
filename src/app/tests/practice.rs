//! Practice and homework on the page.

use super::*;
use crate::analysis::worst::{Cost, Family};
use crate::lesson::Reply;
use crate::practice::Move;

fn attempt(app: &App) -> &Attempt {
    match &app.practice.activity {
        Activity::Scheduling(attempt) | Activity::Homework(_, Some((_, attempt))) => attempt,
        other => panic!("{other:?}"),
    }
}

pub(super) fn making(Move { simulation, stop, output, buffered }: Move) -> [Action; 3] {
    let buffered = buffered.unwrap_or(0).to_string();
    [
        PracticeAction::Pick(Some(simulation), Some(stop.to_string())),
        PracticeAction::Buffered(buffered),
        PracticeAction::Move { output },
    ]
    .map(Action::Practice)
}

#[test]
fn in_practice_a_wrong_move_is_put_right_and_a_reload_goes_on() {
    let fresh = at("view=practice&level=2&seed=5");
    let right = attempt(&fresh).puzzle.key[0];
    let early = fresh.clone().after([Action::Practice(PracticeAction::Move { output: true })]);
    assert!(early.error().starts_with("Say whose turn it is") && attempt(&early).moves.is_empty());
    let slipped = fresh.after(making(Move { simulation: 0, ..right }));
    assert!(attempt(&slipped).wrong().unwrap().1.starts_with("A round starts with the highest"));
    let reloaded = slipped.reloaded();
    assert_eq!((attempt(&reloaded).moves.as_slice(), attempt(&reloaded).slips), (&[right][..], 1));
    assert_eq!(attempt(&reloaded).wrong(), attempt(&slipped).wrong());
    assert_eq!(attempt(&at(&slipped.address().unwrap())).given, None);
}

#[test]
fn in_homework_a_wrong_move_stands_and_is_kept_under_its_name() {
    let name = |name: &str| [Action::Practice(PracticeAction::Name(name.to_owned()))];
    let link = "view=practice&homework=Week+3&practice=queue&level=2";
    let wrong = Move { simulation: 0, stop: 9, output: false, buffered: Some(7) };
    let begun = at(link).after(name("1001")).after(making(wrong));
    assert_eq!(
        (attempt(&begun).wrong().is_none(), begun.address().unwrap().as_str()),
        (true, link)
    );
    let later = App::opened(Link::new(link), None, begun.storage.clone()).unwrap();
    assert_eq!(
        (later.practice.answers(), begun.reloaded().practice.answers()),
        (None, begun.practice.answers())
    );
    assert_eq!(begun.clone().after([Action::Follow(Link::new(link))]).practice.answers(), None);
    assert_eq!(begun.after([Action::Practice(PracticeAction::Remove)]).storage.sheets().count(), 0);
    let other = later.after(name("1002"));
    assert!(attempt(&other).moves.is_empty());
    let answers = other.after(name("1001")).practice.answers().unwrap();
    assert_eq!(answers.moves, [wrong]);
    let marked = at("").after(opening("renamed.txt", &answers.write()));
    assert_eq!(
        (
            marked.view() == View::Practice && marked.practice.task() == Task::Mark,
            &marked.practice.marks.rows()[0][..2]
        ),
        (true, &["1001", "0"].map(String::from)[..])
    );
}

#[test]
fn a_drawing_task_can_be_done_but_not_by_the_search_for_the_worst() {
    for (kind, level, seed) in ["geometric", "queue"]
        .into_iter()
        .flat_map(|kind| (0..6).map(move |seed| (kind, 1 + seed % 3, seed)))
    {
        let task =
            at(&format!("view=practice&task=draw&practice={kind}&level={level}&seed={seed}"));
        let solved = task.clone().after([Action::ShowAnswer]);
        assert!(solved.study().unwrap().is_done(), "{kind} {level} {}", solved.error());
        let hidden = &solved.experiment().run.timeline;
        let family =
            Family::parse(&hidden.solutions().to_string(), &hidden.delays().amortized.to_string())
                .unwrap();
        for cost in Cost::all().take(if kind == "queue" { 2 } else { 1 }) {
            let search = [Action::TakeAway, Action::Search(Some(Quest::Worst(family, cost)))];
            let worst = solved.clone().after(search).computed().text();
            let tried = task.clone().after([entering(&worst), Action::Reply(Reply::Stage)]);
            assert!(!tried.study().unwrap().is_done(), "{kind} {level} {worst}");
        }
    }
}

#[test]
fn the_questions_of_a_lesson_are_set_answered_without_feedback_and_marked() {
    let question = |link, fields| {
        format!(
            "## Q\n```stage\nlink: {link}\n```\n```question\nask: $\\own$?\n{fields}\nhint: secret\n  secret\nbecause: secret\n```\n"
        )
    };
    let source = [
        "# T\n## Text\n\\newcommand{\\own}{d} secret\n".to_owned(),
        question("example=burst", "answer: delay") + "<!-- secret -->\n",
        question("example=by-hand&tick=15", "answer: next-output"),
        question("pattern=x", "goal: solutions = 3\nexample: pattern=x3"),
    ];
    let link = Quiz::link("Week 4", &source.concat()).unwrap();
    let practise = Action::Practice;
    let begun = at(&link).after([practise(PracticeAction::Name("1001".to_owned()))]);
    assert!(!begun.study().unwrap().lesson.source.contains("secret"));
    let tried = begun.after([
        Action::Play(Play::Seek(Seek::To(50))),
        Action::ShowAnswer,
        Action::Reply(Reply::Number("19".to_owned())),
    ]);
    assert_eq!((tried.tick(), tried.study().unwrap().feedback()), (0, None));
    let done = tried.after([
        practise(PracticeAction::TurnTo(1)),
        Action::Reply(Reply::Lane(0)),
        practise(PracticeAction::TurnTo(2)),
        entering("x2.x"),
        Action::Reply(Reply::Stage),
    ]);
    let back = done.reloaded();
    assert_eq!((back.address(), back.text().as_str()), (Some(link), "x2.x"));
    let sheet = back.practice.sheet().filter(|sheet| sheet.is_finished).unwrap();
    let easier = sheet.file.replace("1001", "1002").replace("tick=15", "tick=0");
    let mut marks = crate::marking::Marks::default();
    for file in [&sheet.file, &sheet.file.replace("1001", "1003"), &easier] {
        marks.add("a", Ok(file.as_bytes()));
    }
    assert_eq!(
        marks.rows()[0],
        ["1001", "2", "3", "question 2: M[0]", "Week 4 (3 questions)", "a", ""]
    );
    assert_eq!(marks.rows()[2][6], "other files with this title have other questions");
}
