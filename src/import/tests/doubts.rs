//! A file with two readings is refused, and each way that is offered has been tried.

use super::*;

/// The flags and the outcome of each way.
fn ways(name: &str, text: &str, options: Options) -> Vec<String> {
    let refusal = crate::import::read(name, text.as_bytes(), &options).err();
    let ways = refusal.unwrap_or_else(|| panic!("{text:?} was read")).ways;
    ways.iter().map(|way| format!("{}: {}", way.options.flags().join(" "), way.outcome)).collect()
}

fn outcome(name: &str, text: &str, options: Options) -> String {
    read(name, text.as_bytes(), options).unwrap().outcome()
}

fn with(change: impl FnOnce(&mut Options)) -> Options {
    Options::default().and(change)
}

fn matching(pattern: &str) -> Options {
    with(|with| with.matching = Some(pattern.to_owned()))
}

macro_rules! solver {
    ($name:literal) => {
        include_str!(concat!("../../../tests/fixtures/solvers/", $name))
    };
}

#[test]
fn each_reading_is_named_with_its_numbers() {
    for (name, text, expected) in [
        (
            "a.txt",
            "1\n2\n3\n60",
            &[
                "--format csv: 4 solutions, longest wait 57 steps",
                "--format step-list: 4 solutions, longest wait 1 step",
            ][..],
        ),
        (
            "a.csv",
            "time (ms)\n6\n4\n90",
            &[
                "--waits: 3 solutions, longest wait 90 ms",
                "--times: 3 solutions, longest wait 84 ms",
            ],
        ),
        (
            "a.csv",
            "rank,time\n1,6\n2,4\n3,90",
            &[
                "--waits: 3 solutions, longest wait 90 steps",
                "--times: 3 solutions, longest wait 84 steps",
            ],
        ),
        (
            "a.csv",
            "gap\n1\n5\n20",
            &[
                "--waits: 3 solutions, longest wait 20 steps",
                "--times: 3 solutions, longest wait 15 steps",
            ],
        ),
        (
            "a.csv",
            "time\n1800000000\n1800000006",
            &[
                "--clock wall: 2 solutions, longest wait 6 steps",
                "--clock elapsed: 2 solutions, longest wait 1,800,000,000 steps",
            ],
        ),
        (
            "a.csv",
            "time\n00:40:00\n00:40:03",
            &[
                "--clock wall: 2 solutions, longest wait 3 s",
                "--clock elapsed: 2 solutions, longest wait 2,400 s",
            ],
        ),
        (
            "a.csv",
            "time\n12:59:57\n1:00:01",
            &[
                "--clock twelve-hour: 2 solutions, longest wait 4 s",
                "--clock wall: 2 solutions, longest wait 43,196 s",
            ],
        ),
        (
            "a.csv",
            "time\n2026-03-29 01:59:58\n2026-03-29 03:00:03",
            &[
                "--clock summer-time: 2 solutions, longest wait 5 s",
                "--clock wall: 2 solutions, longest wait 3,605 s",
            ],
        ),
        (
            "a.csv",
            "time\n2026-10-25 02:59:58\n2026-10-25 02:00:03",
            &[
                "--clock summer-time: 2 solutions, longest wait 5 s",
                "--clock wall: 2 solutions, longest wait 3,595 s",
            ],
        ),
        (
            "a.csv",
            "t,size\n3,1 kB\n9,2 kB",
            &["--ignore-column size: 2 solutions, longest wait 6 steps"],
        ),
        (
            "a.csv",
            "Seed,7,\n,,\nNo,When,Board\n1,10,a\n2,14,b\n3,50,c",
            &["--time-column 2: 3 solutions, longest wait 36 steps"],
        ),
        ("a.csv", "rank,step\n100,100\n200,200", &[]),
        (
            "a.log",
            "#1 0.1s\n#2 0.2s\n#9 0.4s [skipped_logs=6]",
            &["--format step-list: 3 solutions, longest wait 1 step"],
        ),
    ] {
        assert_eq!(ways(name, text, Options::default()), expected, "{text:?}");
    }
    assert_refused(reading("a.csv", "time\n46082.5868\n46082.5869"), &["a spreadsheet's dates"]);
    assert_refused(reading("a.csv", " \n\n"), &["it is empty"]);
}

