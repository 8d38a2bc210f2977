//! Which format a text is taken for, and what is said about that.

use super::*;

fn sentence(text: &str) -> String {
    reading("file.txt", text).unwrap().told()
}

#[test]
fn the_contents_decide_where_the_name_does_not() {
    for (text, said) in [
        ("x3 .4\nx\n", "as a pattern: 4 solutions in 8 steps."),
        ("a\n\nb\n", "as a step list: 2 solutions in 3 steps."),
        ("x\n0\nx\n", "as a step list: 2 solutions in 3 steps."),
        ("1\n\n2\n0\n3", "as a step list: 3 solutions in 5 steps."),
        ("t\n0\nu", "as a step list: 2 solutions in 3 steps."),
        ("Step\tLabel\n5\ta", "as a table: 1 solution in 5 steps."),
        ("time\n5\n9", "as a table: 2 solutions in 9 steps."),
        (" [9, 5.0, 1e3]\n", "as an array of steps: 3 solutions in 1,000 steps."),
        (
            r#"{"format":1,"process":{"pattern":".x"}}"#,
            "as a saved scenario: 1 solution in 2 steps.",
        ),
        ("p dnf 2 1\n1 0", "as a DNF formula of 2 variables and 1 different term."),
        ("go: output r0 r1", "as a RAM program of 1 instruction."),
    ] {
        assert_eq!(sentence(text), said);
    }
}

#[test]
fn a_doubtful_step_list_says_what_else_it_could_be() {
    assert_refused(reading("a.txt", "(x31 .32 x"), &["as a pattern: position 1"]);
    for log in ["3\ta\n9\tb", "Zeit\n1\n8", "3\n9\n1,000\n", "Title\n\nwann,x\n1,a\n2,b\n8,c"] {
        assert_refused(reading("a.txt", log), &["use --format csv", "use --format step-list"]);
    }
    assert_refused(reading("a.txt", "{\"at\":1}\n{\"at\":8}"), &["--format json --time-column at"]);
    assert_refused(reading("-", "time_ms,label\nNA,a\n2,b"), &["line 2", "as a plain number"]);
}

#[test]
fn a_given_format_overrides_name_and_contents() {
    let options = Options { format: Some(Format::StepList), ..Options::default() };
    assert_eq!(steps(read("LOG.CSV", b"step\n7", options)), [1, 2]);
    assert_eq!(steps(reading("LOG.CSV", "7")), [7]);
    assert_refused(reading("notes.md", "# A"), &["a lesson"]);
}

#[test]
fn faulty_json_names_its_line_and_cause() {
    let saved = |rest: &str| format!(r#"{{"format":1,"process":{{"pattern":"x2"}},{rest}}}"#);
    for (text, parts) in [
        (
            r#"{"format":2,"all":"new"}"#.to_owned(),
            ["format 2, from a newer Evenpace", "reads format 1"],
        ),
        (r#"{"steps":[1]}"#.to_owned(), ["a saved scenario has", "\"format\": 1"]),
        (saved("\n\"setings\":{}"), ["line 2", "unknown field `setings`"]),
        (saved(r#""settings":{"period":3}"#), ["geometric does not take", "period"]),
        (saved(r#""settings":{"budget":1.5}"#), ["budget must be a whole number", "1.5"]),
        ("[1,\n\"two\"]".to_owned(), ["line 2", "\"two\""]),
        ("[1,2] 3".to_owned(), ["line 1", "trailing"]),
        ("[4,0]".to_owned(), ["item 2: there is no step 0", "--time-unit 1"]),
    ] {
        assert_refused(reading("a.json", &text), &parts);
    }
    let labelled =
        reading("a.json", r#"{"format":1,"process":{"pattern":"x","labels":[" \u001b[2J"]}}"#);
    assert_eq!(labelled.unwrap().scenario.timeline.labels(), ["\u{FFFD}[2J"]);
}
