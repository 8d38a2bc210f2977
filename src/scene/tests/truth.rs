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

#[test]
fn no_output_comes_sooner_than_it_is_said_to() {
    let queues = every_process(8).flat_map(|timeline| every_scheme(&timeline));
    for run in queues.map(|own| own.run().unwrap()).filter(|run| run.has().buffer) {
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
