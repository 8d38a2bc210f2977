//! Logs in the shapes that programs print, and the advice on them, followed as a user would.

use super::*;

/// Reads a file, and does whatever the messages say to add, until they say no more.
fn advised(name: &str, text: &str) -> (Reading, String) {
    let mut flags: Vec<(String, String)> = Vec::new();
    loop {
        let value = |flag: &str| {
            flags.iter().rfind(|(given, _)| given == flag).map(|(_, value)| value.as_str())
        };
        let options = Options {
            format: value("format").map(|name| Format::named(name).unwrap()),
            time_unit: value("time-unit").map(|unit| Options::parse_time_unit(unit).unwrap()),
            time_column: value("time-column"),
            time_after: value("time-after"),
            waits: value("waits").is_some(),
            ..Options::default()
        };
        let reading = read(name, text.as_bytes(), options);
        let said = reading.as_ref().map_or_else(Error::to_string, told);
        let Some((_, advice)) = said.rsplit_once("add --") else {
            let used: Vec<_> =
                flags.iter().map(|(flag, value)| format!("--{flag} {value}")).collect();
            return (
                reading.unwrap_or_else(|error| panic!("{text:?} with {used:?}: {error}")),
                used.join(" ").trim().to_owned(),
            );
        };
        let (flag, rest) = advice.split_once([' ', '.']).unwrap();
        let value = rest.strip_prefix('"').map_or_else(
            || rest.split([' ', ',']).next().unwrap().trim_end_matches('.'),
            |inside| inside.split('"').next().unwrap(),
        );
        flags.push((flag.to_owned(), value.to_owned()));
        assert!(flags.len() < 4, "{text:?}: {said}");
    }
}

#[test]
fn following_the_advice_leads_to_the_right_steps() {
    for (name, text, flags, steps, remark) in [
        ("a.csv", "T\n1.5\n0.2\n3.1", "--time-unit 0.1 --waits", &[15, 17, 48][..], ""),
        (
            "a.txt",
            "Solving...\nAnswer: 1 (Time: 0.02s)\n\nAnswer: 2 (Time: 0.31s)\nTime    : 0.4s",
            "--time-after Time: --time-unit 0.01",
            &[2, 31],
            "2 lines",
        ),
        (
            "a.txt",
            "found x, elapsed = 7 ms\n\nfound y, elapsed = 19 ms",
            "--time-after elapsed =",
            &[7, 19],
            "",
        ),
        ("a.tsv", "1\t300\n2\t450", "", &[300, 450], "two columns"),
        ("a.txt", "1 300\n2 450", "--format csv", &[300, 450], "the one number 1300"),
        ("a.csv", "1,300\n2,450", "--time-column 2", &[300, 450], ""),
        ("a.csv", "when,what\n4,a\n9,b", "--time-column 1", &[4, 9], ""),
        ("a.csv", "Rank,Time(sec)\n1,0.1\n50,0.4", "--time-unit 0.1", &[1, 4], "skip from 1 to 50"),
        (
            "a.csv",
            "time,solution\n0.2,a\n0.2,b\n0.3,c\n0.9,d",
            "--time-unit 0.1",
            &[2, 3, 4, 9],
            "next free step: 2 solutions",
        ),
        ("a.csv", "elapsed_ms\n5\n5", "--time-unit 1", &[5, 6], "next free step"),
        ("a.out", "Number  Time (s)\n1  0.25\n2  0.3", "--time-unit 0.01", &[25, 30], ""),
        (
            "a.csv",
            "time\n1800000000.007\n1800000000.008\n1800000001.5",
            "--time-unit 0.001",
            &[1, 2, 1494],
            "from the first row",
        ),
        (
            "a.csv",
            "timestamp\n1800000000007\n1800000000019",
            "--time-unit 1",
            &[1, 13],
            "from the first row",
        ),
        ("a.csv", "ts\n1800000000.000001\n1800000000.000004", "--time-unit 0.000001", &[1, 4], ""),
        (
            "a.csv",
            "t\n0.123456789\n5000.5",
            "--time-unit 0.0000001",
            &[1_234_568, 50_005_000_000],
            "",
        ),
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
        ("a.log", "0.5s 1 -2 3\n\n0.7s -1 2 3", "--format csv --time-unit 0.1", &[5, 7], ""),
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
        assert!(reading.told(as_a_flag).contains(remark), "{}", told(&reading));
    }
}

#[test]
fn labels_are_the_rest_of_the_line_or_a_chosen_column() {
    let labels = |text: &str, time_column, label_column| {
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
fn what_is_plainly_something_else_is_never_a_step_list_without_a_doubt() {
    for (text, kind) in [
        ("x = 1;\n----------\n\nx = 2;\n----------", "some other log"),
        ("(declare-const a Bool)\n\n(check-sat)", "another notation"),
        ("import sys\n\nprint(1)", "another notation"),
        ("a :- b.\n\nb :- c.", "another notation"),
        ("x1 & x2\n\nx2 & ~x3", "a formula"),
    ] {
        let reading = reading("a.txt", text).unwrap();
        assert!(
            reading.is_doubtful() && reading.told(as_a_flag).contains(kind),
            "{}",
            told(&reading)
        );
    }
    assert_refused(reading("a.txt", "(p & ~q) | r"), &["\"p dnf 3 2\""]);
    assert!(!reading("a.txt", "time flies\n\n3 birds\n0\n{1, 2}").unwrap().is_doubtful());
}

#[test]
fn a_step_list_stays_one_whatever_its_labels_look_like() {
    for text in ["{\"t\":4}\n\n{\"t\":9}", "time 5\n\n2", "elapsed\n0\n7", "step label\n\n7 a"] {
        assert_eq!(steps(reading("a.txt", text)), [1, 3], "{text}");
    }
    assert_eq!(
        advised("a.txt", "A run\n\nn elapsed\n1 4\n2 9").0.scenario.timeline.solution_steps(),
        [4, 9]
    );
}
