//! The schemes against their guarantees: on every small process, and on seeded larger ones.

mod guarantees;
mod jumps;
mod listings;
mod paving;
mod printed;

use crate::process::Timeline;
use crate::scenario::Scenario;
use crate::scheme::settings::{self, Kind};
use crate::scheme::{Value, catalogue};

/// Every process of up to `steps` steps.
pub fn every_process(steps: u64) -> impl Iterator<Item = Timeline> {
    (0..1_u64 << steps).map(move |bits| {
        Timeline::new((1..=steps).filter(|step| bits >> (step - 1) & 1 == 1).collect(), 0).unwrap()
    })
}

/// Bursts and silences of very different lengths, which is what strains a scheme.
pub fn random_process(random: &mut fastrand::Rng) -> Timeline {
    let (mut step, mut steps) = (0, Vec::new());
    for _ in 0..random.usize(1..6) {
        let longest = if steps.is_empty() { 8 } else { 1 << random.u32(1..11) };
        step += random.u64(..longest);
        let spacing = random.u64(1..4);
        for _ in 0..random.usize(1..24) {
            step += random.u64(1..=spacing);
            steps.push(step);
        }
    }
    Timeline::new(steps, 0).unwrap()
}

/// The process under each scheme, with each combination of that scheme's harmless switches.
pub fn every_scheme(timeline: &Timeline) -> Vec<Scenario> {
    let mut all = Vec::new();
    for scheme in catalogue::ALL {
        let mut scenarios = vec![Scenario::new(timeline.clone()).under(scheme)];
        for &switch in scheme.settings.iter().filter(|setting| {
            setting.kind == Kind::Switch && !settings::OF_THE_RULES.contains(setting)
        }) {
            let both = |scenario: Scenario| {
                [false, true]
                    .map(|on| scenario.clone().set(switch, Some(Value::Switch(on))).unwrap())
            };
            scenarios = scenarios.into_iter().flat_map(both).collect();
        }
        all.extend(scenarios);
    }
    all
}

/// The process under `geometric`, in each order, with and without retirement, and with the paper's
/// zones or some others. The first of those end before step 12.
pub fn other_rules_on(timeline: &Timeline) -> Vec<Scenario> {
    let mut all = vec![Scenario::new(timeline.clone())];
    for (name, values) in [
        ("zones", &["auto", "1,8,9", "2,4,6,8,10,12"][..]),
        ("lowest-first", &["0", "1"]),
        ("restart", &["0", "1"]),
        ("retire", &["0", "1"]),
    ] {
        let each = |scenario: Scenario| {
            values.iter().map(move |value| scenario.clone().with_setting(name, value).unwrap())
        };
        all = all.into_iter().flat_map(each).collect();
    }
    all
}

/// The scenario with some of `settings` given small random values, where its scheme takes them.
pub fn with_random(
    mut scenario: Scenario,
    settings: &[settings::Setting],
    random: &mut fastrand::Rng,
) -> Scenario {
    for &setting in settings {
        let value = match setting.kind {
            Kind::Whole { least, most: 9 } => Value::Whole(random.u64(least..3)),
            Kind::Whole { least, .. } => Value::Whole(random.u64(least..12)),
            Kind::Power => Value::Real([0.0, 0.5, 1.0, 1.5, 3.0][random.usize(..5)]),
            Kind::Switch => Value::Switch(random.bool()),
            Kind::Text => continue,
            Kind::Steps => {
                let widths: Vec<_> =
                    (0..random.usize(1..9)).map(|j| random.u64(1..4 << j)).collect();
                Value::Steps((1..=widths.len()).map(|count| widths[..count].iter().sum()).collect())
            }
        };
        if scenario.scheme.takes(setting) && random.bool() {
            scenario = scenario.set(setting, Some(value)).unwrap();
            if setting == settings::ZONES {
                scenario.settings = scenario
                    .settings
                    .filtered(|setting| !settings::REPLACED_BY_ZONES.contains(&setting));
            }
        }
    }
    scenario
}
