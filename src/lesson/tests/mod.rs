//! The course against the engine, and the reading of lesson files.

mod formulas;
mod slides;

use super::*;
use crate::link::Keys;
use crate::run::Run;

fn run_of(link: &str) -> Run {
    Keys::parse(link).scenario().unwrap().0.taped(u64::MAX).unwrap().run().unwrap()
}

/// A lesson of one step, whose `stage` block starts on line 3 and whose body starts on line 6.
fn page(link: &str, body: &str) -> Result<Page> {
    Lesson::parse(&format!("# Title\n## Step\n```stage\nlink: {link}\n```\n{body}"))?.steps[0]
        .page()
}

fn question(link: &str, fields: &str) -> Question {
    page(link, &format!("```question\nask: Well?\n{fields}\n```")).unwrap().question.unwrap()
}

#[test]
fn every_lesson_has_questions_that_can_be_got_right_and_wrong() {
    let course = Lesson::course().unwrap();
    assert!(course.len() >= 8);
    for lesson in course {
        let pages: Vec<_> = lesson.steps.iter().map(|step| step.page().unwrap()).collect();
        assert!(pages.iter().any(|page| page.question.is_some()), "{}", lesson.title);
        for (page, question) in
            pages.iter().filter_map(|page| page.staging.as_ref().zip(page.question.as_ref()))
        {
            let (start, right) = (run_of(&page.link), question.right_reply());
            let (solved, wrong) = match (&question.kind, &right) {
                (QuestionKind::Goal { example, .. }, _) => (run_of(example), Reply::Stage),
                (_, Reply::Lane(lane)) => {
                    (run_of(&page.link), Reply::Lane(usize::from(*lane == 0)))
                }
                _ => (run_of(&page.link), Reply::Number("0.3".to_owned())),
            };
            assert!(
                question.mark(&right, &solved).right && !question.mark(&wrong, &start).right,
                "{}",
                page.link
            );
            assert!(!question.hint.is_empty() && !question.because.is_empty(), "{}", page.link);
        }
    }
}

/// Outside formulas, a figure can only have come from the engine.
#[test]
fn no_figure_is_typed_into_the_prose_of_the_course() {
    let outside = |text: &str, open: &str, close: &str| {
        let mut parts = text.split(open);
        let first = parts.next().unwrap().to_owned();
        parts.fold(first, |kept, part| kept + part.split_once(close).unwrap().1)
    };
    for (name, text) in FILES {
        let set_up = ["link:", "highlight:", "answer:", "goal:", "example:", "until:", "dial:"];
        let (text, _) = notes::split(text);
        let prose: Vec<_> =
            text.lines().filter(|line| !set_up.iter().any(|key| line.starts_with(key))).collect();
        let prose = outside(&outside(&prose.join(" "), "{{", "}}"), "(stage:", ")");
        let prose = prose.replace("$$", "$");
        let prose: String = prose.split('$').step_by(2).collect();
        let words: Vec<_> = prose.split_whitespace().collect();
        let typed = words
            .windows(2)
            .find(|pair| pair[1].contains(|c: char| c.is_ascii_digit()) && pair[0] != "lesson");
        assert_eq!(typed, None, "in {name}");
    }
}

