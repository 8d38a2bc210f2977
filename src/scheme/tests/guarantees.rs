//! With true bounds, nothing is lost or doubled, and bound and invariant hold on every tick.

use super::*;
use crate::process::{Cursor, Rank};
use crate::scheme::settings::{EXPONENT, PACE, PERIOD, PREPROCESS, RATIO, TOP};
use crate::scheme::{Budget, GeometricRule, Machine, Order, Rule, Sink};

/// A sink with a real queue, so that nothing here rests on the recorder's shortcuts.
#[derive(Default)]
struct Collector {
    queue: std::collections::VecDeque<Rank>,
    outputs: Vec<(u64, Rank)>,
}

impl Sink<Rank> for Collector {
    fn push(&mut self, &rank: &Rank) {
        self.queue.push_back(rank);
    }

    fn output_oldest(&mut self, tick: u64) {
        self.outputs.push((tick, self.queue.pop_front().unwrap()));
    }

    fn output(&mut self, tick: u64, &rank: &Rank) {
        self.outputs.push((tick, rank));
    }
}

/// `steps(M[i+1]) ≥ budget · (outputs by M[0..=i])`.
fn assert_invariant(machine: &Machine<Cursor>, budget: u64, outputs_by_lane: &[u64]) {
    let mut below = 0;
    for (lane, outputs) in machine.snapshot().lanes.iter().zip(outputs_by_lane) {
        assert!(lane.steps >= budget * below, "at tick {}", machine.tick());
        below += outputs;
    }
}

fn assert_guarantee(scenario: &Scenario) {
    let run = scenario.run().unwrap();
    assert!(run.held(), "{:?} in {scenario:?}", run.breach());
    let (timeline, rule) = (&run.timeline, &run.plan.rule);
    let wanted = run.verdict.wanted as usize;

    let mut machine = Machine::new(rule, || timeline.load());
    let mut sink = Collector::default();
    let mut outputs_by_lane = [0; 64];
    while machine.jump(machine.tick() + 1, &mut sink) {
        let (last_tick, last_rank) = sink.outputs.last().copied().unwrap_or_default();
        let bound = run.plan.promise.for_output(sink.outputs.len() as u64 + 1);
        if let Some(bound) = bound.filter(|_| sink.outputs.len() < wanted) {
            assert!(machine.tick() - last_tick < bound, "overdue in {scenario:?}");
        }
        if let Rule::Geometric(GeometricRule {
            zones: Some(zones),
            budget: Budget::Fixed(budget),
            retire: false,
            on_demand: false,
            ..
        }) = rule
        {
            outputs_by_lane[zones.containing(timeline.step_of(last_rank))] +=
                u64::from(last_tick == machine.tick());
            assert_invariant(&machine, *budget, &outputs_by_lane);
        }
    }

    let recorded: Vec<_> = run.outputs().map(|output| (output.tick, output.rank as Rank)).collect();
    assert_eq!((&sink.outputs, machine.tick()), (&recorded, run.ticks()), "{scenario:?}");
    assert!(recorded.is_sorted_by(|a, b| a.0 < b.0), "two outputs on a tick in {scenario:?}");
    let mut ranks: Vec<_> = recorded.iter().map(|&(_, rank)| rank).collect();
    if let Rule::Geometric(rule) = rule {
        ranks.sort_unstable();
        if rule.on_demand
            && rule.retire
            && rule.zones.as_ref().is_some_and(|zones| zones.ratio() == Some(2))
        {
            assert!(run.total.moves <= 2 * timeline.last_step() + 2, "{scenario:?}");
        }
    }
    assert!(ranks.into_iter().eq(1..=wanted as Rank), "{scenario:?}");
}

#[test]
fn every_process_of_up_to_twelve_steps() {
    every_process(12)
        .flat_map(|timeline| every_scheme(&timeline))
        .for_each(|scenario| assert_guarantee(&scenario));
}

#[test]
fn under_other_rules_every_wait_keeps_its_bound_and_a_loss_has_its_cause() {
    let mut lossy = 0;
    for scenario in every_process(12).flat_map(|timeline| other_rules_on(&timeline)) {
        let run = scenario.run().unwrap();
        assert_eq!((run.verdict.late, run.verdict.stray), (None, None), "{scenario:?}");
        if run.plan.is_safe() {
            assert_guarantee(&scenario);
        } else if run.has().order == Order::PAPER {
            assert_eq!(
                run.verdict.lost,
                Vec::from_iter(run.timeline.found_by(9) + 1..=run.verdict.wanted)
            );
        } else if !run.has().listed_zones {
            assert!(run.held() || run.has().order.lowest_first, "{scenario:?}");
            lossy += usize::from(
                run.breach().is_some_and(|breach| breach.cause.contains("lowest first")),
            );
        }
    }
    assert!(lossy > 1000, "{lossy}");
}

#[test]
fn seeded_larger_processes_with_harmless_settings() {
    let mut random = fastrand::Rng::with_seed(2026);
    for _ in 0..150 {
        for scenario in every_scheme(&random_process(&mut random)) {
            let harmless = [RATIO, TOP, PERIOD, EXPONENT, PACE, PREPROCESS];
            assert_guarantee(&with_random(scenario, &harmless, &mut random));
        }
    }
}

#[test]
fn a_broken_guarantee_always_has_a_setting_to_blame() {
    let mut random = fastrand::Rng::with_seed(7);
    let mut broken = 0;
    for _ in 0..500 {
        for scenario in every_scheme(&random_process(&mut random)) {
            let run = with_random(scenario, &settings::ALL, &mut random).run().unwrap();
            assert_eq!(run.breach().is_none(), run.held());
            assert_eq!(run.verdict.stray, None);
            if let Some(breach) = run.breach() {
                assert_ne!(breach.cause, "", "{} with {:?}", run.scheme.id, run.chosen);
                broken += 1;
            }
        }
    }
    assert!(broken > 500, "only {broken} runs broke, too few to tell");
}

#[test]
fn a_scheme_works_out_exactly_the_settings_it_declares() {
    for scenario in every_scheme(&Timeline::default()) {
        let plan = scenario.run().unwrap().plan;
        assert_eq!(plan.settings.len(), scenario.scheme.settings.len());
        assert!(plan.settings.iter().all(|resolved| scenario.scheme.takes(resolved.setting)));
    }
}

#[test]
fn extreme_settings_run_or_are_refused() {
    for pattern in ["", "x", "x3 .999999999990 x", ".999999999999 x"] {
        for scenario in every_scheme(&Scenario::from_pattern(pattern).unwrap().timeline) {
            for setting in scenario.scheme.settings {
                for value in ["0", "1", "2", "8", "9", "0.01", "9007199254740992"] {
                    let run =
                        scenario.clone().with_setting(setting.name, value).map(|set| set.run());
                    match run {
                        Ok(Ok(run)) => assert_eq!(run.moment(u64::MAX).tally, run.total),
                        Ok(Err(error)) => assert!(error.to_string().contains("(2^53)"), "{error}"),
                        Err(error) => assert!(error.to_string().contains(setting.name), "{error}"),
                    }
                }
            }
        }
    }
}
