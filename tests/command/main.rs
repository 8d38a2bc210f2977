//! The `evenpace` command, as a user or a script runs it.

#![allow(clippy::unwrap_used, reason = "a failed helper should fail its test")]

#[cfg(unix)]
mod children;
mod enumerate;
mod files;
#[cfg(target_os = "linux")]
mod little_memory;
mod python;
mod runs;
mod teaching;

use assert_cmd::cargo::cargo_bin;
use serde_json::Value;

struct Outcome {
    status: i32,
    out: String,
    err: String,
}

impl Outcome {
    fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap()
    }
}

fn evenpace_reading(input: &[u8], args: &[&str]) -> Outcome {
    let output = assert_cmd::Command::new(cargo_bin!("evenpace"))
        .args(args)
        .write_stdin(input)
        .output()
        .unwrap();
    Outcome {
        status: output.status.code().unwrap(),
        out: String::from_utf8(output.stdout).unwrap(),
        err: String::from_utf8(output.stderr).unwrap(),
    }
}

fn evenpace(line: &str) -> Outcome {
    evenpace_reading(b"", &line.split(' ').collect::<Vec<_>>())
}
