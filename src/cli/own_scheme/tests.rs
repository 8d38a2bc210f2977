//! Schemes in Python, under the `python3` of the PATH.

use super::*;
use crate::examples::SCHEMES;
use crate::export::Sheet;
use crate::process::Timeline;
use crate::python::{TEMPLATES, template};
use crate::run::Run;
use crate::scene::{self, Chart, Overlays, Stage, Viewport};
use crate::scheme::Logged;
use crate::scheme::settings::LOG;
use crate::scheme::tests::every_process;

fn own(scenario: &Scenario, code: &str) -> Scenario {
    scenario.clone().under(&OWN).set(CODE, Some(Value::Text(code.into()))).unwrap()
}

fn run(code: &str) -> Run {
    let scenario = own(&Scenario::from_pattern("x3 .4 x").unwrap(), code);
    logged(&scenario, &Python::default()).unwrap().run().unwrap()
}

fn seeded(seed: u64) -> Timeline {
    let (mut dice, mut step) = (fastrand::Rng::with_seed(seed), 0);
    let next = |_| {
        step += if dice.u8(..8) == 0 { dice.u64(1..200) } else { dice.u64(1..3) };
        step
    };
    Timeline::new((0..seed % 60).map(next).collect(), 0).unwrap()
}

#[test]
fn each_template_equals_the_engine_tick_for_tick() {
    let processes: Vec<_> = every_process(7).chain((0..40).map(seeded)).collect();
    let settings = |id| match id {
        "bounded-queue" => vec![vec![("period", "3"), ("capacity", "2")]],
        "geometric" | "geometric-dynamic" => vec![vec![("retire", "0")], vec![("retire", "1")]],
        _ => vec![vec![]],
    };
    for (id, settings) in
        TEMPLATES.iter().flat_map(|&(id, _)| settings(id).into_iter().map(move |it| (id, it)))
    {
        let built_in = |timeline: &Timeline| {
            let scenario = Scenario::new(timeline.clone()).with_scheme(id).unwrap();
            settings
                .iter()
                .fold(scenario, |it, (name, value)| it.with_setting(name, value).unwrap())
        };
        let runs: Vec<_> = processes.iter().map(|it| built_in(it).run().unwrap()).collect();
        let (code, lab) = (template(runs[0].scheme, &runs[0].plan).unwrap(), Lab::default());
        let trials: Vec<_> =
            processes.iter().map(|it| Trial::of(&own(&built_in(it), &code)).unwrap()).collect();
        let all = || Vec::from_iter(trials.iter().map(|it| lab.logged(it))).into_iter().collect();
        let logged: Vec<Scenario> = Python::default().serve(&code, &lab, all).unwrap();
        for (engine, python) in runs.iter().zip(logged.iter().map(|it| it.run().unwrap())) {
            let seen = |run: &Run| {
                let moment = |tick| {
                    let moment = run.moment(tick);
                    let lanes =
                        Vec::from_iter(moment.after.lanes.iter().map(|at| (at.steps, at.retired)));
                    (moment.output(), lanes, run.held_at(&moment).collect::<Vec<_>>())
                };
                let peaks = (run.peak_buffer(), run.peak_simulations(), run.ticks());
                (
                    peaks,
                    run.outputs().collect::<Vec<_>>(),
                    Vec::from_iter((0..=run.ticks().min(200)).map(moment)),
                )
            };
            assert!(
                seen(engine) == seen(&python),
                "{id} {settings:?} {:?}",
                engine.given.solution_steps()
            );
        }
    }
}

#[test]
fn a_fault_is_told_with_its_line_and_what_came_before_is_kept() {
    for (last_lines, told) in [
        ("while True: pass", "line 5: it loops 1,000,000 times without a move"),
        ("while True: M.move()", "line 5: it is still running after 2,000,000 ticks"),
        ("1 / 0", "line 5: ZeroDivisionError"),
        ("yield M.steps", "line 5: it yields 1, which is no solution"),
        ("M.retire(); M.move()", "line 5: RuntimeError: M[0] has retired"),
        ("while True: M.copy()", "at most 500 simulations"),
        ("blackbox.load(zone=3)", "a zone is two steps"),
        ("yield M.solution", "Solution 1 is output once too often"),
        ("return", "Solutions 2, 3 and 4 are lost"),
    ] {
        let run = run(&format!(
            "def scheme(blackbox):\n M = blackbox.load()\n M.move()\n yield M.solution\n {last_lines}"
        ));
        let what = run.breach().unwrap().what;
        assert!(what.contains(told) && run.log.output_ranks[0] == 1 && !run.held(), "{what}");
    }
    for (code, told) in
        [("def scheme(:", "line 1: SyntaxError"), ("def scheme(b): return", "has no yield")]
    {
        assert!(run(code).if_made().unwrap_err().to_string().contains(told), "{code}");
    }
}

