//! Files as people save them: each gives the right run, or a message that names the cause.

mod doubts;
mod fixtures;
mod guessing;
mod limits;
mod logs;
mod tables;

use super::*;
use crate::link::pack;
use crate::saved::Keepsake;

/// With its advice as the command words it.
fn read(name: &str, bytes: &[u8], options: Options) -> Result<Reading> {
    super::read(name, bytes, &options).map_err(Refusal::with_flags)
}

fn reading(name: &str, text: &str) -> Result<Reading> {
    read(name, text.as_bytes(), Options::default())
}

fn steps(reading: Result<Reading>) -> Vec<u64> {
    reading.unwrap().scenario.timeline.solution_steps().to_vec()
}

#[track_caller]
fn assert_refused<T>(result: Result<T>, parts: &[&str]) {
    let error = result.err().map(|error| error.to_string()).unwrap_or_default();
    assert!(parts.iter().all(|part| error.contains(part)), "{parts:?} are not all in {error:?}");
}
