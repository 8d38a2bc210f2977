//! Real programs under `record` and `enumerate`. No test goes by how long anything takes.

use std::fs;
use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};

use super::*;

fn with_script(flags: &str, script: &str) -> Outcome {
    let words: Vec<_> = flags.split(' ').chain(["--", "sh", "-c", script]).collect();
    evenpace_reading(b"", &words)
}

fn started(flags: &str, script: &str) -> Child {
    let mut command = Command::new(cargo_bin!("evenpace"));
    command.args(flags.split(' ')).args(["--", "sh", "-c", script]);
    command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

/// Standard error ends only once every process that shares it has, so no child is left after this.
fn ended(command: Child) -> Outcome {
    let output = command.wait_with_output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Outcome { status: output.status.code().unwrap(), out, err }
}

fn interrupt(command: &Child) {
    signal(command, "INT");
}

/// Waits for a line from the script on standard error.
fn hear(command: &mut Child) {
    BufReader::new(command.stderr.as_mut().unwrap()).read_line(&mut String::new()).unwrap();
}

fn signal(command: &Child, name: &str) {
    let kill = format!("kill -{name} {}", command.id());
    assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
}

fn labels(table: &str) -> Vec<&str> {
    table
        .lines()
        .filter(|row| !row.starts_with('#'))
        .skip(1)
        .map(|row| row.split_once(',').unwrap().1)
        .collect()
}

#[test]
fn a_recording_has_a_terminal_and_opens_without_flags() {
    let script =
        r"test -t 1 && echo terminal; echo; printf '\033[1m=b\033[0m\n'; sleep 0.2; printf c";
    let recorded = with_script("record", script);
    assert_eq!((recorded.status, labels(&recorded.out)), (0, vec!["terminal", "'=b", "c"]));
    assert!(
        recorded.err.starts_with("Recorded 3 lines") && recorded.err.contains("rests on one run")
    );
    let compared = evenpace_reading(recorded.out.as_bytes(), &["compare", "-"]);
    assert!(compared.err.contains("as a table: 3 solutions"), "{}", compared.err);
    assert!(recorded.err.contains(compared.out.rsplit("\n\n").nth(1).unwrap()));
    assert_eq!(labels(&evenpace_reading(b"a\n\xFF\n", &["record"]).out), ["a", "\u{FFFD}"]);
}

#[test]
fn a_recording_keeps_what_came_before_a_crash() {
    let crashed = with_script("record", "echo a; echo b; exit 3");
    assert_eq!((crashed.status, labels(&crashed.out)), (2, vec!["a", "b"]));
    assert!(crashed.err.contains("the program failed (exit status: 3)"));
    assert!(evenpace("record -- no-such-program").err.contains("cannot start"));
    assert!(
        with_script("record -o /no/such/folder/a.csv", "echo ran >&2")
            .err
            .starts_with("error: /no/such")
    );
}

#[test]
fn a_recording_keeps_what_came_before_ctrl_c() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("a.csv");
    // The terminal holds far fewer lines, so some have been read when the last is written.
    let mut command = started(
        &format!("record -o {}", file.display()),
        "seq 100000; echo ready >&2; sleep 9999 & wait",
    );
    hear(&mut command);
    interrupt(&command);
    let stopped = ended(command);
    assert!(stopped.status == 3 && stopped.out.contains("It was interrupted"), "{}", stopped.err);
    assert_eq!(labels(&fs::read_to_string(file).unwrap())[..3], ["1", "2", "3"]);
}

const BURST: &str = "seq 31; seq 32 | tr -cd '\\n'; echo 32";
const GEOMETRIC: &str = "enumerate --scheme geometric --delay-bound 2 --solution-bound 32";

#[test]
fn a_command_is_regularized_as_its_drawing_is() {
    for settings in [
        "--scheme adaptive-queue",
        "--scheme queue --delay-bound 2",
        "--scheme bounded-queue --period 2 --capacity 17",
        "--scheme geometric --delay-bound 2 --solution-bound 32",
        "--scheme geometric --delay-bound 2 --solution-bound 32 --retire",
        "--scheme geometric-incremental --delay-bound 1 --solution-bound 32",
    ] {
        let live = with_script(&format!("enumerate {settings}"), BURST);
        let drawn = evenpace(&format!("run --pattern x31.32x --json {settings}")).json();
        let ranks: Vec<_> = drawn["outputs"]
            .as_array()
            .unwrap()
            .iter()
            .map(|output| output["rank"].to_string())
            .collect();
        assert_eq!(
            (live.status, live.out.lines().map(String::from).collect()),
            (0, ranks),
            "{settings}: {}",
            live.err
        );
    }
    assert!(with_script("enumerate", BURST).err.contains("pacing in real time"));
    assert!(
        with_script("enumerate --scheme geometric-dynamic", BURST).err.contains("cannot be copied")
    );
}

