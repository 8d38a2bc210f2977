//! `run`, `compare`, `trace` and `render`.

use std::process::Stdio;

use assert_cmd::cargo::cargo_bin;
use serde_json::{Value, json};

use super::{Outcome, evenpace, evenpace_reading};

fn pattern_of(steps: &[Value]) -> String {
    let steps: Vec<u64> = [0].into_iter().chain(steps.iter().filter_map(Value::as_u64)).collect();
    steps.windows(2).map(|pair| format!(".{}x", pair[1] - pair[0] - 1)).collect()
}

fn flag(name: &str, value: &Value) -> String {
    let name = name.replace('_', "-");
    match value {
        Value::Bool(true) => format!("--{name}"),
        Value::Bool(false) => format!("--no-{name}"),
        Value::Array(_) => format!("--{name}={}", value.to_string().trim_matches(['[', ']'])),
        number => format!("--{name}={number}"),
    }
}

#[test]
fn every_vector_matches() {
    let vectors: Vec<Value> =
        serde_json::from_str(include_str!("../fixtures/vectors.json")).unwrap();
    assert_eq!(vectors.len(), 201);
    for vector in vectors {
        let pattern = pattern_of(vector["steps"].as_array().unwrap());
        let mut line = format!(
            "run --json --pattern={pattern} --scheme={}",
            vector["scheme"].as_str().unwrap()
        );
        for (name, value) in vector["options"].as_object().unwrap() {
            line += &format!(" {}", flag(name, value));
        }
        let outcome = evenpace(&line);
        let mut result = outcome.json();
        let outputs = result["outputs"].as_array().unwrap().iter();
        result["outputs"] = outputs.map(|output| json!([output["tick"], output["rank"]])).collect();
        for (field, expected) in vector["result"].as_object().unwrap() {
            assert_eq!(&result[field], expected, "{field} of: {line}");
        }
        assert_eq!(outcome.status, i32::from(result["held"] == false), "{line}");
    }
}

#[test]
fn the_json_has_its_documented_shape() {
    let mut expected = json!({
        "scheme": "geometric",
        "process": { "solutions": 4, "steps": 8, "delay": 5, "amortized_delay": 2.0, "average_delay": 2.0, "complete": true },
        "settings": { "delay_bound": 2, "solution_bound": 4, "ratio": 2, "budget": 4, "retire": false },
        "ticks": 41, "moves": 41, "delay": 9, "delay_after_first": 9,
        "peak_simulations": 3, "peak_buffer": 0, "missed_beats": 0, "lost": [], "bound": 12, "held": true,
    });
    assert_eq!(evenpace("run --pattern x3.4x --json --no-outputs").json(), expected);
    expected["outputs"] = json!([
        { "tick": 7, "rank": 3, "solution": "3" }, { "tick": 11, "rank": 4, "solution": "4" },
        { "tick": 20, "rank": 1, "solution": "1" }, { "tick": 29, "rank": 2, "solution": "2" },
    ]);
    assert_eq!(evenpace("run --pattern x3.4x --json").json(), expected);
}

#[test]
fn the_report_can_be_read() {
    assert_eq!(
        evenpace("run --example proof").out,
        "Process  8 solutions in 16 steps; delay 7, amortized 2, average 2\n\
         Scheme   geometric, delay-bound 2, solution-bound 8, ratio 2, budget 4\n\
         Delay    13 ticks; promised at most 16\n\
         Memory   4 simulations, 0 solutions buffered\n\
         Time     76 ticks, 76 moves\n\
         Output   8 of 8, not in order: 3 5 7 6 8 4 1 2\n\n\
         The guarantee held.\n\
         The delay got worse: 13 against 7. A wait can last a round of turns, one for each \
         simulation, and no silence of this process is that long.\n"
    );
}

#[test]
fn explicit_choices_override_an_example() {
    let settings = |line: &str| {
        evenpace(&format!("run --json --example burst{line}")).json()["settings"].clone()
    };
    assert_eq!(settings("")["retire"], true);
    assert_eq!(settings(" --no-retire")["retire"], false);
    assert_eq!(settings(" --no-retire --retire")["retire"], true);
    assert_eq!(settings(" --scheme queue --pace"), json!({ "delay_bound": 4, "pace": true }));
}