#[test]
fn several_runs_are_not_merged() {
    let ways = ways("a.csv", "time,run\n4,1\n9,1\n5,12\n25,12", Options::default());
    assert!(
        ways[0].ends_with("longest wait 5 steps") && ways[1].ends_with("wait 20 steps"),
        "{ways:?}"
    );
    assert_refused(reading("a.csv", "time,label\n4,a\n9,b\n5,a\n25,b"), &["several runs"]);
}

#[test]
fn what_has_one_reading_opens() {
    for (text, expected) in [
        ("time,label\n9,b\n4,a", "2 solutions, longest wait 5 steps"),
        ("rank,time\n2,9\n1,4", "2 solutions, longest wait 5 steps"),
        ("set,delay_ns\n0 1,400\n0 2,7000\n1 2,30", "3 solutions, longest wait 7 µs"),
        ("timestamp\n1800000000\n1800000006", "2 solutions, longest wait 6 steps"),
        ("elapsed\n1:40:00\n1:40:03", "2 solutions, longest wait 6,000 s"),
        ("time\n23:59:58\n00:00:01", "2 solutions, longest wait 3 s"),
        ("time,half\n11:59:58,AM\n12:00:01,PM", "2 solutions, longest wait 3 s"),
        ("time,half\n12:59:58,PM\n1:00:01,PM", "2 solutions, longest wait 3 s"),
        (
            "date,time,zone\n2026-03-29,01:59:58,+0100\n2026-03-29,03:00:01,+0200",
            "2 solutions, longest wait 3 s",
        ),
        ("time label\n01:59:58 +0100 a\n03:00:01 +0200 b", "2 solutions, longest wait 3 s"),
        ("time\n2026-03-31 01:59:58\n2026-03-31 03:00:03", "2 solutions, longest wait 3,605 s"),
        ("time\n2026-03-01 14:05:01+01\n20260301T130508Z", "2 solutions, longest wait 7 s"),
    ] {
        assert_eq!(outcome("a.csv", text, Options::default()), expected, "{text:?}");
    }
    for text in
        ["2\n3\n\n5\n\n7\n\n\n\n11", "001\n010\n100", "a\nb\nc", "{1, 2}\n{1, 3}", "1,2\n\n\n1,3"]
    {
        assert_eq!(reading("a.txt", text).unwrap().kind, Kind::Unknown, "{text:?}");
    }
}

#[test]
fn moved_ties_never_eat_a_silence() {
    let text = format!("time (s)\n{}0.09", "0.01\n".repeat(12));
    assert_eq!(outcome("a.csv", &text, Options::default()), "13 solutions, longest wait 78.9 ms");
    let coarse = ways("a.csv", &text, with(|with| with.time_unit = Some(0.001)));
    assert_eq!(coarse, ["--time-unit 0.0001: 13 solutions, longest wait 78.9 ms"]);
    assert_refused(reading("a.csv", "time\n0.00\n0.00"), &["too coarse"]);
}

#[test]
fn a_real_solvers_log_is_refused_with_the_pattern_that_reads_it() {
    let first_way = |text| ways("a.log", text, Options::default()).swap_remove(0);
    assert_eq!(
        first_way(solver!("clingo.log")),
        r"--match '^Answer:\s*\d+\s+\(Time:\s*(\d\S*)': 12 solutions, longest wait 3 ms"
    );
    assert_eq!(
        first_way(solver!("cp-sat.log")),
        r"--match '^\#\d+\s+(\d\S*)': 11 solutions, longest wait 10 ms"
    );
    let with_statistics = "#1 0.1s\n#2 0.4s\n'main': 150 2127\n'main': 900 4000";
    assert_eq!(ways("a.log", with_statistics, Options::default()).len(), 2);
    assert_refused(reading("a.log", solver!("picosat.log")), &["without times", "evenpace record"]);
}

