//! A lesson as one document.

use super::*;
use crate::lesson::Lesson;
use crate::lesson::handout::{article, document};

fn handout(source: &str, answers: bool) -> String {
    let page = at("").after(opening("a.md", source));
    let lesson = &page.lessons.study.lesson;
    article(lesson, Printing { answers, grey: true, slides: false }, "https://example.org/")
        .unwrap()
}

#[test]
fn every_lesson_has_a_section_and_a_link_for_each_step() {
    let page = at("");
    for lesson in &page.lessons.course {
        let body = article(lesson, Printing { answers: true, ..Printing::default() }, "").unwrap();
        let staged = lesson.source.matches("```stage").count();
        let counts =
            ["<section>", "<figure>", "<h3>Answer</h3>"].map(|part| body.matches(part).count());
        assert_eq!(
            counts,
            [lesson.steps.len(), staged, lesson.source.matches("```question").count()]
        );
        assert!(!body.contains("{{") && !body.contains("Minute"), "{}", lesson.title);
    }
}

#[test]
fn answers_come_only_when_asked_for_and_notes_never() {
    let source = "# T\n## S\n```stage\nlink: pattern=x31.32x&scheme=queue\n```\n<!-- secret -->\n```question\nask: Well?\nanswer: buffer\nbecause: Half.\n```";
    let [blank, key] = [false, true].map(|answers| handout(source, answers));
    assert!(
        key.contains("It is <b>16</b>.</p><p>Half.")
            && !blank.contains("Half.")
            && !blank.contains("peak")
    );
    assert!(
        blank.contains(
            "href=\"https://example.org/#pattern=x31.32x&amp;scheme=queue&amp;exercise=1\""
        )
    );
    assert!(!key.contains("secret") && !key.contains("lesson-text"));
}

#[test]
fn a_lessons_text_stays_text() {
    let body = handout("# <b>T\n## <script>S\n<img src=x> [a](#x\"onclick=\"y) `</style>`", false);
    assert!(
        !["<b>", "<script", "<img", "\"onclick", "</style"].iter().any(|raw| body.contains(raw)),
        "{body}"
    );
    let file = document("</title>", &body, Some("AAAA"));
    assert!(file.contains("<title>&lt;/title&gt;") && !file.contains("fonts/"));
}

fn slides(source: &str) -> Vec<String> {
    let printing = Printing { slides: true, ..Printing::default() };
    let body = article(&Lesson::parse(source).unwrap(), printing, "").unwrap();
    body.split("<section").skip(1).map(str::to_owned).collect()
}

#[test]
fn the_first_slide_is_a_title_if_it_has_the_lessons_and_no_stage() {
    let is_a_title = |slide: &String| slide.starts_with(" class=\"cover\"");
    let titles = |source: &str| slides(source).iter().map(is_a_title).collect::<Vec<_>>();
    assert_eq!(titles("# T\n## T\nAda\n## T"), [true, false]);
    assert_eq!(titles("# T\n## U"), [false]);
    assert_eq!(titles("# T\n## T\n```stage\nlink: example=queue\n```"), [false]);
    assert!(handout("# T\n## T\nAda", false).contains("<h1>T</h1><section><p>Ada"));
}

#[test]
fn a_long_slide_is_set_smaller_and_no_slide_has_notes() {
    let bullets = "- A line of text about the delay.\n".repeat(30);
    let slides = slides(&format!("# T\n## A\nShort. <!-- secret -->\n## B\n{bullets}"));
    assert!(!slides[0].contains("smaller") && slides[1].contains("smaller"));
    assert!(!slides[0].contains("secret") && !slides.concat().contains("style="));
}

#[test]
fn a_link_keeps_the_choice_of_slides() {
    assert!(at("lesson=queue&handout=1&slides=1").address().unwrap().contains("&slides=1"));
    let stored: Printing = serde_json::from_str(r#"{"answers":true,"grey":false}"#).unwrap();
    assert!(stored.answers && !stored.slides);
}

fn printed(link: &str) -> String {
    handout(&format!("# T\n## S\n```stage\nlink: {link}\n```"), false)
}

#[test]
fn the_machine_the_counter_and_the_counting_argument_are_printed() {
    let machine = printed("example=subsets&pane=machine&lane=3&tick=56");
    assert_eq!(machine.matches("class=\"shared\"").count(), 8);
    assert!(machine.contains("The 8 dashed registers") && machine.contains("<mark> 10 visit:"));
    let counter = printed("example=ram-burst&pane=counter&count=4");
    assert!(counter.contains("<code><mark>1</mark>10</code></td><td>[1, 2]</td><td>even"));
    let counting = printed("view=limits&exhibit=counting");
    assert!(counting.contains("Footprints") && counting.contains("<td>Lower ending</td>"));
}

#[test]
fn a_student_on_paper_gets_the_process_as_a_picture_unless_it_is_under_fog() {
    let pictures = |keys: &str| printed(&format!("pattern=x3.4x&{keys}")).matches("<svg").count();
    let keys = ["trace=1", "trace=1&exercise=1", "trace=1&exercise=1&fog=1"];
    assert_eq!(keys.map(pictures), [1, 2, 1]);
    let key = handout(include_str!("../../../www/lessons/1-delays.md"), true);
    assert!(key.contains("the process below") && key.contains("</svg>\n</aside>"));
}