#[test]
fn a_scheme_with_odd_zones_copies_and_held_solutions_is_drawn_at_every_tick() {
    let run = run("def scheme(box, S):
    A, B, seen = box.load(zone=(5, 9)), box.load(), set()
    B.retire()
    while not A.halted:
        A.move()
        seen |= {A.solution} - {None}
        if A.steps in (2, 8): A.copy(zone=(1, 6)).move(); box.load(zone=(3, 2)).retire()
    yield from seen");
    assert!(run.held());
    assert_eq!(
        (run.peak_buffer(), run.peak_simulations(), run.logged().unwrap().told),
        (4, 3, [false, true])
    );
    assert_eq!(
        scene::narrate(&run, &run.moment(2)).to_string(),
        "Line 5: M[0] finds solution 2 at step 2; the scheme copies M[0] to M[2] and holds solution 2."
    );
    let [steps, ticks] = Viewport::whole_scales(&run, None, None, 0);
    let viewport = Viewport { size: Sheet::default().size(), steps, ticks };
    for tick in 0..=run.ticks() {
        for (_, chart) in
            Chart::choices().filter(|(_, chart)| chart.is_none_or(|it| it.suits(&run)))
        {
            let (moment, overlays) =
                (run.moment(tick), Overlays { tiles: true, chart, ..Overlays::default() });
            assert!(
                !Stage::new(&run, &moment, &viewport, overlays)
                    .in_motion(0.6)
                    .scene()
                    .shapes()
                    .is_empty()
            );
        }
    }
}

#[test]
fn a_log_that_no_run_can_have_counts_as_none() {
    let timeline = Timeline::new(vec![1], 0).unwrap();
    let read = |events| {
        let key = Logged::of("", "", &timeline, [1, 1]).key;
        Logged::of(&format!("{key:x}.0.0:{events}"), "", &timeline, [1, 1]).is_there
    };
    assert!(read("l1.0m0.1.1y1.1"));
    for events in [
        "m0.1.1",
        "l1.0y1.1",
        "l1.0ty2.1",
        "l1.0r0m0.1.1",
        "l1.0m0.2000001.1",
        "l1.0td1",
        "c0.1.1",
        "é",
        "l1.0ty1.1y1.1",
    ] {
        assert!(!read(events), "{events}");
    }
}

#[test]
fn break_it_finds_a_small_process_for_a_short_budget() {
    let scenario = Scenario::from_example("own-budget").unwrap();
    let (found, _) = search(&scenario, None, &Python::default()).unwrap().found.unwrap();
    assert!(!found.run().unwrap().verdict.lost.is_empty() && found.timeline.last_step() <= 32);
}

/// `INSTA_UPDATE=always` writes them anew.
#[test]
fn the_logs_of_the_examples_are_fresh_and_the_answers_survive() {
    for example in &SCHEMES {
        let (mut scenario, python) = (example.scenario().unwrap(), Python::default());
        let shipped = scenario.settings.text(LOG).to_owned();
        scenario.settings.set(LOG, None);
        let mut log = logged(&scenario, &python).unwrap().settings.text(LOG).to_owned();
        if example.name.ends_with("-answer") {
            let Finding { survived, report, .. } = search(&scenario, None, &python).unwrap();
            assert!(survived > 4_000, "{}: {report}", example.name);
            log = Logged::having_survived(&log, survived).unwrap();
        }
        if std::env::var("INSTA_UPDATE").is_ok_and(|update| update == "always") {
            std::fs::write(format!("www/python/logs/{}.log", example.name), log).unwrap();
        } else {
            assert!(log == shipped, "{}", example.name);
        }
    }
}
