//! Logs in the shapes that programs print, and the advice on them, followed as a user would.

use super::*;

/// Reads a file, and if that is refused, takes the first way that is offered.
fn advised(name: &str, text: &str) -> (Reading, String) {
    let read = |options| crate::import::read(name, text.as_bytes(), options);
    let refusal = read(&Options::default()).err();
    let way = refusal.map(|refusal| refusal.ways.first().expect(text).options.clone());
    let options = way.unwrap_or_default();
    (crate::import::read(name, text.as_bytes(), &options).unwrap(), options.flags().join(" "))
}

#[test]
fn following_the_advice_leads_to_the_right_steps() {
    for (name, text, flags, steps, remark) in [
        ("a.csv", "T\n1.5\n0.2\n3.1", "--waits", &[15, 17, 48][..], ""),
        (
            "a.txt",
            "Solving...\nAnswer: 1 (Time: 0.02s)\n\nAnswer: 2 (Time: 0.31s)\nTime    : 0.4s",
            r"--match '^Answer:\s*\d+\s+\(Time:\s*(\d\S*)'",
            &[2, 31],
            "2 of its 5 lines",
        ),
        (
            "a.txt",
            "found x, elapsed = 7 ms\n\nfound y, elapsed = 19 ms",
            r"--match '^found\b.*\belapsed\s+=\s*(\d\S*)'",
            &[7, 19],
            "",
        ),
        ("a.tsv", "1\t300\n2\t450", "", &[300, 450], "two columns"),
        ("a.txt", "1 300\n2 450", "--format csv --time-column 2", &[300, 450], ""),
        ("a.csv", "1,300\n2,450", "--time-column 2", &[300, 450], ""),
        ("a.csv", "when,what\n4,a\n9,b", "--time-column 1", &[4, 9], ""),
        (
            "a.csv",
            "time,solution\n0.2,a\n0.2,b\n0.3,c\n0.9,d",
            "",
            &[20, 21, 30, 90],
            "next free step: 1 solution",
        ),
        ("a.csv", "elapsed_ms\n5\n5", "", &[50, 51], "next free step"),
        ("a.out", "Number  Time (s)\n1  0.25\n2  0.3", "", &[25, 30], ""),
        (
            "a.csv",
            "time\n1800000000.007\n1800000000.008\n1800000001.5",
            "--clock wall",
            &[1, 2, 1494],
            "from the first row",
        ),
        ("a.csv", "timestamp\n1800000000007\n1800000000019", "", &[1, 13], "from the first row"),
        ("a.csv", "ts\n1800000000.000001\n1800000000.000004", "", &[1, 4], ""),
        ("a.csv", "t\n0.123456789\n5000.5", "", &[1_234_568, 50_005_000_000], ""),
        ("a.log", "23:59:59.5 a b\n00:00:01.0 c", "--format csv", &[1, 16], "from the first row"),
        ("a.log", "00:00:02 a\n00:01:00 b", "--format csv", &[2, 60], ""),
        (
            "a.log",
            "[2026-03-01 10:00:00,25] a\n[2026-03-01 10:00:01,00] b",
            "--format csv",
            &[1, 76],
            "a time and a label",
        ),
        (
            "a.csv",
            "date,label\n2026-03-01T10:00:00+01:00,a\n2026-03-01T09:00:07Z,b",
            "",
            &[1, 8],
            "",
        ),
        ("a.log", "0.5s 1 -2 3\n\n0.7s -1 2 3", "--format csv", &[5, 7], ""),
        (
            "a.jsonl",
            "{\"type\":\"solution\",\"time\":4}\n{\"type\":\"solution\",\"time\":9}\n{\"type\":\"end\",\"time\":12}",
            "",
            &[4, 9],
            "1 record without",
        ),
        (
            "-",
            "[{\"elapsed_ms\":4,\"label\":\"a\"},\n{\"elapsed_ms\":9,\"label\":\"b\"}]",
            "",
            &[4, 9],
            "\"elapsed_ms\"",
        ),
        (
            "a.json",
            "{\"stats\":{\"time\":4}}\n{\"stats\":{\"time\":9}}",
            "--time-column stats.time",
            &[4, 9],
            "",
        ),
        ("-", "\u{1B}[1mstep\u{1B}[0m\n\u{1B}[32;1m4\u{1B}[K", "", &[4], "colour codes"),
        ("-", "```text\n| step | label |\n|---|:-:|\n| 4 | a |\n```\n", "", &[4], "Markdown fence"),
    ] {
        let (reading, used) = advised(name, text);
        assert_eq!(
            (used.as_str(), reading.scenario.timeline.solution_steps()),
            (flags, steps),
            "{text:?}"
        );
        assert!(reading.told().contains(remark), "{}", reading.told());
    }
}

#[test]
fn labels_are_the_rest_of_the_line_or_a_chosen_column() {
    let labels = |text: &str, time: Option<&str>, label: Option<&str>| {
        let [time_column, label_column] = [time, label].map(|column| column.map(str::to_owned));
        let reading = read(
            "a.csv",
            text.as_bytes(),
            Options { time_column, label_column, ..Options::default() },
        );
        reading
            .map(|reading| reading.scenario.timeline.labels().iter().collect::<Vec<_>>().join("/"))
    };
    assert_eq!(labels("4 a b\n9 c", None, None).unwrap(), "a b/c");
    assert_eq!(labels("time solution\n4 a b\n9 c", None, None).unwrap(), "a b/c");
    assert_eq!(labels("x;at;y\na;4;c\nb;9;d", Some("AT"), Some("3")).unwrap(), "c/d");
    assert_eq!(labels("a\t4\tx\nb\t9\ty", Some("2"), Some("1")).unwrap(), "a/b");
    assert_refused(
        labels("x;at\na;4", Some("when"), None),
        &["no column \"when\"", "\"x\" and \"at\""],
    );
    assert_refused(labels("t\n900ms\n1.2s", None, None), &["line 3", "another unit"]);
}

#[test]
fn a_steps_length_is_known_only_from_a_named_unit() {
    let seconds = |text: &str| advised("a.csv", text).0.seconds_a_step;
    assert_eq!(
        ["step (us)\n4", "Time(sec)\n0.5", "t\n4"].map(seconds),
        [Some(1e-6), Some(0.1), None]
    );
}

#[test]
fn what_is_plainly_something_else_is_no_step_list() {
    for (text, kind) in [
        ("x = 1;\n----------\n\nx = 2;\n----------", "a solver's output"),
        ("(declare-const a Bool)\n\n(check-sat)", "another notation"),
        ("import sys\n\nprint(1)", "another notation"),
        ("a :- b.\n\nb :- c.", "another notation"),
        ("x1 & x2\n\nx2 & ~x3", "a formula"),
    ] {
        assert_refused(reading("a.txt", text), &[kind, "--format step-list"]);
    }
    assert_refused(reading("a.txt", "(p & ~q) | r"), &["\"p dnf 3 2\""]);
    assert_eq!(steps(reading("a.txt", "time flies\n\n3 birds\n0\n{1, 2}")), [1, 3, 5]);
}

#[test]
fn a_step_list_stays_one_whatever_its_labels_look_like() {
    for text in ["{\"a\":4}\n\n{\"a\":9}", "time 5\n\n2"] {
        assert_eq!(steps(reading("a.txt", text)), [1, 3], "{text}");
    }
    assert_eq!(
        advised("a.txt", "A run\n\nn elapsed\n1 4\n2 9").0.scenario.timeline.solution_steps(),
        [4, 9]
    );
}
