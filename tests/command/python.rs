//! Python scripts, under the `python3` of the PATH.

use std::fs;

use serde_json::{Value, json};

use super::{Outcome, evenpace, evenpace_reading};

const UNION: &str = "www/python/examples/union.py";

fn on(script: &str, line: &str) -> Outcome {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("my script.py");
    fs::write(&path, script).unwrap();
    fs::write(folder.path().join("values.py"), "print('')\ndef one():\n    return 1\n").unwrap();
    let mut words: Vec<_> = line.split(' ').collect();
    words.insert(1, path.to_str().unwrap());
    evenpace_reading(b"", &words)
}

fn saved(script: &str) -> Value {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("saved.json");
    let outcome = on(script, &format!("save -o {}", path.display()));
    let json = fs::read(path).map_err(|_| outcome.err).unwrap();
    serde_json::from_slice::<Value>(&json).unwrap()["process"]["recording"].take()
}

#[test]
fn a_step_is_a_line_that_runs_outside_an_import() {
    for (script, waits, labels) in [
        ("x = 1\nprint(x)\n\nprint(' ')\nprint(' b ')", json!([2, 2]), json!(["1", "b"])),
        ("print('a\\nb')\nprint('c', end='')\nx = 1", json!([1, 1, 2]), json!(["a", "b", "c"])),
        ("import fractions, values\nprint(values.one())", json!([3]), json!(["1"])),
        ("import sys\nsys.stdout.buffer.write('é\\n'.encode())\nexit()", json!([2]), json!(["é"])),
    ] {
        let recording = saved(script);
        assert_eq!((&recording["waits"], &recording["labels"]), (&waits, &labels), "{script}");
        assert_eq!(recording["ending"], "halted");
    }
}

#[test]
fn a_run_repeats_and_its_journal_changes_nothing() {
    let script = "import random\nclass Loud:\n    def __repr__(self): print('no')\nloud = [Loud()]\nloud.append(loud)\n\
                  def each(words):\n    yield from words\n\
                  for word in each(set('abcdefgh')):\n    print(word, random.randrange(99))";
    let (recording, run) =
        (saved(script), on(script, "run --json --scheme direct --no-preprocess"));
    let ticks: Vec<_> = run.json()["outputs"]
        .as_array()
        .unwrap()
        .iter()
        .map(|it| it["tick"].as_u64().unwrap())
        .collect();
    let waits = [0].iter().chain(&ticks).zip(&ticks).map(|(before, tick)| tick - before);
    assert_eq!(recording["waits"], json!(waits.collect::<Vec<_>>()));
    assert_eq!(recording, saved(script));
}

#[test]
fn a_script_opens_as_its_example_does_and_its_saved_file_needs_no_python() {
    let example = evenpace("run --example python-union").out;
    assert_eq!(evenpace(&format!("run {UNION}")).out, example);
    let compared = evenpace(&format!("compare {UNION} --json")).json();
    assert_eq!((&compared[0]["delay"], &compared[5]["delay"]), (&json!(364), &json!(26)));
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("saved.json").display().to_string();
    assert_eq!(evenpace(&format!("save {UNION} -o {file}")).status, 0);
    assert_eq!(evenpace(&format!("run {file} --python nowhere")).out, example);
    assert_eq!(evenpace(&format!("enumerate {file} --python nowhere")).out.lines().count(), 210);
    assert_eq!(evenpace(&format!("render {file} --code --tick 600 -o {file}.svg")).status, 0);
    assert!(fs::read_to_string(format!("{file}.svg")).unwrap().contains("if row not in staff:"));
}

#[test]
fn enumerate_lists_every_solution_and_its_default_does_no_harm() {
    let all: Vec<_> = (0..210).collect();
    for flags in ["", " --scheme geometric --delay-bound 4 --solution-bound 210"] {
        let outcome = evenpace(&format!("enumerate {UNION}{flags}"));
        let mut rows: Vec<u32> = outcome.out.lines().map(|row| row.parse().unwrap()).collect();
        assert_eq!(rows == all, flags.is_empty());
        rows.sort_unstable();
        assert_eq!((outcome.status, rows), (0, all.clone()), "{}", outcome.err);
    }
    let set_up = "for _ in range(500):\n    pass\nfor n in range(9):\n    print(n)";
    let summary = on(set_up, "enumerate").err;
    assert!(summary.contains("delay 2 steps") && summary.contains("delay 2 ticks"), "{summary}");
    let endless = "import sys\nwhile True:\n    print(*sys.argv[1:])";
    assert_eq!(on(endless, "enumerate --limit 2 -- -n 5").out, "-n 5\n-n 5\n");
}

#[test]
fn a_fault_names_its_line_and_keeps_the_earlier_solutions() {
    let late = "print(1)\nprint(2)\ndef f():\n    return {}[3]\nf()";
    for (script, line, status, message, out) in [
        ("print(1)\nif x\n", "run", 2, "line 2: SyntaxError", ""),
        ("import nowhere", "enumerate", 2, "line 1: ModuleNotFoundError", ""),
        ("print(1)", "run --python nowhere", 2, "--python PATH", ""),
        ("import os\nos._exit(7)", "run", 2, "without a recording", ""),
        (late, "run", 3, "line 4: KeyError: 3", "2 solutions"),
        (late, "enumerate", 2, "line 4: KeyError: 3", "1\n2\n"),
    ] {
        let outcome = on(script, line);
        assert_eq!(outcome.status, status, "{script}: {}", outcome.err);
        assert!(outcome.err.contains(message) && outcome.out.contains(out), "{}", outcome.err);
    }
}

#[test]
fn a_text_that_only_looks_like_python_is_not_run() {
    let text = b"for n in 'ab':\n    print(n)";
    let refused = evenpace_reading(text, &["enumerate", "-"]);
    assert!(refused.status == 2 && refused.out.is_empty() && refused.err.contains("--format py"));
    assert_eq!(evenpace_reading(text, &["enumerate", "-", "--format", "py"]).out, "a\nb\n");
}

#[test]
fn a_scheme_file_is_run_compared_searched_and_saved() {
    let (folder, own) =
        (tempfile::tempdir().unwrap(), "--scheme-file www/python/schemes/geometric.py");
    let [python, engine] = [own, "--scheme geometric"]
        .map(|scheme| evenpace(&format!("run --pattern x31.32x --json {scheme}")).json());
    assert_eq!((&python["outputs"], &python["bound"]), (&engine["outputs"], &Value::Null));
    let table = evenpace(&format!("compare --pattern x31.32x {own}")).out;
    assert!(
        table.lines().any(|row| row.starts_with("own ") && row.ends_with("delay, count")),
        "{table}"
    );
    let [python, engine] = [own, "--scheme geometric"].map(|scheme| {
        evenpace(&format!("worst --solutions 5 --amortized 2 --json {scheme}")).json()
    });
    assert_eq!((&python["delay"], &python["exhaustive"]), (&engine["delay"], &json!(true)));

    let file = folder.path().join("saved.json").display().to_string();
    assert_eq!(evenpace(&format!("save --pattern x31.32x {own} -o {file}")).status, 0);
    assert_eq!(evenpace(&format!("trace {file} --python nowhere")).status, 0);
    let changed = evenpace(&format!("run {file} --delay-bound 3"));
    assert!(changed.status == 2 && changed.err.contains("has not been run"), "{}", changed.err);
}
