//! However a run is cut into jumps, and wherever it is entered, it is the run of single ticks.

use super::*;
use crate::process::Rank;
use crate::scheme::settings::{BUDGET, DELAY_BOUND, RATIO, SOLUTION_BOUND};
use crate::scheme::{Event, Machine, Rule, Sink, Snapshot};

/// Everything that a scheme did, but for the moves, which jumps lump together.
#[derive(Debug, Default, PartialEq)]
struct Diary {
    moves: u64,
    pushed: Vec<Rank>,
    outputs: Vec<(u64, Option<Rank>)>,
    events: Vec<(u64, Event)>,
}

impl Sink<Rank> for Diary {
    fn push(&mut self, &rank: &Rank) {
        self.pushed.push(rank);
    }

    fn output_oldest(&mut self, tick: u64) {
        self.outputs.push((tick, None));
    }

    fn output(&mut self, tick: u64, &rank: &Rank) {
        self.outputs.push((tick, Some(rank)));
    }

    fn note(&mut self, tick: u64, event: Event) {
        match event {
            Event::Moved { moves, .. } => self.moves += moves,
            _ => self.events.push((tick, event)),
        }
    }
}

fn assert_jumps_equal_ticks(scenario: &Scenario, random: &mut fastrand::Rng) {
    let run = scenario.run().unwrap();
    let mut stepped = Machine::new(&run.plan.rule, || run.timeline.load());
    let mut jumped = stepped.clone();
    let (mut steps, mut jumps) = (Diary::default(), Diary::default());
    let mut seen: Vec<(u64, Snapshot)> = Vec::new();
    while jumped.is_running() {
        let longest = 1 << random.u32(..=run.ticks().ilog2());
        let until = jumped.tick() + random.u64(1..=longest);
        while jumped.make_jumps(random.u64(1..40), until, &mut jumps) > 0 {}
        while stepped.jump(until.min(stepped.tick() + 1), &mut steps) {}
        assert_eq!(jumped.tick(), stepped.tick(), "{scenario:?}");
        assert_eq!(jumped.snapshot(), stepped.snapshot(), "{scenario:?}");
        seen.push((stepped.tick(), stepped.snapshot()));
    }
    assert_eq!(jumps, steps, "{scenario:?}");

    let turns: Vec<u64> = steps
        .events
        .iter()
        .filter(|(_, event)| *event == Event::TurnEnded)
        .map(|&(tick, _)| tick)
        .collect();
    for (tick, snapshot) in seen {
        assert_eq!(run.moment(tick).after, snapshot, "seeking {tick} in {scenario:?}");
        let next = turns.iter().find(|&&end| end > tick).copied().unwrap_or(run.ticks());
        let previous = turns.iter().rfind(|&&end| end < tick).copied().unwrap_or(0);
        assert_eq!((run.previous_turn(tick), run.next_turn(tick)), (previous, next));
    }
}

#[test]
fn every_process_of_up_to_twelve_steps() {
    let mut random = fastrand::Rng::with_seed(1);
    for scenario in every_process(12).flat_map(|timeline| every_scheme(&timeline)) {
        assert_jumps_equal_ticks(&scenario, &mut random);
    }
}

#[test]
fn seeded_larger_processes_with_any_settings() {
    let mut random = fastrand::Rng::with_seed(2);
    for _ in 0..150 {
        for scenario in every_scheme(&random_process(&mut random)) {
            let scenario = with_random(scenario, &settings::ALL, &mut random);
            assert_jumps_equal_ticks(&scenario, &mut random);
        }
    }
}

/// The two are cut into different jumps, and meet on random ticks.
fn assert_fast_path_equals_general_loop(scenario: &Scenario, random: &mut fastrand::Rng) {
    let run = scenario.run().unwrap();
    let Rule::Geometric(rule) = run.plan.rule.clone() else {
        panic!("{scenario:?} is not geometric")
    };
    let mut fast = Machine::new(&run.plan.rule, || run.timeline.load());
    let mut general = Machine::without_fast_path(rule, || run.timeline.load());
    assert!(fast.is_on_fast_path(), "{scenario:?}");
    let (mut fast_diary, mut general_diary) = (Diary::default(), Diary::default());
    while general.is_running() {
        let until = general.tick() + random.u64(1..=run.ticks());
        while fast.make_jumps(random.u64(1..40), until, &mut fast_diary) > 0 {}
        general.make_jumps(u64::MAX, until, &mut general_diary);
        let seen =
            |machine: &Machine<_>| (machine.tick(), machine.is_running(), machine.snapshot());
        assert_eq!(seen(&fast), seen(&general), "{scenario:?}");
    }
    assert_eq!(fast_diary, general_diary, "{scenario:?}");
}

#[test]
fn the_fast_path_equals_the_general_loop() {
    let mut random = fastrand::Rng::with_seed(6);
    let larger: Vec<_> = (0..2000).map(|_| random_process(&mut random)).collect();
    for timeline in every_process(12).chain(larger) {
        let scenario = Scenario::new(timeline).under(&catalogue::GEOMETRIC);
        assert_fast_path_equals_general_loop(&scenario, &mut random);
        let bounds = [DELAY_BOUND, BUDGET, SOLUTION_BOUND, RATIO];
        let scenario = with_random(scenario, &bounds, &mut random);
        assert_fast_path_equals_general_loop(&scenario, &mut random);
    }
}

#[test]
fn seeking_is_right_after_checkpoints_have_been_thinned_out() {
    let scenario = Scenario::from_pattern("x262143 .262144 x").unwrap();
    assert_jumps_equal_ticks(&scenario, &mut fastrand::Rng::with_seed(3));
}

#[test]
fn the_work_follows_the_outputs_and_not_the_steps() {
    let jumps = |scheme: &str, stretch: u64| {
        let steps = (1..32).chain([64]).map(|step| step * stretch).collect();
        let timeline = Timeline::new(steps, 0).unwrap();
        let run = Scenario::new(timeline).with_scheme(scheme).unwrap().run().unwrap();
        let mut machine = Machine::new(&run.plan.rule, || run.timeline.load());
        std::iter::from_fn(|| machine.jump(u64::MAX, &mut Diary::default()).then_some(())).count()
    };
    for scheme in catalogue::ALL {
        assert!(jumps(scheme.id, 1_000_000_000) <= 2 * jumps(scheme.id, 1), "{}", scheme.id);
    }
}