#[test]
fn a_broken_guarantee_exits_1_and_names_the_cause() {
    let sentence =
        "Solution 64 is lost. d = 1 is below the amortized delay 2, reached at solution 64.";
    let report = evenpace("run --pattern x63.64x --delay-bound 1");
    assert_eq!(report.status, 1);
    assert!(report.out.contains(sentence), "{}", report.out);
    let json = evenpace("run --pattern x63.64x --delay-bound 1 --json");
    assert_eq!((json.status, json.err.trim()), (1, sentence));
}

#[test]
fn bad_input_exits_2_and_names_the_cause() {
    for (line, message) in [
        ("run", "required arguments"),
        ("run --pattern x --example burst", "cannot be used with"),
        ("run --pattern x3y", "--pattern: position 3"),
        ("run --pattern x2000001", "2,000,001 solutions; the limit is 2,000,000"),
        ("run no-such-file", "no-such-file: cannot be read"),
        ("run --pattern x --scheme queue --retire", "queue does not take the setting retire"),
        ("run --pattern x --budget 0", "budget must be a whole number from 1"),
        ("run --pattern x --budget -3", "not \"-3\""),
        ("run --pattern x --ratio 1", "ratio must be a whole number from 2"),
        ("run --pattern x --top many", "not \"many\""),
        ("run --pattern x --budget 99999999999999999999", "to 9,007,199,254,740,992"),
        (
            "run --pattern x2 --budget 9007199254740992",
            "would promise a delay of 18,014,398,509,481,984",
        ),
        (
            "run --pattern x8 --budget 2251799813685248",
            "would run for more than 9,007,199,254,740,992",
        ),
        ("run --pattern .99x2000000 --scheme geometric-incremental", "(2^53)"),
        ("run --pattern x --scheme adaptive-queue --log-power NaN", "from 0.01 to 8"),
    ] {
        let outcome = evenpace(line);
        assert_eq!((outcome.status, outcome.out.as_str()), (2, ""), "{line}");
        assert!(outcome.err.contains(message), "{line}: {}", outcome.err);
    }
}

#[test]
fn a_step_list_is_read_from_a_file_or_standard_input() {
    let bytes = "\u{FEFF} a \r\n0\r\n\r\n<b>\r\n".as_bytes();
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, bytes).unwrap();
    for source in ["-", file.path().to_str().unwrap()] {
        let outcome = evenpace_reading(bytes, &["run", source, "--scheme", "direct", "--json"]);
        assert!(outcome.err.ends_with("as a step list: 2 solutions in 4 steps.\n"));
        assert_eq!(
            outcome.json()["outputs"][1],
            json!({ "tick": 4, "rank": 2, "solution": "<b>" })
        );
    }
}

#[test]
fn the_format_flag_overrides_the_guess() {
    let steps =
        |args: &[&str]| evenpace_reading(b"x\n\nx\n", args).json()["process"]["steps"].clone();
    assert_eq!(steps(&["run", "-", "--json"]), 2);
    assert_eq!(steps(&["run", "-", "--json", "--format", "step-list"]), 3);
}

#[test]
fn a_reader_that_leaves_early_is_no_fault() {
    let mut child = std::process::Command::new(cargo_bin!("evenpace"))
        .args(["run", "--pattern", "x100000", "--json"])
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}

#[test]
fn compare_gives_each_scheme_at_its_defaults() {
    let results = evenpace("compare --example burst --json").json();
    assert_eq!(results.as_array().unwrap().len(), 8);
    for result in results.as_array().unwrap() {
        let scheme = result["scheme"].as_str().unwrap();
        let alone =
            evenpace(&format!("run --pattern x31.32x --json --no-outputs --scheme {scheme}"));
        assert_eq!(result, &alone.json());
    }
}