/// What the course says in words, of the figures that it quotes.
#[test]
fn the_claims_of_the_course_hold() {
    let figure =
        |query: &str| words(&page("example=burst", &format!("{{{{{query}}}}}")).unwrap().text);
    for (claim, query, expected) in [
        ("the highlighted solution is the slowest", "slowest example=three-delays", "3"),
        ("the second solution is the slowest", "slowest pattern=x.6x3.4x", "2"),
        (
            "a smaller bound than five misses a beat",
            "missed-beats example=three-delays&scheme=queue&delay-bound=4",
            "1",
        ),
        ("one move for each output is too few", "lost pattern=x31.32x&zones=32,64&budget=1", "1"),
        ("the second process is as fast", "amortized pattern=x15.16x17.14x", "2"),
        ("M[1] outputs first, close up", "last-output pattern=x63.64x&tick=23", "3"),
        ("four tiles end where the top zone does", "paved 3 pattern=(.x)8&tick=end", "16"),
        ("M[1] lays the first of them", "last-output pattern=(.x)8&tick=12", "2"),
        ("the queue holds half of twelve", "buffer pattern=x11.12x&scheme=queue", "6"),
        ("M[1] makes the first output", "last-output example=by-hand&tick=15", "3"),
        ("the third from the top is next", "last-output example=by-hand&tick=24", "5"),
        ("the highest is next", "last-output example=by-hand&tick=53", "16"),
        ("two simulations gain nothing", "delay pattern=x255.256x&retire=1&ratio=256", "257"),
        ("two simulations gain nothing", "process-delay pattern=x255.256x", "257"),
        ("equal zones have a simulation for each solution", "solutions example=by-hand", "16"),
        (
            "and wait longer than the 17 as found",
            "delay example=by-hand&zones=2,4,6,8,10,12,14,16,18,20,22,24,26,28,30,32",
            "59",
        ),
        ("the burst has just ended", "step-of 31", "31"),
        (
            "three simulations need a ratio of sixteen",
            "simulations pattern=x255.256x&ratio=15",
            "4",
        ),
        ("M[1] lays the first tiles", "last-output example=proof&tick=11", "3"),
        ("the tiles pave the top zone", "paved 3 example=proof&tick=end", "16"),
        ("M[3] makes the first output", "last-output example=copies&tick=13", "9"),
        ("the parent of the copy is next", "last-output example=copies&tick=22", "17"),
        (
            "the queue spends its last saved solution",
            "last-output pattern=x20.2079x&scheme=adaptive-queue&tick=144",
            "2",
        ),
        (
            "the queue spends no more in the silence",
            "outputs pattern=x20.2079x&scheme=adaptive-queue&tick=2099",
            "2",
        ),
        ("the queue holds thirty", "buffer pattern=x60(.11x)6&scheme=queue", "30"),
        (
            "no smaller capacity will do",
            "missed-beats pattern=x60(.11x)6&scheme=bounded-queue&period=2&capacity=29",
            "1",
        ),
        ("in its own zone, M[3] has an mbit of two", "mbit 3 example=ram-burst&tick=117", "2"),
        ("half of the sets fit in the bag", "solutions example=knapsack", "1,024"),
        ("the scheme loses in the corridor", "gain example=corridor", "0.06"),
        ("the queens' longest wait is their first", "step-of 1 example=queens", "876"),
        ("the last of sixteen solutions is at their square", "steps example=growing", "256"),
    ] {
        assert_eq!(figure(query), expected, "{claim}");
    }
}

#[test]
fn the_core_is_short_and_numbered_without_gaps() {
    let course = Lesson::course().unwrap();
    let core = &course[..5];
    assert_eq!(core.iter().map(|lesson| lesson.number).collect::<String>(), "12345");
    let pages: Vec<_> = core.iter().flat_map(Lesson::pages).flatten().collect();
    let asked = pages.iter().filter_map(|page| Some(&page.question.as_ref()?.ask));
    let texts = pages.iter().map(|page| &page.text).chain(asked);
    let count: usize = texts.map(|text| words(text).split_whitespace().count()).sum();
    assert!(pages.len() == 20 && count <= 2_000, "{} steps, {count} words", pages.len());
}

#[test]
fn a_word_names_a_part_by_itself_or_by_a_link() {
    let body =
        "M[3], $Z_{2}$, $M[j]$, `M[1]` and [a wait](stage:silence), [two](stage:zone-0-to-1)";
    let text = format!("{:?}", page("example=burst", body).unwrap().text);
    let named: Vec<_> = text.split("\"data-part\", \"").skip(1).collect();
    let named: Vec<_> = named.iter().map(|rest| rest.split('"').next().unwrap()).collect();
    assert_eq!(named, ["lane 3", "zone 2", "silence", "zone 0 to 1"]);

    let fault = |body: &str| {
        let lesson = format!("# T\n## S\n```stage\nlink: example=burst\n```\n{body}");
        Lesson::checked(&lesson).err().map(|error| error.to_string()).unwrap_or_default()
    };
    assert!(fault("[it](stage:buffer)").contains("buffer, which is not on this step's stage"));
    assert!(fault("[it](stage:bufer)").contains("is not one of"));
    assert_eq!(fault("$M[30]$"), "");
}

#[test]
fn the_manual_lists_every_fact() {
    for name in facts::names() {
        let manual = include_str!("../../../docs/lessons.md");
        assert!(
            manual.contains(&format!("`{name}`")) || manual.contains(&format!("`{name} N`")),
            "{name}"
        );
    }
}

