//! What the sentences and the pseudocode claim, against what the run then does.

use super::*;
use crate::format::link::Keys;

fn run_of(link: &str) -> Run {
    Keys::parse(link).scenario().unwrap().0.run().unwrap()
}

fn code_of(link: &str) -> String {
    let run = run_of(link);
    pseudocode(&run, &run.moment(0)).iter().map(|(line, _)| line.text).collect()
}

#[test]
fn the_pseudocode_has_the_beat_that_is_run() {
    assert!(code_of("example=starved&log-power=1.1").contains("/ ($P$ − 1)"));
    assert!(!code_of("example=starved").contains("$P$ − 1"));
    assert!(code_of("example=starved&approximate=1").contains("mbit"));
    assert!(code_of("example=growing&approximate=1").contains("power of two"));
}