#[test]
fn the_table_keeps_the_two_kinds_of_memory_apart() {
    let outcome = evenpace("compare --example burst");
    let lines: Vec<_> = outcome
        .out
        .lines()
        .map(|line| line.split_whitespace().collect::<Vec<_>>().join(" "))
        .collect();
    assert_eq!(
        lines[2],
        "Scheme Delay Bound Solutions buffered Simulations Ticks Order Must be told"
    );
    assert_eq!(lines[4], "queue 2 2 16 1 65 kept delay");
    assert_eq!(lines[7], "geometric 21 24 0 6 305 changed delay, count");
    assert_eq!(outcome.status, 0);
}

#[test]
fn a_comparison_shows_one_scheme_refused_and_runs_the_rest() {
    let outcome = evenpace("compare --pattern .999999999000x999 --json");
    let results = outcome.json();
    assert!(results[7]["error"].as_str().unwrap().contains("(2^53)"));
    assert_eq!((&results[1]["held"], outcome.status), (&json!(true), 0));
}

#[test]
fn a_trace_goes_to_standard_output_or_to_a_file_of_its_kind() {
    let printed = evenpace("trace --pattern x3.4x --retire");
    assert!(
        printed.out.starts_with(
            "Turn,j,Moves,Tick,M[2],M[1],M[0],Output\n1,2,4,4,4,0,0,\n2,1,3,7,4,3,0,3\n"
        )
    );
    let folder = tempfile::tempdir().unwrap();
    let saved = |name: &str, flag: &str| {
        let path = folder.path().join(name);
        let outcome = evenpace_reading(
            b"",
            &["trace", "--pattern=x3.4x", flag, "-o", path.to_str().unwrap()],
        );
        (outcome.status, std::fs::read_to_string(path).unwrap_or(outcome.err))
    };
    assert_eq!(saved("a.csv", "--retire"), (0, printed.out));
    assert!(saved("a.tex", "--retire").1.contains(r"2 & 1 & 3 & 7 & 4 & 3 & 0 & 3 \\"));
    assert!(saved("a.tex", "--blank").1.contains(r"2 &  &  &  &  &  &  &  \\"));
    assert_eq!(saved("b.csv", "--budget=1").0, 1);
    assert!(matches!(saved("a.pdf", "--blank"), (2, error) if error.contains(".csv or .tex")));
    assert!(
        matches!(saved("none/a.csv", "--blank"), (2, error) if error.contains("cannot be written"))
    );
    assert_eq!(std::fs::read_dir(&folder).unwrap().count(), 3);
}

fn rendered(options: &str, name: &str) -> (Outcome, String) {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join(name);
    let args = ["render", "-o", file.to_str().unwrap()].into_iter().chain(options.split(' '));
    let outcome = evenpace_reading(b"", &args.collect::<Vec<_>>());
    (outcome, std::fs::read_to_string(file).unwrap_or_default())
}

#[test]
fn render_writes_the_language_that_the_ending_names() {
    let (outcome, svg) = rendered("--example burst --tick 19 --narration", "stage.svg");
    assert_eq!(outcome.status, 0);
    assert!(svg.starts_with("<svg xmlns=") && svg.contains("Tick 19"));
    let (_, tikz) = rendered("--example burst --overlays 0-30 --by output", "stage.tex");
    assert!(tikz.contains(r"\begin{tikzpicture}") && tikz.contains(r"\only<2"));
}