#[test]
fn figures_come_from_the_step_or_from_a_changed_link() {
    let body = "{{delay}}, {{ buffer scheme=queue }}, {{position 5 tick=4}}, {{order example=proof}}, $2^{{{ratio}}}$";
    assert_eq!(
        words(&page("example=burst", body).unwrap().text),
        "19, 16, 4, 3, 5, 7, 6, 8, 4, 1, 2, 22"
    );
}

#[test]
fn a_wrong_prediction_is_told_why() {
    let (link, mark) = ("example=by-hand&tick=15", |question: &Question, lane| {
        question.mark(&Reply::Lane(lane), &question.run)
    });
    let question = question(link, "answer: next-output");
    assert!(mark(&question, 4).finding.contains("is at step 32, and it only gets to step 8"));
    assert!(mark(&question, 1).finding.contains("does not get to move"));
    assert_eq!((mark(&question, 2).right, mark(&question, 2).tick), (true, Some(24)));
    let later = self::question("example=by-hand&tick=55", "answer: next-output");
    assert!(mark(&later, 4).finding.contains("no solution left"));
}

#[test]
fn a_number_may_be_written_in_the_usual_ways() {
    let right = |link, text: &str| {
        question(link, "answer: amortized")
            .mark(&Reply::Number(text.to_owned()), &run_of(link))
            .right
    };
    assert!(["2.33", " 2,33 ", "7/3", "2.333"].iter().all(|text| right("pattern=x2.4x", text)));
    assert!(["2.3", "", "NaN", "1/0", "two"].iter().all(|text| !right("pattern=x2.4x", text)));
    assert!(!right("pattern=.799x", "0,800"));
    assert!(["1,024", "1 024", "1024.0"].iter().all(|text| right("pattern=.1023x", text)));
}

#[test]
fn a_goal_names_what_is_still_missing() {
    let question =
        question("pattern=x", "goal: process-delay >= 5, amortized < 3\nexample: pattern=x3.4x");
    assert_eq!(
        question.mark(&Reply::Stage, &run_of("pattern=.5x")).finding,
        "The amortized delay is *6*, and should be less than 3."
    );
    let question = self::question("pattern=x", "goal: average > 2\nexample: pattern=.2x");
    let finding = |link| question.mark(&Reply::Stage, &run_of(link)).finding;
    assert!(finding("pattern=(.x)999x").ends_with("*1.999*, and should be more than 2."));
    assert!(finding("pattern=.x").ends_with("*2* exactly, and should be more than that."));
}

#[test]
fn html_stays_text_and_only_harmless_links_are_links() {
    let nodes = prose::render(
        "<script>a</script>\n\n<b>b</b> [c](javascript:x) d $\\text{<i>}a<b$",
        &Preamble::default(),
    )
    .unwrap();
    assert_eq!(words(&nodes).trim(), "<script>a</script>\n<b>b</b> c d <i>a<b");
    assert!(!format!("{nodes:?}").contains("href"));
    assert!(prose::render(r"$a \not< b > c \& d \text{ e \& f }$", &Preamble::default()).is_ok());
}

#[test]
fn a_fault_in_a_lesson_names_its_line() {
    let asking = |fields: &str| format!("```question\nask: Well?\n{fields}\n```");
    for (link, body, message) in [
        ("pattern=y", String::new(), "line 4: pattern: position 1"),
        ("", "\n{{dealy}}".into(), "line 7: there is no fact or setting \"dealy\""),
        ("", "{{delay budgt=2}}".into(), "line 6: the scheme geometric does not take \"budgt\""),
        ("", "{{position 9}}".into(), "line 6: this run does not have the step of M[9]"),
        ("", "{{delay".into(), "line 6: this \"{{\" is never closed"),
        (
            "",
            "a\n\n$\\nope$".into(),
            "line 8: the formula \"\\nope\": Undefined control sequence: \\nope",
        ),
        (
            "",
            "$\\def\\a{\\a}\\a$".into(),
            "line 6: the formula \"\\def\\a{\\a}\\a\": \\a is expanded for ever",
        ),
        ("", ">".repeat(99), "line 6: the text has 33 levels of nesting"),
        ("", asking("anser: delay"), "line 8: \"anser\" is not one of the keys"),
        ("", asking(""), "line 6: this block needs either an answer or a goal"),
        ("", asking("goal: delay < 3\nexample: budget=4"), "line 9: this example misses the goal"),
        (
            "",
            asking("goal: lost > 0\nexample: budget=1"),
            "line 9: this example misses the goal, if it changes only the process",
        ),
        (
            "",
            asking("goal: solutions = 2\nchange: ratio\nexample: pattern=x2"),
            "line 10: this example misses the goal, if it changes only ratio",
        ),
        (
            "example=formula",
            asking("goal: solutions = 2\nexample: pattern=x2"),
            "line 9: a student cannot make this example",
        ),
        (
            "scheme=queue",
            asking("answer: next-output"),
            "line 8: no simulation of a geometric scheme",
        ),
    ] {
        let error = page(link, &body).unwrap_err().to_string();
        assert!(error.starts_with(message), "{error}");
    }
    for (source, message) in [("", "needs a step"), ("# A", "needs a step")] {
        assert!(Lesson::parse(source).unwrap_err().to_string().contains(message));
    }
}

