//! A lesson as one document.

use super::*;
use crate::lesson::handout::{article, document};

fn handout(source: &str, answers: bool) -> String {
    let page = at("").after(opening("a.md", source));
    let lesson = &page.lessons.study.lesson;
    article(lesson, Printing { answers, grey: true }, "https://example.org/").unwrap()
}

#[test]
fn every_lesson_has_a_section_and_a_link_for_each_step() {
    let page = at("");
    for lesson in &page.lessons.course {
        let body = article(lesson, Printing { answers: true, grey: false }, "").unwrap();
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