#[test]
fn a_pattern_takes_its_lines_and_no_others() {
    let text = "c threads 4\nsol 1 10 01\nsol 2 25 10\nsol 3 90 11\nc total 250 ms";
    let read = |options| read("a.log", text.as_bytes(), options);
    let named = read(matching(r"^sol \d+ (?<time>\d+) (?<label>.*)")).unwrap().scenario.timeline;
    assert_eq!(named.solution_steps(), [10, 25, 90]);
    assert_eq!(named.labels(), ["01", "10", "11"]);
    let columns =
        with(|with| (with.time_column, with.label_column) = (Some("3".into()), Some("4".into())));
    assert_refused(read(columns.clone()), &["unlike most lines", r"--match '^\s*sol\b'"]);
    assert_eq!(
        read(columns.and(|with| with.matching = Some("^sol".into()))).unwrap().scenario.timeline,
        named
    );
    assert_refused(read(matching("(")), &["no regular expression"]);
    assert_refused(read(matching(r"^x(\d)")), &["no line matches"]);
    assert_eq!(
        outcome("a.log", "at 0.5s\nat 2.5s", matching(r"at ([\d.]+)")),
        "2 solutions, longest wait 2 s"
    );
}

#[test]
fn a_text_before_the_time_must_stand_on_lines_of_one_shape() {
    let after = with(|with| with.time_after = Some("time =".into()));
    let solutions = "Solution #0 (time = 10 ms)\nSolution #1 (time = 40 ms)\n";
    assert_eq!(outcome("a.log", solutions, after.clone()), "2 solutions, longest wait 30 ms");
    let ways = ways("a.log", &format!("{solutions}End (time = 300 ms)"), after);
    assert!(
        matches!(&ways[..], [way] if way.ends_with("2 solutions, longest wait 30 ms")),
        "{ways:?}"
    );
}

#[test]
fn a_picked_column_has_an_effect_or_an_error() {
    for (name, text, column) in
        [("a.csv", "t,x\n1,a", "7"), ("a.csv", "t,x\n1,a", "t"), ("a.json", "[1]", "1")]
    {
        let options = with(|with| with.label_column = Some(column.into()));
        assert_refused(read(name, text.as_bytes(), options), &["column"]);
    }
}

#[test]
fn labels_that_are_shortened_stay_distinct() {
    let record = |time| format!(r#"{{"t":{time},"label":"{}{time}"}}"#, "a".repeat(2_000));
    let timeline = reading("a.jsonl", &(record(1) + &record(2))).unwrap().scenario.timeline;
    assert!(timeline.label(1) != timeline.label(2) && timeline.label(1).chars().count() == 1_000);
}

#[test]
fn a_program_that_may_mean_another_is_refused_but_opens_where_it_was_saved() {
    for (language, text, cause) in [
        ("problem", "knapsack\n4 5 6", "the capacity is missing"),
        ("problem", "knapsack 2,000\n5", "\"2,000\" could be one number or several"),
        ("problem", "knapsack 9\n1,5 4", "\"1,5\" could be"),
        ("problem", "knapsack 9\n1,5\n2,5", "\"1,5\" could be"),
        ("dnf", "p dnf 2 4\n1 0\n-2", "ends inside term 2"),
        ("dnf", "p dnf 2 4\n1 0\n-2 0\n", "seems to be cut short"),
        ("dnf", "p dnf 2 1\n1 0\n0\n", "line 3: a 0 stands alone"),
    ] {
        assert_refused(reading(&format!("a.{language}"), text), &[cause]);
        let saved =
            serde_json::json!({"format": 1, "process": {"language": language, "text": text}});
        assert!(reading("a.json", &saved.to_string()).unwrap().told().contains(cause));
    }
    assert_refused(reading("a.cnf", "p cnf 1 1\n1 0"), &["says cnf", "use --format dnf"]);
    assert!(reading("a.dnf", "p cnf 1 1\n1 0").is_ok());
}
