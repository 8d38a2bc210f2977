//! Live runs against brute force, and against their own recordings.

use std::cell::Cell;
use std::rc::Rc;

use super::steps::Steps;
use super::*;
use crate::examples::PROGRAMS;
use crate::process::{Fork, Simulation, Stop};
use crate::program::dnf::families;
use crate::program::dnf::tests::{brute_force, random_formulas};
use crate::program::ram::tests::random_program;
use crate::run::Run;
use crate::scheme::tests::every_scheme;
use crate::schemes::{Direct, Geometric};

fn listed(regularizer: &Regularizer, program: &Program) -> (Vec<String>, Summary) {
    let mut lines = Vec::new();
    let summary = regularizer.run_program(program, |line| {
        lines.push(line.to_owned());
        ControlFlow::Continue(())
    });
    (lines, summary.unwrap())
}

fn sorted(mut lines: Vec<String>) -> Vec<String> {
    lines.sort();
    lines
}

/// The scheme with the very settings that a recorded run worked out.
fn like(run: &Run) -> Regularizer {
    let choices = Scenario::empty().under(run.scheme);
    let set = |choices: Scenario, (setting, value)| choices.set(setting, Some(value)).unwrap();
    Regularizer::choosing(run.settings().fold(choices, set))
}

fn assert_every_scheme_lists(program: &Program, expected: &[String]) {
    for scenario in every_scheme(&Scenario::from_program(program).unwrap().timeline) {
        let run = scenario.run().unwrap();
        let labels =
            run.outputs().map(|output| run.timeline.label(output.rank as u32).into_owned());
        let (live, summary) = listed(&like(&run), program);
        let case = format!("{} on {}", run.scheme.id, program.text);
        assert_eq!(
            (sorted(live), sorted(labels.collect())),
            (expected.to_vec(), expected.to_vec()),
            "{case}"
        );
        assert_eq!(
            (summary.lost, summary.delay_before),
            (0, run.timeline.delays().worst.length()),
            "{case}"
        );
    }
}

#[test]
fn every_scheme_lists_the_models_that_brute_force_finds() {
    for text in random_formulas(120) {
        assert_every_scheme_lists(&Program::from_dnf(&text).unwrap(), &brute_force(&text));
    }
}

#[test]
fn each_shipped_program_gives_the_same_solutions_under_every_scheme() {
    let counts = PROGRAMS.iter().map(|example| {
        let program = example.scenario().unwrap().program().unwrap().clone();
        let mut solutions = sorted(listed(&Regularizer::new("direct").unwrap(), &program).0);
        assert_every_scheme_lists(&program, &solutions);
        assert!(listed(&Regularizer::for_program(&program), &program).1.held, "{}", example.name);
        solutions.dedup();
        solutions.len()
    });
    assert_eq!(counts.collect::<Vec<_>>()[9..], [184, 92, 12, 32, 64, 90, 33, 15, 32, 12]);
}

#[test]
fn an_enumerator_that_halts_on_its_last_solution_runs_as_its_timeline_does() {
    let timeline = Scenario::from_pattern("..x3 .9 x .2 x9 .30 x").unwrap().timeline;
    for scenario in every_scheme(&timeline) {
        for preprocess in ["0", "1"] {
            let run =
                scenario.clone().with_setting("preprocess", preprocess).unwrap().run().unwrap();
            let steps = (1..=timeline.last_step()).map(|step| timeline.rank_at(step));
            let steps = Steps::copyable(steps);
            let mut listed = Regularized::start(like(&run), steps.copy(), || steps.copy()).unwrap();
            let ranks: Vec<_> = listed.by_ref().collect();
            let live = listed.summary().unwrap();
            assert_eq!(
                (
                    &ranks,
                    live.ticks,
                    live.delay,
                    live.peak_buffer,
                    live.peak_simulations,
                    live.held
                ),
                (
                    &run.log.output_ranks,
                    run.ticks(),
                    run.delay(),
                    run.total.peak_buffer,
                    run.total.peak_simulations,
                    true
                )
            );
        }
    }
}

#[test]
fn pace_idles_as_it_does_on_a_recording() {
    let program = Scenario::from_example("rectangles").unwrap().program().unwrap().clone();
    let run =
        Scenario::from_program(&program).unwrap().with_setting("pace", "1").unwrap().run().unwrap();
    assert_eq!(listed(&like(&run), &program).1.delay_before, run.timeline.delays().worst.length());
}