#[test]
fn copies_that_differ_are_caught() {
    for script in ["echo $$; seq 20", "seq 20; echo $$; seq 5", "seq 7; echo $$"] {
        let caught = with_script(GEOMETRIC, script);
        assert!(
            caught.status == 2 && caught.err.contains("printed different things"),
            "{script}: {}",
            caught.err
        );
    }
}

#[test]
fn a_crash_comes_after_the_solutions_before_it() {
    let crashed =
        with_script("enumerate --scheme direct", "echo a; echo; printf 'b\\r\\n'; exit 7");
    assert_eq!((crashed.status, crashed.out.as_str()), (2, "a\nb\n"));
    assert!(crashed.err.contains("failed after step 3 (exit status: 7)"), "{}", crashed.err);
}

#[test]
fn no_child_outlives_the_command() {
    let (endless, slow) = ("sleep 9999 & yes", "seq 200; sleep 9999 & wait");
    let wide = "enumerate --scheme geometric --delay-bound 1 --solution-bound 1000000000";
    for flags in ["enumerate", "enumerate --scheme adaptive-queue", wide] {
        let limited = ended(started(&format!("{flags} --limit 3"), endless));
        assert_eq!((limited.status, limited.out.as_str()), (0, "y\ny\ny\n"));
        let mut unheard = started(flags, endless);
        drop(unheard.stdout.take());
        assert_eq!(ended(unheard).status, 0);
    }
    // What was output comes through while the program is silent.
    let mut command = started("enumerate", slow);
    BufReader::new(command.stdout.as_mut().unwrap()).read_line(&mut String::new()).unwrap();
    interrupt(&command);
    assert_eq!(ended(command).status, 130);
}

#[cfg(target_os = "linux")]
#[test]
fn an_interrupted_trace_leaves_no_file() {
    let folder = tempfile::tempdir().unwrap();
    // The command leaves alone a signal that it was told to ignore, as in a background job.
    let mut command = Command::new("env");
    command.arg("--default-signal").arg(cargo_bin!("evenpace"));
    // Its trace has some twenty million rows.
    command.args(["trace", "--pattern", ".1999999 x2000000", "-o", "t.csv"]);
    let tracing = command.current_dir(&folder).stderr(Stdio::piped()).spawn().unwrap();
    while folder.path().read_dir().unwrap().count() == 0 {
        std::thread::yield_now();
    }
    interrupt(&tracing);
    assert_eq!((ended(tracing).status, folder.path().read_dir().unwrap().count()), (130, 0));
}

#[test]
fn a_silent_endless_program_brings_a_hint() {
    let mut silent = started("enumerate", "while :; do echo; sleep 1; done");
    let mut hint = String::new();
    BufReader::new(silent.stderr.as_mut().unwrap()).read_line(&mut hint).unwrap();
    interrupt(&silent);
    assert!(hint.contains("--max-steps N halts it"), "{hint}");
    assert_eq!(ended(silent).status, 130);
}

