//! What the sentences and the pseudocode claim, against what the run then does.

use super::*;
use crate::link::Keys;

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

#[test]
fn no_output_comes_sooner_than_it_is_said_to() {
    let queues = every_process(8).flat_map(|timeline| every_scheme(&timeline));
    for run in queues.map(|scenario| scenario.run().unwrap()).filter(|run| run.has().buffer) {
        for tick in 1..run.ticks() {
            let sentence = narrate(&run, &run.moment(tick)).to_string();
            let Some((_, claim)) = sentence.split_once("the next output is ") else { continue };
            let moves: u64 = claim.split(' ').find_map(|word| word.parse().ok()).unwrap();
            assert_eq!(
                run.next_output(tick) < tick + moves,
                claim.contains("unless"),
                "{sentence}"
            );
        }
    }
    let run = example("no-bound");
    assert!(narrate(&run, &run.moment(32_768)).to_string().ends_with("the process halts first."));
}

#[test]
fn each_dot_of_the_open_problem_opens_its_own_run() {
    let starvation = crate::analysis::lower_bounds::Starvation::new(100).unwrap();
    for size in [LAPTOP, PHONE, Size { width: 520.0, height: Some(400.0) }] {
        let (_, spots) = lower_bounds::starvation::draw(&starvation, size).finish();
        for (index, spot) in spots.iter().enumerate() {
            assert!(spot.area.width().min(spot.area.height()) >= 8.0, "{spot:?}");
            let covered =
                spots[..index].iter().find(|other| other.area.overlap(spot.area).is_some());
            assert!(covered.is_none(), "{spot:?} {covered:?}");
        }
    }
}

#[test]
fn other_rules_are_told_as_they_are_run() {
    assert!(
        code_of("lowest-first=1").contains("0 up to")
            && !code_of("lowest-first=1").contains("down to")
    );
    assert!(code_of("restart=0").contains("any output in this round?"));
    for (link, tick, words) in [
        ("pattern=x3&lowest-first=1", 0, "the lowest, M[0], takes the first turn"),
        ("pattern=x3&restart=0", 4, "but not the round, which goes on with M[0]"),
        ("pattern=x3&restart=0", 5, "so a new one starts at M[2]"),
    ] {
        let run = run_of(link);
        let sentence = narrate(&run, &run.moment(tick)).to_string();
        assert!(sentence.contains(words), "{sentence}");
    }
    for scenario in
        every_process(6).flat_map(|timeline| crate::scheme::tests::other_rules_on(&timeline))
    {
        let run = scenario.run().unwrap();
        let marked =
            |tick| pseudocode(&run, &run.moment(tick)).iter().filter(|line| line.1).count();
        assert!((0..=run.ticks()).all(|tick| marked(tick) == 1), "{scenario:?}");
    }
}
