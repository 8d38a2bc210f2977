//! Each stated limit, just inside and just past it.

use super::*;
use crate::link::Keys;

const MIB_64: usize = 64 << 20;

#[test]
fn two_million_solutions() {
    let texts = |count: u64| {
        let steps = (1..=count).map(|step| step.to_string()).collect::<Vec<_>>();
        [
            ("a.txt", format!("x{count}")),
            ("a.txt", "a\n".repeat(count as usize)),
            ("a.csv", steps.join("\n")),
            ("a.json", format!("[{}]", steps.join(","))),
        ]
    };
    for ((name, inside), (_, past)) in texts(2_000_000).into_iter().zip(texts(2_000_001)) {
        assert_eq!(steps(reading(name, &inside)).len(), 2_000_000);
        assert_refused(reading(name, &past), &["2,000,001 solutions; the limit is 2,000,000"]);
    }
}

#[test]
fn a_trillion_steps() {
    let texts = |last: u64| {
        [
            ("a", format!(".{} x", last - 1)),
            ("a.csv", format!("{last}")),
            ("a", format!("[{last}]")),
        ]
    };
    for ((name, inside), (_, past)) in
        texts(1_000_000_000_000).into_iter().zip(texts(1_000_000_000_001))
    {
        assert_eq!(steps(reading(name, &inside)), [1_000_000_000_000]);
        assert_refused(
            reading(name, &past),
            &["1,000,000,000,001 steps; the limit is 1,000,000,000,000"],
        );
    }
}

#[test]
fn ticks_budgets_and_bounds_of_two_to_the_fifty_third() {
    let run = |link: String| Keys::parse(&link).scenario().and_then(|(scenario, _)| scenario.run());
    let most = 1_u64 << 53;
    assert_eq!(
        run(format!("pattern=x&scheme=queue&delay-bound={most}")).unwrap().bound(),
        Some(most)
    );
    assert_refused(run(format!("pattern=x&budget={}", most + 1)), &["to 9,007,199,254,740,992"]);
    assert_refused(
        run(format!("pattern=x2&budget={}", most / 2 + 1)),
        &["9,007,199,254,740,994 ticks; the limit is"],
    );
    // One move to the only solution, and then a whole turn in vain.
    let ticks = |budget: u64| run(format!("pattern=x&budget={budget}")).map(|run| run.ticks());
    assert_eq!(ticks(most - 1).unwrap(), most);
    assert_refused(ticks(most), &["would run for more than 9,007,199,254,740,992 ticks"]);
}

#[test]
fn a_file_or_a_link_of_64_mib() {
    let padded = |length: usize| {
        let mut json = br#"{"format":1,"process":{"pattern":"x"}}"#.to_vec();
        json.resize(length, b' ');
        json
    };
    let by_link =
        |length| Keys::parse(&format!("data={}", pack(&padded(length)).unwrap())).scenario();
    assert_eq!(steps(read("a.json", &padded(MIB_64), Options::default())), [1]);
    assert_eq!(by_link(MIB_64).unwrap().0.timeline.solutions(), 1);
    assert_refused(
        read("a.json", &padded(MIB_64 + 1), Options::default()),
        &["67,108,865 bytes; the limit is"],
    );
    assert_refused(by_link(MIB_64 + 1), &["unpacks to more than 67,108,864 bytes"]);
}

#[test]
fn thirty_two_levels_of_parentheses() {
    let nested = |depth| format!("{}x{}", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(steps(reading("a", &nested(32))), [1]);
    assert_refused(reading("a", &nested(33)), &["33 levels of parentheses; the limit is 32"]);
}

#[test]
fn a_label_of_a_thousand_characters() {
    let texts = |length| {
        let label = "é".repeat(length);
        [
            label.clone(),
            format!("step,label\n1,{label}"),
            format!(r#"{{"format":1,"process":{{"pattern":"x","labels":["{label}"]}}}}"#),
        ]
    };
    for (inside, past) in texts(1000).into_iter().zip(texts(1001)) {
        assert_eq!(reading("a", &inside).unwrap().scenario.timeline.label(1).chars().count(), 1000);
        assert_refused(reading("a", &past), &["1,001 characters; the limit is 1,000"]);
    }
}

#[test]
fn a_row_of_a_mebibyte() {
    let table =
        |commas| format!("step,label\n{}7,a{}\n9,b", "\n".repeat(3 << 20), ",".repeat(commas));
    assert_eq!(steps(reading("a.csv", &table(1_000_000))), [7, 9]);
    assert_refused(reading("a.csv", &table(5 << 20)), &["line 3145730", "longer than 1 MiB"]);
}

#[test]
fn a_million_variables_or_instructions() {
    let texts = |count| [("a.dnf", format!("p dnf {count} 0")), ("a.ram", "HALT\n".repeat(count))];
    for ((name, inside), (_, past)) in texts(1_000_000).into_iter().zip(texts(1_000_001)) {
        assert!(reading(name, &inside).unwrap().told().contains("1,000,000"));
        assert_refused(reading(name, &past), &["1,000,001", "the limit is 1,000,000"]);
    }
}

#[test]
fn a_lesson_of_256_kib() {
    let lesson = |length: usize| {
        crate::lesson::Lesson::parse(&format!("# A\n## B\n{}", "c".repeat(length - 9)))
    };
    assert_eq!(lesson(1 << 18).unwrap().steps.len(), 1);
    assert_refused(lesson((1 << 18) + 1), &["262,145 bytes; the limit is"]);
}
