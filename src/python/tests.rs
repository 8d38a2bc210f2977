use serde_json::json;

use super::*;
use crate::program::{Language, Program};
use crate::scene::code::{self, Stall, State};

/// What the tracer returns for a script that prints on the steps after these waits.
pub fn recording(waits: &[u64], ending: serde_json::Value) -> String {
    let (steps, labels) = (waits.iter().sum::<u64>(), vec!["a"; waits.len()]);
    json!({ "python": "3", "steps": steps, "ending": ending, "waits": waits, "labels": labels })
        .to_string()
}

fn example(name: &str) -> Scenario {
    Scenario::from_example(name).unwrap()
}

#[test]
fn a_recording_that_lies_is_refused() {
    let program = Program::new(Language::Python, "print(1)").unwrap();
    let sound: serde_json::Value = recording(&[1, 2], json!("halted")).parse().unwrap();
    assert!(recorded(program.clone(), &sound.to_string()).is_ok());
    let journal = |calls, values| json!({ "lines": [], "watched": 9, "calls": calls, "within": [], "values": values });
    let graph = json!({ "text": "", "graph": { "vertices": ["a"], "edges": [[0, 1]] } });
    for (key, value) in [
        ("waits", json!([1, 0])),
        ("waits", json!([u64::MAX, 2])),
        ("labels", json!([])),
        ("labels", json!(["a", "b".repeat(1_001)])),
        ("ending", json!("exploded")),
        ("journal", journal(json!([{ "name": "f", "caller": 0, "variables": [] }]), json!([]))),
        ("journal", journal(json!([{ "name": "f", "variables": [["x", [[1, 0]]]] }]), json!([]))),
        ("journal", journal(json!([]), json!([graph]))),
    ] {
        let mut damaged = sound.clone();
        damaged[key] = value;
        assert!(recorded(program.clone(), &damaged.to_string()).is_err(), "{damaged}");
    }
}

#[test]
fn the_overlap_is_the_stall_and_its_two_lines_share_it() {
    let stall = Stall::of(&example("python-union").run().unwrap()).unwrap();
    let shares: Vec<_> = (1..=9).filter_map(|line| Some((line, stall.share(line)?.1))).collect();
    assert_eq!(
        shares,
        [(5, "<1%"), (7, "50%"), (8, "50%"), (9, "<1%")]
            .map(|(line, share)| (line, share.to_owned()))
    );
}

#[test]
fn a_simulation_shows_its_calls_and_what_its_last_step_changed() {
    let run = example("python-permutations").with_scheme("direct").unwrap().run().unwrap();
    let state = |tick| {
        let state = State::of(&run, &run.moment(tick), 0).unwrap();
        let written = |it: &Variable| {
            format!("{}={}{}", it.name, it.value.text, if it.is_changed { "!" } else { "" })
        };
        (state.place, state.variables.iter().map(written).collect::<Vec<_>>().join(" "))
    };
    assert_eq!(state(1), (" has run line 4, in shuffle ×6.".into(), "word='DELAY' left=''".into()));
    assert_eq!(
        state(4),
        (" has run line 5, in shuffle ×4.".into(), "word='DEL' left='AY' letter='Y'!".into())
    );
}

#[test]
fn running_to_a_line_finds_the_tick_that_single_steps_find() {
    for (scheme, pace) in [("geometric-dynamic", "0"), ("geometric", "1"), ("queue", "0")] {
        let scenario = example("python-paths").with_scheme(scheme).unwrap();
        let run = scenario.with_setting("pace", pace).unwrap().run().unwrap();
        let journal = &Recording::behind(&run).unwrap().journal;
        let visit = |tick| {
            let moment = run.moment(tick);
            let (lane, _) = moment.mover()?;
            let is_within = moment.after.lanes[lane].steps <= run.timeline.last_step();
            Some((
                tick,
                lane,
                journal.line_of(run.program_step(&moment, lane)).filter(|_| is_within)?,
            ))
        };
        let visits: Vec<_> = (1..=run.ticks()).filter_map(visit).collect();
        for tick in (0..run.ticks()).step_by(97) {
            for (line, chosen) in [(17, None), (20, None), (17, Some(0)), (18, Some(6)), (2, None)]
            {
                let next = visits.iter().find(|&&(at, lane, its_line)| {
                    at > tick && its_line == line && chosen.is_none_or(|chosen| chosen == lane)
                });
                assert_eq!(code::next_tick_on(&run, line, chosen, tick), next.map(|next| next.0));
            }
        }
    }
}

#[test]
fn a_dict_of_lists_is_drawn_with_the_path_marked_first() {
    let scenario = example("python-paths");
    let journal = &Recording::of(scenario.program().unwrap()).unwrap().journal;
    let [Drawing { name, last, markers }] = journal.drawings() else { panic!("one graph") };
    assert_eq!((name.as_str(), last.vertices.len(), markers[0].as_str()), ("roads", 12, "path"));
    let path = journal.variable("path", scenario.timeline.step_of(1)).unwrap();
    let names: String = last.named_by(path.value).iter().map(|&at| &*last.vertices[at]).collect();
    assert_eq!(names, "SaT");
    assert!(last.places().iter().flatten().all(|coordinate| coordinate.is_finite()));
}