#[test]
fn a_solvers_lines_and_exit_status_can_be_named() {
    let solver =
        concat!("cat ", env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/solvers/picosat.log; exit 20");
    let recorded = with_script("record --match ^v.(?<label>.*).0 --ok-status 10,20", solver);
    assert_eq!(
        (recorded.status, labels(&recorded.out)[2..].to_vec()),
        (0, vec!["1 2 3", "1 -2 3"])
    );
    assert!(with_script("record", solver).err.contains("add --ok-status 20"));
    for flags in ["enumerate", "enumerate --scheme adaptive-queue"] {
        let listed = with_script(&format!("{flags} --match ^v --ok-status 20"), solver);
        assert_eq!((listed.status, listed.out.lines().count()), (0, 4), "{}", listed.err);
    }
}

#[test]
fn odd_lines_are_named_and_the_closing_command_works() {
    let report = with_script("record", "echo Banner; seq -f 'sol %g' 20; echo Done").err;
    assert!(
        report.contains("\"Banner\" and \"Done\"") && report.contains("more after the last"),
        "{report}"
    );
    let pasted = report.lines().last().unwrap().replacen("evenpace", "\"$0\"", 1);
    let output =
        Command::new("sh").args(["-c", &pasted]).arg(cargo_bin!("evenpace")).output().unwrap();
    assert_eq!(String::from_utf8(output.stdout).unwrap().lines().count(), 20);
}

#[test]
fn the_terminal_does_not_change_what_is_recorded() {
    let script = r"ls -d /bin /etc /usr; printf '10%%\r20%%\ra\033(B\033[m\n'; echo $PAGER";
    assert_eq!(labels(&with_script("record", script).out), ["/bin", "/etc", "/usr", "a", "cat"]);
    assert_eq!(labels(&with_script("record --pipe", "test -t 1 || echo pipe").out), ["pipe"]);
    // So the system stops a program that reads the keyboard.
    assert!(with_script("record", "kill -TTIN $$").err.contains("as for a password"));
}

#[test]
fn a_good_file_outlives_a_failed_run() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("a.csv");
    fs::write(&file, "good").unwrap();
    for script in ["exit 1", "echo a; exit 1"] {
        assert_eq!(with_script(&format!("record -o {}", file.display()), script).status, 2);
    }
    let failed = fs::read_to_string(folder.path().join("a.failed.csv")).unwrap();
    assert!(failed.starts_with("# Cut short") && labels(&failed) == ["a"]);
    let own = evenpace(&format!("record -o {0} -- cat {0}", file.display()));
    assert!(own.err.contains("it is also the input"), "{}", own.err);
    assert_eq!(fs::read_to_string(file).unwrap(), "good");
}

#[test]
fn children_end_with_the_command_and_do_not_keep_it_waiting() {
    for flags in ["record", "enumerate", "enumerate --scheme direct"] {
        assert_eq!(ended(started(flags, "sleep 9999 & echo a")).status, 0);
        let mut killed = started(flags, "sleep 9999 & echo ready >&2; wait");
        hear(&mut killed);
        killed.kill().unwrap();
        assert_eq!(killed.wait_with_output().unwrap().status.code(), None);
    }
}

#[test]
fn nohup_protects_a_recording() {
    let mut command = Command::new("nohup");
    command.arg(cargo_bin!("evenpace")).args([
        "record",
        "--",
        "sh",
        "-c",
        "echo ready >&2; read a; echo $a",
    ]);
    let mut command = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    hear(&mut command);
    signal(&command, "HUP");
    std::io::Write::write_all(command.stdin.as_mut().unwrap(), b"later\n").unwrap();
    let recorded = ended(command);
    assert_eq!((recorded.status, labels(&recorded.out)), (0, vec!["later"]));
}

#[test]
fn ctrl_c_prints_what_is_buffered() {
    // A pipe hands on so few bytes in one piece.
    let mut command = started("enumerate --pipe", "seq 900 | cat; sleep 9999");
    let mut out = BufReader::new(command.stdout.take().unwrap());
    out.read_line(&mut String::new()).unwrap();
    interrupt(&command);
    assert_eq!((out.lines().count(), ended(command).status), (899, 130));
}

#[test]
fn a_named_scheme_claims_no_more_than_it_did() {
    let busy = with_script("enumerate --scheme adaptive-queue", "seq 50").err;
    assert!(
        busy.starts_with("The scheme made the longest wait worse")
            && busy.contains("evened out nothing")
    );
    assert!(!busy.contains("guarantee"), "{busy}");
    let endless = with_script(GEOMETRIC, "yes");
    assert!(endless.status == 1 && endless.err.contains("at least"), "{}", endless.err);
}

#[test]
fn a_full_buffer_outputs_early_and_loses_nothing() {
    let listed = with_script("enumerate --scheme adaptive-queue", "seq 2500000");
    assert!(listed.err.contains("The buffer was full"), "{}", listed.err);
    assert!(listed.out.lines().map(|line| line.parse::<u32>().unwrap()).eq(1..=2_500_000));
}