#[test]
fn the_estimate_misses_no_beat_on_random_or_hard_formulas() {
    let wide = (0..60).map(|seed| {
        families::random(seed, 13, 8 << (seed % 8), 7 + seed as u32 % 7, seed % 5 == 0)
    });
    let hard = (1..=9).flat_map(|k| [families::every_term(k), families::every_monotone_term(k)]);
    for text in random_formulas(600).chain(wide).chain(hard) {
        let program = Program::from_dnf(&text).unwrap();
        assert!(listed(&Regularizer::for_program(&program), &program).1.held, "{text}");
    }
}

#[test]
fn a_fault_or_the_step_limit_acts_as_the_halt() {
    for seed in 0..300 {
        let program =
            Program::from_ram(&random_program(&mut fastrand::Rng::with_seed(seed))).unwrap();
        let under = |id| listed(&Regularizer::new(id).unwrap().with_max_steps(3_000), &program);
        let (expected, direct) = under("direct");
        for (lines, summary) in ["adaptive-queue", "geometric-adaptive"].map(under) {
            assert_eq!((sorted(lines), &summary.fault), (sorted(expected.clone()), &direct.fault));
            assert!(
                summary.held && summary.cut_at.is_some() != summary.fault.is_some(),
                "{summary}"
            );
        }
    }
}

#[test]
fn a_wrong_bound_is_found_out_afterwards() {
    let scheme = Geometric::new().delay_bound(1);
    let steps = (1..=128).map(|step| (step < 64 || step == 128).then_some(step));
    let unbounded = steps.clone().regularize(scheme.clone());
    assert!(unbounded.unwrap_err().to_string().contains("needs solution-bound"));
    for retire in [false, true] {
        let bounded = scheme.clone().solution_bound(64).retire(retire);
        let mut listed = steps.clone().regularize(bounded).unwrap();
        assert_eq!(listed.by_ref().count(), 63);
        let summary = listed.summary().unwrap();
        assert_eq!((summary.lost, summary.held, summary.delay_before), (1, false, 65));
    }
}

#[test]
fn an_endless_enumerator_stops_when_it_is_told_to_and_need_not_be_cloned() {
    let mut count = 0;
    let endless = std::iter::from_fn(|| {
        count += 1;
        Some(Some(count))
    });
    let mut listed = endless.regularize_once(Direct::new()).unwrap();
    let (last, summary) = (listed.nth(9), listed.summary().unwrap());
    assert_eq!((count, last, summary.outputs, summary.held), (10, Some(10), 10, true));
}

/// A RAM that keeps count of the lazy copies under way in all its kin.
struct Watched {
    ram: Ram<Lazy>,
    under_way: Rc<Cell<u32>>,
    forks: Rc<Cell<u32>>,
}

impl Simulation for Watched {
    type Solution = str;

    fn advance(&mut self, limit: u64) -> Stop {
        let copying = self.ram.memory().sweep().is_some();
        let stop = self.ram.advance(limit);
        let finished = copying && self.ram.memory().sweep().is_none();
        self.under_way.update(|count| count - u32::from(finished));
        stop
    }

    fn steps(&self) -> u64 {
        self.ram.steps()
    }

    fn solution(&self) -> &str {
        self.ram.solution()
    }
}

impl Fork for Watched {
    fn fork(&mut self) -> Self {
        assert_eq!(self.under_way.get(), 0, "a second copy");
        let ram = self.ram.fork();
        self.under_way.set(ram.memory().sweep().is_some().into());
        self.forks.update(|count| count + 1);
        Self { ram, under_way: Rc::clone(&self.under_way), forks: Rc::clone(&self.forks) }
    }
}

#[test]
fn the_dynamic_scheme_never_has_two_copies_under_way() {
    // The worst case writes a new register in every step.
    let dense: String = (0..300).map(|register| format!("SET r{register} 1\n")).collect();
    let forks = Rc::new(Cell::new(0));
    let random = (0..400).map(|seed| random_program(&mut fastrand::Rng::with_seed(seed)));
    for (d, text) in (1..=7).cycle().zip(random.chain(vec![dense; 7])) {
        let Body::Ram(code) = Program::from_ram(&text).unwrap().body else { unreachable!() };
        let regularizer = Regularizer::new("geometric-dynamic").unwrap().with_max_steps(2_000);
        let regularizer = regularizer.with_setting("delay-bound", &d.to_string()).unwrap();
        let driver = regularizer.with_setting("budget", "999").unwrap().driver(None).unwrap();
        let under_way = Rc::new(Cell::new(0));
        let load = || Watched {
            ram: Ram::new(&code),
            under_way: Rc::clone(&under_way),
            forks: Rc::clone(&forks),
        };
        driver
            .drive(load(), load, &mut Callback::new(|_: &str| ControlFlow::Continue(())))
            .unwrap();
    }
    assert!(forks.get() > 1_000);
}
