//! Logs saved from spreadsheets.

use super::*;

fn timed(text: &str, unit: f64) -> Result<Reading> {
    read("log.csv", text.as_bytes(), Options { time_unit: Some(unit), ..Options::default() })
}

#[test]
fn every_dialect_gives_the_same_process() {
    let clean = reading("log.csv", "step,label\n12,\"a, b\"\n1000,é\n").unwrap().scenario.timeline;
    assert_eq!(clean.labels(), ["a, b", "é"]);
    for text in [
        "\u{FEFF}STEP;Label\r\n12;a, b\r\n1 000;é\r\n",
        "solution\tT\r\r\"é\"\t1e3\ra, b\t12.0",
        "Run 3, time, fast\n\nstep,cpu,label\n,,\n\"1,000\",9,é\n12,8,\"a, b\"\n,,\n",
        "sep=;\n;Time (steps);Label;;\n;12,0;a, b;;\n;1.000,0;é;;",
        "step;label\n1,000;é\n12;a, b",
        "step;label\n1\u{202F}000;é\n1,20E+01;a, b",
        " step | label \n 1'000 | \"é\" \n +12 | a, b",
        "time,step,label\n0.5,12,\"a, b\"\n0.7,1000,é",
    ] {
        assert_eq!(reading("log.csv", text).unwrap().scenario.timeline, clean, "{text:?}");
    }
    let text = "step\tlabel\r\n12\ta, b\r\n1000\té";
    for bytes in [
        format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        b"step;label\n12;a, b\n1\xA0000;\xE9".to_vec(),
    ] {
        assert_eq!(read("log.txt", &bytes, Options::default()).unwrap().scenario.timeline, clean);
    }
}

#[test]
fn one_column_of_numbers_needs_no_header() {
    for text in [
        "12\n1000",
        "\n12\n\n1,000\n",
        "\"12\"\n\"1,000\"",
        "12;;\n1 000;;",
        "step\n1,000\n12",
        "Step,,\n1000,,\n12,,",
    ] {
        assert_eq!(steps(reading("log.csv", text)), [12, 1000], "{text:?}");
    }
    assert_eq!(steps(reading("log.csv", "1,000\n2,500")), [1000, 2500]);
    assert_eq!(steps(reading("log.csv", "step")), [0; 0]);
}

#[test]
fn a_wrong_or_ambiguous_table_names_line_cause_and_way_out() {
    for (text, parts) in [
        ("step\n\n\n5\n7\n5", ["line 6: step 5 already has the solution of line 4", "a free step"]),
        ("step\n3\n0", ["line 3: there is no step 0", "use --time-unit 1"]),
        ("step\n1\n\n2.25", ["line 4: 2.25 is not a whole step", "use --time-unit 0.01"]),
        ("t\n-1", ["line 2", "before the start"]),
        ("t\nNaN", ["line 2", "\"NaN\" is not a number"]),
        ("t\n1 00", ["line 2", "not a number"]),
        ("t\n1e999", ["line 2", "the limit is"]),
        (
            "t;label\n5;a\n1.000;b",
            ["line 3: \"1.000\" could be 1 or 1000", "without thousands separators"],
        ),
        ("t,label\n5,a\n1.000,b", ["line 3", "could be 1 or 1000"]),
        ("t;label\n1.0;a\n2,0;b", ["line 3", "another decimal mark"]),
        ("step,label\n1,000,a", ["line 2: it has 3 cells, and the header 2", "quotation marks"]),
        ("step,label\n1,\"a\n2,b\n", ["line 2", "never closed"]),
        ("step,label\n1,a\n,b", ["line 3", "its step is missing"]),
        ("step,label\n1,a\nTotal,1", ["line 3", "\"Total\" is not a number"]),
        ("step,Step\n1,2", ["line 1", "two columns are named \"step\""]),
        ("step,size\n1,2.5", ["line 2", "the size \"2.5\""]),
        ("when,label\n1,a", ["line 1", "a column named step, time or t"]),
        ("1,100\n2,200", ["line 1", "a column named step"]),
        (",0\n0,1\n1,2", ["line 1", "could be one number or two"]),
        ("t\n1700000001000", ["the limit is", "use --time-unit 1"]),
        ("PK\u{3}\u{4}", ["a workbook", "save the table as CSV"]),
    ] {
        assert_refused(reading("log.csv", text), &parts);
    }
}