#[test]
fn a_still_figure_has_nothing_of_the_interface_and_an_animation_keeps_its_gauges() {
    let budget = r"of\ 4\ moves";
    let (_, overlays) = rendered("--example burst --overlays 18-19", "stage.tex");
    assert!(overlays.contains(budget));
    for options in ["--example burst --tick 19", "--example burst --beside queue --tick 19"] {
        let (_, still) = rendered(options, "stage.tex");
        assert!(still.contains("M[5]"), "{options}");
        for debris in [budget, "beat"] {
            assert!(!still.contains(debris), "{options}: {debris}");
        }
    }
    let (_, empty) = rendered("--pattern=", "stage.svg");
    assert!(empty.contains("process") && !empty.contains("Click"));
    let (_, ended) = rendered("--example burst", "stage.svg");
    assert!(!ended.contains(r#"stroke-width="3""#), "no simulation is still the one that moves");
}

#[test]
fn render_draws_a_race_and_its_plots() {
    let (outcome, svg) = rendered("--example burst --race direct,custom --tick 100", "race.svg");
    assert!(outcome.status == 0 && svg.contains("Geometric, as set") && !svg.contains("Queue"));
    let (_, svg) = rendered("--pattern (..x)16 --race direct,queue --growth --grey", "plots.svg");
    assert!(svg.contains("Extrapolated") && svg.contains("Solutions buffered"));
}

#[test]
fn render_draws_a_broken_guarantee_and_says_so() {
    let (outcome, svg) = rendered("--example proof --budget 2", "stage.svg");
    assert_eq!((outcome.status, svg.is_empty()), (1, false));
}

#[test]
fn render_refuses_what_it_cannot_draw_and_writes_nothing() {
    for (options, name, cause) in [
        ("--tick 127", "a.svg", "the run ends on tick 126"),
        ("--tick 3", "a.png", ".svg"),
        ("--overlays 1-3", "a.svg", "--overlays needs a file ending in .tex"),
        ("--scheme queue --tiles", "a.svg", "the scheme queue has no tiles"),
    ] {
        let (outcome, text) = rendered(&format!("--example burst {options}"), name);
        assert_eq!((outcome.status, text.as_str()), (2, ""), "{options}");
        assert!(outcome.err.contains(cause), "{}", outcome.err);
    }
}

#[test]
fn an_unsafe_setting_is_named_even_if_the_process_survives_it() {
    let [report, json] =
        ["", " --json"].map(|flag| evenpace(&format!("run --example burst --budget 2{flag}")));
    let warning = "This process merely survives. A budget of 2 is below 2d = 4";
    assert!(report.status == 0 && report.out.contains(warning) && json.err.contains(warning));
    assert!(evenpace("run --example burst").out.contains("The guarantee held.\n"));
}

#[test]
fn the_other_rules_are_reported_only_if_given_and_clash_with_what_they_replace() {
    let settings =
        evenpace("run --pattern x3 --json --no-restart --zones 1,3").json()["settings"].clone();
    assert_eq!(
        settings,
        json!({ "delay_bound": 1, "zones": [1, 3], "budget": 3, "retire": false, "restart": false })
    );
    assert!(evenpace("run --pattern x3 --no-restart").out.contains("budget 2, no restart\n"));
    let clash = evenpace("run --pattern x3 --zones 1,3 --ratio 3");
    assert!(clash.status == 2 && clash.err.contains("zones replace ratio"), "{}", clash.err);
}

#[test]
fn worst_prints_the_run_of_the_process_that_it_found() {
    let mut found = evenpace("worst --solutions 8 --amortized 2 --json").json();
    let fields = found.as_object_mut().unwrap();
    let (pattern, exhaustive) =
        (fields.remove("pattern").unwrap(), fields.remove("exhaustive").unwrap());
    let again = evenpace_reading(
        b"",
        &["run", "--json", "--delay-bound=2", "--pattern", pattern.as_str().unwrap()],
    );
    assert_eq!((&found, &found["delay"], exhaustive), (&again.json(), &json!(14), json!(true)));
    for (line, cause) in [
        ("--solutions 0 --amortized 2", "must be a whole number from 1"),
        ("--solutions 8 --amortized 999999999999", "the limit is 1,000,000,000,000 steps"),
        ("--solutions 8 --amortized 2 --of buffer", "geometric has no buffer"),
    ] {
        let refused = evenpace(&format!("worst {line}"));
        assert!(refused.status == 2 && refused.err.contains(cause), "{}", refused.err);
    }
}

#[test]
fn the_search_for_the_worst_tells_of_losses() {
    let found = evenpace("worst --solutions 5 --amortized 2 --zones 2,4");
    assert!(found.status == 1 && found.out.contains("Solutions were lost on"), "{}", found.out);
}

#[test]
fn an_amortized_delay_just_above_a_whole_number_is_the_same_everywhere() {
    let run = evenpace("run --pattern x999.1001x --scheme queue --delay-bound 2").out;
    assert!(run.contains("amortized 2.001,") && run.contains("amortized delay 2.001,"), "{run}");
}
