//! Files in and out.

use super::{evenpace, evenpace_reading};

#[test]
fn standard_input_takes_every_format() {
    for (input, flags) in [
        ("x .2 x", &[][..]),
        ("a\n\n\nb", &[]),
        ("Label;Step\r\nb;4\r\na;1", &[]),
        ("1\n4", &["--format", "csv"]),
        ("0.25\n1", &["--time-unit", "0.25"]),
        ("[4, 1]", &[]),
        (r#"{"format":1,"process":{"pattern":"x..x"}}"#, &[]),
        ("OUTPUT r0 r0\nSET r0 1\nSET r1 1\nOUTPUT r0 r0", &[]),
    ] {
        let run = evenpace_reading(input.as_bytes(), &[&["run", "-", "--json"], flags].concat());
        let process = &run.json()["process"];
        assert_eq!([&process["solutions"], &process["steps"]], [2, 4], "{input}");
        assert!(run.err.starts_with("Read standard input as "));
    }
}

#[test]
fn a_refusal_names_the_flag_that_helps() {
    let refused = evenpace_reading(b"step\n0\n0.5", &["run", "-"]);
    assert_eq!(refused.status, 2);
    assert!(
        refused.err.contains("line 2: there is no step 0\nTo read it as times")
            && refused.err.ends_with("use --time-unit 0.1\n")
    );
    assert!(evenpace_reading(b"x", &["run", "-", "--time-unit", "1"]).err.contains("has no times"));
}

#[test]
fn what_is_saved_gives_the_same_run() {
    let folder = tempfile::tempdir().unwrap();
    let saved = |name: &str, more: &[&str]| {
        let path = folder.path().join(name).to_str().unwrap().to_owned();
        let args = [&["save", "--example", "proof", "--budget", "5", "-o", &path], more].concat();
        assert_eq!(evenpace_reading(b"", &args).status, 0);
        path
    };
    let original = evenpace("run --example proof --budget 5 --json").out;
    let again = |path: &str, more: &[&str]| {
        evenpace_reading(b"", &[&["run", path, "--json"], more].concat()).out
    };
    assert_eq!(again(&saved("a.json", &[]), &[]), original);
    assert_eq!(again(&saved("a.csv", &[]), &["--budget", "5"]), original);
    let outputs = saved("b.csv", &["--outputs"]);
    assert!(std::fs::read_to_string(&outputs).unwrap().starts_with("tick,rank,step\n10,5,5\n"));
    assert_eq!(again(&outputs, &["--budget", "5"]), original);
}

#[test]
fn a_process_that_was_cut_says_so_in_every_result() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name).display().to_string();
    std::fs::write(path("a.ram"), "OUTPUT r0 r0\nOUTPUT r0 r1\nloop: JUMP loop").unwrap();
    assert_eq!(evenpace(&format!("save {} -o {}", path("a.ram"), path("a.csv"))).status, 3);
    for (verb, name) in
        [("save", "a.json"), ("trace", "b.csv"), ("trace", "a.tex"), ("render", "a.svg")]
    {
        assert_eq!(evenpace(&format!("{verb} {} -o {}", path("a.csv"), path(name))).status, 3);
        let written = std::fs::read_to_string(path(name)).unwrap();
        assert!(written.contains("Cut short") || written.contains("\"complete\":false"), "{name}");
    }
    let run = evenpace(&format!("run {} --json", path("a.json")));
    assert_eq!((run.status, &run.json()["process"]["complete"]), (3, &false.into()));
    assert_eq!(evenpace("run --pattern x --json").json()["process"]["complete"], true);
    assert!(evenpace(&format!("save {0} -o {0}", path("a.csv"))).err.contains("also the input"));
}