#[test]
fn every_choice_made_on_the_way_is_told() {
    let said = reading("log.csv", "My run\nt;lable\n1,000;\"a\nb\"").unwrap().told();
    assert_eq!(
        said,
        "as a table: 1 solution in 1,000 steps. Ignored: \"lable\" and 1 row above the header. \
         A quoted cell on line 3 goes on over several lines. \"1,000\" on line 3 was read as 1000."
    );
}

#[test]
fn what_may_be_a_misreading_is_pointed_out() {
    for (bytes, remark) in [
        (&b"t\n1 100\n3 200"[..], "\"1 100\" on line 2 was read as 1100."),
        (b"t,label\n1,\xF0", "taken for windows-1252"),
    ] {
        assert!(
            read("a.csv", bytes, Options::default()).unwrap().told().contains(remark),
            "{remark}"
        );
    }
}

#[test]
fn times_in_seconds_or_from_zero_load_with_a_unit() {
    assert_eq!(steps(timed("t\n0.1\n0.30000000000000004\n0.7\n0.75", 0.1)), [1, 3, 7, 8]);
    assert_eq!(steps(timed("step,time\n1,0.5\n2,2", 0.25)), [2, 8]);
    assert_eq!(steps(timed("t\n0\n2\n6", 1.0)), [1, 3, 7]);
    assert_eq!(steps(timed("t\n0\n0.3", 0.1)), [1, 4]);
    assert_eq!(steps(timed("t;label\n1,250;a\n2,500;b", 0.001)), [1250, 2500]);
    assert_eq!(steps(timed("1.250\n2.500", 0.001)), [1250, 2500]);
    let crowded = timed("t\n0.11\n0.12", 0.1).unwrap();
    assert!(crowded.told().ends_with("next free step: 1 solution, from line 3 on."));
    assert_eq!(steps(Ok(crowded)), [2, 3]);
    assert_refused(timed("t\n1,250", 0.001), &["could be 1250 or 1.25"]);
    for unit in ["0", "-1", "ms", "1e999", ""] {
        assert_refused(Options::parse_time_unit(unit), &["such as 0.001"]);
    }
}

#[test]
fn an_exported_label_is_never_a_formula_and_reads_back_unchanged() {
    let labels = ["=1+1", "'=1", "'", "-", "@a,\"b\"\nc", "", "é", "\"q\""].into_iter().collect();
    let timeline = Scenario::from_pattern("(x.)7 x").unwrap().timeline.labelled(labels).unwrap();
    let mut bytes = Vec::new();
    Keepsake::Process(&timeline).write(&mut bytes).unwrap();
    assert!(
        bytes.starts_with("\u{FEFF}step,label\n1,'=1+1\n3,''=1\n5,'\n7,'-\n9,\"'@a".as_bytes())
    );
    assert_eq!(read("a.csv", &bytes, Options::default()).unwrap().scenario.timeline, timeline);
}

#[test]
fn a_label_that_any_spreadsheet_could_run_is_guarded_and_read_back() {
    let labels = ["a;=1+1", "a;'=b", "'-1; +2", "a;\"=b\"", "a;'b", "\"=a"];
    let timeline = crate::process::Timeline::new((1..=6).collect(), 0).unwrap();
    let timeline = timeline.labelled(labels.iter().collect()).unwrap();
    let mut file = Vec::new();
    crate::saved::Keepsake::Process(&timeline).write(&mut file).unwrap();
    let text = String::from_utf8(file.clone()).unwrap();
    assert!(
        text.split(';').all(|cell| !cell.trim_start_matches(['"', ' ']).starts_with(['=', '+']))
    );
    let read = crate::import::read("a.csv", &file, &Default::default()).unwrap();
    assert_eq!(read.scenario.timeline.labels(), labels);
}
