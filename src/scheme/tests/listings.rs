//! The engine, which jumps, gives the run of the listings, which go tick by tick.

use super::*;
use crate::process::Rank;
use crate::run::Run;
use crate::scheme::Setting;
use crate::scheme::listings::{
    self, Process, Solution, Stream, Transcript, approximate, other_rules,
};
use crate::scheme::settings::{
    APPROXIMATE, BUDGET, CAPACITY, DELAY_BOUND, EXPONENT, LOG_POWER, LOWEST_FIRST, PACE, PERIOD,
    PREPROCESS, RATIO, RESTART, RETIRE, SOLUTION_BOUND, TOP, ZONES,
};

/// Runs the listing of a run's scheme. It takes nothing from the run but the settings' values.
fn run_listing(run: &Run, process: &Process, out: &Stream) {
    let value = |wanted| run.settings().find(|&(setting, _)| setting == wanted).map(|pair| pair.1);
    let is_on = |setting| value(setting) == Some(Value::Switch(true));
    let whole = |setting: Setting| match value(setting) {
        Some(Value::Whole(whole)) => whole,
        other => panic!("{} is {other:?}", setting.name),
    };
    let (retire, exact) = (is_on(RETIRE), !is_on(APPROXIMATE));
    match run.scheme.id {
        "direct" => listings::direct(process, out),
        "queue" => listings::queue(process, out, whole(DELAY_BOUND)),
        "adaptive-queue" => {
            let Some(Value::Real(power)) = value(LOG_POWER) else { panic!("no log-power") };
            let listing =
                if exact { listings::adaptive_queue } else { approximate::adaptive_queue };
            listing(process, out, power);
        }
        "bounded-queue" => {
            listings::bounded_queue(process, out, whole(PERIOD), whole(CAPACITY) as usize);
        }
        "geometric" if !run.has().keeps_the_papers_rules() => {
            let top = value(TOP).map(|_| whole(TOP));
            let ends = match value(ZONES) {
                Some(Value::Steps(ends)) => ends,
                _ => other_rules::growing_ends(
                    whole(DELAY_BOUND),
                    whole(RATIO),
                    top.unwrap_or(whole(SOLUTION_BOUND)),
                ),
            };
            let rules = other_rules::Rules {
                ends,
                budget: whole(BUDGET),
                K: top.unwrap_or(u64::MAX),
                retire,
                lowest_first: is_on(LOWEST_FIRST),
                restart: value(RESTART) != Some(Value::Switch(false)),
            };
            other_rules::geometric(process, out, rules);
        }
        "geometric" => {
            let [d, ratio, budget] = [DELAY_BOUND, RATIO, BUDGET].map(whole);
            if value(TOP).is_some() {
                listings::geometric_top(process, out, d, whole(TOP), ratio, budget, retire);
            } else {
                listings::geometric(process, out, d, whole(SOLUTION_BOUND), ratio, budget, retire);
            }
        }
        "geometric-dynamic" => {
            let [d, ratio, budget] = [DELAY_BOUND, RATIO, BUDGET].map(whole);
            listings::geometric_dynamic(process, out, d, ratio, budget, retire);
        }
        "geometric-adaptive" if exact => listings::geometric_adaptive(process, out, retire),
        "geometric-adaptive" => approximate::geometric_adaptive(process, out, retire),
        "geometric-incremental" => {
            let [d, solutions, exponent] = [DELAY_BOUND, SOLUTION_BOUND, EXPONENT].map(whole);
            let listing = if exact {
                listings::geometric_incremental
            } else {
                approximate::geometric_incremental
            };
            listing(process, out, d, solutions, exponent as u32, retire);
        }
        id => panic!("the scheme {id} needs a listing in src/scheme/listings, and a case here"),
    }
}

fn transcribe(
    solutions: &[(u64, Solution)],
    listing: impl FnOnce(&Process, &Stream),
) -> Transcript {
    let out = Stream::default();
    listing(&Process::new(solutions, &out), &out);
    out.into_transcript()
}

/// The process that the scheme is to see, made without the engine's `preprocess` and `pace`.
fn solutions_of(scenario: &Scenario) -> Vec<(u64, Solution)> {
    let Scenario { timeline, settings, .. } = scenario;
    let set_up = if settings.is_on(PREPROCESS) { timeline.step_of(1).saturating_sub(1) } else { 0 };
    let solution = |rank: u64| {
        let given = timeline.sizes().get(rank as usize - 1).copied().flatten();
        let size = given.unwrap_or_else(|| timeline.label(rank as Rank).chars().count() as u64);
        Solution { rank, size }
    };
    let steps = timeline.solution_steps().iter().map(|step| step - set_up);
    let solutions: Vec<_> = steps.zip((1..).map(solution)).collect();
    if !settings.is_on(PACE) {
        return solutions;
    }
    let paced = transcribe(&solutions, listings::pace).outputs;
    paced.into_iter().map(|(tick, rank)| (tick, solution(rank))).collect()
}

fn assert_engine_follows_listing(scenario: &Scenario) -> Run {
    let run = scenario.run().unwrap();
    let engine = Transcript {
        ticks: run.ticks(),
        outputs: run.outputs().map(|output| (output.tick, output.rank)).collect(),
        missed_beats: run.log.missed_ticks.clone(),
    };
    let listing =
        transcribe(&solutions_of(scenario), |process, out| run_listing(&run, process, out));
    assert_eq!(engine, listing, "{scenario:?}");
    run
}

#[test]
fn every_process_of_up_to_twelve_steps() {
    for scenario in every_process(12).flat_map(|timeline| every_scheme(&timeline)) {
        assert_engine_follows_listing(&scenario);
    }
}

#[test]
fn every_process_of_up_to_twelve_steps_under_other_rules() {
    for scenario in every_process(12).flat_map(|timeline| other_rules_on(&timeline)) {
        assert_engine_follows_listing(&scenario);
    }
}

#[test]
fn every_process_of_up_to_twelve_steps_paced_and_preprocessed() {
    for timeline in every_process(12) {
        let direct = Scenario::new(timeline).under(&catalogue::DIRECT);
        for switches in [&[PACE][..], &[PREPROCESS], &[PACE, PREPROCESS]] {
            let on = |scenario: Scenario, &switch| scenario.set(switch, Some(Value::Switch(true)));
            assert_engine_follows_listing(&switches.iter().try_fold(direct.clone(), on).unwrap());
        }
    }
}

#[test]
fn seeded_larger_processes_with_any_settings() {
    let mut random = fastrand::Rng::with_seed(5);
    let (mut losing, mut starving) = (0, 0);
    for _ in 0..300 {
        let timeline = random_process(&mut random);
        let sizes = (0..timeline.solutions()).map(|_| random.bool().then(|| random.u64(..6)));
        for scenario in every_scheme(&timeline.sized(sizes.collect()).unwrap()) {
            let scenario = with_random(scenario, &settings::ALL, &mut random);
            let run = assert_engine_follows_listing(&scenario);
            losing += usize::from(!run.verdict.lost.is_empty());
            starving += usize::from(!run.log.missed_ticks.is_empty());
        }
    }
    assert!(losing > 100 && starving > 50, "too few unsafe settings: {losing}, {starving}");
}
