//! Notes and decks that were written for other programs.

use super::formulas::outline;
use super::*;

const GIF: &[u8] = b"GIF89a";

/// Each step's heading, text and notes. They are the same after a trip through the builder.
fn slides(source: &str) -> Vec<[String; 3]> {
    let parts = |source: &str| {
        let pages =
            Lesson::parse(source).unwrap().steps.into_iter().map(|step| step.page().unwrap());
        Vec::from_iter(pages.map(|page| {
            [page.title, page.text, page.notes]
                .map(|nodes| outline(&nodes).trim().trim_end_matches('¶').to_owned())
        }))
    };
    let slides = parts(source);
    assert_eq!(parts(&Lecture::of(&Lesson::parse(source).unwrap()).checked().unwrap()), slides);
    let public: Vec<_> = slides
        .iter()
        .map(|[title, text, _]| [title.clone(), text.clone(), String::new()])
        .collect();
    assert_eq!(parts(&without_notes(source)), public);
    slides
}

#[test]
fn front_matter_and_the_text_under_the_title_make_a_title_slide() {
    let source = "---\ntitle: \"Waiting\"\nauthor:\n  - name: A\n    email: a@b\n  - B\n---\n\n# Waiting\n\nWhy.\n\n## One {#first .smaller}\nText";
    assert_eq!(slides(source), [["Waiting", "A, B¶Why.", ""], ["One", "Text", ""]]);
    assert_eq!(Lesson::parse(source).unwrap().steps[1].name, "first");
    assert_eq!(
        slides("---\ntitle: T\n---\n# Part\n## One"),
        [["T", "", ""], ["Part", "", ""], ["One", "", ""]]
    );
    assert_eq!(slides("# T\n\n## One\n\n## Two").len(), 2);
}

#[test]
fn the_example_in_the_manual_opens() {
    let example = include_str!("../../../docs/lessons.md").split("````").nth(1).unwrap();
    assert_eq!(Lesson::checked(example.trim_start_matches("markdown")).unwrap().steps.len(), 4);
}

#[test]
fn a_rule_starts_a_slide_and_notes_end_with_theirs() {
    let source = "# T\n## A\nAsk.\n\nNote:\n19\n\n---\n\n### B\n::: notes\n## Late\n:::\nSeen <!-- x\n\ny\n---\nz -->\n---\nBare\n\n--\n\n## C\n---\n";
    assert_eq!(
        slides(source),
        [["A", "Ask.", "19"], ["B", "Seen", "Late¶x¶y¶z"], ["", "Bare", ""], ["C", "", ""]]
    );
    let marp = "---\nmarp: true\n---\n<!-- _class: lead -->\n# T\n## Sub\n---\n<style>h1 {}</style>\n# A\n<div class=\"x\">\n* a<br>b\n</div>\n\n## Same\n- c";
    assert_eq!(slides(marp), [["T", "Sub", "_class: lead"], ["A", "[click]ab¶Same¶c", ""]]);
}

#[test]
fn blocks_are_theorems_boxes_columns_and_clicks() {
    for (text, expected) in [
        ("::: {.theorem name=\"Of $d$\"}\nA\n:::", "[block]Theorem (Of ⟨d⟩)¶A"),
        ("::: {#def-delay}\n## Delay\nA\n:::", "[block]Definition (Delay)¶A"),
        ("\\begin{proof}[Idea] A\n\\end{proof}", "[block proof]Proof (Idea)¶A"),
        (":::warning Careful\nA\n:::", "[block]Careful¶A"),
        ("::: columns\n::: column\nA\n:::\n::: column\nB\n:::\n:::", "[columns]A¶B"),
        ("::: incremental\n- a\n- b\n:::\n- c", "[click]a¶[click]b¶c"),
        ("A\n\n. . .\n\nB\n\nC", "A¶[click]B¶C"),
    ] {
        assert_eq!(slides(&format!("# T\n## S\n{text}")), [["S", expected, ""]]);
    }
}

#[test]
fn all_that_would_be_dropped_or_left_raw_is_told_at_once() {
    let faults = [
        ("The wait $d is long.", "this formula is never closed"),
        ("```stag\nlink: example=burst\n```", "this block is named \"stag\""),
        ("```Stage\n```", "this block is named \"Stage\""),
        ("![](wait.png)", "the picture \"wait.png\" is missing"),
        ("![](https://example.org/a.png)", "is on another host"),
        ("\\cite{x}", "Undefined control sequence: \\cite"),
        ("\\begin{align} a", "this \\begin is never ended"),
        ("| A |\n| - |\n| `a|b` |", "this row has more cells"),
        ("::: theorem", "this block is never closed"),
    ];
    let source = format!("# T\n## S\n{}", faults.map(|(text, _)| text).join("\n\n"));
    let told = Lesson::checked(&source).unwrap_err().to_string();
    assert_eq!(told.lines().count(), faults.len(), "{told}");
    for (told, (text, cause)) in told.lines().zip(faults) {
        let line = line_at(&source, source.find(text).unwrap())
            + if text.starts_with('|') { 2 } else { 0 };
        assert!(told.starts_with(&format!("line {line}: ")) && told.contains(cause), "{told}");
    }
}

#[test]
fn pictures_travel_in_the_lesson() {
    let source = "# T\n## S\n![a](img/a%20b.gif){width=50%} <img width=\"9\" src=\"c.gif\"> ![][d]\n\n<!-- A note -->\n\n[d]: d.gif";
    let mut asked = Vec::new();
    let read = |path: &str| {
        asked.push(path.to_owned());
        Some(GIF.to_vec())
    };
    let whole = Lesson::with_pictures(source, read).unwrap();
    assert_eq!(asked, ["img/a b.gif", "d.gif", "c.gif"]);
    assert_eq!(slides(&whole)[0][1], "[img] [img] [img]");
    assert_eq!(without_notes(&whole).matches("data:").count(), 3);

    let other =
        Lesson::with_pictures("# T\n## S\n![](notes.txt)", |_| Some(b"private".to_vec())).unwrap();
    assert!(
        other.len() < 70
            && Lesson::checked(&other)
                .unwrap_err()
                .to_string()
                .contains("line 3: the picture \"notes.txt\" is no PNG")
    );
}

#[test]
fn a_dropped_picture_fills_a_gap_or_joins_the_chosen_step() {
    let mut lecture = Lecture::of(&Lesson::parse("# T\n## A\n![](img/a.gif)\n## B\nText").unwrap());
    for name in ["a.gif", "my b.gif", "my b.gif"] {
        lecture.add_picture(name, GIF, 1).unwrap();
    }
    assert_eq!(lecture.slides[1].get(Slot::Remarks), "Text\n\n![](my-b.gif)\n\n![](2-my-b.gif)");
    assert_eq!(lecture.checked().unwrap().matches("data:").count(), 3);
}