#[test]
fn a_comment_is_a_note_and_is_never_shown() {
    for body in [
        "Seen. <!-- Secret {{delay}} -->",
        "<!-- Secret {{delay}} -->Seen.",
        "Seen. <!-- Secret\n\n{{delay}} -->",
        "Seen.\n\n<!-- Secret {{delay}}",
    ] {
        let Page { text, notes, .. } = page("example=burst", body).unwrap();
        assert_eq!(words(&text).trim(), "Seen.");
        assert_eq!(words(&notes).replace(' ', ""), "Secret19");
    }
    assert_eq!(words(&page("", "`<!-- a -->`").unwrap().text), "<!-- a -->");
    assert_eq!(words(&question("", "answer: delay\nhint: Up<!-- 19 -->").hint), "Up");
    let lesson = Lesson::parse("<!-- a -->\n# T <!-- b -->\n<!-- c -->\n## S <!-- d -->").unwrap();
    assert_eq!((lesson.title.as_str(), lesson.steps[0].title.as_str()), ("T", "S"));
    assert_eq!(words(&lesson.steps[0].page().unwrap().notes).replace(' ', ""), "dac");
}

#[test]
fn a_heading_has_formulas_and_figures_or_else_stays_as_it_is_written() {
    let title = |heading: &str| {
        let source = format!("# T\n## {heading}\n```stage\nlink: example=burst\n```");
        Lesson::parse(&source).unwrap().steps[0].page().unwrap().title
    };
    assert_eq!(words(&title(r"Only {{delay}} for $\sigma$ ##")), "Only 19 for σ");
    assert!(format!("{:?}", title("$Z_j$")).contains("msub"));
    assert_eq!(words(&title(r"{{nope}} $\nope$")), r"{{nope}} $\nope$");
}

#[test]
fn a_step_of_text_alone_quotes_only_a_run_that_it_names() {
    let text = |body| Lesson::parse(&format!("# T\n## S\n{body}")).unwrap().steps[0].page();
    assert_eq!(words(&text("{{delay example=burst}}").unwrap().text), "19");
    assert!(text("{{delay}}").unwrap_err().to_string().contains("no run to quote"));
}

#[test]
fn no_damage_to_a_lesson_causes_a_panic() {
    let mut random = fastrand::Rng::with_seed(6);
    let pieces = [
        "$",
        "$$",
        "\\",
        "{",
        "}",
        "{{",
        "}}",
        "^",
        "_",
        "&",
        "```",
        "\n",
        "#",
        "é",
        "\\left(",
        "\\frac",
        "\\begin{array}{",
        "\\\\",
        "\\not",
        "'",
        ":",
        "-",
        "9",
    ];
    let steps = Lesson::course().unwrap().into_iter().flat_map(|lesson| lesson.steps);
    let is_large =
        |step: &Step| ["4095", "65535", "million"].iter().any(|sign| step.text.contains(sign));
    let small: Vec<_> = steps.filter(|step| !is_large(step)).collect();
    let mut refused = 0;
    for _ in 0..4000 {
        let mut step = small[random.usize(..small.len())].clone();
        for _ in 0..3 {
            let formulas: Vec<_> =
                step.text.match_indices(['$', '{']).map(|(at, _)| at + 1).collect();
            let at = random
                .choice(formulas)
                .filter(|_| random.bool())
                .unwrap_or(step.text.floor_char_boundary(random.usize(..step.text.len())));
            step.text.insert_str(at, pieces[random.usize(..pieces.len())]);
        }
        refused += usize::from(step.page().is_err());
    }
    assert!((1000..4000).contains(&refused), "{refused}");
}

#[test]
fn each_guide_is_set_and_has_no_link_that_would_replace_the_address() {
    for (name, text) in GUIDES {
        assert!(words(&guide(name)).len() > 300 && !text.contains("](#"), "{name}");
    }
}
